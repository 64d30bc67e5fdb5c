/* Plays the avatar's own FX controller beside the one that a plan builds, and finds where they
 * differ at rest. Results belong to the arena. */
#ifndef YOTS_PROOF_PROOF_H
#define YOTS_PROOF_PROOF_H

#include "merge/merge.h"
#include "plan/plan.h"
#include "proof/avatar_inputs.h"

typedef struct {
    const char *path, *attribute; /* for a parameter, no path, and its name */
    const char *label;
    size_t property, parameter; /* the original's, or NONE */
    Strings settings;           /* "Hat = 1", for each input that reaches it */
    const char *last_change;    /* "loading", or "setting Hat to 1" */
    const char *own, *built;    /* what each shows */
    bool remembers;             /* the original shows something else if it is loaded so */
} Mismatch;

typedef struct {
    LIST(Mismatch) mismatches;
    size_t properties; /* and parameters, that the build may have changed */
    size_t sampled;    /* how many of them had too many settings to try all */
    size_t steps;
    Strings menu_changes; /* sentences; these are no mismatches */
} Proof;

/* A set of properties is tried exhaustively if that takes no more changes of an input than this. */
enum { PROOF_BUDGET = 50000, PROOF_SAMPLES = 5000 };

/* Neither the plan nor the merge has errors. */
Failure proof_run(Arena *arena, const Original *original, const Merged *merged, Proof *proof);

/* "with Hat = 1, Body/Smile is 100 on the avatar, and 0 as built" */
const char *proof_describe(Arena *arena, const Mismatch *mismatch);
/* What was tried, as a sentence. */
const char *proof_summary(Arena *arena, const Proof *proof);

#endif
