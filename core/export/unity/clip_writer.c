/* Unity writes clips in two forms: version 7, with a table of bindings and a second copy of each
 * curve for its editor, and version 6, with both left empty. This writes the first where it knows
 * how every curve is bound, and otherwise the second. */
#include "export/unity/clip_writer.h"

#include "export/unity/yaml_writer.h"
#include "unity/clip.h"

#include <zlib.h>

typedef struct {
    Buffer *out;
    const Plan *plan;
    const Motion *clip;
    bool is_bound; /* version 7 */
} Writer;

typedef struct {
    bool known;
    uint32_t attribute;
    int custom_type;
} BindingCode;

static uint32_t checksum(const char *text, size_t length)
{
    return (uint32_t)crc32(0, (const Bytef *)text, (uInt)length);
}

/* The top four bits say which channel of a vector or colour, or 8 for a lone number. */
static uint32_t material_code(const char *name)
{
    static const char channels[] = "xyzwrgba";
    size_t length = strlen(name);
    const char *channel =
        length > 2 && name[length - 2] == '.' ? strchr(channels, name[length - 1]) : NULL;
    uint32_t kind = channel ? (uint32_t)(channel - channels) : 8;
    return kind << 28 | (checksum(name, channel ? length - 2 : length) & 0x0FFFFFFF);
}

static BindingCode binding_code(const Property *property)
{
    const char *attribute = property->attribute, *dot = strchr(attribute, '.');
    if (property->is_swap)
        return text_starts_with(attribute, SLOT_PREFIX)
                   ? (BindingCode){true,
                                   (uint32_t)strtoul(attribute + strlen(SLOT_PREFIX), NULL, 10), 21}
                   : (BindingCode){0};
    if (property->script)
        return (BindingCode){0};
    if (property->class_id == CLASS_GAME_OBJECT)
        return (BindingCode){true, checksum(attribute, strlen(attribute)), 0};
    if (text_starts_with(attribute, "blendShape."))
        return (BindingCode){true, checksum(dot + 1, strlen(dot + 1)), 20};
    if (text_starts_with(attribute, "material."))
        return (BindingCode){true, material_code(dot + 1), 22};
    if (property->class_id == CLASS_PARENT_CONSTRAINT && text_equal(attribute, "m_Weight"))
        return (BindingCode){true, 4294967280U, 35};
    return (BindingCode){0};
}

static const Property *property_of(const Writer *writer, size_t curve)
{
    return &writer->plan->properties.items[writer->clip->curves.items[curve].property];
}

static void begin_curve(const Writer *writer)
{
    buffer_add(writer->out,
               writer->is_bound ? "  - serializedVersion: 2\n    curve:\n" : "  - curve:\n");
}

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
                  "        outWeight: %s\n"
                  "      m_PreInfinity: 2\n"
                  "      m_PostInfinity: 2\n"
                  "      m_RotationOrder: 4\n",
                  value, zero, zero, tangent_mode, zero, zero);
}

static void end_curve(const Writer *writer, const Property *property, int flags)
{
    yaml_text(writer->out, "    attribute", property->attribute);
    yaml_text(writer->out, "    path", property->path);
    buffer_format(writer->out, "    classID: %u\n    script: %s\n", property->class_id,
                  property->script ? property->script : NO_REFERENCE);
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
        const Property *property = property_of(writer, curve + axis);
        if (property->class_id != CLASS_TRANSFORM ||
            !text_starts_with(property->attribute, prefix) ||
            property->attribute[strlen(prefix)] != "xyz"[axis] ||
            !text_equal(property->path, property_of(writer, curve)->path))
            return false;
    }
    return true;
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
                              float_text(axes[0].value).text, float_text(axes[1].value).text,
                              float_text(axes[2].value).text),
                  "{x: 0, y: 0, z: 0}", 0);
        yaml_text(writer->out, "    path", property_of(writer, i)->path);
    }
    end_list(writer->out, start);
}

static const char *swap_reference(const Writer *writer, size_t curve)
{
    return writer->plan->assets.items[(size_t)writer->clip->curves.items[curve].value].reference;
}

static void write_swaps(const Writer *writer)
{
    size_t start = begin_list(writer->out, "m_PPtrCurves");
    for (size_t i = 0; i < writer->clip->curves.count; i++) {
        if (!property_of(writer, i)->is_swap)
            continue;
        begin_curve(writer);
        buffer_format(writer->out, "    - time: 0\n      value: %s\n", swap_reference(writer, i));
        end_curve(writer, property_of(writer, i), 2);
    }
    end_list(writer->out, start);
}

static void write_float_curves(const Writer *writer, const char *key, bool wanted)
{
    size_t start = begin_list(writer->out, key);
    for (size_t i = 0; wanted && i < writer->clip->curves.count; i++) {
        const Property *property = property_of(writer, i);
        bool is_vector = false;
        for (TransformPart part = 0; part < PART_COUNT; part++)
            is_vector |= starts_vector(writer, i, part);
        i += is_vector ? 2 : 0;
        if (is_vector || property->is_swap)
            continue;
        begin_curve(writer);
        write_key(writer->out, float_text(writer->clip->curves.items[i].value).text, "0", 136);
        end_curve(writer, property, property->class_id == CLASS_PARENT_CONSTRAINT ? 16 : 0);
    }
    end_list(writer->out, start);
}

static void write_bindings(const Writer *writer)
{
    buffer_add(writer->out, "  m_ClipBindingConstant:\n");
    size_t start = begin_list(writer->out, "  genericBindings");
    for (size_t i = 0; writer->is_bound && i < writer->clip->curves.count; i++) {
        const Property *property = property_of(writer, i);
        BindingCode code = binding_code(property);
        buffer_format(writer->out,
                      "    - serializedVersion: 2\n"
                      "      path: %u\n"
                      "      attribute: %u\n"
                      "      script: {fileID: 0}\n"
                      "      typeID: %u\n"
                      "      customType: %d\n"
                      "      isPPtrCurve: %d\n"
                      "      isIntCurve: 0\n"
                      "      isSerializeReferenceCurve: 0\n",
                      checksum(property->path, strlen(property->path)), code.attribute,
                      property->class_id, code.custom_type, property->is_swap);
    }
    end_list(writer->out, start);
    start = begin_list(writer->out, "  pptrCurveMapping");
    for (size_t i = 0; writer->is_bound && i < writer->clip->curves.count; i++)
        if (property_of(writer, i)->is_swap)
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

void write_clip(Buffer *out, const Plan *plan, const Motion *clip, const char *file_stem)
{
    Writer writer = {out, plan, clip, true};
    for (size_t i = 0; i < clip->curves.count; i++)
        writer.is_bound &= binding_code(property_of(&writer, i)).known;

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
    write_float_curves(&writer, "m_FloatCurves", true);
    write_swaps(&writer);
    buffer_add(out, "  m_SampleRate: 60\n"
                    "  m_WrapMode: 0\n"
                    "  m_Bounds:\n"
                    "    m_Center: {x: 0, y: 0, z: 0}\n"
                    "    m_Extent: {x: 0, y: 0, z: 0}\n");
    write_bindings(&writer);
    buffer_add(out, clip_settings);
    write_float_curves(&writer, "m_EditorCurves", writer.is_bound);
    buffer_add(out, "  m_EulerEditorCurves: []\n"
                    "  m_HasGenericRootTransform: 0\n"
                    "  m_HasMotionFloatCurves: 0\n"
                    "  m_Events: []\n");
}
