/* What a RandomConfig should do, by the manual's formulas. Nothing here asks the product. */
#ifndef YOTS_TESTS_SUPPORT_RANDOM_MEANING_H
#define YOTS_TESTS_SUPPORT_RANDOM_MEANING_H

#include "support/random_config.h"

/* A number for each toggle: the value of its parameter, its setting or its weight. */
typedef struct {
    double of[MOST_RANDOM_TOGGLES];
    double outside[RANDOM_OUTSIDE]; /* only among parameters */
} PerToggle;

/* The value of its parameter that turns it on. */
double meant_number(const RandomConfig *config, size_t toggle);
PerToggle meant_defaults(const RandomConfig *config);
/* Gives the toggle's parameter this value, and does what the drivers of its group would. */
void meant_assign(const RandomConfig *config, PerToggle *parameters, size_t toggle, double value);
void meant_press(const RandomConfig *config, PerToggle *parameters, const RandomPreset *preset);

/* True also without a condition. */
bool meant_to_count(const RandomConfig *config, size_t toggle, const PerToggle *parameters);
/* From 0 to 1, with its condition applied. */
double meant_setting(const RandomConfig *config, size_t toggle, const PerToggle *parameters);
/* For a setting, or for how far a fade has come. */
double meant_weight(const RandomToggle *toggle, double setting);

typedef enum { MEANT_NUMBER, MEANT_SWITCH, MEANT_MATERIAL } MeantKind;

typedef struct {
    const char *path, *attribute;
    const char *component; /* as a Player names it */
    MeantKind kind;
    bool writes[MOST_RANDOM_TOGGLES], leaves[MOST_RANDOM_TOGGLES];
    PerToggle off, on;
    RandomPoints points[MOST_RANDOM_TOGGLES];
} MeantProperty;
typedef LIST(MeantProperty) MeantProperties;

/* Of a vector or a colour, only the part that changes. */
MeantProperties meant_properties(const RandomConfig *config);

typedef struct {
    double value;              /* if the scene held the off value */
    double off;                /* the lowest writer's */
    double from_scene;         /* the share of `value` that is the scene's in place of `off` */
    double range;              /* of its writers' values */
    bool is_between, is_eased; /* a writer's weight is neither 0 nor 1; and it is a smooth one */
    bool is_from_points;
} MeantValue;

/* A fading toggle's setting is how far its fade has come. */
MeantValue meant_value(const RandomConfig *config, const MeantProperty *property,
                       const PerToggle *settings, const PerToggle *weights);

#endif
