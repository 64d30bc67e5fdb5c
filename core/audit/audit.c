/* The audit as a list of stages, and the wording that they share. */
#include "audit/stages.h"

Span audit_layer_span(const Auditor *auditor, size_t layer)
{
    return provenance_span(auditor->fx->layers.items[layer].from);
}

Span audit_span(const Auditor *auditor, Provenance from)
{
    return from.file ? provenance_span(from) : (Span){auditor->avatar->source};
}

const char *audit_names(const Auditor *auditor, Strings names)
{
    Arena *arena = auditor->arena;
    Map seen = {.arena = arena};
    Strings quoted = {0};
    for (size_t i = 0; i < names.count; i++)
        if (map_add(&seen, names.items[i]))
            APPEND(arena, &quoted, text_format(arena, "\"%s\"", names.items[i]));
    return text_enumerate(arena, quoted, auditor->most_names);
}

const char *audit_layer_names(const Auditor *auditor, Indices layers)
{
    Strings names = {0};
    for (size_t i = 0; i < layers.count; i++)
        APPEND(auditor->arena, &names, auditor->fx->layers.items[layers.items[i]].name);
    return text_format(auditor->arena, "layer%s %s", plural(layers.count),
                       audit_names(auditor, names));
}

void audit_group_add(const Auditor *auditor, AuditGroup *group, const char *name, Span span)
{
    if (!group->names.count)
        group->span = span;
    APPEND(auditor->arena, &group->names, name);
}

bool audit_is_changed_on_upload(const Auditor *auditor)
{
    return auditor->descriptor->uncounted.count > 0;
}

/* missing-asset tells of the first FX motion that is not found, and names its layers. */
static bool is_told_later(const Avatar *avatar, const Diagnostic *known)
{
    const Controller *fx = avatar->descriptor ? avatar->descriptor->own.fx : NULL;
    for (size_t i = 0; fx && i < fx->layers.count; i++) {
        const Motion *lost = fx->layers.items[i].unknown;
        if (lost && !lost->referent.is_damaged)
            return text_ends_with(known->message, lost->referent.failure->message);
    }
    return false;
}

static void take_diagnostics(Diagnostics *to, const Avatar *avatar)
{
    const Diagnostics *from = &avatar->diagnostics;
    for (size_t i = 0; i < from->all.count; i++) {
        const Diagnostic *known = from->all.items[i];
        if (!is_told_later(avatar, known))
            report(to, known->severity, known->code, known->span, "%s", known->message)->hint =
                known->hint;
    }
}

static void say_what_is_unchecked(Auditor *auditor)
{
    if (!upload_is_exact(auditor->uploaded))
        upload_note_uncounted(auditor->diagnostics, (Span){auditor->avatar->source},
                              auditor->uploaded, auditor->most_names);
    if (!auditor->unseen.count)
        return;
    REPORT_NOTE(auditor->diagnostics, "partial-audit", (Span){auditor->avatar->source},
                "idle controls and unused parameters were not looked for, since %s may use any "
                "parameter",
                text_enumerate(auditor->arena, auditor->unseen, auditor->most_names))
        ->hint = "import what is missing, or mend what cannot be read, and audit again";
}

static void check_other_layers(Auditor *auditor)
{
    for (size_t i = 0; i < auditor->setup->others.count; i++) {
        const PlayableLayer *other = &auditor->setup->others.items[i];
        Failure damage = other->is_absent ? NULL : other->failure;
        const char *part = "";
        for (size_t j = 0; other->controller && j < other->controller->layers.count && !damage;
             j++) {
            const Layer *layer = &other->controller->layers.items[j];
            if (layer->lost_object || (layer->unknown && layer->unknown->referent.is_damaged)) {
                damage = layer_damage(auditor->arena, other->controller, layer);
                part = text_format(auditor->arena, "%sthe layer \"%s\" of ",
                                   layer->lost_object ? "" : "a motion of ", layer->name);
            }
        }
        if (damage)
            report_failure(auditor->diagnostics,
                           other->is_doubtful ? SEVERITY_NOTE : SEVERITY_WARNING,
                           "unreadable-asset", (Span){auditor->avatar->source},
                           failure_of(auditor->arena, damage,
                                      "%sthe %s controller cannot be checked", part, other->name));
    }
}

Audit audit_avatar(Arena *arena, const Avatar *avatar, size_t most_names)
{

    Audit audit = {.diagnostics.arena = arena};
    take_diagnostics(&audit.diagnostics, avatar);
    if (avatar->is_broken || !avatar->descriptor)
        return audit;

    const Descriptor *descriptor = avatar->descriptor;
    Setup setup = descriptor_with_all_clips(arena, descriptor);
    audit.uploaded = upload(arena, &setup, avatar, NULL);
    Auditor auditor = {arena,  &audit.diagnostics, most_names,    avatar, descriptor,
                       &setup, setup.fx,           audit.uploaded};

    diagnostics_take(&audit.diagnostics, &audit.uploaded->findings, SEVERITY_WARNING);
    check_other_layers(&auditor);
    audit_curves(&auditor);
    audit_layers(&auditor);
    audit_trace_parameters(&auditor);
    audit_menu(&auditor);
    audit.synced_bits = audit_parameters(&auditor);
    audit.layer_count = auditor.fx->layers.count;
    say_what_is_unchecked(&auditor);
    diagnostics_sort(&audit.diagnostics);
    return audit;
}
