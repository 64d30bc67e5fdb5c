/* Finds values that the game does not show as the file suggests. */
#include "plan/evaluate.h"
#include "plan/stages.h"
#include "plan/timing.h"

#include <math.h>

/* Of a radial's whole turn. A shorter stretch passes for a step. */
#define NOTICEABLE_STRETCH 0.02

static const Property *property_of(const Plan *plan, const Write *write)
{
    return &plan->properties.items[write->property];
}

static const Write *lowest_write(const Plan *plan, const Write *write)
{
    return &plan->writes.items[property_of(plan, write)->writes[0]];
}

static void check_leaving(Plan *plan, const Toggle *toggle)
{
    const Write *writes = &plan->writes.items[toggle->first_write];
    for (size_t i = 0; i < toggle->write_count; i++)
        if (property_is_left_when_off(plan, property_of(plan, &writes[i])) &&
            toggle_node(plan, lowest_write(plan, &writes[i])->toggle) == toggle->node)
            return;
    const char *lowest = toggle_reference(plan, lowest_write(plan, writes)->toggle);
    const char *label = binding_label(plan->arena, property_of(plan, writes)->binding);
    REPORT_NOTE(&plan->diagnostics, "needless-leave",
                key_span(toggle->spec->origin, "leaveWhenOff"),
                "this leaveWhenOff has no effect: \"%s\" is not the lowest writer of any property",
                toggle->name)
        ->hint =
        property_is_left_when_off(plan, property_of(plan, writes))
            ? text_format(plan->arena, "\"%s\" leaves %s to the avatar already", lowest, label)
            : text_format(plan->arena, "to leave %s to the avatar, set it on \"%s\"", label,
                          lowest);
}

static bool is_beyond_shape(double value)
{
    return value < 0 || value > FULL_SHAPE;
}

/* Once for each name in the file, however many objects it stands for. */
static void check_shapes(Plan *plan, const Toggle *toggle)
{
    const Json *reported = NULL;
    for (size_t i = 0; i < toggle->write_count; i++) {
        const Write *write = &plan->writes.items[toggle->first_write + i];
        double value = is_beyond_shape(write->on) || lowest_write(plan, write) != write
                           ? write->on
                           : write_value_when_off(write);
        for (size_t j = 0; write->grid && j < write->grid->axes.items->stops.count; j++)
            value = is_beyond_shape(write->values[j]) ? write->values[j] : value;
        if (!is_beyond_shape(value) || write->cause == reported ||
            !binding_is_shape(property_of(plan, write)->binding))
            continue;
        reported = write->cause;
        REPORT_WARNING(&plan->diagnostics, "shape-range",
                       json_span(toggle->spec->origin.source, write->cause),
                       "\"%s\" sets %s to %g, which VRChat clamps to %d", toggle->name,
                       binding_label(plan->arena, property_of(plan, write)->binding), value,
                       value < 0 ? 0 : FULL_SHAPE)
            ->hint = "keep it from 0 to 100; to go further, change the shape in the model";
    }
}

/* No float lies between the two thresholds, so the weight is always 0 or 1. */
static const char *step_hint(Plan *plan, const Toggle *toggle, Range stretch, bool blends_too)
{
    float upper = evaluate_swap_point(stretch), lower = nextafterf(upper, -INFINITY);
    bool rises = toggle->spec->thresholds.off < toggle->spec->thresholds.on;
    const char *keys =
        text_format(plan->arena, "\"offThreshold\": %s, \"onThreshold\": %s",
                    float_text(rises ? lower : upper).text, float_text(rises ? upper : lower).text);
    if (!blends_too)
        return text_format(plan->arena, "to switch them at one point, set %s", keys);
    return text_format(
        plan->arena,
        "to switch them at one point and still blend the rest, move them to a second "
        "radial with \"parameterName\": \"%s\", \"disableMenuEntry\": true, %s",
        plan->parameters.items[toggle->parameter].name, keys);
}

static void check_switches(Plan *plan, const Toggle *toggle)
{
    const Write *shown = NULL, *hidden = NULL;
    bool blends_too = false;
    for (size_t i = toggle->write_count; i-- > 0;) {
        const Write *write = &plan->writes.items[toggle->first_write + i];
        if (!binding_is_switch(property_of(plan, write)->binding))
            blends_too |= !property_of(plan, write)->binding.is_swap;
        else if (!write->grid && (write->on > 0) != (write->off > 0))
            *(write->on > 0 ? &shown : &hidden) = write;
    }
    Range ends = toggle->spec->thresholds;
    Range stretch = {fmax(0, fmin(ends.off, ends.on)), fmin(1, fmax(ends.off, ends.on))};
    if (shown && hidden && stretch.on - stretch.off > NOTICEABLE_STRETCH)
        REPORT_WARNING(&plan->diagnostics, "both-shown",
                       json_span(toggle->spec->origin.source, hidden->cause),
                       "\"%s\" shows both %s and %s everywhere between %g and %g: an object is on "
                       "at any weight above 0",
                       toggle->name, property_of(plan, shown)->binding.path,
                       property_of(plan, hidden)->binding.path, stretch.off, stretch.on)
            ->hint = step_hint(plan, toggle, stretch, blends_too);
}

static bool blends_anything(const Plan *plan, const Toggle *toggle)
{
    for (size_t i = 0; i < toggle->write_count; i++) {
        const Property *property = property_of(plan, &plan->writes.items[toggle->first_write + i]);
        if (!property->binding.is_swap && !binding_is_switch(property->binding))
            return true;
    }
    return false;
}

static void check_easing(Plan *plan, size_t index)
{
    const Toggle *toggle = &plan->toggles.items[index];
    bool blends = blends_anything(plan, toggle);
    if (blends && toggle_is_eased(plan, index))
        return;
    REPORT_NOTE(&plan->diagnostics, "needless-easing", key_span(toggle->spec->origin, "easing"),
                "this easing has no effect: \"%s\" %s", toggle->name,
                blends ? "is never between off and on"
                       : "only switches objects, components or materials")
        ->hint = blends ? "give it fadeSeconds, or make it a radial" : "remove this key";
}

void stage_check_values(Plan *plan)
{
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (!toggle->write_count || toggle->track)
            continue;
        check_shapes(plan, toggle);
        if (toggle->spec->leaves_when_off)
            check_leaving(plan, toggle);
        if (toggle->spec->easing == EASING_SMOOTH)
            check_easing(plan, i);
        if (toggle->spec->type == TYPE_RADIAL)
            check_switches(plan, toggle);
    }
}
