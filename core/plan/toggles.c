/* Merges the toggles of all files, and makes them findable by name. */
#include "plan/menu.h"
#include "plan/stages.h"

/* Two hidden toggles may share a place, since neither shows there, if their parameters differ. */
static bool is_duplicate(const Toggle *a, const Toggle *b)
{
    const char *first = a->spec->parameter_name.text, *second = b->spec->parameter_name.text;
    if (!text_equal(a->menu, b->menu))
        return false;
    if ((a->spec->type == TYPE_RULE) != (b->spec->type == TYPE_RULE) ||
        a->spec->hidden != b->spec->hidden)
        return false;
    return !a->spec->hidden || text_equal(first ? first : "", second ? second : "");
}

static void report_duplicate(Plan *plan, size_t first, size_t second)
{
    const Toggle *toggle = &plan->toggles.items[second];
    Span span = toggle_span(plan, second);
    Diagnostic *problem =
        REPORT_ERROR(&plan->diagnostics, "duplicate-toggle", span,
                     "\"%s\" is in the menu %s twice: here and at %s", toggle->name, toggle->menu,
                     span_describe(plan->arena, toggle_span(plan, first), span));
    plan_about(plan, second, plan_about(plan, first, problem))->hint =
        "rename one, or move it to another menu";
}

static void index_toggle(Plan *plan, size_t index)
{
    Toggle *toggles = plan->toggles.items, *toggle = &toggles[index];
    size_t first = map_claim(&plan->toggle_of_name, toggle->name, index);
    toggles[first].has_namesake |= first != index;
    first = map_claim(&plan->toggle_of_full_name, toggle->full_name, index);
    if (first != index && is_duplicate(&toggles[first], toggle))
        report_duplicate(plan, first, index);
}

static bool add_toggle(Plan *plan, const ToggleSpec *spec)
{
    if (plan->toggles.count == MOST_TOGGLES) {
        REPORT_ERROR(&plan->diagnostics, "limit", name_span(spec->origin, spec->name),
                     "there are more than %d toggles", MOST_TOGGLES)
            ->hint = "VRChat allows 8192 parameters; check what generated this file";
        return false;
    }
    const char *menu = menu_normalize(plan->arena, spec->menu_path.text);
    APPEND(plan->arena, &plan->toggles,
           (Toggle){.spec = spec,
                    .name = spec->name.text,
                    .menu = menu,
                    .full_name = menu_join(plan->arena, menu, spec->name.text),
                    .parameter = NONE,
                    .node = NONE});
    if (spec_is_enabled(spec))
        index_toggle(plan, plan->toggles.count - 1);
    return true;
}

void stage_collect_toggles(Plan *plan)
{
    plan->toggle_of_name.arena = plan->toggle_of_full_name.arena = plan->arena;
    map_reserve(&plan->toggle_of_name, plan->files.items[0].toggles.count);
    map_reserve(&plan->toggle_of_full_name, plan->files.items[0].toggles.count);
    for (size_t i = 0; i < plan->files.count; i++)
        for (size_t j = 0; j < plan->files.items[i].toggles.count; j++)
            if (!add_toggle(plan, &plan->files.items[i].toggles.items[j]))
                return;
}
