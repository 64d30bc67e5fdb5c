/* Changes to which toggle goes on top of which. */
#ifndef YOTS_CHANGE_ORDER_H
#define YOTS_CHANGE_ORDER_H

#include "change/change.h"

/* For each parameter, whether `toggle` would close a cycle by depending on a toggle of it. Only
 * what the user wrote counts. */
bool *order_circular_choices(Arena *arena, const Plan *plan, size_t toggle);

/* Does not check for a cycle. */
Failure order_add_dependency(Change *change, size_t toggle, size_t on);
/* Each node is an item of the toggle's "dependencies". The key goes with its last item. */
Failure order_remove_dependencies(Change *change, size_t toggle, const Json *const *nodes,
                                  size_t count);

/* The toggles that gain these dependencies get deeper, and could come level with one that is above
 * them only by accident. This writes those orders down, as unasked. */
Failure order_keep_accidents(Change *change, Dependencies added);
/* Adds to the change's unasked orders. */
void order_tell(Change *change, size_t toggle, const char *on);

/* Chains `toggles`, which are in the order of a stack, with `top` moved above the rest. */
Failure order_put_on_top(Change *change, Indices toggles, size_t top);

#endif
