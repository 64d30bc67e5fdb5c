/* The diagram view of the animator that a build would make. */
#ifndef YOTS_EXPORT_DIAGRAM_LAYERS_H
#define YOTS_EXPORT_DIAGRAM_LAYERS_H

#include "export/diagram.h"
#include "plan/plan.h"

extern const Legend layers_legend;

void draw_layers(Arena *arena, Diagram *diagram, const Plan *plan);

#endif
