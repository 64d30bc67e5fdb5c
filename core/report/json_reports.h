/* What the commands print with --json. The keys are public: add to them, never change them. */
#ifndef YOTS_REPORT_JSON_REPORTS_H
#define YOTS_REPORT_JSON_REPORTS_H

#include "audit/audit.h"
#include "base/json_document.h"
#include "build/forecast.h"
#include "plan/plan.h"
#include "report/worn_report.h"

/* The member "diagnostics". `plan` may be NULL if none of them names a toggle. */
void json_add_diagnostics(JsonNode parent, const Diagnostics *diagnostics, const Plan *plan);

Bytes check_as_json(Arena *arena, const Forecast *forecast);
/* The same keys, for an avatar as it is. */
Bytes audit_as_json(Arena *arena, const Audit *audit);
/* `worn` is NULL for an avatar without add-ons. */
Bytes values_as_json(Arena *arena, const Plan *plan, const double *settings,
                     const WornReport *worn);

#endif
