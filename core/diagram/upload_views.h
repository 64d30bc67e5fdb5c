/* The diagram views of an avatar as it is uploaded, and what its add-ons bring to a plan's. */
#ifndef YOTS_DIAGRAM_UPLOAD_VIEWS_H
#define YOTS_DIAGRAM_UPLOAD_VIEWS_H

#include "diagram/diagram.h"
#include "plan/plan.h"
#include "upload/upload.h"

#define ADDED_TOGGLE_MEANING "a component's; change it in Unity"

extern const Legend controls_legend, uploaded_layers_legend;

/* What a diagram has drawn of a plan. Borrowed. */
typedef struct {
    const Plan *plan;
    const size_t *of_toggle, *of_parameter; /* their nodes, or NONE */
    bool *has_line;                         /* for each toggle; set where an arrow is added */
} PlanNodes;

Look control_look(const Control *control);
/* "Menu/Clothes/Top" */
const char *menu_names_title(Arena *arena, Strings names);
/* "from Raincoat/Hood" */
const char *provenance_caption(Arena *arena, const Upload *uploaded, Provenance from);

/* Each control of the menu, with what it sets. */
void draw_controls(Arena *arena, Diagram *diagram, const Upload *uploaded);
/* The add-ons' toggles, with an arrow where one meets a toggle or a test of the plan. */
void draw_added_toggles(Arena *arena, Diagram *diagram, const Upload *uploaded, PlanNodes ours);
/* A node for each FX layer, or with `only_added` for each that an add-on brings. */
void draw_uploaded_layers(Arena *arena, Diagram *diagram, const Upload *uploaded, bool only_added);

#endif
