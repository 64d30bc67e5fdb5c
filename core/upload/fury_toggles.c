/* VRCFury's Toggle. */
#include "unity/built_in.h"
#include "upload/fury.h"

#include <math.h>

#define SHARED_LAYER "VRCFury Toggles"

static const char *list_parameter(Fury *fury, const Addon *addon, bool is_slider)
{
    const Json *fields = addon->fields;
    const char *global = unity_text(fields, "globalParam");
    bool is_on = unity_flag(fields, "defaultOn"), is_new;
    ExpressionParameter wanted = {unity_flag(fields, "useGlobalParam") && *global
                                      ? global
                                      : fury_private_name(fury, unity_text(fields, "name")),
                                  is_slider ? PARAMETER_FLOAT : PARAMETER_BOOL,
                                  !is_slider ? is_on
                                  : is_on || unity_number(fields, "version") > 1
                                      ? unity_number(fields, "defaultSliderValue")
                                      : 0,
                                  unity_flag(fields, "saved"), true};
    if (parameter_is_built_in(wanted.name))
        return wanted.name;
    const ExpressionParameter *listed = uploading_list(fury->uploading, addon, wanted, &is_new);
    uploading_warn_of_types(fury->uploading, addon, listed, wanted.type);
    return listed->name;
}

static void join_exclusive_groups(Fury *fury, const Addon *addon, const char *parameter)
{
    Arena *arena = fury->uploading->arena;
    Upload *result = fury->uploading->result;
    Strings tags = text_split(arena, unity_text(addon->fields, "exclusiveTag"), ',');
    for (size_t i = 0; unity_flag(addon->fields, "enableExclusiveTag") && i < tags.count; i++) {
        const char *tag = text_trim(arena, tags.items[i]);
        if (!*tag)
            continue;
        size_t group = map_claim(&fury->group_of_tag, tag, result->exclusive.count);
        if (group == result->exclusive.count)
            APPEND(arena, &result->exclusive, (Strings){0});
        APPEND(arena, &result->exclusive.items[group], parameter);
        if (unity_flag(addon->fields, "exclusiveOffState"))
            APPEND(arena, &result->off_states, parameter);
    }
}

static bool needs_states(const Addon *addon, CurveList curves)
{
    static const char *const timed[] = {"hasTransition", "separateLocal", "securityEnabled",
                                        "hasExitTime", "enableDriveGlobalParam"};
    bool needs = false;
    for (size_t i = 0; i < COUNT_OF(timed); i++)
        needs |= unity_flag(addon->fields, timed[i]);
    for (size_t i = 0; i < curves.count; i++)
        needs |= binding_part(curves.items[i].binding) == PART_ROTATION;
    return needs;
}

void fury_add_toggle_layer(Fury *fury, AddedEffect effect, const char *parameter, CurveList curves)
{
    Uploading *uploading = fury->uploading;
    const Addon *addon = effect.addon;
    Pile *fx = uploading->fx;

    const ExpressionParameter *listed =
        parameter_list_find(&uploading->result->setup.parameters, parameter);
    size_t input = pile_float(fx, parameter, listed ? listed->default_value : 0);
    if (!curves.count)
        return;
    const Motion *tree = pile_switch(fx, effect.name, input, pile_clip(fx, "Off", (CurveList){0}),
                                     pile_clip(fx, effect.name, curves));
    effect.layer = pile_add_layer(fx, effect.name, tree, holder_of(uploading, addon)->path);
    uploading_note_motion(uploading, effect, tree);
    if (!needs_states(addon, curves))
        APPEND(uploading->arena, &fury->foldable, (ToggleLayer){effect.layer, tree});
}

void fury_add_toggle(Fury *fury, const Addon *addon)
{
    Uploading *uploading = fury->uploading;
    const char *owner = holder_of(uploading, addon)->path;
    bool is_slider = unity_flag(addon->fields, "slider");
    const char *parameter = list_parameter(fury, addon, is_slider);
    Strings path = fury_menu_path(uploading->arena, unity_text(addon->fields, "name"));
    const char *name = path.count ? path.items[--path.count] : "";
    if (*name || unity_flag(addon->fields, "enableIcon")) {
        ControlType type = is_slider                                 ? CONTROL_RADIAL
                           : unity_flag(addon->fields, "holdButton") ? CONTROL_BUTTON
                                                                     : CONTROL_TOGGLE;
        Page *page = pages_at(uploading, uploading->pages.items[0], path, owner);
        APPEND(uploading->arena, &page->controls,
               pages_control(uploading->arena, type, name, parameter, owner));
    }
    join_exclusive_groups(fury, addon, parameter);
    fury_add_toggle_layer(
        fury, (AddedEffect){addon, *name ? name : parameter, .at = is_slider ? NAN : 1}, parameter,
        fury_read_state(uploading, addon, json_member(addon->fields, "state"), true));
}

/* For each layer, whether a later one animates any of its properties. */
static bool *find_covered(const Uploading *uploading)
{
    const Upload *result = uploading->result;
    const Controller *fx = uploading->fx->controller;
    const size_t *places = pile_places(uploading->fx);
    size_t *highest = NEW_ARRAY(uploading->arena, size_t, fx->properties.count);
    bool *is_covered = NEW_ARRAY(uploading->arena, bool, fx->layers.count);
    for (size_t i = 0; i < result->effects.count; i++) {
        const AddedEffect *effect = &result->effects.items[i];
        if (places[effect->layer] != NONE)
            highest[effect->property] = GREATER(highest[effect->property], places[effect->layer]);
    }
    for (size_t i = 0; i < result->effects.count; i++) {
        const AddedEffect *effect = &result->effects.items[i];
        is_covered[effect->layer] |= highest[effect->property] > places[effect->layer];
    }
    return is_covered;
}

void fury_fold_toggles(Fury *fury)
{
    Uploading *uploading = fury->uploading;
    Pile *fx = uploading->fx;
    const bool *is_covered = find_covered(uploading);
    bool *is_folded = NEW_ARRAY(uploading->arena, bool, fx->controller->layers.count + 1);
    SharedTree shared = {0};
    for (size_t i = 0; i < fury->foldable.count; i++) {
        ToggleLayer toggle = fury->foldable.items[i];
        if (is_covered[toggle.layer])
            continue;
        if (!shared.tree)
            shared = pile_add_shared_tree(fx, SHARED_LAYER,
                                          fx->controller->layers.items[toggle.layer].from.owner);
        shared_tree_add(fx, shared, toggle.motion);
        is_folded[toggle.layer] = true;
    }
    pile_drop(fx, is_folded);
    for (size_t i = 0; i < uploading->result->effects.count; i++) {
        size_t *layer = &uploading->result->effects.items[i].layer;
        *layer = is_folded[*layer] ? shared.layer : *layer;
    }
}
