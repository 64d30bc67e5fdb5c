/* Lets long work say how far it is, without printing. The process has at most one listener. */
#ifndef YOTS_BASE_PROGRESS_H
#define YOTS_BASE_PROGRESS_H

#include <stddef.h>

/* Borrowed for the call. */
typedef struct {
    const char *doing;   /* "Reading" */
    const char *subject; /* the user's text, such as a file's name; or NULL */
    size_t count;        /* of things done so far; 0 if they are not counted */
} Progress;

typedef void ProgressListener(Progress progress);

/* NULL for none, as at the start. */
void progress_listen(ProgressListener *listener);
/* Cheap enough to call for every file or object. */
void progress_report(Progress progress);

#endif
