/* What a merge must keep working for the avatar's components. Results belong to the arena. */
#ifndef YOTS_MERGE_COMPONENTS_H
#define YOTS_MERGE_COMPONENTS_H

#include "merge/expressions.h"

/* Adds the parameters that components read, set or list to the map. */
void components_add_used_parameters(Arena *arena, const MergeJob *job, Map *names);
/* Those of the names that no component declares. */
Strings components_leave_undeclared(Arena *arena, const MergeJob *job, Strings names);

/* Lists the installers that name a page, before the menu is merged. */
void installers_find(ExpressionMerge *merge);
/* True if an installer names this page that was read. Accepts NULL. */
bool installers_aim_at(const ExpressionMerge *merge, const Page *page);
/* Notes that a copy takes the place of a page of the avatar's, or of the plan's. */
void installers_note_copy(ExpressionMerge *merge, const Page *page, const Page *copy);
/* Finds each installer's page in the merged menu. */
void installers_follow(ExpressionMerge *merge);

/* The merged Setup, with each copied page posing as the page that its installers name now. An
 * upload of it thus shows what they will install once the build has pointed them at the copies. */
Setup installers_setup_as_aimed(Arena *arena, const Merged *merged);

#endif
