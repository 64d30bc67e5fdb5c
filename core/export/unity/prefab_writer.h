/* The prefab that has Modular Avatar install a build when the avatar is uploaded. */
#ifndef YOTS_EXPORT_UNITY_PREFAB_WRITER_H
#define YOTS_EXPORT_UNITY_PREFAB_WRITER_H

#include "export/unity/identity.h"
#include "plan/plan.h"

void write_prefab(Buffer *out, const Plan *plan, const Guid *controller, const Guid *menu,
                  const char *file_stem);

#endif
