/* Holds a material property against every material that its renderer can wear. */
#include "avatar/material.h"
#include "plan/checks/naming.h"

static WornList all_worn(NameCheck *naming, Arena *arena, const Named *named)
{
    WornList all = {0},
             swapped = swapped_materials_at(&naming->swapped, named->property->binding.path);
    for (size_t slot = 0; named->object && slot < named->object->materials.count; slot++) {
        size_t index = named->object->materials.items[slot];
        if (index != NONE)
            APPEND(arena, &all, (Worn){&naming->plan->avatar->materials.items[index], slot});
    }
    for (size_t i = 0; i < swapped.count; i++)
        APPEND(arena, &all, swapped.items[i]);
    return all;
}

static void report_kind(NameCheck *naming, const Named *named, const Material *material,
                        const char *attribute)
{
    static const char *const nouns[] = {[HOLDS_NUMBER] = "a number",
                                        [HOLDS_COLOR] = "a colour or a vector",
                                        [HOLDS_TEXTURE] = "a texture"};
    Arena *arena = naming->plan->arena;
    MaterialPart part = material_find(material, attribute);
    Holds holds = material_holds(material, part.property);
    const char *name = material->properties.items[part.property];
    naming_warn(naming, named, "property-kind", name,
                "\"%s\" is %s in the material %s, but is animated as %s", name, nouns[holds],
                material->name, nouns[part.asked])
        ->hint =
        holds == HOLDS_NUMBER ? "give it offValue and onValue"
        : holds == HOLDS_COLOR
            ? text_format(arena, "give it offColor and onColor, or name one part, as \"%s.r\"",
                          name)
            : text_format(arena, "swap the material to change it; \"%s_ST.x\" is its tiling", name);
}

/* The attribute that reaches the property on this material, or NULL. */
static const char *working_attribute(Arena *arena, const Material *material, const char *attribute)
{
    MaterialPart part = material_find(material, attribute);
    const char *name = material->properties.items[part.property];
    const char *working = material_animated_name(arena, material, name);
    if (!working && part.asked == HOLDS_TEXTURE) {
        name = text_format(arena, "%s_ST", name);
        return material_animated_name(arena, material, name) ? text_copy(arena, attribute) : NULL;
    }
    return working ? text_format(arena, "%s%s", working, attribute + strlen(name)) : NULL;
}

static void report_lock(NameCheck *naming, const Named *named, const Material *material,
                        const char *attribute)
{
    Arena *arena = naming->scratch;
    const char *name = material->properties.items[material_find(material, attribute).property];
    const char *working = working_attribute(arena, material, attribute);
    if (!working)
        naming_warn(naming, named, "locked-property", material->name,
                    "the material %s is locked, and \"%s\" is not marked as animated there",
                    material->name, name)
            ->hint = "in Unity, unlock it, right-click the property, choose Animated, and lock it";
    else if (naming_find_property(naming, text_bytes(named->property->binding.path),
                                  text_format(arena, MATERIAL_PREFIX "%s", working)) == NONE)
        naming_warn(naming, named, "renamed-property", material->name,
                    "the material %s is locked, and renames \"%s\"", material->name, name)
            ->hint = text_format(naming->plan->arena, "animate \"%s\" to reach it",
                                 material_animated_name(arena, material, name));
}

/* Marking a property on just one of a renderer's materials is how people aim at one slot. So where
 * it works in some slots, the others are taken to be left out on purpose. */
static void check_locks(NameCheck *naming, Arena *arena, const Named *named, WornList having)
{
    const char *attribute = named->property->binding.attribute + strlen(MATERIAL_PREFIX);
    Map live_slots = {.arena = arena};
    WornList blocked = {0};
    for (size_t i = 0; i < having.count; i++) {
        const char *working = working_attribute(arena, having.items[i].material, attribute);
        if (working && text_equal(working, attribute))
            map_claim_bytes(&live_slots, BYTES_OF(having.items[i].slot), i);
        else
            APPEND(arena, &blocked, having.items[i]);
    }
    for (size_t i = 0; i < blocked.count; i++)
        if (!live_slots.count ||
            map_get_bytes(&live_slots, BYTES_OF(blocked.items[i].slot)) != NONE)
            report_lock(naming, named, blocked.items[i].material, attribute);
}

static void report_missing(NameCheck *naming, const Named *named, WornList worn,
                           const char *attribute)
{
    const char *name = text_slice(naming->scratch, attribute, strcspn(attribute, "."));
    Diagnostic *problem = naming_warn(
        naming, named, "unknown-material-property",
        text_format(naming->scratch, "%s\n%s", named->property->binding.path, name),
        "there is no material property \"%s\" on %s", name, named->property->binding.path);
    problem->hint = "record the clip again with the materials that the object has";
    for (size_t i = 0; i < worn.count; i++)
        problem->hint = diagnostics_suggest(&naming->plan->diagnostics, name,
                                            worn.items[i].material->properties, problem->hint);
}

void naming_check_material(NameCheck *naming, const Named *named)
{
    if (!named->object &&
        !swapped_materials_at(&naming->swapped, named->property->binding.path).count)
        return;
    const char *attribute = named->property->binding.attribute + strlen(MATERIAL_PREFIX);
    Arena *arena = arena_child(naming->scratch);
    WornList worn = all_worn(naming, arena, named), having = {0};
    const Material *of_other_kind = NULL;
    bool is_unsure = false;
    for (size_t i = 0; i < worn.count; i++) {
        AvatarVerdict verdict = material_verdict(worn.items[i].material, attribute);
        is_unsure |= verdict == VERDICT_UNCHECKED;
        if (verdict == VERDICT_EXISTS)
            APPEND(arena, &having, worn.items[i]);
        else if (verdict == VERDICT_WRONG_KIND)
            of_other_kind = worn.items[i].material;
    }
    if (having.count)
        check_locks(naming, arena, named, having);
    else if (of_other_kind)
        report_kind(naming, named, of_other_kind, attribute);
    else if (named->clip && named->verdict == VERDICT_NO_PROPERTY && !is_unsure)
        report_missing(naming, named, worn, attribute);
    arena_destroy(arena);
}
