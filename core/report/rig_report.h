/* A rig graph as Vizij's JSON. */
#ifndef YOTS_REPORT_RIG_REPORT_H
#define YOTS_REPORT_RIG_REPORT_H

#include "rig/rig.h"

/* With `inputs`, one for each of the rig's, it adds "values": each output by its animatable. */
Bytes rig_as_json(Arena *arena, const Rig *rig, const double *inputs);

#endif
