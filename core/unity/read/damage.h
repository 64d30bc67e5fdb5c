/* Recognises the ordinary ways in which a Unity file gets damaged, and words them. A function that
 * looks for damage gives NULL if it finds none. Failures belong to the arena. */
#ifndef YOTS_UNITY_READ_DAMAGE_H
#define YOTS_UNITY_READ_DAMAGE_H

#include "unity/yaml.h"

#define RESTORE_HINT "restore it from a backup or from version control, or import its package again"
#define CONFLICT_MARK "<<<<<<<"

/* For a file without the header of a text asset: says what it is instead. Never NULL. */
Failure damage_of_foreign_text(Arena *arena, const Source *source);
Failure damage_of_merge_conflict(Arena *arena, const Source *source);
/* Finds that the last object stops before its last field. Call it after unity_split. */
Failure damage_of_ending(Arena *arena, const UnityFile *file);
/* The same for a list that ends its object: the last item stops before the others do. */
Failure damage_of_last_list(Arena *arena, const UnityFile *file, const UnityObject *object,
                            const Json *list);
/* Finds that an object which a controller lacks would have come after its last one. */
Failure damage_of_lost_end(Arena *arena, const UnityFile *file, int64_t lost_id);
/* For a file that is known to have lost its end. Never NULL. */
Failure damage_of_cut(Arena *arena, const Source *source);
/* For a file that refers to this ID, and has no such object. Never NULL. */
Failure damage_of_reference(Arena *arena, const UnityFile *file, int64_t id);
/* Finds the first parent, owner or component that a prefab or scene refers to and lacks. */
Failure damage_of_hierarchy(Arena *arena, const UnityFile *file);
/* For a file that is not `wanted`, such as "an animation clip". If it is of another kind, there is
 * no hint, since what helps depends on who named the file. Never NULL. */
Failure damage_of_other_kind(Arena *arena, const UnityFile *file, const char *wanted);

#endif
