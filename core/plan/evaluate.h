/* The value of each property for given parameters: what every strategy must reproduce. */
#ifndef YOTS_PLAN_EVALUATE_H
#define YOTS_PLAN_EVALUATE_H

#include "plan/settings.h"
/* From 0 for fully off to 1 for fully on. */
double evaluate_weight(const Plan *plan, const double *settings, size_t toggle);

/* The parameter value from which on a swap takes the higher of the toggle's two ends. */
float evaluate_swap_point(Range thresholds);

typedef struct {
    double value;
    size_t toggle; /* the highest writer that is not off; else the lowest */
} Outcome;

Outcome evaluate_property(const Plan *plan, const double *settings, size_t property);

#endif
