#include "rig/rig.h"

#include <math.h>

double *rig_defaults(Arena *arena, const Rig *rig)
{
    double *values = NEW_ARRAY(arena, double, rig->inputs.count);
    for (size_t i = 0; i < rig->inputs.count; i++)
        values[i] = rig->nodes.items[rig->inputs.items[i].node].value.x;
    return values;
}

void track_evaluate(const Rig *rig, const Track *track, const double *inputs, Vec3 *values)
{
    for (size_t i = 0; i < track->node_count; i++) {
        const RigNode *node = &rig->nodes.items[track->first_node + i];
        Vec3 operands[3] = {0};
        for (size_t j = 0; j < node->operands.count; j++)
            operands[j] = values[node->operands.items[j] - track->first_node];
        switch (node->type) {
        case NODE_INPUT:
            values[i] = VEC3(inputs[node->input - track->first_input], 0, 0);
            break;
        case NODE_CONSTANT:
        case NODE_VECTOR_CONSTANT:
            values[i] = node->value;
            break;
        case NODE_JOIN:
            values[i] = VEC3(operands[0].x, operands[1].x, operands[2].x);
            break;
        case NODE_VECTOR_MULTIPLY:
            values[i] = vec_multiply(operands[0], operands[1]);
            break;
        case NODE_ADD:
        case NODE_VECTOR_ADD:
        case NODE_OUTPUT:
            values[i] = vec_add(operands[0], operands[1]);
            break;
        }
    }
}

Vec3 track_output(const Rig *rig, const Track *track, const double *inputs)
{
    Vec3 values[MOST_TRACK_NODES] = {0};
    track_evaluate(rig, track, inputs, values);
    return values[track->node_count - 1];
}

/* Of all the Euler angles of one rotation, those nearest to `near`, so that they do not jump. */
static Vec3 nearest_angles(Vec3 angles, Vec3 near)
{
    Vec3 ways[] = {angles, VEC3(180 - angles.x, angles.y + 180, angles.z + 180)};
    for (int way = 0; way < 2; way++)
        for (int axis = 0; axis < 3; axis++)
            ways[way].at[axis] = remainder(ways[way].at[axis] - near.at[axis], 360);
    return vec_add(near, ways[vec_length(ways[1]) < vec_length(ways[0])]);
}

static Transform seen_by_unity(const Avatar *avatar, Vec3 output)
{
    Transform both = {output, quat_from_xyz(output), output};
    return avatar->mirror_axis == NO_MIRROR ? both : transform_mirror(both, avatar->mirror_axis);
}

Vec3 track_output_in_unity(const Avatar *avatar, const Track *track, Vec3 output)
{
    switch (track->target->kind) {
    case TRACK_ROTATION:
        return nearest_angles(
            quat_to_unity_degrees(seen_by_unity(avatar, output).rotation),
            quat_to_unity_degrees(seen_by_unity(avatar, track->target->rest).rotation));
    case TRACK_POSITION:
        return seen_by_unity(avatar, output).position;
    case TRACK_SCALE:
        return output;
    default:
        return vec_scale(output, 100);
    }
}

const char *rig_value_text(Arena *arena, const RigNode *node, Vec3 value)
{
    return numbers_text(arena, value.at, node->is_vector ? 3 : 1, 6);
}
