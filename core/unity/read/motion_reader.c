/* Reads a controller's trees and clips, each once however often it is used. */
#include "unity/read/controller_reader.h"
#include "unity/read/controller_reading.h"
#include "unity/read/damage.h"

enum { BLEND_1D = 0, BLEND_DIRECT = 4 };

/* Fields that its kind does not use hold stale names, and are left alone. */
static void read_tree(ControllerReader *reader, Motion *tree)
{
    const Json *fields = tree->referent.object->fields;
    double type = unity_number(fields, "m_BlendType");
    Plays plays = type == BLEND_1D ? PLAYS_1D : type == BLEND_DIRECT ? PLAYS_DIRECT : PLAYS_2D;
    tree->is_normalized = plays == PLAYS_DIRECT && unity_flag(fields, "m_NormalizedBlendValues");
    if (plays != PLAYS_DIRECT)
        tree->parameter =
            controller_parameter(reader->controller, unity_text(fields, "m_BlendParameter"));
    if (plays == PLAYS_2D)
        tree->parameter_y =
            controller_parameter(reader->controller, unity_text(fields, "m_BlendParameterY"));

    JSON_EACH (item, json_member(fields, "m_Childs")) {
        const Json *position = json_member(item, "m_Position");
        Child child = {
            controller_read_motion(reader, tree->referent.file, json_member(item, "m_Motion")),
            unity_number(item, "m_Threshold"),
            unity_number(position, "x"),
            unity_number(position, "y"),
            unity_number(item, "m_TimeScale"),
            NONE,
            item};
        if (plays == PLAYS_DIRECT)
            child.weight = controller_parameter(reader->controller,
                                                unity_text(item, "m_DirectBlendParameter"));
        APPEND(reader->arena, &tree->children, child);
    }
    tree->plays = plays;
    tree->id = tree->referent.object->id;
}

static const Motion *read_motion(ControllerReader *reader, Referent referent)
{
    if (!referent.object && !referent.failure)
        return NULL;
    Controller *controller = reader->controller;
    size_t known = referent.object
                       ? map_get_bytes(&reader->motion_of_object, BYTES_OF(referent.object))
                       : NONE;
    if (known != NONE && !indices_contain(reader->open_trees, known))
        return controller->motions.items[known];
    if (known != NONE || (referent.object && reader->open_trees.count == DEEPEST_NESTING))
        referent.failure = fail(reader->arena, "open the tree in Unity, and take the inner one out",
                                "a blend tree in %s holds itself, or is nested too deeply",
                                referent.file->source->path);
    const UnityObject *object = referent.failure ? NULL : referent.object;
    Motion *motion = controller_add_motion(controller, PLAYS_UNKNOWN,
                                           object ? unity_text(object->fields, "m_Name") : "");
    motion->referent = referent;
    if (object)
        map_claim_bytes(&reader->motion_of_object, BYTES_OF(motion->referent.object),
                        motion->index);
    if (object && object->class_id == CLASS_CLIP) {
        motion->plays = PLAYS_CLIP;
        motion->clip = clip_read(reader->arena, object);
        controller_bind_clip(controller, motion);
    } else if (object && object->class_id == CLASS_BLEND_TREE) {
        APPEND(reader->arena, &reader->open_trees, motion->index);
        read_tree(reader, motion);
        reader->open_trees.count--;
    } else if (object) {
        motion->referent.failure =
            damage_of_other_kind(reader->arena, referent.file, "a clip or a blend tree");
    }
    motion->referent.is_damaged |= referent.object && motion->referent.failure;
    return motion;
}

const Motion *controller_read_motion(ControllerReader *reader, const UnityFile *from,
                                     const Json *reference)
{
    if (reader->skips_clips && *unity_text(reference, "guid") &&
        unity_file_id(reference) / IDS_PER_CLASS == CLASS_CLIP)
        return NULL;
    return read_motion(reader, guid_index_follow(reader->index, from, reference));
}

const Controller *controller_of_motion(Arena *arena, GuidIndex *index, Referent referent)
{
    ControllerReader reader = {arena, index, controller_create(arena),
                               .motion_of_object.arena = arena};
    read_motion(&reader, referent);
    return reader.controller;
}
