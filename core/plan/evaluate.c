#include "plan/evaluate.h"

#include "plan/scene.h"
#include "plan/timing.h"
#include "plan/tracks.h"

#include <math.h>

static double eased(const ToggleSpec *spec, double share)
{
    share = share <= 0 ? 0 : LESSER(share, 1);
    return spec->easing == EASING_SMOOTH ? smooth_step(share) : share;
}

double weight_at(const ToggleSpec *spec, double setting)
{
    Range ends = spec->thresholds;
    return ends.on == ends.off ? setting >= ends.on
                               : eased(spec, (setting - ends.off) / (ends.on - ends.off));
}

double evaluate_weight(const Plan *plan, const double *settings, size_t toggle)
{
    return weight_at(plan->toggles.items[toggle].spec, settings_in_effect(plan, settings, toggle));
}

double point_setting(const ToggleSpec *spec, double at)
{
    return spec->thresholds.off + at * (spec->thresholds.on - spec->thresholds.off);
}

/* A point counts as reached as Unity's floats have it. */
double points_value(const ToggleSpec *spec, const Write *write, double setting)
{
    const double *stops = write->grid->axes.items->stops.items;
    size_t last = write->grid->axes.items->stops.count - 1, from = 0;
    bool rises = spec->thresholds.on > spec->thresholds.off;
    for (; from < last; from++) {
        float next = (float)point_setting(spec, stops[from + 1]);
        if (rises ? (float)setting < next : (float)setting > next)
            break;
    }
    if (from == last || write->grid->holds)
        return write->values[from];
    double start = point_setting(spec, stops[from]), end = point_setting(spec, stops[from + 1]);
    return write->values[from] + eased(spec, (setting - start) / (end - start)) *
                                     (write->values[from + 1] - write->values[from]);
}

float evaluate_swap_point(Range thresholds)
{
    return (float)((thresholds.off + thresholds.on) / 2);
}

bool swap_is_on_at(Range thresholds, double setting)
{
    return ((float)setting >= evaluate_swap_point(thresholds)) == (thresholds.on > thresholds.off);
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
        const ToggleSpec *spec = plan->toggles.items[write->toggle].spec;
        double setting = settings_in_effect(plan, settings, write->toggle);
        double weight = write->grid              ? 1
                        : asked->binding.is_swap ? swap_is_on_at(spec->thresholds, setting)
                                                 : weight_at(spec, setting);
        double on = write->grid && !plan->toggles.items[write->toggle].track
                        ? points_value(spec, write, setting)
                        : write->on;
        if (weight == 0)
            continue;
        value = weight == 1 ? on : value + weight * (on - value);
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
