/* Where the YOTS plugin would build something else from the same file. */
#ifndef YOTS_PLAN_CHECKS_PLUGIN_H
#define YOTS_PLAN_CHECKS_PLUGIN_H

#include "plan/plan.h"

/* Adds to the plan's diagnostics. */
void plugin_report_differences(Plan *plan);

#endif
