#include "base/geometry.h"

#include <math.h>

#define TINY 1e-12

Vec3 vec_add(Vec3 a, Vec3 b)
{
    return VEC3(a.x + b.x, a.y + b.y, a.z + b.z);
}

Vec3 vec_subtract(Vec3 a, Vec3 b)
{
    return VEC3(a.x - b.x, a.y - b.y, a.z - b.z);
}

Vec3 vec_scale(Vec3 v, double factor)
{
    return VEC3(v.x * factor, v.y * factor, v.z * factor);
}

Vec3 vec_multiply(Vec3 a, Vec3 b)
{
    return VEC3(a.x * b.x, a.y * b.y, a.z * b.z);
}

Vec3 vec_cross(Vec3 a, Vec3 b)
{
    return VEC3(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

double vec_dot(Vec3 a, Vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

double vec_length(Vec3 v)
{
    return sqrt(vec_dot(v, v));
}

Vec3 vec_unit(Vec3 v)
{
    double length = vec_length(v);
    return length > TINY && isfinite(length) ? vec_scale(v, 1 / length) : VEC3(0, 0, 0);
}

Vec3 vec_perpendicular(Vec3 v)
{
    return vec_unit(fabs(v.x) > fabs(v.z) ? VEC3(-v.y, v.x, 0) : VEC3(0, -v.z, v.y));
}

static Vec3 vector_part(Quat q)
{
    return VEC3(q.x, q.y, q.z);
}

static Quat from_parts(Vec3 v, double w)
{
    return (Quat){{v.x, v.y, v.z, w}};
}

Quat quat_multiply(Quat a, Quat b)
{
    Vec3 u = vector_part(a), v = vector_part(b);
    return from_parts(vec_add(vec_add(vec_scale(v, a.w), vec_scale(u, b.w)), vec_cross(u, v)),
                      a.w * b.w - vec_dot(u, v));
}

Quat quat_inverse(Quat q)
{
    return from_parts(vec_scale(vector_part(q), -1), q.w);
}

Quat quat_unit(Quat q)
{
    double length = hypot(vec_length(vector_part(q)), q.w);
    return length > TINY && isfinite(length)
               ? from_parts(vec_scale(vector_part(q), 1 / length), q.w / length)
               : NO_ROTATION;
}

Vec3 quat_rotate(Quat q, Vec3 v)
{
    return vector_part(quat_multiply(quat_multiply(q, from_parts(v, 0)), quat_inverse(q)));
}

Vec3 quat_to_vector(Quat q)
{
    double angle = 2 * atan2(vec_length(vector_part(q)), fabs(q.w));
    return vec_scale(vec_unit(vector_part(q)), q.w < 0 ? -angle : angle);
}

Quat quat_from_vector(Vec3 v)
{
    double half = vec_length(v) / 2;
    return quat_unit(from_parts(vec_scale(vec_unit(v), sin(half)), cos(half)));
}

Quat quat_share(Quat q, double share)
{
    return quat_from_vector(vec_scale(quat_to_vector(q), share));
}

Quat quat_arc(Vec3 from, Vec3 to)
{
    double w = 1 + vec_dot(from, to);
    return quat_unit(w < TINY ? from_parts(vec_perpendicular(from), 0)
                              : from_parts(vec_cross(from, to), w));
}

/* Both orders of Euler angles are Ra Rb Rc for three different axes. */
static Quat from_euler(Vec3 angles, int a, int b, int c)
{
    Quat q = NO_ROTATION;
    const int order[] = {a, b, c};
    for (int i = 0; i < 3; i++) {
        Vec3 turn = VEC3(0, 0, 0);
        turn.at[order[i]] = angles.at[order[i]];
        q = quat_multiply(q, quat_from_vector(turn));
    }
    return q;
}

static Vec3 to_euler(Quat q, int a, int b, int c)
{
    Matrix matrix = matrix_from_transform((Transform){.rotation = q, .scale = VEC3(1, 1, 1)});
    const Vec3 *m = matrix.columns;
    double sign = (a + 1) % 3 == b ? 1 : -1, sine = sign * m[c].at[a];
    bool is_locked = fabs(sine) > 1 - TINY;
    Vec3 angles;
    angles.at[b] = asin(fmax(-1, fmin(1, sine)));
    angles.at[a] =
        is_locked ? atan2(sign * m[b].at[c], m[b].at[b]) : atan2(-sign * m[c].at[b], m[c].at[c]);
    angles.at[c] = is_locked ? 0 : atan2(-sign * m[b].at[a], m[a].at[a]);
    return vec_add(angles, VEC3(0, 0, 0)); /* no negative zeros */
}

Quat quat_from_xyz(Vec3 angles)
{
    return from_euler(angles, 0, 1, 2);
}

Vec3 quat_to_xyz(Quat q)
{
    return to_euler(q, 0, 1, 2);
}

Quat quat_from_unity_degrees(Vec3 degrees)
{
    return from_euler(vec_scale(degrees, 1 / DEGREES_PER_RADIAN), 1, 0, 2);
}

Vec3 quat_to_unity_degrees(Quat q)
{
    return vec_scale(to_euler(q, 1, 0, 2), DEGREES_PER_RADIAN);
}

Matrix matrix_from_transform(Transform transform)
{
    Matrix m = {.origin = transform.position};
    for (int axis = 0; axis < 3; axis++) {
        m.columns[axis].at[axis] = transform.scale.at[axis];
        m.columns[axis] = quat_rotate(transform.rotation, m.columns[axis]);
    }
    return m;
}

static double determinant(Vec3 a, Vec3 b, Vec3 c)
{
    return vec_dot(a, vec_cross(b, c));
}

Transform transform_from_numbers(const double *numbers)
{
    Vec3 axes[3];
    Transform transform = {.position = VEC3(numbers[12], numbers[13], numbers[14])};
    for (int i = 0; i < 3; i++, numbers += 4) {
        axes[i] = VEC3(numbers[0], numbers[1], numbers[2]);
        transform.scale.at[i] = vec_length(axes[i]);
    }
    if (determinant(axes[0], axes[1], axes[2]) < 0) {
        transform.scale.x *= -1;
        axes[0] = vec_scale(axes[0], -1);
    }
    /* Swing x into place, then twist about it until y fits. */
    Quat swing = quat_arc(VEC3(1, 0, 0), vec_unit(axes[0]));
    Vec3 y = quat_rotate(quat_inverse(swing), vec_unit(axes[1]));
    transform.rotation = quat_multiply(swing, quat_from_vector(VEC3(atan2(y.z, y.y), 0, 0)));
    return transform;
}

static Vec3 turn(const Matrix *m, Vec3 v)
{
    return vec_add(vec_add(vec_scale(m->columns[0], v.x), vec_scale(m->columns[1], v.y)),
                   vec_scale(m->columns[2], v.z));
}

Matrix matrix_multiply(Matrix a, Matrix b)
{
    return (Matrix){{turn(&a, b.columns[0]), turn(&a, b.columns[1]), turn(&a, b.columns[2])},
                    vec_add(turn(&a, b.origin), a.origin)};
}

Vec3 matrix_solve(Matrix m, Vec3 v)
{
    const Vec3 *c = m.columns;
    double whole = determinant(c[0], c[1], c[2]);
    if (!isnormal(whole))
        return VEC3(0, 0, 0);
    return vec_scale(
        VEC3(determinant(v, c[1], c[2]), determinant(c[0], v, c[2]), determinant(c[0], c[1], v)),
        1 / whole);
}

Transform transform_mirror(Transform transform, int axis)
{
    transform.position.at[axis] = 0 - transform.position.at[axis];
    for (int other = 0; other < 3; other++)
        if (other != axis)
            transform.rotation.at[other] = 0 - transform.rotation.at[other];
    return transform;
}
