/* The materials that swaps can put on a renderer: the plan's, and those of the avatar's own FX.
 * For core/plan only. They are read when first asked for, and belong to the inputs' cache. */
#ifndef YOTS_PLAN_SWAPPED_MATERIALS_H
#define YOTS_PLAN_SWAPPED_MATERIALS_H

#include "plan/compile.h"

typedef struct {
    const Material *material; /* without properties if it cannot be read */
    size_t slot;
} Worn;
typedef LIST(Worn) WornList;

/* Start with `SwappedMaterials swapped = {arena, plan, inputs}`, once every swap is lowered. */
typedef struct {
    Arena *arena;
    const Plan *plan;
    const Inputs *inputs;
    bool is_read;
    Map list_of_path, seen;
    LIST(WornList) lists;
} SwappedMaterials;

WornList swapped_materials_at(SwappedMaterials *swapped, const char *path);

#endif
