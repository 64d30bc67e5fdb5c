#include "lower/outline.h"

static void push_children(Arena *arena, Outline *pending, const Motion *tree, size_t depth)
{
    for (size_t i = tree->children.count; i-- > 0;) {
        const Child *child = &tree->children.items[i];
        APPEND(arena, pending,
               (OutlineLine){LINE_MOTION, depth, child->motion->toggle, .child = child});
    }
}

Outline animator_outline(Arena *arena, const Animator *animator)
{
    Outline outline = {0}, pending = {0};
    bool *listed = NEW_ARRAY(arena, bool, animator->trees.count);
    for (size_t i = 0; i < animator->layers.count; i++) {
        const Layer *layer = &animator->layers.items[i];
        APPEND(arena, &outline, (OutlineLine){LINE_LAYER, 0, NONE, .layer = layer});
        if (layer->tree)
            push_children(arena, &pending, layer->tree, 1);
        while (pending.count) {
            OutlineLine line = pending.items[--pending.count];
            const Motion *motion = line.child->motion;
            APPEND(arena, &outline, line);
            for (size_t j = 0; j < motion->curves.count; j++)
                APPEND(arena, &outline,
                       (OutlineLine){LINE_CURVE, line.depth + 1, line.toggle,
                                     .curve = &motion->curves.items[j]});
            if (motion->kind != MOTION_CLIP && !listed[motion->index]) {
                listed[motion->index] = true;
                push_children(arena, &pending, motion, line.depth + 1);
            }
        }
    }
    return outline;
}

static const char *child_text(Arena *arena, const Child *child)
{
    const Motion *motion = child->motion;
    const char *what =
        motion->kind == MOTION_1D ? text_format(arena, "1D tree on %s", motion->parameter)
        : motion->curves.count    ? motion->name
                                  : text_format(arena, "%s, which writes nothing", motion->name);
    if (!child->weight)
        return text_format(arena, "at %s: %s", float_text(child->threshold).text, what);
    if (text_equal(child->weight, WEIGHT_PARAMETER))
        return what;
    return text_format(arena, "%s, weighted by %s", what, child->weight);
}

const char *outline_text(Arena *arena, const Plan *plan, const OutlineLine *line)
{
    switch (line->kind) {
    case LINE_LAYER:
        if (line->layer->fading)
            return text_format(arena, "%s: %s, over %g s", line->layer->name,
                               line->layer->fading->name, line->layer->fading->spec->fade_seconds);
        return text_format(arena, "%s (%zu)", line->layer->name,
                           line->layer->tree ? line->layer->tree->children.count
                                             : line->layer->states.count - 1);
    case LINE_MOTION:
        return child_text(arena, line->child);
    case LINE_CURVE:
        break;
    }
    const Property *property = line->curve->property;
    return text_format(arena, "%s = %s", binding_label(arena, property->binding),
                       property_value_text(arena, plan, property, line->curve->value));
}
