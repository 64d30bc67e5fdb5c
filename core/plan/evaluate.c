#include "plan/evaluate.h"

#include "plan/tracks.h"

double evaluate_weight(const Plan *plan, const double *settings, size_t toggle)
{
    const Toggle *asked = &plan->toggles.items[toggle];
    Range thresholds = asked->spec->thresholds;
    double value = settings_of_toggle(plan, settings, toggle);
    if (thresholds.on == thresholds.off)
        return value >= thresholds.on;
    double weight = (value - thresholds.off) / (thresholds.on - thresholds.off);
    return weight <= 0 ? 0 : LESSER(weight, 1);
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

Outcome evaluate_property(const Plan *plan, const double *settings, size_t property)
{
    const Property *asked = &plan->properties.items[property];
    const Write *lowest = &plan->writes.items[asked->writes[0]];
    const Toggle *first = &plan->toggles.items[lowest->toggle];
    Outcome outcome = {lowest->off, lowest->toggle};
    if (first->track)
        outcome.value = track_writes(plan, first->track, settings + first->parameter)
                            .at[asked->writes[0] - first->first_write];
    for (size_t i = first->track != NULL; i < plan->stacks.items[asked->stack].writers.count; i++) {
        const Write *write = &plan->writes.items[asked->writes[i]];
        double weight = asked->is_swap ? swap_is_on(plan, settings, write->toggle)
                                       : evaluate_weight(plan, settings, write->toggle);
        if (weight > 0)
            outcome = (Outcome){weight == 1 ? write->on
                                            : outcome.value + weight * (write->on - outcome.value),
                                write->toggle};
    }
    return outcome;
}
