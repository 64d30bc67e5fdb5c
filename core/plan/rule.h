/* The parts of a rule: when a toggle counts, and the settings at which its writes have values. All
 * of it belongs to the plan's arena. */
#ifndef YOTS_PLAN_RULE_H
#define YOTS_PLAN_RULE_H

#include "config/spec.h"

/* Steps and comparisons are made this far from the number that the file gives. */
#define TEST_MARGIN 0.0005

/* From `low`, up to but not including `high`. Either may be infinite. */
typedef struct {
    double low, high;
} Interval;
typedef LIST(Interval) Intervals; /* ascending and apart */

/* Holds while a toggle's setting in effect, or a parameter, lies in one of the intervals. */
typedef struct {
    size_t toggle, parameter; /* one of them is NONE */
    Intervals passing;
    const Json *node; /* its member of "when" */
} Test;

typedef LIST(Test) Clause; /* holds if all its tests do */
typedef LIST(Clause) When; /* holds if any clause does */

/* A toggle's setting, as a tree of steps on inputs. An input is the index of a parameter, or of a
 * toggle's result: see toggle_result. */
typedef struct Decision Decision;
typedef struct {
    double low; /* it counts from this value up to that of the next */
    const Decision *then;
} Fork;

struct Decision {
    size_t input;        /* NONE in a constant */
    double setting;      /* of a constant */
    LIST(Fork) branches; /* without any, the setting is the input's value */
    bool is_whole;       /* the input is only ever a whole number */
    size_t size, depth;  /* leaves and levels of the blend trees that it unfolds to */
};

/* What a toggle with a condition has. */
typedef struct {
    When when;
    size_t place;            /* among the plan's `ruled` */
    const Decision *setting; /* in effect */
    /* The animator's own Float that holds that setting, or NULL. Trees that read it follow a frame
     * late, so a toggle has one only where its decision would make them multiply. */
    const char *relay;
} Rule;

/* One of the directions in which a write's values change. */
typedef struct {
    size_t parameter;   /* NONE for the toggle's own setting, between its thresholds */
    LIST(double) stops; /* ascending */
} Axis;

/* Where a write has values, if not just at off and on: an entry's points, or the inputs of a rig's
 * track. The last axis changes fastest. */
typedef struct {
    LIST(Axis) axes;
    bool holds; /* each value holds until the next stop, and is not blended */
} Grid;

static inline bool intervals_contain(Intervals all, double value)
{
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i].low <= value && value < all.items[i].high)
            return true;
    return false;
}

#endif
