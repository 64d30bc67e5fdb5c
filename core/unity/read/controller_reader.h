/* Reads less of a controller than controller_read does. */
#ifndef YOTS_UNITY_READ_CONTROLLER_READER_H
#define YOTS_UNITY_READ_CONTROLLER_READER_H

#include "unity/controller.h"

/* Like controller_read_at, but a clip in another file is not opened, and counts as no motion.
 * A dance can be megabytes long, and no clip reads a parameter or sets a layer's weight. */
Failure controller_read_without_clips(Arena *arena, GuidIndex *index, const char *path,
                                      const Controller **controller);

#endif
