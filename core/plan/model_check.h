/* Holds a config's names against the avatar. For core/plan only. Without an avatar, every name
 * passes as it is. */
#ifndef YOTS_PLAN_MODEL_CHECK_H
#define YOTS_PLAN_MODEL_CHECK_H

#include "plan/lowering.h"

/* Loads the avatar, and reports why if it cannot be used. */
void attach_avatar(Plan *plan, const Inputs *inputs);
void index_avatar(Lowering *lowering);

/* Appends what the name stands for to `lowering->targets`. */
void add_targets(Lowering *lowering, Name name, Matching matching);
void add_material_targets(Lowering *lowering, const ShaderSpec *entry);

void check_shape(Lowering *lowering, TargetList targets, Name shape);
/* Also notes the neighbouring materials. */
void check_shader(Lowering *lowering, TargetList targets, const ShaderSpec *entry);

#endif
