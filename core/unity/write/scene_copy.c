/* Changes a part where the scene holds it: in its own fields, or in the overrides of the outermost
 * instance around it. Every other byte stays. */
#include "unity/write/field_change.h"
#include "unity/write/retouch.h"

#include <inttypes.h>

#define SIZE_STEP ".Array.size"

typedef struct {
    Arena *arena;
    UnityFile file;
    Json **fields; /* for each object, once parsed */
    Retouch retouch;
} Copier;

static const char *value_text(Arena *arena, const FieldChange *change)
{
    return change->asset_id ? text_format(arena, "{fileID: %" PRId64 ", guid: %s, type: 2}",
                                          change->asset_id, change->asset_guid.text)
                            : change->value;
}

static bool set_override(Copier *copier, const Json *instance, const FieldChange *change)
{
    const Json *list = json_member(json_member(instance, "m_Modification"), "m_Modifications"),
               *same = NULL, *next = NULL;
    JSON_EACH (item, list) {
        int64_t target = unity_file_id(json_member(item, "target"));
        if (target == change->part.source_id &&
            text_equal(unity_text(item, "propertyPath"), change->path))
            same = item;
        /* Unity sorts them by their targets. */
        next = target <= change->part.source_id ? NULL : next ? next : item;
    }
    if (same)
        return retouch_member(&copier->retouch, same,
                              change->asset_id ? "objectReference" : "value",
                              value_text(copier->arena, change));
    Buffer item = {.arena = copier->arena};
    write_override(&item, change, change->part.source_id,
                   unity_text(json_member(instance, "m_SourcePrefab"), "guid"));
    return retouch_add_item(&copier->retouch, list, next, buffer_text(&item));
}

static bool set_field(Copier *copier, const Json *node, const FieldChange *change)
{
    Strings steps = text_split(copier->arena, change->path, '.');
    for (size_t i = 0; i + 1 < steps.count; i++)
        if (text_starts_with(steps.items[i], "data["))
            node = json_item(node, strtoul(steps.items[i] + strlen("data["), NULL, 10));
        else if (!text_equal(steps.items[i], "Array"))
            node = json_member(node, steps.items[i]);
    return retouch_member(&copier->retouch, node, LAST(&steps), value_text(copier->arena, change));
}

/* Adds the item that `size` makes room for, and marks the changes of its fields as made. */
static bool grow_list(Copier *copier, const Json *fields, FieldChanges changes, size_t size)
{
    Arena *arena = copier->arena;
    const char *path = changes.items[size].path,
               *key = text_slice(arena, path, strlen(path) - strlen(SIZE_STEP));
    const Json *list = json_member(fields, key);
    const char *prefix = text_format(arena, "%s.Array.data[%zu].", key, json_count(list));
    Buffer item = {.arena = arena};
    for (size_t i = size + 1; i < changes.count; i++) {
        FieldChange *change = &changes.items[i];
        if (!text_starts_with(change->path, prefix))
            continue;
        buffer_format(&item, "  %c %s: %s\n", item.length ? ' ' : '-',
                      change->path + strlen(prefix), value_text(arena, change));
        change->is_so_already = true;
    }
    return list ? retouch_add_item(&copier->retouch, list, NULL, buffer_text(&item))
                : retouch_member(&copier->retouch, fields, key,
                                 text_format(arena, "\n%.*s", (int)item.length - 1, item.data));
}

static Failure make_change(Copier *copier, FieldChanges changes, size_t index)
{
    const FieldChange *change = &changes.items[index];
    const char *path = copier->file.source->path;
    const UnityObject *object = unity_object(
        &copier->file, change->part.instance ? change->part.instance : change->part.id);
    if (!object)
        return fail(copier->arena, "build again", "%s has changed since it was read", path);
    Json **fields = &copier->fields[object - copier->file.objects.items];
    Failure failure =
        *fields ? NULL : unity_parse_fields(copier->arena, &copier->file, object, fields);
    if (failure)
        return failure;
    bool is_made = change->part.instance ? set_override(copier, *fields, change)
                   : text_ends_with(change->path, SIZE_STEP)
                       ? grow_list(copier, *fields, changes, index)
                       : set_field(copier, *fields, change);
    return is_made ? NULL
                   : fail(copier->arena, "save the scene again in Unity",
                          "the object %" PRId64 " in %s is not laid out as Unity writes it",
                          object->id, path);
}

Failure write_scene_copy(Arena *arena, const char *path, FieldChanges changes, Bytes *text)
{
    Copier copier = {arena};
    Failure failure = unity_skim(arena, path, &copier.file);
    if (failure)
        return failure;
    copier.fields = NEW_ARRAY(arena, Json *, copier.file.objects.count);
    copier.retouch = (Retouch){arena, copier.file.source, .end = copier.file.source->text.length};
    FieldChanges left = {0};
    for (size_t i = 0; i < changes.count; i++)
        APPEND(arena, &left, changes.items[i]);
    for (size_t i = 0; i < left.count && !failure; i++)
        if (!left.items[i].is_so_already)
            failure = make_change(&copier, left, i);
    *text = retouch_whole_file(&copier.retouch);
    return failure;
}
