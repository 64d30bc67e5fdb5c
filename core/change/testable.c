#include "change/testable.h"

#include "config/fields.h"
#include "plan/parameter_names.h"
#include "plan/rules/domain.h"
#include "upload/upload.h"

/* The testers, and every toggle whose condition leads to one of them. */
static bool *find_circular(Arena *arena, const Plan *plan, Indices testers)
{
    bool *circular = NEW_ARRAY(arena, bool, plan->toggles.count);
    for (size_t i = 0; i < testers.count; i++)
        circular[testers.items[i]] = true;
    for (size_t i = 0; i < plan->ruled.count; i++) {
        When when = plan->toggles.items[plan->ruled.items[i]].rule->when;
        for (size_t j = 0; j < when.count; j++) {
            for (size_t k = 0; k < when.items[j].count; k++) {
                size_t tested = when.items[j].items[k].toggle;
                circular[plan->ruled.items[i]] |= tested != NONE && circular[tested];
            }
        }
    }
    return circular;
}

static void add_once(Testables *all, Map *seen, Testable testable)
{
    if (map_add(seen, testable.name))
        APPEND(seen->arena, all, testable);
}

Testables testable_names(Arena *arena, const Plan *plan, Indices testers)
{
    Testables all = {0};
    Map seen = {.arena = arena};
    const bool *circular = find_circular(arena, plan, testers);
    const char *const *types = schema_field(&toggle_schema, "type")->choices;
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (!toggle_is_enabled(toggle) || toggle->track)
            continue;
        add_once(&all, &seen,
                 (Testable){toggle_reference(plan, i), types[toggle->spec->type],
                            toggle_domain(plan, i).type, circular[i]});
        map_add(&seen, toggle->name);
        map_add(&seen, toggle->full_name);
    }
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *ours = &plan->parameters.items[i];
        if (!ours->is_foreign && !parameter_is_reserved(ours->name))
            add_once(&all, &seen,
                     (Testable){ours->name, ours->is_group ? "group" : "this file's", ours->type});
    }
    AvatarParameters of_avatar = upload_parameters(arena, plan->avatar);
    for (size_t i = 0; i < of_avatar.count; i++) {
        const AvatarParameter *own = &of_avatar.items[i];
        if (!parameter_is_reserved(own->name))
            add_once(&all, &seen,
                     (Testable){own->name,
                                own->sensor ? text_format(arena, "set by %s", own->sensor)
                                            : "the avatar's",
                                own->type});
    }
    for (const BuiltIn *each = built_in_parameters; each->name; each++)
        add_once(&all, &seen, (Testable){each->name, "VRChat's", each->type});
    return all;
}
