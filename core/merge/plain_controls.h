/* The controls of an avatar's own menu that a file can describe exactly. `import` writes a toggle
 * or a preset for each that drives a replaced layer, and a build then lets the file decide over it.
 * Results belong to the arena, and borrow the menu. */
#ifndef YOTS_MERGE_PLAIN_CONTROLS_H
#define YOTS_MERGE_PLAIN_CONTROLS_H

#include "unity/menu.h"
#include "unity/parameters.h"

typedef struct {
    const Control *control;
    const ExpressionParameter *parameter;
    const char *menu; /* as a menuPath */
} PlainControl;
typedef LIST(PlainControl) PlainControls;

/* In the order of the menu, each submenu where it hangs. Left out: puppets, a second control that
 * does the same, namesakes, and all in a submenu that hangs twice. */
PlainControls plain_controls_find(Arena *arena, Menu menu, const ParameterList *parameters);

/* What a menuPath calls a submenu of the avatar's. A path cannot hold a slash, so a name that has
 * one loses its rich-text tags, and any slash that is left becomes a hyphen. */
const char *submenu_path_name(Arena *arena, const char *name);

#endif
