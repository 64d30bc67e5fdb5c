/* 1D trees that go from one motion to another: evenly, by a step, or slowly at both ends. */
#include "lower/assembly.h"
#include "plan/timing.h"

#include <math.h>

Motion *motion_ramp(const Blender *blender, const char *ending, Range ends, const Motion *from,
                    const Motion *to)
{
    Assembly *assembly = blender->assembly;
    const char *name =
        *ending ? text_format(assembly->arena, "%s%s", blender->stem, ending) : blender->stem;
    Motion *tree = motion_new(assembly, PLAYS_1D, name, blender->toggle);
    tree->parameter = blender->parameter;
    bool falls = ends.on < ends.off;
    motion_add_child(assembly, tree, falls ? to : from, fmin(ends.off, ends.on));
    motion_add_child(assembly, tree, falls ? from : to, fmax(ends.off, ends.on));
    return tree;
}

void motion_add_step(Assembly *assembly, Motion *tree, double at, const Motion *below,
                     const Motion *above)
{
    float before = nextafterf((float)at, -INFINITY);
    if (!tree->children.count || (float)LAST(&tree->children).threshold < before)
        motion_add_child(assembly, tree, below, before);
    motion_add_child(assembly, tree, above, (float)at);
}

/* 3w^2 - 2w^3 is the Bezier curve of off, off, on, on, and de Casteljau's construction of that
 * needs nothing but linear blends. It reaches `off` by three ways. */
static Motion *exact_easing(const Blender *blender, Range ends, const Motion *off, const Motion *on)
{
    const Motion *even = motion_ramp(blender, "_Even", ends, off, on);
    const Motion *late = motion_ramp(blender, "_Late", ends, off, even);
    const Motion *early = motion_ramp(blender, "_Early", ends, even, on);
    return motion_ramp(blender, "", ends, late, early);
}

static double threshold_at(Range ends, double weight)
{
    return ends.off + weight * (ends.on - ends.off);
}

/* Reaches `off` by one way only, so a long chain grows by a sum and not by a product. Each ramp
 * starts a step after the one inside it, and is as steep as it takes to meet the curve a step on.
 */
static Motion *ramped_easing(const Blender *blender, Range ends, const Motion *off,
                             const Motion *on)
{
    const double step = 1.0 / EASING_RAMPS;
    double tops[EASING_RAMPS];
    for (int i = 0; i < EASING_RAMPS - 1; i++) {
        double next = (i + 1) * step, left = 1;
        for (int j = 0; j < i; j++)
            left *= (tops[j] - next) / (tops[j] - j * step);
        tops[i] = fmax(1, i * step + step / (1 - (1 - smooth_step(next)) / left));
        off = motion_ramp(blender, text_format(blender->assembly->scratch, "_Ramp%d", i),
                          (Range){threshold_at(ends, i * step), threshold_at(ends, tops[i])}, off,
                          on);
    }
    return motion_ramp(blender, "", (Range){threshold_at(ends, 1 - step), ends.on}, off, on);
}

Motion *motion_eased_ramp(const Blender *blender, Range ends, const Motion *from, const Motion *to)
{
    Indices *easings = &blender->assembly->easings;
    bool has_room = (float)threshold_at(ends, 1 - 1.0 / EASING_RAMPS) != (float)ends.on;
    Motion *tree = easings->items[from->index] >= MOST_EXACT_EASINGS && has_room
                       ? ramped_easing(blender, ends, from, to)
                       : exact_easing(blender, ends, from, to);
    easings->items[tree->index]++;
    return tree;
}
