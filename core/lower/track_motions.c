/* Unity animates a position, a rotation or a scale as a whole, so a track's inputs are nested 1D
 * trees over a grid of clips. Two samples give a linear axis exactly. Rotations are blended as
 * quaternions, which strays from the angle, so they get more. */
#include "lower/assembly.h"
#include "plan/tracks.h"

enum { LINEAR_SAMPLES = 2, ROTATION_SAMPLES = 5 };

typedef struct {
    Assembly *assembly;
    Indices writes;
    size_t toggle;
    double parameters[3];
} Grid;

static Motion *sample(Grid *grid, const char *name, size_t input)
{
    Assembly *assembly = grid->assembly;
    const Plan *plan = assembly->plan;
    const Toggle *toggle = &plan->toggles.items[grid->toggle];
    const Track *track = toggle->track;
    if (input >= LESSER(track->input_count, COUNT_OF(grid->parameters))) {
        Motion *clip = motion_new(assembly, PLAYS_CLIP, name, grid->toggle);
        Vec3 values = track_writes(plan, track, grid->parameters);
        for (size_t i = 0; i < grid->writes.count; i++)
            motion_add_curve(assembly, clip, plan->writes.items[grid->writes.items[i]].property,
                             values.at[grid->writes.items[i] - toggle->first_write]);
        return clip;
    }
    Motion *tree = motion_new(assembly, PLAYS_1D, name, grid->toggle);
    tree->parameter = lowered_parameter(track_input_parameter(plan, track->first_input + input));
    int count = track->target->kind == TRACK_ROTATION ? ROTATION_SAMPLES : LINEAR_SAMPLES;
    for (int i = 0; i < count; i++) {
        double threshold = grid->parameters[input] = 2.0 * i / (count - 1) - 1;
        motion_add_child(assembly, tree,
                         sample(grid, text_format(assembly->arena, "%s_%d", name, i), input + 1),
                         threshold);
    }
    return tree;
}

Motion *motion_track_tree(Assembly *assembly, const char *stem, Indices writes)
{
    return sample(&(Grid){assembly, writes, assembly->plan->writes.items[writes.items[0]].toggle},
                  stem, 0);
}
