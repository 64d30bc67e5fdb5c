/* Lowers a rig's track to writes that stand at rest. */
#include "plan/effects/lowering.h"
#include "unity/clip.h"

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
    if (target->kind == TRACK_SCALAR)
        lowering_add_write(lowering,
                           (Binding){object->path,
                                     lowering_attribute(lowering, SHAPE_PREFIX,
                                                        object->shapes.items[target->shape].name),
                                     CLASS_SKINNED_RENDERER},
                           (Range){rest.x, rest.x}, cause);
    for (size_t axis = 0; axis < 3 && target->kind != TRACK_SCALAR; axis++)
        lowering_add_write(
            lowering,
            (Binding){object->path,
                      lowering_attribute(lowering, transform_curves[parts[target->kind]].prefix,
                                         axes[axis]),
                      CLASS_TRANSFORM},
            (Range){rest.at[axis], rest.at[axis]}, cause);
}
