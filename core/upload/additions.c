#include "upload/additions.h"

static void gather_toggles(Arena *arena, Additions *added)
{
    AddedToggles theirs = upload_added_toggles(arena, added->uploaded);
    MenuOutline outline = menu_outline(arena, added->uploaded->setup.menu);
    const Strings *menus = menu_outline_paths(arena, outline, false);
    for (size_t i = 0, next = 0; i < outline.count; i++) {
        const Control *control = outline.items[i].control;
        if (next < theirs.count && theirs.items[next].control == control)
            APPEND(arena, &added->toggles, theirs.items[next++]);
        else if (!control->from.owner && control_has_position(control))
            APPEND(arena, &added->toggles,
                   (AddedToggle){control, menus[i], control_main_parameter(control)});
    }
    for (size_t i = added->toggles.count; i-- > 0;) {
        const AddedToggle *toggle = &added->toggles.items[i];
        map_claim_bytes(&added->toggle_of_control,
                        (Bytes){(const char *)&toggle->control, sizeof(void *)}, i);
        for (size_t j = 0; j < toggle->effects.count; j++)
            added->toggle_of_effect[toggle->effects.items[j]] = i;
    }
}

const Additions *additions_gather(Arena *arena, const Upload *uploaded)
{
    const Controller *fx = uploaded->setup.fx;
    Additions *added = NEW(arena, Additions);
    *added = (Additions){uploaded,
                         .toggle_of_control.arena = arena,
                         .toggle_of_effect = no_indices(arena, uploaded->effects.count),
                         .has_effects = NEW_ARRAY(arena, bool, fx->layers.count),
                         .effects_on = NEW_ARRAY(arena, Indices, fx->properties.count),
                         .is_touched = NEW_ARRAY(arena, bool, fx->properties.count)};
    gather_toggles(arena, added);
    for (size_t i = 0; i < uploaded->effects.count; i++) {
        const AddedEffect *effect = &uploaded->effects.items[i];
        APPEND(arena, &added->effects_on[effect->property], i);
        added->is_touched[effect->property] = added->has_effects[effect->layer] = true;
    }
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
        for (size_t j = 0; provenance_is_added(layer->from) && j < layer->properties.count; j++)
            added->is_touched[layer->properties.items[j]] = true;
    }
    return added;
}

const AddedToggle *additions_toggle_of(const Additions *added, const Control *control)
{
    size_t index =
        map_get_bytes(&added->toggle_of_control, (Bytes){(const char *)&control, sizeof(void *)});
    return index == NONE ? NULL : &added->toggles.items[index];
}

size_t additions_touched(const Additions *added, Binding binding)
{
    size_t property = bindings_find(&added->uploaded->setup.fx->properties, binding);
    return property != NONE && added->is_touched[property] ? property : NONE;
}

Indices additions_effect_properties(Arena *arena, const Upload *uploaded, const AddedToggle *toggle)
{
    Indices properties = {0};
    Map seen = {.arena = arena};
    for (size_t i = 0; i < toggle->effects.count; i++) {
        const AddedEffect *effect = &uploaded->effects.items[toggle->effects.items[i]];
        if (!binding_is_on_animator(uploaded->setup.fx->properties.items[effect->property]) &&
            map_claim_bytes(&seen, BYTES_OF(effect->property), i) == i)
            APPEND(arena, &properties, effect->property);
    }
    return properties;
}

typedef struct {
    Arena *arena;
    const Controller *fx;
    bool *is_listed;
    Indices all;
} PropertySet;

static void take(PropertySet *set, const size_t *properties, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        size_t property = properties[i];
        if (!set->is_listed[property] &&
            !binding_is_on_animator(set->fx->properties.items[property]))
            APPEND(set->arena, &set->all, property);
        set->is_listed[property] = true;
    }
}

/* A direct tree holds unrelated toggles, so only the children that read the parameter count. */
static void take_from_layer(PropertySet *set, const Layer *layer, size_t parameter)
{
    const Motion *tree = layer_direct_tree(layer);
    if (!tree)
        take(set, layer->properties.items, layer->properties.count);
    for (size_t i = 0; tree && i < tree->children.count; i++) {
        ChildContents child = controller_child_contents(set->arena, &tree->children.items[i]);
        if (indices_contain(child.reads, parameter))
            take(set, child.properties.items, child.properties.count);
    }
}

Indices additions_properties_of(Arena *arena, const Additions *added, const AddedToggle *toggle)
{
    const Controller *fx = added->uploaded->setup.fx;
    PropertySet set = {arena, fx, NEW_ARRAY(arena, bool, fx->properties.count)};
    Indices of_effects = additions_effect_properties(arena, added->uploaded, toggle);
    take(&set, of_effects.items, of_effects.count);
    size_t parameter = map_get(&fx->parameter_of_name, toggle->parameter);
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
        if (!added->has_effects[i] && !provenance_is_ours(layer->from) &&
            indices_contain(layer->reads, parameter))
            take_from_layer(&set, layer, parameter);
    }
    return set.all;
}

bool additions_match(Arena *arena, const Additions *added, const AddedToggle *toggle,
                     const char *text)
{
    const Upload *uploaded = added->uploaded;
    const char *owner = toggle->control->from.owner;
    bool matches = text_contains_folded(toggle->control->name, text) ||
                   text_contains_folded(toggle->parameter, text) ||
                   text_contains_folded(text_join(arena, toggle->menu, "/"), text) ||
                   (owner && text_contains_folded(owner, text));
    for (size_t i = 0; !matches && i < toggle->effects.count; i++) {
        size_t property = uploaded->effects.items[toggle->effects.items[i]].property;
        matches = text_contains_folded(
            binding_label(arena, uploaded->setup.fx->properties.items[property]), text);
    }
    return matches;
}
