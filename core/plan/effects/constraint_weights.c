#include "plan/effects/constraint_weights.h"

#include "plan/effects/lowering.h"
#include "plan/evaluate.h"
#include "unity/clip.h"

#include <math.h>

#define VRCHAT_CONSTRAINT(id) "{fileID: " #id ", guid: 58e2f01a24261a14cb82e6d3399e8b16, type: 3}"

/* In the order of ConstraintKind. A script's file ID is a hash of its class's name; these three
 * also stand in published avatar projects. */
static const struct {
    uint32_t class_id;
    const char *vrchat_script;
} components[] = {
    {1818360608, VRCHAT_CONSTRAINT(1116338486)},
    {1818360609, VRCHAT_CONSTRAINT(1788371120)},
    {895512359, VRCHAT_CONSTRAINT(-926596935)},
};

/* Unity has no roll constraint: a rotation constraint on one axis stands for it. */
static size_t kind_in_model(const Avatar *avatar, const AvatarObject *object)
{
    if (!object || object->constraint == NONE)
        return NONE;
    ConstraintKind kind = avatar->constraints.items[object->constraint].kind;
    return kind == CONSTRAINT_ROLL ? CONSTRAINT_ROTATION : kind;
}

void lower_constraint_weight(Lowering *lowering, const ConstraintSpec *entry)
{
    Plan *plan = lowering->plan;
    lowering_begin_numbers(lowering, entry->origin, &entry->common);
    size_t errors = plan->diagnostics.counts[SEVERITY_ERROR];
    EntryTargets targets = targets_of_name(lowering, entry->path, MATCH_PATH);
    if (!targets.count || plan->diagnostics.counts[SEVERITY_ERROR] > errors)
        return;
    size_t modelled = kind_in_model(plan->avatar, targets.items[0].object),
           kind = spec_has_key(entry->origin, "kind") ? (size_t)entry->kind : modelled;
    if (kind == NONE) {
        REPORT_ERROR(
            &plan->diagnostics, "unknown-constraint", name_span(entry->origin, entry->path),
            plan->avatar ? "the model has no constraint on \"%s\""
                         : "without the model, the kind of constraint on \"%s\" is unknown",
            entry->path.text)
            ->hint =
            "add \"kind\": \"position\", \"rotation\" or \"aim\", as the object has it in Unity";
        return;
    }
    if (modelled != NONE && kind != modelled)
        REPORT_WARNING(&plan->diagnostics, "unknown-constraint", key_span(entry->origin, "kind"),
                       "in the model, the constraint on \"%s\" is of the kind %s", entry->path.text,
                       constraint_kinds[modelled])
            ->hint = "remove \"kind\", unless the object differs in Unity";
    Binding binding = entry->is_vrchat
                          ? (Binding){entry->path.text, "GlobalWeight", CLASS_SCRIPT,
                                      components[kind].vrchat_script}
                          : (Binding){entry->path.text, "m_Weight", components[kind].class_id};
    lowering_add_write(lowering, binding, entry->values, entry->path.node);
}

static bool is_weight(const Property *property)
{
    for (size_t i = 0; i < COUNT_OF(components); i++)
        if (property->binding.script
                ? text_equal(property->binding.script, components[i].vrchat_script)
                : property->binding.class_id == components[i].class_id)
            return text_ends_with(property->binding.attribute, "Weight");
    return false;
}

size_t *constraint_weight_properties(Arena *arena, const Plan *plan)
{
    const Avatar *avatar = plan->avatar;
    size_t *properties = no_indices(arena, avatar->constraints.count);
    for (size_t i = 0; i < plan->properties.count; i++) {
        size_t object =
            is_weight(&plan->properties.items[i])
                ? map_get(&avatar->object_of_path, plan->properties.items[i].binding.path)
                : NONE;
        if (object != NONE && avatar->objects.items[object].constraint != NONE)
            properties[avatar->objects.items[object].constraint] = i;
    }
    return properties;
}

double *constraint_weights(Arena *arena, const Plan *plan, const double *settings)
{
    const size_t *properties = constraint_weight_properties(arena, plan);
    double *weights = NEW_ARRAY(arena, double, plan->avatar->constraints.count);
    for (size_t i = 0; i < plan->avatar->constraints.count; i++) {
        double weight =
            properties[i] == NONE ? NAN : evaluate_property(plan, settings, properties[i]).value;
        weights[i] = isnan(weight) ? plan->avatar->constraints.items[i].weight : weight;
    }
    return weights;
}
