/* Puts a build into a folder that may hold an earlier one, and the user's own files. */
#ifndef YOTS_BUILD_FOLDER_H
#define YOTS_BUILD_FOLDER_H

#include "build/assets.h"
#include "build/lineage.h"

/* Counted in assets: a file and its .meta are one. */
typedef struct {
    size_t written, unchanged, removed;
    size_t outdated_copies; /* of an earlier merge: the avatar may use them, so they stay */
} BuildCounts;

/* All borrowed. */
typedef struct {
    const AssetSource *source;
    const BuildRequest *request;
    const Lineage *lineage;
    Diagnostics *diagnostics;
} FolderJob;

/* Nothing is replaced until every changed file has been written beside its place, and every edited
 * one has been copied. Only files that an earlier build made are overwritten or removed. A build
 * that stops after that leaves a journal, for stopped_build_finish. */
Failure folder_build(Arena *arena, FolderJob job, BuildCounts *counts);

#endif
