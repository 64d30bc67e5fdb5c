/* The values that the subject of a test can have. */
#ifndef YOTS_PLAN_RULES_DOMAIN_H
#define YOTS_PLAN_RULES_DOMAIN_H

#include "plan/plan.h"

typedef struct {
    ParameterType type;
    Interval values;
} Domain;

/* VRChat's own type counts, whatever kind of toggle follows the parameter. */
Domain parameter_domain(const Parameter *parameter);
/* Of its setting. */
Domain toggle_domain(const Plan *plan, size_t toggle);

/* The values of a member's Int at which it is the chosen one. */
Interval member_interval(const Plan *plan, size_t toggle);

/* The same whole numbers, with each end halfway between two of them. */
Interval interval_of_wholes(Interval interval);
Interval interval_overlap(Interval a, Interval b);
/* All other values. */
Intervals intervals_complement(Arena *arena, Intervals intervals);

static inline bool interval_is_empty(Interval interval)
{
    return !(interval.low < interval.high);
}

/* For each input of the plan, the values that it can have. A radial's parameter stays from 0 to 1.
 */
Interval *input_domains(Arena *arena, const Plan *plan);

#endif
