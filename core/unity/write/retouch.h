/* Writes a piece of one of the user's files with a few changes. Every other byte stays as Unity
 * wrote it, with all the fields that we do not know. Results belong to the arena. */
#ifndef YOTS_UNITY_WRITE_RETOUCH_H
#define YOTS_UNITY_WRITE_RETOUCH_H

#include "config/edit.h"
#include "unity/yaml.h"

typedef struct {
    Arena *arena;
    const Source *source; /* borrowed, like the fields */
    const Json *fields;
    size_t start, end;
    Splices splices;
} Retouch;

Retouch retouch_object(Arena *arena, const UnityFile *file, const UnityObject *object);
/* The whole lines of one item of a list that has passed unity_check_list. */
Retouch retouch_item(Arena *arena, Provenance item);

/* The changes must not overlap, and borrow their texts. */

/* Replaces a scalar or a reference. Accepts NULL. */
void retouch_value(Retouch *retouch, const Json *node, const char *value);
/* Replaces one of the piece's own fields, or adds it at the end. */
void retouch_field(Retouch *retouch, const char *key, const char *value);
/* The same for a list, whose `items` are whole lines. */
void retouch_list(Retouch *retouch, const char *key, const char *items);
/* Adds a reference to this ID, as the item after `item` in its list. */
void retouch_add_reference(Retouch *retouch, const Json *item, int64_t id);
/* Replaces the value of a member of any node, or adds the member. False unless the node has a
 * member to go by, on a line of its own. */
bool retouch_member(Retouch *retouch, const Json *node, const char *key, const char *value);
/* Adds whole lines to a list before its item `next`, or with NULL at its end. False unless the list
 * is empty, or has its items on lines of their own. */
bool retouch_add_item(Retouch *retouch, const Json *list, const Json *next, const char *lines);
/* Gives an object another ID. */
void retouch_id(Retouch *retouch, int64_t id);
/* A piece that leaves its file must name that file, by this GUID, to reach what is in it. Call it
 * after the other changes, whose references it leaves alone. */
void retouch_name_file(Retouch *retouch, const char *guid);

/* The changed piece, as whole lines. */
const char *retouch_text(Retouch *retouch);
/* For a piece that is the whole file. New lines end as its first one does. */
Bytes retouch_whole_file(Retouch *retouch);

/* One object of a Unity file. */
typedef struct {
    int64_t id;
    Bytes text; /* with its "---" line */
} ObjectText;
typedef LIST(ObjectText) ObjectTexts;

/* Adds the objects in Unity's order. With `has_returns`, each line ends as on Windows. */
void write_objects(Buffer *out, ObjectTexts objects, bool has_returns);
/* A file of these objects in Unity's order, with the heading and the line ends of `model`. */
Bytes retouch_file(Arena *arena, const UnityFile *model, ObjectTexts objects);

#endif
