/* From text to a plan. */
#ifndef YOTS_PLAN_COMPILE_H
#define YOTS_PLAN_COMPILE_H

#include "plan/model.h"

typedef struct {
    LIST(const Source *) sources; /* merged in order; borrowed for as long as the plan is used */
    const char *strategy;         /* one of strategy_names, to override the files; or NULL */
} Inputs;

/* Bad input still gives a plan, whose diagnostics name every fault that was found. */
Plan *plan_compile(Arena *arena, const Inputs *inputs);

#endif
