/* An in-game menu: the avatar's, a plan's, or both merged. It belongs to its arena, and borrows
 * from the files or the plan that it was made of. */
#ifndef YOTS_UNITY_MENU_H
#define YOTS_UNITY_MENU_H

#include "unity/read/guid_index.h"

enum { CONTROLS_PER_PAGE = 8 };

/* Numbered as VRChat does. A file may hold any other number too. */
typedef enum {
    CONTROL_BUTTON = 101,
    CONTROL_TOGGLE = 102,
    CONTROL_SUBMENU = 103,
    CONTROL_TWO_AXES = 201,
    CONTROL_FOUR_AXES = 202,
    CONTROL_RADIAL = 203
} ControlType;

typedef struct Page Page;

typedef struct {
    ControlType type;
    const char *name;
    const char *icon;      /* a reference to another asset, or NULL */
    const char *parameter; /* "" for none */
    double value;
    Strings sub_parameters; /* of a radial or a puppet, by axis; "" for one that is not used */
    const Page *submenu;    /* NULL for another type, and for one that leads nowhere */
    Referent target;        /* has a failure if the submenu cannot be read */
    Provenance from;
    const char *left_file; /* if a merge took it out of its file, the GUID to name that by */
    size_t toggle;         /* of the plan, or NONE */
    bool is_more;          /* leads to the next page of the same menu */
} Control;

/* A page that was read has a file, a page of the plan has a path, and a merged copy has a stem. */
struct Page {
    size_t index; /* in its menu */
    LIST(Control) controls;
    const char *path; /* of its menu in the plan: "/Clothes/Top" */
    size_t number;    /* from 1, within that menu */

    const UnityFile *file;     /* may embed several pages */
    const UnityObject *object; /* a copy takes its other fields from this, if it has one */
    const char *guid;          /* of the file; "" if the root has no .meta */
    const char *note;          /* the userData of its .meta: see merge/owner_notes.h */

    const char *stem; /* the copy's file name, without ".asset" */
    bool keeps_file;  /* the copy has the other objects of `file` too */
};

/* Each page once, the root first. Submenus may be shared, and may lead back to where they hang. */
typedef LIST(Page *) Menu;

/* Adds a copy of the page, which gets its index. The controls are not copied. */
Page *menu_add_page(Arena *arena, Menu *menu, Page page);
/* A deep copy of all the pages that `root` reaches, which may be of several menus. */
Menu menu_gather(Arena *arena, const Page *root);

typedef struct {
    const Control *control;
    size_t depth;   /* the next page of a menu is no deeper */
    size_t clicks;  /* to reach its page in the game */
    bool is_repeat; /* its submenu stands further up, and is not listed again */
} MenuLine;
typedef LIST(MenuLine) MenuOutline;
/* Every control once, each submenu followed by its own. Borrows from the menu. */
MenuOutline menu_outline(Arena *arena, Menu menu);

/* For each line, the names of the submenus that lead to it; `as_clicked`, with each "More". */
Strings *menu_outline_paths(Arena *arena, MenuOutline outline, bool as_clicked);

/* A control that opens the page, with no file behind it. */
Control control_for_submenu(const char *name, const Page *page);
/* Those that the control sets, without the unused ones. */
Strings control_parameters(Arena *arena, const Control *control);
/* What a radial turns, or what any other control sets; "" for none. */
const char *control_main_parameter(const Control *control);
/* True for a toggle, a button or a radial that sets a parameter. Its position goes from 0 to 1. */
bool control_has_position(const Control *control);
/* The position that it shows while its parameter has this value. */
double control_position_at(const Control *control, double value);
/* The value that it gives its parameter in this position. */
double control_value_at(const Control *control, double position);
const char *control_type_name(ControlType type);

#endif
