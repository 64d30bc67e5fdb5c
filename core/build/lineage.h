/* Whether a folder's build is new, the same as before, moved or copied, and so what it is called.
 */
#ifndef YOTS_BUILD_LINEAGE_H
#define YOTS_BUILD_LINEAGE_H

#include "build/manifest.h"
#include "build/request.h"
#include "plan/plan.h"

/* All of it belongs to the arena. */
typedef struct {
    Manifest earlier;
    BuildRecord record; /* of the build to come; the caller adds the members */
    bool is_copy;       /* of a folder that is still there */
} Lineage;

/* Reads the output folder, and adds what the user should know to the plan's diagnostics. */
Failure lineage_trace(Arena *arena, Plan *plan, const BuildRequest *request, Lineage *lineage);

#endif
