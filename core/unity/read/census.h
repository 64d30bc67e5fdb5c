/* What a project's .meta files say: which asset has which GUID. It belongs to the arena. */
#ifndef YOTS_UNITY_READ_CENSUS_H
#define YOTS_UNITY_READ_CENSUS_H

#include "base/files.h"
#include "base/map.h"

/* A .meta's claim to a GUID. A copy made outside Unity claims the GUID of its original. */
typedef struct {
    const char *path; /* of the asset */
    bool is_orphan;   /* only the .meta is there */
    size_t next;      /* another claim to the same GUID, or NONE */
} Claim;

/* A place that may hide an asset, since no GUID could be learnt there. */
typedef struct {
    const char *path; /* of the asset, or of a folder */
    bool is_folder;
    Failure failure; /* its hint holds only if the asset that is looked for is here */
} BlindSpot;

typedef struct {
    LIST(Claim) claims;
    Map first_claim_of_guid;
    LIST(BlindSpot) blind_spots;
    LIST(BlindSpot) conflicts; /* .meta files that a merge left with several GUIDs */
    Map conflict_of_guid;
} Census;

Census census_take(Arena *arena, const char *project);

#endif
