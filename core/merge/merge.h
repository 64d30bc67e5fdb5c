/* Copies of the user's own assets with a build added. Their files are only read.
 *
 * Each function adds its copy to `source->copies`, and what clashes to the plan's diagnostics. A
 * Failure means that their file cannot be used. */
#ifndef YOTS_MERGE_MERGE_H
#define YOTS_MERGE_MERGE_H

#include "build/assets.h"
#include "build/request.h"
#include "merge/replacement.h"

/* Each merge that the request asks for, the controller first. */
Failure merge_all(Arena *arena, Plan *plan, const BuildRequest *request, AssetSource *source);
/* What to do in Unity with what was built. */
void merge_say_next_step(Arena *arena, const BuildRequest *request, const AssetSource *source,
                         Strings *report);

Failure merge_controller(Arena *arena, Plan *plan, AssetSource *source, const char *path);
/* Also clears the copy of what only the replaced layers used, and adds what it learns of who reads
 * which parameter to `replacement`. Accepts NULL. */
Failure merge_controller_replacing(Arena *arena, Plan *plan, AssetSource *source, const char *path,
                                   Replacement *replacement);

#endif
