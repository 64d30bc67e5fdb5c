/* Poses, and what the constraints make of them. A pose has a local transform for each object, in
 * the model's own axes. */
#ifndef YOTS_AVATAR_POSE_H
#define YOTS_AVATAR_POSE_H

#include "avatar/avatar.h"

Transform *pose_at_rest(Arena *arena, const Avatar *avatar);
/* `weights` has one for each constraint, or is NULL for the model's own. One on a cycle does
 * nothing. */
Transform *pose_constrain(Arena *arena, const Avatar *avatar, const Transform *pose,
                          const double *weights);
/* The rest pose with the changes that a file lists, each as {node, translation, rotation, scale}.
 * A node is an index, a path or a name. */
Transform *pose_read(Arena *arena, const Avatar *avatar, const Source *source,
                     Diagnostics *diagnostics);

#endif
