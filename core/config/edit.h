/* Changes to JSON text that leave every other byte alone.
 *
 * An Edit collects wishes about the nodes of one parse, and works out commas, indentation and line
 * ends when it is finished. It lives in its arena, and borrows the file.
 *
 * New values are JSON text. In it, a newline and the tabs after it stand for a line break and
 * levels of indentation in the file's own style; in a container that stands on one line they are
 * left out. */
#ifndef YOTS_CONFIG_EDIT_H
#define YOTS_CONFIG_EDIT_H

#include "config/json.h"

/* Replaces the bytes from `start` up to `end`. */
typedef struct {
    size_t start, end;
    Bytes text;
} Splice;
typedef LIST(Splice) Splices; /* ascending, and not overlapping */

typedef struct Edit Edit;

Edit *edit_begin(Arena *arena, const JsonFile *file);

void edit_replace(Edit *edit, const Json *node, const char *value);
/* `key` has its quotes. */
void edit_rename(Edit *edit, const Json *member, const char *key);
void edit_remove(Edit *edit, const Json *container, const Json *item);
/* Inserts after `after`, or at the end if that is NULL. `key` is NULL in an array. */
void edit_insert(Edit *edit, const Json *container, const Json *after, const char *key,
                 const char *value);
/* Inserts text taken from a sibling, exactly as it is. */
void edit_insert_copy(Edit *edit, const Json *container, const Json *after, Bytes text);
/* Replaces the member, or adds it at the end. */
void edit_set(Edit *edit, const Json *object, const char *key, const char *value);
/* Adds to the list under `key`, making the list if need be. */
void edit_append(Edit *edit, const Json *object, const char *key, const char *value);
void edit_drop_trailing_commas(Edit *edit);
/* For what is not a node. */
void edit_splice(Edit *edit, size_t start, size_t end, Bytes text);

/* A wish inside a node that is itself removed or replaced comes to nothing. */
Splices edit_finish(Edit *edit);

/* The text with the splices made, followed by a NUL. */
Bytes splices_apply(Arena *arena, Bytes text, Splices splices);
/* Of only the stretch in which they differ. It borrows from `text`. */
Splice splice_between(Bytes old, Bytes text);

#endif
