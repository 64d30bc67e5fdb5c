/* Changes that reach every use of an object or a blend shape. */
#ifndef YOTS_CHANGE_EVERYWHERE_H
#define YOTS_CHANGE_EVERYWHERE_H

#include "change/change.h"
#include "change/vocabulary.h"

typedef struct {
    const char *title, *help;
    Topic topic;
    const char *first_label, *second_label; /* the second is NULL if it takes one name */
    /* Returns the uses that it changes. */
    Mentions (*run)(Change *change, const char *first, const char *second);
} Chore;

enum {
    CHORE_ADD_GARMENT,
    CHORE_REMOVE_OBJECT,
    CHORE_RENAME_OBJECT,
    CHORE_RENAME_SHAPE,
    CHORE_COUNT
};
extern const Chore chores[CHORE_COUNT];

/* The names of the toggles and sets in which they stand, each once. */
Strings everywhere_owners_of(Arena *arena, Mentions mentions);

#endif
