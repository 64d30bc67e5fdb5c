/* A plan's properties, as the avatar sees them. Results borrow from the plan. */
#ifndef YOTS_PLAN_SCENE_H
#define YOTS_PLAN_SCENE_H

#include "avatar/descriptor.h"
#include "avatar/scene_values.h"
#include "plan/plan.h"

/* NULL unless a prefab or a scene names one that could be read. */
static inline const UnityController *plan_avatar_fx(const Plan *plan)
{
    return plan->avatar && plan->avatar->descriptor ? plan->avatar->descriptor->fx : NULL;
}

#endif
