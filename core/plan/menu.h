/* The plan's in-game menu, cut into pages. It belongs to its arena and borrows from the plan. */
#ifndef YOTS_PLAN_MENU_H
#define YOTS_PLAN_MENU_H

#include "plan/plan.h"
#include "unity/menu.h"

/* The pages are in the order in which the toggles name them, and those behind a More last. */
Menu menu_build(Arena *arena, const Plan *plan);

/* With one slash before each part and none after. May return `path` itself. */
const char *menu_normalize(Arena *arena, const char *path);
/* `menu` without its trailing slashes, a slash, and `name`. */
const char *menu_join(Arena *arena, const char *menu, const char *name);

#endif
