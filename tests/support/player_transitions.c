/* Moves a layer from state to state.
 *
 * Where Unity's manual is silent, a layer starts in its default state, takes one transition in a
 * frame, and keeps an exit time open once it has passed. */
#include "support/player_parts.h"

enum { MOST_HOPS = 100 };

static bool guard_holds(const Guard *guard)
{
    double value = guard->input->value;
    switch (guard->mode) {
    case IS_TRUE:
        return value != 0;
    case IS_FALSE:
        return value == 0;
    case IS_GREATER:
        return value > guard->threshold;
    case IS_LESS:
        return value < guard->threshold;
    default:
        return (value == guard->threshold) == (guard->mode == IS_EQUAL);
    }
}

static bool guards_hold(const Link *link)
{
    for (size_t i = 0; i < link->guards.count; i++)
        if (!guard_holds(&link->guards.items[i]))
            return false;
    return true;
}

static const Link *first_that_holds(const Links *links)
{
    for (size_t i = 0; i < links->count; i++)
        if (guards_hold(&links->items[i]))
            return &links->items[i];
    return NULL;
}

/* Follows entries and exits, from a transition within `machine`, to a state. */
static const Node *target_of(const Link *link, const Machine *machine)
{
    for (int hops = 0; hops < MOST_HOPS; hops++) {
        if (link->state)
            return link->state;
        const Link *onward = link->machine ? NULL : first_that_holds(&machine->exits);
        machine = link->machine ? link->machine : machine->parent ? machine->parent : machine;
        link = onward ? onward : first_that_holds(&machine->entries);
        if (!link && !machine->usual)
            FAIL("a transition leads to a machine without a default state");
        if (!link)
            return machine->usual;
    }
    FAIL("entries and exits go round in a circle");
}

double played_state_speed(const Node *state)
{
    return state->speed * (state->speed_factor ? state->speed_factor->value : 1);
}

static void enter(Player *player, PlayedLayer *layer, const Node *state, double offset)
{
    layer->now = (Playhead){state, offset, played_state_speed(state) < 0 ? 1 - offset : offset};
    APPEND(arena, &player->entered, state);
}

static void take(Player *player, PlayedLayer *layer, const Link *link, const Node *target)
{
    for (size_t i = 0; i < link->guards.count; i++)
        if (link->guards.items[i].input->type == INPUT_TRIGGER)
            played_input_set(link->guards.items[i].input, 0);
    player->is_busy |= target != layer->now.state;
    layer->was_interrupted = layer->crossing != NULL;
    if (layer->was_interrupted)
        memcpy(layer->frozen, layer->pose, player->channels.count * sizeof(Mix));
    else
        layer->before = layer->now;
    layer->crossed = 0;
    layer->crossing_seconds =
        link->duration *
        (link->is_in_seconds ? 1 : played_motion_seconds(layer->before.state->motion));
    layer->crossing = layer->crossing_seconds > 0 ? link : NULL;
    enter(player, layer, target, link->offset);
}

/* True if it took one. An ordered cross-fade gives way only to those before it in its list. */
static bool try_links(Player *player, PlayedLayer *layer, const Links *links, const Playhead *from)
{
    bool is_any = links == &layer->from_any;
    for (size_t i = 0; i < links->count; i++) {
        const Link *link = &links->items[i];
        if (link == layer->crossing && link->is_ordered)
            break;
        if (link == layer->crossing || !(link->guards.count || link->has_exit_time) ||
            !guards_hold(link))
            continue;
        const Node *target = target_of(link, is_any ? layer->machine : from->state->machine);
        if (is_any && target == layer->now.state && !link->may_restart)
            continue;
        if (link->has_exit_time && from->age < link->exit_time) {
            player->is_busy |= target != layer->now.state && played_state_speed(from->state) != 0;
            continue;
        }
        take(player, layer, link, target);
        return true;
    }
    return false;
}

static void choose_transition(Player *player, PlayedLayer *layer)
{
    const Playhead *source = &layer->before, *target = &layer->now;
    const Playhead *const asked[][2] = {[BY_NONE] = {NULL, NULL},
                                        [BY_SOURCE] = {source, NULL},
                                        [BY_TARGET] = {target, NULL},
                                        [BY_SOURCE_THEN_TARGET] = {source, target},
                                        [BY_TARGET_THEN_SOURCE] = {target, source}};
    const Playhead *const *heads =
        asked[layer->crossing ? layer->crossing->interruption : BY_TARGET];
    bool has_moved = try_links(player, layer, &layer->from_any, target);
    for (int i = 0; i < 2 && heads[i] && !has_moved; i++)
        has_moved = try_links(player, layer, &heads[i]->state->links, heads[i]);
}

static void play_on(Playhead *head, double seconds)
{
    double lengths =
        seconds * played_state_speed(head->state) / played_motion_seconds(head->state->motion);
    head->age += fabs(lengths);
    head->phase += lengths;
}

static void move_weight(Player *player, PlayedLayer *layer, double seconds)
{
    if (layer->weight == layer->goal_weight)
        return;
    player->is_busy = true;
    if (seconds >= layer->seconds_to_goal)
        layer->weight = layer->goal_weight;
    else
        layer->weight += (layer->goal_weight - layer->weight) * seconds / layer->seconds_to_goal;
    layer->seconds_to_goal -= seconds;
}

void played_layer_restart(PlayedLayer *layer)
{
    layer->weight = layer->goal_weight = layer->usual_weight;
    layer->now = (Playhead){0};
    layer->crossing = NULL;
}

void played_layer_advance(Player *player, PlayedLayer *layer, double seconds)
{
    move_weight(player, layer, seconds);
    if (!layer->machine->usual)
        return;
    if (layer->now.state)
        play_on(&layer->now, seconds);
    else
        enter(player, layer, layer->machine->usual, 0);
    if (layer->crossing) {
        play_on(&layer->before, seconds);
        layer->crossed += seconds;
        if (layer->crossed >= layer->crossing_seconds)
            layer->crossing = NULL;
    }
    choose_transition(player, layer);
    /* A state that restarts itself for as long as a condition holds is at rest. */
    player->is_busy |=
        layer->crossing && (layer->was_interrupted || layer->before.state != layer->now.state);
}
