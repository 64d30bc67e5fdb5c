/* Puts a build into a folder that may hold an earlier one, and the user's own files. */
#ifndef YOTS_EXPORT_UNITY_FOLDER_H
#define YOTS_EXPORT_UNITY_FOLDER_H

#include "export/unity/assets.h"

/* Counted in assets: a file and its .meta are one. */
typedef struct {
    size_t written, unchanged, removed;
    size_t outdated_copies; /* of an earlier merge: the user may have edited them, so they stay */
} BuildCounts;

/* Nothing is replaced until every changed file has been written beside its place. Only files that
 * an earlier build made are overwritten or removed. */
Failure folder_build(Arena *arena, const AssetSource *source, const char *folder,
                     BuildCounts *counts);

#endif
