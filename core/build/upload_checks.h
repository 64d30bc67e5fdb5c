/* What goes wrong between a plan and the avatar's add-ons. */
#ifndef YOTS_BUILD_UPLOAD_CHECKS_H
#define YOTS_BUILD_UPLOAD_CHECKS_H

#include "plan/plan.h"
#include "upload/upload.h"

/* Adds to the plan's diagnostics. `uploaded` is of the plan merged into its avatar. */
void check_upload(Arena *arena, Plan *plan, const Upload *uploaded);

#endif
