/* A merge with all that the avatar's descriptor names. */
#ifndef YOTS_BUILD_MERGE_AVATAR_H
#define YOTS_BUILD_MERGE_AVATAR_H

#include "build/assets.h"
#include "build/request.h"

/* Fills in the assets that the request does not name itself. They borrow from the plan's avatar. */
Failure merge_avatar_request(Arena *arena, const Plan *plan, BuildRequest *request);
/* After the merges: adds a plain asset for each that the avatar lacks, and for a prefab a variant
 * that uses all three. */
Failure merge_avatar_finish(Arena *arena, Plan *plan, const BuildRequest *request,
                            AssetSource *source);

#endif
