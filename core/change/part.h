/* The parts of a config that are no toggle, but are made of toggles and presets. */
#ifndef YOTS_CHANGE_PART_H
#define YOTS_CHANGE_PART_H

#include "change/change.h"

typedef enum { PART_SUBMENU, PART_PRESET, PART_GROUP, PART_PARAMETER } PartKind;

typedef struct {
    PartKind kind;
    const char *name; /* borrowed; of a submenu, its path */
    size_t preset;    /* of a preset, its place in the plan */
} Part;

/* Places in the plan, ascending. */
typedef struct {
    Indices toggles, presets;
} Contents;

/* Disabled toggles count, and so do those in a submenu's own submenus. */
Contents part_contents(Arena *arena, const Plan *plan, Part part);
/* A flag for each toggle of the plan. */
bool *contents_flags(Arena *arena, const Plan *plan, Contents contents);
Contents contents_of_flags(Arena *arena, const Plan *plan, const bool *chosen);
/* As in a sentence: "Hat" and "Coat", and the preset "Rain". */
const char *contents_describe(Arena *arena, const Plan *plan, Contents contents);

/* As in a sentence: the group "Hair". */
const char *part_describe(Arena *arena, Part part);
/* NULL if all of it stands in the first file. */
Failure part_why_read_only(Arena *arena, const Plan *plan, Part part);
/* The group's entry under "groups" in any file, or NULL. Borrowed from the plan. */
const GroupSpec *part_group_entry(const Plan *plan, const char *name);

#endif
