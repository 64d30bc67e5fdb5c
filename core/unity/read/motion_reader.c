/* Reads a controller's trees and clips, each once however often it is used. */
#include "unity/read/controller_reading.h"
#include "unity/read/damage.h"

enum { BLEND_1D = 0, BLEND_DIRECT = 4 };

size_t controller_parameter(ControllerReader *reader, const char *name)
{
    UnityController *controller = reader->controller;
    size_t index = map_claim(&controller->parameter_of_name, name, controller->parameters.count);
    if (index == controller->parameters.count)
        APPEND(reader->arena, &controller->parameters, (AnimatorParameter){.name = name});
    return index;
}

static void read_clip(ControllerReader *reader, UnityMotion *motion)
{
    UnityController *controller = reader->controller;
    motion->plays = PLAYS_CLIP;
    motion->clip = animation_read(reader->arena, motion->referent.object);
    size_t *properties = NEW_ARRAY(reader->arena, size_t, motion->clip.curves.count);
    for (size_t i = 0; i < motion->clip.curves.count; i++)
        properties[i] = bindings_add(&controller->properties, motion->clip.curves.items[i].binding);
    motion->properties = properties;
}

static const UnityMotion *read_motion(ControllerReader *reader, Referent referent, size_t depth);

/* Fields that its kind does not use hold stale names, and are left alone. */
static void read_tree(ControllerReader *reader, UnityMotion *tree, size_t depth)
{
    const Json *fields = tree->referent.object->fields;
    double type = unity_number(fields, "m_BlendType");
    Plays plays = type == BLEND_1D ? PLAYS_1D : type == BLEND_DIRECT ? PLAYS_DIRECT : PLAYS_2D;
    tree->is_normalized = plays == PLAYS_DIRECT && unity_flag(fields, "m_NormalizedBlendValues");
    if (plays != PLAYS_DIRECT)
        tree->parameter = controller_parameter(reader, unity_text(fields, "m_BlendParameter"));
    if (plays == PLAYS_2D)
        tree->parameter_y = controller_parameter(reader, unity_text(fields, "m_BlendParameterY"));

    JSON_EACH (item, json_member(fields, "m_Childs")) {
        const Json *position = json_member(item, "m_Position");
        Referent held =
            guid_index_follow(reader->index, tree->referent.file, json_member(item, "m_Motion"));
        UnityChild child = {read_motion(reader, held, depth + 1), unity_number(item, "m_Threshold"),
                            unity_number(position, "x"),          unity_number(position, "y"),
                            unity_number(item, "m_TimeScale"),    NONE};
        if (plays == PLAYS_DIRECT)
            child.weight = controller_parameter(reader, unity_text(item, "m_DirectBlendParameter"));
        APPEND(reader->arena, &tree->children, child);
    }
    tree->plays = plays;
}

static const UnityMotion *read_motion(ControllerReader *reader, Referent referent, size_t depth)
{
    if (!referent.object && !referent.failure)
        return NULL;
    size_t known = referent.object
                       ? map_get_bytes(&reader->motion_of_object, BYTES_OF(referent.object))
                       : NONE;
    if (known != NONE && reader->motions.items[known]->index != NONE)
        return reader->motions.items[known];
    if (known != NONE || (referent.object && depth == DEEPEST_NESTING))
        referent.failure = fail(reader->arena, "open the tree in Unity, and take the inner one out",
                                "a blend tree in %s holds itself, or is nested too deeply",
                                referent.file->source->path);

    const UnityObject *object = referent.failure ? NULL : referent.object;
    UnityMotion *motion = NEW(reader->arena, UnityMotion);
    *motion = (UnityMotion){PLAYS_UNKNOWN,
                            object ? unity_text(object->fields, "m_Name") : "",
                            NONE,
                            referent,
                            .parameter = NONE,
                            .parameter_y = NONE};
    if (object) {
        map_claim_bytes(&reader->motion_of_object, BYTES_OF(motion->referent.object),
                        reader->motions.count);
        APPEND(reader->arena, &reader->motions, motion);
    }
    if (object && object->class_id == CLASS_CLIP)
        read_clip(reader, motion);
    else if (object && object->class_id == CLASS_BLEND_TREE)
        read_tree(reader, motion, depth);
    else if (object)
        motion->referent.failure =
            damage_of_other_kind(reader->arena, referent.file, "a clip or a blend tree");
    motion->referent.is_damaged |= referent.object && motion->referent.failure;
    motion->index = reader->controller->motions.count;
    APPEND(reader->arena, &reader->controller->motions, motion);
    return motion;
}

const UnityMotion *controller_read_motion(ControllerReader *reader, const UnityFile *from,
                                          const Json *reference)
{
    return read_motion(reader, guid_index_follow(reader->index, from, reference), 0);
}
