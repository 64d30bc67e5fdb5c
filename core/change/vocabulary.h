/* The names that a config uses, wherever they stand: for completion, and for changes that must
 * reach every use. Lists belong to the arena; their texts are borrowed from the plan. */
#ifndef YOTS_CHANGE_VOCABULARY_H
#define YOTS_CHANGE_VOCABULARY_H

#include "change/change.h"
#include "config/fields.h"
#include "plan/plan.h"

/* One string of the file that the field table gives a topic. */
typedef struct {
    const Field *field;
    const char *text;
    const Json *node;
    const Json *entry; /* the object whose member holds it */
    const Json *list;  /* the list that it is an item of, or the map that it is a key of; or NULL */
    const Json *entry_list; /* the list that `entry` is an item of, or NULL */

    const Json *top; /* the toggle, set or other top-level entry that it is inside */
} Mention;
typedef LIST(Mention) Mentions;

Mentions mentions_find(Arena *arena, const FileSpec *file, Topic topic);

/* Unlike plan_find_toggle, this finds a disabled one too. */
size_t toggle_meant(const Plan *plan, const char *name);

void mention_rewrite(Change *change, const Mention *mention, const char *text);
void mention_remove(Change *change, const Mention *mention);
/* In the first file. Objects below a renamed one follow. Returns the uses that it changes. */
Mentions mentions_rename(Change *change, Topic topic, const char *old, const char *name);

/* Those that the avatar itself has. */
Strings vocabulary_of_avatar(Arena *arena, const Avatar *avatar, Topic topic);
/* Sorted, and each once. */
Strings vocabulary_names(Arena *arena, const Plan *plan, Topic topic);
/* What may be typed into this field: also the FX layers, where it names one. */
Strings vocabulary_of_field(Arena *arena, const Plan *plan, const Field *field);
/* True if a name that is not among those is most likely a mistake. */
bool vocabulary_is_complete(const Plan *plan, const Field *field);

typedef struct {
    const char *path, *name;
    const char *label; /* "Object/Shape", in the arena */
} KnownShape;
typedef LIST(KnownShape) KnownShapes;

/* The avatar's, and those that the config animates; each once. */
KnownShapes vocabulary_known_shapes(Arena *arena, const Plan *plan);
/* Their labels, sorted. */
Strings vocabulary_shapes(Arena *arena, const Plan *plan);

#endif
