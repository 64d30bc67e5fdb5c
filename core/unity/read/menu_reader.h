/* Reads VRChat's expression menus. A menu borrows the files of the index. */
#ifndef YOTS_UNITY_READ_MENU_READER_H
#define YOTS_UNITY_READ_MENU_READER_H

#include "unity/menu.h"

/* Only a fault of the root is a Failure, and leaves the menu empty. */
Failure menu_read(Arena *arena, GuidIndex *index, const char *path, Menu *menu);
/* The same, but also finds the pages that a build left beside the root, even outside a project. */
Failure menu_read_with_build_pages(Arena *arena, GuidIndex *index, const char *path, Menu *menu);

#endif
