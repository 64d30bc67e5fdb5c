/* Reads VRChat's expression menus. A menu borrows the files of the index. */
#ifndef YOTS_UNITY_READ_MENU_READER_H
#define YOTS_UNITY_READ_MENU_READER_H

#include "unity/menu.h"

/* One item of a page's "controls", without its submenu. `file` may be NULL. */
Control control_read(Arena *arena, const UnityFile *file, const Json *item);

/* Only a fault of the root is a Failure, and leaves the menu empty. */
Failure menu_read(Arena *arena, GuidIndex *index, const char *path, Menu *menu);
/* The same for a page that a reference has led to. */
Failure menu_read_object(Arena *arena, GuidIndex *index, Referent root, Menu *menu);
/* Like menu_read, but also finds the pages that a build left beside the root, even outside a
 * project. */
Failure menu_read_with_build_pages(Arena *arena, GuidIndex *index, const char *path, Menu *menu);

#endif
