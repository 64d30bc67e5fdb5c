/* Makes, renames and dissolves groups. With `pin`, parameters keep their names. */
#ifndef YOTS_CHANGE_GROUP_CHANGE_H
#define YOTS_CHANGE_GROUP_CHANGE_H

#include "change/part.h"

/* NULL if each of them can be a member. */
Failure group_why_unfit(Arena *arena, const Plan *plan, Indices toggles);
/* They join the group of that name, which may be new; a pinned one is stored as Bools. At most one
 * stays on at the start and in each preset, and dependencies between members go. */
Failure group_gather(Change *change, Indices toggles, const char *name, bool pin);
Failure group_rename(Change *change, const char *old, const char *name, bool pin);
/* What else must change when this entry of "groups" gets the typed storage. The members of an Int
 * lose their parameters, and tests of those test the members. Bools fail while the Int is tested.
 */
Failure group_follow_storage(Change *change, const Json *entry, const char *typed);
/* The members stay, as toggles that start as they did. */
Failure group_dissolve(Change *change, const char *name);

/* `more` is further members, each after a comma. */
void group_add_entry(Change *change, const char *name, const char *more);
/* Removes the entry of each group that has no members but these. */
void group_drop_emptied(Change *change, const bool *leaving);

#endif
