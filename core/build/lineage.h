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

/* For a command that has no output folder: the record of the build in the avatar's project that was
 * made from these files, and best of one that the avatar uses. Without one, it has only a name that
 * no build has. The plan has a descriptor. It borrows from the cache. */
BuildRecord lineage_find_last(Arena *arena, const Plan *plan);

#endif
