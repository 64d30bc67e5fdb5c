/* What a build leaves in its folder for the next one. The format is in assets/docs/rebuilding.md.
 */
#ifndef YOTS_BUILD_MANIFEST_H
#define YOTS_BUILD_MANIFEST_H

#include "base/map.h"
#include "build/fingerprint.h"

/* It starts with a dot, so Unity ignores it. */
#define MANIFEST_NAME ".yots-manifest"

typedef struct {
    const char *guid, *path;
    Fingerprint contents, meta; /* NO_FINGERPRINT unless the file was wholly the build's work */
} ManifestEntry;

typedef struct {
    const char *parameter, *name;
    int number;
    int former; /* what the number was before it last changed; else the same */
} MemberNumber;
typedef LIST(MemberNumber) MemberNumbers;

typedef enum { ORIGINAL_FX, ORIGINAL_MENU, ORIGINAL_PARAMETERS, ORIGINAL_COUNT } OriginalKind;

/* One of the avatar's assets that a build merged with. Both are NULL if there is none on record. */
typedef struct {
    const char *guid;
    const char *path; /* from the project; it only names an asset that is gone */
} OriginalAsset;

/* What is known of a build as a whole. Version 1.0.0 recorded none of it. */
typedef struct {
    const char *name;  /* what the GUIDs come from */
    const char *place; /* the name that its folder would have given it, or NULL */
    Strings configs;   /* relative to the Unity project, else to the folder */
    MemberNumbers members;
    OriginalAsset originals[ORIGINAL_COUNT];
} BuildRecord;

typedef struct {
    BuildRecord record;
    LIST(ManifestEntry) entries;
    Map entry_of_path;
} Manifest;

/* All of it belongs to the arena. It is empty if the folder has none. */
Failure manifest_read(Arena *arena, const char *folder, Manifest *manifest);
/* NULL if it does not list this path. */
const ManifestEntry *manifest_find(const Manifest *manifest, const char *path);

void manifest_write_record(Buffer *out, const BuildRecord *record);
void manifest_write_entry(Buffer *out, const ManifestEntry *entry);

/* Whether a build can have made this path below its folder. */
bool manifest_may_list(const char *path);
/* Writes `text` escaped, so that it is one word, between two texts that are not. */
void manifest_write_word(Buffer *out, const char *before, const char *text, const char *after);
/* The text behind such a word. It belongs to the arena. */
const char *manifest_unescape(Arena *arena, const char *word);

#endif
