/* Writes the dependencies that settle every order in the fewest layers, and tidies the commas. */
#ifndef YOTS_CHANGE_FIX_H
#define YOTS_CHANGE_FIX_H

#include "change/change.h"

/* The dependencies refer to the plan of the change. */
typedef struct {
    Dependencies added;
    Dependencies idle; /* their ends share no property, and they lengthen the longest chains */
    size_t commas;
    size_t layers_without_idle; /* under the layered strategy */
    bool is_minimal;            /* proven so, given the dependencies that were there */
} Fix;

/* With `prune` the idle dependencies go, and any order that ran through them is written directly.
 * A file without conflicts keeps every value. */
Failure fix_order(Change *change, bool prune, Fix *fix);

#endif
