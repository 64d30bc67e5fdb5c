/* The GUIDs, file IDs and file names of generated assets.
 *
 * Unity's references depend on these, so they are frozen: the same build name and asset must give
 * the same result in every release. */
#ifndef YOTS_EXPORT_UNITY_IDENTITY_H
#define YOTS_EXPORT_UNITY_IDENTITY_H

#include "base/text.h"

typedef struct {
    char text[33];
} Guid;

/* `kind` keeps a clip and a menu of one name apart. */
Guid guid_for(const char *build_name, const char *kind, const char *name);
/* For an object inside a file. Never as small as the IDs that Unity keeps for main objects. */
int64_t file_id_for(const char *kind, const char *name);

/* A file name without its extension that is valid on Windows: what can be kept of `name`, and
 * `digits` of the GUID to keep it apart from others, whatever their case. */
const char *file_stem_for(Arena *arena, const char *name, const Guid *guid, int digits);

/* The output's path below Assets, else its last part; without ".unitypackage". */
const char *identity_build_name(Arena *arena, const char *output);

#endif
