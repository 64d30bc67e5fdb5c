/* A plan with all that it is lowered to, as `plan --json` prints it and YOTS_Plan.json holds it.
 * The keys are public: add to them, never change them. */
#ifndef YOTS_BUILD_PLAN_JSON_H
#define YOTS_BUILD_PLAN_JSON_H

#include "base/json_document.h"
#include "lower/lower.h"

Bytes plan_as_json(Arena *arena, const Plan *plan, const Setup *ours);

/* Parts that other reports have too. */
void json_add_toggle_names(JsonNode parent, const char *key, const Plan *plan, Indices toggles);
void json_add_value(JsonNode row, const Plan *plan, Binding binding, double value);

#endif
