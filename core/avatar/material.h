/* A material's properties, as its .mat has them. All of it belongs to the arena. */
#ifndef YOTS_AVATAR_MATERIAL_H
#define YOTS_AVATAR_MATERIAL_H

#include "avatar/avatar.h"
#include "unity/yaml.h"

/* Poiyomi's optimizer turns every property into a constant, but for those listed here. */
typedef struct ShaderLock {
    Strings animated;
    Strings renamed;    /* these answer only to PROPERTY_SUFFIX */
    const char *suffix; /* without the _ */
} ShaderLock;

/* Fills in the name, the properties, their values and the lock, and borrows nothing from the file.
 * A variant lists only what it changes, and so is left without properties, like a file that holds
 * no material. A property that is marked to be renamed is listed under both names. */
void material_read(Arena *arena, const UnityFile *file, Material *material);
/* The same from a .mat, which fails if it holds no material. */
Failure material_read_file(Arena *arena, const char *path, Material *material);
/* For material_find, once its properties are listed. */
void material_index(Arena *arena, Material *material);
/* A Loader of a Material. */
Failure material_load(Arena *arena, const char *path, const void **material);

/* What a curve's attribute names, after "material.". */
typedef struct {
    size_t property; /* NONE if the material does not list it */
    Holds asked;     /* "_Cutoff" is a number, "_Color.g" a colour, "_MainTex_ST.x" a texture */
    size_t part;     /* its place in the value */
} MaterialPart;
MaterialPart material_find(const Material *material, const char *attribute);
/* HOLDS_UNKNOWN where the format does not say. */
Holds material_holds(const Material *material, size_t property);

/* The name under which the locked material animates this property: itself, or a new one. NULL if
 * it has become a constant. */
const char *material_animated_name(Arena *arena, const Material *material, const char *property);

#endif
