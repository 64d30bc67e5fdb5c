/* The avatar's assets as they were before this build was merged into them. They differ from those
 * that the descriptor names once it has been pointed at the merged copies. */
#ifndef YOTS_BUILD_ORIGINALS_H
#define YOTS_BUILD_ORIGINALS_H

#include "base/file_cache.h"
#include "build/manifest.h"
#include "merge/merge.h"

/* It borrows from the merge, or belongs to the cache. */
typedef struct {
    Setup setup;
    Failure failure; /* why they cannot be had */
    bool is_partial; /* a copy stands in for a menu or list that is not on record */
    OriginalAsset assets[ORIGINAL_COUNT]; /* for the next manifest */
} Originals;

/* `record` is that of the last build, and may be empty. */
Originals originals_find(Arena *arena, const Merged *merged, const BuildRecord *record);

#endif
