/* Writes with a grid: a 1D tree for each axis, nested, over a clip for each stop. */
#include "lower/assembly.h"
#include "plan/evaluate.h"
#include "unity/write/identity.h"

#include <inttypes.h>
#include <math.h>

static const Write *write_of(const Blender *blender, size_t place)
{
    return &blender->assembly->plan->writes.items[blender->writes.items[place]];
}

static const ToggleSpec *spec_of(const Blender *blender)
{
    return blender->assembly->plan->toggles.items[blender->toggle].spec;
}

const char *motion_grid_stem(Assembly *assembly, const char *stem, const Grid *grid)
{
    if (!grid || !grid->axes.count || grid->axes.items->parameter != NONE)
        return stem;
    const Axis *axis = grid->axes.items;
    Strings stops = {0};
    for (size_t i = 0; i < axis->stops.count; i++)
        APPEND(assembly->scratch, &stops,
               text_copy(assembly->scratch, number_text(axis->stops.items[i]).text));
    int64_t mark = file_id_for(grid->holds ? "held points" : "blended points",
                               text_join(assembly->scratch, stops, " "));
    return text_format(assembly->arena, "%s_Points_%06" PRIx32, stem, (uint32_t)mark & 0xFFFFFF);
}

const Motion *motion_points_clip(const Blender *blender, double setting)
{
    Assembly *assembly = blender->assembly;
    Motion *clip = motion_new(assembly, PLAYS_CLIP,
                              text_format(assembly->arena, "%s_At_%g", blender->stem, setting),
                              blender->toggle);
    for (size_t i = 0; i < blender->writes.count; i++)
        motion_add_curve(assembly, clip, write_of(blender, i)->property,
                         points_value(spec_of(blender), write_of(blender, i), setting));
    return clip;
}

/* `stop` counts the stops of the axes so far. */
static const Motion *grid_motion(const Blender *blender, const char *name, size_t axis,
                                 size_t stop);

static const Motion *stop_motion(const Blender *blender, const char *name, size_t axis,
                                 size_t outer, size_t index)
{
    size_t count = write_of(blender, 0)->grid->axes.items[axis].stops.count;
    return grid_motion(blender, text_format(blender->assembly->arena, "%s_%zu", name, index),
                       axis + 1, outer * count + index);
}

/* Children must ascend, so reversed thresholds take the points from the last. */
static void add_points(const Blender *blender, Motion *tree, const char *name)
{
    Assembly *assembly = blender->assembly;
    const ToggleSpec *spec = spec_of(blender);
    const Grid *grid = write_of(blender, 0)->grid;
    size_t count = grid->axes.items->stops.count;
    bool rises = spec->thresholds.on > spec->thresholds.off,
         is_smooth = spec->easing == EASING_SMOOTH;
    const Motion *before = NULL, *stretch = NULL;
    double from = 0;
    for (size_t i = 0; i < count; i++) {
        size_t index = rises ? i : count - 1 - i;
        const Motion *clip = stop_motion(blender, name, 0, 0, index);
        double at = point_setting(spec, grid->axes.items->stops.items[index]);
        if (count == 1 || !(grid->holds || is_smooth)) {
            motion_add_child(assembly, tree, clip, at);
        } else if (i && grid->holds) {
            motion_add_step(assembly, tree, rises ? at : nextafterf((float)from, INFINITY), before,
                            clip);
        } else if (i) {
            const Motion *next = motion_eased_ramp(blender, (Range){from, at}, before, clip);
            if (stretch)
                motion_add_step(assembly, tree, from, stretch, next);
            else
                motion_add_child(assembly, tree, next, from);
            stretch = next;
        }
        before = clip;
        from = at;
    }
}

static const Motion *grid_motion(const Blender *blender, const char *name, size_t axis, size_t stop)
{
    Assembly *assembly = blender->assembly;
    const Grid *grid = write_of(blender, 0)->grid;
    Motion *motion = motion_new(assembly, axis < grid->axes.count ? PLAYS_1D : PLAYS_CLIP, name,
                                blender->toggle);
    if (axis == grid->axes.count) {
        for (size_t i = 0; i < blender->writes.count; i++)
            motion_add_curve(assembly, motion, write_of(blender, i)->property,
                             write_of(blender, i)->values[stop]);
        return motion;
    }
    const Axis *along = &grid->axes.items[axis];
    motion->parameter =
        along->parameter == NONE ? blender->parameter : lowered_parameter(along->parameter);
    if (along->parameter == NONE)
        add_points(blender, motion, name);
    for (size_t i = 0; along->parameter != NONE && i < along->stops.count; i++)
        motion_add_child(assembly, motion, stop_motion(blender, name, axis, stop, i),
                         along->stops.items[i]);
    return motion;
}

const Motion *motion_grid_tree(const Blender *blender)
{
    return grid_motion(blender, blender->stem, 0, 0);
}
