/* Lowers an object's position, rotation and scale to a write for each axis. */
#include "plan/stages.h"

#include "plan/effects/lowering.h"
#include "plan/scene.h"
#include "unity/clip.h"

#include <math.h>

static const struct {
    const char *off, *on;
} keys[] = {[PART_ROTATION] = {"offRotation", "onRotation"},
            [PART_POSITION] = {"offPosition", "onPosition"},
            [PART_SCALE] = {"offScale", "onScale"}};

static void lower_part(Lowering *lowering, const TransformSpec *entry, const EntryTarget *target,
                       TransformPart part)
{
    for (size_t axis = 0; axis < 3; axis++) {
        const char *attribute =
            text_format(lowering->scratch, "%s%c", transform_curves[part].prefix, "xyz"[axis]);
        Range values = {entry->off[part].at[axis], entry->on[part].at[axis]};
        if (!spec_has_key(entry->origin, keys[part].off))
            values.off = target->object
                             ? lowering_scene_value(
                                   lowering, (Binding){target->path, attribute, CLASS_TRANSFORM})
                             : NAN;
        lowering_add_write(lowering, (Binding){target->path, attribute, CLASS_TRANSFORM}, values,
                           json_member(entry->origin.object, keys[part].on));
    }
}

void lower_transform(Lowering *lowering, const TransformSpec *entry)
{
    lowering_begin_entry(lowering, entry->origin, &entry->common);
    EntryTargets targets = targets_of_name(lowering, entry->path, MATCH_PATH);
    bool has_any = false;
    for (TransformPart part = 0; part < PART_COUNT; part++) {
        has_any |= spec_has_key(entry->origin, keys[part].off) ||
                   spec_has_key(entry->origin, keys[part].on);
        if (entry->on[part].is_given && targets.count)
            lower_part(lowering, entry, &targets.items[0], part);
        else if (entry->off[part].is_given && !spec_has_key(entry->origin, keys[part].on))
            REPORT_ERROR(&lowering->plan->diagnostics, "bad-value",
                         key_span(entry->origin, keys[part].off), "this \"%s\" needs an \"%s\"",
                         keys[part].off, keys[part].on)
                ->hint = "add the three numbers that it has while the toggle is on";
    }
    if (!has_any)
        REPORT_ERROR(&lowering->plan->diagnostics, "bad-value",
                     key_span(entry->origin, "onPosition"), "this entry changes nothing")
            ->hint = "add \"onPosition\", \"onRotation\" or \"onScale\"";
}

void stage_require_off_transforms(Plan *plan)
{
    const Json *reported = NULL;
    for (size_t i = 0; i < plan->writes.count; i++) {
        Write *write = &plan->writes.items[i];
        const Property *property = &plan->properties.items[write->property];
        const ToggleSpec *spec = plan->toggles.items[write->toggle].spec;
        if (!isnan(write->off) || write->leaves)
            continue;
        TransformPart part = binding_part(property->binding);
        if (part == PART_COUNT)
            continue;
        write->off = write->on; /* only the lowest writer's is played */
        if (property->writes[0] != i || write->cause == reported)
            continue;
        reported = write->cause;
        REPORT_ERROR(&plan->diagnostics, "bad-value", json_span(spec->origin.source, write->cause),
                     "this \"%s\" needs an \"%s\"", keys[part].on, keys[part].off)
            ->hint =
            text_format(plan->arena,
                        "select \"%s\" in Unity and copy X, Y and Z of its Transform's %s; "
                        "or set leaveWhenOff on the toggle",
                        property->binding.path, keys[part].on + strlen("on"));
    }
}
