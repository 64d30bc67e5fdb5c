/* Keeps a change from giving a group's members other numbers than VRChat has saved. */
#ifndef YOTS_CHANGE_MEMBER_NUMBERS_H
#define YOTS_CHANGE_MEMBER_NUMBERS_H

#include "change/change.h"

/* Pins the numbers of each group that the change would renumber by adding, removing or moving
 * members, and returns the groups' names. `inputs` are those of the change's plan. Add no further
 * wish afterwards. */
Strings change_keep_member_numbers(Change *change, const Inputs *inputs);

#endif
