#include "animator/kept_layers.h"

#include "avatar/descriptor.h"
#include "plan/checks/own_layers.h"

static bool reads_a_toggle(const Plan *plan, const UnityController *fx, const UnityLayer *layer)
{
    for (size_t i = 0; i < layer->reads.count; i++) {
        size_t ours =
            map_get(&plan->parameter_of_name, fx->parameters.items[layer->reads.items[i]].name);
        if (ours != NONE && plan->parameters.items[ours].toggles.count &&
            !plan->parameters.items[ours].built_in)
            return true;
    }
    return false;
}

/* The suffixes of the earlier builds of this plan that the avatar already uses. */
static Strings earlier_builds(Arena *arena, const Plan *plan, const UnityController *fx)
{
    Strings suffixes = {0};
    for (size_t i = 0; i < fx->layers.count; i++) {
        const char *suffix = own_layers_build_suffix(fx->layers.items[i].name);
        if (suffix && reads_a_toggle(plan, fx, &fx->layers.items[i]))
            APPEND(arena, &suffixes, suffix);
    }
    return suffixes;
}

KeptLayers animator_kept_layers(Arena *arena, const Plan *plan)
{
    KeptLayers kept = {0};
    const UnityController *fx = plan->whole.is_known ? plan->avatar->descriptor->fx : NULL;
    if (!fx)
        return kept;
    const ReplacedLayer *replaced = replacement_find(arena, plan, fx).layers;
    Strings earlier = earlier_builds(arena, plan, fx);
    const char *before = plan->placing ? plan->placing->before_layer.text : NULL;
    bool is_later = before && text_equal(before, ALL_LAYERS);
    for (size_t i = 0; i < fx->layers.count; i++) {
        const UnityLayer *layer = &fx->layers.items[i];
        const char *suffix = own_layers_build_suffix(layer->name);
        bool is_ours = suffix && !replaced[i].is_whole && strings_contain(earlier, suffix);
        is_later |= before ? text_equal(before, layer->name) : is_ours;
        if (!is_ours && !replaced[i].is_whole)
            APPEND(arena, &kept, (KeptLayer){layer, &replaced[i], is_later});
    }
    return kept;
}
