/* Turns what the tools' toggles say into curves. */
#include "upload/uploading.h"

Binding binding_of_active(const char *path)
{
    return (Binding){path, "m_IsActive", CLASS_GAME_OBJECT};
}

Binding binding_of_shape(Arena *arena, const char *path, const char *shape)
{
    return (Binding){path, text_format(arena, SHAPE_PREFIX "%s", shape), CLASS_SKINNED_RENDERER};
}

static uint32_t renderer_class(const Uploading *uploading, const char *path)
{
    const AvatarObject *object = avatar_object_at(uploading->result->avatar, path);
    return object && object->drawn == DRAWN_PLAIN ? CLASS_MESH_RENDERER : CLASS_SKINNED_RENDERER;
}

Binding binding_of_slot(const Uploading *uploading, const char *path, size_t slot)
{
    return (Binding){path, text_format(uploading->arena, SLOT_PREFIX "%zu]", slot),
                     renderer_class(uploading, path), .is_swap = true};
}

Indices curves_renderers(const Uploading *uploading, size_t holder, bool all)
{
    Indices found = {0};
    if (!all && holder != NONE)
        APPEND(uploading->arena, &found, holder);
    for (size_t i = 0; all && i < uploading->addons->holders.count; i++) {
        const Holder *each = &uploading->addons->holders.items[i];
        if (each->object != NONE && !each->is_editor_only &&
            uploading->result->avatar->objects.items[each->object].drawn != NOT_DRAWN)
            APPEND(uploading->arena, &found, i);
    }
    return found;
}

/* Of several renderers, only those count that are known to have the property. */
static void add_to_renderers(const Uploading *uploading, CurveList *curves, Indices renderers,
                             const char *attribute, double value)
{
    for (size_t i = 0; i < renderers.count; i++) {
        const char *path = uploading->addons->holders.items[renderers.items[i]].path;
        Binding binding = {path, attribute, renderer_class(uploading, path)};
        AvatarVerdict verdict = avatar_verdict(uploading->result->avatar, binding);
        if (renderers.count == 1 ? !verdict_is_fault(verdict) : verdict == VERDICT_EXISTS)
            APPEND(uploading->arena, curves, curve_holding(uploading->arena, binding, value, NULL));
    }
}

void curves_add_shape(const Uploading *uploading, CurveList *curves, Indices renderers,
                      const char *shape, double value)
{
    add_to_renderers(uploading, curves, renderers,
                     binding_of_shape(uploading->arena, "", shape).attribute, value);
}

void curves_add_material_value(const Uploading *uploading, CurveList *curves, Indices renderers,
                               const char *property, const Json *value)
{
    Arena *arena = uploading->arena;
    if (value && value->kind == JSON_STRING)
        add_to_renderers(uploading, curves, renderers,
                         text_format(arena, MATERIAL_PREFIX "%s", property),
                         strtod(value->string, NULL));
    JSON_EACH (part, value)
        if (part->key)
            add_to_renderers(uploading, curves, renderers,
                             text_format(arena, MATERIAL_PREFIX "%s.%s", property, part->key),
                             unity_number(value, part->key));
}

void curves_add_material(const Uploading *uploading, CurveList *curves, size_t holder, size_t slot,
                         const Json *material)
{
    Arena *arena = uploading->arena;
    const char *reference =
        unity_reference(arena, addon_plain_reference(arena, material, CLASS_MATERIAL));
    if (holder == NONE || !reference)
        return;
    Binding binding =
        binding_of_slot(uploading, uploading->addons->holders.items[holder].path, slot);
    APPEND(arena, curves, curve_holding(arena, binding, 0, reference));
}

void curves_add_unread(const Uploading *uploading, CurveList *curves, const Addon *addon)
{
    Arena *arena = uploading->arena;
    if (!uploading->has_unread_parts)
        return;
    const char *path = text_format(arena, "(unread part %zu)", addon_index(uploading, addon));
    APPEND(arena, curves, curve_holding(arena, binding_of_active(path), 1, NULL));
}

void curves_add_clip(const Uploading *uploading, CurveList *curves, const AddonAsset *clip,
                     Translation translation)
{
    Clip read = clip ? clip->controller->motions.items[0]->clip : (Clip){0};
    for (size_t i = 0; i < read.curves.count; i++) {
        Binding binding = read.curves.items[i].binding;
        Keyframe last = LAST(&read.curves.items[i].keys);
        if (translation.rebind)
            binding = translation.rebind(translation.self, binding);
        APPEND(uploading->arena, curves,
               curve_holding(uploading->arena, binding, last.value, last.reference));
    }
}
