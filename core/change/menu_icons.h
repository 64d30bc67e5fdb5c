/* Keeps "menuIcons" in step with the submenus that there are. */
#ifndef YOTS_CHANGE_MENU_ICONS_H
#define YOTS_CHANGE_MENU_ICONS_H

#include "change/part.h"

/* For contents that go to the menu `to`, or are deleted if that is NULL. The icon of a submenu that
 * they leave empty goes too, unless it lies within `from`, which then counts as renamed to `to`.
 * `from` may be NULL. */
void menu_icons_follow(Change *change, Contents leaving, const char *from, const char *to);
/* The same for a plain move: the icon follows if all leave one submenu for a new one. */
void menu_icons_follow_move(Change *change, Contents leaving, const char *to);

/* As the first file has it, or "". Borrowed from the plan. */
const char *menu_icon_of(Arena *arena, const Plan *plan, const char *menu);
/* An empty `icon` removes it. */
void menu_icon_set(Change *change, const char *menu, const char *icon);

#endif
