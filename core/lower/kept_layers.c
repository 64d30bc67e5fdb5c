#include "lower/kept_layers.h"

#include "avatar/descriptor.h"
#include "merge/layer_checks.h"

KeptLayers animator_kept_layers(Arena *arena, const Plan *plan)
{
    KeptLayers kept = {0};
    const UnityController *fx = plan->whole.is_known ? plan->avatar->descriptor->fx : NULL;
    if (!fx)
        return kept;
    const ReplacedLayer *replaced = replacement_find(arena, plan, fx).layers;
    const bool *is_earlier = own_layers_find_earlier(arena, plan, fx);
    const char *before = plan->placing ? plan->placing->before_layer.text : NULL;
    bool is_later = before && text_equal(before, ALL_LAYERS);
    for (size_t i = 0; i < fx->layers.count; i++) {
        const UnityLayer *layer = &fx->layers.items[i];
        bool is_ours = is_earlier[i] && !replaced[i].is_whole;
        is_later |= before ? text_equal(before, layer->name) : is_ours;
        if (!is_ours && !replaced[i].is_whole)
            APPEND(arena, &kept, (KeptLayer){layer, &replaced[i], is_later});
    }
    return kept;
}
