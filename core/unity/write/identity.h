/* The GUIDs, file IDs and file names of generated assets.
 *
 * Unity's references depend on these, so they are frozen: the same build name and asset must give
 * the same result in every release. */
#ifndef YOTS_UNITY_WRITE_IDENTITY_H
#define YOTS_UNITY_WRITE_IDENTITY_H

#include "base/text.h"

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
