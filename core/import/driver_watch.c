/* Finds out what a layer's drivers do, by working its controls: they make a preset, or they keep
 * some Bools exclusive. */
#include "base/digraph.h"
#include "import/survey.h"

enum { MOST_RIVALS = 64 };

static const Layer *layer_of(const Survey *survey, const LayerPart *part)
{
    return &survey->original->fx->layers.items[part->layer];
}

static Playback *play_alone(Arena *arena, const Survey *survey, const LayerPart *part)
{
    Slice *slice = NEW(arena, Slice);
    *slice = slicer_cut(arena, survey->original->slicer,
                        (SliceRequest){.parameters = layer_of(survey, part)->writes, part->layer});
    return playback_create(arena, slice);
}

static void set_all(Playback *playback, Indices parameters, double value)
{
    for (size_t i = 0; i < parameters.count; i++)
        playback_set(playback, parameters.items[i], value);
}

static void change(Playback *playback, size_t parameter, double value)
{
    playback_set(playback, parameter, value);
    playback_rest(playback);
}

static bool is_preset_layer(const Survey *survey, const LayerPart *part)
{
    for (size_t i = 0; i < part->reads.count; i++)
        if (!usage_is_button(survey_usage(survey, part->reads.items[i])))
            return false;
    return true;
}

/* What a press sets ends the same, whatever it was before. */
static Press watch_press(const Survey *survey, const LayerPart *part, Playback *playback,
                         Assignment button)
{
    Indices writes = layer_of(survey, part)->writes;
    double *first = NEW_ARRAY(survey->arena, double, writes.count);
    Press press = {button};
    for (int round = 0; round < 2; round++) {
        set_all(playback, part->reads, 0);
        playback_load(playback);
        set_all(playback, writes, round);
        set_all(playback, part->reads, 0);
        change(playback, button.parameter, button.value);
        change(playback, button.parameter, 0);
        for (size_t i = 0; i < writes.count; i++) {
            double value = playback->parameters[writes.items[i]];
            if (round && value == first[i] &&
                !usage_is_button(survey_usage(survey, writes.items[i])))
                APPEND(survey->arena, &press.sets, (Assignment){writes.items[i], value});
            first[i] = value;
        }
    }
    return press;
}

static void watch_presets(Survey *survey, LayerPart *part, Playback *playback)
{
    for (size_t i = 0; i < part->reads.count; i++) {
        Values values = survey_usage(survey, part->reads.items[i]).menu_values;
        for (size_t j = 0; j < values.count; j++)
            APPEND(survey->arena, &part->presses,
                   watch_press(survey, part, playback,
                               (Assignment){part->reads.items[i], values.items[j]}));
    }
}

static bool is_bool(const Survey *survey, size_t parameter)
{
    const ExpressionParameter *listed = survey_usage(survey, parameter).listed;
    return listed && listed->type == PARAMETER_BOOL;
}

/* Adds an edge from each Bool to each other that switching it on switches off. */
static void watch_clearing(const Survey *survey, const LayerPart *part, Playback *playback,
                           Edges *clears)
{
    Indices writes = layer_of(survey, part)->writes;
    for (size_t i = 0; i < part->reads.count && writes.count <= MOST_RIVALS; i++)
        for (size_t j = 0; j < writes.count && is_bool(survey, part->reads.items[i]); j++) {
            Edge edge = {part->reads.items[i], writes.items[j]};
            if (edge.from == edge.to || !is_bool(survey, edge.to))
                continue;
            set_all(playback, playback->slice->parameters, 0);
            playback_set(playback, edge.to, 1);
            playback_load(playback);
            bool was_on = playback->parameters[edge.to] != 0;
            change(playback, edge.from, 1);
            if (was_on && playback->parameters[edge.to] == 0 &&
                playback->parameters[edge.from] != 0)
                APPEND(survey->arena, clears, edge);
        }
}

static void gather_rivals(Survey *survey, Edges clears)
{
    Arena *arena = survey->arena;
    size_t count = survey->original->fx->parameters.count;
    Digraph graph = digraph_build(arena, count, clears);
    size_t *of_knot = no_indices(arena, count);
    for (size_t i = 0; i < count; i++) {
        if (!graph.on_cycle[i])
            continue;
        size_t *index = &of_knot[graph.knot[i]];
        if (*index == NONE) {
            *index = survey->rivals.count;
            APPEND(arena, &survey->rivals, (Rivals){.fallback = NONE});
        }
        survey->rivals_of[i] = *index;
        APPEND(arena, &survey->rivals.items[*index].members, i);
    }
}

static void watch_fallback(Survey *survey, LayerPart *part, Playback *playback)
{
    Indices writes = layer_of(survey, part)->writes;
    set_all(playback, playback->slice->parameters, 0);
    playback_load(playback);
    size_t first = layer_of(survey, part)->machines.items[0].default_state;
    if (first != NONE && layer_of(survey, part)->states.items[first].actions.count)
        APPEND(survey->arena, &part->differences,
               "the drivers of its default state no longer run when the avatar loads");
    for (size_t i = 0; i < writes.count && !part->reason; i++) {
        size_t rivals = survey->rivals_of[writes.items[i]];
        if (rivals == NONE)
            part->reason = text_format(survey->arena,
                                       "a driver in it sets \"%s\", and neither as a preset nor as "
                                       "one of a group",
                                       survey_parameter_name(survey, writes.items[i]));
        else if (playback->parameters[writes.items[i]] != 0)
            survey->rivals.items[rivals].fallback = writes.items[i];
    }
}

void survey_watch_drivers(Survey *survey)
{
    Arena *scratch = arena_child(survey->arena);
    Playback **playbacks = NEW_ARRAY(scratch, Playback *, survey->parts.count);
    Edges clears = {0};
    for (size_t i = 0; i < survey->parts.count; i++) {
        LayerPart *part = &survey->parts.items[i];
        part->has_drivers = !part->children.count && layer_of(survey, part)->writes.count;
        if (part->reason || !part->has_drivers)
            continue;
        Playback *playback = play_alone(scratch, survey, part);
        if (is_preset_layer(survey, part))
            watch_presets(survey, part, playback);
        else
            watch_clearing(survey, part, playbacks[i] = playback, &clears);
    }
    gather_rivals(survey, clears);
    for (size_t i = 0; i < survey->parts.count; i++)
        if (playbacks[i])
            watch_fallback(survey, &survey->parts.items[i], playbacks[i]);
    arena_destroy(scratch);
}
