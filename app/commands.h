/* The commands. Each borrows its arguments, allocates in `arena`, and returns the exit status. */
#ifndef YOTS_APP_COMMANDS_H
#define YOTS_APP_COMMANDS_H

#include "build/forecast.h"
#include "config/document.h"
#include "console.h"
#include "options.h"
#include "plan/compile.h"

int command_edit(Arena *arena, const Arguments *arguments);
int command_check(Arena *arena, const Arguments *arguments);
int command_layers(Arena *arena, const Arguments *arguments);
int command_plan(Arena *arena, const Arguments *arguments);
int command_eval(Arena *arena, const Arguments *arguments);
int command_fix(Arena *arena, const Arguments *arguments);
int command_import(Arena *arena, const Arguments *arguments);
int command_verify(Arena *arena, const Arguments *arguments);
int command_init(Arena *arena, const Arguments *arguments);
int command_avatar(Arena *arena, const Arguments *arguments);
int command_audit(Arena *arena, const Arguments *arguments);
int command_rig(Arena *arena, const Arguments *arguments);
int command_schema(Arena *arena, const Arguments *arguments);
int command_graph(Arena *arena, const Arguments *arguments);
int command_build(Arena *arena, const Arguments *arguments);

/* Reads the files that the arguments name, and applies the options that all commands share. */
Failure inputs_load(Arena *arena, const Arguments *arguments, bool may_be_new, Inputs *inputs,
                    Document **first);
/* It has no plan, after saying why, if a file cannot be read. */
Forecast forecast_load(Arena *arena, const Arguments *arguments);
/* Prints the plan's diagnostics, and gives the status that they call for. */
int plan_report(Arena *arena, const Plan *plan);

/* Does both. NULL if the plan cannot be read or has errors; `status` then says which. */
const Plan *plan_load_sound(Arena *arena, const Arguments *arguments, int *status);
/* The same, with all else that is known of the plan. */
Forecast forecast_load_sound(Arena *arena, const Arguments *arguments, int *status);

#endif
