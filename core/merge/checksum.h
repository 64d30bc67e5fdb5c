/* Tells whether what a file replaces is still as it was imported. A checksum covers what a layer or
 * a child does, and not its clips' names or how its file is laid out. Results belong to the arena.
 */
#ifndef YOTS_MERGE_CHECKSUM_H
#define YOTS_MERGE_CHECKSUM_H

#include "config/spec.h"
#include "unity/controller.h"

/* Of one item of "replaces". NULL if the controller has no such layer or child. */
const char *checksum_of(Arena *arena, const Controller *controller, const char *replaced);

typedef enum {
    CHECKSUM_MATCHES,
    CHECKSUM_DIFFERS,
    CHECKSUM_ABSENT,
    CHECKSUM_UNREADABLE
} ChecksumState;
/* How one item of the file's "replaces" stands in the controller. */
ChecksumState checksum_state(Arena *arena, const Controller *controller, const FileSpec *file,
                             const char *replaced);

#endif
