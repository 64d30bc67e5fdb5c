/* Moves a layer from state to state, and runs the drivers of those that it enters. */
#include "player/stepping.h"

#include <math.h>

static const char restless[] = "belongs to a layer that never comes to rest",
                  unclear[] = "depends on a condition that does not suit its parameter's type",
                  by_chance[] = "depends on a random driver";

/* Of the state's clip. One without a length, or with a tree, takes a second. */
static double length_of(const State *state)
{
    double length =
        state->motion && state->motion->clip.length > 0 ? state->motion->clip.length : 1;
    return length / (state->speed != 0 ? fabs(state->speed) : 1);
}

static bool suits(int mode, int type)
{
    if (mode == WHEN_TRUE || mode == WHEN_FALSE)
        return type == ANIMATOR_BOOL || type == ANIMATOR_TRIGGER;
    if (mode == WHEN_GREATER || mode == WHEN_LESS)
        return type == ANIMATOR_FLOAT || type == ANIMATOR_INT;
    return type == ANIMATOR_INT && (mode == WHEN_EQUAL || mode == WHEN_NOT_EQUAL);
}

static bool is_true(Condition condition, double value)
{
    double threshold = (float)condition.threshold;
    switch (condition.mode) {
    case WHEN_TRUE:
        return value != 0;
    case WHEN_FALSE:
        return value == 0;
    case WHEN_GREATER:
        return value > threshold;
    case WHEN_LESS:
        return value < threshold;
    default:
        return (value == threshold) == (condition.mode == WHEN_EQUAL);
    }
}

static bool holds(Playback *playback, size_t layer, const Transition *transition)
{
    const AnimatorParameter *parameters = playback->slice->controller->parameters.items;
    bool is_clear = true;
    for (size_t i = 0; i < transition->conditions.count; i++) {
        Condition condition = transition->conditions.items[i];
        if (!suits(condition.mode, parameters[condition.parameter].type))
            is_clear = false;
        else if (!is_true(condition, playback->parameters[condition.parameter]))
            return false;
    }
    if (!is_clear)
        playback->layers[layer].doubt = unclear;
    return is_clear;
}

static const Transition *first_that_holds(Playback *playback, size_t layer, Transitions transitions)
{
    for (size_t i = 0; i < transitions.count; i++)
        if (holds(playback, layer, &transitions.items[i]))
            return &transitions.items[i];
    return NULL;
}

/* Follows entries and exits to a state. `from` is the machine that an exit leaves. NONE if they
 * lead to no state. */
static size_t destination(Playback *playback, size_t index, const Transition *step, size_t from)
{
    const Layer *layer = playback_layer(playback, index);
    for (size_t steps = 0; steps <= 2 * layer->machines.count && step->state == NONE; steps++) {
        size_t machine = step->machine;
        while (machine == NONE && layer->machines.items[from].parent != NONE) {
            const Transition *onward =
                first_that_holds(playback, index, layer->machines.items[from].exits);
            from = layer->machines.items[from].parent;
            if (onward && onward->state != NONE)
                return onward->state;
            machine = onward ? onward->machine : from;
        }
        from = machine == NONE ? 0 : machine;
        step = first_that_holds(playback, index, layer->machines.items[from].entries);
        if (!step)
            return layer->machines.items[from].default_state;
    }
    return step->state;
}

static double driven_value(const Playback *playback, const Behaviour *action)
{
    if (action->does == DOES_ADD)
        return fmax(-255, fmin(255, playback->parameters[action->target] + action->value));
    if (action->does == DOES_SET)
        return action->value;
    double value = playback->parameters[action->source];
    const double *from = action->source_range, *to = action->target_range;
    if (!action->converts_range)
        return value;
    double share = from[0] == from[1] ? 0 : (value - from[0]) / (from[1] - from[0]);
    return to[0] + fmax(0, fmin(1, share)) * (to[1] - to[0]);
}

/* As the wearer sees it. Returns whether anything changed. */
static bool run_actions(Playback *playback, size_t layer, Behaviours actions)
{
    const Slice *slice = playback->slice;
    bool changed = false;
    for (size_t i = 0; i < actions.count; i++) {
        const Behaviour *action = &actions.items[i];
        for (size_t j = 0; action->does == DOES_LAYER_WEIGHT && j < slice->layers.count; j++)
            if (slice->layers.items[j].index == action->target && action->target > 0)
                playback->layers[j].weight = action->value;
        if (action->does > DOES_COPY || !slice->has_parameter[action->target])
            continue;
        double before = playback->parameters[action->target];
        if (action->does == DOES_RANDOM)
            playback->layers[layer].doubt = by_chance;
        else
            playback_set(playback, action->target, driven_value(playback, action));
        changed |= playback->parameters[action->target] != before;
    }
    return changed;
}

void machine_start(Playback *playback, size_t index)
{
    const Layer *layer = playback_layer(playback, index);
    LayerPlay *play = &playback->layers[index];
    *play = (LayerPlay){NONE, play->weight};
    if (!layer->machines.count || layer->machines.items[0].default_state == NONE)
        return;
    size_t entered = destination(playback, index, &(Transition){.state = NONE, 0}, 0);
    play->state = entered == NONE ? layer->machines.items[0].default_state : entered;
}

static void note_clip(Passage *passage, const State *state, const Motion *sliced)
{
    for (size_t i = 0; sliced && state->time_parameter == NONE && i < sliced->clip.curves.count;
         i++) {
        const Curve *curve = &sliced->clip.curves.items[i];
        if (curve->is_constant || state->speed == 0)
            continue;
        passage->clip = fmax(passage->clip, LAST(&curve->keys).time / fabs(state->speed));
        passage->clip_keys = GREATER(passage->clip_keys, curve->keys.count);
    }
}

static void enter(Playback *playback, size_t index, const Transition *transition, size_t state)
{
    const Layer *layer = playback_layer(playback, index);
    LayerPlay *play = &playback->layers[index];
    LayerClock *clock = &playback->work->clocks[index];
    double length = length_of(&layer->states.items[play->state]),
           fade = transition->duration * (transition->has_fixed_duration ? 1 : length);
    Passage *passage = &playback->passage;
    passage->cross_fade = fmax(passage->cross_fade, fade);
    if (transition->has_exit_time)
        passage->wait = fmax(passage->wait, transition->exit_time * length);
    note_clip(passage, &layer->states.items[state],
              playback->slice->layers.items[index].motions[state]);

    *clock = (LayerClock){playback->work->now, playback->work->now + fade, clock->moves + 1};
    play->state = state;
    for (size_t i = 0; i < transition->conditions.count; i++) {
        size_t parameter = transition->conditions.items[i].parameter;
        if (playback->slice->controller->parameters.items[parameter].type == ANIMATOR_TRIGGER)
            playback->parameters[parameter] = 0;
    }
    run_actions(playback, index, layer->states.items[state].actions);
}

/* Notes when it will be, if it is not yet. */
static bool is_due(Playback *playback, double moment)
{
    if (moment > playback->work->now)
        playback->work->wake = fmin(playback->work->wake, moment);
    return moment <= playback->work->now;
}

/* The state that it leads to, or NONE if it cannot be taken now. */
static size_t try_transition(Playback *playback, size_t index, const Transition *transition,
                             bool is_any_state)
{
    size_t current = playback->layers[index].state;
    const State *state = &playback_layer(playback, index)->states.items[current];
    const LayerClock *clock = &playback->work->clocks[index];
    if ((!transition->conditions.count && !transition->has_exit_time) ||
        !holds(playback, index, transition))
        return NONE;
    size_t next = destination(playback, index, transition, state->machine);
    if (next == NONE || (is_any_state && next == current && !transition->can_repeat))
        return NONE;
    double moment = is_any_state ? 0 : clock->fade_end;
    if (transition->has_exit_time && !(is_any_state && next == current))
        moment = fmax(moment, clock->entered + transition->exit_time * length_of(state));
    return is_due(playback, moment) ? next : NONE;
}

bool machine_step(Playback *playback, size_t index)
{
    const Layer *layer = playback_layer(playback, index);
    LayerPlay *play = &playback->layers[index];
    size_t moves = playback->work->clocks[index].moves, was_restarting = play->is_restarting;
    if (play->doubt == restless && !moves)
        play->doubt = NULL; /* the inputs have changed since */
    if (play->state == NONE || play->doubt)
        return false;
    if (moves > 2 * layer->states.count + 4) {
        play->doubt = restless;
        return true;
    }

    const State *state = &layer->states.items[play->state];
    size_t any_count = layer->any_state.count;
    play->is_restarting = false;
    for (size_t i = 0; i < any_count + state->transitions.count && !play->doubt; i++) {
        const Transition *transition =
            i < any_count ? &layer->any_state.items[i] : &state->transitions.items[i - any_count];
        size_t next = try_transition(playback, index, transition, i < any_count);
        if (next == NONE)
            continue;
        if (i < any_count && next == play->state) {
            play->is_restarting = true;
            return run_actions(playback, index, state->actions) || !was_restarting;
        }
        enter(playback, index, transition, next);
        return true;
    }
    return play->doubt || was_restarting;
}

/* Whether the drivers of a default state run when it is left at once is not known. Published
 * avatars have default states that would clear their saved values if so; here they do not run. */
void machine_first_step(Playback *playback, size_t index)
{
    size_t state = playback->layers[index].state;
    machine_step(playback, index);
    if (state != NONE && !playback->work->clocks[index].moves)
        run_actions(playback, index, playback_layer(playback, index)->states.items[state].actions);
}
