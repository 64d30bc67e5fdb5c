/* A pane lists items, and says how one looks. Cursor, scrolling and borders are not its concern. */
#ifndef YOTS_VIEWS_PANE_H
#define YOTS_VIEWS_PANE_H

#include "views/scene.h"

typedef enum {
    ITEM_ORDINARY,
    ITEM_HEADING,
    ITEM_CONTINUED, /* a further line of the item above: the cursor skips it */
    ITEM_REPEATED,  /* stands for an item that is listed in full elsewhere */
} ItemKind;

/* Light, because a pane makes one for everything it could show. Pointers are borrowed from the
 * plan or from the arena given to `collect`. */
typedef struct {
    ItemKind kind;
    size_t toggle;          /* what selecting it selects, or NONE */
    const Indices *toggles; /* if it is about several */
    size_t depth, index;
    const void *subject;
    const char *text;
    const char *branch; /* its name for folding; NULL if nothing is below it */
    bool is_folded;
    uint32_t rails;        /* a bit for each depth at which more siblings follow */
    const UnityRow *unity; /* if it is set in Unity; its pane then leaves it to uploaded/rows.h */
} Item;
typedef LIST(Item) Items;

typedef struct {
    const char *title, *summary;
    const char *when_empty;
    bool wraps; /* its items depend on the width */
    Items (*collect)(Arena *arena, const Scene *scene, int width);
    void (*format)(const Scene *scene, const Item *item, Row *row);
    /* Optional: says what the item is. The target starts as the item's toggle or track, or else as
     * a heading. */
    void (*identify)(const Scene *scene, const Item *item, Target *target);
    /* Optional: fills the detail pane, and returns its title. NULL leaves it to the item's toggle.
     */
    const char *(*describe)(const Scene *scene, const Item *item, int width, Rows *rows);
    /* Optional: is told which items are about to be drawn. */
    void (*prepare)(Arena *frame, const Scene *scene, const Item *first, size_t count);
} PaneOps;

typedef enum {
    PANE_TOGGLES,
    PANE_DEPENDENCIES,
    PANE_LAYERS,
    PANE_CONFLICTS,
    PANE_MENU,
    PANE_PARAMETERS,
    PANE_PROPERTIES,
    PANE_AVATAR,
    PANE_CONSTRAINTS,
    PANE_RIG,
    PANE_COUNT
} PaneId;

extern const PaneOps toggles_pane, dependencies_pane, layers_pane, conflicts_pane, menu_pane,
    parameters_pane, properties_pane, avatar_pane, constraints_pane, rig_pane;
extern const PaneOps *const pane_ops[PANE_COUNT];

/* Takes out what lies under a folded branch, going by the items' depths. */
void pane_fold_items(const Scene *scene, Items *items);
/* For a tree without lines: spaces, and a mark if it is folded. */
void pane_add_indent(const Scene *scene, const Item *item, Row *row);
/* The rails of a child of this item. */
uint32_t pane_rails_below(const Item *parent, bool has_later_sibling);
/* The lines that lead to an item of a tree, and a mark if it is folded. */
void pane_add_tree_prefix(const Scene *scene, const Item *item, Row *row);
/* Its name, with a mark if something is wrong with it. */
void pane_add_toggle_name(const Scene *scene, size_t toggle, Row *row);
/* "[x]", "[ ]", "(40%)", "(*)" in a group, or "<x>" for a rule. With ~, a condition overrules
 * the control. */
void pane_add_toggle_state(const Scene *scene, size_t toggle, Row *row);
/* A parameter's name, with its value in the preview. */
void pane_add_input(const Scene *scene, size_t parameter, Row *row);
Style pane_severity_style(Severity severity);

#endif
