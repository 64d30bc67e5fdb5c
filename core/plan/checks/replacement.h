/* What the files' "replaces" names in a controller. It belongs to the arena, and borrows both. */
#ifndef YOTS_PLAN_CHECKS_REPLACEMENT_H
#define YOTS_PLAN_CHECKS_REPLACEMENT_H

#include "plan/plan.h"
#include "unity/controller.h"

typedef struct {
    bool is_whole;
    Strings children;   /* of its direct tree, that go while the layer stays */
    Indices properties; /* that it then still animates */
} ReplacedLayer;

typedef struct {
    ReplacedLayer *layers; /* one for each of the controller's */
    Map taken, shared;     /* the parameters that what goes reads; and those that what stays does */
    Map found;             /* the items of "replaces" that are there */
} Replacement;

bool plan_replaces(const Plan *plan);
Replacement replacement_find(Arena *arena, const Plan *plan, const UnityController *controller);
/* Warns of the names that are not there, unless an earlier merge may have taken them out. */
void replacement_report(Plan *plan, const UnityController *controller,
                        const Replacement *replacement);

/* True if the files now decide over this parameter of the avatar's, and over its controls. */
bool replacement_takes(const Replacement *replacement, const Plan *plan, const char *parameter);

#endif
