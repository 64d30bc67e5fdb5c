/* --set, for the controls and parameters of an avatar as it is uploaded. */
#ifndef YOTS_PLAYER_MENU_ASSIGNMENT_H
#define YOTS_PLAYER_MENU_ASSIGNMENT_H

#include "player/wearing.h"

/* True if the name is that of a control or a parameter, or is a likely misspelling of one. */
bool menu_assignment_is_near(Arena *arena, const Upload *uploaded, const char *name);
/* Carries out "NAME=VALUE". NAME is a parameter, a control, or a control's path in the menu. */
Failure menu_assign(Arena *arena, const Upload *uploaded, MenuSettings *settings,
                    const char *assignment);

#endif
