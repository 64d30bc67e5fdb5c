/* The in-game menu, cut into pages. A Menu belongs to its arena and borrows from the plan. */
#ifndef YOTS_PLAN_MENU_H
#define YOTS_PLAN_MENU_H

#include "plan/plan.h"

enum { CONTROLS_PER_PAGE = 8 };

/* Numbered as VRChat does. */
typedef enum {
    CONTROL_BUTTON = 101,
    CONTROL_TOGGLE = 102,
    CONTROL_SUBMENU = 103,
    CONTROL_RADIAL = 203
} ControlType;

typedef struct {
    ControlType type;
    const char *name;
    const char *parameter; /* NULL for a submenu */
    double value;
    size_t toggle;    /* or NONE */
    size_t page;      /* of a submenu; else NONE */
    const char *icon; /* a reference, or NULL */
    bool is_more;     /* leads to the next page of the same menu */
} Control;

typedef struct {
    const char *path; /* of its menu */
    size_t number;    /* from 1, within that menu */
    LIST(Control) controls;
} Page;

/* The first page is the root. */
typedef LIST(Page) Menu;

Menu menu_build(Arena *arena, const Plan *plan);

/* Every control once, each submenu followed by its own. Borrows from the menu. */
typedef struct {
    const Control *control;
    size_t depth;
} MenuLine;
typedef LIST(MenuLine) MenuOutline;
MenuOutline menu_outline(Arena *arena, Menu menu);

const char *control_type_name(ControlType type);
/* With one slash before each part and none after. May return `path` itself. */
const char *menu_normalize(Arena *arena, const char *path);
/* `menu` without its trailing slashes, a slash, and `name`. */
const char *menu_join(Arena *arena, const char *menu, const char *name);

#endif
