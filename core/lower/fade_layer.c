/* The layer of one fade. Each state holds the fade's Float at one setting of the toggle, and the
 * transitions between them take the time. Start is left at once, so nothing fades on loading,
 * unless a relay brings the setting a frame later. */
#include "lower/assembly.h"
#include "plan/rules/decisions.h"

#include <math.h>

enum { START, OFF, ON, OTHERWISE };

size_t assembly_fade(const Assembly *assembly, size_t toggle)
{
    Indices fading = assembly->plan->fading;
    const size_t *place =
        bsearch(&toggle, fading.items, fading.count, sizeof toggle, compare_indices);
    return assembly->first_fade + (size_t)(place - fading.items);
}

const Toggle *lowered_layer_fade(const Plan *plan, const Layer *layer)
{
    const Motion *start = layer->states.items[START].motion;
    return start && start->plays == PLAYS_CLIP ? &plan->toggles.items[start->toggle] : NULL;
}

static size_t state_at(double setting)
{
    return setting == 0 ? OFF : setting == 1 ? ON : OTHERWISE;
}

/* Adds a transition for each way through the toggle's decision that leads to one state. */
typedef struct {
    Assembly *assembly;
    Layer *layer;
    const Toggle *toggle;
    size_t from, to;
    Conditions way;
} Wayfinder;

static void add_transition(const Wayfinder *finder)
{
    Conditions way = finder->way;
    Transition *transition =
        layer_add_transition(finder->assembly, finder->layer, finder->from, finder->to,
                             way.count ? way.items[0] : (Condition){WHEN_GREATER, ALWAYS_ONE, 0});
    transition->duration = finder->from == START ? 0 : finder->toggle->spec->fade_seconds;
    for (size_t i = 1; i < way.count; i++)
        APPEND(finder->assembly->arena, &transition->conditions, way.items[i]);
}

static void follow(Wayfinder *finder, const Decision *decision);

static void follow_branch(Wayfinder *finder, size_t input, Interval values, const Decision *then)
{
    size_t known = finder->way.count, parameter = assembly_input(finder->assembly, input);
    if (isfinite(values.low))
        APPEND(finder->assembly->scratch, &finder->way,
               (Condition){WHEN_GREATER, parameter, values.low});
    if (isfinite(values.high))
        APPEND(finder->assembly->scratch, &finder->way,
               (Condition){WHEN_LESS, parameter, values.high});
    follow(finder, then);
    finder->way.count = known;
}

/* An input that is the setting itself counts as the state that it is nearest to. */
static void follow(Wayfinder *finder, const Decision *decision)
{
    for (size_t i = 0; i < decision->branches.count; i++)
        follow_branch(finder, decision->input, branch_interval(decision, i),
                      decision->branches.items[i].then);
    if (decision->input == NONE && state_at(decision->setting) == finder->to)
        add_transition(finder);
    if (decision->input == NONE || decision->branches.count)
        return;
    double between = decision->is_whole ? NAN : toggle_otherwise(finder->toggle);
    double off_ends = isnan(between) ? 0.5 : between / 2,
           on_starts = isnan(between) ? 0.5 : (1 + between) / 2;
    follow_branch(finder, decision->input, (Interval){-INFINITY, off_ends}, &(Decision){NONE, 0});
    follow_branch(finder, decision->input, (Interval){on_starts, INFINITY}, &(Decision){NONE, 1});
    if (!isnan(between))
        follow_branch(finder, decision->input, (Interval){off_ends, on_starts},
                      &(Decision){NONE, between});
}

static void add_fade_layer(Assembly *assembly, size_t number)
{
    static const char *const names[] = {"Start", "Off", "On", "Otherwise"};
    Arena *arena = assembly->arena;
    size_t index = assembly->plan->fading.items[number], fade = assembly->first_fade + number;
    const Toggle *toggle = &assembly->plan->toggles.items[index];
    const double settings[] = {assembly->fx->parameters.items[fade].default_value, 0, 1,
                               toggle->rule ? toggle_otherwise(toggle) : 0};
    size_t last = GREATER(state_at(settings[OTHERWISE]), ON);
    const Motion *clips[COUNT_OF(names)] = {0};
    for (size_t i = OFF; i <= last; i++)
        clips[i] = motion_holding_clip(
            assembly, text_format(arena, "%s_Fade_%s", toggle->full_name, names[i]), index, fade,
            settings[i]);
    clips[START] = clips[LESSER(state_at(settings[START]), last)];
    Layer *layer = layer_new(assembly, text_format(arena, FADE_LAYER "%02zu", number));
    for (size_t i = START; i <= last; i++)
        layer_add_state(assembly, layer, names[i], clips[i], false);
    const Decision *decision = toggle_decision(assembly->scratch, assembly->plan, index);
    for (size_t from = START; from <= last; from++)
        for (size_t to = OFF; to <= last; to++)
            if (to != from)
                follow(&(Wayfinder){assembly, layer, toggle, from, to}, decision);
}

void assembly_add_fade_layers(Assembly *assembly)
{
    for (size_t i = 0; i < assembly->plan->fading.count; i++)
        add_fade_layer(assembly, i);
}
