#include "unity/write/retouch.h"

#include <inttypes.h>

static size_t line_start(const Source *source, size_t at)
{
    while (at && source->text.data[at - 1] != '\n')
        at--;
    return at;
}

static size_t next_line(const Source *source, size_t at)
{
    at += strcspn(source->text.data + at, "\n");
    return LESSER(at + 1, source->text.length);
}

Retouch retouch_object(Arena *arena, const UnityFile *file, const UnityObject *object)
{
    size_t start = (size_t)(object->text.data - file->source->text.data);
    return (Retouch){arena, file->source, object->fields, start, start + object->text.length};
}

Retouch retouch_item(Arena *arena, Provenance item)
{
    const Source *source = item.file->source;
    return (Retouch){arena, source, item.node, line_start(source, item.node->start),
                     item.node->next ? line_start(source, item.node->next->start)
                                     : next_line(source, item.node->end)};
}

/* Keeps the splices ascending. */
static void replace(Retouch *retouch, size_t start, size_t end, const char *text)
{
    Splice splice = {start - retouch->start, end - retouch->start, text_bytes(text)};
    APPEND(retouch->arena, &retouch->splices, splice);
    Splice *place = &LAST(&retouch->splices);
    for (; place > retouch->splices.items && place[-1].start > splice.start; place--)
        *place = place[-1];
    *place = splice;
}

void retouch_value(Retouch *retouch, const Json *node, const char *value)
{
    if (node)
        replace(retouch, node->start, node->end,
                node->start < node->end ? value : text_format(retouch->arena, " %s", value));
}

/* `rest` follows the colon, and ends its line. */
static void replace_field(Retouch *retouch, const char *key, const char *rest)
{
    const Source *source = retouch->source;
    const Json *field = json_member(retouch->fields, key), *first = json_first(retouch->fields);
    if (field) {
        replace(retouch, field->key_start, next_line(source, field->end),
                text_format(retouch->arena, "%s:%s", key, rest));
        return;
    }
    size_t indent = first ? first->key_start - line_start(source, first->key_start) : 2;
    replace(retouch, retouch->end, retouch->end,
            text_format(retouch->arena, "%s%*s%s:%s",
                        source->text.data[retouch->end - 1] == '\n' ? "" : "\n", (int)indent, "",
                        key, rest));
}

void retouch_field(Retouch *retouch, const char *key, const char *value)
{
    replace_field(retouch, key, text_format(retouch->arena, " %s\n", value));
}

void retouch_list(Retouch *retouch, const char *key, const char *items)
{
    replace_field(retouch, key, *items ? text_format(retouch->arena, "\n%s", items) : " []\n");
}

void retouch_add_reference(Retouch *retouch, const Json *item, int64_t id)
{
    size_t line = line_start(retouch->source, item->start);
    const char *opening = retouch->source->text.data + line;
    bool is_block = opening[strspn(opening, " ")] == '-';
    replace(retouch, item->end, item->end,
            is_block ? text_format(retouch->arena, "\n%.*s{fileID: %" PRId64 "}",
                                   (int)(item->start - line), opening, id)
                     : text_format(retouch->arena, ", {fileID: %" PRId64 "}", id));
}

/* Puts whole lines after the one in which a node ends. */
static void add_lines_after(Retouch *retouch, const Json *node, const char *lines)
{
    size_t at = node->end + strcspn(retouch->source->text.data + node->end, "\r\n");
    replace(retouch, at, at, text_format(retouch->arena, "\n%.*s", (int)strlen(lines) - 1, lines));
}

static bool is_in_brackets(const Retouch *retouch, const Json *node)
{
    char first = retouch->source->text.data[node->start];
    return first == '{' || first == '[';
}

bool retouch_member(Retouch *retouch, const Json *node, const char *key, const char *value)
{
    const Json *member = json_member(node, key), *first = json_first(node);
    if (member) {
        retouch_value(retouch, member, value);
        return true;
    }
    if (!first || node->kind != JSON_OBJECT || is_in_brackets(retouch, node))
        return false;
    int indent = (int)(first->key_start - line_start(retouch->source, first->key_start));
    add_lines_after(retouch, node,
                    text_format(retouch->arena, "%*s%s:%s%s\n", indent, "", key,
                                *value == '\n' ? "" : " ", value));
    return true;
}

bool retouch_add_item(Retouch *retouch, const Json *list, const Json *next, const char *lines)
{
    if (!list || list->kind != JSON_ARRAY || (list->first && is_in_brackets(retouch, list)))
        return false;
    if (!list->first)
        replace(retouch, list->key_start + strlen(list->key) + strlen(":"), list->end, "");
    if (next) {
        size_t at = line_start(retouch->source, next->start);
        replace(retouch, at, at, lines);
    } else {
        add_lines_after(retouch, list, lines);
    }
    return true;
}

void retouch_id(Retouch *retouch, int64_t id)
{
    const char *text = retouch->source->text.data + retouch->start;
    replace(retouch, retouch->start + strcspn(text, "&\r\n"),
            retouch->start + strcspn(text, "\r\n"), text_format(retouch->arena, "&%" PRId64, id));
}

static bool is_replaced(const Retouch *retouch, const Json *node)
{
    size_t at = node->start - retouch->start;
    for (size_t i = 0; i < retouch->splices.count; i++)
        if (retouch->splices.items[i].start <= at && at < retouch->splices.items[i].end)
            return true;
    return false;
}

static void name_file_in(Retouch *retouch, const Json *node, const char *ending)
{
    const Json *first = json_first(node);
    if (unity_local_id(node) && !is_replaced(retouch, first))
        replace(retouch, first->end, first->end, ending);
    JSON_EACH (child, node)
        name_file_in(retouch, child, ending);
}

void retouch_name_file(Retouch *retouch, const char *guid)
{
    name_file_in(retouch, retouch->fields,
                 text_format(retouch->arena, ", guid: %s, type: 2", guid));
}

/* In a file that Unity did not lay out, two fields may share a line. The first change to it wins.
 */
static void drop_overlaps(Retouch *retouch)
{
    Splices *all = &retouch->splices;
    size_t count = 0, length = retouch->end - retouch->start;
    for (size_t i = 0, free_from = 0; i < all->count; i++) {
        Splice splice = all->items[i];
        if (splice.start < free_from || splice.end < splice.start || splice.end > length)
            continue;
        all->items[count++] = splice;
        free_from = splice.end;
    }
    all->count = count;
}

const char *retouch_text(Retouch *retouch)
{
    drop_overlaps(retouch);
    Bytes piece = {retouch->source->text.data + retouch->start, retouch->end - retouch->start};
    const char *text = splices_apply(retouch->arena, piece, retouch->splices).data;
    return text_ends_with(text, "\n") ? text : text_format(retouch->arena, "%s\n", text);
}

static int compare_ids(const void *a, const void *b)
{
    return COMPARE(((const ObjectText *)a)->id, ((const ObjectText *)b)->id);
}

static void add_with_returns(Buffer *out, Bytes text)
{
    for (size_t i = 0; i < text.length; i++) {
        if (text.data[i] == '\n' && (i == 0 || text.data[i - 1] != '\r'))
            buffer_add_char(out, '\r');
        buffer_add_char(out, text.data[i]);
    }
}

Bytes retouch_whole_file(Retouch *retouch)
{
    Bytes whole = retouch->source->text;
    bool has_returns = whole.data[strcspn(whole.data, "\r\n")] == '\r';
    drop_overlaps(retouch);
    for (size_t i = 0; has_returns && i < retouch->splices.count; i++) {
        Buffer text = {.arena = retouch->arena};
        add_with_returns(&text, retouch->splices.items[i].text);
        retouch->splices.items[i].text = buffer_bytes(&text);
    }
    return splices_apply(retouch->arena, whole, retouch->splices);
}

void write_objects(Buffer *out, ObjectTexts objects, bool has_returns)
{
    SORT(&objects, compare_ids);
    for (size_t i = 0; i < objects.count; i++) {
        if (out->length && out->data[out->length - 1] != '\n')
            buffer_add_char(out, '\n');
        if (has_returns)
            add_with_returns(out, objects.items[i].text);
        else
            buffer_add_bytes(out, objects.items[i].text.data, objects.items[i].text.length);
    }
}

Bytes retouch_file(Arena *arena, const UnityFile *model, ObjectTexts objects)
{
    Buffer out = {.arena = arena};
    const char *start = model->source->text.data, *first = model->objects.items[0].text.data;
    buffer_add_bytes(&out, start, (size_t)(first - start));
    write_objects(&out, objects, first[strcspn(first, "\r\n")] == '\r');
    return buffer_bytes(&out);
}
