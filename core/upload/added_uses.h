/* The parameters that add-ons use, which whoever changes the avatar must leave to them. A name may
 * come twice. Results belong to the arena, and borrow the upload. */
#ifndef YOTS_UPLOAD_ADDED_USES_H
#define YOTS_UPLOAD_ADDED_USES_H

#include "upload/upload.h"

/* By their layers, in any controller. */
Strings upload_added_reads(Arena *arena, const Upload *uploaded);
/* By their layers and their controls. */
Strings upload_added_writes(Arena *arena, const Upload *uploaded);

#endif
