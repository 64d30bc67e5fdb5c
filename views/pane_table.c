/* Every pane, by its number. */
#include "views/pane.h"

const PaneOps *const pane_ops[PANE_COUNT] = {
    [PANE_TOGGLES] = &toggles_pane,
    [PANE_DEPENDENCIES] = &dependencies_pane,
    [PANE_LAYERS] = &layers_pane,
    [PANE_CONFLICTS] = &conflicts_pane,
    [PANE_MENU] = &menu_pane,
    [PANE_PARAMETERS] = &parameters_pane,
    [PANE_PROPERTIES] = &properties_pane,
    [PANE_AVATAR] = &avatar_pane,
    [PANE_CONSTRAINTS] = &constraints_pane,
    [PANE_RIG] = &rig_pane,
};
