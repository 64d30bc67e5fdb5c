#include "merge/layer_order.h"

#include "base/path.h"

enum { FIRST_DANCE_LAYER = 1, LAST_DANCE_LAYER = 2 };

static bool is_earlier_self(OwnLayers own, size_t layer)
{
    return own.is_dropped[layer] && !own.replaced[layer].is_whole &&
           own_layers_build_suffix(own.controller->layers.items[layer].name);
}

/* An earlier merge stands where the files ask if only built layers lie between. */
static bool may_stay(const Plan *plan, OwnLayers own)
{
    if (!plan->placing)
        return true;
    bool goes_first = text_equal(plan->placing->before_layer.text, ALL_LAYERS);
    size_t first = 0, count = own.controller->layers.count;
    while (first < count && !is_earlier_self(own, first))
        first++;
    for (size_t i = goes_first ? 0 : first; i < (goes_first ? first : own.position); i++)
        if (!own_layers_build_suffix(own.controller->layers.items[i].name))
            return false;
    return goes_first || first < own.position;
}

/* For each of ours, the layer at or before which it goes. One that is new follows the one before.
 */
static size_t *find_anchors(Arena *arena, const Plan *plan, OwnLayers own,
                            const ControllerSource *ours)
{
    size_t count = ours->animator->layers.count, *anchors = no_indices(arena, count);
    size_t anchor = own.position;
    bool stays = may_stay(plan, own);
    for (size_t i = own.controller->layers.count; stays && i-- > 0;)
        anchor = is_earlier_self(own, i) ? i : anchor;
    for (size_t i = 0; i < count; i++) {
        const char *name = controller_layer_name(arena, ours, &ours->animator->layers.items[i]);
        size_t earlier = stays ? controller_find_layer(own.controller, name) : NONE;
        anchors[i] = anchor = earlier != NONE && earlier > anchor ? earlier : anchor;
    }
    return anchors;
}

static void report_moves(Plan *plan, OwnLayers own, const LayerOrder *order)
{
    Strings moved = {0};
    for (size_t i = 0; i < own.controller->layers.count; i++)
        if (!own.is_dropped[i] && order->new_index[i] != i)
            APPEND(plan->arena, &moved,
                   text_format(plan->arena, "\"%s\" (%zu to %zu)",
                               own.controller->layers.items[i].name, i, order->new_index[i]));
    if (moved.count)
        REPORT_NOTE(&plan->diagnostics, "layer-moved", (Span){0},
                    "in the copy, the index changes for %s; synced layers and Layer Controls in "
                    "it follow",
                    text_enumerate(plan->arena, moved, 3))
            ->hint = "a Layer Control in another controller that aims at FX needs the new index";
}

static void report_dance_layers(Plan *plan, OwnLayers own, const LayerOrder *order)
{
    for (size_t i = FIRST_DANCE_LAYER; i <= LAST_DANCE_LAYER && i < order->places.count; i++) {
        if (order->places.items[i].ours == NONE)
            continue;
        REPORT_WARNING(&plan->diagnostics, "dance-layers", (Span){0},
                       "the toggles take layer %zu of the copy of %s, and some dance (MMD) worlds "
                       "switch off the second and third",
                       i + 1, path_name(own.controller->file->source->path))
            ->hint = "in Unity, add empty layers until three come before the toggles, and merge "
                     "again";
        return;
    }
}

static bool is_dance_layer(size_t index)
{
    return index >= FIRST_DANCE_LAYER && index <= LAST_DANCE_LAYER;
}

/* Taking layers out moves the later ones up. */
static void report_new_dance_layers(Plan *plan, OwnLayers own, const LayerOrder *order)
{
    Strings moved = {0};
    for (size_t i = LAST_DANCE_LAYER + 1; i < own.controller->layers.count; i++)
        if (!own.is_dropped[i] && is_dance_layer(order->new_index[i]))
            APPEND(plan->arena, &moved,
                   text_format(plan->arena, "\"%s\"", own.controller->layers.items[i].name));
    if (moved.count)
        REPORT_NOTE(
            &plan->diagnostics, "dance-layers", (Span){0},
            "some dance (MMD) worlds switch off the second and third layers, and in the copy "
            "that now means %s",
            text_enumerate(plan->arena, moved, moved.count))
            ->hint =
            "if that matters, add two empty layers after the first in Unity, and build again";
}

static size_t place_of(const LayerOrder *order, const Animator *ours, const char *name)
{
    for (size_t i = 0; i < order->places.count; i++)
        if (order->places.items[i].ours != NONE &&
            text_equal(ours->layers.items[order->places.items[i].ours].name, name))
            return i;
    return NONE;
}

/* A Layer Control that aimed at a replaced layer aims at ours, which must then stand for just those
 * that it aimed at. */
static void hand_over_controls(Arena *arena, Plan *plan, OwnLayers own, const Animator *ours,
                               LayerOrder *order)
{
    const char **weighings = controller_weighings(arena, own.controller), *first = NULL,
               *controlled = NULL;
    bool are_alike = plan->layer_count - plan_state_layers(plan) <= 1;
    for (size_t i = 0; i < own.controller->layers.count; i++) {
        const UnityLayer *layer = &own.controller->layers.items[i];
        bool moves = own.replaced[i].is_whole ? layer->properties.count || *weighings[i]
                                              : own.replaced[i].children.count > 0;
        if (!moves)
            continue;
        first = first ? first : weighings[i];
        are_alike &= text_equal(first, weighings[i]) && own.replaced[i].is_whole;
        controlled = *weighings[i] ? layer->name : controlled;
        bool is_presets = !layer->properties.count && plan->presets.count;
        if (order->heir[i] == NONE)
            order->heir[i] = place_of(order, ours, is_presets ? PRESET_LAYER : BASE_LAYER);
    }
    if (controlled && !are_alike)
        REPORT_ERROR(&plan->diagnostics, "merge-clash",
                     key_span(plan->files.items[0].origin, "replaces"),
                     "a Layer Control sets the weight of \"%s\", and the toggles have no one layer "
                     "that stands for just what it aims at",
                     controlled)
            ->hint = "use the flat strategy, and replace only layers that are controlled alike";
}

LayerOrder merge_order_layers(Arena *arena, Plan *plan, OwnLayers own, const ControllerSource *ours)
{
    const size_t *anchors = find_anchors(arena, plan, own, ours);
    size_t count = own.controller->layers.count, our_count = ours->animator->layers.count;
    LayerOrder order = {.new_index = no_indices(arena, count),
                        .position = our_count ? anchors[0] : own.position};
    for (size_t theirs = 0, next = 0; theirs <= count; theirs++) {
        for (; next < our_count && anchors[next] == theirs; next++) {
            size_t earlier = controller_find_layer(
                own.controller,
                controller_layer_name(arena, ours, &ours->animator->layers.items[next]));
            APPEND(arena, &order.places, (LayerPlace){earlier, next});
        }
        if (theirs < count && !own.is_dropped[theirs])
            APPEND(arena, &order.places, (LayerPlace){theirs, NONE});
    }
    for (size_t i = 0; i < order.places.count; i++)
        if (order.places.items[i].theirs != NONE)
            order.new_index[order.places.items[i].theirs] = i;
    order.heir = memcpy(no_indices(arena, count), order.new_index, count * sizeof(size_t));
    hand_over_controls(arena, plan, own, ours->animator, &order);
    report_moves(plan, own, &order);
    report_dance_layers(plan, own, &order);
    report_new_dance_layers(plan, own, &order);
    return order;
}
