#include "unity/clip.h"

#include <math.h>

bool keyframes_agree(const Keyframe *a, const Keyframe *b)
{
    return a->reference ? text_equal(a->reference, b->reference)
                        : fabs(a->value - b->value) <= 1e-6 * fmax(1, fabs(a->value));
}

Keyframe curve_sample(const Curve *curve, double time)
{
    const Keyframe *from = curve->keys.items, *last = &LAST(&curve->keys);
    while (from < last && from[1].time <= time)
        from++;
    if (from == last || time <= from->time || from->reference || isinf(from->out_slope) ||
        isinf(from[1].in_slope))
        return *from;

    /* A cubic Hermite spline. */
    double span = from[1].time - from->time, t = (time - from->time) / span;
    double value = from->value + t * t * (3 - 2 * t) * (from[1].value - from->value) +
                   span * t * (1 - t) * ((1 - t) * from->out_slope - t * from[1].in_slope);
    return (Keyframe){.time = time, .value = value};
}

Curve curve_holding(Arena *arena, Binding binding, double value, const char *reference)
{
    Keyframe *key = NEW(arena, Keyframe);
    *key = (Keyframe){.value = value, .reference = reference};
    return (Curve){binding, {key, 1, 1}, true};
}
