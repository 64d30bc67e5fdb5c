#include "plan/checks/group_storage.h"

enum { INT_BITS = 8 };

static void note_costly_bools(Plan *plan, const BoolGroup *bools)
{
    size_t bits = 0;
    for (size_t i = 0; i < bools->parameters.count; i++)
        bits += parameter_bits(&plan->parameters.items[bools->parameters.items[i]]);
    if (bits > INT_BITS)
        REPORT_NOTE(&plan->diagnostics, "group-storage", key_span(bools->spec->origin, "storage"),
                    "\"%s\" costs %zu bits as Bools, and would cost 8 as an Int",
                    bools->spec->name.text, bits)
            ->hint = "set \"storage\": \"int\", unless its members need parameters of their own";
}

/* True if the file asks for an Int, by the group's storage or by a member's number. */
static bool is_int_by_choice(const Plan *plan, const Parameter *group)
{
    const char *name = plan->toggles.items[group->toggles.items[0]].spec->group.text;
    bool is_chosen = false;
    for (size_t i = 0; i < group->toggles.count; i++)
        is_chosen |=
            spec_has_key(plan->toggles.items[group->toggles.items[i]].spec->origin, "groupValue");
    for (size_t i = 0; i < plan->files.count; i++) {
        for (size_t j = 0; j < plan->files.items[i].groups.count; j++) {
            const GroupSpec *spec = &plan->files.items[i].groups.items[j];
            is_chosen |= text_equal(spec->name.text, name) && spec_has_key(spec->origin, "storage");
        }
    }
    return is_chosen;
}

static void note_costly_int(Plan *plan, const Parameter *group)
{
    if (group->toggles.count >= parameter_bits(group) ||
        (plan->synced_bits <= SYNCED_BIT_BUDGET && is_int_by_choice(plan, group)))
        return;
    const ToggleSpec *first = plan->toggles.items[group->toggles.items[0]].spec;
    REPORT_NOTE(&plan->diagnostics, "group-storage", name_span(first->origin, first->group),
                "\"%s\" costs 8 bits as an Int, and would cost %zu as Bools%s", first->group.text,
                group->toggles.count, plan->bool_groups.count ? "" : ", with one more layer")
        ->hint =
        "under \"groups\", set its \"storage\" to \"bools\", or to \"int\" to keep it as it is";
}

void group_storage_note_cheaper(Plan *plan)
{
    for (size_t i = 0; i < plan->bool_groups.count; i++)
        note_costly_bools(plan, plan->bool_groups.items[i]);
    for (size_t i = 0; i < plan->parameters.count; i++)
        if (plan->parameters.items[i].is_group)
            note_costly_int(plan, &plan->parameters.items[i]);
}
