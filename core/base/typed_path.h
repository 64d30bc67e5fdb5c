/* A path as people type or paste it, in a prompt or on the command line. */
#ifndef YOTS_BASE_TYPED_PATH_H
#define YOTS_BASE_TYPED_PATH_H

#include "base/files.h"

/* Drops surrounding spaces and quotes, and understands ~, backslashes and Windows' drives. The name
 * of a file that exists is taken as it is. After a failure, `path` is "". */
Failure typed_path_read(Arena *arena, const char *typed, const char **path);

#endif
