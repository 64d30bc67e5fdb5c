/* The pictures that can be drawn of a plan, or of an avatar as it is uploaded. */
#ifndef YOTS_DIAGRAM_VIEWS_H
#define YOTS_DIAGRAM_VIEWS_H

#include "diagram/diagram.h"
#include "plan/plan.h"
#include "upload/upload.h"

typedef struct {
    const char *name;
    /* Works on a faulty plan too. Either the plan or the upload may be NULL, but not both. */
    Diagram *(*draw)(Arena *arena, const Plan *plan, const Upload *uploaded);
} DiagramView;

/* Ends with a NULL name. The first is the default. */
extern const DiagramView diagram_views[];

/* NULL if there is no such view. */
const DiagramView *diagram_view_named(const char *name);

#endif
