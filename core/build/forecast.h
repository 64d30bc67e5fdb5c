/* What building a plan would make of its avatar. Every command but `build` learns the build's
 * identity here, and so merges as `build` will. It belongs to the arena, and borrows the plan. */
#ifndef YOTS_BUILD_FORECAST_H
#define YOTS_BUILD_FORECAST_H

#include "build/originals.h"
#include "plan/compile.h"
#include "upload/upload.h"

typedef struct {
    Plan *plan;           /* its diagnostics include what the merge found */
    const Merged *merged; /* NULL without a prefab or a scene */
    Originals originals;
    size_t layers, synced_bits; /* of the merged avatar; without one, of the plan alone */
    const Upload *uploaded;     /* of the merged avatar; NULL with `merged` */
} Forecast;

/* Compiles the inputs, and merges the plan into its avatar under the name of its last build. */
Forecast forecast_build(Arena *arena, const Inputs *inputs);

/* The merge of a plan that has a descriptor with the avatar's own assets. */
MergeJob forecast_job(const Plan *plan, const char *build_name);
/* Runs a merge of this plan, and adds what it finds to the plan's diagnostics. `record` is that of
 * the last build, and may be empty. `for_copies` says that the copies are to be written. */
Forecast forecast_merge(Arena *arena, Plan *plan, MergeJob job, const BuildRecord *record,
                        bool for_copies);

#endif
