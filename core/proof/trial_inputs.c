/* Works out what can change a trial from outside, and the values worth trying. A layer that both
 * controllers have is not played for what it sets: that counts as free, which asks for more. */
#include "proof/trial.h"

#include <math.h>

/* Closer marks than this are a step, and what lies between them is not tried. */
#define NARROWEST_RAMP 1e-3

static bool is_driven_freely(const Side *side, size_t parameter)
{
    StatesAt drivers = slicer_drivers(side->slicer, parameter);
    for (size_t i = 0; i < drivers.count; i++) {
        StateAt at = drivers.items[i];
        Behaviours actions =
            side->controller->layers.items[at.layer].states.items[at.state].actions;
        for (size_t j = 0; j < actions.count; j++)
            if (actions.items[j].target == parameter && actions.items[j].does > DOES_SET &&
                actions.items[j].does <= DOES_COPY)
                return true;
    }
    return slicer_is_animated(side->slicer, parameter);
}

/* Returns whether a condition reads it. */
static bool add_marks(const Trial *trial, const TrialInput *input, size_t side, double step,
                      Values *values)
{
    const Slice *slice = &trial->slices[side];
    bool is_tested = false;
    for (size_t i = 0; i < slice->marks.count; i++) {
        Mark mark = slice->marks.items[i];
        if (mark.parameter != input->at[side] || !isfinite(mark.value))
            continue;
        is_tested |= mark.is_condition;
        for (int offset = -mark.is_condition; offset <= mark.is_condition; offset++)
            APPEND(trial->arena, values,
                   (step == 1 ? floor(mark.value) : (float)mark.value) + offset * step);
    }
    return is_tested;
}

static void keep_within(Values *values, double lowest, double highest)
{
    for (size_t i = 0; i < values->count; i++)
        values->items[i] = fmax(lowest, fmin(highest, values->items[i])) + 0.0;
    values_sort(values);
}

static void choose_floats(const Trial *trial, TrialInput *input, Usage usage, bool is_ours)
{
    Values *values = &input->values;
    APPEND(trial->arena, values, 0);
    APPEND(trial->arena, values, 1);
    if (usage.has_puppet)
        APPEND(trial->arena, values, -1);
    add_marks(trial, input, SIDE_OWN, 2 * NARROWEST_RAMP, values);
    values_sort(values);
    for (size_t i = values->count - 1; i > 0; i--)
        for (int quarter = 1;
             quarter < 4 && values->items[i] - values->items[i - 1] > 4 * NARROWEST_RAMP; quarter++)
            APPEND(trial->arena, values,
                   values->items[i - 1] + (values->items[i] - values->items[i - 1]) * quarter / 4);
    size_t own_count = values->count;
    add_marks(trial, input, SIDE_BUILT, 2 * NARROWEST_RAMP, values);
    for (size_t i = own_count; i < values->count; i++) /* but not inside one of their steps */
        for (size_t j = 0; j < own_count; j++)
            if (fabs(values->items[i] - values->items[j]) < NARROWEST_RAMP)
                values->items[i] = values->items[j];
    APPEND(trial->arena, values, input->start);
    bool is_radial = (usage.has_radial || is_ours) && !usage.has_puppet;
    double reach = usage.listed ? 1 : INFINITY;
    keep_within(values, is_radial ? 0 : -reach, reach);
    input->is_slider = true;
}

static void choose_ints(const Trial *trial, TrialInput *input, Usage usage, const Parameter *ours)
{
    const Prover *prover = trial->prover;
    input->values = original_int_values(trial->arena, prover->original, input->name);
    for (size_t i = 0; ours && ours->is_group && i < ours->toggles.count; i++)
        APPEND(trial->arena, &input->values,
               prover->plan->toggles.items[ours->toggles.items[i]].member_value);
    size_t own = input->at[SIDE_OWN];
    if (!usage_is_in_menu(usage) || usage.sensor ||
        (own != NONE && is_driven_freely(&prover->sides[SIDE_OWN], own)))
        for (size_t side = 0; side < SIDE_COUNT; side++)
            add_marks(trial, input, side, 1, &input->values);
    keep_within(&input->values, 0, 255);
}

/* A Float that nothing sets, and no condition reads, is a constant. */
static bool is_constant(const Trial *trial, const TrialInput *input)
{
    Values ignored = {0};
    for (size_t side = 0; side < SIDE_COUNT; side++) {
        const Slicer *slicer = trial->prover->sides[side].slicer;
        size_t parameter = input->at[side];
        if (parameter != NONE &&
            (slicer_drivers(slicer, parameter).count || slicer_is_animated(slicer, parameter) ||
             add_marks(trial, input, side, 1, &ignored)))
            return false;
    }
    return true;
}

static void add_parameter(Trial *trial, AnimatorParameter declared)
{
    const Prover *prover = trial->prover;
    Usage usage = original_usage(prover->original, declared.name);
    size_t planned = plan_own_parameter(prover->plan, declared.name);
    const Parameter *ours =
        planned == NONE || usage.sensor ? NULL : &prover->plan->parameters.items[planned];
    TrialInput input = {INPUT_PARAMETER, declared.name,
                        .start =
                            usage.listed ? usage.listed->default_value : declared.default_value,
                        .is_button = usage_is_button(usage), .is_watched = usage.listed};
    for (size_t side = 0; side < SIDE_COUNT; side++) {
        size_t parameter =
            map_get(&prover->sides[side].controller->parameter_of_name, declared.name);
        input.at[side] =
            parameter != NONE && trial->slices[side].has_parameter[parameter] ? parameter : NONE;
    }
    ParameterType type = usage.listed                     ? usage.listed->type
                         : ours                           ? ours->type
                         : declared.type == ANIMATOR_INT  ? PARAMETER_INT
                         : declared.type >= ANIMATOR_BOOL ? PARAMETER_BOOL
                                                          : PARAMETER_FLOAT;
    if (type == PARAMETER_FLOAT && !usage.listed && !usage.sensor && !ours &&
        is_constant(trial, &input))
        return;
    if (type == PARAMETER_FLOAT) {
        choose_floats(trial, &input, usage, ours != NULL);
    } else if (type == PARAMETER_INT) {
        choose_ints(trial, &input, usage, ours);
    } else {
        input.start = input.start != 0;
        APPEND(trial->arena, &input.values, 0);
        APPEND(trial->arena, &input.values, 1);
    }
    APPEND(trial->arena, &trial->inputs, input);
}

static void add_parameters(Trial *trial)
{
    Map seen = {.arena = trial->arena};
    for (size_t side = 0; side < SIDE_COUNT;
         side++) { /* those that the slices animate themselves */
        const Slice *slice = &trial->slices[side];
        for (size_t i = trial->compared.count; i < slice->properties.count; i++)
            map_add(&seen,
                    slice->controller->properties.items[slice->properties.items[i]].attribute);
    }
    for (size_t side = 0; side < SIDE_COUNT; side++) {
        const Slice *slice = &trial->slices[side];
        for (size_t i = 0; i < slice->parameters.count; i++) {
            AnimatorParameter declared =
                slice->controller->parameters.items[slice->parameters.items[i]];
            if (!text_starts_with(declared.name, MEMORY_PREFIX) && map_add(&seen, declared.name))
                add_parameter(trial, declared);
        }
    }
}

static size_t place_in(const Slice *slice, size_t layer)
{
    for (size_t i = 0; i < slice->layers.count; i++)
        if (slice->layers.items[i].index == layer)
            return i;
    return NONE;
}

/* A control that has lost its layer in the build leaves that side's weight as it is. The replaced
 * layers are all controlled alike, or the merge would have refused. */
static void add_weights(Trial *trial)
{
    const Side *own = &trial->prover->sides[SIDE_OWN], *built = &trial->prover->sides[SIDE_BUILT];
    bool has_changed = false;
    for (size_t i = 0; i < trial->slices[SIDE_OWN].layers.count; i++) {
        size_t layer = trial->slices[SIDE_OWN].layers.items[i].index, twin = own->twins[layer];
        Weights weights = slicer_weights(own->slicer, layer);
        if (!weights.count || !layer || (twin == NONE && has_changed))
            continue;
        has_changed |= twin == NONE;
        bool follows = twin != NONE && twin > 0 && slicer_weights(built->slicer, twin).count;
        TrialInput input = {twin == NONE ? INPUT_SHARED_WEIGHT : INPUT_WEIGHT,
                            text_format(trial->arena, "the weight of \"%s\"",
                                        own->controller->layers.items[layer].name),
                            {i, follows        ? place_in(&trial->slices[SIDE_BUILT], twin)
                                : twin == NONE ? 0
                                               : NONE},
                            .start = own->controller->layers.items[layer].weight};
        APPEND(trial->arena, &input.values, input.start);
        for (size_t j = 0; j < weights.count; j++)
            APPEND(trial->arena, &input.values, weights.items[j]);
        values_sort(&input.values);
        APPEND(trial->arena, &trial->inputs, input);
    }
}

static void add_write_defaults(Trial *trial)
{
    for (size_t side = 0; side < SIDE_COUNT; side++) {
        const Side *whole = &trial->prover->sides[side];
        size_t keeping[KEEPS_COUNT];
        memcpy(keeping, whole->keeping, sizeof keeping);
        for (size_t i = 0; i < trial->slices[side].layers.count; i++)
            keeping[whole->keeps[trial->slices[side].layers.items[i].index]]--;
        trial->outside[side] = keeping[KEEPS_ALWAYS]      ? KEEPS_ALWAYS
                               : keeping[KEEPS_SOMETIMES] ? KEEPS_SOMETIMES
                                                          : KEEPS_NEVER;
        trial->playbacks[side]->others_keep_values = trial->outside[side] == KEEPS_ALWAYS;
    }
    TrialInput input = {INPUT_DEFAULTS, "Write Defaults off elsewhere"};
    for (size_t side = 0; side < SIDE_COUNT; side++) {
        input.at[side] = trial->outside[side] == KEEPS_SOMETIMES ? 0 : NONE;
        APPEND(trial->arena, &input.values, (double)side);
    }
    if (trial->compared.count && (input.at[SIDE_OWN] != NONE || input.at[SIDE_BUILT] != NONE))
        APPEND(trial->arena, &trial->inputs, input);
}

static void add_drive(Trial *trial, Behaviours actions, Map *seen)
{
    Move move = {0};
    for (size_t i = 0; i < actions.count; i++)
        for (size_t j = 0; j < trial->inputs.count && actions.items[i].does == DOES_SET; j++)
            if (trial->inputs.items[j].kind == INPUT_PARAMETER &&
                trial->inputs.items[j].at[SIDE_OWN] == actions.items[i].target)
                APPEND(trial->arena, &move, (InputChange){j, actions.items[i].value});
    size_t count = seen->count;
    if (move.count > 1 &&
        map_claim_bytes(seen, (Bytes){(const char *)move.items, move.count * sizeof(InputChange)},
                        count) == count)
        APPEND(trial->arena, &trial->drives, move);
}

static void add_drives(Trial *trial)
{
    const Side *own = &trial->prover->sides[SIDE_OWN];
    const Slice *slice = &trial->slices[SIDE_OWN];
    Map seen = {.arena = trial->arena};
    for (size_t i = 0; i < slice->parameters.count; i++) {
        StatesAt drivers = slicer_drivers(own->slicer, slice->parameters.items[i]);
        for (size_t j = 0; j < drivers.count; j++) {
            StateAt at = drivers.items[j];
            if (place_in(slice, at.layer) == NONE)
                add_drive(trial,
                          own->controller->layers.items[at.layer].states.items[at.state].actions,
                          &seen);
        }
    }
}

void trial_find_inputs(Trial *trial)
{
    add_parameters(trial);
    add_weights(trial);
    add_write_defaults(trial);
    add_drives(trial);
}
