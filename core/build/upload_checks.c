#include "build/upload_checks.h"

#include "plan/stages.h"

enum { MOST_NAMED = 3 };

/* Properties of one toggle that one add-on sets too; without an effect, that are not uploaded. */
typedef struct {
    const Write *write; /* of the first */
    const AddedEffect *effect;
    Strings properties;
} Meeting;
typedef struct {
    Arena *arena;
    LIST(Meeting) all;
    Map of_pair;
} Meetings;

static void add_meeting(Meetings *meetings, const Plan *plan, size_t property,
                        const AddedEffect *effect)
{
    Arena *arena = meetings->arena;
    const Property *ours = &plan->properties.items[property];
    const Write *write = &plan->writes.items[ours->writes[0]];
    const char *pair =
        text_format(arena, "%zu %p", write->toggle, effect ? (const void *)effect->addon : NULL);
    size_t index = map_claim(&meetings->of_pair, pair, meetings->all.count);
    if (index == meetings->all.count)
        APPEND(arena, &meetings->all, (Meeting){write, effect});
    Strings *labels = &meetings->all.items[index].properties;
    const char *label = binding_label(arena, ours->binding);
    if (!labels->count || !text_equal(LAST(labels), label))
        APPEND(arena, labels, label);
}

static Diagnostic *report_meeting(Plan *plan, const Meeting *meeting, Severity severity,
                                  const char *code, const char *rest)
{
    size_t toggle = meeting->write->toggle;
    Span span = json_span(plan->toggles.items[toggle].spec->origin.source, meeting->write->cause);
    return diagnostic_about(&plan->diagnostics, toggle,
                            report(&plan->diagnostics, severity, code, span, "\"%s\" sets %s, %s",
                                   toggle_reference(plan, toggle),
                                   text_enumerate(plan->arena, meeting->properties, MOST_NAMED),
                                   rest));
}

/* NONE if a Merge Animator has discarded them. */
static size_t find_our_layers(const Controller *fx)
{
    for (size_t i = 0; i < fx->layers.count; i++)
        if (provenance_is_ours(fx->layers.items[i].from))
            return i;
    return NONE;
}

static void check_overlaps(Arena *arena, Plan *plan, const Upload *uploaded)
{
    const Controller *fx = uploaded->setup.fx;
    size_t our_layer = find_our_layers(fx);
    Meetings meetings = {arena, .of_pair.arena = arena};
    for (size_t i = 0; i < uploaded->effects.count && our_layer != NONE; i++) {
        const AddedEffect *effect = &uploaded->effects.items[i];
        size_t ours = bindings_find(&plan->bindings, fx->properties.items[effect->property]);
        if (ours != NONE)
            add_meeting(&meetings, plan, ours, effect);
    }
    for (size_t i = 0; i < meetings.all.count; i++) {
        const AddedEffect *effect = meetings.all.items[i].effect;
        bool is_above = effect->layer > our_layer;
        const char *outcome = !is_above             ? "the toggle comes later, and wins"
                              : effect->is_constant ? "that always wins, so the toggle never shows"
                                                    : "that comes later, and wins while it is on";
        report_meeting(plan, &meetings.all.items[i], is_above ? SEVERITY_WARNING : SEVERITY_NOTE,
                       "tool-overlap",
                       text_format(arena, "and so does %s; %s",
                                   added_effect_label(arena, uploaded, effect), outcome))
            ->hint = "if that is not meant, take it out of the toggle, or out of the component "
                     "in Unity";
    }
}

static void check_editor_only(Arena *arena, Plan *plan)
{
    Meetings meetings = {arena, .of_pair.arena = arena};
    for (size_t i = 0; i < plan->properties.count; i++) {
        const AvatarObject *object =
            avatar_object_at(plan->avatar, plan->properties.items[i].binding.path);
        if (object && object->is_editor_only)
            add_meeting(&meetings, plan, i, NULL);
    }
    for (size_t i = 0; i < meetings.all.count; i++)
        report_meeting(plan, &meetings.all.items[i], SEVERITY_WARNING, "editor-only",
                       "but what is tagged EditorOnly is not uploaded")
            ->hint = "in Unity, set that object's tag to Untagged, or take it out of the toggle";
}

static Span avatar_span(const Plan *plan)
{
    return key_span(plan->files.items[0].origin, "avatar");
}

static void check_shared_parameter(Arena *arena, Plan *plan, const Upload *uploaded,
                                   SharedParameter shared)
{
    const Parameter *ours = &plan->parameters.items[shared.listed->planned];
    size_t toggle = ours->toggles.count ? ours->toggles.items[0] : NONE;
    Span span = toggle == NONE ? avatar_span(plan) : toggle_span(plan, toggle);
    const char *label = addon_label(arena, &uploaded->avatar->descriptor->addons, shared.addon);
    Diagnostic *found =
        shared.type == shared.listed->type
            ? REPORT_NOTE(&plan->diagnostics, "shared-parameter", span,
                          "%s uses the parameter \"%s\" too, so the two switch together", label,
                          ours->name)
            : REPORT_WARNING(&plan->diagnostics, "shared-parameter", span,
                             "the parameter \"%s\" is %s here and %s in %s, so %s will stop the "
                             "upload",
                             ours->name, parameter_type_name(shared.listed->type),
                             parameter_type_name(shared.type), label,
                             tool_names[shared.addon->tool]);
    found->hint = "to keep them apart, give the toggle another \"parameterName\"";
    if (toggle != NONE)
        diagnostic_about(&plan->diagnostics, toggle, found);
}

void check_upload(Arena *arena, Plan *plan, const Upload *uploaded)
{
    diagnostics_take(&plan->diagnostics, &uploaded->findings, SEVERITY_WARNING);
    check_overlaps(arena, plan, uploaded);
    check_editor_only(arena, plan);
    for (size_t i = 0; i < uploaded->shared.count; i++)
        if (uploaded->shared.items[i].listed->planned != NONE)
            check_shared_parameter(arena, plan, uploaded, uploaded->shared.items[i]);
    if (uploaded->replacer && !uploaded->wears_build && plan->toggles.count)
        REPORT_WARNING(
            &plan->diagnostics, "replaced-at-upload", avatar_span(plan),
            "%s is in Replace mode, so it would discard a merged build with the avatar's FX",
            addon_label(arena, &uploaded->avatar->descriptor->addons, uploaded->replacer))
            ->hint = "in Unity, set it to Append; or build without merging, and drag YOTS.prefab "
                     "onto the avatar";
    if (!upload_is_exact(uploaded) && !diagnostics_find(&plan->diagnostics, "not-counted"))
        upload_note_uncounted(&plan->diagnostics, avatar_span(plan), uploaded, MOST_NAMED);
}
