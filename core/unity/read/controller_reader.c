/* Reads a controller's parameters and layers. */
#include "unity/read/controller_reader.h"

#include "unity/read/controller_reading.h"
#include "unity/read/damage.h"

static AnimatorParameter read_parameter(const UnityFile *file, const Json *item)
{
    int type = (int)strtol(unity_text(item, "m_Type"), NULL, 10);
    const char *key = type == ANIMATOR_FLOAT ? "m_DefaultFloat"
                      : type == ANIMATOR_INT ? "m_DefaultInt"
                                             : "m_DefaultBool";
    return (AnimatorParameter){
        unity_text(item, "m_Name"), type, unity_number(item, key), {file, item}};
}

static void read_layer(ControllerReader *reader, const Json **entries, size_t count)
{
    Controller *controller = reader->controller;
    const Json *entry = entries[controller->layers.count];
    double synced =
        json_member(entry, "m_SyncedLayerIndex") ? unity_number(entry, "m_SyncedLayerIndex") : -1;
    Layer layer = {unity_text(entry, "m_Name"),
                   controller->layers.count ? unity_number(entry, "m_DefaultWeight") : 1,
                   unity_flag(entry, "m_BlendingMode"),
                   synced >= 0 && synced < (double)count ? (size_t)synced : NONE,
                   guid_index_follow(reader->index, controller->file, json_member(entry, "m_Mask")),
                   .from = {controller->file, entry}};
    bool is_synced = layer.synced_to != NONE;
    controller_read_machines(
        reader, &layer, json_member(is_synced ? entries[layer.synced_to] : entry, "m_StateMachine"),
        is_synced ? entry : NULL);
    APPEND(reader->arena, &controller->layers, layer);
}

/* Reads the file's first controller, unless `from` has an object that is one. */
static Failure read_file(Arena *arena, GuidIndex *index, Referent from, bool skips_clips,
                         const Controller **result)
{
    const UnityFile *file = from.file;
    const UnityObject *object = from.object && from.object->class_id == CLASS_CONTROLLER
                                    ? from.object
                                    : unity_find(file, CLASS_CONTROLLER, "m_AnimatorLayers");
    if (!object && unity_find(file, CLASS_OVERRIDE_CONTROLLER, NULL))
        return fail(arena,
                    "in Unity, duplicate the controller that it overrides, put its clips into the "
                    "copy, and use that",
                    "%s is an override controller, which cannot be read or added to",
                    file->source->path);
    if (!object)
        return unity_find(file, CLASS_STATE, NULL)
                   ? damage_of_cut(arena, file->source)
                   : damage_of_other_kind(arena, file, "an animator controller");
    Failure failure = unity_check_list(arena, file, object, "m_AnimatorLayers");
    if (failure)
        return failure;
    Controller *controller = controller_create(arena);
    controller->file = file;
    controller->object = object;
    ControllerReader reader = {arena, index, controller, skips_clips,
                               .motion_of_object.arena = arena};

    JSON_EACH (item, json_member(object->fields, "m_AnimatorParameters"))
        controller_declare(controller, read_parameter(file, item));
    LIST(const Json *) entries = {0};
    JSON_EACH (entry, json_member(object->fields, "m_AnimatorLayers"))
        APPEND(arena, &entries, entry);
    while (controller->layers.count < entries.count)
        read_layer(&reader, entries.items, entries.count);
    for (size_t i = 0; i < entries.count; i++)
        if ((failure = damage_of_lost_end(arena, file, controller->layers.items[i].lost_object)))
            return failure;
    controller_sum_up(arena, controller);
    *result = controller;
    return NULL;
}

Failure controller_read(Arena *arena, GuidIndex *index, const UnityFile *file,
                        const Controller **controller)
{
    return read_file(arena, index, (Referent){file}, false, controller);
}

Failure controller_read_object(Arena *arena, GuidIndex *index, Referent referent,
                               const Controller **controller)
{
    return read_file(arena, index, referent, false, controller);
}

Failure controller_read_without_clips(Arena *arena, GuidIndex *index, const char *path,
                                      const Controller **controller)
{
    const UnityFile *file;
    Failure failure = guid_index_read(index, path, &file);
    return failure ? failure : read_file(arena, index, (Referent){file}, true, controller);
}

Failure controller_read_at(Arena *arena, GuidIndex *index, const char *path,
                           const Controller **controller)
{
    const UnityFile *file;
    Failure failure = guid_index_read(index, path, &file);
    return failure ? failure : controller_read(arena, index, file, controller);
}
