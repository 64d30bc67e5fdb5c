#include "unity/binding.h"

#include "unity/components.h"
#include "unity/yaml.h"

#include <math.h>
#include <stdlib.h>

enum { USUAL_KEY = 256 };

const struct TransformCurves transform_curves[PART_COUNT] = {
    [PART_ROTATION] = {"m_EulerCurves", "localEulerAnglesRaw.", "rotation"},
    [PART_POSITION] = {"m_PositionCurves", "m_LocalPosition.", "position"},
    [PART_SCALE] = {"m_ScaleCurves", "m_LocalScale.", "scale"},
};

/* All that tells a binding apart. It starts with the path and the attribute, each with its NUL.
 * It is in `room` if it fits there. */
static Bytes key_of(Arena *arena, Binding binding, char room[USUAL_KEY])
{
    const Bytes parts[] = {{binding.path, strlen(binding.path) + 1},
                           {binding.attribute, strlen(binding.attribute) + 1},
                           BYTES_OF(binding.class_id),
                           BYTES_OF(binding.is_swap),
                           text_bytes(binding.script ? binding.script : "")};
    size_t length = 0;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        length += parts[i].length;
    char *key = length <= USUAL_KEY ? room : NEW_ARRAY(arena, char, length);
    for (size_t i = 0, at = 0; i < COUNT_OF(parts); at += parts[i++].length)
        memcpy(key + at, parts[i].data, parts[i].length);
    return (Bytes){key, length};
}

size_t bindings_find(const Bindings *all, Binding binding)
{
    char room[USUAL_KEY];
    return all->count ? map_get_bytes(&all->index_of, key_of(all->index_of.arena, binding, room))
                      : NONE;
}

size_t bindings_add(Bindings *all, Binding binding)
{
    Arena *arena = all->index_of.arena;
    char room[USUAL_KEY];
    Bytes key = key_of(arena, binding, room);
    size_t index = map_get_bytes(&all->index_of, key);
    if (index != NONE)
        return index;
    binding.path = key.data = text_slice(arena, key.data, key.length);
    binding.attribute = key.data + strlen(key.data) + 1;
    APPEND(arena, all, binding);
    return map_claim_bytes(&all->index_of, key, all->count - 1);
}

TransformPart binding_part(Binding binding)
{
    TransformPart part = binding.class_id == CLASS_TRANSFORM ? 0 : PART_COUNT;
    while (part < PART_COUNT && !text_starts_with(binding.attribute, transform_curves[part].prefix))
        part++;
    return part;
}

bool binding_is_switch(Binding binding)
{
    return text_equal(binding.attribute, "m_IsActive") ||
           text_equal(binding.attribute, "m_Enabled");
}

bool binding_is_shape(Binding binding)
{
    return text_starts_with(binding.attribute, SHAPE_PREFIX);
}

bool binding_is_on_animator(Binding binding)
{
    return binding.class_id == CLASS_ANIMATOR && !*binding.path;
}

bool binding_can_be_masked(Binding binding)
{
    return binding.is_swap ? !text_equal(binding.attribute, SLOT_PREFIX "0]")
                           : binding.class_id == CLASS_TRANSFORM;
}

double binding_value_shown(Binding binding, double value)
{
    if (isnan(value) || binding.is_swap)
        return value;
    if (binding_is_switch(binding))
        return value > 0;
    return binding_is_shape(binding) ? fmax(0, fmin(value, FULL_SHAPE)) : value;
}

const char *binding_label(Arena *arena, Binding binding)
{
    static const char *const prefixes[] = {SHAPE_PREFIX, MATERIAL_PREFIX};
    const char *attribute = binding.attribute;
    if (text_equal(attribute, "m_IsActive"))
        return text_format(arena, "%s (active)", binding.path);
    const char *component = component_name(binding.class_id, binding.script);
    if (component && text_equal(attribute, "m_Enabled"))
        return text_format(arena, "%s (%s)", binding.path, component);
    if (text_starts_with(attribute, SLOT_PREFIX))
        return text_format(arena, "%s (material %ld)", binding.path,
                           strtol(attribute + strlen(SLOT_PREFIX), NULL, 10));
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (text_starts_with(binding.attribute, prefixes[i]))
            attribute += strlen(prefixes[i]);
    return text_format(arena, "%s/%s", binding.path, attribute);
}
