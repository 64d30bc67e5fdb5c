#include "plan/rules/domain.h"

#include "plan/parameter_names.h"

#include <math.h>

enum { HIGHEST_INT = 255 };

static Domain domain_up_to(ParameterType type, double highest)
{
    return (Domain){type, {0, highest + TEST_MARGIN}};
}

Domain parameter_domain(const Parameter *parameter)
{
    const BuiltIn *built_in = parameter->built_in ? parameter_built_in(parameter->name) : NULL;
    ParameterType type = built_in ? built_in->type : parameter->type;
    if (type != PARAMETER_FLOAT)
        return domain_up_to(type, type == PARAMETER_BOOL ? 1
                                  : built_in             ? built_in->highest
                                                         : HIGHEST_INT);
    return (Domain){type, {-INFINITY, INFINITY}};
}

Domain toggle_domain(const Plan *plan, size_t toggle)
{
    const Parameter *parameter = toggle_parameter(plan, toggle);
    if (parameter->is_group)
        return domain_up_to(PARAMETER_BOOL, 1);
    return parameter->built_in ? parameter_domain(parameter) : domain_up_to(parameter->type, 1);
}

Interval member_interval(const Plan *plan, size_t toggle)
{
    double number = plan->toggles.items[toggle].member_value;
    return (Interval){number - 0.5, number < toggle_parameter(plan, toggle)->highest_member
                                        ? number + 0.5
                                        : INFINITY};
}

Interval interval_of_wholes(Interval interval)
{
    return (Interval){ceil(interval.low) - 0.5, ceil(interval.high) - 0.5};
}

Interval interval_overlap(Interval a, Interval b)
{
    return (Interval){fmax(a.low, b.low), fmin(a.high, b.high)};
}

Intervals intervals_complement(Arena *arena, Intervals intervals)
{
    Intervals gaps = {0};
    for (size_t i = 0; i <= intervals.count; i++) {
        Interval gap = {i ? intervals.items[i - 1].high : -INFINITY,
                        i < intervals.count ? intervals.items[i].low : INFINITY};
        if (!interval_is_empty(gap))
            APPEND(arena, &gaps, gap);
    }
    return gaps;
}

Interval *input_domains(Arena *arena, const Plan *plan)
{
    Interval *all = NEW_ARRAY(arena, Interval, plan->parameters.count + plan->ruled.count);
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *parameter = &plan->parameters.items[i];
        bool is_radials = parameter->type == PARAMETER_FLOAT && parameter->toggles.count &&
                          !plan->toggles.items[parameter->toggles.items[0]].track;
        all[i] = (is_radials ? toggle_domain(plan, parameter->toggles.items[0])
                             : parameter_domain(parameter))
                     .values;
    }
    for (size_t i = 0; i < plan->ruled.count; i++)
        all[plan->parameters.count + i] = toggle_domain(plan, plan->ruled.items[i]).values;
    return all;
}
