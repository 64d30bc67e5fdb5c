/* Gives each toggle with "fadeSeconds" a Float of the animator's own, for its trees to read. */
#include "plan/parameter_names.h"
#include "plan/stages.h"

/* A fade has two ends, so it can only follow a parameter with two values. */
static bool can_fade(Plan *plan, size_t index)
{
    const Toggle *toggle = &plan->toggles.items[index];
    const Parameter *parameter = toggle_parameter(plan, index);
    Span span = key_span(toggle->spec->origin, "fadeSeconds");
    if (toggle->spec->type == TYPE_RADIAL)
        REPORT_ERROR(&plan->diagnostics, "bad-value", span,
                     "\"%s\" is a radial, which follows its dial and cannot fade", toggle->name)
            ->hint = "remove this key, or make it a toggle; \"easing\" shapes a radial's turn";
    else if (parameter->built_in && !parameter_is_built_in_switch(parameter->name))
        REPORT_ERROR(&plan->diagnostics, "bad-value", span,
                     "\"%s\" cannot fade: VRChat gives %s other values than 0 and 1", toggle->name,
                     parameter->name)
            ->hint = "remove this key, or follow a parameter that is on or off, such as AFK";
    else if (!toggle->write_count)
        REPORT_NOTE(&plan->diagnostics, "needless-fade", span,
                    "this fadeSeconds has no effect: \"%s\" animates nothing", toggle->name)
            ->hint = "set it on the toggle that has the effects";
    else
        return true;
    return false;
}

static void add_fade(Plan *plan, size_t index)
{
    Toggle *toggle = &plan->toggles.items[index];
    toggle->fade =
        text_format(plan->arena, FADE_PREFIX "%02zu/%s", plan->fading.count, toggle->name);
    APPEND(plan->arena, &plan->fading, index);
    if (map_get(&plan->parameter_of_name, toggle->fade) != NONE)
        REPORT_ERROR(&plan->diagnostics, "parameter-clash",
                     key_span(toggle->spec->origin, "fadeSeconds"),
                     "the parameter \"%s\" is needed by this fade", toggle->fade)
            ->hint = "give its other user another parameterName";
}

/* A group's Int alone chooses among its members only while none has a rule, points or a fade. */
static void nest_unsteady_member(Plan *plan, const Toggle *member)
{
    for (size_t i = 0; i < member->write_count; i++) {
        const Write *write = &plan->writes.items[member->first_write + i];
        plan->stacks.items[plan->properties.items[write->property].stack].is_nested |=
            member->fade || member->rule || write->grid;
    }
}

void stage_assign_fades(Plan *plan)
{
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (toggle_is_enabled(toggle) && toggle->spec->fade_seconds > 0 && can_fade(plan, i))
            add_fade(plan, i);
        if (toggle_parameter(plan, i)->is_group)
            nest_unsteady_member(plan, toggle);
    }
}
