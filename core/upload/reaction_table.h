/* What Modular Avatar's reactive components ask for. It belongs to the upload's arena. For
 * core/upload only. */
#ifndef YOTS_UPLOAD_REACTION_TABLE_H
#define YOTS_UPLOAD_REACTION_TABLE_H

#include "upload/modular.h"

typedef struct {
    const Addon *addon;
    double value;
    const char *reference; /* in place of the value, for a material */
} Reaction;
typedef LIST(Reaction) Reactions;

typedef struct {
    Bindings properties;
    LIST(Reactions) of_property; /* the last that holds wins */
} ReactionTable;

ReactionTable modular_read_reactions(Uploading *uploading, const Followers *synced_shapes);

#endif
