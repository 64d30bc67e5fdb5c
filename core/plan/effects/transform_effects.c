/* Lowers an object's position, rotation and scale to a write for each axis. */
#include "plan/effects/lowering.h"
#include "unity/clip.h"

#include <math.h>

static const struct {
    const char *off, *on;
} keys[] = {[PART_ROTATION] = {"offRotation", "onRotation"},
            [PART_POSITION] = {"offPosition", "onPosition"},
            [PART_SCALE] = {"offScale", "onScale"}};

static void report_missing(Lowering *lowering, const TransformSpec *entry, const char *given,
                           const char *missing, const char *hint)
{
    if (!spec_has_key(entry->origin, missing)) /* else it was misread, and has been reported */
        REPORT_ERROR(&lowering->plan->diagnostics, "bad-value", key_span(entry->origin, given),
                     "this \"%s\" needs an \"%s\"", given, missing)
            ->hint = hint;
}

static void lower_part(Lowering *lowering, const TransformSpec *entry, const Target *target,
                       TransformPart part)
{
    bool is_known = true;
    for (size_t axis = 0; axis < 3; axis++) {
        const char *attribute =
            text_format(lowering->scratch, "%s%c", transform_curves[part].prefix, "xyz"[axis]);
        double on = entry->on[part].at[axis],
               off = entry->off[part].is_given ? entry->off[part].at[axis]
                     : target->object
                         ? lowering_scene_value(
                               lowering, (Animated){target->path, attribute, CLASS_TRANSFORM})
                         : NAN;
        is_known &= !isnan(off);
        lowering_add_write(
            lowering, (Binding){target->path, CLASS_TRANSFORM, "", attribute},
            (Range){isnan(off) && !lowering_leaves_when_off(lowering) ? on : off, on},
            entry->path.node);
    }
    if (!is_known && !lowering_leaves_when_off(lowering))
        report_missing(lowering, entry, keys[part].on, keys[part].off,
                       text_format(lowering->plan->arena,
                                   "select \"%s\" in Unity and copy X, Y and Z of its Transform's "
                                   "%s; or set leaveWhenOff on the toggle",
                                   target->path, keys[part].on + strlen("on")));
}

void lower_transform(Lowering *lowering, const TransformSpec *entry)
{
    TargetList targets = targets_of_name(lowering, entry->path, MATCH_PATH);
    bool has_any = false;
    for (TransformPart part = 0; part < PART_COUNT; part++) {
        has_any |= spec_has_key(entry->origin, keys[part].off) ||
                   spec_has_key(entry->origin, keys[part].on);
        if (entry->on[part].is_given && targets.count)
            lower_part(lowering, entry, &targets.items[0], part);
        else if (entry->off[part].is_given)
            report_missing(lowering, entry, keys[part].off, keys[part].on,
                           "add the three numbers that it has while the toggle is on");
    }
    if (!has_any)
        REPORT_ERROR(&lowering->plan->diagnostics, "bad-value",
                     key_span(entry->origin, "onPosition"), "this entry changes nothing")
            ->hint = "add \"onPosition\", \"onRotation\" or \"onScale\"";
}
