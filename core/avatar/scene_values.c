/* One look-up gives both the verdict and the value, so that the two cannot disagree. */
#include "avatar/scene_values.h"

#include "avatar/material.h"

#include <math.h>

enum { CLASS_ANY_RENDERER = 25 };

typedef struct {
    AvatarVerdict verdict;
    SceneValue value;
} Found;

static Found found_number(double number)
{
    return (Found){VERDICT_EXISTS, {true, number}};
}

const AvatarObject *avatar_object_at(const Avatar *avatar, const char *path)
{
    size_t index = map_get(&avatar->object_of_path, path);
    return index == NONE ? NULL : &avatar->objects.items[index];
}

bool avatar_is_unknown_at(const Avatar *avatar, const char *path)
{
    for (size_t end = 0, length = strlen(path); end <= length; end++) {
        if (end && end < length && path[end] != '/')
            continue;
        size_t index = map_get_bytes(&avatar->object_of_path, (Bytes){path, end});
        if (index != NONE && avatar->objects.items[index].contents_are_unknown)
            return true;
    }
    return false;
}

static Found look_in_material(const Material *material, const char *attribute)
{
    if (!material->properties.count)
        return (Found){VERDICT_UNCHECKED};
    MaterialPart part = material_find(material, attribute);
    if (part.property == NONE)
        return (Found){VERDICT_NO_PROPERTY};
    Holds holds = material_holds(material, part.property);
    /* VRM lists only the tiling of a texture that is not set, as a vector. */
    if (holds == HOLDS_COLOR && part.asked == HOLDS_TEXTURE && !material->reference)
        return (Found){VERDICT_UNCHECKED};
    if (holds != part.asked)
        return (Found){holds == HOLDS_UNKNOWN ? VERDICT_EXISTS : VERDICT_WRONG_KIND};
    const MaterialValue *value = &material->values.items[part.property];
    return (Found){VERDICT_EXISTS, {value->has_value, value->value[part.part]}};
}

AvatarVerdict material_verdict(const Material *material, const char *attribute)
{
    return look_in_material(material, attribute).verdict;
}

/* A curve moves the property on every material of the renderer that has it. */
static Found look_in_materials(const Avatar *avatar, const AvatarObject *object,
                               const char *attribute)
{
    Found all = {VERDICT_NO_PROPERTY};
    bool is_unsure = !object->materials.count;
    for (size_t i = 0; i < object->materials.count; i++) {
        size_t index = object->materials.items[i];
        Found one = index == NONE ? (Found){VERDICT_UNCHECKED}
                                  : look_in_material(&avatar->materials.items[index], attribute);
        is_unsure |= one.verdict == VERDICT_UNCHECKED;
        if (all.verdict != VERDICT_EXISTS && one.verdict != VERDICT_NO_PROPERTY)
            all = one;
        else if (one.verdict == VERDICT_EXISTS)
            all.value.is_known &=
                one.value.is_known && fabs(one.value.number - all.value.number) < 1e-6;
    }
    return is_unsure ? (Found){all.verdict == VERDICT_EXISTS ? VERDICT_EXISTS : VERDICT_UNCHECKED}
                     : all;
}

static Found look_in_slot(const Avatar *avatar, const AvatarObject *object, Binding binding)
{
    size_t slot = strtoul(binding.attribute + strlen(SLOT_PREFIX), NULL, 10);
    if (!binding.is_swap)
        return (Found){VERDICT_WRONG_KIND};
    if (slot >= object->materials.count)
        return (Found){object->shapes_are_unknown || !object->materials.count ? VERDICT_UNCHECKED
                                                                              : VERDICT_NO_SLOT};
    size_t index = object->materials.items[slot];
    const char *reference = index == NONE ? NULL : avatar->materials.items[index].reference;
    return (Found){VERDICT_EXISTS, {reference != NULL, .reference = reference}};
}

static Found look_in_shapes(const AvatarObject *object, const char *name)
{
    size_t shape = avatar_find_shape(object, name);
    if (shape == NONE)
        return (Found){object->shapes_are_unknown ? VERDICT_UNCHECKED : VERDICT_NO_SHAPE};
    return found_number(100 * object->shapes.items[shape].rest);
}

static Found look_in_transform(const Avatar *avatar, const AvatarObject *object, Binding binding)
{
    static const char *const axes[] = {"x", "y", "z", NULL};
    TransformPart part = binding_part(binding);
    size_t axis = part == PART_COUNT
                      ? NONE
                      : text_index(axes, binding.attribute + strlen(transform_curves[part].prefix));
    if (axis == NONE || !avatar->has_transforms || object->rest_is_unknown)
        return (Found){VERDICT_EXISTS};
    Transform rest = avatar->mirror_axis == NO_MIRROR
                         ? object->rest
                         : transform_mirror(object->rest, avatar->mirror_axis);
    const Vec3 parts[] = {[PART_ROTATION] = quat_to_unity_degrees(rest.rotation),
                          [PART_POSITION] = rest.position,
                          [PART_SCALE] = rest.scale};
    return found_number(parts[part].at[axis]);
}

/* Follows an attribute such as "m_Color.r". */
static const Json *field_at(const Json *fields, const char *attribute)
{
    JSON_EACH (field, fields) {
        if (!field->key || !text_starts_with(attribute, field->key))
            continue;
        const char *rest = attribute + strlen(field->key);
        if (!*rest || *rest == '.')
            return *rest ? field_at(field, rest + 1) : field;
    }
    return NULL;
}

static Found look_in_components(const AvatarObject *object, Binding binding)
{
    for (size_t i = 0; i < object->attached.count; i++) {
        const Component *component = &object->attached.items[i];
        if (component->class_id != binding.class_id ||
            (binding.script && component->script && !text_equal(component->script, binding.script)))
            continue;
        if (component->class_id == CLASS_SCRIPT && !(binding.script && component->script))
            return (Found){VERDICT_UNCHECKED};
        if (text_equal(binding.attribute, "m_Enabled"))
            return found_number(!component->is_disabled);
        double number = 0;
        const Json *field = field_at(component->fields, binding.attribute);
        return number_parse(json_string(field, ""), &number) ? found_number(number)
                                                             : (Found){VERDICT_UNCHECKED};
    }
    return (Found){VERDICT_NO_COMPONENT};
}

static Found look_in_renderer(const Avatar *avatar, const AvatarObject *object, Binding binding)
{
    const char *attribute = binding.attribute;
    if (text_equal(attribute, "m_Enabled"))
        return found_number(!object->renderer_is_disabled);
    if (text_starts_with(attribute, SHAPE_PREFIX))
        return look_in_shapes(object, attribute + strlen(SHAPE_PREFIX));
    if (text_starts_with(attribute, MATERIAL_PREFIX))
        return look_in_materials(avatar, object, attribute + strlen(MATERIAL_PREFIX));
    if (text_starts_with(attribute, SLOT_PREFIX))
        return look_in_slot(avatar, object, binding);
    Found found = look_in_components(object, binding);
    return found.verdict == VERDICT_EXISTS ? found : (Found){VERDICT_UNCHECKED};
}

static Found look_in_object(const Avatar *avatar, const AvatarObject *object, Binding binding)
{
    switch (binding.class_id) {
    case CLASS_GAME_OBJECT:
        return text_equal(binding.attribute, "m_IsActive") ? found_number(!object->is_hidden)
                                                           : (Found){VERDICT_UNCHECKED};
    case CLASS_TRANSFORM:
        return look_in_transform(avatar, object, binding);
    case CLASS_RECT_TRANSFORM:
        return (Found){VERDICT_UNCHECKED};
    case CLASS_ANY_RENDERER:
        return object->drawn == NOT_DRAWN ? (Found){VERDICT_UNCHECKED}
                                          : look_in_renderer(avatar, object, binding);
    case CLASS_SKINNED_RENDERER:
    case CLASS_MESH_RENDERER:
        return object->drawn ==
                       (binding.class_id == CLASS_MESH_RENDERER ? DRAWN_PLAIN : DRAWN_SKINNED)
                   ? look_in_renderer(avatar, object, binding)
                   : (Found){VERDICT_NO_COMPONENT};
    default:
        return avatar->descriptor ? look_in_components(object, binding)
                                  : (Found){VERDICT_UNCHECKED};
    }
}

static Found look_up(const Avatar *avatar, Binding binding)
{
    /* The root's Animator stands for the muscles and the parameters. */
    if (!avatar || avatar->is_broken || (!*binding.path && binding.class_id == CLASS_ANIMATOR))
        return (Found){VERDICT_UNCHECKED};
    const AvatarObject *object = avatar_object_at(avatar, binding.path);
    Found found = object ? look_in_object(avatar, object, binding)
                         : (Found){*binding.path ? VERDICT_NO_OBJECT : VERDICT_UNCHECKED};
    if (verdict_is_fault(found.verdict) && avatar_is_unknown_at(avatar, binding.path))
        return (Found){VERDICT_UNCHECKED};
    return found;
}

AvatarVerdict avatar_verdict(const Avatar *avatar, Binding binding)
{
    return look_up(avatar, binding).verdict;
}

SceneValue avatar_scene_value(const Avatar *avatar, Binding binding)
{
    return avatar && avatar->descriptor ? look_up(avatar, binding).value : (SceneValue){0};
}
