/* Checks that `check` makes only when asked. Each adds to the plan's diagnostics. */
#ifndef YOTS_PLAN_GATES_H
#define YOTS_PLAN_GATES_H

#include "plan/model.h"

/* Where the YOTS plugin would build something else from the same file. */
void report_plugin_differences(Plan *plan);
void enforce_layer_limit(Plan *plan, size_t most);

#endif
