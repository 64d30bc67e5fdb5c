/* Audits the FX layers as wholes: those that do nothing, never show, or are always overwritten. */
#include "audit/stages.h"

/* The first layer holds the mask of all FX, and dance worlds switch off the next two. */
enum { LAYERS_KEPT_EMPTY = 3 };

/* A controller that cannot be read may have a Layer Control for any layer. */
static void find_varying_weights(Auditor *auditor)
{
    auditor->weight_may_vary = setup_weighed_layers(auditor->arena, auditor->setup);
    for (size_t i = 0; i < auditor->setup->others.count; i++)
        for (size_t layer = 1; layer < auditor->fx->layers.count; layer++)
            auditor->weight_may_vary[layer] |= !auditor->setup->others.items[i].controller;
}

bool audit_layer_may_show(const Auditor *auditor, size_t layer)
{
    return auditor->fx->layers.items[layer].weight > 0 || auditor->weight_may_vary[layer];
}

static bool is_empty(const Layer *layer)
{
    for (size_t i = 0; i < layer->states.count; i++)
        if (layer->states.items[i].actions.count)
            return false;
    return !layer->properties.count && !layer->unknown && !layer->lost_object;
}

static void check_idle_layers(Auditor *auditor)
{
    const Controller *fx = auditor->fx;
    bool *lends_states = NEW_ARRAY(auditor->arena, bool, fx->layers.count);
    for (size_t i = 0; i < fx->layers.count; i++)
        if (fx->layers.items[i].synced_to != NONE)
            lends_states[fx->layers.items[i].synced_to] = true;

    Indices empty = {0}, weightless = {0};
    for (size_t i = 0; i < fx->layers.count; i++) {
        if (lends_states[i])
            continue;
        if (i >= LAYERS_KEPT_EMPTY && is_empty(&fx->layers.items[i]))
            APPEND(auditor->arena, &empty, i);
        if (!audit_layer_may_show(auditor, i) && audit_layer_has_targets(auditor, i))
            APPEND(auditor->arena, &weightless, i);
    }
    if (empty.count)
        REPORT_NOTE(auditor->diagnostics, "empty-layers", audit_layer_span(auditor, empty.items[0]),
                    "nothing is animated or driven by %s", audit_layer_names(auditor, empty))
            ->hint = "even an empty layer costs time in each frame; delete it, and renumber any "
                     "layer control that names a later one";
    if (weightless.count)
        REPORT_WARNING(
            auditor->diagnostics, "weightless-layer",
            audit_layer_span(auditor, weightless.items[0]),
            "the clips of %s never show: the weight is 0, and no layer control raises it",
            audit_layer_names(auditor, weightless))
            ->hint = "set the weight to 1 under the layer's cog, or delete the layer";
}

static void check_write_defaults(Auditor *auditor)
{
    size_t states[2] = {0};
    Indices layers[2] = {0};
    for (size_t i = 0; i < auditor->fx->layers.count; i++) {
        DefaultsVotes votes = layer_defaults_votes(&auditor->fx->layers.items[i]);
        for (int is_on = 0; is_on < 2; is_on++) {
            size_t count = is_on ? votes.on : votes.off;
            states[is_on] += count;
            if (count)
                APPEND(auditor->arena, &layers[is_on], i);
        }
    }
    DefaultsVotes uploaded = controller_defaults_votes(auditor->uploaded->setup.fx);
    if (!states[false] || !states[true] || !uploaded.off || !uploaded.on) /* VRCFury may mend it */
        return;
    bool rarer = states[true] < states[false];
    REPORT_WARNING(auditor->diagnostics, "mixed-write-defaults",
                   audit_layer_span(auditor, layers[rarer].items[0]),
                   "Write Defaults is %s in %zu state%s, but %s in %zu, of %s",
                   rarer ? "off" : "on", states[!rarer], plural(states[!rarer]),
                   rarer ? "on" : "off", states[rarer], audit_layer_names(auditor, layers[rarer]))
        ->hint = "while a state with it off plays, toggles and faces that rely on it may stick; "
                 "give all states the same setting";
}

/* `winner` has, for each property, the last layer that always writes it. */
static void check_overwritten(Auditor *auditor, size_t index, const size_t *winner)
{
    Arena *arena = auditor->arena;
    const Layer *layer = &auditor->fx->layers.items[index];
    Strings lost = {0}, winners = {0};
    bool keeps_some = layer->unknown || layer->lost_object;
    for (size_t i = 0; i < layer->properties.count; i++) {
        size_t property = layer->properties.items[i];
        if (auditor->moves_nothing[property])
            continue;
        if (winner[property] == NONE || winner[property] <= index) {
            keeps_some = true;
            continue;
        }
        Binding binding = auditor->fx->properties.items[property];
        APPEND(arena, &lost,
               text_format(arena, "%s%s%s", binding.path, *binding.path ? ": " : "",
                           binding.attribute));
        APPEND(arena, &winners, auditor->fx->layers.items[winner[property]].name);
    }
    if (!lost.count)
        return;
    const char *what = keeps_some ? audit_names(auditor, lost) : "all that it animates";
    report(auditor->diagnostics, keeps_some ? SEVERITY_NOTE : SEVERITY_WARNING, "overwritten-layer",
           audit_layer_span(auditor, index),
           "layer \"%s\" is always overwritten%s by %s, further down, in %s", layer->name,
           keeps_some ? " in part" : "", audit_names(auditor, winners), what)
        ->hint = "move it below that layer, or give that one a resting state without these curves";
}

static void check_order(Auditor *auditor)
{
    const Controller *fx = auditor->fx;
    const Indices *sure = setup_sure_writes(auditor->arena, auditor->setup);
    size_t *winner = no_indices(auditor->arena, fx->properties.count);
    for (size_t i = 0; i < fx->layers.count; i++)
        for (size_t j = 0; j < sure[i].count && !auditor->weight_may_vary[i]; j++)
            winner[sure[i].items[j]] = i;
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
        bool holds_defaults = layer->states.count == 1 && !layer->reads.count;
        if (!holds_defaults && audit_layer_may_show(auditor, i))
            check_overwritten(auditor, i, winner);
    }
}

void audit_layers(Auditor *auditor)
{
    find_varying_weights(auditor);
    check_idle_layers(auditor);
    check_write_defaults(auditor);
    check_order(auditor);
}
