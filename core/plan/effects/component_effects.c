/* Lowers what is switched, an object or a component, and a parent constraint's weight. */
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

static void check_switch(Lowering *lowering, Origin entry, const char *key, double value,
                         bool is_object)
{
    if (value > 0 && value < 1)
        REPORT_ERROR(&lowering->plan->diagnostics, "bad-value", key_span(entry, key), "%s",
                     is_object ? "an object is either shown or hidden"
                               : "a component is either enabled or disabled")
            ->hint = is_object ? "write 1 for shown, or 0 for hidden"
                               : "write 1 for enabled, or 0 for disabled";
}

/* Without an off value, the prefab's is either the opposite too, or would make the toggle do
 * nothing. */
static Range begin_switch(Lowering *lowering, Origin entry, const EntryKeys *common, Range given,
                          bool is_object)
{
    lowering_begin_entry(lowering, entry, common);
    if (common->points)
        lowering_read_numbers(lowering, entry, common->points, true);
    check_switch(lowering, entry, "offValue", given.off, is_object);
    check_switch(lowering, entry, "onValue", given.on, is_object);
    return (Range){isnan(given.off) ? 1 - given.on : given.off, given.on};
}

void lower_object(Lowering *lowering, const ObjectSpec *entry)
{
    Range values = begin_switch(lowering, entry->origin, &entry->common, entry->values, true);
    EntryTargets targets = targets_of_entry(lowering, entry->origin, &entry->targets);
    for (size_t i = 0; i < targets.count; i++)
        lowering_add_write(lowering,
                           (Binding){targets.items[i].path, "m_IsActive", CLASS_GAME_OBJECT},
                           values, targets.items[i].cause);
}

void lower_component(Lowering *lowering, const ComponentSpec *entry)
{
    const ComponentType *type = type_of(lowering, entry);
    bool is_renderer =
        type && (type->class_id == CLASS_SKINNED_RENDERER || type->class_id == CLASS_MESH_RENDERER);
    EntryTargets targets =
        targets_of_name(lowering, entry->path, is_renderer ? MATCH_ONE_RENDERER : MATCH_PATH);
    Range values = begin_switch(lowering, entry->origin, &entry->common, entry->values, false);
    if (!type || !targets.count)
        return;
    const EntryTarget *target = &targets.items[0];

    lowering_add_write(lowering, (Binding){target->path, "m_Enabled", type->class_id, type->script},
                       values, entry->path.node);
}

void lower_parent_constraint(Lowering *lowering, const ConstraintSpec *entry)
{
    const ComponentType *type =
        component_named(entry->is_vrchat ? "VRCParentConstraint" : "ParentConstraint");
    lowering_begin_numbers(lowering, entry->origin, &entry->common);
    if (!targets_of_name(lowering, entry->path, MATCH_PATH).count)
        return;
    lowering_add_write(lowering,
                       (Binding){entry->path.text, entry->is_vrchat ? "GlobalWeight" : "m_Weight",
                                 type->class_id, type->script},
                       entry->values, entry->path.node);
}
