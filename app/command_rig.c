#include "commands.h"

#include "base/suggest.h"
#include "plan/settings.h"
#include "report/rig_report.h"

static Failure assign_input(Arena *arena, const Rig *rig, double *inputs, const char *assignment)
{
    const char *name;
    double value;
    Failure failure = settings_parse_assignment(arena, assignment, &name, &value);
    if (failure)
        return failure;
    Suggestion suggestion = suggestion_for(name);
    for (size_t i = 0; i < rig->inputs.count; i++) {
        if (text_equal(rig->inputs.items[i].path, name)) {
            inputs[i] = value;
            return NULL;
        }
        suggestion_offer(&suggestion, rig->inputs.items[i].path);
    }
    return fail(arena, suggestion_hint(arena, &suggestion, "without --set they are listed"),
                "the rig has no input \"%s\"", name);
}

static void say_rig(Arena *arena, const Rig *rig, const double *inputs)
{
    console_say(arena, "%zu nodes, %zu inputs", rig->nodes.count, rig->inputs.count);
    for (size_t i = 0; i < rig->tracks.count; i++) {
        const Track *track = &rig->tracks.items[i];
        if (!track->target)
            continue;
        console_say(arena, "%s = %s", track->target->name,
                    rig_value_text(arena, track_output_node(rig, track),
                                   track_output(rig, track, inputs + track->first_input)));
        for (size_t j = track->first_input; j < track->first_input + track->input_count; j++)
            console_say(arena, "  %s = %g  (parameter %g)", rig->inputs.items[j].path, inputs[j],
                        inputs[j] / rig->inputs.items[j].reach);
    }
}

int command_rig(Arena *arena, const Arguments *arguments)
{
    const Plan *plan = forecast_load(arena, arguments).plan;
    if (!plan)
        return STATUS_CANNOT_RUN;
    int status = plan_report(arena, plan);
    if (!plan->rig.tracks.count && status == STATUS_FINE)
        return console_give_up(arena,
                               "%s has no tracks; put a rig definition under the key \"rig\"",
                               arguments->words.items[0]);
    if (!plan->rig.nodes.count && status != STATUS_FINE)
        return status;
    double *inputs = rig_defaults(arena, &plan->rig);
    Strings assignments = arguments->values[OPTION_SET];
    for (size_t i = 0; i < assignments.count; i++) {
        Failure failure = assign_input(arena, &plan->rig, inputs, assignments.items[i]);
        if (failure)
            return console_fail(arena, failure);
    }
    if (option_value(arguments, OPTION_JSON))
        console_say_bytes(rig_as_json(arena, &plan->rig, assignments.count ? inputs : NULL));
    else
        say_rig(arena, &plan->rig, inputs);
    return status;
}
