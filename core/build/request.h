/* What the user asks of a build. */
#ifndef YOTS_BUILD_REQUEST_H
#define YOTS_BUILD_REQUEST_H

#include <stdbool.h>

/* Borrowed. All but `output` may be NULL. */
typedef struct {
    const char *output; /* a folder, or a .unitypackage */
    const char *name;
    const char *controller, *menu, *parameters; /* the user's own, to merge with */
    bool merges_avatar; /* those that are NULL are then the avatar's descriptor's */
} BuildRequest;

#endif
