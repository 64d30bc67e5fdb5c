/* The preview of the uploaded avatar. A parameter that the plan has keeps its one value in the
 * plan's settings, so a component's toggle and a condition that tests it cannot disagree.
 *
 * Playing is costly, so a property is played when it is first shown, and kept until the preview
 * changes. All of these need a scene with `added`. */
#ifndef YOTS_VIEWS_UPLOADED_WORN_H
#define YOTS_VIEWS_UPLOADED_WORN_H

#include "views/scene.h"

/* It belongs to the arena, which must last as long as the scene's plan. */
Worn *worn_create(Arena *arena);
/* Takes over, by name, what was set in the scene of an earlier plan. */
void worn_carry_over(const Scene *old, Scene *scene);
/* Call before any change of the preview. */
void worn_begin_change(Worn *worn);
void worn_reset(Worn *worn);

double worn_parameter(const Scene *scene, const char *name);
/* Sets a parameter, and switches off those that exclude it. The name is copied. */
void worn_set(Scene *scene, const char *name, double value);
/* The position of its control, from 0 to 1. */
double worn_toggle(const Scene *scene, const AddedToggle *toggle);

/* Plays those of these properties that are not known yet, all in one go. */
void worn_prepare(const Scene *scene, Indices properties);
/* Valid until the preview changes. */
WornValue worn_value(const Scene *scene, size_t property);

typedef struct {
    size_t property;
    WornValue before, after;
} WornChange;
typedef LIST(WornChange) WornChanges;
/* What the last change of the preview did. Valid until the next. */
WornChanges worn_changes(const Scene *scene);

#endif
