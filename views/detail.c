#include "views/detail.h"

enum { OUTCOME_COLUMN = 40 };

static void add_decided_value(const Plan *plan, const Property *property, Outcome outcome, Row *row)
{
    row_add(row, STYLE_STRONG, "%s", value_text(row->arena, plan, property, outcome.value));
    row_pad(row, OUTCOME_COLUMN);
    row_add(row, STYLE_FAINT, "decided by %s", plan->toggles.items[outcome.toggle].name);
}

void add_outcome(const Scene *scene, size_t property, Row *row)
{
    const Property *shown = &scene->plan->properties.items[property];
    row_add(row, STYLE_PLAIN, "%s = ", property_label(row->arena, shown));
    add_decided_value(scene->plan, shown, evaluate_property(scene->plan, scene->settings, property),
                      row);
}

static void add_fields(const Plan *plan, const Toggle *toggle, Row *row)
{
    const Parameter *parameter = &plan->parameters.items[toggle->parameter];
    row_add(row, STYLE_FAINT, "%s: %s", parameter->name, parameter_summary(row->arena, parameter));
    Range thresholds = toggle->spec->thresholds;
    if (thresholds.off != 0 || thresholds.on != 1)
        row_add(row, STYLE_FAINT, "; off at %g, on at %g", thresholds.off, thresholds.on);
    for (size_t i = 0; i < LESSER(toggle->spec->dependencies.count, 20); i++)
        row_add(row, STYLE_FAINT, "%s%s", i ? ", " : "; on top of ",
                toggle->spec->dependencies.items[i].text);
}

const char *describe_toggle(const Scene *scene, size_t toggle, int height, Rows *rows)
{
    const Plan *plan = scene->plan;
    const Toggle *shown = &plan->toggles.items[toggle];
    if (!toggle_is_enabled(shown)) {
        row_add(rows_add(rows), STYLE_FAINT,
                "Disabled: it is left out, as if it were not in the file.");
        return shown->full_name;
    }
    add_fields(plan, shown, rows_add(rows));
    if (!shown->write_count)
        row_add(rows_add(rows), STYLE_FAINT, "It animates nothing yet.");
    for (size_t i = 0; i < shown->write_count && i < (size_t)height; i++)
        add_outcome(scene, plan->writes.items[shown->first_write + i].property, rows_add(rows));
    return text_format(rows->arena, "%s: %zu propert%s", shown->full_name, shown->write_count,
                       shown->write_count == 1 ? "y" : "ies");
}

const char *describe_changes(const Scene *scene, int height, Rows *rows)
{
    const Plan *plan = scene->plan;
    size_t count = 0;
    for (size_t i = 0; i < plan->properties.count; i++) {
        const Property *property = &plan->properties.items[i];
        Outcome before = evaluate_property(plan, scene->earlier_settings, i),
                after = evaluate_property(plan, scene->settings, i);
        if (before.value == after.value || count++ >= (size_t)height)
            continue;
        Row *row = rows_add(rows);
        row_add(row, STYLE_PLAIN, "%s: %s -> ", property_label(rows->arena, property),
                value_text(rows->arena, plan, property, before.value));
        add_decided_value(plan, property, after, row);
    }
    if (!count)
        row_add(rows_add(rows), STYLE_FAINT,
                "No value changed: it is overridden, or was there already.");
    return text_format(rows->arena, "Preview: %zu value%s changed", count, plural(count));
}
