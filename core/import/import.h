/* Turns the layers that an avatar's menu drives into the text of a config, and keeps every layer
 * for which it cannot prove that this shows the same. It writes no file. Results belong to the
 * arena. */
#ifndef YOTS_IMPORT_IMPORT_H
#define YOTS_IMPORT_IMPORT_H

#include "avatar/opening.h"
#include "proof/proof.h"

/* Borrowed. */
typedef struct {
    FileCache *cache;
    AvatarChoice avatar;
    const char *output; /* where the config will be, which its paths start from */
    bool is_exact;      /* keep a layer that would differ on its way to rest, too */
} ImportRequest;

typedef enum { LAYER_CONVERTED, LAYER_SPLIT, LAYER_KEPT } LayerResult;
extern const char *const import_result_names[];

typedef struct {
    const char *name;
    LayerResult result;
    const char *reason; /* why it, or the rest of it, is kept; else NULL */
    Strings differences;
} ImportedLayer;

typedef struct {
    const Avatar *avatar; /* if it is broken, nothing else is set */
    const char *object;   /* as in the request */
    Bytes text;
    LIST(ImportedLayer) layers;
    size_t layers_after, toggle_count;
    size_t added_toggles; /* those that add-ons bring, which stay theirs */
    Proof proof;
} Import;

Failure import_avatar(Arena *arena, const ImportRequest *request, Import *import);

/* Writes the text, unless there is a file at `path`. */
Failure import_write(Arena *arena, const Import *import, const char *path);

#endif
