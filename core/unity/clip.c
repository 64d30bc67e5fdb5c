#include "unity/clip.h"

#include "base/geometry.h"

#include <math.h>

enum { CLASS_CLIP = 74, UNITY_ROTATION_ORDER = 4 };

const struct TransformCurves transform_curves[PART_COUNT] = {
    [PART_ROTATION] = {"m_EulerCurves", "localEulerAnglesRaw."},
    [PART_POSITION] = {"m_PositionCurves", "m_LocalPosition."},
    [PART_SCALE] = {"m_ScaleCurves", "m_LocalScale."},
};

typedef struct {
    Arena *arena;
    const char *path;
    Clip *clip;
    Failure failure;
} Reader;

static void refuse(Reader *reader, const Json *curve, const char *what, const char *why)
{
    if (!reader->failure)
        reader->failure = text_format(reader->arena, "in %s, %s of \"%s\" %s", reader->path, what,
                                      unity_text(curve, "path"), why);
}

static const char changes[] =
    "changes over time, and a direct blend tree can only hold constant clips; give every key one "
    "value, or play it from a layer of your own";

static const Json *keys_of(const Json *curve)
{
    return json_member(json_member(curve, "curve"), "m_Curve");
}

/* `axis` is NULL for a lone number. */
static double constant_value(Reader *reader, const Json *curve, const char *what, const char *axis)
{
    double first = 0;
    JSON_EACH (key, keys_of(curve)) {
        double value =
            axis ? unity_number(json_member(key, "value"), axis) : unity_number(key, "value");
        if (key == json_first(keys_of(curve)))
            first = value;
        if (!(fabs(value) < 1e30))
            refuse(reader, curve, what, "is not a usable number; set it again in Unity");
        else if (fabs(value - first) > 1e-6 * fmax(1, fabs(first)))
            refuse(reader, curve, what, changes);
    }
    return first;
}

static ClipValue binding_of(Reader *reader, const Json *curve)
{
    return (ClipValue){unity_text(curve, "path"), unity_text(curve, "attribute"),
                       (uint32_t)strtoul(unity_text(curve, "classID"), NULL, 10),
                       unity_reference(reader->arena, json_member(curve, "script"))};
}

static void read_vector(Reader *reader, const Json *curve, TransformPart part, bool is_quaternion)
{
    static const char *const axes[] = {"x", "y", "z", "w"}, *const names[] = {"the rotation",
                                                                              "the position",
                                                                              "the scale"};
    if (!json_first(keys_of(curve)))
        return;
    Quat read = NO_ROTATION;
    for (int axis = 0; axis < 3 + is_quaternion; axis++)
        read.at[axis] = constant_value(reader, curve, names[part], axes[axis]);
    const Json *settings = json_member(curve, "curve");
    if (part == PART_ROTATION && !is_quaternion && json_member(settings, "m_RotationOrder") &&
        unity_number(settings, "m_RotationOrder") != UNITY_ROTATION_ORDER)
        refuse(reader, curve, names[part],
               "has its axes in another order than Unity's; record it again in Unity");
    Vec3 value =
        is_quaternion ? quat_to_unity_degrees(quat_unit(read)) : VEC3(read.x, read.y, read.z);
    for (int axis = 0; axis < 3; axis++)
        APPEND(reader->arena, reader->clip,
               (ClipValue){
                   unity_text(curve, "path"),
                   text_format(reader->arena, "%s%s", transform_curves[part].prefix, axes[axis]),
                   CLASS_TRANSFORM, .value = value.at[axis]});
}

static void read_swap(Reader *reader, const Json *curve)
{
    ClipValue value = binding_of(reader, curve);
    JSON_EACH (key, json_member(curve, "curve")) {
        const char *reference = unity_reference(reader->arena, json_member(key, "value"));
        reference = reference ? reference : "{fileID: 0}";
        if (value.reference && !text_equal(value.reference, reference))
            refuse(reader, curve, value.attribute, changes);
        value.reference = reference;
    }
    if (value.reference)
        APPEND(reader->arena, reader->clip, value);
}

Failure clip_from_file(Arena *arena, const UnityFile *file, Clip *clip)
{
    *clip = (Clip){0};
    Reader reader = {arena, file->source->path, clip, NULL};
    const UnityObject *object = unity_find(file, CLASS_CLIP, "m_FloatCurves");
    if (!object)
        return text_format(arena, "%s is not an animation clip; name an .anim file", reader.path);
    JSON_EACH (curve, json_member(object->fields, "m_CompressedRotationCurves"))
        refuse(&reader, curve, "the rotation",
               "is compressed; switch the clip's compression off in Unity");
    JSON_EACH (curve, json_member(object->fields, "m_RotationCurves"))
        read_vector(&reader, curve, PART_ROTATION, true);
    for (TransformPart part = 0; part < PART_COUNT; part++)
        JSON_EACH (curve, json_member(object->fields, transform_curves[part].list))
            read_vector(&reader, curve, part, false);
    JSON_EACH (curve, json_member(object->fields, "m_FloatCurves")) {
        ClipValue value = binding_of(&reader, curve);
        value.value = constant_value(&reader, curve, value.attribute, NULL);
        if (json_first(keys_of(curve)))
            APPEND(arena, clip, value);
    }
    JSON_EACH (curve, json_member(object->fields, "m_PPtrCurves"))
        read_swap(&reader, curve);
    return reader.failure;
}

Failure clip_load(Arena *arena, const char *path, const void **result)
{
    UnityFile file;
    Clip *clip = NEW(arena, Clip);
    *result = clip;
    Failure failure = unity_read(arena, path, &file);
    return failure ? failure : clip_from_file(arena, &file, clip);
}
