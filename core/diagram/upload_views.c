#include "diagram/upload_views.h"

#include "base/path.h"
#include "player/worn_changes.h"
#include "report/worn_report.h"
#include "upload/additions.h"
#include "upload/shares.h"

enum { MOST_PROPERTIES = 6, DEEPEST_WHOLE_PATH = 2 };

const Legend controls_legend = {
    .nodes = {[LOOK_PLAIN] = "a toggle",
              [LOOK_ROUND] = "a radial",
              [LOOK_BUTTON] = "a button",
              [LOOK_ADDED] = ADDED_TOGGLE_MEANING,
              [LOOK_FAINT] = "properties"},
    .edges = {[LOOK_ADDED] = "sets"},
    .panels = "a menu",
};

const Legend uploaded_layers_legend = {
    .nodes = {[LOOK_PLAIN] = "a layer of the avatar's", [LOOK_ADDED] = ADDED_TOGGLE_MEANING},
    .panels = "higher numbers win",
};

typedef struct {
    Arena *arena;
    Diagram *diagram;
    const Upload *uploaded;
    Map panel_of_title;
} Sketch;

Look control_look(const Control *control)
{
    return control->submenu                     ? LOOK_FOLDER
           : provenance_is_added(control->from) ? LOOK_ADDED
           : control->type == CONTROL_RADIAL    ? LOOK_ROUND
           : control->type == CONTROL_BUTTON    ? LOOK_BUTTON
                                                : LOOK_PLAIN;
}

const char *menu_names_title(Arena *arena, Strings names)
{
    return names.count ? text_format(arena, "Menu/%s", text_join(arena, names, "/")) : "Menu";
}

const char *provenance_caption(Arena *arena, const Upload *uploaded, Provenance from)
{
    return text_format(arena, "from %s", upload_owner_name(uploaded, from.owner));
}

static const char *brief_label(const Sketch *sketch, size_t property)
{
    Binding binding = sketch->uploaded->setup.fx->properties.items[property];
    if (text_split(sketch->arena, binding.path, '/').count > DEEPEST_WHOLE_PATH)
        binding.path = text_format(sketch->arena, ".../%s", path_name(binding.path));
    return binding_label(sketch->arena, binding);
}

static size_t draw_control(const Sketch *sketch, const Control *control)
{
    return diagram_node(sketch->diagram, NONE, control_look(control), control->name,
                        provenance_is_added(control->from)
                            ? provenance_caption(sketch->arena, sketch->uploaded, control->from)
                            : NULL);
}

static size_t menu_panel(Sketch *sketch, const char *title)
{
    size_t panel = map_get(&sketch->panel_of_title, title);
    return panel != NONE
               ? panel
               : map_claim(&sketch->panel_of_title, title, diagram_panel(sketch->diagram, title));
}

/* Puts both the control's node and its list into the panel, which may be NONE. */
static void draw_properties(const Sketch *sketch, size_t control, Indices properties, size_t panel)
{
    Diagram *diagram = sketch->diagram;
    diagram_show_in(diagram, control, panel);
    if (!properties.count)
        return;
    size_t shown = properties.count > MOST_PROPERTIES ? MOST_PROPERTIES - 1 : properties.count,
           list = diagram_node(diagram, NONE, LOOK_FAINT, brief_label(sketch, properties.items[0]),
                               NULL);
    for (size_t i = 1; i < shown; i++)
        diagram_add_detail(diagram, list, brief_label(sketch, properties.items[i]));
    if (shown < properties.count)
        diagram_add_detail(diagram, list,
                           text_format(sketch->arena, "and %zu more", properties.count - shown));
    diagram_show_in(diagram, list, panel);
    diagram_edge(diagram, control, list, LOOK_ADDED, NULL, 1);
}

/* Nothing lists what the avatar's own controls do, so each is tried at both of its ends. */
static Indices properties_tried(const Sketch *sketch, const Control *control, Indices visible)
{
    Arena *scratch = arena_child(sketch->arena);
    const WornValue *ends[2];
    for (size_t end = 0; end < COUNT_OF(ends); end++) {
        MenuSettings settings = {0};
        wearing_set(
            scratch, sketch->uploaded, &settings,
            (MenuSetting){control_main_parameter(control), control_value_at(control, (double)end)});
        ends[end] = wearing_values(scratch, sketch->uploaded, settings, visible);
    }
    Indices changed = {0};
    for (size_t i = 0; i < visible.count; i++)
        if (worn_values_differ(ends[0][i], ends[1][i]))
            APPEND(sketch->arena, &changed, visible.items[i]);
    arena_destroy(scratch);
    return changed;
}

void draw_controls(Arena *arena, Diagram *diagram, const Upload *uploaded)
{
    Sketch sketch = {arena, diagram, uploaded, {.arena = arena}};
    const Additions *added = additions_gather(arena, uploaded);
    MenuOutline outline = menu_outline(arena, uploaded->setup.menu);
    const Strings *menus = menu_outline_paths(arena, outline, false);
    Indices visible = worn_visible_properties(arena, uploaded);
    for (size_t i = 0; i < outline.count; i++) {
        const Control *control = outline.items[i].control;
        const AddedToggle *toggle = additions_toggle_of(added, control);
        if (control->type == CONTROL_SUBMENU || !*control_main_parameter(control))
            continue;
        Indices properties = toggle && provenance_is_added(control->from)
                                 ? additions_effect_properties(arena, uploaded, toggle)
                                 : properties_tried(&sketch, control, visible);
        draw_properties(&sketch, draw_control(&sketch, control), properties,
                        menu_panel(&sketch, menu_names_title(arena, menus[i])));
    }
    if (!sketch.panel_of_title.count)
        diagram_note(diagram, "The avatar's menu has no toggles.");
}

/* For each property of the uploaded FX, the plan's, or NONE. */
static size_t *planned_properties(Arena *arena, const Plan *plan, const Controller *fx)
{
    size_t *planned = no_indices(arena, fx->properties.count);
    for (size_t i = 0; i < plan->properties.count; i++) {
        size_t property = bindings_find(&fx->properties, plan->properties.items[i].binding);
        if (property != NONE)
            planned[property] = i;
    }
    return planned;
}

static bool is_under_ours(const Controller *fx, const AddedEffect *effect)
{
    for (size_t i = effect->layer; i < fx->layers.count; i++)
        if (provenance_is_ours(fx->layers.items[i].from) &&
            indices_contain(fx->layers.items[i].properties, effect->property))
            return true;
    return false;
}

/* True if it sets anything that a toggle of the plan does. */
static bool draw_overlaps(const Sketch *sketch, PlanNodes ours, const size_t *planned,
                          const AddedToggle *toggle, size_t node)
{
    const Plan *plan = ours.plan;
    Indices joined = {0};
    for (size_t i = 0; i < toggle->effects.count; i++) {
        const AddedEffect *effect = &sketch->uploaded->effects.items[toggle->effects.items[i]];
        size_t property = planned[effect->property];
        if (property == NONE)
            continue;
        Indices writers = plan->stacks.items[plan->properties.items[property].stack].writers;
        bool is_under = is_under_ours(sketch->uploaded->setup.fx, effect);
        for (size_t j = 0; j < writers.count; j++) {
            size_t other = ours.of_toggle[writers.items[j]];
            if (other == NONE || indices_contain(joined, other))
                continue;
            APPEND(sketch->arena, &joined, other);
            ours.has_line[writers.items[j]] = true;
            diagram_edge(sketch->diagram, is_under ? node : other, is_under ? other : node,
                         LOOK_PLAIN, brief_label(sketch, effect->property), 1);
        }
    }
    return joined.count > 0;
}

void draw_added_toggles(Arena *arena, Diagram *diagram, const Upload *uploaded, PlanNodes ours)
{
    Sketch sketch = {arena, diagram, uploaded, {.arena = arena}};
    AddedToggles added = upload_added_toggles(arena, uploaded);
    const size_t *planned = planned_properties(arena, ours.plan, uploaded->setup.fx);
    for (size_t i = 0; i < added.count; i++) {
        const AddedToggle *toggle = &added.items[i];
        size_t node = draw_control(&sketch, toggle->control),
               parameter = map_get(&ours.plan->parameter_of_name, toggle->parameter),
               tested = parameter == NONE ? NONE : ours.of_parameter[parameter];
        if (tested != NONE)
            diagram_edge(diagram, node, tested, LOOK_ADDED, NULL, 1);
        bool is_joined = draw_overlaps(&sketch, ours, planned, toggle, node) || tested != NONE;
        const char *title =
            text_format(arena, "Components in %s", menu_names_title(arena, toggle->menu));
        draw_properties(&sketch, node, additions_effect_properties(arena, uploaded, toggle),
                        is_joined ? NONE : menu_panel(&sketch, title));
    }
}

void draw_uploaded_layers(Arena *arena, Diagram *diagram, const Upload *uploaded, bool only_added)
{
    Sketch sketch = {arena, diagram, uploaded, {.arena = arena}};
    const Controller *fx = uploaded->setup.fx;
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
        bool is_added = provenance_is_added(layer->from);
        if (is_added || !only_added)
            diagram_node(diagram, menu_panel(&sketch, only_added ? "Added at upload" : "FX"),
                         is_added ? LOOK_ADDED : LOOK_PLAIN, layer->name,
                         text_format(arena, "layer %zu, %s", i,
                                     provenance_caption(arena, uploaded, layer->from)));
    }
    if (!only_added && !fx->layers.count)
        diagram_note(diagram, "The avatar has no FX layers.");
}
