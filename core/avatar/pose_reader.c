/* Reads a pose file. People write these, so its faults are shown in place, as a config's are. */
#include "avatar/pose.h"

#include "avatar/model/readers.h"
#include "config/json.h"

static size_t node_meant(const Avatar *avatar, const Json *node)
{
    const char *text = json_string(node, NULL);
    size_t found = text ? map_get(&avatar->object_of_path, text)
                        : index_below(json_number(node, -1), avatar->objects.count);
    for (size_t i = 0; text && found == NONE && i < avatar->objects.count; i++)
        if (text_equal(avatar->objects.items[i].name, text))
            found = i;
    return found;
}

static void read_change(const Source *source, const Json *change, Transform *local,
                        Diagnostics *diagnostics)
{
    static const char *const keys[] = {"translation", "rotation", "scale", "node", "path", NULL};
    double *numbers[] = {local->position.at, local->rotation.at, local->scale.at};
    JSON_EACH (member, change) {
        size_t key = text_index(keys, member->key), count = key == 1 ? 4 : 3;
        if (key == NONE)
            REPORT_ERROR(diagnostics, "unknown-key", json_key_span(source, member),
                         "a pose has no \"%s\"", member->key)
                ->hint = "use translation, rotation or scale";
        else if (key < COUNT_OF(numbers) && !json_numbers(member, numbers[key], count))
            REPORT_ERROR(diagnostics, "bad-value", json_span(source, member),
                         "\"%s\" must be %zu numbers", member->key, count)
                ->hint = "write it as glTF does; a rotation is [x, y, z, w]";
    }
    local->rotation = quat_unit(local->rotation);
}

Transform *pose_read(Arena *arena, const Avatar *avatar, const Source *source,
                     Diagnostics *diagnostics)
{
    static const char example[] =
        "a pose looks like [{\"node\": \"Head\", \"rotation\": [0, 0.26, 0, 0.97]}]";
    Transform *pose = pose_at_rest(arena, avatar);
    JsonFile file = json_parse(arena, source, diagnostics);
    const Json *list = json_member(file.root, "pose") ? json_member(file.root, "pose") : file.root;
    if (!list || list->kind != JSON_ARRAY) {
        if (!file.broken)
            REPORT_ERROR(diagnostics, "bad-value", (Span){source, 0, 1},
                         "this is not a list of transforms")
                ->hint = example;
        return pose;
    }
    JSON_EACH (change, list) {
        const Json *node = json_member(change, json_member(change, "path") ? "path" : "node");
        size_t object = node_meant(avatar, node);
        if (object == NONE)
            REPORT_ERROR(diagnostics, "unknown-object", json_span(source, node ? node : change),
                         "this names no node of the avatar")
                ->hint = example;
        else
            read_change(source, change, &pose[object], diagnostics);
    }
    return pose;
}
