/* The diagram views of how the avatar moves. */
#ifndef YOTS_DIAGRAM_AVATAR_VIEWS_H
#define YOTS_DIAGRAM_AVATAR_VIEWS_H

#include "diagram/diagram.h"
#include "plan/plan.h"

extern const Legend constraints_legend, rig_legend;

void draw_constraints(Arena *arena, Diagram *diagram, const Plan *plan);
void draw_rig(Arena *arena, Diagram *diagram, const Plan *plan);

#endif
