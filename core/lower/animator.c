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
#include "lower/motions.h"

static void add_to_layer(Assembly *assembly, size_t layer, const Motion *motion, const char *weight)
{
    motion_add_child(assembly, assembly->animator->layers.items[layer].tree,
                     (Child){.motion = motion, .weight = weight});
}

static void add_layers(Assembly *assembly, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const char *name =
            i ? text_format(assembly->arena, OVERRIDE_LAYER "%02zu", i - 1) : BASE_LAYER;
        Motion *tree = motion_new(assembly, MOTION_DIRECT, name, NONE);
        APPEND(assembly->arena, &assembly->animator->layers, (Layer){name, tree});
    }
}

static void sort_writes(Assembly *assembly, size_t index, Indices *independent, Indices *dependent)
{
    const Plan *plan = assembly->plan;
    const Toggle *toggle = &plan->toggles.items[index];
    for (size_t write = toggle->first_write; write < toggle->first_write + toggle->write_count;
         write++) {
        const Stack *stack = stack_of_write(plan, write);
        if (!stack_is_flat(plan, stack))
            APPEND(assembly->scratch,
                   toggle_depth(plan, stack->writers.items[0]) == toggle_depth(plan, index)
                       ? independent
                       : dependent,
                   write);
    }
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
        add_to_layer(assembly, 0, motion_toggle_tree(assembly, name, independent, NULL),
                     WEIGHT_PARAMETER);
    }
    if (!dependent.count || !(parameter->is_group || toggle_is_plain(plan, index)))
        return;
    const char *name = text_format(assembly->arena, "%s_Dependent", stem);
    if (parameter->is_group)
        add_to_layer(
            assembly, depth,
            motion_group_tree(assembly, name, dependent,
                              motion_new(assembly, MOTION_CLIP,
                                         text_format(assembly->arena, "%s_Empty", name), index)),
            WEIGHT_PARAMETER);
    else
        add_to_layer(assembly, depth, motion_on_clip(assembly, name, dependent), parameter->name);
}

static void place_chain(Assembly *assembly, const Stack *stack)
{
    const Plan *plan = assembly->plan;
    size_t length = stack_chain_length(plan, stack);
    if (stack_is_flat(plan, stack))
        add_to_layer(assembly, 0, motion_chain_tree(assembly, stack, length), WEIGHT_PARAMETER);
    else if (length > 1)
        add_to_layer(assembly, toggle_depth(plan, stack->writers.items[length - 1]),
                     motion_chain_tree(assembly, stack, length), WEIGHT_PARAMETER);
}

Animator *animator_build(Arena *arena, const Plan *plan)
{
    Arena *scratch = arena_child(arena);
    Assembly assembly = {
        arena, scratch, plan, NEW(arena, Animator), {.arena = scratch}, {.arena = scratch}};
    add_layers(&assembly, plan->layer_count - plan_state_layers(plan));
    if (plan->presets.count)
        animator_add_preset_layer(&assembly);
    if (plan->has_bool_groups)
        animator_add_group_layer(&assembly);
    animator_add_fade_layers(&assembly);
    for (size_t i = 0; i < plan->toggles.count; i++)
        if (toggle_is_enabled(&plan->toggles.items[i]))
            place_toggle(&assembly, i);
    for (size_t i = 0; i < plan->stacks.count; i++)
        place_chain(&assembly, &plan->stacks.items[i]);
    arena_destroy(scratch);
    return assembly.animator;
}
