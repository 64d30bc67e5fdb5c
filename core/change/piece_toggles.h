/* Makes toggles from pieces of the avatar. */
#ifndef YOTS_CHANGE_PIECE_TOGGLES_H
#define YOTS_CHANGE_PIECE_TOGGLES_H

#include "change/change.h"

/* An object of the plan's avatar, or with a `shape` other than NONE, a blend shape of it. */
typedef struct {
    size_t object, shape;
} Piece;
typedef LIST(Piece) Pieces;

/* Its place in the list, or NONE. */
size_t pieces_find(Pieces pieces, Piece piece);
/* Borrowed from the avatar. */
const char *piece_name(const Avatar *avatar, Piece piece);
/* Appends a toggle for each object, and a radial for all the shapes of each name. An object starts
 * as the avatar has it, and a name that the menu has already gets a number. */
void piece_toggles_add(Change *change, Pieces pieces, const char *menu);

#endif
