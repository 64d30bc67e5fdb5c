/* Vectors, rotations and transforms. `quat_multiply(a, b)` applies b first. Angles are radians
 * unless a name says degrees. No degenerate input gives NaN. */
#ifndef YOTS_BASE_GEOMETRY_H
#define YOTS_BASE_GEOMETRY_H

#include <stdbool.h>

typedef union {
    struct {
        double x, y, z;
    };
    double at[3];
} Vec3;

typedef union {
    struct {
        double x, y, z, w;
    };
    double at[4];
} Quat;

typedef struct {
    Vec3 position;
    Quat rotation;
    Vec3 scale;
} Transform;

/* An affine map. */
typedef struct {
    Vec3 columns[3], origin;
} Matrix;

#define VEC3(x, y, z) ((Vec3){{x, y, z}})
#define NO_ROTATION ((Quat){{0, 0, 0, 1}})
#define NO_TRANSFORM ((Transform){VEC3(0, 0, 0), NO_ROTATION, VEC3(1, 1, 1)})
#define DEGREES_PER_RADIAN 57.29577951308232

Vec3 vec_add(Vec3 a, Vec3 b);
Vec3 vec_subtract(Vec3 a, Vec3 b);
Vec3 vec_scale(Vec3 v, double factor);
Vec3 vec_multiply(Vec3 a, Vec3 b);
Vec3 vec_cross(Vec3 a, Vec3 b);
double vec_dot(Vec3 a, Vec3 b);
double vec_length(Vec3 v);
/* Zero for a vector too short to have a direction. */
Vec3 vec_unit(Vec3 v);
/* Some unit vector at a right angle to it. */
Vec3 vec_perpendicular(Vec3 v);

Quat quat_multiply(Quat a, Quat b);
Quat quat_inverse(Quat q);
Quat quat_unit(Quat q);
Vec3 quat_rotate(Quat q, Vec3 v);
/* To and from the axis times the angle, the short way round. */
Vec3 quat_to_vector(Quat q);
Quat quat_from_vector(Vec3 v);
/* That share of the way from no rotation to `q`. */
Quat quat_share(Quat q, double share);
/* The smallest rotation that takes one unit vector to another. */
Quat quat_arc(Vec3 from, Vec3 to);

/* Euler angles as three.js has them: the matrix is Rx Ry Rz. */
Quat quat_from_xyz(Vec3 angles);
Vec3 quat_to_xyz(Quat q);
/* As Unity has them: Ry Rx Rz. */
Quat quat_from_unity_degrees(Vec3 degrees);
Vec3 quat_to_unity_degrees(Quat q);

Matrix matrix_from_transform(Transform transform);
/* From 16 numbers, column by column. */
Transform transform_from_numbers(const double *numbers);
Matrix matrix_multiply(Matrix a, Matrix b);
/* The vector that the matrix turns into `v`, leaving out its translation. Zero if there is none. */
Vec3 matrix_solve(Matrix m, Vec3 v);
/* The same transform seen in a mirror across this axis. */
Transform transform_mirror(Transform transform, int axis);

#endif
