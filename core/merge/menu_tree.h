/* The user's menu as a tree that a merge can edit. All of it belongs to the arena.
 *
 * Their assets form a graph. A submenu becomes a branch only where it is opened, so a change to a
 * shared one shows in that place alone. Only what changed, and the way to it, is copied. */
#ifndef YOTS_MERGE_MENU_TREE_H
#define YOTS_MERGE_MENU_TREE_H

#include "merge/merge_expressions.h"

#define MENU_STEM MERGED_PREFIX "Menu"
/* In a note: the owner of a More that a build put in, and the mark of what lies in a build's own
 * submenus, which have no note. The mark and an owner say that the owner's are all listed. */
#define OVERFLOW_OWNER "overflow"
#define INSIDE_MARK "> "

typedef struct MenuBranch MenuBranch;

/* With `ours`, it is written from the plan; else as it was read; with neither, it is a new More. */
typedef struct {
    const ExpressionControl *theirs;
    const ExpressionPage *home; /* where `theirs` was read */
    const Control *ours;
    const char *owner;  /* the build that added it, or NULL */
    MenuBranch *branch; /* of a submenu that has been opened */
    bool turns_page;    /* leads to the next sheet of its own branch */
} MenuEntry;

typedef struct {
    const ExpressionPage *page; /* NULL for a new one */
    LIST(MenuEntry) entries;
    bool is_changed;
    const char *stem; /* of its copy, if it gets one */
    bool keeps_file;  /* the copy has the other objects of the page's file too */
} MenuSheet;

/* One menu as the player sees it: a page, and those behind its More. */
struct MenuBranch {
    const MenuBranch *parent;
    const char *path;
    size_t depth;
    LIST(MenuSheet *) sheets;
};

typedef struct {
    ExpressionMerge *merge;
    const char *owner; /* this build */
    Menu ours;
    const Guid *our_guids;
    Map our_links, our_submenu_names;
    ExpressionMenu theirs;
    bool *was_opened; /* for each of their pages */
    MenuBranch *root;
} MenuTree;

/* Opens every branch that an earlier merge may have added to. */
Failure menu_tree_read(ExpressionMerge *merge, GuidIndex *index, const char *path, MenuTree *tree);
/* The entry's branch, or NULL if its submenu is missing or lies too deep. */
MenuBranch *menu_tree_open(MenuTree *tree, const MenuBranch *parent, MenuEntry *entry);
/* True if the page is one of this branch, or of one above it. */
bool menu_is_on_the_way(const MenuBranch *branch, const ExpressionPage *page);
bool menu_entry_is_ours(const MenuTree *tree, const MenuEntry *entry);
/* What a note calls a control. `guid` is that of its submenu's file, or "". */
const char *menu_entry_identity(Arena *arena, const MenuEntry *entry, const char *guid);
/* The same, for a control of the plan's menu as a plain build writes it. */
const char *menu_our_identity(const MenuTree *tree, const Control *control);

/* menu_adoption.c: makes the controls of replaced layers the build's, and fills `unhooked`. */
void menu_tree_adopt(MenuTree *tree, GuidIndex *index);

/* Adds the copies to the build. */
void menu_tree_write(MenuTree *tree);

#endif
