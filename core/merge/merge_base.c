/* Only the fields that are set change; every other line stays as Unity wrote it. */
#include "merge/merge_base.h"

#include "unity/read/damage.h"

MergeBase merge_base_of(Arena *arena, const UnityFile *file, const UnityObject *object)
{
    const char *text = text_slice(arena, object->text.data, object->text.length);
    return (MergeBase){arena, *file, object, text, strstr(text, "\r\n") != NULL};
}

bool merge_base_choose(MergeBase *base, int class_id, const char *field)
{
    base->main = unity_find(&base->file, class_id, field);
    if (base->main)
        *base = merge_base_of(base->arena, &base->file, base->main);
    return base->main != NULL;
}

Failure merge_base_open(Arena *arena, const char *path, int class_id, const char *field,
                        const char *noun, MergeBase *base)
{
    *base = (MergeBase){.arena = arena};
    Failure failure = unity_read(arena, path, &base->file);
    if (failure)
        return failure;
    if (!merge_base_choose(base, class_id, field))
        return damage_of_other_kind(arena, &base->file, noun);
    return NULL;
}

Failure merge_base_items(const MergeBase *base, const char *key, BaseItems *items)
{
    return unity_list_items(base->arena, &base->file, base->main, key, items);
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
    Bytes old = unity_field_lines(base->arena, base->text, key);
    const char *lines = merge_base_adapt(
        base, text_format(base->arena, "%s  %s:%s", old.data[-1] == '\n' ? "" : "\n", key, value));
    base->text = text_format(base->arena, "%.*s%s%s", (int)(old.data - base->text), base->text,
                             lines, old.data + old.length);
}

void merge_base_set_list(MergeBase *base, const char *key, const char *items)
{
    field_set(base, key, *items ? text_format(base->arena, "\n%s", items) : " []\n");
}

Bytes merge_base_finish(MergeBase *base, const char *file_stem, LazyTexts others)
{
    field_set(base, "m_Name", text_format(base->arena, " %s\n", file_stem));
    APPEND(base->arena, &others, (LazyText){base->main->id, text_bytes(base->text)});
    Buffer out = {.arena = base->arena};
    const char *start = base->file.source->text.data;
    buffer_add_bytes(&out, start, (size_t)(base->file.objects.items[0].text.data - start));
    write_objects(&out, NULL, others);
    return buffer_bytes(&out);
}

LazyTexts merge_base_others(const MergeBase *base)
{
    LazyTexts others = {0};
    for (size_t i = 0; i < base->file.objects.count; i++) {
        const UnityObject *object = &base->file.objects.items[i];
        if (object != base->main)
            APPEND(base->arena, &others, (LazyText){object->id, object->text});
    }
    return others;
}
