#include "build/verify.h"

#include "plan/scene.h"

/* What a replaced layer does is not known unless all of it can be read. */
static Failure why_replaced_is_unread(Arena *arena, const Plan *plan, const Setup *original)
{
    const ReplacedLayer *replaced = replacement_find(arena, plan, original).layers;
    for (size_t i = 0; i < original->fx->layers.count; i++) {
        const Layer *layer = &original->fx->layers.items[i];
        Failure damage = replaced[i].is_whole ? layer_damage(arena, original->fx, layer) : NULL;
        if (damage)
            return failure_of(arena, damage, "the layer \"%s\" cannot be compared", layer->name);
    }
    return NULL;
}

Failure verify_forecast(Arena *arena, const Forecast *forecast, Proof *proof)
{
    Plan *plan = forecast->plan;
    if (!plan->avatar)
        return fail(arena, "set \"avatar\" to its .prefab or .unity, or give --avatar",
                    "verify needs the avatar");
    const Setup *setup = &forecast->originals.setup;
    Original *original = NEW(arena, Original);
    Failure failure = forecast->originals.failure;
    if (failure || (failure = original_open(arena, plan->avatar, setup, original)) ||
        (failure = why_replaced_is_unread(arena, plan, setup)))
        return failure;
    Failure unread = original->unread_menu ? original->unread_menu
                                           : original->descriptor->parameters_asset.failure;
    if (unread && (original->is_menu_damaged || !original->unread_menu))
        return failure_of(arena, unread,
                          "without the whole menu and parameter list, nothing can be compared");
    if (forecast->originals.is_partial)
        REPORT_NOTE(&plan->diagnostics, "partial-proof", (Span){0},
                    "the original menu and parameter list are not on record, so those of the last "
                    "build stand in for them")
            ->hint = "to compare those too, give an avatar that still uses them with --avatar";
    return proof_run(arena, original, forecast->merged, proof);
}
