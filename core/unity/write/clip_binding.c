/* Unity does not document these numbers. Each kind here was read from clips that Unity wrote, and
 * any other is left unknown: a wrong number would be worse than none. */
#include "unity/write/clip_binding.h"

#include "unity/muscles.h"

#include <zlib.h>

enum { CLASS_TRAIL_RENDERER = 96, CLASS_LIGHT = 108, CLASS_PARTICLE_SYSTEM = 198 };

/* Unity's "customType": which of its handlers applies the value. */
enum {
    HANDLER_FIELD = 0,
    HANDLER_EULER = 4,
    HANDLER_BLEND_SHAPE = 20,
    HANDLER_SLOT = 21,
    HANDLER_MATERIAL = 22,
    HANDLER_SCRIPT_SWITCH = 24,
    HANDLER_PARTICLES = 27,
    HANDLER_PARENT_CONSTRAINT = 35,
};

static uint32_t checksum(const char *text, size_t length)
{
    return (uint32_t)crc32(0, (const Bytef *)text, (uInt)length);
}

static ClipBinding by_number(uint32_t attribute, int handler)
{
    return (ClipBinding){.known = true, .attribute = attribute, .custom_type = handler};
}

static ClipBinding by_name(const char *name, int handler)
{
    return by_number(checksum(name, strlen(name)), handler);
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

static ClipBinding bind_vector(const Binding *binding, TransformPart part)
{
    static const uint32_t codes[] = {[PART_POSITION] = 1, [PART_SCALE] = 3, [PART_ROTATION] = 4};
    if (!*binding->path && part != PART_POSITION)
        return (ClipBinding){0}; /* whether these count as root motion is not known */
    return by_number(codes[part], part == PART_ROTATION ? HANDLER_EULER : HANDLER_FIELD);
}

static ClipBinding bind_swap(const char *attribute)
{
    if (!text_starts_with(attribute, SLOT_PREFIX))
        return (ClipBinding){0};
    return by_number((uint32_t)strtoul(attribute + strlen(SLOT_PREFIX), NULL, 10), HANDLER_SLOT);
}

static ClipBinding bind_number(const Binding *binding)
{
    const char *name = binding->attribute, *dot = strchr(name, '.');
    uint32_t class_id = binding->class_id;
    bool is_switch = text_equal(name, "m_Enabled");
    if (binding->script)
        return by_name(name, is_switch ? HANDLER_SCRIPT_SWITCH : HANDLER_FIELD);
    if (class_id == CLASS_GAME_OBJECT)
        return by_name(name, HANDLER_FIELD);
    if (text_starts_with(name, "blendShape."))
        return by_name(dot + 1, HANDLER_BLEND_SHAPE);
    if (text_starts_with(name, "material."))
        return by_number(material_code(dot + 1), HANDLER_MATERIAL);
    if (class_id == CLASS_PARTICLE_SYSTEM)
        return by_name(name, HANDLER_PARTICLES);
    if (class_id == CLASS_PARENT_CONSTRAINT && text_equal(name, "m_Weight"))
        return by_number(4294967280U, HANDLER_PARENT_CONSTRAINT);
    if ((is_switch && class_id != CLASS_LIGHT && class_id != CLASS_SCRIPT) ||
        (class_id == CLASS_ANIMATOR && !*binding->path && !humanoid_is_muscle(name)) ||
        (class_id == CLASS_TRAIL_RENDERER &&
         (text_equal(name, "m_Emitting") || text_equal(name, "m_Time"))))
        return by_name(name, HANDLER_FIELD);
    return (ClipBinding){0};
}

ClipBinding clip_binding(const Binding *binding, TransformPart part)
{
    ClipBinding hashed = part < PART_COUNT  ? bind_vector(binding, part)
                         : binding->is_swap ? bind_swap(binding->attribute)
                                            : bind_number(binding);
    hashed.path = checksum(binding->path, strlen(binding->path));
    return hashed;
}
