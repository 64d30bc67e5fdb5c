/* The layer whose drivers keep the members of each group of Bools exclusive. */
#include "animator/motions.h"

void animator_add_group_layer(Assembly *assembly)
{
    layer_add_state(assembly, layer_new(assembly, GROUP_LAYER),
                    (LayerState){"Idle", .toggle = NONE});
}
