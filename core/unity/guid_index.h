/* Finds a project's assets by GUID, and follows references between them. Each file is parsed once.
 * All of it belongs to the arena that the index was made in. */
#ifndef YOTS_UNITY_GUID_INDEX_H
#define YOTS_UNITY_GUID_INDEX_H

#include "unity/yaml.h"

typedef struct GuidIndex GuidIndex;

/* `project` holds Assets; NULL for none. Its folders are not listed until a GUID is asked for. */
GuidIndex *guid_index_create(Arena *arena, const char *project);
/* Has all that `under` has, which must outlast it. What it is supplied with stays its own. */
GuidIndex *guid_index_overlay(Arena *arena, GuidIndex *under);
/* The asset's file, or NULL if no .meta has this GUID. */
const char *guid_index_path(GuidIndex *index, const char *guid);
/* The same for a reference as unity_reference gives it, if that is to this ID and the file is
 * there. */
const char *guid_index_asset(GuidIndex *index, const char *reference, int64_t id);
/* Lets a text that is on no disk stand for this GUID. Borrows the source. */
void guid_index_supply(GuidIndex *index, const char *guid, const Source *source);

/* unity_read, but once for each path. */
Failure guid_index_read(GuidIndex *index, const char *path, const UnityFile **file);

/* Without an object and without a failure, the reference was to nothing. */
typedef struct {
    const UnityFile *file;
    const UnityObject *object;
    Failure failure;
} Referent;

/* `reference` is a {fileID, guid} that stands in `from`. Accepts NULL. */
Referent guid_index_follow(GuidIndex *index, const UnityFile *from, const Json *reference);

#endif
