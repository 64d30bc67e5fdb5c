/* What `avatar` prints. The JSON keys are public: add to them, never change them. */
#ifndef YOTS_REPORT_AVATAR_REPORT_H
#define YOTS_REPORT_AVATAR_REPORT_H

#include "avatar/avatar.h"

/* The transforms are those of `pose`, or the rest pose's if that is NULL. */
Bytes avatar_as_json(Arena *arena, const Avatar *avatar, const Transform *pose);
/* "SkinnedMeshRenderer, Rigidbody, hidden"; "" if there is nothing to say. */
const char *object_summary(Arena *arena, const AvatarObject *object);
/* "40, lip sync": its weight unless that is 0, and what moves it; "" if there is nothing to say. */
const char *shape_summary(Arena *arena, const Shape *shape);
/* Each name, with its summary in brackets. */
Strings shape_summaries(Arena *arena, const AvatarObject *object);
Strings shape_names(Arena *arena, const AvatarObject *object);
Strings material_names(Arena *arena, const Avatar *avatar, const AvatarObject *object);

#endif
