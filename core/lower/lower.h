/* A plan as a Setup: the layers, trees and clips that give its values under Unity's blending rules,
 * with its menu and parameters. Results belong to the arena, and borrow from the plan. */
#ifndef YOTS_LOWER_LOWER_H
#define YOTS_LOWER_LOWER_H

#include "plan/plan.h"
#include "unity/setup.h"

/* The names of a build's layers. A number follows those of which there can be several. */
#define BASE_LAYER "YOTS_BaseLayer"
#define OVERRIDE_LAYER "YOTS_OverrideLayer"
#define PRESET_LAYER "YOTS_Presets"
#define GROUP_LAYER "YOTS_Groups"
#define FADE_LAYER "YOTS_Fade"

/* How a build adapts to the controller that it goes into. All zero for one that stands alone. */
typedef struct {
    /* Beside another build, these follow the names of our layers, and of the parameters that
     * presets, groups and fades keep for themselves. Else NULL. */
    const char *layer_suffix, *parameter_suffix;
    bool defaults_off; /* the avatar's own states have Write Defaults off */
} Adaptation;

/* Works on a faulty plan too, so that it can be shown; only a sound one gives right values. The
 * controller has WEIGHT_PARAMETER first, then the plan's parameters, then the inner ones. */
Setup lower(Arena *arena, const Plan *plan, Adaptation adaptation);
/* The controller alone. */
const Controller *lower_fx(Arena *arena, const Plan *plan, Adaptation adaptation);

/* The controller's index of one of the plan's parameters. */
static inline size_t lowered_parameter(size_t parameter)
{
    return 1 + parameter;
}

/* The toggle whose fade one of our layers is, or NULL. */
const Toggle *lowered_layer_fade(const Plan *plan, const Layer *layer);

/* What follows the name that a build gives a layer: a part of `name`. NULL for any other name. */
const char *built_layer_suffix(const char *name);

#endif
