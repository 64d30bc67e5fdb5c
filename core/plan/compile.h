/* From text to a plan. */
#ifndef YOTS_PLAN_COMPILE_H
#define YOTS_PLAN_COMPILE_H

#include "base/file_cache.h"
#include "plan/plan.h"

typedef struct {
    LIST(const Source *) sources; /* merged in order; borrowed for as long as the plan is used */
    const char *strategy;         /* one of strategy_names, to override the files; or NULL */
    const char *avatar;           /* the model's path, to override the files; or NULL */
    const char *object;           /* which of its avatars, likewise */
    const char *project;          /* the Unity project's folder; NULL to look above each file */
    FileCache *cache;             /* borrowed like the sources; NULL to read every asset afresh */
} Inputs;

/* Bad input still gives a plan, whose diagnostics name every fault that was found. */
Plan *plan_compile(Arena *arena, const Inputs *inputs);

#endif
