/* Names on one line, with commas between them. Results belong to the arena. */
#ifndef YOTS_BASE_NAME_LIST_H
#define YOTS_BASE_NAME_LIST_H

#include "base/text.h"

/* A comma does not split a known name, or one in double quotes. A known name may be followed by
 * "=NUMBER", which stays with it; without that, it keeps any spaces at its ends. */
Strings name_list_split(Arena *arena, const char *text, Strings known);
/* Puts those that have a comma in quotes. */
const char *name_list_join(Arena *arena, Strings names);

#endif
