#include "unity/clip.h"

#include "base/geometry.h"

#include <math.h>

enum { UNITY_ROTATION_ORDER = 4, FLAG_WHOLE_NUMBERS = 1 };

static const char *const axes[] = {"x", "y", "z", "w"};

static const Json *keys_of(const Json *curve)
{
    return json_member(json_member(curve, "curve"), "m_Curve");
}

static bool is_flat(double slope)
{
    return fabs(slope) < 1e-6 || isinf(slope);
}

static void add_curve(Arena *arena, Clip *animation, Curve curve)
{
    if (!curve.keys.count)
        return;
    const Keyframe *first = &curve.keys.items[0];
    curve.is_constant = true;
    for (size_t i = 0; i < curve.keys.count; i++) {
        const Keyframe *key = &curve.keys.items[i];
        if (!(fabs(key->value) < 1e30 && fabs(key->time) < 1e30))
            curve.flaw = "is not a usable number; set it again in Unity";
        else
            animation->length = fmax(animation->length, key->time);
        curve.is_constant &= keyframes_agree(first, key);
        if (i && !(is_flat(key->in_slope) && is_flat(key[-1].out_slope)))
            curve.is_constant = false;
    }
    APPEND(arena, &animation->curves, curve);
}

/* `axis` is NULL for a lone number. */
static double number_of(const Json *key, const char *field, const char *axis)
{
    return axis ? unity_number(json_member(key, field), axis) : unity_number(key, field);
}

static Keyframe read_key(const Json *key, const char *axis)
{
    return (Keyframe){unity_number(key, "time"), number_of(key, "value", axis),
                      number_of(key, "inSlope", axis), number_of(key, "outSlope", axis), NULL};
}

/* Only the keys themselves carry over: the way between them is not that of the angles. */
static Keyframe read_quaternion_key(const Json *key, int axis)
{
    Quat rotation;
    for (int i = 0; i < 4; i++)
        rotation.at[i] = number_of(key, "value", axes[i]);
    bool is_usable = fabs(rotation.x + rotation.y + rotation.z + rotation.w) < 1e30;
    return (Keyframe){unity_number(key, "time"),
                      is_usable ? quat_to_unity_degrees(quat_unit(rotation)).at[axis] : NAN};
}

static Curve axis_curve(Arena *arena, const Json *curve, TransformPart part, int axis)
{
    const char *attribute = text_format(arena, "%s%s", transform_curves[part].prefix, axes[axis]);
    return (Curve){{unity_text(curve, "path"), attribute, CLASS_TRANSFORM}};
}

static void read_vector(Arena *arena, Clip *animation, const Json *curve, TransformPart part,
                        bool is_quaternion)
{
    const Json *settings = json_member(curve, "curve");
    for (int axis = 0; axis < 3; axis++) {
        Curve read = axis_curve(arena, curve, part, axis);
        JSON_EACH (key, keys_of(curve))
            APPEND(arena, &read.keys,
                   is_quaternion ? read_quaternion_key(key, axis) : read_key(key, axes[axis]));
        if (part == PART_ROTATION && !is_quaternion && json_member(settings, "m_RotationOrder") &&
            unity_number(settings, "m_RotationOrder") != UNITY_ROTATION_ORDER)
            read.flaw = "has its axes in another order than Unity's; record it again in Unity";
        add_curve(arena, animation, read);
    }
}

static void read_compressed(Arena *arena, Clip *animation, const Json *curve)
{
    Curve read = axis_curve(arena, curve, PART_ROTATION, 0);
    if (json_member(curve, "m_Path"))
        read.binding.path = unity_text(curve, "m_Path");
    read.flaw = "is compressed; switch the clip's compression off in Unity";
    APPEND(arena, &read.keys, (Keyframe){0});
    add_curve(arena, animation, read);
}

static void read_curve(Arena *arena, Clip *animation, const Json *curve, bool is_swap)
{
    Curve read = {{unity_text(curve, "path"), unity_text(curve, "attribute"),
                   (uint32_t)strtoul(unity_text(curve, "classID"), NULL, 10),
                   unity_reference(arena, json_member(curve, "script")), is_swap}};
    if (!is_swap && strtoul(unity_text(curve, "flags"), NULL, 10) & FLAG_WHOLE_NUMBERS)
        read.flaw = "holds whole numbers, which a blend tree may not be able to play; play it from "
                    "a layer of your own";
    JSON_EACH (key, is_swap ? json_member(curve, "curve") : keys_of(curve)) {
        APPEND(arena, &read.keys, read_key(key, NULL));
        const char *reference = is_swap ? unity_reference(arena, json_member(key, "value")) : NULL;
        LAST(&read.keys).reference = is_swap && !reference ? "{fileID: 0}" : reference;
    }
    add_curve(arena, animation, read);
}

Clip clip_read(Arena *arena, const UnityObject *clip)
{
    const Json *fields = clip->fields;
    Clip animation = {.name = unity_text(fields, "m_Name"),
                      .loops =
                          unity_flag(json_member(fields, "m_AnimationClipSettings"), "m_LoopTime")};
    JSON_EACH (curve, json_member(fields, "m_CompressedRotationCurves"))
        read_compressed(arena, &animation, curve);
    JSON_EACH (curve, json_member(fields, "m_RotationCurves"))
        read_vector(arena, &animation, curve, PART_ROTATION, true);
    for (TransformPart part = 0; part < PART_COUNT; part++)
        JSON_EACH (curve, json_member(fields, transform_curves[part].list))
            read_vector(arena, &animation, curve, part, false);
    JSON_EACH (curve, json_member(fields, "m_FloatCurves"))
        read_curve(arena, &animation, curve, false);
    JSON_EACH (curve, json_member(fields, "m_PPtrCurves"))
        read_curve(arena, &animation, curve, true);
    return animation;
}
