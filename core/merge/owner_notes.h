/* What earlier merges did to a menu or a parameter list. All of it belongs to the arena.
 *
 * Nothing in those assets can mark an item as a build's, so the copy's .meta has a note in its
 * userData, which Unity keeps. Each line is an owner, a space and an item. A build, as an owner, is
 * the GUID of its copy. A note of the first release has only items, all of the copy's own build. */
#ifndef YOTS_MERGE_OWNER_NOTES_H
#define YOTS_MERGE_OWNER_NOTES_H

#include "base/map.h"

typedef struct {
    Map line_of_item;
    Strings owners;
    bool is_first_release;
} MergeNote;

/* `text` is a .meta's userData, which may be no note. `unnamed_owner` is for a note that names
 * none. */
MergeNote merge_note_parse(Arena *arena, const char *text, const char *unnamed_owner);
/* NULL for an item of the user's. */
const char *merge_note_owner(const MergeNote *note, const char *item);
void merge_note_add(Buffer *note, const char *owner, const char *item);

/* Gives the `wanted` items the places of the `earlier` ones: each keeps its own, and a new one
 * takes a place that fell free, else comes last. For each place, an index of `wanted`, or NONE. */
Indices merge_places(Arena *arena, Strings earlier, Strings wanted);

#endif
