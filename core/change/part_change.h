/* Changes to a submenu, preset, group or parameter. Whatever refers to it follows. With `pin`,
 * parameters keep their names. Each points `*part` at what the part becomes. */
#ifndef YOTS_CHANGE_PART_CHANGE_H
#define YOTS_CHANGE_PART_CHANGE_H

#include "change/part.h"

/* A submenu is given the last step of its path. */
Failure part_rename(Change *change, Part *part, const char *name, bool pin);
/* A submenu goes into `menu`; of the others, the controls do. */
Failure part_move(Change *change, Part *part, const char *menu, bool pin);
/* Takes it past its neighbour: in its menu, or for a group or parameter, among the parameters. */
Failure part_shift(Change *change, Part *part, bool down);
/* With all its contents. */
Failure part_delete(Change *change, Part part);

#endif
