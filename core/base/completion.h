/* Which known names a half-typed one may mean. */
#ifndef YOTS_BASE_COMPLETION_H
#define YOTS_BASE_COMPLETION_H

#include "base/text.h"

/* Best first. Case and width are ignored; a path also goes by its last part. */
typedef enum { FIT_WHOLE, FIT_START, FIT_FOLDER, FIT_INSIDE, FIT_NONE } Fit;

typedef struct {
    size_t start;    /* of the part of the text that a match replaces */
    Strings matches; /* best first; the list is the arena's, and the names are borrowed */
    bool is_known;   /* that part is a name as it stands, which is not among the matches */
} Completion;

/* In a list it is the last item that is completed, which may have commas of its own. */
Completion completion_find(Arena *arena, const char *text, Strings names, bool is_list);
/* The arena is for scratch. */
Fit completion_fit(Arena *arena, const char *name, const char *typed);

#endif
