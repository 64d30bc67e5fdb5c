/* Counts what the parameters cost. */
#include "plan/stages.h"

enum { COSTLY_PARAMETERS_LISTED = 5, INT_BITS = 8 };

static const char *list_costs(Plan *plan)
{
    Strings wide = {0};
    size_t narrow = 0;
    for (size_t i = 0; i < plan->parameters.count; i++) {
        size_t bits = parameter_bits(&plan->parameters.items[i]);
        narrow += bits == 1;
        if (bits > 1)
            APPEND(plan->arena, &wide, plan->parameters.items[i].name);
    }
    if (!wide.count)
        return text_format(plan->arena, "%zu toggles cost 1 bit each", narrow);
    return text_format(plan->arena, "8 bits each go to %s, and 1 each to %zu toggle%s",
                       text_enumerate(plan->arena, wide, COSTLY_PARAMETERS_LISTED), narrow,
                       plural(narrow));
}

/* Bools cost a layer, so they are offered only once bits are short. */
static void note_cheaper_storage(Plan *plan)
{
    for (size_t i = 0; i < plan->bool_groups.count; i++) {
        const BoolGroup *bools = plan->bool_groups.items[i];
        size_t bits = 0;
        for (size_t j = 0; j < bools->parameters.count; j++)
            bits += parameter_bits(&plan->parameters.items[bools->parameters.items[j]]);
        if (bits > INT_BITS)
            REPORT_NOTE(&plan->diagnostics, "group-storage",
                        key_span(bools->spec->origin, "storage"),
                        "\"%s\" costs %zu bits as Bools, and would cost 8 as an Int",
                        bools->spec->name.text, bits)
                ->hint =
                "set \"storage\": \"int\", unless its members need parameters of their own";
    }
    for (size_t i = 0; i < plan->parameters.count && plan->synced_bits > SYNCED_BIT_BUDGET; i++) {
        const Parameter *parameter = &plan->parameters.items[i];
        if (parameter->is_group && parameter->toggles.count < parameter_bits(parameter))
            REPORT_NOTE(&plan->diagnostics, "group-storage",
                        toggle_span(plan, parameter->toggles.items[0]),
                        "\"%s\" costs 8 bits as an Int, and would cost %zu as Bools",
                        parameter->name, parameter->toggles.count)
                ->hint =
                "set \"storage\": \"bools\" under \"groups\"; all such groups share one more layer";
    }
}

void stage_count_synced_bits(Plan *plan)
{
    size_t first_over = NONE;
    for (size_t i = 0; i < plan->parameters.count; i++) {
        plan->synced_bits += parameter_bits(&plan->parameters.items[i]);
        if (plan->synced_bits > SYNCED_BIT_BUDGET && first_over == NONE)
            first_over = plan->parameters.items[i].toggles.items[0];
    }
    if (first_over != NONE)
        REPORT_WARNING(&plan->diagnostics, "sync-budget", toggle_span(plan, first_over),
                       "%zu synced bits are more than VRChat's %d: %s", plan->synced_bits,
                       SYNCED_BIT_BUDGET, list_costs(plan))
            ->hint = "set \"synced\": false on what others need not see; the rest of the avatar "
                     "needs bits too";
    note_cheaper_storage(plan);
}
