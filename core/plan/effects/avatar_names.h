/* Holds a config's names against the avatar. For core/plan only. Without an avatar, every name
 * passes as it is. */
#ifndef YOTS_PLAN_EFFECTS_AVATAR_NAMES_H
#define YOTS_PLAN_EFFECTS_AVATAR_NAMES_H

#include "plan/effects/lowering.h"

void names_index_avatar(Lowering *lowering);

/* Appends what the name stands for to `lowering->targets`. */
void names_add_targets(Lowering *lowering, Name name, Matching matching);
void names_add_material_targets(Lowering *lowering, const ShaderSpec *entry);

void names_check_shape(Lowering *lowering, EntryTargets targets, Name shape);
/* Also notes the neighbouring materials. */
void names_check_shader(Lowering *lowering, EntryTargets targets, const ShaderSpec *entry);
/* Once every swap is lowered, reports the material properties that none of them brings. */
void names_report_properties(Lowering *lowering);

#endif
