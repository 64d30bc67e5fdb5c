/* The value of each property for given parameters: what every strategy must reproduce. */
#ifndef YOTS_PLAN_EVALUATE_H
#define YOTS_PLAN_EVALUATE_H

#include "plan/settings.h"
/* From 0 for fully off to 1 for fully on: at a setting, and at the toggle's setting in effect. */
double weight_at(const ToggleSpec *spec, double setting);
double evaluate_weight(const Plan *plan, const double *settings, size_t toggle);

/* The parameter value from which on a swap takes the higher of the toggle's two ends. */
float evaluate_swap_point(Range thresholds);

/* Whether a swap shows its on value at this setting. */
bool swap_is_on_at(Range thresholds, double setting);

/* The setting at which a point stands, by the toggle's thresholds. */
double point_setting(const ToggleSpec *spec, double at);
/* The value of a write with points at a setting of its toggle. */
double points_value(const ToggleSpec *spec, const Write *write, double setting);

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
