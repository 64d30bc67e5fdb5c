/* Lowers what is set on a component: whether it is enabled, and a parent constraint's weight. */
#include "plan/effects/lowering.h"
#include "unity/clip.h"
#include "unity/components.h"

#include <math.h>

static const ComponentType *type_of(Lowering *lowering, const ComponentSpec *entry)
{
    Diagnostics *diagnostics = &lowering->plan->diagnostics;
    const char *name = entry->component.text;
    if (!text_is_set(name))
        return NULL;
    const ComponentType *type = component_named(name);
    if (type)
        return type;
    Strings names = component_names(lowering->scratch);
    REPORT_ERROR(diagnostics, "unknown-component", name_span(entry->origin, entry->component),
                 "\"%s\" is not a component that a toggle can switch", name)
        ->hint = diagnostics_suggest(
        diagnostics, text_starts_with(name, "VRC") && component_named(name + 3) ? name + 3 : name,
        names,
        text_format(diagnostics->arena, "write one of %s",
                    text_enumerate(lowering->scratch, names, names.count)));
    return NULL;
}

static void check_switch(Lowering *lowering, Origin entry, const char *key, double value)
{
    if (value > 0 && value < 1)
        REPORT_ERROR(&lowering->plan->diagnostics, "bad-value", key_span(entry, key),
                     "a component is either enabled or disabled")
            ->hint = "write 1 for enabled, or 0 for disabled";
}

void lower_component(Lowering *lowering, const ComponentSpec *entry)
{
    const ComponentType *type = type_of(lowering, entry);
    bool is_renderer =
        type && (type->class_id == CLASS_SKINNED_RENDERER || type->class_id == CLASS_MESH_RENDERER);
    EntryTargets targets =
        targets_of_name(lowering, entry->path, is_renderer ? MATCH_ONE_RENDERER : MATCH_PATH);
    check_switch(lowering, entry->origin, "offValue", entry->values.off);
    check_switch(lowering, entry->origin, "onValue", entry->values.on);
    if (!type || !targets.count)
        return;
    const EntryTarget *target = &targets.items[0];
    /* The prefab's value is either the opposite too, or would make the toggle do nothing. */
    Range values = {isnan(entry->values.off) ? 1 - entry->values.on : entry->values.off,
                    entry->values.on};
    lowering_add_write(lowering, (Binding){target->path, "m_Enabled", type->class_id, type->script},
                       values, entry->path.node);
}

void lower_parent_constraint(Lowering *lowering, const ConstraintSpec *entry)
{
    const ComponentType *type =
        component_named(entry->is_vrchat ? "VRCParentConstraint" : "ParentConstraint");
    if (!targets_of_name(lowering, entry->path, MATCH_PATH).count)
        return;
    lowering_add_write(lowering,
                       (Binding){entry->path.text, entry->is_vrchat ? "GlobalWeight" : "m_Weight",
                                 type->class_id, type->script},
                       entry->values, entry->path.node);
}
