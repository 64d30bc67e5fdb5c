#include "lower/outline.h"

static void push_children(Arena *arena, Outline *pending, const Motion *tree, size_t depth)
{
    for (size_t i = tree->children.count; i-- > 0;) {
        const Child *child = &tree->children.items[i];
        APPEND(arena, pending,
               (OutlineLine){LINE_MOTION, depth, child->motion->toggle, .child = child});
    }
}

Outline controller_outline(Arena *arena, const Controller *fx)
{
    Outline outline = {0}, pending = {0};
    bool *listed = NEW_ARRAY(arena, bool, fx->motions.count);
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
        APPEND(arena, &outline, (OutlineLine){LINE_LAYER, 0, NONE, .layer = layer});
        if (provenance_is_ours(layer->from) && layer_direct_tree(layer))
            push_children(arena, &pending, layer_direct_tree(layer), 1);
        while (pending.count) {
            OutlineLine line = pending.items[--pending.count];
            const Motion *motion = line.child->motion;
            line.is_repeat = listed[motion->index];
            APPEND(arena, &outline, line);
            for (size_t j = 0; j < motion->clip.curves.count; j++)
                APPEND(arena, &outline,
                       (OutlineLine){LINE_CURVE, line.depth + 1, line.toggle,
                                     .curve = &motion->clip.curves.items[j]});
            if (motion->plays != PLAYS_CLIP && !line.is_repeat) {
                listed[motion->index] = true;
                push_children(arena, &pending, motion, line.depth + 1);
            }
        }
    }
    for (size_t i = 0; i < outline.count; i++)
        outline.items[i].fx = fx;
    return outline;
}

static const char *child_text(Arena *arena, const Controller *fx, const Child *child)
{
    const Motion *motion = child->motion;
    const char *what =
        motion->plays == PLAYS_1D
            ? text_format(arena, "1D tree on %s", fx->parameters.items[motion->parameter].name)
        : motion->clip.curves.count ? motion->name
                                    : text_format(arena, "%s, which writes nothing", motion->name);
    if (child->weight == NONE)
        return text_format(arena, "at %s: %s", float_text(child->threshold).text, what);
    const char *weight = fx->parameters.items[child->weight].name;
    return text_equal(weight, WEIGHT_PARAMETER)
               ? what
               : text_format(arena, "%s, weighted by %s", what, weight);
}

static const char *layer_text(Arena *arena, const Plan *plan, const Layer *layer)
{
    const Toggle *fading = lowered_layer_fade(plan, layer);
    const Motion *tree = layer_direct_tree(layer);
    if (fading)
        return text_format(arena, "%s: %s, over %g s", layer->name, fading->name,
                           fading->spec->fade_seconds);
    return text_format(arena, "%s (%zu)", layer->name,
                       tree ? tree->children.count : layer->states.count - 1);
}

const char *outline_text(Arena *arena, const Plan *plan, const OutlineLine *line)
{
    if (line->kind == LINE_LAYER)
        return provenance_is_ours(line->layer->from) ? layer_text(arena, plan, line->layer)
                                                     : line->layer->name;
    if (line->kind == LINE_MOTION)
        return text_format(arena, "%s%s", child_text(arena, line->fx, line->child),
                           line->is_repeat ? ", as above" : "");
    Binding binding = line->curve->binding;
    return text_format(
        arena, "%s = %s", binding_label(arena, binding),
        property_value_text(arena, plan, &(Property){binding}, line->curve->keys.items->value));
}
