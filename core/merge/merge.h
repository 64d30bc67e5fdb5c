/* An avatar's own Setup and a plan's as one. The checks, the panes, the proof and the writers all
 * read this result, so they give one answer. It belongs to the arena, and borrows from both. It
 * reads no file, and changes neither. */
#ifndef YOTS_MERGE_MERGE_H
#define YOTS_MERGE_MERGE_H

#include "avatar/addons/addons.h"
#include "lower/lower.h"
#include "merge/replacement.h"

/* All borrowed. */
typedef struct {
    const Plan *plan;
    const char *build_name;
    Setup own;
    Setup earlier;    /* the last build's copies, if any; they only give our items their order */
    GuidIndex *index; /* of the project */
} MergeJob;

/* What becomes of one of the avatar's own FX layers. */
typedef struct {
    bool is_earlier; /* an earlier merge of this build put it there */
    ReplacedLayer replaced;
    size_t index; /* in the merged FX, of it or of its new self; NONE if it is gone */
    size_t heir;  /* the same for a Layer Control, which follows a replaced layer to ours */
} LayerFate;

static inline bool fate_drops(const LayerFate *fate)
{
    return fate->is_earlier || fate->replaced.is_whole;
}

#define INSTALLER_TARGET "installTargetMenu"

/* A Menu Installer of the avatar's that names a page. */
typedef struct {
    const Addon *installer;
    const Page *named;    /* as it was read for the installer */
    const Page *page;     /* what stands for that in the merged menu, or NULL */
    const char *new_stem; /* of the copy that it must name instead; NULL if it can stay */
    int64_t new_id;       /* of the page in that copy */
} InstallerAim;

typedef struct {
    MergeJob job;
    const Replacement *replacement; /* NULL unless the files replace some of the avatar's layers */
    Adaptation adaptation;
    Setup ours, setup;
    Menu menu_copies;   /* the merged pages that need a file of their own */
    Strings undeclared; /* what the avatar's controls set and the list lacks, each in quotes */
    LIST(InstallerAim) aims;

    LayerFate *fates;   /* one for each own layer */
    size_t *own_layers; /* for each merged layer, which own one it is; NONE for ours */
    size_t first_ours;  /* the merged layer at or before which ours start */
    double *least_true; /* for each own parameter, as for conditions_as_floats */

    Diagnostics faults;  /* of the plan on this avatar, however it gets there */
    Diagnostics clashes; /* between the two, which matter only where copies are written */
    Diagnostics moves;   /* what stands elsewhere in the copies, which only a build need say */
} Merged;

const Merged *merge(Arena *arena, MergeJob job);

/* controller_copy.c: the text of the merged FX, as a copy of the avatar's own if it has one. */
Failure merged_fx_text(Arena *arena, const Merged *merged, const char *file_stem, Bytes *text);

#endif
