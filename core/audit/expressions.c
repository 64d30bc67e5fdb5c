/* Audits the expression menu and parameters: what does nothing, and what VRChat refuses. */
#include "audit/stages.h"

enum { MOST_EXPRESSION_PARAMETERS = 8192 };

static bool has(const Map *set, const char *name)
{
    return map_get(set, name) != NONE;
}

/* The tools that change an avatar on upload can split pages and pack bits. */
static Severity limit_severity(const Auditor *auditor)
{
    return audit_is_changed_on_upload(auditor) ? SEVERITY_WARNING : SEVERITY_ERROR;
}

typedef struct {
    AuditGroup labels, unset, undeclared, idle, dead_ends;
    Strings undeclared_parameters, idle_parameters;
    Failure dead_end_cause; /* of the first */
} PageFaults;

static void sort_control(Auditor *auditor, const ParameterList *declared, const Control *control,
                         PageFaults *faults)
{
    Arena *arena = auditor->arena;
    Span span = audit_span(auditor, control->from);
    Strings parameters = control_parameters(arena, control);
    bool is_submenu = control->type == CONTROL_SUBMENU;
    bool is_told = control->target.is_damaged; /* by the avatar */
    if (is_submenu && !control->submenu && !is_told)
        audit_group_add(auditor, control->target.failure ? &faults->dead_ends : &faults->labels,
                        control->name, span);
    if (control->target.failure && !is_told && !faults->dead_end_cause)
        faults->dead_end_cause = control->target.failure;
    if (!is_submenu && !parameters.count)
        audit_group_add(auditor, control->type == CONTROL_BUTTON ? &faults->labels : &faults->unset,
                        control->name, span);

    bool is_declared = true, has_effect = is_submenu || !parameters.count || auditor->unseen.count;
    for (size_t i = 0; i < parameters.count; i++) {
        has_effect |= has(&auditor->effective, parameters.items[i]);
        if (declared && !parameter_list_find(declared, parameters.items[i])) {
            is_declared = false;
            APPEND(arena, &faults->undeclared_parameters, parameters.items[i]);
        }
    }
    if (!is_declared) {
        audit_group_add(auditor, &faults->undeclared, control->name, span);
    } else if (!has_effect) {
        audit_group_add(auditor, &faults->idle, control->name, span);
        for (size_t i = 0; i < parameters.count; i++)
            APPEND(arena, &faults->idle_parameters, parameters.items[i]);
    }
}

/* `control "Hat" has`, or `controls "Hat" and "Cap" have`. */
static const char *controls_have(const Auditor *auditor, AuditGroup group)
{
    return text_format(auditor->arena, "control%s %s %s", plural(group.names.count),
                       audit_names(auditor, group.names), group.names.count == 1 ? "has" : "have");
}

static void report_page(Auditor *auditor, const PageFaults *faults)
{
    Diagnostics *diagnostics = auditor->diagnostics;
    if (faults->labels.names.count)
        REPORT_NOTE(diagnostics, "idle-control", faults->labels.span, "%s nothing to set or open",
                    controls_have(auditor, faults->labels))
            ->hint = "that is fine for a label or a gap; else choose a parameter or a submenu";
    if (faults->unset.names.count)
        REPORT_WARNING(diagnostics, "idle-control", faults->unset.span, "%s no parameter",
                       controls_have(auditor, faults->unset))
            ->hint = "choose one in the menu's inspector, or delete the control";
    if (faults->dead_ends.names.count)
        report_failure(diagnostics, SEVERITY_WARNING, "submenu-missing", faults->dead_ends.span,
                       failure_of(auditor->arena, faults->dead_end_cause,
                                  "%s a submenu that is missing or cannot be read",
                                  controls_have(auditor, faults->dead_ends)));
    if (faults->undeclared.names.count)
        REPORT_WARNING(diagnostics, "undeclared-parameter", faults->undeclared.span,
                       "%s a parameter that the avatar does not list: %s",
                       controls_have(auditor, faults->undeclared),
                       audit_names(auditor, faults->undeclared_parameters))
            ->hint = "add it to the expression parameters, or delete the control";
    if (faults->idle.names.count)
        REPORT_WARNING(diagnostics, "idle-control", faults->idle.span,
                       "%s no effect: no layer changes anything for %s",
                       controls_have(auditor, faults->idle),
                       audit_names(auditor, faults->idle_parameters))
            ->hint = "add or mend the layer, or delete the control, unless an OSC program reads it";
}

/* The menus of components are mostly bought as they are, so their labels are left alone. */
static void audit_added_controls(Auditor *auditor, const ParameterList *declared)
{
    Menu menu = auditor->uploaded->setup.menu;
    for (size_t i = 0; i < menu.count; i++) {
        PageFaults faults = {0};
        for (size_t j = 0; j < menu.items[i]->controls.count; j++)
            if (provenance_is_added(menu.items[i]->controls.items[j].from))
                sort_control(auditor, declared, &menu.items[i]->controls.items[j], &faults);
        faults.labels = (AuditGroup){0};
        if (!declared) /* the upload may have taken off a parameter that is in fact listed */
            faults.unset = (AuditGroup){0};
        report_page(auditor, &faults);
    }
}

void audit_menu(Auditor *auditor)
{
    const Descriptor *descriptor = auditor->descriptor;
    const ParameterList *declared =
        descriptor->parameters_asset.failure || auditor->uploaded->hidden_readers.count
            ? NULL
            : &auditor->uploaded->setup.parameters;
    audit_added_controls(auditor, declared);

    for (size_t i = 0; i < descriptor->own.menu.count; i++) {
        const Page *page = descriptor->own.menu.items[i];
        PageFaults faults = {0};
        for (size_t j = 0; j < page->controls.count; j++)
            sort_control(auditor, declared, &page->controls.items[j], &faults);
        if (auditor->uploaded->uses[TOOL_FURY]) /* it fills an empty submenu by its name */
            faults.labels = (AuditGroup){0};
        report_page(auditor, &faults);
        if (page->controls.count > CONTROLS_PER_PAGE)
            report(auditor->diagnostics, limit_severity(auditor), "limit",
                   provenance_span(page->controls.items[CONTROLS_PER_PAGE].from),
                   "this menu has %zu controls, and VRChat allows %d", page->controls.count,
                   CONTROLS_PER_PAGE)
                ->hint = "move some into a submenu";
    }
}

/* Those that are read to no effect, or else those that are not read at all. */
static void check_unused(Auditor *auditor, bool are_read)
{
    AuditGroup unused = {0};
    size_t bits = 0;
    const ParameterList *list = &auditor->uploaded->setup.parameters;
    for (size_t i = 0; i < list->all.count; i++) {
        const ExpressionParameter *parameter = &list->all.items[i];
        bool is_sdks = !parameter->from.file && !parameter->from.owner;
        if (parameter->synced && !is_sdks && !has(&auditor->effective, parameter->name) &&
            has(&auditor->read, parameter->name) == are_read) {
            audit_group_add(auditor, &unused, parameter->name,
                            audit_span(auditor, parameter->from));
            bits += synced_bits_of(parameter->type, parameter->synced);
        }
    }
    if (bits)
        REPORT_WARNING(auditor->diagnostics, "unused-parameter", unused.span,
                       "%s the synced parameter%s %s: %zu bit%s to be won",
                       are_read ? "only layers without effect read" : "nothing reads",
                       plural(unused.names.count), audit_names(auditor, unused.names), bits,
                       plural(bits))
            ->hint = "delete each, unless another avatar shares this list; for one that only an "
                     "OSC program uses, untick Synced";
}

size_t audit_parameters(Auditor *auditor)
{
    const ParameterList *list = &auditor->descriptor->own.parameters;
    size_t bits = 0;
    Span first_over = {0};
    for (size_t i = 0; i < list->all.count; i++) {
        bits += synced_bits_of(list->all.items[i].type, list->all.items[i].synced);
        if (bits > SYNCED_BIT_BUDGET && !first_over.source)
            first_over = provenance_span(list->all.items[i].from);
    }
    if (first_over.source)
        report(auditor->diagnostics, limit_severity(auditor), "sync-budget", first_over,
               "%zu synced bits are more than VRChat's %d", bits, SYNCED_BIT_BUDGET)
            ->hint = "untick Synced on what others need not see; a bool costs 1 bit, a number 8";
    if (list->all.count > MOST_EXPRESSION_PARAMETERS)
        REPORT_ERROR(auditor->diagnostics, "limit",
                     provenance_span(list->all.items[MOST_EXPRESSION_PARAMETERS].from),
                     "there are %zu parameters, and VRChat allows %d", list->all.count,
                     MOST_EXPRESSION_PARAMETERS)
            ->hint = "list only those that the menu or an OSC program sets, or that are saved";
    if (!auditor->unseen.count) {
        check_unused(auditor, false);
        check_unused(auditor, true);
    }
    return bits;
}
