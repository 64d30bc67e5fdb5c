/* Recognises the ordinary ways in which a Unity file gets damaged, and words them. Each function
 * gives NULL if it finds nothing. Failures belong to the arena. */
#ifndef YOTS_UNITY_READ_DAMAGE_H
#define YOTS_UNITY_READ_DAMAGE_H

#include "unity/yaml.h"

#define RESTORE_HINT "restore it from a backup or from version control, or import its package again"

/* Why a file that starts as no text asset does is none. Never NULL. */
Failure damage_of_foreign_text(Arena *arena, const Source *source);
Failure damage_of_merge_conflict(Arena *arena, const Source *source);
/* Of a file that has been split: its last object stops before its last field. */
Failure damage_of_ending(Arena *arena, const UnityFile *file);
/* The same for a list that ends its object: the last item stops before the others do. */
Failure damage_of_last_list(Arena *arena, const UnityFile *file, const UnityObject *object,
                            const Json *list);
/* For a file that is known to have lost its end. Never NULL. */
Failure damage_of_cut(Arena *arena, const Source *source);
/* For a file that refers to this ID, and has no such object. Never NULL. */
Failure damage_of_reference(Arena *arena, const UnityFile *file, int64_t id);
/* The same for the first part of a prefab or scene that hangs from, or holds, such an object. */
Failure damage_of_hierarchy(Arena *arena, const UnityFile *file);
/* For a file that is not `wanted`, such as "an animation clip". It has no hint, since what helps
 * depends on who named the file. Never NULL. */
Failure damage_of_other_kind(Arena *arena, const UnityFile *file, const char *wanted);

#endif
