/* The value of each property for given parameters: what every strategy must reproduce. */
#ifndef YOTS_PLAN_EVALUATE_H
#define YOTS_PLAN_EVALUATE_H

#include "plan/settings.h"
/* From 0 for fully off to 1 for fully on. */
double evaluate_weight(const Plan *plan, const double *settings, size_t toggle);

/* The parameter value from which on a swap takes the higher of the toggle's two ends. */
float evaluate_swap_point(Range thresholds);

typedef struct {
    double value;   /* as the game shows it; NAN if that is up to the avatar, in whole or in part */
    double blended; /* as the animator gives it, before a switch flips or a shape is clamped */
    size_t toggle;  /* the highest writer that is not off; else the lowest */
    bool is_left;   /* nothing writes it, so the avatar's own layers or the scene show */
    bool is_clamped;
} Outcome;

Outcome evaluate_property(const Plan *plan, const double *settings, size_t property);
/* "80", "100, clamped from 150", "left to the avatar". */
const char *outcome_text(Arena *arena, const Plan *plan, size_t property, Outcome outcome);

#endif
