/* Holds a plan against the layers that the avatar's FX controller already has. */
#ifndef YOTS_MERGE_LAYER_CHECKS_H
#define YOTS_MERGE_LAYER_CHECKS_H

#include "merge/replacement.h"
#include "plan/scene.h"

/* The names of a build's layers. A number follows those of which there can be several. */
#define BASE_LAYER "YOTS_BaseLayer"
#define OVERRIDE_LAYER "YOTS_OverrideLayer"
#define PRESET_LAYER "YOTS_Presets"
#define GROUP_LAYER "YOTS_Groups"
#define FADE_LAYER "YOTS_Fade"

/* All borrowed. */
typedef struct {
    const UnityController *controller;
    const bool *is_dropped; /* for each layer: the build stands in for it */
    size_t position;        /* the layer that ours go before, or the count of layers */
    const ReplacedLayer *replaced;
} OwnLayers;

/* What follows the name that a build gives a layer: a part of `name`. NULL for any other name. */
const char *own_layers_build_suffix(const char *name);

/* The avatar may already use a merged copy. For each layer, whether it is of a build that shares a
 * toggle with this plan: only a merge knows the build's name, and can be sure. */
bool *own_layers_find_earlier(Arena *arena, const Plan *plan, const UnityController *fx);

/* Where the files ask for ours to go. A name that is no layer's is reported, and counts as last. */
size_t own_layers_position(Plan *plan, const UnityController *controller);

/* The states that stay, by their Write Defaults. A direct tree must have it on, so is not counted.
 */
typedef struct {
    size_t on, off;
} DefaultsCount;
DefaultsCount own_layers_count_defaults(OwnLayers own);

/* Reports shared properties, values that would stick, and what the first layer's mask blocks. */
void own_layers_check(Plan *plan, OwnLayers own);

#endif
