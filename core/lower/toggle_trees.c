/* The trees of one toggle, and the chain of several. */
#include "lower/assembly.h"
#include "plan/evaluate.h"
#include "plan/rules/decisions.h"
#include "plan/timing.h"

#include <math.h>

/* The motions at the leaves of one toggle's decision, each made once. */
typedef struct {
    Blender blender;
    const Motion *off, *on; /* NULL for writes with a grid */
    const Motion *following;
    const Motion *fixed[3]; /* at 0, at 1 and at "otherwise" */
} Leaves;

static bool are_swaps(const Blender *blender)
{
    return stack_of_write(blender->assembly->plan, blender->writes.items[0])->is_swap;
}

/* No float lies between the two ends. */
static Range swap_step(Range thresholds)
{
    float upper = evaluate_swap_point(thresholds), lower = nextafterf(upper, -INFINITY);
    return thresholds.on < thresholds.off ? (Range){upper, lower} : (Range){lower, upper};
}

static const Motion *following_motion(const Leaves *leaves)
{
    const Blender *blender = &leaves->blender;
    const Plan *plan = blender->assembly->plan;
    Range ends = plan->toggles.items[blender->toggle].spec->thresholds;
    if (!leaves->on)
        return motion_grid_tree(blender);
    if (are_swaps(blender))
        return motion_ramp(blender, "", swap_step(ends), leaves->off, leaves->on);
    return toggle_is_eased(plan, blender->toggle)
               ? motion_eased_ramp(blender, ends, leaves->off, leaves->on)
               : motion_ramp(blender, "", ends, leaves->off, leaves->on);
}

/* A weight between 0 and 1 is a ramp on the parameter that is always 1. */
static const Motion *fixed_motion(const Leaves *leaves, double setting)
{
    Blender blender = leaves->blender;
    const ToggleSpec *spec = blender.assembly->plan->toggles.items[blender.toggle].spec;
    if (!leaves->on)
        return motion_points_clip(&blender, setting);
    double weight =
        are_swaps(&blender) ? swap_is_on_at(spec->thresholds, setting) : weight_at(spec, setting);
    blender.parameter = ALWAYS_ONE;
    return weight == 0   ? leaves->off
           : weight == 1 ? leaves->on
                         : motion_ramp(&blender, "_Fixed", (Range){1 - weight, 2 - weight},
                                       leaves->off, leaves->on);
}

static const Motion *leaf_motion(void *self, const Decision *leaf)
{
    Leaves *leaves = self;
    const Motion **known = leaf->input != NONE ? &leaves->following
                                               : &leaves->fixed[leaf->setting == 0   ? 0
                                                                : leaf->setting == 1 ? 1
                                                                                     : 2];
    if (leaf->input != NONE)
        leaves->blender.parameter = assembly_input(leaves->blender.assembly, leaf->input);
    if (!*known)
        *known =
            leaf->input != NONE ? following_motion(leaves) : fixed_motion(leaves, leaf->setting);
    return *known;
}

const Motion *motion_rule_tree(Assembly *assembly, const char *stem, Indices writes,
                               const Motion *lower)
{
    const Plan *plan = assembly->plan;
    const Write *first = &plan->writes.items[writes.items[0]];
    Leaves leaves = {{assembly, first->toggle, stem, writes}};
    if (!first->grid) {
        leaves.off = lower ? lower : motion_off_clip(assembly, stem, writes);
        leaves.on = motion_on_clip(assembly, stem, writes);
    }
    if (!plan->toggles.items[first->toggle].fade)
        return motion_decide(&leaves.blender,
                             toggle_decision(assembly->scratch, plan, first->toggle), leaf_motion,
                             &leaves);
    leaves.blender.parameter = assembly_fade(assembly, first->toggle);
    return following_motion(&leaves);
}

const Motion *motion_toggle_tree(Assembly *assembly, const char *stem, Indices writes,
                                 const Motion *lower)
{
    size_t toggle = assembly->plan->writes.items[writes.items[0]].toggle;
    return (toggle_parameter(assembly->plan, toggle)->is_group
                ? motion_group_tree
                : motion_rule_tree)(assembly, stem, writes, lower);
}

/* A write with a grid hides all below it, so the chain starts at the highest such. */
const Motion *motion_chain_tree(Assembly *assembly, const Stack *stack, size_t count)
{
    const Plan *plan = assembly->plan;
    const Property *properties = plan->properties.items;
    const char *label =
        binding_label(assembly->arena, properties[stack->properties.items[0]].binding);
    size_t first = count - 1;
    while (first && !stack_write(plan, stack, first)->grid)
        first--;
    Indices writes = {0};
    const Motion *tree = NULL;
    for (size_t place = first; place < count; place++) {
        size_t toggle = stack->writers.items[place];
        for (size_t i = 0; i < stack->properties.count; i++)
            APPEND(assembly->scratch, &writes,
                   properties[stack->properties.items[i]].writes[place]);
        const Parameter *parameter = toggle_parameter(plan, toggle);
        if (parameter->is_group && place + 1 < count &&
            toggle_parameter(plan, stack->writers.items[place + 1]) == parameter)
            continue;
        tree = motion_toggle_tree(
            assembly,
            text_format(assembly->arena, "%s_%s", motion_clip_stem(assembly, toggle), label),
            writes, tree);
        writes.count = 0;
    }
    return tree;
}
