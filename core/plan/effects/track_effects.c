/* Lowers a rig's track to writes with a grid. Unity animates a position, a rotation or a scale as a
 * whole, so each of its inputs is an axis of all its writes. */
#include "plan/effects/lowering.h"
#include "plan/tracks.h"
#include "unity/clip.h"

/* Two stops give a linear axis exactly. Rotations are blended as quaternions, which strays from the
 * angle, so they get more. */
enum { LINEAR_STOPS = 2, ROTATION_STOPS = 5, MOST_AXES = 3 };

/* Gives the lowering the track's grid, and returns the values of its three writes on it. */
static Vec3 *sample_track(Lowering *lowering, const Track *track, size_t *count)
{
    const Plan *plan = lowering->plan;
    size_t stops = track->target->kind == TRACK_ROTATION ? ROTATION_STOPS : LINEAR_STOPS;
    Grid *grid = NEW(plan->arena, Grid);
    lowering->grid = grid;
    *count = 1;
    for (size_t i = 0; i < LESSER(track->input_count, MOST_AXES); i++, *count *= stops) {
        APPEND(plan->arena, &grid->axes,
               (Axis){track_input_parameter(plan, track->first_input + i)});
        for (size_t j = 0; j < stops; j++)
            APPEND(plan->arena, &LAST(&grid->axes).stops,
                   2.0 * (double)j / (double)(stops - 1) - 1);
    }
    Vec3 *samples = NEW_ARRAY(lowering->scratch, Vec3, *count);
    for (size_t i = 0; i < *count; i++) {
        double parameters[MOST_AXES] = {0};
        for (size_t axis = grid->axes.count, rest = i; axis-- > 0; rest /= stops)
            parameters[axis] = grid->axes.items[axis].stops.items[rest % stops];
        samples[i] = track_writes(plan, track, parameters);
    }
    return samples;
}

static void take_values(Lowering *lowering, const Vec3 *samples, size_t count, size_t write)
{
    double *values = NEW_ARRAY(lowering->plan->arena, double, count);
    for (size_t i = 0; i < count; i++)
        values[i] = samples[i].at[write];
    lowering->values = values;
}

void lower_track(Lowering *lowering, const Track *track)
{
    static const TransformPart parts[] = {[TRACK_ROTATION] = PART_ROTATION,
                                          [TRACK_POSITION] = PART_POSITION,
                                          [TRACK_SCALE] = PART_SCALE};
    static const char *const axes[] = {"x", "y", "z"};
    Plan *plan = lowering->plan;
    const Animatable *target = track->target;
    const Json *cause = track->spec->name.node;
    if (!cause)
        return;
    if (target->object == NONE) {
        REPORT_WARNING(&plan->diagnostics, "skipped-track", toggle_span(plan, lowering->toggle),
                       "%s is not built: an avatar in Unity has no property for \"%s\"",
                       track->path, target->name)
            ->hint = "drive an object's transform or a blend shape instead";
        return;
    }
    const AvatarObject *object = &plan->avatar->objects.items[target->object];
    Vec3 rest = track_output_in_unity(plan->avatar, track, target->rest);
    size_t count;
    const Vec3 *samples = sample_track(lowering, track, &count);
    take_values(lowering, samples, count, 0);
    if (target->kind == TRACK_SCALAR)
        lowering_add_write(lowering,
                           (Binding){object->path,
                                     lowering_attribute(lowering, SHAPE_PREFIX,
                                                        object->shapes.items[target->shape].name),
                                     CLASS_SKINNED_RENDERER},
                           (Range){rest.x, rest.x}, cause);
    for (size_t axis = 0; axis < 3 && target->kind != TRACK_SCALAR; axis++) {
        take_values(lowering, samples, count, axis);
        lowering_add_write(
            lowering,
            (Binding){object->path,
                      lowering_attribute(lowering, transform_curves[parts[target->kind]].prefix,
                                         axes[axis]),
                      CLASS_TRANSFORM},
            (Range){rest.at[axis], rest.at[axis]}, cause);
    }
}
