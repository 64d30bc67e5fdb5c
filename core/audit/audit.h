/* What is wrong with an avatar as Unity has it. It claims only what the files prove. */
#ifndef YOTS_AUDIT_AUDIT_H
#define YOTS_AUDIT_AUDIT_H

#include "upload/upload.h"

/* It belongs to the arena, and borrows the avatar's files. */
typedef struct {
    Diagnostics diagnostics; /* the avatar's own too, sorted by file and place */
    size_t layer_count;      /* of the FX controller */
    size_t synced_bits;
    const Upload *uploaded; /* NULL without a descriptor */
} Audit;

/* How many names a finding lists before it says "and 7 more". */
#define AUDIT_FEW_NAMES ((size_t)5)
#define AUDIT_ALL_NAMES NONE

/* Of a model, or a broken avatar, there are only the avatar's own diagnostics. */
Audit audit_avatar(Arena *arena, const Avatar *avatar, size_t most_names);

#endif
