/* What a change of parameters can change on an uploaded avatar. Results belong to the arena. */
#ifndef YOTS_PLAYER_WORN_CHANGES_H
#define YOTS_PLAYER_WORN_CHANGES_H

#include "player/wearing.h"

bool worn_values_differ(WornValue a, WornValue b);

/* The properties of each layer that reads a parameter that has moved. `has_moved` has a flag for
 * each parameter, and gains those that such a layer sets. */
Indices worn_properties_in_reach(Arena *arena, const Controller *fx, bool *has_moved);

#endif
