#include "export/unity/merge_base.h"

#define NOTE_HEADING "Added by yots-tui:\n"

static void read_note(MergeBase *base, const char *path)
{
    UnityFile meta;
    if (unity_read(base->arena, text_format(base->arena, "%s.meta", path), &meta) ||
        !meta.objects.count)
        return;
    const char *note =
        unity_text(json_member(meta.objects.items[0].fields, "NativeFormatImporter"), "userData");
    Strings names = text_starts_with(note, NOTE_HEADING)
                        ? text_split(base->arena, note + strlen(NOTE_HEADING), '\n')
                        : (Strings){0};
    for (size_t i = 0; i < names.count; i++)
        map_add(&base->added_earlier, names.items[i]);
}

const char *merge_note_of_additions(Arena *arena, Strings names)
{
    return text_format(arena, NOTE_HEADING "%s", text_join(arena, names, "\n"));
}

bool merge_base_choose(MergeBase *base, int class_id, const char *field)
{
    base->main = unity_find(&base->file, class_id, field);
    if (!base->main)
        return false;
    base->text = text_slice(base->arena, base->main->text.data, base->main->text.length);
    base->uses_crlf = strstr(base->text, "\r\n") != NULL;
    return true;
}

Failure merge_base_open(Arena *arena, const char *path, int class_id, const char *field,
                        const char *noun, MergeBase *base)
{
    *base = (MergeBase){.arena = arena, .added_earlier.arena = arena};
    Failure failure = unity_read(arena, path, &base->file);
    if (failure)
        return failure;
    if (!merge_base_choose(base, class_id, field))
        return text_format(arena, "%s is not %s; pick the one that the avatar's descriptor names",
                           path, noun);

    read_note(base, path);
    return NULL;
}

static const char *line_after(const char *at)
{
    at += strcspn(at, "\n");
    return *at ? at + 1 : at;
}

/* The lines of a field of the object. Empty, and at the end, if there is no such field. */
static Bytes field_lines(Arena *arena, const char *text, const char *key)
{
    const char *start = strstr(text, text_format(arena, "\n  %s:", key));
    if (!start)
        return text_bytes(text + strlen(text));
    const char *end = line_after(++start);
    while (*end &&
           (text_starts_with(end, "   ") || text_starts_with(end, "  - ") || strchr("\r\n", *end)))
        end = line_after(end);
    return (Bytes){start, (size_t)(end - start)};
}

Failure merge_base_items(const MergeBase *base, const char *key, BaseItems *items)
{
    Arena *arena = base->arena;
    const Source *source = base->file.source;
    const char *text = text_slice(arena, base->main->text.data, base->main->text.length);
    Bytes lines = field_lines(arena, text, key);
    const Json *fields = json_first(json_member(base->main->fields, key));
    const char *start = line_after(lines.data), *end = lines.data + lines.length;
    *items = (BaseItems){0};
    for (const char *next = start; fields && start < end && text_starts_with(start, "  - ");
         start = next, fields = fields->next) {
        do
            next = line_after(next);
        while (next < end && !text_starts_with(next, "  - "));
        uint32_t at = (uint32_t)(base->main->text.data - source->text.data + (start - text));
        const char *item =
            text_format(arena, "%.*s%s", (int)(next - start), start, next[-1] == '\n' ? "" : "\n");
        APPEND(arena, items,
               (BaseItem){fields, item, {source, at + 4, at + (uint32_t)strcspn(start, "\r\n")}});
    }
    if (fields || start < end)
        return text_format(
            arena, "in %s, %s is not laid out as Unity does it; save the asset again in Unity",
            source->path, key);
    return NULL;
}

const char *merge_base_adapt(const MergeBase *base, const char *text)
{
    Buffer out = {.arena = base->arena};
    for (const char *at = text; *at; at++) {
        if (base->uses_crlf && *at == '\n' && (at == text || at[-1] != '\r'))
            buffer_add_char(&out, '\r');
        buffer_add_char(&out, *at);
    }
    return buffer_text(&out);
}

static void field_set(MergeBase *base, const char *key, const char *value)
{
    Bytes old = field_lines(base->arena, base->text, key);
    const char *lines = merge_base_adapt(
        base, text_format(base->arena, "%s  %s:%s", old.data[-1] == '\n' ? "" : "\n", key, value));
    base->text = text_format(base->arena, "%.*s%s%s", (int)(old.data - base->text), base->text,
                             lines, old.data + old.length);
}

void merge_base_set_list(MergeBase *base, const char *key, const char *items)
{
    field_set(base, key, *items ? text_format(base->arena, "\n%s", items) : " []\n");
}

Bytes merge_base_finish(MergeBase *base, const char *file_stem, ObjectTexts others)
{
    field_set(base, "m_Name", text_format(base->arena, " %s\n", file_stem));
    APPEND(base->arena, &others, (ObjectText){base->main->id, text_bytes(base->text)});
    Buffer out = {.arena = base->arena};
    const char *start = base->file.source->text.data;
    buffer_add_bytes(&out, start, (size_t)(base->file.objects.items[0].text.data - start));
    write_objects(&out, NULL, others);
    return buffer_bytes(&out);
}
