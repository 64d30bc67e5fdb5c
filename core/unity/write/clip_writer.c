/* Unity writes clips in two forms: version 7, with a table of bindings and a second copy of each
 * curve for its editor, and version 6, with both left empty. This writes the first where it knows
 * how every curve is bound, and otherwise the second. */
#include "unity/write/clip_writer.h"

#include "unity/write/clip_binding.h"
#include "unity/write/yaml_writer.h"

typedef struct {
    Buffer *out;
    const Clip *clip;
    bool is_bound; /* version 7 */
} Writer;

static const Binding *binding_of(const Writer *writer, size_t curve)
{
    return &writer->clip->curves.items[curve].binding;
}

static const char *script_of(const Binding *binding)
{
    return binding->script ? binding->script : NO_REFERENCE;
}

static void begin_curve(const Writer *writer)
{
    buffer_add(writer->out,
               writer->is_bound ? "  - serializedVersion: 2\n    curve:\n" : "  - curve:\n");
}

#define CURVE_ENDING "      m_PreInfinity: 2\n      m_PostInfinity: 2\n      m_RotationOrder: 4\n"

static void write_key(Buffer *out, const char *value, const char *zero, int tangent_mode)
{
    buffer_format(out,
                  "      serializedVersion: 2\n"
                  "      m_Curve:\n"
                  "      - serializedVersion: 3\n"
                  "        time: 0\n"
                  "        value: %s\n"
                  "        inSlope: %s\n"
                  "        outSlope: %s\n"
                  "        tangentMode: %d\n"
                  "        weightedMode: 0\n"
                  "        inWeight: %s\n"
                  "        outWeight: %s\n" CURVE_ENDING,
                  value, zero, zero, tangent_mode, zero, zero);
}

static void end_curve(const Writer *writer, const Binding *binding, int flags)
{
    yaml_text(writer->out, "    attribute", binding->attribute);
    yaml_text(writer->out, "    path", binding->path);
    buffer_format(writer->out, "    classID: %u\n    script: %s\n", binding->class_id,
                  script_of(binding));
    if (writer->is_bound)
        buffer_format(writer->out, "    flags: %d\n", flags);
}

/* A list's key is written first, as if it had items. This closes it if none came. */
static size_t begin_list(Buffer *out, const char *key)
{
    buffer_format(out, "  %s:\n", key);
    return out->length;
}

static void end_list(Buffer *out, size_t start)
{
    if (out->length == start) {
        out->length--;
        buffer_add(out, " []\n");
    }
}

/* True if the x, y and z of this part of one transform start at this curve. */
static bool starts_vector(const Writer *writer, size_t curve, TransformPart part)
{
    const char *prefix = transform_curves[part].prefix;
    if (curve + 2 >= writer->clip->curves.count)
        return false;
    for (size_t axis = 0; axis < 3; axis++) {
        const Binding *binding = binding_of(writer, curve + axis);
        if (binding->class_id != CLASS_TRANSFORM || !text_starts_with(binding->attribute, prefix) ||
            binding->attribute[strlen(prefix)] != "xyz"[axis] ||
            !text_equal(binding->path, binding_of(writer, curve)->path))
            return false;
    }
    return true;
}

/* The part whose vector starts at this curve, or PART_COUNT. */
static TransformPart vector_at(const Writer *writer, size_t curve)
{
    TransformPart part = 0;
    while (part < PART_COUNT && !starts_vector(writer, curve, part))
        part++;
    return part;
}

/* A vector's three curves are bound as one. */
static size_t next_bound(const Writer *writer, size_t curve)
{
    return curve + (vector_at(writer, curve) < PART_COUNT ? 3 : 1);
}

static ClipBinding hashed_at(const Writer *writer, size_t curve)
{
    return clip_binding(binding_of(writer, curve), vector_at(writer, curve));
}

static void write_vector_curves(const Writer *writer, TransformPart part)
{
    size_t start = begin_list(writer->out, transform_curves[part].list);
    for (size_t i = 0; i < writer->clip->curves.count; i++) {
        if (!starts_vector(writer, i, part))
            continue;
        const Curve *axes = &writer->clip->curves.items[i];
        buffer_add(writer->out, "  - curve:\n");
        write_key(writer->out,
                  text_format(writer->out->arena, "{x: %s, y: %s, z: %s}",
                              float_text(axes[0].keys.items->value).text,
                              float_text(axes[1].keys.items->value).text,
                              float_text(axes[2].keys.items->value).text),
                  "{x: 0, y: 0, z: 0}", 0);
        yaml_text(writer->out, "    path", binding_of(writer, i)->path);
    }
    end_list(writer->out, start);
}

static const char *swap_reference(const Writer *writer, size_t curve)
{
    return writer->clip->curves.items[curve].keys.items->reference;
}

static void write_swaps(const Writer *writer)
{
    size_t start = begin_list(writer->out, "m_PPtrCurves");
    for (size_t i = 0; i < writer->clip->curves.count; i++) {
        if (!binding_of(writer, i)->is_swap)
            continue;
        begin_curve(writer);
        buffer_format(writer->out, "    - time: 0\n      value: %s\n", swap_reference(writer, i));
        end_curve(writer, binding_of(writer, i), 2);
    }
    end_list(writer->out, start);
}

static void write_float_curve(const Writer *writer, size_t curve)
{
    const Binding *binding = binding_of(writer, curve);
    if (binding->is_swap)
        return;
    begin_curve(writer);
    write_key(writer->out, float_text(writer->clip->curves.items[curve].keys.items->value).text,
              "0", 136);
    end_curve(writer, binding, binding->class_id == CLASS_PARENT_CONSTRAINT ? 16 : 0);
}

static void write_float_curves(const Writer *writer)
{
    size_t start = begin_list(writer->out, "m_FloatCurves");
    for (size_t i = 0; i < writer->clip->curves.count; i = next_bound(writer, i))
        if (vector_at(writer, i) == PART_COUNT)
            write_float_curve(writer, i);
    end_list(writer->out, start);
}

/* The editor has a curve for each axis of a vector, and for a rotation's also one without keys. */
static void write_editor_curves(const Writer *writer)
{
    static const char *const angles[] = {"m_LocalEulerAngles.x", "m_LocalEulerAngles.y",
                                         "m_LocalEulerAngles.z"};
    size_t count = writer->is_bound ? writer->clip->curves.count : 0;
    size_t start = begin_list(writer->out, "m_EditorCurves");
    for (size_t i = 0; i < count; i++)
        write_float_curve(writer, i);
    end_list(writer->out, start);

    start = begin_list(writer->out, "m_EulerEditorCurves");
    for (size_t i = 0; i < count; i++) {
        for (size_t axis = 0; axis < 3 && starts_vector(writer, i, PART_ROTATION); axis++) {
            Binding angle = *binding_of(writer, i);
            angle.attribute = angles[axis];
            begin_curve(writer);
            buffer_add(writer->out, "      serializedVersion: 2\n      m_Curve: []\n" CURVE_ENDING);
            end_curve(writer, &angle, 0);
        }
    }
    end_list(writer->out, start);
}

static void write_bindings(const Writer *writer)
{
    buffer_add(writer->out, "  m_ClipBindingConstant:\n");
    size_t start = begin_list(writer->out, "  genericBindings");
    for (size_t i = 0; writer->is_bound && i < writer->clip->curves.count;
         i = next_bound(writer, i)) {
        const Binding *binding = binding_of(writer, i);
        ClipBinding hashed = hashed_at(writer, i);
        buffer_format(writer->out,
                      "    - serializedVersion: 2\n"
                      "      path: %u\n"
                      "      attribute: %u\n"
                      "      script: %s\n"
                      "      typeID: %u\n"
                      "      customType: %d\n"
                      "      isPPtrCurve: %d\n"
                      "      isIntCurve: 0\n"
                      "      isSerializeReferenceCurve: 0\n",
                      hashed.path, hashed.attribute, script_of(binding), binding->class_id,
                      hashed.custom_type, binding->is_swap);
    }
    end_list(writer->out, start);
    start = begin_list(writer->out, "  pptrCurveMapping");
    for (size_t i = 0; writer->is_bound && i < writer->clip->curves.count; i++)
        if (binding_of(writer, i)->is_swap)
            buffer_format(writer->out, "    - %s\n", swap_reference(writer, i));
    end_list(writer->out, start);
}

static const char clip_settings[] = "  m_AnimationClipSettings:\n"
                                    "    serializedVersion: 2\n"
                                    "    m_AdditiveReferencePoseClip: {fileID: 0}\n"
                                    "    m_AdditiveReferencePoseTime: 0\n"
                                    "    m_StartTime: 0\n"
                                    "    m_StopTime: 0\n"
                                    "    m_OrientationOffsetY: 0\n"
                                    "    m_Level: 0\n"
                                    "    m_CycleOffset: 0\n"
                                    "    m_HasAdditiveReferencePose: 0\n"
                                    "    m_LoopTime: 0\n"
                                    "    m_LoopBlend: 0\n"
                                    "    m_LoopBlendOrientation: 0\n"
                                    "    m_LoopBlendPositionY: 0\n"
                                    "    m_LoopBlendPositionXZ: 0\n"
                                    "    m_KeepOriginalOrientation: 0\n"
                                    "    m_KeepOriginalPositionY: 1\n"
                                    "    m_KeepOriginalPositionXZ: 0\n"
                                    "    m_HeightFromFeet: 0\n"
                                    "    m_Mirror: 0\n";

void write_clip(Buffer *out, const Clip *clip, const char *file_stem)
{
    Writer writer = {out, clip, true};
    bool moves_root = false;
    for (size_t i = 0; i < clip->curves.count; i = next_bound(&writer, i)) {
        writer.is_bound &= hashed_at(&writer, i).known;
        moves_root |= vector_at(&writer, i) == PART_POSITION && !*binding_of(&writer, i)->path;
    }

    buffer_add(out, YAML_HEADER);
    yaml_begin_object(out, 74, CLIP_ID, "AnimationClip");
    yaml_common_fields(out, false);
    yaml_text(out, "  m_Name", file_stem);
    buffer_format(out,
                  "  serializedVersion: %d\n"
                  "  m_Legacy: 0\n"
                  "  m_Compressed: 0\n"
                  "  m_UseHighQualityCurve: 1\n"
                  "  m_RotationCurves: []\n"
                  "  m_CompressedRotationCurves: []\n",
                  writer.is_bound ? 7 : 6);
    for (TransformPart part = 0; part < PART_COUNT; part++)
        write_vector_curves(&writer, part);
    write_float_curves(&writer);
    write_swaps(&writer);
    buffer_add(out, "  m_SampleRate: 60\n"
                    "  m_WrapMode: 0\n"
                    "  m_Bounds:\n"
                    "    m_Center: {x: 0, y: 0, z: 0}\n"
                    "    m_Extent: {x: 0, y: 0, z: 0}\n");
    write_bindings(&writer);
    buffer_add(out, clip_settings);
    write_editor_curves(&writer);
    buffer_format(out,
                  "  m_HasGenericRootTransform: %d\n"
                  "  m_HasMotionFloatCurves: 0\n"
                  "  m_Events: []\n",
                  moves_root);
}
