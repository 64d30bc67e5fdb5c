/* The controls that add-ons bring, as toggles to show beside ours. Results belong to the arena, and
 * borrow the upload. */
#ifndef YOTS_UPLOAD_ADDED_TOGGLES_H
#define YOTS_UPLOAD_ADDED_TOGGLES_H

#include "upload/upload.h"

typedef struct {
    const Control *control; /* a toggle, a button or a radial */
    Strings menu;           /* the submenus that lead to it */
    const char *parameter;
    Indices effects; /* the upload's that it has a say in, through objects that it switches too */
} AddedToggle;
typedef LIST(AddedToggle) AddedToggles;

/* In the order of the menu. */
AddedToggles upload_added_toggles(Arena *arena, const Upload *uploaded);

#endif
