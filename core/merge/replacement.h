/* What the files' "replaces" names in a controller. It belongs to the arena, and borrows both. */
#ifndef YOTS_MERGE_REPLACEMENT_H
#define YOTS_MERGE_REPLACEMENT_H

#include "plan/plan.h"
#include "unity/setup.h"

typedef struct {
    bool is_whole;
    Strings children; /* of its direct tree, that go while the layer stays */
} ReplacedLayer;

typedef struct {
    ReplacedLayer *layers; /* one for each of the controller's */
    Map taken, shared;     /* the parameters that what goes reads; and those that what stays does */
    Map built;             /* those that this build's earlier layers read */
    Map found;             /* the items of "replaces" that are there */
} Replacement;

bool plan_replaces(const Plan *plan);
/* The caller adds what the FX layers that it does not name read, since it knows whose they are. */
Replacement replacement_find(Arena *arena, const Plan *plan, const Setup *own);
/* Reports the names that are there twice, and those that are not there, unless an earlier merge may
 * have taken them out. */
void replacement_report(Diagnostics *diagnostics, const Plan *plan, const Controller *controller,
                        const Replacement *replacement);
/* Warns of each replaced item that is no longer as it was imported. */
void replacement_check_changes(Arena *arena, Plan *plan, const Controller *original);

/* Warns if the files replace layers, and the plan has no FX controller to look for them in. */
void replacement_check_avatar(Plan *plan);
/* Adds the names of these parameters to one of the maps. */
void replacement_add_reads(Map *names, const Controller *controller, Indices reads);

/* True if something of the avatar's that stays reads the parameter. */
bool replacement_shares(const Replacement *replacement, const char *parameter);
/* True if only what goes reads it, and the files have no use for it. */
bool replacement_frees(const Replacement *replacement, const Plan *plan, const char *parameter);
/* True if the files now decide over this parameter of the avatar's, and over its controls. */
bool replacement_takes(const Replacement *replacement, const Plan *plan, const char *parameter);

#endif
