/* The prefab that has Modular Avatar install a build when the avatar is uploaded. */
#ifndef YOTS_BUILD_PREFAB_WRITER_H
#define YOTS_BUILD_PREFAB_WRITER_H

#include "lower/lower.h"
#include "plan/plan.h"
#include "unity/write/identity.h"

void write_prefab(Buffer *out, const Plan *plan, const Setup *ours, const Guid *controller,
                  const Guid *menu, const char *file_stem);

#endif
