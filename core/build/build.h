/* The whole of `build`, for the command and the editor alike. */
#ifndef YOTS_BUILD_BUILD_H
#define YOTS_BUILD_BUILD_H

#include "build/folder.h"
#include "build/request.h"

typedef struct {
    Failure failure; /* a file could not be read or written */
    Strings report;  /* what was written, and what to do with it; empty if nothing was */
} BuildResult;

/* Writes nothing if the plan has errors, to which this may add. Call stopped_build_finish before
 * compiling the plan: a folder that holds a stopped build is refused. */
BuildResult unity_build(Arena *arena, Plan *plan, const BuildRequest *request);

#endif
