/* The few changes that the user's own objects need in a merged controller, made to their text. */
#ifndef YOTS_MERGE_MERGE_REWRITE_H
#define YOTS_MERGE_MERGE_REWRITE_H

#include "unity/write/controller_writer.h"

/* All borrowed. */
typedef struct {
    Arena *arena;
    const UnityController *controller;
    const size_t *new_index; /* for each layer; NONE for one that is gone */
    /* For each parameter that becomes a Float, the value from which on it counts as true; else 0.
     */
    const double *least_true;
} Rewrite;

/* `text` with a new value for the first field of this key, whose line it keeps. */
const char *merge_set_field(Arena *arena, const char *text, const char *key, const char *value);

/* Text that leaves its file must name that file, by this GUID, to reach what is in it. */
const char *merge_name_file(Arena *arena, const char *text, const char *guid);

/* The text of each object of the file that is flagged, and the transitions that converting adds.
 * Lines that are new end in a plain line feed. */
Failure merge_rewrite_objects(const Rewrite *rewrite, const bool *is_kept, LazyTexts *objects);

#endif
