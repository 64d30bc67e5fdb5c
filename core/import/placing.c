/* The toggles all stand in one place among the layers that stay. A part that shares a property with
 * such a layer must stay on its side of it. */
#include "import/survey.h"

/* The toggles may go before any layer from `first` to `last`, or the count of layers for the end.
 */
typedef struct {
    size_t first, last;
    const char *why_first, *why_last;
} Room;

static const char *layer_name(const Survey *survey, size_t layer)
{
    return survey->original->fx->layers.items[layer].name;
}

static void make_room_for(const Survey *survey, const LayerPart *part, size_t property, Room *room)
{
    Indices others = survey->parts_of[property];
    for (size_t i = 0; i < others.count && !survey->is_settled[property]; i++) {
        const LayerPart *other = &survey->parts.items[others.items[i]];
        bool is_below = other->layer < part->layer;
        if (!other->reason || (is_below ? other->layer < room->first : other->layer >= room->last))
            continue;
        const char *why =
            text_format(survey->arena, "it shares %s with \"%s\", and must stay %s it",
                        survey_property_label(survey, property), layer_name(survey, other->layer),
                        is_below ? "after" : "before");
        if (is_below)
            *room = (Room){other->layer + 1, room->last, why, room->why_last};
        else
            *room = (Room){room->first, other->layer, room->why_first, why};
    }
}

/* The first layer always has the weight 1, and its mask is that of all FX. So if it goes, a layer
 * for which that matters must not move up in its place. */
static void guard_first_place(const Survey *survey, Room *room)
{
    const Controller *fx = survey->original->fx;
    size_t part = 0;
    while (part < survey->parts.count && !survey->parts.items[part].reason)
        part++;
    if (part == survey->parts.count || survey->parts.items[part].layer == 0)
        return;
    size_t index = survey->parts.items[part].layer;
    const Layer *heir = &fx->layers.items[index];
    const Referent *mask = &fx->layers.items[0].mask;
    if (index < room->last &&
        (heir->weight != 1 || heir->is_additive || heir->mask.object != mask->object ||
         heir->mask.failure || mask->failure ||
         slicer_weights(survey->original->slicer, index).count))
        *room =
            (Room){room->first, index, room->why_first,
                   text_format(survey->arena, "\"%s\" would become the first layer", heir->name)};
}

static Room room_of(const Survey *survey, const LayerPart *part, size_t earliest)
{
    Room room = {earliest, survey->original->fx->layers.count,
                 "another controller names layers by index"};
    for (size_t i = 0; i < part->properties.count; i++)
        make_room_for(survey, part, part->properties.items[i], &room);
    if (part->layer == 0)
        guard_first_place(survey, &room);
    return room;
}

/* The latest of the places that suit the most parts. */
static size_t best_place(Arena *arena, const Survey *survey, const Room *rooms)
{
    size_t count = survey->original->fx->layers.count, best = count, most = 0, suited = 0;
    size_t *opening = NEW_ARRAY(arena, size_t, count + 2),
           *closing = NEW_ARRAY(arena, size_t, count + 2);
    for (size_t i = 0; i < survey->parts.count; i++)
        if (!survey->parts.items[i].reason && rooms[i].first <= rooms[i].last) {
            opening[rooms[i].first]++;
            closing[rooms[i].last + 1]++;
        }
    for (size_t place = 0; place <= count; place++) {
        suited += opening[place] - closing[place];
        best = suited >= most ? place : best;
        most = GREATER(most, suited);
    }
    return best;
}

/* NULL for a part whose weight does not matter. The children of a tree cannot take its controls
 * along. */
static const char *weighing_of(const Survey *survey, size_t index, const char **weighings)
{
    const LayerPart *part = &survey->parts.items[index];
    const char *weighing = weighings[part->layer];
    if (part->reason || (!*weighing && !part->chains.count))
        return NULL;
    return *weighing && (part->children.count || !part->layer) ? "alone" : weighing;
}

/* The toggles have one layer, and so one weight. The Layer Controls that aimed at their layers aim
 * at that, if all of them were alike. */
static void share_one_weight(Survey *survey)
{
    const char **weighings = controller_weighings(survey->arena, survey->original->fx), *usual = "";
    Map index_of = {.arena = survey->arena};
    size_t *counts = NEW_ARRAY(survey->arena, size_t, survey->parts.count), most = 0;
    for (size_t i = 0; i < survey->parts.count; i++) {
        const char *own = weighing_of(survey, i, weighings);
        size_t count =
            own && !text_equal(own, "alone") ? ++counts[map_claim(&index_of, own, i)] : 0;
        usual = count > most ? own : usual;
        most = GREATER(most, count);
    }
    for (size_t i = 0; i < survey->parts.count; i++) {
        const char *own = weighing_of(survey, i, weighings);
        if (own && !text_equal(own, usual))
            survey->parts.items[i].reason =
                *own ? "a Layer Control sets its weight, and not that of the other toggles"
                     : "a Layer Control sets the weight of the other toggles, and not its own";
    }
}

/* A layer that is kept may stand in the way of others, so this goes on until none is. */
size_t survey_choose_place(Survey *survey)
{
    Room *rooms = NEW_ARRAY(survey->arena, Room, survey->parts.count);
    share_one_weight(survey);
    for (;;) {
        for (size_t i = 0; i < survey->parts.count; i++)
            if (!survey->parts.items[i].reason)
                rooms[i] = room_of(survey, &survey->parts.items[i], survey->fixed_layers);
        size_t place = best_place(survey->arena, survey, rooms), kept = 0;
        for (size_t i = 0; i < survey->parts.count; i++) {
            LayerPart *part = &survey->parts.items[i];
            if (part->reason || (rooms[i].first <= place && place <= rooms[i].last))
                continue;
            part->reason =
                text_format(survey->arena, "%s, where the other toggles cannot go",
                            place < rooms[i].first ? rooms[i].why_first : rooms[i].why_last);
            kept++;
        }
        if (!kept)
            return place;
    }
}
