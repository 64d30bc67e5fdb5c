/* Writes a new toggle, with no more keys than it needs. */
#ifndef YOTS_CHANGE_NEW_TOGGLE_H
#define YOTS_CHANGE_NEW_TOGGLE_H

#include "change/change.h"

typedef struct {
    const char *path, *shape;
    double on;
} NewShape;

/* Borrowed. */
typedef struct {
    const char *name, *menu;
    bool is_radial, starts_off;
    Strings meshes;
    LIST(NewShape) shapes;
} NewToggle;

/* Reads "Hat, Hat pin" into `meshes`, and "Body/Chest_Hide, Hair/Tuck=40" into `shapes`. A shape
 * without an object is on Body. */
Failure new_toggle_parse(Arena *arena, NewToggle *toggle, const char *meshes, const char *shapes);
/* As edit.h takes it. */
const char *new_toggle_text(Arena *arena, const NewToggle *toggle);
/* It becomes the last toggle of the file. */
void new_toggle_add(Change *change, const NewToggle *toggle);

#endif
