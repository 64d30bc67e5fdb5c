#include "config/edit.h"

#include "base/json_writer.h"
#include "base/map.h"

typedef struct {
    const Json *after; /* NULL: at the end */
    const char *key;
    Bytes copy;     /* either this, */
    Strings values; /* or one value, or the items of a new list */
    bool is_list;
} Insertion;

/* All that is wished of one container. Commas can only be settled with all of it in view. */
typedef struct {
    const Json *container;
    Indices removed; /* the `start` of each item that goes */
    LIST(Insertion) insertions;
} Rework;

typedef struct {
    Splice splice;
    size_t sequence;
} Pending;

struct Edit {
    Arena *arena;
    const char *text;
    const char *newline, *indent_step;
    LIST(Rework) reworks;
    Map rework_of;
    LIST(Pending) pending;
    const JsonFile *file;
    bool drops_trailing_commas;
};

static bool is_line_break(char byte)
{
    return byte == '\n' || byte == '\r';
}

static size_t back_over_spaces(const char *text, size_t at)
{
    while (at && (text[at - 1] == ' ' || text[at - 1] == '\t'))
        at--;
    return at;
}

static bool starts_line(const char *text, size_t at)
{
    at = back_over_spaces(text, at);
    return at && is_line_break(text[at - 1]);
}

static const char *line_indent(const Edit *edit, size_t at)
{
    while (at && !is_line_break(edit->text[at - 1]))
        at--;
    return text_slice(edit->arena, edit->text + at, strspn(edit->text + at, " \t"));
}

Edit *edit_begin(Arena *arena, const JsonFile *file)
{
    Edit *edit = NEW(arena, Edit);
    *edit = (Edit){.arena = arena,
                   .file = file,
                   .text = file->source->text.data,
                   .newline = "\n",
                   .indent_step = "  ",
                   .rework_of = {.arena = arena}};
    const char *line_end = edit->text + strcspn(edit->text, "\r\n");
    if (*line_end == '\r')
        edit->newline = line_end[1] == '\n' ? "\r\n" : "\r";
    const Json *first = json_first(file->root);
    if (first && starts_line(edit->text, first->key_start))
        edit->indent_step = line_indent(edit, first->key_start);
    return edit;
}

void edit_splice(Edit *edit, size_t start, size_t end, Bytes text)
{
    APPEND(edit->arena, &edit->pending, (Pending){{start, end, text}, edit->pending.count});
}

/* `indent` is that of the line where the value starts; NULL keeps the value on one line. */
static void lay_out(const Edit *edit, Buffer *out, const char *value, const char *indent)
{
    for (const char *at = value; *at; at++) {
        if (*at != '\n' && *at != '\t')
            buffer_add_char(out, *at);
        else if (indent && *at == '\n')
            buffer_format(out, "%s%s", edit->newline, indent);
        else if (indent)
            buffer_add(out, edit->indent_step);
        else if (*at == '\n' && at > value && at[-1] == ',')
            buffer_add_char(out, ' ');
    }
}

void edit_replace(Edit *edit, const Json *node, const char *value)
{
    Buffer out = {.arena = edit->arena};
    bool own_line = starts_line(edit->text, node->key_start);
    lay_out(edit, &out, value, own_line ? line_indent(edit, node->key_start) : NULL);
    edit_splice(edit, node->start, node->end, buffer_bytes(&out));
}

void edit_rename(Edit *edit, const Json *member, const char *key)
{
    size_t end = member->key_start + 1;
    while (edit->text[end] != '"')
        end += edit->text[end] == '\\' ? 2 : 1;
    edit_splice(edit, member->key_start, end + 1, text_bytes(key));
}

static Rework *rework_of(Edit *edit, const Json *container)
{
    Bytes key = {(const char *)&container->end, sizeof container->end};
    size_t index = map_claim_bytes(&edit->rework_of, key, edit->reworks.count);
    if (index == edit->reworks.count)
        APPEND(edit->arena, &edit->reworks, (Rework){.container = container});
    return &edit->reworks.items[index];
}

void edit_remove(Edit *edit, const Json *container, const Json *item)
{
    Rework *rework = rework_of(edit, container);
    APPEND(edit->arena, &rework->removed, item->start);
}

static Insertion *add_insertion(Edit *edit, const Json *container, Insertion insertion)
{
    Rework *rework = rework_of(edit, container);
    APPEND(edit->arena, &rework->insertions, insertion);
    return &LAST(&rework->insertions);
}

void edit_insert(Edit *edit, const Json *container, const Json *after, const char *key,
                 const char *value)
{
    Insertion *insertion = add_insertion(edit, container, (Insertion){.after = after, .key = key});
    APPEND(edit->arena, &insertion->values, value);
}

void edit_insert_copy(Edit *edit, const Json *container, const Json *after, Bytes text)
{
    add_insertion(edit, container, (Insertion){.after = after, .copy = text});
}

void edit_set(Edit *edit, const Json *object, const char *key, const char *value)
{
    const Json *member = json_member(object, key);
    if (member)
        edit_replace(edit, member, value);
    else
        edit_insert(edit, object, NULL, key, value);
}

void edit_append(Edit *edit, const Json *object, const char *key, const char *value)
{
    const Json *list = json_member(object, key);
    if (list && list->kind == JSON_ARRAY) {
        edit_insert(edit, list, NULL, NULL, value);
        return;
    }
    Rework *rework = rework_of(edit, object);
    Insertion *made = NULL;
    for (size_t i = 0; i < rework->insertions.count; i++)
        if (rework->insertions.items[i].is_list && text_equal(rework->insertions.items[i].key, key))
            made = &rework->insertions.items[i];
    if (!made) {
        made = add_insertion(edit, object, (Insertion){.after = list, .key = key, .is_list = true});
        /* A lone value where a list belongs becomes the list's first item. */
        if (list)
            edit_remove(edit, object, list);
        if (list && list->kind == JSON_STRING)
            APPEND(edit->arena, &made->values, json_quote(edit->arena, list->string));
        if (list && list->kind == JSON_OBJECT)
            APPEND(edit->arena, &made->values,
                   text_slice(edit->arena, edit->text + list->start, list->end - list->start));
    }
    APPEND(edit->arena, &made->values, value);
}

/* Names stay on one line; objects get a line each. */
static const char *list_text(Arena *arena, Strings values)
{
    if (values.items[0][0] != '{')
        return text_format(arena, "[%s]", text_join(arena, values, ", "));
    Buffer out = {.arena = arena};
    buffer_add(&out, "[\n\t");
    for (const char *at = text_join(arena, values, ",\n"); *at; at++) {
        buffer_add_char(&out, *at);
        if (*at == '\n')
            buffer_add_char(&out, '\t');
    }
    buffer_add(&out, "\n]");
    return buffer_text(&out);
}

static void add_inserted_item(const Edit *edit, Buffer *out, const Insertion *insertion,
                              const char *indent)
{
    if (insertion->key)
        buffer_format(out, "%s: ", json_quote(edit->arena, insertion->key));
    if (insertion->copy.data)
        buffer_add_bytes(out, insertion->copy.data, insertion->copy.length);
    else if (insertion->is_list)
        lay_out(edit, out, list_text(edit->arena, insertion->values), indent);
    else
        lay_out(edit, out, insertion->values.items[0], indent);
}

static size_t comma_after(const char *text, const Json *item)
{
    size_t at = json_skip_blanks(text, item->end);
    return text[at] == ',' ? at : NONE;
}

static bool is_removed(const Rework *rework, const Json *item)
{
    size_t start = item->start;
    return rework->removed.count && bsearch(&start, rework->removed.items, rework->removed.count,
                                            sizeof start, compare_indices);
}

/* Takes the item's lines with it if it has them to itself. A comment beside it stays. */
static void cut_item(Edit *edit, const Json *item, bool follows_something)
{
    const char *text = edit->text;
    size_t start = item->key_start, end = item->end, comma = comma_after(text, item);
    if (comma == end + strspn(text + end, " \t"))
        end = comma + 1;
    else if (comma != NONE)
        edit_splice(edit, comma, comma + 1, text_bytes(""));

    size_t rest = end + strspn(text + end, " \t");
    if (starts_line(text, start) && is_line_break(text[rest])) {
        start = back_over_spaces(text, start);
        end = rest + (text_starts_with(text + rest, "\r\n") ? 2 : 1);
    } else if (follows_something && !starts_line(text, start)) {
        start = back_over_spaces(text, start);
    } else if (item->next) {
        end = rest;
    }
    edit_splice(edit, start, end, text_bytes(""));
}

/* Where new items go after a kept one: past its comma, and past a comment that ends its line. */
static size_t place_after(const char *text, const Json *item, bool own_lines)
{
    size_t comma = comma_after(text, item), at = comma == NONE ? item->end : comma + 1;
    size_t rest = at + strspn(text + at, " \t");
    if (own_lines && text_starts_with(text + rest, "//"))
        return rest + strcspn(text + rest, "\r\n");
    return at;
}

/* A walk over the items of a container, old and new, in their final order. */
typedef struct {
    Edit *edit;
    const char *indent; /* of the items; NULL if they share a line */
    size_t remaining;   /* items still to come */
    size_t place;       /* where the next new item goes */
    bool keeps_trailing_comma, has_items;
} Walk;

static bool next_wants_comma(Walk *walk)
{
    walk->has_items = true;
    return --walk->remaining > 0 || walk->keeps_trailing_comma;
}

static void keep_item(Walk *walk, const Json *item)
{
    size_t comma = comma_after(walk->edit->text, item);
    bool wanted = next_wants_comma(walk);
    if (wanted && comma == NONE)
        edit_splice(walk->edit, item->end, item->end, text_bytes(","));
    else if (!wanted && comma != NONE)
        edit_splice(walk->edit, comma, comma + 1, text_bytes(""));
    walk->place = place_after(walk->edit->text, item, walk->indent != NULL);
}

static void insert_items(Walk *walk, const Rework *rework, const Json *after)
{
    for (size_t i = 0; i < rework->insertions.count; i++) {
        if (rework->insertions.items[i].after != after)
            continue;
        Buffer out = {.arena = walk->edit->arena};
        if (walk->indent)
            buffer_format(&out, "%s%s", walk->edit->newline, walk->indent);
        else if (walk->has_items)
            buffer_add_char(&out, ' ');
        add_inserted_item(walk->edit, &out, &rework->insertions.items[i], walk->indent);
        if (next_wants_comma(walk))
            buffer_add_char(&out, ',');
        edit_splice(walk->edit, walk->place, walk->place, buffer_bytes(&out));
    }
}

/* New items follow the old ones. An empty container spreads out only for something large. */
static const char *item_indent(const Edit *edit, const Rework *rework)
{
    const Json *container = rework->container;
    if (container->first)
        return starts_line(edit->text, container->first->key_start)
                   ? line_indent(edit, container->first->key_start)
                   : NULL;
    const Insertion *first = &rework->insertions.items[0];
    if (!first->key && first->values.count && first->values.items[0][0] != '{')
        return NULL;
    return text_format(edit->arena, "%s%s", line_indent(edit, container->start), edit->indent_step);
}

static void settle(Edit *edit, Rework *rework)
{
    const Json *container = rework->container;
    SORT(&rework->removed, compare_indices);
    Walk walk = {
        edit, item_indent(edit, rework), rework->insertions.count, container->start + 1, false,
        false};
    JSON_EACH (item, container) {
        walk.remaining += !is_removed(rework, item);
        walk.keeps_trailing_comma =
            !edit->drops_trailing_commas && comma_after(edit->text, item) != NONE;
    }
    bool follows_kept = false;
    JSON_EACH (item, container) {
        if (is_removed(rework, item)) {
            cut_item(edit, item, follows_kept);
        } else {
            keep_item(&walk, item);
            follows_kept = true;
        }
        insert_items(&walk, rework, item);
    }
    insert_items(&walk, rework, NULL);
    if (!container->first && walk.indent && !starts_line(edit->text, container->end - 1)) {
        const char *closing =
            text_format(edit->arena, "%s%s", edit->newline, line_indent(edit, container->start));
        edit_splice(edit, container->end - 1, container->end - 1, text_bytes(closing));
    }
}

/* At one place, what is inserted comes before what is cut, and the wider cut comes first. */
static int compare_pending(const void *left, const void *right)
{
    const Pending *a = left, *b = right;
    bool a_cuts = a->splice.end > a->splice.start, b_cuts = b->splice.end > b->splice.start;
    int order = COMPARE(a->splice.start, b->splice.start);
    if (!order)
        order = a_cuts && b_cuts ? COMPARE(b->splice.end, a->splice.end) : COMPARE(a_cuts, b_cuts);
    return order ? order : COMPARE(a->sequence, b->sequence);
}

void edit_drop_trailing_commas(Edit *edit)
{
    edit->drops_trailing_commas = true;
}

/* A container that is reworked settles its own. */
static void cut_trailing_commas(Edit *edit)
{
    Indices commas = edit->file->trailing_commas;
    for (size_t i = 0; i < commas.count; i++) {
        uint32_t end = (uint32_t)json_skip_blanks(edit->text, commas.items[i] + 1) + 1;
        if (map_get_bytes(&edit->rework_of, BYTES_OF(end)) == NONE)
            edit_splice(edit, commas.items[i], commas.items[i] + 1, text_bytes(""));
    }
}

Splices edit_finish(Edit *edit)
{
    if (edit->drops_trailing_commas)
        cut_trailing_commas(edit);
    for (size_t i = 0; i < edit->reworks.count; i++)
        settle(edit, &edit->reworks.items[i]);
    edit->reworks.count = 0;
    edit->rework_of = (Map){.arena = edit->arena};
    SORT(&edit->pending, compare_pending);

    Splices splices = {0};
    size_t reached = 0;
    for (size_t i = 0; i < edit->pending.count; i++) {
        Splice splice = edit->pending.items[i].splice;
        if (splice.start < reached && splice.end <= reached)
            continue;
        splice.start =
            GREATER(splice.start, reached); /* two cuts may both claim the spaces between */
        reached = splice.end;
        if (!bytes_equal(splice.text,
                         (Bytes){edit->text + splice.start, splice.end - splice.start}))
            APPEND(edit->arena, &splices, splice);
    }
    return splices;
}

Bytes splices_apply(Arena *arena, Bytes text, Splices splices)
{
    Buffer out = {.arena = arena};
    size_t at = 0, length = text.length;
    for (size_t i = 0; i < splices.count; i++)
        length += splices.items[i].text.length;
    buffer_reserve(&out, length);
    for (size_t i = 0; i < splices.count; i++) {
        const Splice *splice = &splices.items[i];
        buffer_add_bytes(&out, text.data + at, splice->start - at);
        buffer_add_bytes(&out, splice->text.data, splice->text.length);
        at = splice->end;
    }
    buffer_add_bytes(&out, text.data + at, text.length - at);
    return buffer_bytes(&out);
}

Splice splice_between(Bytes old, Bytes text)
{
    size_t shorter = LESSER(old.length, text.length), head = 0, tail = 0;
    while (head < shorter && old.data[head] == text.data[head])
        head++;
    while (head + tail < shorter &&
           old.data[old.length - tail - 1] == text.data[text.length - tail - 1])
        tail++;
    return (Splice){head, old.length - tail, {text.data + head, text.length - head - tail}};
}
