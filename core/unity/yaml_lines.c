/* Goes by Unity's layout: a field has two spaces before it, and so has the dash of an item. */
#include "unity/yaml_lines.h"

#include "unity/read/damage.h"

Bytes unity_field_lines(Arena *arena, const char *text, const char *key)
{
    const char *start = strstr(text, text_format(arena, "\n  %s:", key));
    if (!start)
        return text_bytes(text + strlen(text));
    const char *end = unity_line_after(++start);
    while (*end &&
           (text_starts_with(end, "   ") || text_starts_with(end, "  - ") || strchr("\r\n", *end)))
        end = unity_line_after(end);
    return (Bytes){start, (size_t)(end - start)};
}

Failure unity_list_items(Arena *arena, const UnityFile *file, const UnityObject *object,
                         const char *key, UnityItems *items)
{
    const Source *source = file->source;
    const char *text = text_slice(arena, object->text.data, object->text.length);
    Bytes lines = unity_field_lines(arena, text, key);
    const Json *fields = json_first(json_member(object->fields, key));
    const char *start = unity_line_after(lines.data), *end = lines.data + lines.length;
    *items = (UnityItems){0};
    for (const char *next = start; fields && start < end && text_starts_with(start, "  - ");
         start = next, fields = fields->next) {
        do
            next = unity_line_after(next);
        while (next < end && !text_starts_with(next, "  - "));
        uint32_t at = (uint32_t)(object->text.data - source->text.data + (start - text));
        const char *item =
            text_format(arena, "%.*s%s", (int)(next - start), start, next[-1] == '\n' ? "" : "\n");
        APPEND(arena, items,
               (UnityItem){fields, item, {source, at + 4, at + (uint32_t)strcspn(start, "\r\n")}});
    }
    Failure damage =
        *end ? NULL : damage_of_last_list(arena, file, object, json_member(object->fields, key));
    if (damage)
        return damage;
    if (fields || start < end)
        return fail(arena, "save the asset again in Unity",
                    "in %s, %s is not laid out as Unity does it", source->path, key);
    return NULL;
}
