/* Finishes a build that failed, or was killed, while it was putting its files in place. */
#ifndef YOTS_BUILD_STOPPED_BUILD_H
#define YOTS_BUILD_STOPPED_BUILD_H

#include "base/diagnostics.h"

bool stopped_build_is_in(Arena *arena, const char *output);
/* Call it before the plan is compiled, since the avatar may use the files of that build. It keeps
 * aside what was edited since, and reports that and what the stopped build had to say. It does
 * nothing if `output` holds no such build. */
Failure stopped_build_finish(Arena *arena, const char *output, Diagnostics *diagnostics);

#endif
