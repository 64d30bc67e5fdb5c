/* The order of the merged layers. Those of an earlier merge keep their places, unless the files ask
 * for another. */
#include "base/path.h"
#include "merge/stages.h"

enum { FIRST_DANCE_LAYER = 1, LAST_DANCE_LAYER = 2 };

/* The own layer that the files ask ours to go before, or the count of them. A name that is no
 * layer's is reported, and counts as last. */
static size_t asked_position(Arena *arena, Merged *merged)
{
    const Controller *own = merged->job.own.fx;
    const FileSpec *placing = merged->job.plan->placing;
    if (!placing || !own->file)
        return own->layers.count;
    Name name = placing->before_layer;
    size_t found = text_equal(name.text, ALL_LAYERS) ? 0 : controller_find_layer(own, name.text);
    if (found != NONE)
        return found;
    Strings names = {0};
    for (size_t i = 0; i < own->layers.count; i++)
        APPEND(arena, &names, own->layers.items[i].name);
    REPORT_ERROR(&merged->faults, "unknown-layer", name_span(placing->origin, name),
                 "%s has no layer \"%s\"", path_name(own->file->source->path), name.text)
        ->hint = diagnostics_suggest(&merged->faults, name.text, names,
                                     "name one of its layers, or write \"*\" to go before all");
    return own->layers.count;
}

/* Where the layers of an earlier merge start, if only built layers lie between there and where the
 * files ask for; else NONE. */
static size_t earlier_position(const Merged *merged, size_t asked)
{
    const Controller *own = merged->job.own.fx;
    const FileSpec *placing = merged->job.plan->placing;
    size_t first = 0;
    while (first < own->layers.count &&
           (!merged->fates[first].is_earlier || merged->fates[first].replaced.is_whole))
        first++;
    bool goes_first = placing && text_equal(placing->before_layer.text, ALL_LAYERS);
    for (size_t i = goes_first ? 0 : first; placing && i < (goes_first ? first : asked); i++)
        if (!built_layer_suffix(own->layers.items[i].name))
            return NONE;
    if (first == own->layers.count)
        return !placing || goes_first ? asked : NONE;
    return !placing || goes_first || first < asked ? first : NONE;
}

/* One of ours that is new follows the one before it. */
static LayerPlaces place_layers(Arena *arena, Merged *merged)
{
    const Controller *own = merged->job.own.fx, *ours = merged->ours.fx;
    size_t asked = asked_position(arena, merged), staying = earlier_position(merged, asked);
    size_t anchor = staying == NONE ? asked : staying;
    LayerPlaces places = {0};
    for (size_t i = 0, next = 0; i <= own->layers.count; i++) {
        if (i == anchor && !next)
            merged->first_ours = places.count;
        for (; next < ours->layers.count && i >= anchor; next++) {
            size_t earlier = controller_find_layer(own, ours->layers.items[next].name);
            if (staying != NONE && earlier != NONE && earlier > i)
                break;
            APPEND(arena, &places, (LayerPlace){earlier, next});
        }
        if (i < own->layers.count && !fate_drops(&merged->fates[i]))
            APPEND(arena, &places, (LayerPlace){i, NONE});
    }
    return places;
}

static size_t place_of(const Merged *merged, LayerPlaces places, const char *name)
{
    for (size_t i = 0; i < places.count; i++)
        if (places.items[i].ours != NONE &&
            text_starts_with(merged->ours.fx->layers.items[places.items[i].ours].name, name))
            return i;
    return NONE;
}

/* A Layer Control that aimed at a replaced layer aims at ours, which must then stand for just those
 * that it aimed at. */
static void hand_over_controls(Arena *arena, Merged *merged, LayerPlaces places)
{
    const Plan *plan = merged->job.plan;
    const Controller *own = merged->job.own.fx;
    const char **weighings = controller_weighings(arena, own), *first = NULL, *controlled = NULL;
    bool are_alike = plan->layer_count - plan_state_layers(plan) <= 1;
    for (size_t i = 0; i < own->layers.count; i++) {
        const Layer *layer = &own->layers.items[i];
        LayerFate *fate = &merged->fates[i];
        fate->heir = fate->index;
        if (fate->replaced.is_whole ? !layer->properties.count && !*weighings[i]
                                    : !fate->replaced.children.count)
            continue;
        first = first ? first : weighings[i];
        are_alike &= text_equal(first, weighings[i]) && fate->replaced.is_whole;
        controlled = *weighings[i] ? layer->name : controlled;
        bool is_presets = !layer->properties.count && plan->presets.count;
        if (fate->heir == NONE)
            fate->heir = place_of(merged, places, is_presets ? PRESET_LAYER : BASE_LAYER);
    }
    if (controlled && !are_alike)
        REPORT_ERROR(&merged->clashes, "merge-clash",
                     key_span(plan->files.items[0].origin, "replaces"),
                     "a Layer Control sets the weight of \"%s\", and the toggles have no one layer "
                     "that stands for just what it aims at",
                     controlled)
            ->hint = "use the flat strategy, and replace only layers that are controlled alike";
}

static void report_moves(Arena *arena, Merged *merged)
{
    const Controller *own = merged->job.own.fx;
    Strings moved = {0}, into_dance = {0};
    for (size_t i = 0; i < own->layers.count; i++) {
        size_t index = merged->fates[i].index;
        if (fate_drops(&merged->fates[i]) || index == i)
            continue;
        APPEND(arena, &moved,
               text_format(arena, "\"%s\" (%zu to %zu)", own->layers.items[i].name, i, index));
        if (i > LAST_DANCE_LAYER && index >= FIRST_DANCE_LAYER && index <= LAST_DANCE_LAYER)
            APPEND(arena, &into_dance, text_format(arena, "\"%s\"", own->layers.items[i].name));
    }
    if (moved.count)
        REPORT_NOTE(&merged->moves, "layer-moved", (Span){0},
                    "in the copy, the index changes for %s; synced layers and Layer Controls in "
                    "it follow",
                    text_enumerate(arena, moved, 3))
            ->hint = "a Layer Control in another controller that aims at FX needs the new index";
    if (into_dance.count)
        REPORT_NOTE(
            &merged->moves, "dance-layers", (Span){0},
            "some dance (MMD) worlds switch off the second and third layers, and in the copy "
            "that now means %s",
            text_enumerate(arena, into_dance, into_dance.count))
            ->hint =
            "if that matters, add two empty layers after the first in Unity, and build again";
}

static void report_dance_layers(Merged *merged, LayerPlaces places)
{
    const UnityFile *file = merged->job.own.fx->file;
    for (size_t i = FIRST_DANCE_LAYER; file && i <= LAST_DANCE_LAYER && i < places.count; i++) {
        if (places.items[i].ours == NONE)
            continue;
        REPORT_WARNING(&merged->moves, "dance-layers", (Span){0},
                       "the toggles take layer %zu of the copy of %s, and some dance (MMD) worlds "
                       "switch off the second and third",
                       i + 1, path_name(file->source->path))
            ->hint =
            "in Unity, add empty layers until three come before the toggles, and merge again";
        return;
    }
}

/* Our objects' IDs come from their names, so a renamed layer of an earlier merge still has them. */
static void check_renamed_layers(Merged *merged)
{
    const Controller *own = merged->job.own.fx, *ours = merged->ours.fx;
    for (size_t i = 0; i < own->layers.count; i++) {
        const Layer *layer = &own->layers.items[i];
        for (size_t j = 0; j < ours->layers.count && layer->machines.count &&
                           layer->synced_to == NONE && !fate_drops(&merged->fates[i]);
             j++)
            if (layer->machines.items[0].id == ours->layers.items[j].machines.items[0].id)
                REPORT_ERROR(&merged->clashes, "merge-clash", provenance_span(layer->from),
                             "a layer of %s holds part of an earlier merge under another name",
                             own->file->source->path)
                    ->hint = "give that layer its YOTS_ name back, or delete it";
    }
}

LayerPlaces merge_order_layers(Arena *arena, Merged *merged)
{
    LayerPlaces places = place_layers(arena, merged);
    for (size_t i = 0; i < merged->job.own.fx->layers.count; i++)
        merged->fates[i].index = NONE;
    for (size_t i = 0; i < places.count; i++)
        if (places.items[i].own != NONE)
            merged->fates[places.items[i].own].index = i;
    hand_over_controls(arena, merged, places);
    check_renamed_layers(merged);
    report_dance_layers(merged, places);
    report_moves(arena, merged);
    return places;
}
