#include "plan/plan.h"

#include "unity/clip.h"
#include "unity/components.h"

#include <math.h>

enum { MOST_NAMES_LISTED = 6 };

const Parameter no_parameter = {"", PARAMETER_BOOL, 1, .is_foreign = true};

Digraph plan_written_graph(Arena *arena, const Plan *plan)
{
    Edges edges = {0};
    for (size_t i = 0; i < plan->dependencies.count; i++)
        if (plan->dependencies.items[i].node)
            APPEND(arena, &edges, dependency_edge(plan, &plan->dependencies.items[i]));
    return digraph_build(arena, plan->node_count, edges);
}

Edges dependency_edges(Arena *arena, const Plan *plan, Dependencies dependencies)
{
    Edges edges = {NEW_ARRAY(arena, Edge, dependencies.count), dependencies.count,
                   dependencies.count};
    for (size_t i = 0; i < dependencies.count; i++)
        edges.items[i] = dependency_edge(plan, &dependencies.items[i]);
    return edges;
}

Dependencies stack_neighbours(Arena *arena, const Plan *plan)
{
    Dependencies pairs = {0};
    Map seen = {.arena = arena};
    for (size_t i = 0; i < plan->stacks.count; i++) {
        const Stack *stack = &plan->stacks.items[i];
        for (size_t j = 1; j < stack->writers.count && !stack->in_conflict; j++) {
            const size_t *pair = &stack->writers.items[j - 1];
            if (toggle_depth(plan, pair[0]) < toggle_depth(plan, pair[1]) &&
                map_claim_bytes(&seen, (Bytes){(const char *)pair, 2 * sizeof *pair},
                                pairs.count) == pairs.count)
                APPEND(arena, &pairs, (Dependency){pair[1], pair[0], NULL});
        }
    }
    return pairs;
}

bool plan_has_int_groups(const Plan *plan)
{
    for (size_t i = 0; i < plan->parameters.count; i++)
        if (plan->parameters.items[i].is_group)
            return true;
    return false;
}

size_t plan_state_layers(const Plan *plan)
{
    return (size_t)(plan->presets.count > 0) + plan->has_bool_groups + plan->fading.count;
}

size_t plan_layers_under(const Plan *plan, Strategy strategy)
{
    size_t levels = plan->graph.level_count;
    return (strategy == STRATEGY_FLAT ? LESSER(levels, 1) : levels) + plan_state_layers(plan);
}

size_t plan_find_toggle(const Plan *plan, const char *name)
{
    size_t toggle = map_get(&plan->toggle_of_name, name);
    return toggle != NONE ? toggle : map_get(&plan->toggle_of_full_name, name);
}

const Preset *plan_find_preset(const Plan *plan, const char *name)
{
    for (size_t i = 0; i < plan->presets.count; i++)
        if (text_equal(plan->presets.items[i].spec->name.text, name))
            return &plan->presets.items[i];
    return NULL;
}

const char *toggle_reference(const Plan *plan, size_t toggle)
{
    const Toggle *named = &plan->toggles.items[toggle];
    bool is_only_one = !named->has_namesake && plan_find_toggle(plan, named->name) == toggle;
    return is_only_one || !toggle_is_enabled(named) ? named->name : named->full_name;
}

Span toggle_span(const Plan *plan, size_t toggle)
{
    const ToggleSpec *spec = plan->toggles.items[toggle].spec;
    return name_span(spec->origin, spec->name);
}

bool toggle_is_plain(const Plan *plan, size_t toggle)
{
    const Toggle *asked = &plan->toggles.items[toggle];
    const Parameter *parameter = toggle_parameter(plan, toggle);
    return parameter->type != PARAMETER_FLOAT && !parameter->built_in && !asked->fade &&
           (!asked->rule || asked->spec->otherwise == floor(asked->spec->otherwise)) &&
           asked->spec->thresholds.off == 0 && asked->spec->thresholds.on == 1;
}

const char *toggles_describe(Arena *arena, const Plan *plan, Indices toggles)
{
    Strings names = {0};
    for (size_t i = 0; i < toggles.count; i++) {
        const char *name = toggle_reference(plan, toggles.items[i]);
        APPEND(arena, &names, i < MOST_NAMES_LISTED ? text_format(arena, "\"%s\"", name) : name);
    }
    return text_enumerate(arena, names, MOST_NAMES_LISTED);
}

size_t parameter_bits(const Parameter *parameter)
{
    return synced_bits_of(parameter->type, parameter->synced && !parameter->is_foreign);
}

const char *parameter_summary(Arena *arena, const Parameter *parameter)
{
    if (parameter->is_foreign)
        return parameter->built_in          ? "set by VRChat"
               : parameter == &no_parameter ? "a rule, with no parameter"
                                            : "the avatar's own";
    size_t bits = parameter_bits(parameter);
    return text_format(arena, "%s, %s%s, default %g", parameter_type_name(parameter->type),
                       bits ? text_format(arena, "%zu bit%s", bits, plural(bits)) : "not synced",
                       parameter->saved ? ", saved" : "", parameter->default_value);
}

bool property_is_left_when_off(const Plan *plan, const Property *property)
{
    return plan->writes.items[property->writes[0]].leaves;
}

bool values_are_same(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

double write_value_when_off(const Write *write)
{
    return write->leaves ? NAN : write->off;
}

bool stack_is_flat(const Plan *plan, const Stack *stack)
{
    /* Two layers must never both give a swap weight. */
    return stack->is_swap || stack->is_nested ||
           (plan->strategy == STRATEGY_FLAT && toggle_depth(plan, stack->writers.items[0]) <
                                                   toggle_depth(plan, LAST(&stack->writers)));
}

/* The highest writer that can stand between off and on hides all below it, so one chain will do. */
size_t stack_chain_length(const Plan *plan, const Stack *stack)
{
    size_t length = stack->writers.count, lowest = toggle_depth(plan, stack->writers.items[0]);
    if (stack_is_flat(plan, stack))
        return length;
    while (length > 1 && !stack_write(plan, stack, length - 1)->grid &&
           toggle_is_plain(plan, stack->writers.items[length - 1]))
        length--;
    return toggle_depth(plan, stack->writers.items[length - 1]) > lowest ? length : 1;
}

const char *property_value_text(Arena *arena, const Plan *plan, const Property *property,
                                double value)
{
    if (isnan(value))
        return "left to the avatar";
    if (property->binding.is_swap)
        return plan->assets.items[(size_t)value].label;
    return text_format(arena, "%g", value + 0.0);
}

bool plan_is_unreadable(const Plan *plan)
{
    for (size_t i = 0; i < plan->files.count; i++)
        if (plan->files.items[i].json.broken)
            return true;
    return false;
}

int stack_compare_writers(const Plan *plan, size_t a, size_t b)
{
    int order = COMPARE(toggle_depth(plan, a), toggle_depth(plan, b));
    if (!order)
        order = COMPARE(!plan->toggles.items[a].track, !plan->toggles.items[b].track);
    if (!order)
        order = COMPARE(toggle_node(plan, a), toggle_node(plan, b));
    if (!order)
        order = COMPARE(plan->toggles.items[a].parameter, plan->toggles.items[b].parameter);
    return order ? order : COMPARE(a, b);
}

size_t stack_place_of(const Plan *plan, const Stack *stack, size_t toggle)
{
    for (size_t low = 0, high = stack->writers.count; low < high;) {
        size_t middle = low + (high - low) / 2;
        int order = stack_compare_writers(plan, toggle, stack->writers.items[middle]);
        if (!order)
            return middle;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return NONE;
}

static const char *label_and_more(Arena *arena, const Property *first, size_t count)
{
    const char *label = binding_label(arena, first->binding);
    return count > 1 ? text_format(arena, "%s and %zu more", label, count - 1) : label;
}

const char *stack_label(Arena *arena, const Plan *plan, const Stack *stack)
{
    return label_and_more(arena, &plan->properties.items[stack->properties.items[0]],
                          stack->properties.count);
}

const char *toggles_shared_label(Arena *arena, const Plan *plan, size_t a, size_t b)
{
    bool a_has_fewer = plan->toggles.items[a].write_count <= plan->toggles.items[b].write_count;
    const Toggle *fewer = &plan->toggles.items[a_has_fewer ? a : b];
    const Property *first = NULL;
    size_t count = 0;
    for (size_t write = fewer->first_write; write < fewer->first_write + fewer->write_count;
         write++)
        if (stack_place_of(plan, stack_of_write(plan, write), a_has_fewer ? b : a) != NONE &&
            count++ == 0)
            first = &plan->properties.items[plan->writes.items[write].property];
    return first ? label_and_more(arena, first, count) : NULL;
}
