/* Lowers what is set on a component: whether it is enabled, and a parent constraint's weight. */
#include "avatar/components.h"
#include "plan/effects/lowering.h"
#include "unity/clip.h"

#include <math.h>

static bool lacks(const Avatar *avatar, const char *path, const ComponentType *type)
{
    return avatar_verdict(avatar, (Animated){path, "m_Enabled", type->class_id, type->script}) ==
           VERDICT_NO_COMPONENT;
}

static const char *lack_hint(Lowering *lowering, const char *path, const ComponentType *wanted)
{
    const Avatar *avatar = lowering->plan->avatar;
    Strings here = {0}, elsewhere = {0};
    if (diagnostics_may_search(&lowering->plan->diagnostics, avatar->objects.count))
        for (size_t i = 0; i < avatar->objects.count; i++) {
            Animated enabled = {avatar->objects.items[i].path, "m_Enabled", wanted->class_id,
                                wanted->script};
            if (*enabled.path && avatar_verdict(avatar, enabled) == VERDICT_EXISTS)
                APPEND(lowering->scratch, &elsewhere, enabled.path);
        }
    if (elsewhere.count)
        return text_format(lowering->plan->arena, "there is one on %s",
                           text_enumerate(lowering->scratch, elsewhere, 4));
    for (const ComponentType *type = component_types; type->name; type++)
        if (avatar_verdict(avatar, (Animated){path, "m_Enabled", type->class_id, type->script}) ==
            VERDICT_EXISTS)
            APPEND(lowering->scratch, &here, type->name);
    return here.count ? text_format(lowering->plan->arena, "it has %s",
                                    text_enumerate(lowering->scratch, here, 4))
                      : "add the component in Unity and save, or list the object under "
                        "\"extraObjects\"";
}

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
    Plan *plan = lowering->plan;
    const ComponentType *type = type_of(lowering, entry);
    bool is_renderer =
        type && (type->class_id == CLASS_SKINNED_RENDERER || type->class_id == CLASS_MESH_RENDERER);
    TargetList targets =
        targets_of_name(lowering, entry->path, is_renderer ? MATCH_ONE_RENDERER : MATCH_PATH);
    check_switch(lowering, entry->origin, "offValue", entry->values.off);
    check_switch(lowering, entry->origin, "onValue", entry->values.on);
    if (!type || !targets.count)
        return;
    const Target *target = &targets.items[0];
    if (target->object && lacks(plan->avatar, target->path, type))
        REPORT_ERROR(&plan->diagnostics, "unknown-component",
                     name_span(entry->origin, entry->component), "\"%s\" has no %s", target->path,
                     type->name)
            ->hint = lack_hint(lowering, target->path, type);
    /* The prefab's value is either the opposite too, or would make the toggle do nothing. */
    Range values = {isnan(entry->values.off) ? 1 - entry->values.on : entry->values.off,
                    entry->values.on};
    lowering_add_write(lowering,
                       (Binding){target->path, type->class_id, "", "m_Enabled", type->script},
                       values, entry->path.node);
}

void lower_parent_constraint(Lowering *lowering, const ConstraintSpec *entry)
{
    Plan *plan = lowering->plan;
    const ComponentType *unitys = component_named("ParentConstraint"),
                        *vrchats = component_named("VRCParentConstraint"),
                        *type = entry->is_vrchat ? vrchats : unitys;
    TargetList targets = targets_of_name(lowering, entry->path, MATCH_PATH);
    if (!targets.count)
        return;
    const char *path = entry->path.text;
    if (targets.items[0].object && lacks(plan->avatar, path, type))
        REPORT_WARNING(&plan->diagnostics, "unknown-component",
                       name_span(entry->origin, entry->path), "\"%s\" has no %s", path, type->name)
            ->hint = lacks(plan->avatar, path, entry->is_vrchat ? unitys : vrchats)
                         ? lack_hint(lowering, path, type)
                     : entry->is_vrchat ? "it has Unity's: remove \"vrchat\""
                                        : "it has VRChat's: add \"vrchat\": true";
    lowering_add_write(lowering,
                       (Binding){path, type->class_id, "",
                                 entry->is_vrchat ? "GlobalWeight" : "m_Weight", type->script},
                       entry->values, entry->path.node);
}
