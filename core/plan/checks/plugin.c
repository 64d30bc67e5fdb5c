/* The YOTS plugin, as of its commit a72d211, against this planner. */
#include "plan/checks/plugin.h"
#include "config/fields.h"
#include "plan/menu.h"
#include "plan/stages.h"
#include "unity/yaml.h"

#include <math.h>

enum { NAMES_LISTED = 4 };

static Diagnostic *differs(Plan *plan, Span span, const char *hint, const char *format, ...)
    PRINTF_LIKE(4, 5);

static Diagnostic *differs(Plan *plan, Span span, const char *hint, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = text_vformat(plan->arena, format, arguments);
    va_end(arguments);
    Diagnostic *warning =
        REPORT_WARNING(&plan->diagnostics, "plugin-differs", span, "the plugin %s", message);
    warning->hint = hint;
    return warning;
}

/* For what depends on the avatar, which may well be built alike: --strict lets it pass. */
static void may_differ(Plan *plan, Span span, const char *hint, const char *message)
{
    REPORT_NOTE(&plan->diagnostics, "plugin-differs", span, "the plugin %s", message)->hint = hint;
}

/* The plugin's place for its layers, which it needs no key for. */
static bool asks_for_first_place(const Json *member)
{
    return text_equal(member->key, "beforeLayer") &&
           text_equal(json_string(member, ""), ALL_LAYERS);
}

static void check_additions(Plan *plan, const Source *source, const Schema *schema,
                            const Json *entry)
{
    JSON_EACH (member, entry) {
        const Field *field = member->key ? schema_field(schema, member->key) : NULL;
        if (!field || asks_for_first_place(member))
            continue;
        if (field->addition)
            differs(plan, json_key_span(source, member),
                    "build with yots-tui, or do without this key", "ignores \"%s\"", member->key);
        else if (!text_equal(field->key, member->key))
            differs(plan, json_key_span(source, member),
                    text_format(plan->arena, "rename it to \"%s\"", field->key),
                    "ignores the old key \"%s\"", member->key);
        JSON_EACH (item, field->entries && !field->addition ? member : NULL)
            check_additions(plan, source, field->entries, item);
    }
}

static void check_syntax(Plan *plan, const Source *source, Indices places, const char *what,
                         const char *hint)
{
    if (places.count)
        differs(plan, (Span){source, (uint32_t)places.items[0], (uint32_t)places.items[0] + 1},
                hint, "rejects a file with %s; this one has %zu", what, places.count);
}

static void check_shape_value(Plan *plan, Origin entry, const char *key, double own, double usual,
                              double inherited)
{
    if (own == usual && inherited != usual)
        differs(plan, key_span(entry, key), "move the toggle's value into the entries that need it",
                "takes this %s of %g for unset, and uses the toggle's %g", key, own, inherited);
}

static void check_dependencies(Plan *plan, const ToggleSpec *spec, size_t *named_for_node)
{
    for (size_t i = 0; i < spec->dependencies.count; i++) {
        Name name = spec->dependencies.items[i];
        size_t on = plan_find_toggle(plan, name.text);
        if (on == NONE || plan->toggles.items[on].parameter == NONE)
            continue;
        size_t *earlier = &named_for_node[plan->toggles.items[on].parameter];
        if (*earlier < i &&
            plan_find_toggle(plan, spec->dependencies.items[*earlier].text) != NONE &&
            plan->toggles.items[plan_find_toggle(plan, spec->dependencies.items[*earlier].text)]
                    .parameter == plan->toggles.items[on].parameter)
            differs(plan, name_span(spec->origin, name), "depend on just one of them",
                    "reports a cycle that is not there, as \"%s\" and \"%s\" share a parameter",
                    spec->dependencies.items[*earlier].text, name.text);
        *earlier = i;
        if (!text_equal(plan->toggles.items[on].name, name.text))
            differs(plan, name_span(spec->origin, name),
                    "give that toggle a name of its own, and use it here",
                    "finds dependencies by name alone, and does not know \"%s\"", name.text);
    }
}

static void check_externals(Plan *plan, const Toggle *toggle)
{
    const ToggleSpec *spec = toggle->spec;
    if (spec->externals.count > 1 || spec->meshes.count || spec->inverse_meshes.count ||
        spec->blend_shapes.count || spec->shaders.count || spec->parent_constraints.count)
        differs(plan, key_span(spec->origin, "externalAnimations"),
                "keep one pair of clips in a toggle of its own",
                "plays only the first external animation of \"%s\", and drops its other effects",
                toggle->name);
    for (size_t i = 0; i < spec->externals.count; i++) {
        const ExternalSpec *entry = &spec->externals.items[i];
        for (size_t j = toggle->first_write;
             entry->mirror && j < toggle->first_write + toggle->write_count; j++) {
            const Property *property = &plan->properties.items[plan->writes.items[j].property];
            if (plan->writes.items[j].cause == entry->on_clip.node &&
                text_equal(property->binding.attribute, "m_LocalScale.x"))
                differs(
                    plan, key_span(entry->origin, "mirror"), "make the mirrored clip by hand",
                    "negates the x scale of \"%s\" when it mirrors, which turns a mesh inside out",
                    property->binding.path);
        }
    }
}

static void check_toggle(Plan *plan, const Toggle *toggle, bool is_above_base)
{
    const ToggleSpec *spec = toggle->spec;
    if (spec->type == TYPE_BUTTON)
        differs(plan, key_span(spec->origin, "type"), "build with yots-tui, or make it a toggle",
                "has no buttons");
    if (spec->type == TYPE_RULE)
        differs(plan, key_span(spec->origin, "type"), "build with yots-tui",
                "ignores the type \"rule\": it has no rules");
    if (spec->externals.count)
        check_externals(plan, toggle);
    if (is_above_base && (spec->thresholds.off != 0 || spec->thresholds.on != 1))
        differs(plan,
                key_span(spec->origin, spec->thresholds.off != 0 ? "offThreshold" : "onThreshold"),
                "remove the thresholds or the dependencies",
                "loses the thresholds of \"%s\", because it has dependencies", toggle->name);
    if (is_above_base && toggle->parameter != NONE &&
        plan->parameters.items[toggle->parameter].toggles.count > 1 &&
        !text_is_set(spec->group.text))
        differs(plan, key_span(spec->origin, "parameterName"),
                "join the toggles that share this parameter into one",
                "drives part of \"%s\" by a parameter that does not exist, because it shares one "
                "and has dependencies",
                toggle->name);
    for (size_t i = 0; i < spec->blend_shapes.count; i++) {
        const BlendShapeSpec *entry = &spec->blend_shapes.items[i];
        check_shape_value(plan, entry->origin, "offValue", entry->values.off, 0,
                          spec->shape_values.off);
        check_shape_value(plan, entry->origin, "onValue", entry->values.on, 100,
                          spec->shape_values.on);
    }
}

static void check_stack(Plan *plan, const Stack *stack, const Digraph *written)
{
    const char *label = stack_label(plan->arena, plan, stack);
    size_t lowest = stack->writers.items[0];
    if (stack->in_conflict)
        differs(plan, toggle_span(plan, LAST(&stack->writers)), "run yots-tui fix to order them",
                "accepts that %s animate %s in no order: the values add up, or depth decides",
                toggles_describe(plan->arena, plan, stack->writers), label)
            ->toggles = stack->writers;
    if (written->depth[toggle_node(plan, lowest)] > 0)
        differs(
            plan, toggle_span(plan, lowest), "let a toggle without dependencies animate it too",
            "never writes the off value of %s, because its first writer \"%s\" has dependencies",
            label, toggle_reference(plan, lowest));
    for (size_t i = 1; i < stack->writers.count && !stack->in_conflict; i++)
        if (plan->toggles.items[stack->writers.items[i]].spec->type == TYPE_RADIAL)
            differs(plan, toggle_span(plan, stack->writers.items[i]),
                    "put the radial at the bottom, or make it a toggle",
                    "blends the radial \"%s\" with the scene's value of %s, not with the toggle "
                    "below it",
                    toggle_reference(plan, stack->writers.items[i]), label);
}

typedef struct {
    size_t depth;
    const Parameter *parameter;
} Named;

static int compare_named(const void *left, const void *right)
{
    const Named *a = left, *b = right;
    return a->depth != b->depth ? COMPARE(a->depth, b->depth)
                                : strcmp(a->parameter->name, b->parameter->name);
}

/* Sorted, the names that start with one follow it directly. */
static void check_prefixes(Plan *plan, const Digraph *written)
{
    LIST(Named) all = {0};
    for (size_t i = 0; i < plan->parameters.count; i++)
        if (written->depth[i])
            APPEND(plan->arena, &all, (Named){written->depth[i], &plan->parameters.items[i]});
    SORT(&all, compare_named);
    for (size_t i = 1, prefix = 0; i < all.count; i++) {
        const Parameter *longer = all.items[i].parameter, *shorter = all.items[prefix].parameter;
        if (all.items[i].depth != all.items[prefix].depth ||
            !text_starts_with(longer->name, shorter->name))
            prefix = i;
        else
            differs(plan, toggle_span(plan, longer->toggles.items[0]),
                    "rename one, or give it a parameterName that starts differently",
                    "gives \"%s\" the wrong clip or none, because that starts with \"%s\" at the "
                    "same depth",
                    longer->name, shorter->name);
    }
}

static void check_pages(Plan *plan, Menu menu)
{
    for (size_t i = 0; i < menu.count; i++) {
        const Page *page = menu.items[i];
        if (page->number != 2)
            continue;
        size_t toggle = page->controls.items[1].toggle;
        differs(plan,
                toggle == NONE ? key_span(plan->files.items[0].origin, "toggles")
                               : toggle_span(plan, toggle),
                "move some into a submenu",
                "does not split the menu %s into pages, though it has over %d controls", page->path,
                CONTROLS_PER_PAGE);
    }
}

static void check_submenus(Plan *plan, Menu menu)
{
    Strings names = {0};
    MenuOutline outline = menu_outline(plan->arena, menu);
    for (size_t i = 0; i < outline.count; i++) {
        const Control *control = outline.items[i].control;
        if (control->type == CONTROL_SUBMENU && !control->is_more &&
            !strchr(control->submenu->path + 1, '/'))
            APPEND(plan->arena, &names, text_format(plan->arena, "\"%s\"", control->name));
    }
    if (names.count)
        may_differ(plan, key_span(plan->files.items[0].origin, "toggles"),
                   "build with --merge-menu, which joins them too",
                   text_format(plan->arena,
                               "joins %s with any submenu of the same name that the avatar has; "
                               "the prefab adds a second one",
                               text_enumerate(plan->arena, names, NAMES_LISTED)));
}

static void check_layer_order(Plan *plan)
{
    if (!plan->placing && plan->properties.count)
        may_differ(plan, key_span(plan->files.items[0].origin, "toggles"),
                   "add \"beforeLayer\": \"" ALL_LAYERS "\" for the plugin's order",
                   "puts its layers before the avatar's own, which then win where both animate a "
                   "property; here they go last");
}

/* A path that comes from a clip, or that of a constraint, is never looked for. */
static bool may_be_looked_for(const Property *property, const Write *write)
{
    return *property->binding.path && !strchr(property->binding.path, '/') &&
           (property->binding.class_id == CLASS_GAME_OBJECT ||
            property->binding.class_id == CLASS_MESH_RENDERER ||
            property->binding.class_id == CLASS_SKINNED_RENDERER) &&
           !text_ends_with(json_string(write->cause, ""), ".anim");
}

static void check_bare_names(Plan *plan)
{
    Map seen = {.arena = plan->arena};
    Strings names = {0};
    Span first = {0};
    for (size_t i = 0; !plan->avatar && i < plan->writes.count; i++) {
        const Write *write = &plan->writes.items[i];
        const Property *property = &plan->properties.items[write->property];
        if (!may_be_looked_for(property, write) ||
            map_claim(&seen, property->binding.path, names.count) < names.count)
            continue;
        if (!names.count)
            first = toggle_span(plan, write->toggle);
        APPEND(plan->arena, &names, text_format(plan->arena, "\"%s\"", property->binding.path));
    }
    if (names.count)
        may_differ(plan, first,
                   "add \"avatar\": \"MODEL\", or write whole paths for what lies deeper",
                   text_format(plan->arena,
                               "looks for %s at any depth; without a model, a bare name means a "
                               "child of the avatar's root here",
                               text_enumerate(plan->arena, names, NAMES_LISTED)));
}

void plugin_report_differences(Plan *plan)
{
    if (plan_is_unreadable(plan))
        return;
    for (size_t i = 0; i < plan->files.count; i++) {
        const JsonFile *json = &plan->files.items[i].json;
        check_syntax(plan, json->source, json->comments, "comments", "remove the comments");
        check_syntax(plan, json->source, json->trailing_commas, "trailing commas",
                     "yots-tui fix removes them");
        check_additions(plan, json->source, &file_schema, json->root);
    }
    if (!plan->parameters.count)
        differs(plan, key_span(plan->files.items[0].origin, "toggles"), "add a toggle",
                "throws an exception when there are no toggles");

    Digraph written = plan_written_graph(plan->arena, plan);
    size_t *named_for_node = no_indices(plan->arena, plan->parameters.count);
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (toggle_is_enabled(toggle)) {
            check_toggle(plan, toggle, written.depth[toggle->node] > 0);
            check_dependencies(plan, toggle->spec, named_for_node);
        }
    }
    for (size_t i = 0; i < plan->stacks.count; i++)
        if (plan->stacks.items[i].writers.count > 1)
            check_stack(plan, &plan->stacks.items[i], &written);
    for (size_t i = 0; i < plan->dependencies.count; i++) {
        const Dependency *link = &plan->dependencies.items[i];
        if (!link->node)
            differs(plan, toggle_span(plan, link->toggle),
                    "yots-tui fix writes this order as a plain dependency",
                    "leaves \"%s\" and \"%s\" unordered, so their values may add up",
                    toggle_reference(plan, link->toggle), toggle_reference(plan, link->on));
    }
    check_prefixes(plan, &written);
    Menu menu = menu_build(plan->arena, plan);
    check_pages(plan, menu);
    check_submenus(plan, menu);
    check_layer_order(plan);
    check_bare_names(plan);
    stage_settle_diagnostics(plan);
}
