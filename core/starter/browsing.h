/* What the file chooser lists. Results belong to the arena. */
#ifndef YOTS_STARTER_BROWSING_H
#define YOTS_STARTER_BROWSING_H

#include "base/files.h"

/* In the order of a listing. */
typedef enum {
    BROWSED_RECENT,
    BROWSED_CONFIG,
    BROWSED_PREFAB,
    BROWSED_MODEL,
    BROWSED_PROJECT,
    BROWSED_FOLDER,
    BROWSED_PARENT,
    BROWSED_PLACE, /* the home folder, or a drive */
    BROWSED_KIND_COUNT
} BrowsedKind;

typedef struct {
    BrowsedKind kind;
    const char *label, *path; /* the second is absolute */
} Browsed;
typedef LIST(Browsed) Listing;

/* Adds what the editor can open in the folder, and the ways on from it; those, even on failure. */
Failure browse_folder(Arena *arena, const char *folder, Listing *listing);

/* Adds those that still exist, the latest first. */
void browse_recent(Arena *arena, Listing *listing);
/* A failure costs only the convenience, so none is reported. */
void browse_remember(Arena *arena, const char *path);

#endif
