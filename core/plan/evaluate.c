#include "plan/evaluate.h"

#include "plan/scene.h"
#include "plan/timing.h"
#include "plan/tracks.h"

#include <math.h>

double evaluate_weight(const Plan *plan, const double *settings, size_t toggle)
{
    const Toggle *asked = &plan->toggles.items[toggle];
    Range thresholds = asked->spec->thresholds;
    double value = settings_of_toggle(plan, settings, toggle);
    if (thresholds.on == thresholds.off)
        return value >= thresholds.on;
    double weight = (value - thresholds.off) / (thresholds.on - thresholds.off);
    weight = weight <= 0 ? 0 : LESSER(weight, 1);
    return asked->spec->easing == EASING_SMOOTH ? smooth_step(weight) : weight;
}

float evaluate_swap_point(Range thresholds)
{
    return (float)((thresholds.off + thresholds.on) / 2);
}

static bool swap_is_on(const Plan *plan, const double *settings, size_t toggle)
{
    Range thresholds = plan->toggles.items[toggle].spec->thresholds;
    return ((float)settings_of_toggle(plan, settings, toggle) >= evaluate_swap_point(thresholds)) ==
           (thresholds.on > thresholds.off);
}

/* What Unity blends with while the weights of a property that is left when off total less than 1.
 * Without a prefab, the off value stands for it. NAN if there is none. */
static double scene_value(const Plan *plan, const Property *property)
{
    SceneValue scene = avatar_scene_value(plan->avatar, property->binding);
    return scene.is_known && !property->binding.is_swap
               ? scene.number
               : plan->writes.items[property->writes[0]].off;
}

Outcome evaluate_property(const Plan *plan, const double *settings, size_t property)
{
    const Property *asked = &plan->properties.items[property];
    const Write *lowest = &plan->writes.items[asked->writes[0]];
    const Toggle *first = &plan->toggles.items[lowest->toggle];
    Outcome outcome = {.toggle = lowest->toggle, .is_left = property_is_left_when_off(plan, asked)};
    double value = outcome.is_left ? scene_value(plan, asked) : lowest->off;
    if (first->track)
        value = track_writes(plan, first->track, settings + first->parameter)
                    .at[asked->writes[0] - first->first_write];
    for (size_t i = first->track != NULL; i < plan->stacks.items[asked->stack].writers.count; i++) {
        const Write *write = &plan->writes.items[asked->writes[i]];
        double weight = asked->binding.is_swap ? swap_is_on(plan, settings, write->toggle)
                                               : evaluate_weight(plan, settings, write->toggle);
        if (weight == 0)
            continue;
        value = weight == 1 ? write->on : value + weight * (write->on - value);
        outcome = (Outcome){.toggle = write->toggle};
    }
    outcome.blended = outcome.is_left ? NAN : value;
    outcome.value = binding_value_shown(asked->binding, outcome.blended);
    outcome.is_clamped =
        binding_is_shape(asked->binding) && fabs(outcome.value - outcome.blended) > 0;
    return outcome;
}

const char *outcome_text(Arena *arena, const Plan *plan, size_t property, Outcome outcome)
{
    if (isnan(outcome.value) && !outcome.is_left)
        return "blended with the scene's value";
    const char *text =
        property_value_text(arena, plan, &plan->properties.items[property], outcome.value);
    return outcome.is_clamped ? text_format(arena, "%s, clamped from %g", text, outcome.blended)
                              : text;
}
