/* What a plan knows of its avatar's project. Results borrow from the plan. */
#ifndef YOTS_PLAN_SCENE_H
#define YOTS_PLAN_SCENE_H

#include "avatar/descriptor.h"
#include "avatar/scene_values.h"
#include "plan/plan.h"

/* NULL unless the avatar is in a prefab or a scene. */
static inline const Descriptor *plan_descriptor(const Plan *plan)
{
    return plan->avatar ? plan->avatar->descriptor : NULL;
}

/* It has no layers unless a prefab or a scene names one that could be read. */
static inline const Controller *plan_avatar_fx(const Plan *plan)
{
    return plan_descriptor(plan) ? plan_descriptor(plan)->own.fx : &no_controller;
}

#endif
