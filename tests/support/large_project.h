/* Writes a Unity project of any size. Needs no test, so the benchmark uses it too. */
#ifndef YOTS_TESTS_SUPPORT_LARGE_PROJECT_H
#define YOTS_TESTS_SUPPORT_LARGE_PROJECT_H

#include "base/files.h"

typedef struct {
    size_t bones;
    size_t garments; /* "Garment 0"..., each with a material; the odd ones are inactive */
    size_t toggled;  /* the first garments, each with an FX layer, two clips and a control */
    size_t other_assets;
    size_t components; /* of Modular Avatar and VRCFury, five to a garment's gimmick */
} ProjectSize;

/* The scene, whose folder holds all that it needs and nothing else. */
#define LARGE_AVATAR_FOLDER "Assets/Avatar"
#define LARGE_SCENE LARGE_AVATAR_FOLDER "/Avatar.unity"

Failure large_project_write(Arena *arena, const char *project, ProjectSize size);

#endif
