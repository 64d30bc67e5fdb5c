#include "commands.h"

#include "avatar_argument.h"
#include "plan/evaluate.h"
#include "player/menu_assignment.h"
#include "report/json_reports.h"
#include "report/upload_report.h"

/* A plan's settings, and the same for the avatar that it is uploaded in. */
typedef struct {
    const Plan *plan;
    const Upload *uploaded; /* NULL without add-ons */
    Settings ours;
    Settings passed_on; /* what `all` knows of `ours` */
    MenuSettings all;
} Choices;

static int refuse_preset(Arena *arena, const Plan *plan, const char *name)
{
    Strings names = {0};
    for (size_t i = 0; i < plan->presets.count; i++)
        APPEND(arena, &names, plan->presets.items[i].spec->name.text);
    return console_give_up(arena, "there is no preset \"%s\"; the file has %s", name,
                           names.count ? text_join(arena, names, ", ") : "none");
}

static void pass_on_ours(Arena *arena, Choices *choices)
{
    for (size_t i = 0; choices->uploaded && i < choices->plan->parameters.count; i++)
        if (choices->ours[i] != choices->passed_on[i])
            wearing_set(arena, choices->uploaded, &choices->all,
                        (MenuSetting){choices->plan->parameters.items[i].name, choices->ours[i]});
}

/* The plan takes over the settings from `first` on, since its conditions may test them. */
static void take_into_ours(Choices *choices, size_t first)
{
    const Plan *plan = choices->plan;
    for (size_t i = first; i < choices->all.count; i++) {
        size_t parameter = map_get(&plan->parameter_of_name, choices->all.items[i].parameter);
        if (parameter != NONE)
            settings_set_parameter(plan, choices->ours, parameter, choices->all.items[i].value);
    }
    memcpy(choices->passed_on, choices->ours, plan->parameters.count * sizeof *choices->ours);
}

/* The file's own names come first. */
static Failure assign(Arena *arena, Choices *choices, const char *assignment)
{
    const Plan *plan = choices->plan;
    size_t first = choices->all.count;
    Failure failure = settings_assign(arena, plan, choices->ours, assignment);
    const char *equals = strrchr(assignment, '=');
    if (failure && choices->uploaded && equals) {
        const char *name = text_slice(arena, assignment, (size_t)(equals - assignment));
        if (plan_find_toggle(plan, name) == NONE &&
            map_get(&plan->parameter_of_name, name) == NONE &&
            menu_assignment_is_near(arena, choices->uploaded, name))
            failure = menu_assign(arena, choices->uploaded, &choices->all, assignment);
    }
    pass_on_ours(arena, choices);
    take_into_ours(choices, first);
    return failure;
}

/* The changed values come last, so that a long list does not scroll them away. */
static void say_worn(Arena *arena, const WornReport *worn)
{
    Strings changed = {0};
    for (size_t i = 0; i < worn->properties.count; i++)
        if (worn->properties.items[i].is_changed)
            APPEND(arena, &changed, worn_report_line(arena, worn, i));
        else
            console_say(arena, "%s", worn_report_line(arena, worn, i));
    if (changed.count && changed.count < worn->properties.count)
        console_say_heading(arena, "Changed by these settings");
    console_say_lines(arena, changed);
    if (!upload_is_exact(worn->uploaded))
        console_say_heading(arena,
                            text_format(arena, "This leaves out %s.",
                                        text_enumerate(arena, worn->uploaded->not_understood, 3)));
}

static void say_values(Arena *arena, const Plan *plan, const double *settings,
                       const WornReport *worn)
{
    for (size_t i = 0; i < plan->properties.count; i++) {
        const Property *property = &plan->properties.items[i];
        Outcome outcome = evaluate_property(plan, settings, i);
        console_say(arena, "%s = %s  (%s)", binding_label(arena, property->binding),
                    outcome_text(arena, plan, i, outcome), toggle_reference(plan, outcome.toggle));
    }
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const char *hold = settings_hold_text(arena, plan, settings, i);
        if (hold)
            console_say(arena, "%s", hold);
    }
    if (worn->properties.count) {
        console_say_heading(arena, "With the avatar's components, as uploaded");
        say_worn(arena, worn);
    }
}

static int evaluate_avatar(Arena *arena, const Arguments *arguments)
{
    int status;
    const Upload *uploaded = avatar_argument_upload(arena, arguments, &status);
    if (!uploaded)
        return status;
    MenuSettings settings = {0};
    Strings assignments = arguments->values[OPTION_SET];
    for (size_t i = 0; i < assignments.count; i++) {
        Failure failure = menu_assign(arena, uploaded, &settings, assignments.items[i]);
        if (failure)
            return console_fail(arena, failure);
    }
    WornReport worn = worn_report(arena, uploaded, settings);
    if (option_value(arguments, OPTION_JSON))
        console_say_bytes(worn_report_as_json(arena, &worn));
    else if (worn.properties.count)
        say_worn(arena, &worn);
    else
        console_say(arena, "The FX layers animate nothing that the avatar has.");
    return status;
}

int command_eval(Arena *arena, const Arguments *arguments)
{
    if (avatar_argument_stands_alone(arena, arguments))
        return evaluate_avatar(arena, arguments);
    int status;
    Forecast forecast = forecast_load_sound(arena, arguments, &status);
    const Plan *plan = forecast.plan;
    if (!plan)
        return status;
    Choices choices = {plan, upload_has_addons(forecast.uploaded) ? forecast.uploaded : NULL,
                       settings_default(arena, plan), settings_default(arena, plan)};
    Strings presets = arguments->values[OPTION_PRESET], assignments = arguments->values[OPTION_SET];
    for (size_t i = 0; i < presets.count; i++) {
        const Preset *preset = plan_find_preset(plan, presets.items[i]);
        if (!preset)
            return refuse_preset(arena, plan, presets.items[i]);
        settings_apply_preset(plan, choices.ours, preset);
    }
    pass_on_ours(arena, &choices);
    take_into_ours(&choices, 0);
    Failure failure = NULL;
    for (size_t i = 0; i < assignments.count && !failure; i++)
        failure = assign(arena, &choices, assignments.items[i]);
    if (failure)
        return console_fail(arena, failure);

    WornReport worn =
        choices.uploaded ? worn_report(arena, choices.uploaded, choices.all) : (WornReport){0};
    worn_report_leave_out_ours(&worn);
    if (option_value(arguments, OPTION_JSON))
        console_say_bytes(values_as_json(arena, plan, choices.ours, worn.uploaded ? &worn : NULL));
    else
        say_values(arena, plan, choices.ours, &worn);
    return status;
}
