/* The names that a config uses, wherever they stand: for completion, and for changes that must
 * reach every use. Lists belong to the arena; their texts are borrowed from the plan. */
#ifndef YOTS_CHANGE_VOCABULARY_H
#define YOTS_CHANGE_VOCABULARY_H

#include "config/fields.h"
#include "plan/model.h"

/* One string of the file that the field table gives a topic. */
typedef struct {
    const Field *field;
    const Json *node;
    const Json *entry;       /* the object whose member holds it */
    const Json *list;        /* the list that it is an item of, or NULL */
    const Json *entry_list;  /* the list that `entry` is an item of, or NULL */
    const Json *entry_owner; /* the object that has that list */
    const Json *top;         /* the toggle, set or other top-level entry that it is inside */
} Mention;
typedef LIST(Mention) Mentions;

Mentions find_mentions(Arena *arena, const FileSpec *file, Topic topic);

/* Sorted, and each once. */
Strings known_names(Arena *arena, const Plan *plan, Topic topic);
/* As "Object/Shape". */
Strings known_shapes(Arena *arena, const Plan *plan);

#endif
