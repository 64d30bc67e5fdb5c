/* Finds a project's assets by GUID, and follows references between them. Each file is parsed once.
 * All of it belongs to the arena that the index was made in. */
#ifndef YOTS_UNITY_READ_GUID_INDEX_H
#define YOTS_UNITY_READ_GUID_INDEX_H

#include "base/diagnostics.h"
#include "unity/yaml.h"

typedef struct GuidIndex GuidIndex;

/* `project` holds Assets; NULL for none. Its folders are not listed until a GUID is asked for. Of
 * two assets with one GUID, the one nearer to the file `home` is taken. Borrows both. */
GuidIndex *guid_index_create(Arena *arena, const char *project, const char *home);
/* Has all that `under` has, which must outlast it. What it is supplied with stays its own. */
GuidIndex *guid_index_overlay(Arena *arena, GuidIndex *under);
/* Knows where the assets of `index` are, which must outlast it, but reads each file anew. */
GuidIndex *guid_index_afresh(Arena *arena, const GuidIndex *index);
/* The paths of the assets that have this file name. */
Strings guid_index_named(Arena *arena, GuidIndex *index, const char *name);
/* Lets a text that is on no disk stand for this GUID. Borrows the source. */
void guid_index_supply(GuidIndex *index, const char *guid, const Source *source);

typedef struct {
    const char *path; /* NULL if no .meta has the GUID */
    Failure failure;  /* why there is no file to read */
    bool is_absent;   /* nothing suggests that the project ever had it */
    bool is_doubtful; /* it may be absent, or lie where no GUID could be learnt */
} Whereabouts;

/* `id` is the reference's, and tells what kind of file to suspect if none has the GUID. */
Whereabouts guid_index_locate(GuidIndex *index, const char *guid, int64_t id);
/* The asset's file, which may be missing; or NULL if no .meta has this GUID. */
const char *guid_index_path(GuidIndex *index, const char *guid);
/* The same for a reference as unity_reference gives it, if that is to this ID and the file is
 * there. */
const char *guid_index_asset(GuidIndex *index, const char *reference, int64_t id);

/* unity_read, but once for each path. After a failure, `file` is NULL. */
Failure guid_index_read(GuidIndex *index, const char *path, const UnityFile **file);

/* Without an object and without a failure, the reference was to nothing. */
typedef struct {
    const UnityFile *file; /* NULL if that cannot be read */
    const UnityObject *object;
    Failure failure;
    bool is_damaged;  /* the failure is not just a package that is absent, or a model's part */
    bool is_doubtful; /* as in Whereabouts; then it does not count as damaged */
} Referent;

/* `reference` is a {fileID, guid} that stands in `from`. Accepts NULL. */
Referent guid_index_follow(GuidIndex *index, const UnityFile *from, const Json *reference);

/* The files and folders whose change could change an answer that was given so far. */
Strings guid_index_consulted(const GuidIndex *index);
/* Warns of each GUID that was asked for and that several assets have; once for a copied folder. */
void guid_index_report_twins(GuidIndex *index, Diagnostics *diagnostics, Span span);

#endif
