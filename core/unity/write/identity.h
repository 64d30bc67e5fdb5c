/* The GUIDs, file IDs and file names of generated assets.
 *
 * Unity's references depend on these, so they are frozen: the same build name and asset must give
 * the same result in every release. */
#ifndef YOTS_UNITY_WRITE_IDENTITY_H
#define YOTS_UNITY_WRITE_IDENTITY_H

#include "base/text.h"

/* The name of a copy of one of the user's assets, with the build added, starts with this. */
#define MERGED_PREFIX "YOTS_Merged_"
#define MERGED_FX_STEM MERGED_PREFIX "FX"
#define MERGED_MENU_STEM MERGED_PREFIX "Menu"
#define MERGED_PARAMETERS_STEM MERGED_PREFIX "Parameters"
/* The controller of the plan alone. */
#define BUILT_FX "YOTS_FX.controller"
/* The first page of its menu. */
#define BUILT_MENU "YOTS_Menu.asset"
/* These hold the plan's clips, and the pages of its submenus. */
#define CLIP_FOLDER "YOTS_Clips"
#define MENU_FOLDER "YOTS_Menus"

typedef struct {
    char text[33];
} Guid;

/* `kind` keeps a clip and a menu of one name apart. */
Guid guid_for(const char *build_name, const char *kind, const char *name);
/* A build name that gives the same GUIDs as the one under which the file `path` got `guid`. Any
 * GUID leads to some name, so only a second file can confirm it. */
const char *identity_name_behind(Arena *arena, const char *path, const char *guid);
/* True if both build names give the same GUIDs. */
bool identity_is_same(const char *build_name, const char *other);
/* For an object inside a file. Never as small as the IDs that Unity keeps for main objects. */
int64_t file_id_for(const char *kind, const char *name);

/* A file name without its extension that is valid on Windows: what can be kept of `name`, and
 * `digits` of the GUID to keep it apart from others, whatever their case. */
const char *file_stem_for(Arena *arena, const char *name, const Guid *guid, int digits);

/* The output's path below Assets, else its last part, spelt as on the disk; without
 * ".unitypackage". */
const char *identity_build_name(Arena *arena, const char *output);

#endif
