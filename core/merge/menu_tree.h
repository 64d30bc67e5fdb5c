/* The avatar's menu as a tree that a merge can edit. All of it belongs to the arena.
 *
 * Its pages form a graph. A submenu becomes a branch only where it is opened, so a change to a
 * shared one shows in that place alone. Only what changed, and the way to it, is copied. */
#ifndef YOTS_MERGE_MENU_TREE_H
#define YOTS_MERGE_MENU_TREE_H

#include "merge/expressions.h"

/* In a note: the owner of a More that a build put in, and the mark of what lies in a build's
 * generated submenus, which have no note. The mark and an owner say that the owner's are all
 * listed. */
#define OVERFLOW_OWNER "overflow"
#define INSIDE_MARK "> "

typedef struct MenuBranch MenuBranch;
typedef LIST(const Control *) Controls;

typedef struct {
    const Control *control;
    const Page *home;   /* where the control was read; NULL for a new one */
    const char *owner;  /* the build that added it, or NULL */
    MenuBranch *branch; /* of a submenu that has been opened */
    bool turns_page;    /* leads to the next sheet of its own branch */
} MenuEntry;

typedef struct {
    const Page *page; /* NULL for a new one */
    LIST(MenuEntry) entries;
    bool is_changed;
    Page *copy; /* if it gets one */
} MenuSheet;

/* One menu as the player sees it: a page, and those behind its More. */
struct MenuBranch {
    const MenuBranch *parent;
    const char *path;
    size_t depth;
    LIST(MenuSheet *) sheets;
    const Page *joined; /* the page of the plan that has joined it, or NULL */
};

typedef struct {
    ExpressionMerge *merge;
    Merged *merged;
    const char *owner; /* this build, as a note names it */
    Map our_links, our_submenu_names;
    Menu menu;        /* that it was unfolded from */
    bool *was_opened; /* for each page of that */
    MenuBranch *root;
    Controls lost_icons; /* adopted controls whose icon is not in the project */
    Controls unjoinable; /* the submenus that have been reported as missing or damaged */
} MenuTree;

/* Opens every branch that an earlier merge may have added to. An empty menu gives no root. */
MenuTree menu_tree_unfold(ExpressionMerge *merge, Menu menu);
/* The entry's branch, or NULL if its submenu is missing or lies too deep. */
MenuBranch *menu_tree_open(MenuTree *tree, const MenuBranch *parent, MenuEntry *entry);
/* Says once why this control's submenu cannot be read: an error if it is damaged. */
void menu_tree_report_unread(MenuTree *tree, const Control *control, const char *consequence);
/* True if the page is one of this branch, or of one above it. */
bool menu_is_on_the_way(const MenuBranch *branch, const Page *page);
bool menu_entry_is_ours(const MenuTree *tree, const MenuEntry *entry);
/* What a note calls a control. `guid` is that of its submenu's file, or "". */
const char *control_identity(Arena *arena, const Control *control, const char *guid);
/* The same, with the GUID that the control was read with, or that a plain build gives it. */
const char *menu_tree_identity(const MenuTree *tree, const Control *control);

/* menu_adoption.c: makes the controls of replaced layers the build's, and fills `unhooked`. */
void menu_tree_adopt(MenuTree *tree);
/* Our control, or a copy of it with the icon that its forerunner had outside the project. */
const Control *menu_tree_with_lost_icon(const MenuTree *tree, const Control *ours);

/* menu_copies.c: gives the merge's result its menu and its copies. */
void menu_tree_fold(const MenuTree *tree);

#endif
