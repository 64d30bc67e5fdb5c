/* The copies of the user's assets with a build merged in. Their own files are only read. */
#ifndef YOTS_BUILD_COPIES_H
#define YOTS_BUILD_COPIES_H

#include "build/assets.h"
#include "build/manifest.h"
#include "build/request.h"

/* For a merge with the avatar: fills in the assets that the request does not name itself. They
 * borrow from the plan's avatar. */
Failure copies_name_avatars_assets(Arena *arena, const Plan *plan, BuildRequest *request);

/* Merges as the request asks, and fills in the rest of `source`, whose name is set. What the merge
 * finds goes to the plan's diagnostics, and the originals to `record`. `last` is the record before
 * it. A Failure means that one of their files cannot be used. */
Failure copies_make(Arena *arena, Plan *plan, const BuildRequest *request, const BuildRecord *last,
                    BuildRecord *record, AssetSource *source);

#endif
