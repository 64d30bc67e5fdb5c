/* With a prefab or a scene, counts the avatar as it will be uploaded, and holds the plan against
 * the layers that it has. */
#include "avatar/descriptor.h"
#include "merge/layer_checks.h"
#include "plan/stages.h"

static Replacement check_layers(Plan *plan, Arena *scratch, const UnityController *fx)
{
    Replacement replacement = replacement_find(scratch, plan, fx);
    replacement_report(plan, fx, &replacement);
    bool *is_dropped = own_layers_find_earlier(scratch, plan, fx);
    OwnLayers own = {fx, is_dropped, own_layers_position(plan, fx), replacement.layers};
    for (size_t i = fx->layers.count; i-- > 0;) {
        if (is_dropped[i] && !replacement.layers[i].is_whole && !plan->placing)
            own.position = i;
        is_dropped[i] |= replacement.layers[i].is_whole;
        plan->whole.layers += !is_dropped[i];
    }
    own_layers_check(plan, own);
    return replacement;
}

static void count_bits(Plan *plan, const ExpressionParameters *theirs,
                       const Replacement *replacement)
{
    size_t their_bits = 0, shared_bits = 0;
    for (size_t i = 0; i < theirs->all.count; i++) {
        const ExpressionParameter *parameter = &theirs->all.items[i];
        size_t ours = map_get(&plan->parameter_of_name, parameter->name);
        if (ours != NONE && plan->parameters.items[ours].toggles.count &&
            replacement_takes(replacement, plan, parameter->name))
            continue; /* the file says how it is synced */
        their_bits += parameter_bits(&(Parameter){.type = (ParameterType)parameter->type,
                                                  .synced = *parameter->name && parameter->synced});
        shared_bits += ours == NONE ? 0 : parameter_bits(&plan->parameters.items[ours]);
    }
    size_t added = plan->synced_bits - LESSER(shared_bits, plan->synced_bits);
    plan->whole.synced_bits = their_bits + added;
    if (plan->whole.synced_bits > SYNCED_BIT_BUDGET && plan->synced_bits <= SYNCED_BIT_BUDGET)
        REPORT_WARNING(&plan->diagnostics, "sync-budget",
                       key_span(plan->files.items[0].origin, "toggles"),
                       "%zu synced bits are more than VRChat's %d: the avatar has %zu, and the "
                       "toggles add %zu",
                       plan->whole.synced_bits, SYNCED_BIT_BUDGET, their_bits, added)
            ->hint = "set \"synced\": false on what others need not see; yots-tui audit lists the "
                     "avatar's parameters that nothing reads";
}

void stage_check_whole_avatar(Plan *plan)
{
    const Descriptor *descriptor = plan->avatar ? plan->avatar->descriptor : NULL;
    if (plan_is_unreadable(plan))
        return;
    replacement_check_avatar(plan);
    if (!descriptor)
        return;
    Arena *scratch = arena_child(plan->arena);
    plan->whole.is_known = true;
    plan->whole.layers = plan->layer_count;
    Replacement replacement =
        descriptor->fx ? check_layers(plan, scratch, descriptor->fx) : (Replacement){0};
    count_bits(plan, &descriptor->parameters, &replacement);

    Strings uncounted = {0};
    for (size_t i = 0; i < descriptor->uncounted.count; i++)
        APPEND(scratch, &uncounted, descriptor->uncounted.items[i]);
    if (descriptor->fx_asset.failure)
        APPEND(scratch, &uncounted, "the FX controller, which cannot be read");
    if (descriptor->parameters_asset.failure)
        APPEND(scratch, &uncounted, "the parameter list, which cannot be read");
    if (uncounted.count)
        REPORT_NOTE(&plan->diagnostics, "not-counted",
                    key_span(plan->files.items[0].origin, "avatar"),
                    "the avatar's layers and synced bits are counted without %s",
                    text_enumerate(scratch, uncounted, uncounted.count))
            ->hint = "the SDK's build panel shows the final counts";
    arena_destroy(scratch);
}
