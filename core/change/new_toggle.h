/* Writes a new toggle, with no more keys than it needs. */
#ifndef YOTS_CHANGE_NEW_TOGGLE_H
#define YOTS_CHANGE_NEW_TOGGLE_H

#include "change/vocabulary.h"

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
    const char *group;         /* may be NULL */
    bool is_button, starts_on; /* the second matters only in a group */
    bool is_rule;              /* its condition is left to the caller */
} NewToggle;

/* Reads "Hat, Hat pin" into `meshes`, and "Body/Chest_Hide, Hair/Tuck=40" into `shapes`. Names that
 * the plan knows are matched before anything is split. A shape without an object is on each that is
 * known to have it, or else on Body. */
Failure new_toggle_parse(Arena *arena, const Plan *plan, NewToggle *toggle, const char *meshes,
                         const char *shapes);
/* What a toggle of this name is likely to be: the avatar's meshes that are so called; or else, as a
 * radial, its shapes. */
NewToggle new_toggle_guess(Arena *arena, const Plan *plan, const char *name);
/* Makes it start as the avatar stands. Of a group, only the first member may start on. */
void new_toggle_match_avatar(const Plan *plan, NewToggle *toggle);
/* The avatar's meshes and shapes that no toggle is named after yet. */
Strings new_toggle_names(Arena *arena, const Plan *plan);
/* It becomes the last toggle of the file. */
void new_toggle_add(Change *change, const NewToggle *toggle);

#endif
