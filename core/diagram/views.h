/* The pictures that can be drawn of a plan. */
#ifndef YOTS_DIAGRAM_VIEWS_H
#define YOTS_DIAGRAM_VIEWS_H

#include "diagram/diagram.h"
#include "plan/plan.h"

typedef struct {
    const char *name;
    /* Works on a faulty plan too. */
    Diagram *(*draw)(Arena *arena, const Plan *plan);
} DiagramView;

/* Ends with a NULL name. The first is the default. */
extern const DiagramView diagram_views[];

/* NULL if there is no such view. */
const DiagramView *diagram_view_named(const char *name);

#endif
