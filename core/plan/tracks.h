/* A rig in a plan. Each track that drives something is a hidden toggle at depth 0, so that it
 * conflicts, and can be overridden, like any other writer. Each input is a Float parameter. */
#ifndef YOTS_PLAN_TRACKS_H
#define YOTS_PLAN_TRACKS_H

#include "plan/plan.h"
#include "rig/rig.h"

/* The parameter of one of the rig's inputs. */
size_t track_input_parameter(const Plan *plan, size_t input);
/* A value for each of the track's inputs. */
void track_inputs(const Plan *plan, const double *settings, const Track *track, double *inputs);
/* What the track's toggle writes, in the order of its writes, for these parameter values of its
 * own. */
Vec3 track_writes(const Plan *plan, const Track *track, const double *parameters);

#endif
