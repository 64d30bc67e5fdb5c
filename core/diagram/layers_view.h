/* The diagram view of the animator that a build would make. */
#ifndef YOTS_DIAGRAM_LAYERS_VIEW_H
#define YOTS_DIAGRAM_LAYERS_VIEW_H

#include "diagram/diagram.h"
#include "plan/plan.h"

extern const Legend layers_legend;

void draw_layers(Arena *arena, Diagram *diagram, const Plan *plan);

#endif
