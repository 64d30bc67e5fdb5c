/* What Unity makes of a picture. All of it belongs to the arena. */
#ifndef YOTS_UNITY_READ_TEXTURE_H
#define YOTS_UNITY_READ_TEXTURE_H

#include "base/files.h"

/* For the PC. */
typedef struct {
    const char *guid;
    double max_size; /* 0 if the .meta does not say */
    int rounding;    /* Unity's nPOTScale */
    bool is_uncompressed;
} TextureImport;

/* A Loader of a TextureImport, from a .meta. */
Failure texture_load_import(Arena *arena, const char *meta_path, const void **import);
/* A Loader of a size_t: the pixels along the longer side. 0 for TIFF, EXR and damaged files. */
Failure texture_load_side(Arena *arena, const char *path, const void **side);
/* That side, after the import. */
size_t texture_imported_side(const TextureImport *import, size_t side);

#endif
