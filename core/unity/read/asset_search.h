/* Finds the assets of a project that a build can be merged with. */
#ifndef YOTS_UNITY_READ_ASSET_SEARCH_H
#define YOTS_UNITY_READ_ASSET_SEARCH_H

#include "base/files.h"

typedef enum { SEARCH_CONTROLLERS, SEARCH_MENUS, SEARCH_PARAMETERS } AssetSearch;

/* The paths of such files below the project's Assets, in order. What cannot be read is left out. */
Strings asset_search(Arena *arena, const char *project, AssetSearch wanted);

#endif
