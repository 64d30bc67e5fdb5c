/* A user's asset, taken apart as text so that all of it can be put back byte for byte.
 * It belongs to the arena. */
#ifndef YOTS_MERGE_MERGE_BASE_H
#define YOTS_MERGE_MERGE_BASE_H

#include "base/map.h"
#include "unity/write/controller_writer.h"
#include "unity/yaml_lines.h"

typedef struct {
    Arena *arena;
    UnityFile file;
    const UnityObject *main;
    const char *text; /* of the main object, as changed so far */
    bool uses_crlf;
} MergeBase;

/* An item of one of the main object's lists. */
typedef UnityItem BaseItem;
typedef UnityItems BaseItems;

/* Borrows the file. */
MergeBase merge_base_of(Arena *arena, const UnityFile *file, const UnityObject *object);
/* Makes the first object of this class with this field the main one. False if there is none. */
bool merge_base_choose(MergeBase *base, int class_id, const char *field);
/* Reads the file, and chooses so. `noun` names it in the failure. */
Failure merge_base_open(Arena *arena, const char *path, int class_id, const char *field,
                        const char *noun, MergeBase *base);
Failure merge_base_items(const MergeBase *base, const char *key, BaseItems *items);
/* Our text with the line ends of theirs. */
const char *merge_base_adapt(const MergeBase *base, const char *text);
/* `items` are whole lines. */
void merge_base_set_list(MergeBase *base, const char *key, const char *items);
/* The file: the main object under a new name, and `others`. */
Bytes merge_base_finish(MergeBase *base, const char *file_stem, LazyTexts others);
/* Every object but the main one, as it is. */
LazyTexts merge_base_others(const MergeBase *base);

#endif
