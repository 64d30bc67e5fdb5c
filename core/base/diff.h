/* The lines in which two texts differ, as a unified diff shows them. */
#ifndef YOTS_BASE_DIFF_H
#define YOTS_BASE_DIFF_H

#include "base/text.h"

typedef struct {
    char mark;        /* '@' for the head of a hunk, else ' ', '-' or '+' */
    const char *text; /* without its line end */
} DiffLine;
typedef LIST(DiffLine) Diff;

/* Empty if the lines are the same. */
Diff diff_texts(Arena *arena, Bytes before, Bytes after);

#endif
