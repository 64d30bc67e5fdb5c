/* Lays the motions out in layers.
 *
 * A property's lowest writer goes in the base layer, with an Off and an On clip. A higher one puts
 * its On clip in the layer of its depth, weighted by its parameter: at weight 0 the layers below
 * show through. Between 0 and 1 Unity would blend with the scene instead of with those layers, so
 * a writer that can stand in between repeats the lower ones as a chain of 1D trees.
 *
 * With "leaveWhenOff" the Off clip is empty. While all the writers are off their weights then total
 * 0, and the avatar's own layers show through in the same way.
 *
 * The flat strategy puts such a chain of all the writers in the base layer, and needs no other. */
#include "lower/assembly.h"

#include "lower/expressions.h"
#include "plan/rules/decisions.h"
#include "plan/settings.h"

static void add_to_layer(Assembly *assembly, size_t layer, const Motion *motion, size_t weight)
{
    Motion *tree = assembly->layer_trees.items[layer];
    motion_add_child(assembly, tree, motion, 0);
    LAST(&tree->children).weight = weight;
}

static void add_layers(Assembly *assembly, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const char *name =
            i ? text_format(assembly->arena, OVERRIDE_LAYER "%02zu", i - 1) : BASE_LAYER;
        APPEND(assembly->scratch, &assembly->layer_trees,
               motion_new(assembly, PLAYS_DIRECT, name, NONE));
        layer_add_tree(assembly, LAST(&assembly->layer_trees));
    }
}

/* Each gets a place, even where a faulty plan has two of one name. */
static void declare(Assembly *assembly, const char *name, bool is_inner, int type, double value)
{
    Controller *fx = assembly->fx;
    const char *suffix = is_inner ? assembly->adaptation.parameter_suffix : NULL;
    name = suffix ? text_format(assembly->arena, "%s%s", name, suffix) : name;
    map_claim(&fx->parameter_of_name, name, fx->parameters.count);
    APPEND(assembly->arena, &fx->parameters,
           (AnimatorParameter){name, type, value, {.owner = our_owner}});
}

/* A tree can only read Floats, so all but the presets' Int are Floats here. VRChat converts. */
static void declare_parameters(Assembly *assembly)
{
    const Plan *plan = assembly->plan;
    map_reserve(&assembly->fx->parameter_of_name, plan->parameters.count);
    declare(assembly, WEIGHT_PARAMETER, false, ANIMATOR_FLOAT, 1);
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *parameter = &plan->parameters.items[i];
        declare(assembly, parameter->name, parameter->is_presets_own,
                parameter->is_presets_own ? ANIMATOR_INT : ANIMATOR_FLOAT,
                parameter->default_value);
    }
    assembly->first_memory = assembly->fx->parameters.count;
    for (size_t i = 0; i < plan->bool_groups.count; i++)
        declare(assembly, plan->bool_groups.items[i]->memory, true, ANIMATOR_FLOAT, 0);
    assembly->first_fade = assembly->fx->parameters.count;
    Settings defaults =
        plan->fading.count || plan->ruled.count ? settings_default(assembly->scratch, plan) : NULL;
    for (size_t i = 0; i < plan->fading.count; i++)
        declare(assembly, plan->toggles.items[plan->fading.items[i]].fade, true, ANIMATOR_FLOAT,
                settings_in_effect(plan, defaults, plan->fading.items[i]));
    assembly->relays = no_indices(assembly->scratch, plan->ruled.count);
    for (size_t i = 0; i < plan->ruled.count; i++) {
        const char *relay = plan->toggles.items[plan->ruled.items[i]].rule->relay;
        if (!relay)
            continue;
        assembly->relays[i] = assembly->fx->parameters.count;
        declare(assembly, relay, true, ANIMATOR_FLOAT,
                settings_in_effect(plan, defaults, plan->ruled.items[i]));
    }
}

static void sort_writes(Assembly *assembly, size_t index, Indices *independent, Indices *dependent)
{
    const Plan *plan = assembly->plan;
    const Toggle *toggle = &plan->toggles.items[index];
    for (size_t write = toggle->first_write; write < toggle->first_write + toggle->write_count;
         write++) {
        const Stack *stack = stack_of_write(plan, write);
        bool is_lowest = toggle_depth(plan, stack->writers.items[0]) == toggle_depth(plan, index);
        if (!stack_is_flat(plan, stack) && (is_lowest || !plan->writes.items[write].grid))
            APPEND(assembly->scratch, is_lowest ? independent : dependent, write);
    }
}

/* Writes with one grid share their trees. */
static void place_independent(Assembly *assembly, const char *name, Indices writes)
{
    const Write *all = assembly->plan->writes.items;
    while (writes.count) {
        const Grid *grid = all[writes.items[0]].grid;
        Indices alike = {0}, rest = {0};
        for (size_t i = 0; i < writes.count; i++)
            APPEND(assembly->scratch, all[writes.items[i]].grid == grid ? &alike : &rest,
                   writes.items[i]);
        add_to_layer(
            assembly, 0,
            motion_toggle_tree(assembly, motion_grid_stem(assembly, name, grid), alike, NULL),
            ALWAYS_ONE);
        writes = rest;
    }
}

/* Writes with points are placed in their chains. */
static void place_dependent(Assembly *assembly, size_t index, const char *name, Indices writes)
{
    const Plan *plan = assembly->plan;
    const Decision *decision = toggle_decision(assembly->scratch, plan, index);
    size_t depth = toggle_depth(plan, index);
    if (decision->input != NONE && !decision->branches.count &&
        !toggle_parameter(plan, index)->is_group) {
        add_to_layer(assembly, depth, motion_on_clip(assembly, name, writes),
                     assembly_input(assembly, decision->input));
        return;
    }
    const Motion *empty =
        motion_new(assembly, PLAYS_CLIP, text_format(assembly->arena, "%s_Empty", name), index);
    add_to_layer(assembly, depth, motion_toggle_tree(assembly, name, writes, empty), ALWAYS_ONE);
}

/* A group is placed as one, when its first member's turn comes. */
static void place_toggle(Assembly *assembly, size_t index)
{
    const Plan *plan = assembly->plan;
    const Parameter *parameter = toggle_parameter(plan, index);
    Indices members =
                parameter->is_group ? parameter->toggles : (Indices){.items = &index, .count = 1},
            independent = {0}, dependent = {0};
    for (size_t i = 0; i < members.count && members.items[0] == index; i++)
        sort_writes(assembly, members.items[i], &independent, &dependent);

    size_t depth = toggle_depth(plan, index);
    const char *stem = motion_clip_stem(assembly, index);
    if (independent.count) {
        const char *name = depth && plan->strategy == STRATEGY_LAYERED
                               ? text_format(assembly->arena, "%s_Independent", stem)
                               : stem;
        place_independent(assembly, name, independent);
    }
    if (dependent.count && (parameter->is_group || toggle_is_plain(plan, index)))
        place_dependent(assembly, index, text_format(assembly->arena, "%s_Dependent", stem),
                        dependent);
}

static void place_chain(Assembly *assembly, const Stack *stack)
{
    const Plan *plan = assembly->plan;
    size_t length = stack_chain_length(plan, stack);
    if (stack_is_flat(plan, stack))
        add_to_layer(assembly, 0, motion_chain_tree(assembly, stack, length), ALWAYS_ONE);
    else if (length > 1)
        add_to_layer(assembly, toggle_depth(plan, stack->writers.items[length - 1]),
                     motion_chain_tree(assembly, stack, length), ALWAYS_ONE);
}

const Controller *lower_fx(Arena *arena, const Plan *plan, Adaptation adaptation)
{
    Arena *scratch = arena_child(arena);
    Assembly assembly = {arena,
                         scratch,
                         plan,
                         adaptation,
                         controller_create(arena),
                         .clip_names.arena = scratch,
                         .tree_names.arena = scratch};
    declare_parameters(&assembly);
    map_reserve(&assembly.fx->properties.index_of, plan->properties.count);
    for (size_t i = 0; i < plan->properties.count; i++) /* so that both number them alike */
        bindings_add(&assembly.fx->properties, plan->properties.items[i].binding);
    add_layers(&assembly, plan->layer_count - plan_state_layers(plan));
    if (plan->presets.count)
        assembly_add_preset_layer(&assembly);
    if (plan->has_bool_groups)
        assembly_add_group_layer(&assembly);
    assembly_add_fade_layers(&assembly);
    for (size_t i = 0; i < plan->toggles.count; i++)
        if (toggle_is_enabled(&plan->toggles.items[i]))
            place_toggle(&assembly, i);
    for (size_t i = 0; i < plan->stacks.count; i++)
        place_chain(&assembly, &plan->stacks.items[i]);
    for (size_t i = 0; i < plan->ruled.count; i++)
        if (assembly.relays[i] != NONE)
            add_to_layer(&assembly, 0, motion_relay_tree(&assembly, plan->ruled.items[i]),
                         ALWAYS_ONE);
    arena_destroy(scratch);
    controller_sum_up(arena, assembly.fx);
    return assembly.fx;
}

Setup lower(Arena *arena, const Plan *plan, Adaptation adaptation)
{
    return (Setup){lower_fx(arena, plan, adaptation),
                   .menu = lower_menu(arena, plan, adaptation.parameter_suffix),
                   .parameters = lower_parameters(arena, plan, adaptation.parameter_suffix)};
}

const char *built_layer_suffix(const char *name)
{
    static const char *const stems[] = {BASE_LAYER, OVERRIDE_LAYER, PRESET_LAYER, GROUP_LAYER,
                                        FADE_LAYER};
    for (size_t i = 0; i < COUNT_OF(stems); i++) {
        if (!text_starts_with(name, stems[i]))
            continue;
        const char *rest = name + strlen(stems[i]);
        rest += strspn(rest, "0123456789");
        return !*rest || (text_starts_with(rest, " (") && text_ends_with(rest, ")")) ? rest : NULL;
    }
    return NULL;
}
