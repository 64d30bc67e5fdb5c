/* The 1D tree of one toggle, and the chain of several. */
#include "lower/assembly.h"

#include "plan/evaluate.h"
#include "plan/timing.h"

#include <math.h>

/* What the trees of one toggle have in common. */
typedef struct {
    Assembly *assembly;
    size_t toggle;
    const char *stem;
    size_t parameter;
    Range thresholds;
} Blend;

static Motion *ramp(const Blend *blend, const char *ending, Range ends, const Motion *from,
                    const Motion *to)
{
    Assembly *assembly = blend->assembly;
    const char *name =
        *ending ? text_format(assembly->arena, "%s%s", blend->stem, ending) : blend->stem;
    Motion *tree = motion_new(assembly, PLAYS_1D, name, blend->toggle);
    tree->parameter = blend->parameter;
    bool falls = ends.on < ends.off;
    motion_add_child(assembly, tree, falls ? to : from, fmin(ends.off, ends.on));
    motion_add_child(assembly, tree, falls ? from : to, fmax(ends.off, ends.on));
    return tree;
}

/* No float lies between the two ends. */
static Range swap_step(Range thresholds)
{
    float upper = evaluate_swap_point(thresholds), lower = nextafterf(upper, -INFINITY);
    return thresholds.on < thresholds.off ? (Range){upper, lower} : (Range){lower, upper};
}

/* 3w^2 - 2w^3 is the Bezier curve of off, off, on, on, and de Casteljau's construction of that
 * needs nothing but linear blends. It reaches `off` by three ways. */
static Motion *exact_easing(const Blend *blend, const Motion *off, const Motion *on)
{
    const Motion *even = ramp(blend, "_Even", blend->thresholds, off, on);
    const Motion *late = ramp(blend, "_Late", blend->thresholds, off, even);
    const Motion *early = ramp(blend, "_Early", blend->thresholds, even, on);
    return ramp(blend, "", blend->thresholds, late, early);
}

static double threshold_at(const Blend *blend, double weight)
{
    return blend->thresholds.off + weight * (blend->thresholds.on - blend->thresholds.off);
}

/* Reaches `off` by one way only, so a long chain grows by a sum and not by a product. Each ramp
 * starts a step after the one inside it, and is as steep as it takes to meet the curve a step on.
 */
static Motion *ramped_easing(const Blend *blend, const Motion *off, const Motion *on)
{
    const double step = 1.0 / EASING_RAMPS;
    double ends[EASING_RAMPS];
    for (int i = 0; i < EASING_RAMPS - 1; i++) {
        double next = (i + 1) * step, left = 1;
        for (int j = 0; j < i; j++)
            left *= (ends[j] - next) / (ends[j] - j * step);
        ends[i] = fmax(1, i * step + step / (1 - (1 - smooth_step(next)) / left));
        off = ramp(blend, text_format(blend->assembly->scratch, "_Ramp%d", i),
                   (Range){threshold_at(blend, i * step), threshold_at(blend, ends[i])}, off, on);
    }
    return ramp(blend, "", (Range){threshold_at(blend, 1 - step), blend->thresholds.on}, off, on);
}

static Motion *eased_tree(const Blend *blend, const Motion *off, const Motion *on)
{
    bool has_room =
        (float)threshold_at(blend, 1 - 1.0 / EASING_RAMPS) != (float)blend->thresholds.on;
    Motion *tree = blend->assembly->easings.items[off->index] >= MOST_EXACT_EASINGS && has_room
                       ? ramped_easing(blend, off, on)
                       : exact_easing(blend, off, on);
    blend->assembly->easings.items[tree->index]++;
    return tree;
}

Motion *motion_blend_tree(Assembly *assembly, const char *stem, Indices writes, const Motion *lower)
{
    const Plan *plan = assembly->plan;
    size_t index = plan->writes.items[writes.items[0]].toggle;
    const Toggle *toggle = &plan->toggles.items[index];
    Blend blend = {assembly, index, stem, assembly_toggle_input(assembly, index),
                   toggle->spec->thresholds};
    const Motion *off = lower ? lower : motion_off_clip(assembly, stem, writes);
    const Motion *on = motion_on_clip(assembly, stem, writes);
    if (stack_of_write(plan, writes.items[0])->is_swap)
        return ramp(&blend, "", swap_step(blend.thresholds), off, on);
    return toggle_is_eased(plan, index) ? eased_tree(&blend, off, on)
                                        : ramp(&blend, "", blend.thresholds, off, on);
}

Motion *motion_toggle_tree(Assembly *assembly, const char *stem, Indices writes,
                           const Motion *lower)
{
    size_t index = assembly->plan->writes.items[writes.items[0]].toggle;
    if (assembly->plan->toggles.items[index].track)
        return motion_track_tree(assembly, stem, writes);
    if (toggle_parameter(assembly->plan, index)->is_group)
        return motion_group_tree(assembly, stem, writes, lower);
    return motion_blend_tree(assembly, stem, writes, lower);
}

Motion *motion_chain_tree(Assembly *assembly, const Stack *stack, size_t count)
{
    const Plan *plan = assembly->plan;
    const Property *properties = plan->properties.items;
    const char *label =
        binding_label(assembly->arena, properties[stack->properties.items[0]].binding);
    Indices writes = {0};
    Motion *tree = NULL;
    for (size_t place = 0; place < count; place++) {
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
