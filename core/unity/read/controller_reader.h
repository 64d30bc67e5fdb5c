/* The ways to read a controller that only an avatar's reader needs. */
#ifndef YOTS_UNITY_READ_CONTROLLER_READER_H
#define YOTS_UNITY_READ_CONTROLLER_READER_H

#include "unity/controller.h"

/* Like controller_read_at, but a clip in another file is not opened, and counts as no motion.
 * A dance can be megabytes long, and no clip reads a parameter or sets a layer's weight. */
Failure controller_read_without_clips(Arena *arena, GuidIndex *index, const char *path,
                                      const Controller **controller);

/* One that a reference has led to, which may be one of several in a prefab. */
Failure controller_read_object(Arena *arena, GuidIndex *index, Referent referent,
                               const Controller **controller);

/* A controller without layers, whose first motion is this clip or tree. */
const Controller *controller_of_motion(Arena *arena, GuidIndex *index, Referent referent);

#endif
