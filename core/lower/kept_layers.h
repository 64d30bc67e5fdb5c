/* The avatar's own FX layers that stay, and where a plan's go among them. The result belongs to the
 * arena, and borrows the avatar's controller. */
#ifndef YOTS_LOWER_KEPT_LAYERS_H
#define YOTS_LOWER_KEPT_LAYERS_H

#include "merge/replacement.h"

typedef struct {
    const UnityLayer *layer;
    const ReplacedLayer *left; /* what remains of it */
    bool is_later;             /* than the plan's layers, so that it wins over them */
} KeptLayer;
typedef LIST(KeptLayer) KeptLayers;

/* First to last. Empty if the plan's avatar has no FX controller. */
KeptLayers animator_kept_layers(Arena *arena, const Plan *plan);

#endif
