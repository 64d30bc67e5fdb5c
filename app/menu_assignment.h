/* --set, for the controls and parameters of an avatar as it is uploaded. */
#ifndef YOTS_APP_MENU_ASSIGNMENT_H
#define YOTS_APP_MENU_ASSIGNMENT_H

#include "player/wearing.h"

/* True if NAME, in "NAME=VALUE", is one of these or looks like a slip for one. */
bool menu_assignment_is_near(Arena *arena, const Upload *uploaded, const char *name);
/* Carries out "NAME=VALUE". NAME is a parameter, a control, or a control's path in the menu. */
Failure menu_assign(Arena *arena, const Upload *uploaded, MenuSettings *settings,
                    const char *assignment);

#endif
