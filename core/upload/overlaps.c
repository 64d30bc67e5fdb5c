/* Says who wins where two add-ons set one property. */
#include "upload/uploading.h"

#include <math.h>

enum { MOST_NAMED = 3 };

/* Two effects that meet, and the labels of all the properties where their add-ons do. */
typedef struct {
    const AddedEffect *lower, *upper;
    Strings properties;
    size_t last_property;
} Overlap;

const char *added_effect_label(Arena *arena, const Upload *uploaded, const AddedEffect *effect)
{
    const char *addon = addon_label(arena, &uploaded->avatar->descriptor->addons, effect->addon);
    return effect->name ? text_format(arena, "\"%s\" (%s)", effect->name, addon) : addon;
}

static bool are_in_one_group(const Upload *uploaded, const char *a, const char *b)
{
    for (size_t i = 0; i < uploaded->exclusive.count; i++)
        if (strings_contain(uploaded->exclusive.items[i], a) &&
            strings_contain(uploaded->exclusive.items[i], b))
            return true;
    return false;
}

/* A control's parameter is the first that its effect reads. */
static bool exclude_each_other(const Upload *uploaded, const AddedEffect *a, const AddedEffect *b)
{
    if (isnan(a->at) || isnan(b->at) || !a->reads.count || !b->reads.count)
        return false;
    const AnimatorParameter *parameters = uploaded->setup.fx->parameters.items;
    return a->reads.items[0] == b->reads.items[0]
               ? a->at != b->at
               : are_in_one_group(uploaded, parameters[a->reads.items[0]].name,
                                  parameters[b->reads.items[0]].name);
}

static bool get_in_each_others_way(const Upload *uploaded, const AddedEffect *lower,
                                   const AddedEffect *upper)
{
    Binding binding = uploaded->setup.fx->properties.items[upper->property];
    return lower->addon != upper->addon && !binding_is_on_animator(binding) &&
           !text_starts_with(binding.attribute, DELETED_PREFIX) &&
           !verdict_is_fault(avatar_verdict(uploaded->avatar, binding)) &&
           !exclude_each_other(uploaded, lower, upper);
}

static const char *outcome_of(const Upload *uploaded, const Overlap *overlap)
{
    const AddedEffect *lower = overlap->lower, *upper = overlap->upper;
    bool is_switch = binding_is_switch(uploaded->setup.fx->properties.items[upper->property]);
    if (lower->layer != upper->layer || addon_kind_is_reaction(upper->addon->kind))
        return "the second wins while it is on";
    return upper->addon->tool == TOOL_INVENTORY && is_switch
               ? "the one that switches it off wins"
               : "their values add up while both are on";
}

void uploading_report_overlaps(Uploading *uploading)
{
    Arena *arena = uploading->arena;
    Upload *uploaded = uploading->result;
    const Bindings *properties = &uploaded->setup.fx->properties;
    size_t *below = no_indices(arena, properties->count);
    LIST(Overlap) all = {0};
    Map of_pair = {.arena = arena};
    for (size_t i = 0; i < uploaded->effects.count; i++) {
        const AddedEffect *upper = &uploaded->effects.items[i];
        size_t before = below[upper->property];
        below[upper->property] = i;
        const AddedEffect *lower = before == NONE ? NULL : &uploaded->effects.items[before];
        if (!lower || !get_in_each_others_way(uploaded, lower, upper))
            continue;
        const char *pair = text_format(arena, "%zu %zu", addon_index(uploading, lower->addon),
                                       addon_index(uploading, upper->addon));
        size_t index = map_claim(&of_pair, pair, all.count);
        if (index == all.count)
            APPEND(arena, &all, (Overlap){lower, upper, .last_property = NONE});
        if (all.items[index].last_property != upper->property)
            APPEND(arena, &all.items[index].properties,
                   binding_label(arena, properties->items[upper->property]));
        all.items[index].last_property = upper->property;
    }
    for (size_t i = 0; i < all.count; i++)
        REPORT_NOTE(&uploaded->findings, "tool-overlap", (Span){uploaded->avatar->source},
                    "%s and %s both set %s; %s",
                    added_effect_label(arena, uploaded, all.items[i].lower),
                    added_effect_label(arena, uploaded, all.items[i].upper),
                    text_enumerate(arena, all.items[i].properties, MOST_NAMED),
                    outcome_of(uploaded, &all.items[i]))
            ->hint = "if that is not meant, take the property out of one of them in Unity";
}
