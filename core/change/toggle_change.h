/* Changes to whole toggles. Whatever refers to them follows. `chosen` has a flag for each toggle.
 */
#ifndef YOTS_CHANGE_TOGGLE_CHANGE_H
#define YOTS_CHANGE_TOGGLE_CHANGE_H

#include "change/change.h"

/* With `pin`, a toggle keeps the name of its parameter, and so the value that VRChat saved. */
Failure change_rename_toggle(Change *change, size_t toggle, const char *name, bool pin);
Failure change_move_toggles(Change *change, const bool *chosen, const char *menu, bool pin);
/* `menus` has a normalized path for each toggle that moves, which must be writable, and NULL for
 * the others. The submenus' icons are left to the caller. */
void change_set_menus(Change *change, const char *const *menus, bool pin);

/* Each copy follows its original, goes on top of it, and has a name and parameter of its own. */
Failure change_duplicate_toggles(Change *change, const bool *chosen);
/* Those that are not chosen themselves, and depend on one that is. */
Indices change_find_dependents(Arena *arena, const Plan *plan, const bool *chosen);
/* A toggle that depended on a deleted one takes over its dependencies, so that the order holds.
 * Conditions change as tests_drop says. */
Failure change_delete_toggles(Change *change, const bool *chosen);
Failure change_disable_toggles(Change *change, const bool *chosen, bool disabled);
/* Swaps it with its neighbour in the same menu, whose place `*toggle` becomes. */
Failure change_shift_toggle(Change *change, size_t *toggle, bool down);

#endif
