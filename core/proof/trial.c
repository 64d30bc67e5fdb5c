/* Walks through every pair of states that the two slices can rest in: from each, it changes each
 * input in turn, and loads afresh. Past the budget it takes a long random walk instead. */
#include "proof/trial.h"

#include "base/random.h"

#include <math.h>

enum { SAMPLING_SEED = 1 };

typedef struct {
    Trial *trial;
    double *values;   /* of the inputs */
    double *spreads;  /* for each compared property, how far apart the original's values lie */
    bool *has_failed; /* for each compared property, then for each input */
    size_t failures, steps;
    Buffer state;
} Walker;

/* Of the layers that only this side has, and that a control aims at. */
static void set_shared_weight(const Side *side, Playback *playback, double weight)
{
    for (size_t i = 0; i < playback->slice->layers.count; i++) {
        size_t layer = playback->slice->layers.items[i].index;
        if (layer && side->is_changed[layer] && slicer_weights(side->slicer, layer).count)
            playback->layers[i].weight = weight;
    }
}

static void set_input(Walker *walker, InputChange change)
{
    const TrialInput *input = &walker->trial->inputs.items[change.input];
    walker->values[change.input] = input->is_slider ? (float)change.value : change.value;
    for (size_t side = 0; side < SIDE_COUNT; side++) {
        Playback *playback = walker->trial->playbacks[side];
        if (input->at[side] == NONE)
            continue;
        if (input->kind == INPUT_PARAMETER)
            playback_set(playback, input->at[side], change.value);
        else if (input->kind == INPUT_SHARED_WEIGHT)
            set_shared_weight(&walker->trial->prover->sides[side], playback, change.value);
        else if (input->kind == INPUT_WEIGHT)
            playback->layers[input->at[side]].weight = change.value;
        else
            playback->others_keep_values = change.value != 0;
    }
}

/* Where values are on trial, the original's drivers act for both: they have a trial of their own.
 */
static void come_to_rest(Walker *walker, void (*play)(Playback *))
{
    Trial *trial = walker->trial;
    Playback *own = trial->playbacks[SIDE_OWN];
    double *before = walker->values + trial->inputs.count;
    for (size_t i = 0; i < trial->inputs.count; i++)
        if (trial->inputs.items[i].kind == INPUT_PARAMETER &&
            trial->inputs.items[i].at[SIDE_OWN] != NONE)
            before[i] = own->parameters[trial->inputs.items[i].at[SIDE_OWN]];
    play(own);
    for (size_t i = 0; i < trial->inputs.count; i++) {
        size_t at = trial->inputs.items[i].at[SIDE_OWN];
        if (trial->inputs.items[i].kind != INPUT_PARAMETER || at == NONE ||
            own->parameters[at] == before[i])
            continue;
        walker->values[i] = own->parameters[at];
        if (trial->compared.count)
            set_input(walker, (InputChange){i, own->parameters[at]});
    }
    play(trial->playbacks[SIDE_BUILT]);
}

/* As the game shows it. */
static double as_seen(Binding binding, Shown shown)
{
    return shown.doubt ? shown.number : binding_value_shown(binding, shown.number);
}

/* Easing is built to within 1%, so that much is allowed while a slider stands between its ends. */
static bool agree(const Walker *walker, size_t index, Shown own, Shown built)
{
    Binding binding = walker->trial->compared.items[index];
    double a = as_seen(binding, own), b = as_seen(binding, built);
    double tolerance = binding.is_swap ? 1e-3 : 1e-4 * fmax(1, fabs(a));
    for (size_t i = 0;
         i < walker->trial->inputs.count && !binding.is_swap && !binding_is_switch(binding); i++)
        if (walker->trial->inputs.items[i].is_slider &&
            walker->values[i] != round(walker->values[i]))
            tolerance = fmax(tolerance, 0.01 * walker->spreads[index]);
    double apart = binding_part(binding) == PART_ROTATION ? remainder(a - b, 360) : a - b;
    return !own.doubt == !built.doubt && fabs(apart) <= tolerance;
}

static const char *shown_text(Arena *arena, Binding binding, Shown shown, const char *otherwise)
{
    if (shown.doubt)
        return text_format(arena, "not known (it %s)", shown.doubt);
    return binding.is_swap ? otherwise : text_format(arena, "%.4g", as_seen(binding, shown));
}

static Mismatch *add_mismatch(Walker *walker, const Move *move, size_t flag)
{
    const Trial *trial = walker->trial;
    Arena *arena = trial->prover->arena;
    Mismatch mismatch = {.property = NONE, .parameter = NONE, .last_change = "loading"};
    for (size_t i = 0; i < trial->inputs.count; i++)
        APPEND(arena, &mismatch.settings,
               text_format(arena, "%s = %.4g", trial->inputs.items[i].name, walker->values[i]));
    if (move)
        mismatch.last_change =
            text_format(arena, "setting %s to %.4g", trial->inputs.items[move->items[0].input].name,
                        move->items[0].value);
    walker->has_failed[flag] = true;
    walker->failures++;
    APPEND(arena, &trial->prover->proof->mismatches, mismatch);
    return &LAST(&trial->prover->proof->mismatches);
}

static bool would_load_otherwise(Walker *walker, size_t index)
{
    Playback *own = walker->trial->playbacks[SIDE_OWN];
    Buffer saved = {.arena = walker->trial->arena};
    Shown now = own->shown[index];
    playback_save(own, &saved);
    playback_load(own);
    bool differs = !agree(walker, index, now, own->shown[index]);
    playback_restore(own, saved.data);
    return differs;
}

static void compare_values(Walker *walker, const Move *move)
{
    const Trial *trial = walker->trial;
    Arena *arena = trial->prover->arena;
    for (size_t i = 0; i < trial->compared.count; i++) {
        Shown own = trial->playbacks[SIDE_OWN]->shown[i],
              built = trial->playbacks[SIDE_BUILT]->shown[i];
        if (walker->has_failed[i] || (own.number == built.number && own.doubt == built.doubt) ||
            agree(walker, i, own, built))
            continue;
        Binding binding = trial->compared.items[i];
        Mismatch *mismatch = add_mismatch(walker, move, i);
        mismatch->path = binding.path;
        mismatch->attribute = binding.attribute;
        mismatch->label = binding_label(arena, binding);
        mismatch->property = trial->slices[SIDE_OWN].properties.items[i];
        mismatch->own = shown_text(arena, binding, own, "one material");
        mismatch->built = shown_text(arena, binding, built, "another");
        mismatch->remembers = would_load_otherwise(walker, i);
    }
}

static void compare_parameters(Walker *walker, const Move *move)
{
    const Trial *trial = walker->trial;
    for (size_t i = 0; i < trial->inputs.count; i++) {
        const TrialInput *input = &trial->inputs.items[i];
        if (!input->is_watched || walker->has_failed[i] || input->at[SIDE_OWN] == NONE ||
            input->at[SIDE_BUILT] == NONE)
            continue;
        double own = trial->playbacks[SIDE_OWN]->parameters[input->at[SIDE_OWN]],
               built = trial->playbacks[SIDE_BUILT]->parameters[input->at[SIDE_BUILT]];
        bool is_bool =
            trial->slices[SIDE_OWN].controller->parameters.items[input->at[SIDE_OWN]].type ==
            ANIMATOR_BOOL;
        if (is_bool ? (own != 0) == (built != 0) : fabs(own - built) < 1e-6)
            continue;
        Arena *arena = trial->prover->arena;
        Mismatch *mismatch = add_mismatch(walker, move, i);
        mismatch->attribute = input->name;
        mismatch->label = text_format(arena, "the parameter \"%s\"", input->name);
        mismatch->parameter = input->at[SIDE_OWN];
        mismatch->own = text_format(arena, "%.4g", own);
        mismatch->built = text_format(arena, "%.4g", built);
    }
}

/* What our groups remember is neither saved nor synced. */
static void forget_last_members(Playback *playback)
{
    const Slice *slice = playback->slice;
    for (size_t i = 0; i < slice->parameters.count; i++) {
        size_t index = slice->parameters.items[i];
        AnimatorParameter declared = slice->controller->parameters.items[index];
        if (text_starts_with(declared.name, MEMORY_PREFIX))
            playback_set(playback, index, declared.default_value);
    }
}

/* NULL loads the avatar afresh. Where drivers are on trial, a button is pressed and let go. */
static void make_move(Walker *walker, const Move *move)
{
    const Trial *trial = walker->trial;
    for (size_t i = 0; move && i < move->count; i++)
        set_input(walker, move->items[i]);
    for (size_t side = 0; !move && side < SIDE_COUNT; side++)
        forget_last_members(trial->playbacks[side]);
    come_to_rest(walker, move ? playback_rest : playback_load);
    walker->steps++;
    if (trial->compared.count) {
        compare_values(walker, move);
        return;
    }
    if (move && move->count == 1 && trial->inputs.items[move->items[0].input].is_button) {
        set_input(walker, (InputChange){move->items[0].input, 0});
        come_to_rest(walker, playback_rest);
    }
    compare_parameters(walker, move);
}

static Bytes save_state(Walker *walker)
{
    walker->state.length = 0;
    for (size_t side = 0; side < SIDE_COUNT; side++)
        playback_save(walker->trial->playbacks[side], &walker->state);
    buffer_add_bytes(&walker->state, walker->values, walker->trial->inputs.count * sizeof(double));
    return buffer_bytes(&walker->state);
}

static void restore_state(Walker *walker, const char *saved)
{
    for (size_t side = 0; side < SIDE_COUNT; side++)
        saved = playback_restore(walker->trial->playbacks[side], saved);
    memcpy(walker->values, saved, walker->trial->inputs.count * sizeof(double));
}

typedef struct {
    Map index_of;
    Strings states;
} Visited;

static void visit(Walker *walker, Visited *visited, const char *from, const Move *move)
{
    if (from)
        restore_state(walker, from);
    make_move(walker, move);
    Bytes state = save_state(walker);
    if (map_get_bytes(&visited->index_of, state) != NONE)
        return;
    Arena *arena = walker->trial->arena;
    state.data = text_slice(arena, state.data, state.length);
    map_claim_bytes(&visited->index_of, state, visited->states.count);
    APPEND(arena, &visited->states, state.data);
}

/* A slider moves to its neighbouring values, or jumps to an end. */
static bool is_worth_trying(const TrialInput *input, size_t index, double now)
{
    const double *values = input->values.items;
    if ((float)values[index] == (float)now)
        return false;
    return !input->is_slider || index == 0 || index + 1 == input->values.count ||
           ((float)values[index - 1] <= now && now <= (float)values[index + 1]);
}

static bool is_settled(const Walker *walker)
{
    return walker->failures >= GREATER(walker->trial->compared.count, 1);
}

/* False if the budget ran out. */
static bool walk_everywhere(Walker *walker)
{
    Trial *trial = walker->trial;
    Visited visited = {.index_of.arena = trial->arena};
    visit(walker, &visited, NULL, NULL);
    for (size_t next = 0; next < visited.states.count && !is_settled(walker); next++) {
        const char *from = visited.states.items[next];
        if (walker->steps > PROOF_BUDGET)
            return false;
        for (size_t i = 0; i < trial->inputs.count; i++) {
            const TrialInput *input = &trial->inputs.items[i];
            restore_state(walker, from);
            double now = walker->values[i];
            for (size_t j = 0; j < input->values.count; j++)
                if (is_worth_trying(input, j, now))
                    visit(walker, &visited, from,
                          &(Move){&(InputChange){i, input->values.items[j]}, 1});
        }
        for (size_t i = 0; i < trial->drives.count; i++)
            visit(walker, &visited, from, &trial->drives.items[i]);
        visit(walker, &visited, from, NULL);
    }
    return true;
}

/* It often goes back to an input's first value, or what is on top would hide all the rest. */
static void walk_at_random(Walker *walker)
{
    Trial *trial = walker->trial;
    Random random = {SAMPLING_SEED};
    make_move(walker, NULL);
    for (size_t i = 0; i < PROOF_SAMPLES && !is_settled(walker); i++) {
        size_t choice =
            random_next_below(&random, 4 * trial->inputs.count + trial->drives.count + 1);
        if (choice >= 4 * trial->inputs.count) {
            choice -= 4 * trial->inputs.count;
            make_move(walker, choice ? &trial->drives.items[choice - 1] : NULL);
            continue;
        }
        Values values = trial->inputs.items[choice / 4].values;
        bool goes_back = random_next_below(&random, 8) < 7 * i / PROOF_SAMPLES + 1;
        double value = values.items[goes_back ? 0 : random_next_below(&random, values.count)];
        make_move(walker, &(Move){&(InputChange){choice / 4, value}, 1});
    }
}

static void widen(const Motion *motion, Range *ranges, size_t count)
{
    for (size_t i = 0; motion && i < motion->clip.curves.count; i++) {
        const Curve *curve = &motion->clip.curves.items[i];
        for (size_t j = 0; j < curve->keys.count && motion->properties[i] < count; j++) {
            Range *range = &ranges[motion->properties[i]];
            *range = (Range){fmin(range->off, curve->keys.items[j].value),
                             fmax(range->on, curve->keys.items[j].value)};
        }
    }
    for (size_t i = 0; motion && i < motion->children.count; i++)
        widen(motion->children.items[i].motion, ranges, count);
}

static double *find_spreads(const Trial *trial)
{
    size_t count = trial->compared.count;
    const Slice *slice = &trial->slices[SIDE_OWN];
    Range *ranges = NEW_ARRAY(trial->arena, Range, count);
    for (size_t i = 0; i < count; i++) {
        Shown scene = trial->playbacks[SIDE_OWN]->scene[i];
        ranges[i] =
            scene.doubt ? (Range){INFINITY, -INFINITY} : (Range){scene.number, scene.number};
    }
    for (size_t i = 0; i < slice->layers.count; i++)
        for (size_t j = 0;
             j < slice->controller->layers.items[slice->layers.items[i].index].states.count; j++)
            widen(slice->layers.items[i].motions[j], ranges, count);
    double *spreads = NEW_ARRAY(trial->arena, double, count);
    for (size_t i = 0; i < count; i++)
        spreads[i] = fmax(0, ranges[i].on - ranges[i].off);
    return spreads;
}

/* Its drivers rule out most settings of such a Bool. */
static bool is_in_bool_group(const Plan *plan, const TrialInput *input)
{
    size_t parameter = map_get(&plan->parameter_of_name, input->name);
    return parameter != NONE && plan->parameters.items[parameter].bools;
}

/* At least this many steps. */
static double least_steps(const Trial *trial)
{
    double settings = 1, moves = 1;
    for (size_t i = 0; i < trial->inputs.count; i++) {
        const TrialInput *input = &trial->inputs.items[i];
        if (trial->compared.count ? !is_in_bool_group(trial->prover->plan, input)
                                  : !(input->is_button || input->values.count == 2))
            settings *= (double)input->values.count;
        moves += (double)(input->is_slider ? 3 : input->values.count - 1);
    }
    return settings * moves;
}

void trial_run(Trial *trial)
{
    size_t count = trial->inputs.count, watched = GREATER(trial->compared.count, 1);
    Walker walker = {trial, NEW_ARRAY(trial->arena, double, 2 * count), find_spreads(trial),
                     NEW_ARRAY(trial->arena, bool, GREATER(count, watched)),
                     .state.arena = trial->arena};
    for (size_t i = 0; i < count; i++)
        set_input(&walker, (InputChange){i, trial->inputs.items[i].start});
    Proof *proof = trial->prover->proof;
    if (least_steps(trial) > PROOF_BUDGET || !walk_everywhere(&walker)) {
        walk_at_random(&walker);
        proof->sampled += watched;
    }
    proof->properties += watched;
    proof->steps += walker.steps;
}
