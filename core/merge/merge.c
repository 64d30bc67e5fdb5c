#include "merge/components.h"
#include "merge/stages.h"
#include "plan/checks/parameter_count.h"
#include "unity/float_conditions.h"
#include "unity/graft.h"

static bool most_have_defaults_off(const Merged *merged)
{
    const Controller *own = merged->job.own.fx;
    DefaultsVotes all = {0};
    for (size_t i = 0; i < own->layers.count; i++) {
        DefaultsVotes votes = fate_drops(&merged->fates[i])
                                  ? (DefaultsVotes){0}
                                  : layer_defaults_votes(&own->layers.items[i]);
        all = (DefaultsVotes){all.on + votes.on, all.off + votes.off};
    }
    return all.off > all.on;
}

/* Decides which of the avatar's layers go, and how ours must then be made. */
static void settle_fates(Arena *arena, Merged *merged)
{
    const Setup *own = &merged->job.own;
    merged->fates = NEW_ARRAY(arena, LayerFate, own->fx->layers.count);
    const char *suffix = merge_find_earlier_layers(arena, merged);
    Replacement *replacement = NEW(arena, Replacement);
    *replacement = replacement_find(arena, merged->job.plan, own);
    for (size_t i = 0; i < own->fx->layers.count; i++) {
        LayerFate *fate = &merged->fates[i];
        fate->replaced = replacement->layers[i];
        if (!fate->replaced.is_whole && !fate->replaced.children.count)
            replacement_add_reads(fate->is_earlier ? &replacement->built : &replacement->shared,
                                  own->fx, own->fx->layers.items[i].reads);
    }
    merged->adaptation = (Adaptation){suffix, suffix, most_have_defaults_off(merged)};
    replacement_report(&merged->faults, merged->job.plan, own->fx, replacement);
    if (plan_replaces(merged->job.plan) && own->fx->file) {
        components_add_used_parameters(arena, &merged->job, &replacement->shared);
        merged->replacement = replacement;
    }
}

/* Mends all that names another layer by its index. */
static void follow_moves(Merged *merged, Layer *layer)
{
    const Controller *own = merged->job.own.fx;
    for (size_t i = 0; i < layer->states.count; i++)
        for (size_t j = 0; j < layer->states.items[i].actions.count; j++) {
            Behaviour *action = &layer->states.items[i].actions.items[j];
            if (action->does == DOES_LAYER_WEIGHT && action->target < own->layers.count &&
                merged->fates[action->target].heir != NONE)
                action->target = merged->fates[action->target].heir;
        }
    if (layer->synced_to == NONE)
        return;
    if (merged->fates[layer->synced_to].index == NONE)
        REPORT_ERROR(&merged->clashes, "merge-clash", provenance_span(layer->from),
                     "\"%s\" is synced to \"%s\", which this build would remove", layer->name,
                     own->layers.items[layer->synced_to].name)
            ->hint = "in Unity, give it states of its own, or delete it";
    layer->synced_to = merged->fates[layer->synced_to].index;
}

static void add_own_layer(Merged *merged, Graft *graft, size_t index)
{
    Layer own = graft->from->layers.items[index];
    Strings gone = merged->fates[index].replaced.children;
    if (gone.count)
        own = merge_prune_layer(graft->arena, &own, gone);
    follow_moves(merged, graft_layer(graft, &own));
}

static void convert_conditions(Merged *merged, const Graft *own)
{
    Controller *fx = own->to;
    double *least_true = NEW_ARRAY(own->arena, double, fx->parameters.count);
    bool is_any = false;
    for (size_t i = 0; i < own->from->parameters.count; i++)
        if (own->parameters[i] != NONE && merged->least_true[i] > 0) {
            least_true[own->parameters[i]] = merged->least_true[i];
            is_any = true;
        }
    for (size_t i = 0; i < fx->layers.count && is_any; i++)
        if (merged->own_layers[i] != NONE)
            layer_convert_conditions(own->arena, &fx->layers.items[i], least_true);
}

static const Controller *merge_fx(Arena *arena, Merged *merged)
{
    Controller *fx = controller_create(arena);
    Graft own = graft_begin(arena, fx, merged->job.own.fx, (Translation){0}),
          ours = graft_begin(arena, fx, merged->ours.fx, (Translation){0});
    LayerPlaces places = merge_order_layers(arena, merged);
    merge_fx_parameters(arena, merged, fx);
    merged->own_layers = no_indices(arena, places.count);
    for (size_t i = 0; i < places.count; i++) {
        if (places.items[i].ours != NONE)
            graft_layer(&ours, &ours.from->layers.items[places.items[i].ours]);
        else
            add_own_layer(merged, &own, merged->own_layers[i] = places.items[i].own);
    }
    /* The first layer's mask is that of all FX, so it stays first. */
    if (places.count && places.items[0].ours != NONE && own.from->layers.count)
        fx->layers.items[0].mask = own.from->layers.items[0].mask;
    if (places.count)
        fx->layers.items[0].weight = 1;
    convert_conditions(merged, &own);
    controller_sum_up(arena, fx);
    return fx;
}

static void check_parameter_limits(Merged *merged)
{
    const Plan *plan = merged->job.plan;
    const ParameterList *list = &merged->setup.parameters;
    size_t bits = parameter_list_bits(list), added = 0;
    for (size_t i = 0; i < list->all.count; i++)
        added += provenance_is_ours(list->all.items[i].from)
                     ? synced_bits_of(list->all.items[i].type, list->all.items[i].synced)
                     : 0;
    Span span = key_span(plan->files.items[0].origin, "toggles");
    if (bits > SYNCED_BIT_BUDGET && plan->synced_bits <= SYNCED_BIT_BUDGET)
        REPORT_WARNING(&merged->faults, "sync-budget", span,
                       "%zu synced bits are more than VRChat's %d: the avatar has %zu, and the "
                       "toggles add %zu",
                       bits, SYNCED_BIT_BUDGET, bits - added, added)
            ->hint = "set \"synced\": false on what others need not see; yots-tui audit lists the "
                     "avatar's parameters that nothing reads";
    if (merged->ours.parameters.all.count <= MOST_PARAMETERS)
        parameter_count_check(&merged->faults, span, list->all.count);
}

const Merged *merge(Arena *arena, MergeJob job)
{
    Merged *merged = NEW(arena, Merged);
    *merged = (Merged){job, .faults.arena = arena, .clashes.arena = arena, .moves.arena = arena};
    settle_fates(arena, merged);
    merged->ours = lower(arena, job.plan, merged->adaptation);
    merged->setup.others = job.own.others;
    merged->setup.fx = merge_fx(arena, merged);
    merge_expressions(arena, merged);
    merge_check_layers(arena, merged);
    check_parameter_limits(merged);
    return merged;
}
