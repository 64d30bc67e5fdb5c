#include "plan/tracks.h"

#include "plan/stages.h"

size_t track_input_parameter(const Plan *plan, size_t input)
{
    return plan->first_rig_parameter + input;
}

static void scale_inputs(const Plan *plan, const Track *track, const double *parameters,
                         double *inputs)
{
    for (size_t i = 0; i < track->input_count; i++)
        inputs[i] = parameters[i] * plan->rig.inputs.items[track->first_input + i].reach;
}

void track_inputs(const Plan *plan, const double *settings, const Track *track, double *inputs)
{
    scale_inputs(plan, track, settings + track_input_parameter(plan, track->first_input), inputs);
}

Vec3 track_writes(const Plan *plan, const Track *track, const double *parameters)
{
    double inputs[3];
    scale_inputs(plan, track, parameters, inputs);
    return track_output_in_unity(plan->avatar, track, track_output(&plan->rig, track, inputs));
}

static void add_track(Plan *plan, const RigSpec *rig, const Track *track)
{
    ToggleSpec *spec = NEW(plan->arena, ToggleSpec);
    *spec = (ToggleSpec){track->spec->origin, {track->path, track->spec->name.node},
                         {"/", NULL},         .thresholds = {0, 1},
                         .type = TYPE_RADIAL, .hidden = true};
    size_t index = plan->toggles.count;
    APPEND(plan->arena, &plan->toggles,
           (Toggle){spec, track->path, "/", track->path, plan->parameters.count,
                    .node = plan->parameters.count, .track = track});
    map_claim(&plan->toggle_of_name, track->path, index);
    for (size_t i = track->first_input; i < track->first_input + track->input_count; i++) {
        const RigInput *input = &plan->rig.inputs.items[i];
        Parameter parameter = {input->path, PARAMETER_FLOAT,
                               plan->rig.nodes.items[input->node].value.x / input->reach,
                               .synced = rig->synced || track->spec->synced};
        APPEND(plan->arena, &parameter.toggles, index);
        if (map_claim(&plan->parameter_of_name, input->path, plan->parameters.count) !=
            plan->parameters.count)
            REPORT_ERROR(&plan->diagnostics, "parameter-clash", toggle_span(plan, index),
                         "the parameter \"%s\" is taken already", input->path)
                ->hint = "rename the track, or the other user of that parameter";
        APPEND(plan->arena, &plan->parameters, parameter);
    }
}

void stage_attach_rig(Plan *plan)
{
    const RigSpec *rig = NULL;
    for (size_t i = 0; i < plan->files.count; i++) {
        const FileSpec *file = &plan->files.items[i];
        if (rig && file->rig.count)
            REPORT_ERROR(&plan->diagnostics, "bad-value", key_span(file->origin, "rig"),
                         "%s has a rig already", rig->origin.source->path)
                ->hint = "keep all channels in one rig";
        else if (file->rig.count)
            rig = file->rig.items;
    }
    plan->first_rig_parameter = plan->parameters.count;
    if (!rig)
        return;
    if (!plan->avatar && rig->channels.count && !diagnostics_find(&plan->diagnostics, "bad-model"))
        REPORT_ERROR(&plan->diagnostics, "bad-value", key_span(rig->origin, "face"),
                     "a rig needs the avatar's model")
            ->hint = "add \"avatar\": \"MODEL\" to the file, or give --avatar";
    plan->rig = rig_build(plan->arena, rig, plan->avatar, &plan->diagnostics);
    for (size_t i = 0; i < plan->rig.tracks.count; i++)
        if (plan->rig.tracks.items[i].target)
            add_track(plan, rig, &plan->rig.tracks.items[i]);
}
