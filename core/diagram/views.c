#include "diagram/views.h"

#include "base/path.h"
#include "diagram/avatar_views.h"
#include "diagram/layers_view.h"
#include "diagram/upload_views.h"
#include "plan/menu.h"
#include "plan/rules/uses.h"
#include "plan/rules/wording.h"
#include "report/upload_report.h"

static const Legend dependencies_legend = {
    .nodes = {[LOOK_PLAIN] = "a toggle",
              [LOOK_ROUND] = "a radial",
              [LOOK_BUTTON] = "a button",
              [LOOK_RULE] = "a rule",
              [LOOK_TEST] = "a tested parameter",
              [LOOK_ADDED] = ADDED_TOGGLE_MEANING,
              [LOOK_FAINT] = "what a component's toggle sets",
              [LOOK_FAULT] = "in a conflict or a cycle",
              [LOOK_CONFLICT] = "what they fight over"},
    .edges = {[LOOK_PLAIN] = "a dependency, and what both write",
              [LOOK_FAINT] = "an order that was chosen for you",
              [LOOK_TEST] = "a condition, and what it asks",
              [LOOK_ADDED] = "sets",
              [LOOK_FAULT] = "part of a cycle",
              [LOOK_CONFLICT] = "writes it, in no order"},
    .panels = "base layer, no arrow",
};

static const Legend menu_legend = {
    .nodes = {[LOOK_PLAIN] = "a toggle",
              [LOOK_ROUND] = "a radial",
              [LOOK_BUTTON] = "a button",
              [LOOK_ADDED] = ADDED_TOGGLE_MEANING,
              [LOOK_FOLDER] = "opens another page"},
    .panels = "a page of the menu",
};

static Diagram *titled(Arena *arena, const Plan *plan, const char *what, const Legend *legend)
{
    const char *file = path_name(plan->files.items[0].origin.source->path);
    return diagram_create(arena, text_format(arena, "%s: %s", file, what), legend);
}

static Diagram *titled_by_avatar(Arena *arena, const Upload *uploaded, const char *what,
                                 const Legend *legend)
{
    return diagram_create(
        arena, text_format(arena, "%s, as uploaded: %s", uploaded->avatar->descriptor->name, what),
        legend);
}

static bool is_fault(const Diagnostic *diagnostic)
{
    return text_equal(diagnostic->code, "conflict") || text_equal(diagnostic->code, "cycle") ||
           text_equal(diagnostic->code, "condition-cycle");
}

static const char *toggle_detail(Arena *arena, const Toggle *toggle)
{
    const ToggleSpec *spec = toggle->spec;
    Strings parts = {0};
    if (text_is_set(spec->group.text))
        APPEND(arena, &parts, text_format(arena, "one of %s", spec->group.text));
    if (spec->leaves_when_off)
        APPEND(arena, &parts, "writes nothing while off");
    if (toggle->rule && toggle_otherwise(toggle) != 0)
        APPEND(arena, &parts,
               text_format(arena, "otherwise %s", setting_text(arena, toggle_otherwise(toggle))));
    return parts.count ? text_join(arena, parts, ", ") : NULL;
}

static const char *level_title(Arena *arena, const Plan *plan, size_t depth)
{
    return plan->strategy == STRATEGY_FLAT ? text_format(arena, "Depth %zu", depth)
           : depth                         ? text_format(arena, "Override layer %02zu", depth - 1)
                                           : "Base layer";
}

/* With conditions, a toggle names its layer, and there are no columns: tests run within columns and
 * against them, and dot 2.42 can crash on such clusters. */
static size_t *draw_toggles(Arena *arena, Diagram *diagram, const Plan *plan)
{
    static const Look looks[] = {[TYPE_TOGGLE] = LOOK_PLAIN,
                                 [TYPE_RADIAL] = LOOK_ROUND,
                                 [TYPE_BUTTON] = LOOK_BUTTON,
                                 [TYPE_RULE] = LOOK_RULE};
    bool *faulty = NEW_ARRAY(arena, bool, plan->toggles.count);
    for (size_t i = 0; i < plan->diagnostics.all.count; i++) {
        const Diagnostic *diagnostic = plan->diagnostics.all.items[i];
        for (size_t j = 0; j < diagnostic->toggles.count; j++)
            faulty[diagnostic->toggles.items[j]] |= is_fault(diagnostic);
    }
    bool has_columns = !plan->ruled.count;
    for (size_t depth = 0; has_columns && depth < plan->graph.level_count; depth++)
        diagram_column(diagram, level_title(arena, plan, depth));

    size_t *node = no_indices(arena, plan->toggles.count);
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        Look look = looks[toggle->spec->type];
        if (!toggle_is_enabled(toggle))
            continue;
        size_t depth = toggle_depth(plan, i);
        node[i] = diagram_node(diagram, has_columns ? depth : NONE, faulty[i] ? LOOK_FAULT : look,
                               toggle_reference(plan, i), toggle_detail(arena, toggle));
        if (depth && !has_columns)
            diagram_add_detail(diagram, node[i], level_title(arena, plan, depth));
    }
    return node;
}

static const char *menu_title(Arena *arena, const char *path)
{
    return text_equal(path, "/") ? "Menu" : text_format(arena, "Menu%s", path);
}

static void gather_by_menu(Arena *arena, Diagram *diagram, const Plan *plan, const size_t *node,
                           const bool *has_line)
{
    Map panel_of_title = {.arena = arena};
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (!toggle_is_enabled(toggle) || has_line[i] || toggle_depth(plan, i))
            continue;
        const char *title = toggle->spec->hidden ? "In no menu" : menu_title(arena, toggle->menu);
        size_t panel = map_get(&panel_of_title, title);
        if (panel == NONE)
            panel = map_claim(&panel_of_title, title, diagram_panel(diagram, title));
        diagram_show_in(diagram, node[i], panel);
    }
}

/* If the condition has several alternatives, the label says which one the test is in. */
static const char *test_label(Arena *arena, const Plan *plan, TestUse use)
{
    When when = plan->toggles.items[use.toggle].rule->when;
    const char *demand = test_demand_text(arena, use.test);
    for (size_t i = 0; when.count > 1 && i < when.count; i++)
        for (size_t j = 0; j < when.items[i].count; j++)
            if (&when.items[i].items[j] == use.test)
                return text_format(arena, "if %s (alternative %zu of %zu)", demand, i + 1,
                                   when.count);
    return text_format(arena, "if %s", demand);
}

/* Returns the node of each parameter that is tested. */
static size_t *draw_conditions(Arena *arena, Diagram *diagram, const Plan *plan, const size_t *node,
                               bool *has_line)
{
    Tested tested = plan_tested(arena, plan);
    size_t toggles = plan->toggles.count, *of_parameter = no_indices(arena, plan->parameters.count);
    for (size_t i = 0; i < toggles + plan->parameters.count; i++) {
        TestUses uses = i < toggles ? tested.of_toggle[i] : tested.of_parameter[i - toggles];
        if (!uses.count)
            continue;
        size_t from = i < toggles ? node[i]
                                  : diagram_node(diagram, NONE, LOOK_TEST,
                                                 plan->parameters.items[i - toggles].name, NULL);
        if (i < toggles)
            has_line[i] = true;
        else
            of_parameter[i - toggles] = from;
        for (size_t j = 0; j < uses.count; j++) {
            has_line[uses.items[j].toggle] = true;
            diagram_edge(diagram, from, node[uses.items[j].toggle], LOOK_TEST,
                         test_label(arena, plan, uses.items[j]), 1);
        }
    }
    return of_parameter;
}

static const char *dependencies_caption(const Plan *plan)
{
    if (plan->ruled.count)
        return plan->dependencies.count ? "dependencies and conditions" : "what tests what";
    return plan->dependencies.count ? "each arrow leads to the toggle on top"
                                    : "no toggle depends on another";
}

static bool has_added_controls(Menu menu)
{
    for (size_t i = 0; i < menu.count; i++)
        for (size_t j = 0; j < menu.items[i]->controls.count; j++)
            if (provenance_is_added(menu.items[i]->controls.items[j].from))
                return true;
    return false;
}

/* The panels of add-ons' toggles are in no layer of ours. */
static const Legend *legend_beside(Arena *arena, const Upload *uploaded)
{
    Legend *legend = NEW(arena, Legend);
    *legend = dependencies_legend;
    if (uploaded && has_added_controls(uploaded->setup.menu))
        legend->panels = "of one menu, and joined to no other toggle";
    return legend;
}

static Diagram *draw_dependencies(Arena *arena, const Plan *plan, const Upload *uploaded)
{
    if (!plan) {
        Diagram *diagram =
            titled_by_avatar(arena, uploaded, "its toggles, and what they set", &controls_legend);
        draw_controls(arena, diagram, uploaded);
        return diagram;
    }
    Diagram *diagram =
        titled(arena, plan, dependencies_caption(plan), legend_beside(arena, uploaded));
    const size_t *node = draw_toggles(arena, diagram, plan);
    bool *has_line = NEW_ARRAY(arena, bool, plan->toggles.count);
    for (size_t i = 0; i < plan->dependencies.count; i++) {
        const Dependency *link = &plan->dependencies.items[i];
        Edge edge = dependency_edge(plan, link);
        bool circular = plan->graph.knot[edge.from] == plan->graph.knot[edge.to];
        const char *label = toggles_shared_label(arena, plan, link->toggle, link->on);
        has_line[link->on] = has_line[link->toggle] = true;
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
        for (size_t j = 0; j < problem->toggles.count; j++) {
            size_t toggle = problem->toggles.items[j];
            diagram_edge(diagram, node[toggle], conflict, LOOK_CONFLICT, NULL, 1);
            has_line[toggle] = true;
        }
    }
    const size_t *tested = draw_conditions(arena, diagram, plan, node, has_line);
    if (uploaded)
        draw_added_toggles(arena, diagram, uploaded, (PlanNodes){plan, node, tested, has_line});
    gather_by_menu(arena, diagram, plan, node, has_line);
    return diagram;
}

static Diagram *draw_layer_view(Arena *arena, const Plan *plan, const Upload *uploaded)
{
    size_t layers = plan ? plan->layer_count : uploaded->setup.fx->layers.count;
    const char *count = text_format(
        arena, "%s%zu layer%s", plan ? "" : upload_count_prefix(uploaded), layers, plural(layers));
    Diagram *diagram = plan ? titled(arena, plan, count, &layers_legend)
                            : titled_by_avatar(arena, uploaded, count, &uploaded_layers_legend);
    if (plan)
        draw_layers(arena, diagram, plan);
    if (uploaded)
        draw_uploaded_layers(arena, diagram, uploaded, plan != NULL);
    return diagram;
}

typedef struct {
    Arena *arena;
    Diagram *diagram;
    const Upload *uploaded; /* NULL for the plan's own menu */
    size_t *node_of_page;
} MenuSketch;

/* `names` are those of the submenus that lead to it. */
static void draw_page(const MenuSketch *sketch, const Page *page, Strings names)
{
    Arena *arena = sketch->arena;
    Diagram *diagram = sketch->diagram;
    const char *title =
        sketch->uploaded ? menu_names_title(arena, names) : menu_title(arena, page->path);
    size_t panel =
        diagram_panel(diagram, !sketch->uploaded && page->number > 1
                                   ? text_format(arena, "%s, page %zu", title, page->number)
                                   : title);
    for (size_t i = 0; i < page->controls.count; i++) {
        const Control *control = &page->controls.items[i];
        size_t node = diagram_node(diagram, NONE, control_look(control), control->name, NULL);
        if (provenance_is_added(control->from) && !control->is_more)
            diagram_add_detail(diagram, node,
                               provenance_caption(arena, sketch->uploaded, control->from));
        diagram_show_in(diagram, node, panel);
        diagram_edge(diagram, sketch->node_of_page[page->index], node, LOOK_PLAIN, NULL, 1);
        if (control->submenu && sketch->node_of_page[control->submenu->index] == NONE)
            sketch->node_of_page[control->submenu->index] = node;
    }
}

/* The picture has a panel for each page, in place of the arrows of the tree. Add-ons install theirs
 * anywhere in the avatar's menu, so with any the whole of it is drawn. */
static Diagram *draw_menu(Arena *arena, const Plan *plan, const Upload *uploaded)
{
    Diagram *diagram = plan ? titled(arena, plan, "the in-game menu", &menu_legend)
                            : titled_by_avatar(arena, uploaded, "the in-game menu", &menu_legend);
    bool is_whole = !plan || (uploaded && has_added_controls(uploaded->setup.menu));
    Menu menu = is_whole ? uploaded->setup.menu : menu_build(arena, plan);
    if (!menu.count) {
        diagram_note(diagram, "The avatar has no menu.");
        return diagram;
    }
    MenuSketch sketch = {arena, diagram, is_whole ? uploaded : NULL, no_indices(arena, menu.count)};
    sketch.node_of_page[0] = diagram_node(diagram, NONE, LOOK_FOLDER, "Menu", NULL);
    diagram_leave_out(diagram, sketch.node_of_page[0]);
    draw_page(&sketch, menu.items[0], (Strings){0});
    MenuOutline outline = menu_outline(arena, menu);
    Strings *names = menu_outline_paths(arena, outline, false);
    for (size_t i = 0; i < outline.count; i++) {
        const Control *control = outline.items[i].control;
        APPEND(arena, &names[i], control->name);
        if (control->submenu && !outline.items[i].is_repeat)
            draw_page(&sketch, control->submenu, names[i]);
    }
    return diagram;
}

static Diagram *draw_need_for_config(Arena *arena, const Upload *uploaded, const char *what)
{
    Diagram *diagram = titled_by_avatar(arena, uploaded, what, NULL);
    diagram_note(diagram, "This view needs a config that names a model.");
    return diagram;
}

static Diagram *draw_constraint_view(Arena *arena, const Plan *plan, const Upload *uploaded)
{
    if (!plan)
        return draw_need_for_config(arena, uploaded, "constraints");
    Diagram *diagram =
        titled(arena, plan, "each arrow leads to the object that follows", &constraints_legend);
    draw_constraints(arena, diagram, plan);
    return diagram;
}

static Diagram *draw_rig_view(Arena *arena, const Plan *plan, const Upload *uploaded)
{
    if (!plan)
        return draw_need_for_config(arena, uploaded, "the rig");
    Diagram *diagram = titled(arena, plan, "the rig, from its inputs to the avatar", &rig_legend);
    draw_rig(arena, diagram, plan);
    return diagram;
}

const DiagramView diagram_views[] = {
    {"dependencies", draw_dependencies},   {"layers", draw_layer_view}, {"menu", draw_menu},
    {"constraints", draw_constraint_view}, {"rig", draw_rig_view},      {NULL, NULL},
};

const DiagramView *diagram_view_named(const char *name)
{
    for (const DiagramView *view = diagram_views; view->name; view++)
        if (text_equal(view->name, name))
            return view;
    return NULL;
}
