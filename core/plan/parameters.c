/* Gives each toggle its parameter. */
#include "plan/groups.h"
#include "plan/menu.h"
#include "plan/parameter_names.h"
#include "plan/stages.h"

/* False for a name that only follows from the toggle's place in the menu. */
static bool chooses_parameter(const ToggleSpec *spec)
{
    return text_is_set(spec->parameter_name.text) || spec->hidden;
}

static const char *parameter_name(Arena *arena, const Toggle *toggle)
{
    const ToggleSpec *spec = toggle->spec;
    if (chooses_parameter(spec))
        return text_is_set(spec->parameter_name.text) ? spec->parameter_name.text : toggle->name;
    if (toggle->menu == spec->menu_path.text)
        return toggle->full_name;
    return menu_join(arena, spec->menu_path.text, toggle->name);
}

static Span parameter_span(const ToggleSpec *spec)
{
    return name_span(spec->origin, spec->parameter_name.node ? spec->parameter_name : spec->name);
}

static Parameter parameter_for(const ToggleSpec *spec, const char *name)
{
    bool is_radial = spec->type == TYPE_RADIAL, is_button = spec->type == TYPE_BUTTON;
    bool is_built_in = parameter_is_built_in(name);
    bool starts_on =
        spec->default_value > 0 && (!is_button || spec_has_key(spec->origin, "defaultValue"));
    return (Parameter){
        .name = name,
        .type = is_radial ? PARAMETER_FLOAT : PARAMETER_BOOL,
        .default_value = is_radial ? spec->default_value : starts_on,
        .synced = spec->synced,
        .saved = spec->saved && (!is_button || spec_has_key(spec->origin, "saved")),
        .built_in = is_built_in,
        .is_foreign = is_built_in,
    };
}

static void check_thresholds(Diagnostics *diagnostics, const ToggleSpec *spec)
{
    if ((float)spec->thresholds.off == (float)spec->thresholds.on) {
        const char *key =
            spec_has_key(spec->origin, "onThreshold") ? "onThreshold" : "offThreshold";
        REPORT_ERROR(diagnostics, "bad-value", key_span(spec->origin, key),
                     "\"%s\" is both fully off and fully on at %g", spec->name.text,
                     spec->thresholds.on)
            ->hint = "make offThreshold and onThreshold differ";
    }
}

static void check_rule_keys(Plan *plan, const ToggleSpec *spec)
{
    static const char *const of_controls[] = {
        "parameterName", "defaultValue", "otherwise", "groupValue", "synced", "saved", "icon"};
    check_thresholds(&plan->diagnostics, spec);
    for (size_t i = 0; i < COUNT_OF(of_controls); i++)
        if (spec_has_key(spec->origin, of_controls[i]))
            REPORT_WARNING(
                &plan->diagnostics, "bad-value", key_span(spec->origin, of_controls[i]),
                "this %s has no effect: \"%s\" is a rule, which has no control and no parameter",
                of_controls[i], spec->name.text)
                ->hint = "remove this key, or make it a toggle";
    if (text_is_set(spec->group.text))
        REPORT_ERROR(&plan->diagnostics, "bad-value", key_span(spec->origin, "group"),
                     "only a toggle can be in a group, and \"%s\" is a rule", spec->name.text)
            ->hint = "remove this key, and test the group's members under \"when\"";
}

static void check_own_parameter(Plan *plan, const ToggleSpec *spec, const Parameter *own)
{
    Diagnostics *diagnostics = &plan->diagnostics;
    check_thresholds(diagnostics, spec);
    if (own->type == PARAMETER_BOOL && spec->default_value > 0 && spec->default_value < 1)
        REPORT_WARNING(diagnostics, "bad-value", key_span(spec->origin, "defaultValue"),
                       "\"%s\" can only be on or off, so %g counts as on", spec->name.text,
                       spec->default_value)
            ->hint = "write 0 or 1, or make it a radial";
    if (spec_has_key(spec->origin, "groupValue") && !text_is_set(spec->group.text))
        REPORT_WARNING(diagnostics, "group-value", key_span(spec->origin, "groupValue"),
                       "this groupValue has no effect: \"%s\" is in no group", spec->name.text)
            ->hint = "set its group, or remove this key";
    if (!own->built_in && parameter_is_reserved(own->name))
        REPORT_ERROR(diagnostics, "parameter-clash", parameter_span(spec),
                     "the parameter \"%s\" is needed by the animator itself", own->name)
            ->hint = "choose another parameterName";
    if (own->built_in && !spec->hidden)
        REPORT_WARNING(diagnostics, "parameter-clash", parameter_span(spec),
                       "VRChat sets \"%s\" itself, so \"%s\" gets no menu control", own->name,
                       spec->name.text)
            ->hint = "set disableMenuEntry, or choose another parameterName";
}

static const char *differing_key(const ToggleSpec *spec, const Parameter *own,
                                 const Parameter *shared)
{
    if (own->default_value != shared->default_value && spec_has_key(spec->origin, "defaultValue"))
        return "defaultValue";
    if (own->synced != shared->synced && spec_has_key(spec->origin, "synced"))
        return "synced";
    return own->saved != shared->saved && spec_has_key(spec->origin, "saved") ? "saved" : NULL;
}

static void check_sharing(Plan *plan, size_t index, const Parameter *own, const Parameter *shared)
{
    size_t first_index = shared->toggles.items[0];
    const Toggle *first = &plan->toggles.items[first_index], *toggle = &plan->toggles.items[index];
    const ToggleSpec *spec = toggle->spec;
    bool by_chance = !chooses_parameter(spec) && !chooses_parameter(first->spec) &&
                     !text_equal(first->menu, toggle->menu);
    const char *key = differing_key(spec, own, shared);
    Diagnostic *problem;
    if (own->type != shared->type || by_chance) {
        problem = REPORT_ERROR(
            &plan->diagnostics, "parameter-clash", parameter_span(spec),
            "\"%s\" (%s) and \"%s\" (%s, %s) would both get the parameter \"%s\"", toggle->name,
            parameter_type_name(own->type), first->name, parameter_type_name(shared->type),
            span_describe(plan->arena, toggle_span(plan, first_index), parameter_span(spec)),
            own->name);
        problem->hint = "give one of them a parameterName of its own";
    } else if (key) {
        problem = REPORT_WARNING(
            &plan->diagnostics, "parameter-mismatch", key_span(spec->origin, key),
            "this %s has no effect: \"%s\" shares the parameter and comes first", key, first->name);
        problem->hint = text_format(plan->arena, "set %s on \"%s\" instead", key, first->name);
    } else {
        return;
    }
    plan_about(plan, first_index, plan_about(plan, index, problem));
}

static void assign_parameter(Plan *plan, size_t index)
{
    Toggle *toggle = &plan->toggles.items[index];
    Parameter own = parameter_for(toggle->spec, parameter_name(plan->arena, toggle));
    check_own_parameter(plan, toggle->spec, &own);
    toggle->parameter = map_claim(&plan->parameter_of_name, own.name, plan->parameters.count);
    if (toggle->parameter == plan->parameters.count)
        APPEND(plan->arena, &plan->parameters, own);
    else
        check_sharing(plan, index, &own, &plan->parameters.items[toggle->parameter]);
    APPEND(plan->arena, &plan->parameters.items[toggle->parameter].toggles, index);
}

void stage_assign_parameters(Plan *plan)
{
    plan->parameter_of_name.arena = plan->arena;
    map_reserve(&plan->parameter_of_name, plan->toggles.count);
    Groups groups = groups_collect(plan);
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const ToggleSpec *spec = plan->toggles.items[i].spec;
        if (!spec_is_enabled(spec))
            continue;
        if (spec->type == TYPE_RULE)
            check_rule_keys(plan, spec);
        else if (!(text_is_set(spec->group.text) && groups_join(plan, &groups, i)))
            assign_parameter(plan, i);
        plan->toggles.items[i].node = 0; /* enabled, until stage_assign_nodes */
    }
    groups_settle(plan, &groups);
}

void stage_assign_nodes(Plan *plan)
{
    plan->node_count = plan->parameters.count;
    for (size_t i = 0; i < plan->toggles.count; i++) {
        Toggle *toggle = &plan->toggles.items[i];
        const BoolGroup *bools = toggle_parameter(plan, i)->bools;
        if (toggle_is_enabled(toggle))
            toggle->node = toggle->parameter == NONE ? plan->node_count++
                           : bools                   ? bools->parameters.items[0]
                                                     : toggle->parameter;
    }
}
