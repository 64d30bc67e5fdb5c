#include "export/diagram_views.h"

#include "animator/animator.h"
#include "base/path.h"
#include "export/avatar_diagrams.h"
#include "plan/menu.h"

static Diagram *titled(Arena *arena, const Plan *plan, const char *what)
{
    const char *file = path_name(plan->files.items[0].origin.source->path);
    return diagram_create(arena, text_format(arena, "%s: %s", file, what));
}

static bool is_fault(const Diagnostic *diagnostic)
{
    return text_equal(diagnostic->code, "conflict") || text_equal(diagnostic->code, "cycle");
}

static const char *toggle_detail(Arena *arena, const ToggleSpec *spec)
{
    Strings parts = {0};
    if (text_is_set(spec->group.text))
        APPEND(arena, &parts, text_format(arena, "one of %s", spec->group.text));
    if (spec->leaves_when_off)
        APPEND(arena, &parts, "writes nothing while off");
    return parts.count ? text_join(arena, parts, ", ") : NULL;
}

static size_t *draw_toggles(Arena *arena, Diagram *diagram, const Plan *plan)
{
    bool *faulty = NEW_ARRAY(arena, bool, plan->toggles.count);
    for (size_t i = 0; i < plan->diagnostics.all.count; i++) {
        const Diagnostic *diagnostic = plan->diagnostics.all.items[i];
        for (size_t j = 0; j < diagnostic->toggles.count; j++)
            faulty[diagnostic->toggles.items[j]] |= is_fault(diagnostic);
    }
    for (size_t depth = 0; depth < plan->graph.level_count; depth++)
        diagram_cluster(diagram, plan->strategy == STRATEGY_FLAT
                                     ? text_format(arena, "Depth %zu", depth)
                                 : depth ? text_format(arena, "Override layer %02zu", depth - 1)
                                         : "Base layer");

    size_t *node = no_indices(arena, plan->toggles.count);
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        Look look = toggle->spec->type == TYPE_RADIAL ? LOOK_ROUND : LOOK_PLAIN;
        if (toggle_is_enabled(toggle))
            node[i] = diagram_node(diagram, toggle_depth(plan, i), faulty[i] ? LOOK_FAULT : look,
                                   toggle_reference(plan, i), toggle_detail(arena, toggle->spec));
    }
    return node;
}

static Diagram *draw_dependencies(Arena *arena, const Plan *plan)
{
    Diagram *diagram = titled(arena, plan, "each arrow leads to the toggle on top");
    const size_t *node = draw_toggles(arena, diagram, plan);
    for (size_t i = 0; i < plan->dependencies.count; i++) {
        const Dependency *link = &plan->dependencies.items[i];
        Edge edge = dependency_edge(plan, link);
        bool circular = plan->graph.knot[edge.from] == plan->graph.knot[edge.to];
        const char *label = toggles_shared_label(arena, plan, link->toggle, link->on);
        if (circular)
            label = label ? text_format(arena, "cycle: %s", label) : "cycle";
        diagram_edge(diagram, node[link->on], node[link->toggle],
                     circular     ? LOOK_FAULT
                     : link->node ? LOOK_PLAIN
                                  : LOOK_FAINT,
                     label, plan->graph.depth[edge.from] - plan->graph.depth[edge.to]);
    }
    for (size_t i = 0; i < plan->diagnostics.all.count; i++) {
        const Diagnostic *problem = plan->diagnostics.all.items[i];
        if (!text_equal(problem->code, "conflict"))
            continue;
        size_t conflict =
            diagram_node(diagram, NONE, LOOK_CONFLICT, "conflict",
                         stack_label(arena, plan, &plan->stacks.items[problem->stack]));
        for (size_t j = 0; j < problem->toggles.count; j++)
            diagram_edge(diagram, node[problem->toggles.items[j]], conflict, LOOK_CONFLICT, NULL,
                         1);
    }
    return diagram;
}

static size_t draw_clip(Arena *arena, Diagram *diagram, size_t cluster, const Plan *plan,
                        const Motion *clip)
{
    const char *detail = "writes nothing";
    if (clip->curves.count) {
        Curve last = LAST(&clip->curves);
        const Property *property = last.property;
        detail = text_format(arena, "%s = %s", property_label(arena, property),
                             property_value_text(arena, plan, property, last.value));
    }
    if (clip->curves.count > 1)
        detail = text_format(arena, "%s, and %zu more", detail, clip->curves.count - 1);
    return diagram_node(diagram, cluster, LOOK_FAINT, clip->name, detail);
}

/* A fade is one node. Of other layers, the idle state is left out. */
static void draw_states(Arena *arena, Diagram *diagram, size_t cluster, const Layer *layer)
{
    if (layer->fading)
        diagram_node(diagram, cluster, LOOK_ROUND, layer->fading->fade,
                     text_format(arena, "fades over %g s", layer->fading->spec->fade_seconds));
    for (size_t i = 1; i < layer->states.count && !layer->fading; i++)
        diagram_node(diagram, cluster, LOOK_PLAIN, layer->states.items[i].name,
                     text_format(arena, "sets %zu", layer->states.items[i].driven.count));
}

static void draw_layer(Arena *arena, Diagram *diagram, const Plan *plan, const Layer *layer,
                       size_t *node_of_tree)
{
    size_t cluster = diagram_cluster(diagram, layer->name);
    if (!layer->tree) {
        draw_states(arena, diagram, cluster, layer);
        return;
    }
    LIST(const Motion *) pending = {0};
    APPEND(arena, &pending, layer->tree);
    node_of_tree[layer->tree->index] =
        diagram_node(diagram, cluster, LOOK_FOLDER, "Direct tree", NULL);
    while (pending.count) {
        const Motion *tree = pending.items[--pending.count];
        for (size_t i = 0; i < tree->children.count; i++) {
            const Child *child = &tree->children.items[i];
            const Motion *motion = child->motion;
            size_t node = motion->kind == MOTION_CLIP
                              ? draw_clip(arena, diagram, cluster, plan, motion)
                              : node_of_tree[motion->index];
            if (node == NONE) {
                node = node_of_tree[motion->index] =
                    diagram_node(diagram, cluster, LOOK_ROUND, motion->parameter, NULL);
                APPEND(arena, &pending, motion);
            }
            const char *label =
                child->weight ? child->weight : text_copy(arena, float_text(child->threshold).text);
            diagram_edge(diagram, node_of_tree[tree->index], node, LOOK_PLAIN,
                         text_equal(label, WEIGHT_PARAMETER) ? NULL : label, 1);
        }
    }
}

static Diagram *draw_layers(Arena *arena, const Plan *plan)
{
    Diagram *diagram =
        titled(arena, plan,
               text_format(arena, "%zu layer%s", plan->layer_count, plural(plan->layer_count)));
    const Animator *animator = animator_build(arena, plan);
    size_t *node_of_tree = no_indices(arena, animator->trees.count);
    for (size_t i = animator->layers.count; i-- > 0;)
        draw_layer(arena, diagram, plan, &animator->layers.items[i], node_of_tree);
    return diagram;
}

static Diagram *draw_menu(Arena *arena, const Plan *plan)
{
    Diagram *diagram = titled(arena, plan, "the in-game menu");
    Menu menu = menu_build(arena, plan);
    size_t *node_of_page = NEW_ARRAY(arena, size_t, menu.count);
    for (size_t i = 0; i < menu.count; i++) {
        const Page *page = &menu.items[i];
        const char *name = i ? path_name(page->path) : "Menu";
        node_of_page[i] =
            diagram_node(diagram, NONE, LOOK_FOLDER, page->number > 1 ? "More" : name, NULL);
    }
    for (size_t i = 0; i < menu.count; i++) {
        for (size_t j = 0; j < menu.items[i].controls.count; j++) {
            const Control *control = &menu.items[i].controls.items[j];
            Look look = control->type == CONTROL_RADIAL ? LOOK_ROUND : LOOK_PLAIN;
            size_t node = control->page != NONE
                              ? node_of_page[control->page]
                              : diagram_node(diagram, NONE, look, control->name, NULL);
            diagram_edge(diagram, node_of_page[i], node, LOOK_PLAIN, NULL, 1);
        }
    }
    return diagram;
}

static Diagram *draw_constraint_view(Arena *arena, const Plan *plan)
{
    Diagram *diagram = titled(arena, plan, "each arrow leads to the object that follows");
    draw_constraints(arena, diagram, plan);
    return diagram;
}

static Diagram *draw_rig_view(Arena *arena, const Plan *plan)
{
    Diagram *diagram = titled(arena, plan, "the rig, from its inputs to the avatar");
    draw_rig(arena, diagram, plan);
    return diagram;
}

const DiagramView diagram_views[] = {
    {"dependencies", draw_dependencies},   {"layers", draw_layers}, {"menu", draw_menu},
    {"constraints", draw_constraint_view}, {"rig", draw_rig_view},  {NULL, NULL},
};

const DiagramView *diagram_view_named(const char *name)
{
    for (const DiagramView *view = diagram_views; view->name; view++)
        if (text_equal(view->name, name))
            return view;
    return NULL;
}
