/* Short ways to write a config, and to ask about its plan. */
#ifndef YOTS_TESTS_SUPPORT_CONFIGS_H
#define YOTS_TESTS_SUPPORT_CONFIGS_H

#include "change/change.h"
#include "support/shell.h"

/* JSON written with ' for ". */
const char *quoted(const char *text);

/* Toggles with ; between them, each as  name{shapes}>dependencies|more members
 * Each has its own mesh. Shapes are on Body, as x, x=ON or x=OFF:ON. Top-level members follow a #.
 */
const char *config(const char *shorthand);

Inputs inputs_of(const char *json);
Plan *plan_of_json(const char *json);
Plan *plan_of(const char *shorthand);
Plan *plan_of_file(const char *path);

/* The codes of its diagnostics, with spaces between. */
const char *codes_of(const Plan *plan);
/* The first with this code. Fails the test if there is none. */
const Diagnostic *problem_of(const Plan *plan, const char *code);
const char *names_of(const Plan *plan, Indices toggles);
/* The text with the change made. */
const char *text_after(Change *change);

/* How many blend trees the plan is lowered to. */
size_t blend_tree_count(const Plan *plan);

#endif
