/* The draft leaves points open; these follow three-vrm, whose results the tests hold. */
#include "avatar/pose.h"

#include <math.h>

/* Where an object is in the model. */
typedef struct {
    Matrix matrix;
    Quat rotation;
} Placement;

/* A constraint's objects at one moment: at rest, or now. */
typedef struct {
    Transform source, destination;
    Placement source_placed, parent;
} Moment;

static Placement placement_of(const Placement *placed, size_t object)
{
    return object == NONE ? (Placement){matrix_from_transform(NO_TRANSFORM), NO_ROTATION}
                          : placed[object];
}

static Placement place_under(Placement parent, Transform local)
{
    return (Placement){matrix_multiply(parent.matrix, matrix_from_transform(local)),
                       quat_multiply(parent.rotation, local.rotation)};
}

static Quat product(Quat a, Quat b, Quat c)
{
    return quat_multiply(quat_multiply(a, b), c);
}

static Vec3 source_position(const Constraint *constraint, const Moment *moment)
{
    return constraint->source_in_model ? moment->source_placed.matrix.origin
                                       : moment->source.position;
}

static Vec3 direction_to_source(const Constraint *constraint, const Moment *moment)
{
    Vec3 from = constraint->destination_in_model
                    ? place_under(moment->parent, moment->destination).matrix.origin
                    : moment->destination.position;
    return vec_unit(vec_subtract(source_position(constraint, moment), from));
}

static double elevation(Vec3 up, Vec3 direction)
{
    return asin(fmax(-1, fmin(1, vec_dot(up, direction))));
}

static Quat draft_aim(const Constraint *constraint, const Moment *moment)
{
    Vec3 up = constraint->up, direction = direction_to_source(constraint, moment),
         right = vec_unit(vec_cross(up, constraint->axis));
    if (vec_length(direction) == 0)
        return NO_ROTATION;
    right = vec_length(right) == 0 ? vec_perpendicular(up) : right;
    double yaw = atan2(vec_dot(right, direction), vec_dot(vec_cross(right, up), direction));
    double pitch = elevation(up, constraint->axis) - elevation(up, direction);
    return quat_multiply(quat_from_vector(vec_scale(up, yaw * constraint->driven.x)),
                         quat_from_vector(vec_scale(right, pitch * constraint->driven.y)));
}

static Transform apply_draft(const Constraint *constraint, const Moment *rest, const Moment *now,
                             double weight)
{
    Transform result = now->destination;
    Quat at_rest = rest->destination.rotation, parent = now->parent.rotation;
    bool in_model = constraint->destination_in_model;
    if (constraint->kind == CONSTRAINT_POSITION) {
        Vec3 offset =
            vec_subtract(source_position(constraint, now), source_position(constraint, rest));
        offset = vec_scale(vec_multiply(offset, constraint->driven), weight);
        result.position = vec_add(rest->destination.position,
                                  in_model ? matrix_solve(now->parent.matrix, offset) : offset);
    } else if (constraint->kind == CONSTRAINT_ROTATION) {
        Quat offset =
            constraint->source_in_model
                ? quat_multiply(now->source_placed.rotation,
                                quat_inverse(rest->source_placed.rotation))
                : quat_multiply(quat_inverse(rest->source.rotation), now->source.rotation);
        offset = quat_from_vector(
            vec_scale(vec_multiply(quat_to_vector(offset), constraint->driven), weight));
        result.rotation =
            in_model ? quat_multiply(product(quat_inverse(parent), offset, parent), at_rest)
                     : quat_multiply(at_rest, offset);
    } else {
        Quat offset = quat_share(
            quat_multiply(draft_aim(constraint, now), quat_inverse(draft_aim(constraint, rest))),
            weight);
        result.rotation = quat_multiply(
            in_model ? product(quat_inverse(parent), offset, rest->parent.rotation) : offset,
            at_rest);
    }
    return result;
}

static Transform apply_released(const Constraint *constraint, const Moment *rest, const Moment *now,
                                double weight)
{
    Quat at_rest = rest->destination.rotation, offset;
    Vec3 axis = constraint->axis;
    if (constraint->kind == CONSTRAINT_ROTATION) {
        offset = quat_multiply(quat_inverse(rest->source.rotation), now->source.rotation);
    } else if (constraint->kind == CONSTRAINT_ROLL) {
        Quat turned = product(
            quat_inverse(at_rest),
            quat_multiply(now->source.rotation, quat_inverse(rest->source.rotation)), at_rest);
        offset = quat_multiply(quat_inverse(quat_arc(axis, quat_rotate(turned, axis))), turned);
    } else {
        Quat placed = quat_multiply(now->parent.rotation, at_rest);
        offset = product(quat_inverse(placed),
                         quat_arc(quat_rotate(placed, axis), direction_to_source(constraint, now)),
                         placed);
    }
    Transform result = now->destination;
    result.rotation = quat_multiply(at_rest, quat_share(offset, weight));
    return result;
}

Transform *pose_at_rest(Arena *arena, const Avatar *avatar)
{
    Transform *pose = NEW_ARRAY(arena, Transform, avatar->objects.count);
    for (size_t i = 0; i < avatar->objects.count; i++)
        pose[i] = avatar->objects.items[i].rest;
    return pose;
}

static Placement *place_all(Arena *arena, const Avatar *avatar, const Transform *pose)
{
    Placement *placed = NEW_ARRAY(arena, Placement, avatar->objects.count);
    for (size_t i = 0; i < avatar->order.count; i++) {
        size_t object = avatar->order.items[i];
        placed[object] =
            place_under(placement_of(placed, avatar->objects.items[object].parent), pose[object]);
    }
    return placed;
}

static Moment moment_of(const Avatar *avatar, const Constraint *constraint, const Transform *pose,
                        const Placement *placed)
{
    return (Moment){pose[constraint->source], pose[constraint->destination],
                    placed[constraint->source],
                    placement_of(placed, avatar->objects.items[constraint->destination].parent)};
}

Transform *pose_constrain(Arena *arena, const Avatar *avatar, const Transform *pose,
                          const double *weights)
{
    const Transform *rest = pose_at_rest(arena, avatar);
    Transform *result =
        memcpy(pose_at_rest(arena, avatar), pose, avatar->objects.count * sizeof *pose);
    Placement *placed_at_rest = place_all(arena, avatar, rest),
              *placed = place_all(arena, avatar, pose);
    for (size_t i = 0; i < avatar->steps.node_count; i++) {
        size_t step = avatar->steps.order[i], index = step / STEPS_PER_OBJECT;
        const AvatarObject *object = &avatar->objects.items[index];
        if (step == MODEL_STEP(index)) {
            placed[index] = place_under(placement_of(placed, object->parent), result[index]);
        } else if (object->constraint != NONE && !avatar->steps.on_cycle[step]) {
            const Constraint *constraint = &avatar->constraints.items[object->constraint];
            Moment before = moment_of(avatar, constraint, rest, placed_at_rest),
                   now = moment_of(avatar, constraint, result, placed);
            Transform moved = (constraint->is_draft ? apply_draft : apply_released)(
                constraint, &before, &now,
                weights ? weights[object->constraint] : constraint->weight);
            if (isfinite(vec_length(moved.position)))
                result[index] = moved;
        }
    }
    return result;
}
