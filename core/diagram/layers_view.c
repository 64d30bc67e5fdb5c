#include "diagram/layers_view.h"

#include "base/path.h"
#include "diagram/upload_views.h"
#include "lower/lower.h"

#include <math.h>

enum { MOST_VALUES = 3, DEEPEST_WHOLE_PATH = 2 };

const Legend layers_legend = {
    .nodes = {[LOOK_PLAIN] = "a state",
              [LOOK_ROUND] = "a parameter that blends",
              [LOOK_ADDED] = ADDED_TOGGLE_MEANING,
              [LOOK_FAINT] = "a clip, and the values that it changes"},
    .edges = {[LOOK_PLAIN] = "plays at this value"},
    .panels = "a layer; later ones win",
};

/* One child of a layer's direct tree, with all that is below it. */
typedef struct {
    const Child *child;
    size_t first_toggle;
    LIST(const Motion *) clips;
} Branch;

/* What the clips of a branch give one property. */
typedef struct {
    double value;
    size_t clips; /* that give it that value */
} Agreement;

typedef struct {
    Arena *arena;
    Diagram *diagram;
    const Plan *plan;
    const Controller *fx;
    size_t panel;
    size_t *node_of_tree;

    const Branch *branch;
    Map agreement_of_property;
    LIST(Agreement) agreements;
} Sketch;

static const char *tidy(Arena *arena, double value)
{
    return fabs(value) < 1 ? text_format(arena, "%.3g", value + 0.0)
                           : numbers_text(arena, &value, 1, 2);
}

static Branch branch_of(Arena *arena, const Child *child)
{
    Branch branch = {.child = child, .first_toggle = NONE};
    Map seen = {.arena = arena};
    LIST(const Motion *) pending = {0};
    APPEND(arena, &pending, child->motion);
    while (pending.count) {
        const Motion *motion = pending.items[--pending.count];
        branch.first_toggle = LESSER(branch.first_toggle, motion->toggle);
        if (motion->plays == PLAYS_CLIP)
            APPEND(arena, &branch.clips, motion);
        else if (map_add(&seen, motion->name))
            for (size_t i = 0; i < motion->children.count; i++)
                APPEND(arena, &pending, motion->children.items[i].motion);
    }
    return branch;
}

static int compare_branches(const void *a, const void *b)
{
    const Branch *first = a, *second = b;
    int order = COMPARE(first->first_toggle, second->first_toggle);
    return order ? order : COMPARE(first->child, second->child);
}

static Agreement *agreement_on(Sketch *sketch, const Motion *clip, size_t curve)
{
    Bytes key = BYTES_OF(clip->properties[curve]);
    size_t index = map_claim_bytes(&sketch->agreement_of_property, key, sketch->agreements.count);
    if (index == sketch->agreements.count)
        APPEND(sketch->arena, &sketch->agreements,
               (Agreement){.value = clip->clip.curves.items[curve].keys.items->value});
    return &sketch->agreements.items[index];
}

static void compare_clips(Sketch *sketch, const Branch *branch)
{
    sketch->branch = branch;
    sketch->agreement_of_property = (Map){.arena = sketch->arena};
    sketch->agreements.count = 0;
    for (size_t i = 0; i < branch->clips.count; i++) {
        const Motion *clip = branch->clips.items[i];
        for (size_t j = 0; j < clip->clip.curves.count; j++) {
            Agreement *agreement = agreement_on(sketch, clip, j);
            agreement->clips +=
                values_are_same(agreement->value, clip->clip.curves.items[j].keys.items->value);
        }
    }
}

static const char *curve_text(const Sketch *sketch, const Curve *curve)
{
    Arena *arena = sketch->arena;
    Property brief = {curve->binding};
    double value = curve->keys.items->value;
    if (text_split(arena, brief.binding.path, '/').count > DEEPEST_WHOLE_PATH)
        brief.binding.path = text_format(arena, ".../%s", path_name(brief.binding.path));
    return text_format(arena, "%s = %s", binding_label(arena, brief.binding),
                       brief.binding.is_swap || isnan(value)
                           ? property_value_text(arena, sketch->plan, &brief, value)
                           : tidy(arena, value));
}

/* A value that every clip of the branch has is left out. */
static size_t draw_clip(Sketch *sketch, const Motion *clip)
{
    Diagram *diagram = sketch->diagram;
    size_t node = diagram_node(diagram, sketch->panel, LOOK_FAINT, clip->name, NULL);
    size_t clips = sketch->branch->clips.count;
    LIST(const Curve *) changing = {0};
    for (size_t i = 0; i < clip->clip.curves.count; i++)
        if (clips == 1 || agreement_on(sketch, clip, i)->clips < clips)
            APPEND(sketch->arena, &changing, &clip->clip.curves.items[i]);

    size_t shown = changing.count > MOST_VALUES ? MOST_VALUES - 1 : changing.count;
    for (size_t i = 0; i < shown; i++)
        diagram_add_detail(diagram, node, curve_text(sketch, changing.items[i]));
    if (shown < changing.count)
        diagram_add_detail(diagram, node,
                           text_format(sketch->arena, "and %zu more", changing.count - shown));
    if (!changing.count)
        diagram_add_detail(diagram, node,
                           clip->clip.curves.count ? "changes nothing" : "writes nothing");
    return node;
}

/* A step is two thresholds with no float between them, which would read the same. */
static const char *threshold_text(Arena *arena, const Motion *tree, size_t index)
{
    const Child *child = &tree->children.items[index];
    const char *text = tidy(arena, child->threshold);
    bool is_step = index + 1 < tree->children.count && child[1].threshold > child->threshold &&
                   text_equal(text, tidy(arena, child[1].threshold));
    return is_step ? text_format(arena, "below %s", text) : text;
}

typedef LIST(const Motion *) Trees;

/* A tree that is new is added to `pending`. */
static size_t draw_motion(Sketch *sketch, const Motion *motion, Trees *pending)
{
    if (motion->plays == PLAYS_CLIP)
        return draw_clip(sketch, motion);
    size_t *node = &sketch->node_of_tree[motion->index];
    if (*node == NONE) {
        *node = diagram_node(sketch->diagram, sketch->panel, LOOK_ROUND,
                             sketch->fx->parameters.items[motion->parameter].name, NULL);
        APPEND(sketch->arena, pending, motion);
    }
    return *node;
}

static void draw_branch(Sketch *sketch, const Branch *branch, size_t root)
{
    compare_clips(sketch, branch);
    Trees pending = {0};
    size_t top = draw_motion(sketch, branch->child->motion, &pending);
    const char *weight = sketch->fx->parameters.items[branch->child->weight].name;
    bool is_weighted = !text_equal(weight, WEIGHT_PARAMETER);
    diagram_edge(sketch->diagram, root, top, LOOK_PLAIN, is_weighted ? weight : NULL, 1);
    if (is_weighted)
        diagram_add_detail(sketch->diagram, top,
                           text_format(sketch->arena, "weighted by %s", weight));
    for (size_t i = 0; i < pending.count; i++) {
        const Motion *tree = pending.items[i];
        for (size_t j = 0; j < tree->children.count; j++) {
            size_t node = draw_motion(sketch, tree->children.items[j].motion, &pending);
            diagram_edge(sketch->diagram, sketch->node_of_tree[tree->index], node, LOOK_PLAIN,
                         threshold_text(sketch->arena, tree, j), 1);
        }
    }
}

/* In a picture, the layer's panel stands for its direct tree. */
static void draw_tree(Sketch *sketch, const Motion *tree)
{
    size_t root = diagram_node(sketch->diagram, sketch->panel, LOOK_FOLDER, "Direct tree", NULL);
    diagram_leave_out(sketch->diagram, root);
    LIST(Branch) branches = {0};
    for (size_t i = 0; i < tree->children.count; i++)
        APPEND(sketch->arena, &branches, branch_of(sketch->arena, &tree->children.items[i]));
    SORT(&branches, compare_branches);
    for (size_t i = 0; i < branches.count; i++)
        draw_branch(sketch, &branches.items[i], root);
}

/* A fade is one node. Of other layers, the idle state is left out. */
static void draw_states(Sketch *sketch, const Layer *layer)
{
    Arena *arena = sketch->arena;
    const Toggle *fading = lowered_layer_fade(sketch->plan, layer);
    if (fading)
        diagram_node(
            sketch->diagram, sketch->panel, LOOK_ROUND, fading->fade,
            text_format(arena, "fades over %s s", tidy(arena, fading->spec->fade_seconds)));
    for (size_t i = 1; i < layer->states.count && !fading; i++) {
        const State *state = &layer->states.items[i];
        diagram_node(sketch->diagram, sketch->panel, LOOK_PLAIN, state->name,
                     text_format(arena, "sets %zu parameter%s", state->actions.count,
                                 plural(state->actions.count)));
    }
}

void draw_layers(Arena *arena, Diagram *diagram, const Plan *plan)
{
    const Controller *fx = lower_fx(arena, plan, (Adaptation){0});
    Sketch sketch = {.arena = arena,
                     .diagram = diagram,
                     .plan = plan,
                     .fx = fx,
                     .node_of_tree = no_indices(arena, fx->motions.count)};
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
        sketch.panel = diagram_panel(diagram, layer->name);
        if (layer_direct_tree(layer))
            draw_tree(&sketch, layer_direct_tree(layer));
        else
            draw_states(&sketch, layer);
    }
}
