/* The diagram views of how the avatar moves. */
#ifndef YOTS_EXPORT_AVATAR_DIAGRAMS_H
#define YOTS_EXPORT_AVATAR_DIAGRAMS_H

#include "export/diagram.h"
#include "plan/plan.h"

extern const Legend constraints_legend, rig_legend;

void draw_constraints(Arena *arena, Diagram *diagram, const Plan *plan);
void draw_rig(Arena *arena, Diagram *diagram, const Plan *plan);

#endif
