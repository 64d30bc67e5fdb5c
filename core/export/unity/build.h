/* The whole of `build`, for the command and the editor alike. */
#ifndef YOTS_EXPORT_UNITY_BUILD_H
#define YOTS_EXPORT_UNITY_BUILD_H

#include "export/unity/folder.h"

/* Borrowed. All but `output` may be NULL. */
typedef struct {
    const char *output; /* a folder */
    const char *name;
} BuildRequest;

typedef struct {
    Failure failure; /* a file could not be read or written */
    BuildCounts counts;
    const char *summary; /* of a build that was written; else NULL */
} BuildResult;

/* Writes nothing if the plan has errors, to which this may add. */
BuildResult unity_build(Arena *arena, Plan *plan, const BuildRequest *request);

#endif
