#include "report/json_reports.h"

#include "build/plan_json.h"
#include "plan/evaluate.h"
#include "report/upload_report.h"

#include <math.h>

void json_add_diagnostics(JsonNode parent, const Diagnostics *diagnostics, const Plan *plan)
{
    JsonTable *rows = json_add_table(parent, "diagnostics");
    for (size_t i = 0; i < diagnostics->all.count; i++) {
        const Diagnostic *diagnostic = diagnostics->all.items[i];
        Position position = span_position(diagnostic->span);
        JsonNode row = json_add_row(rows);
        json_add_string(row, "severity", severity_name(diagnostic->severity));
        json_add_string(row, "code", diagnostic->code);
        json_add_string(row, "message", diagnostic->message);
        json_add_string(row, "hint", diagnostic->hint);
        json_add_string(row, "file",
                        diagnostic->span.source ? diagnostic->span.source->path : NULL);
        json_add_count(row, "line", position.line);
        json_add_count(row, "column", position.column);
        json_add_toggle_names(row, "toggles", plan, diagnostic->toggles);
    }
}

static Bytes verdict_as_json(Arena *arena, size_t layers, size_t synced_bits,
                             const Diagnostics *diagnostics, const Plan *plan,
                             const Upload *uploaded)
{
    JsonNode root = json_document(arena);
    json_add_count(root, "layers", layers);
    json_add_count(root, "syncedBits", synced_bits);
    json_add_diagnostics(root, diagnostics, plan);
    if (uploaded)
        json_add_uploaded(arena, root, uploaded);
    return json_print(root);
}

Bytes check_as_json(Arena *arena, const Forecast *forecast)
{
    return verdict_as_json(arena, forecast->layers, forecast->synced_bits,
                           &forecast->plan->diagnostics, forecast->plan, forecast->uploaded);
}

Bytes audit_as_json(Arena *arena, const Audit *audit)
{
    return verdict_as_json(arena, audit->layer_count, audit->synced_bits, &audit->diagnostics, NULL,
                           audit->uploaded);
}

static void add_conditions(Arena *arena, JsonNode parent, const Plan *plan, const double *settings)
{
    JsonTable *rows = json_add_table(parent, "conditions");
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (!toggle->rule)
            continue;
        const char *reason = settings_why_held(arena, plan, settings, i);
        JsonNode row = json_add_row(rows);
        json_add_string(row, "toggle", toggle->name);
        json_add_bool(row, "holds", !reason);
        json_add_number(row, "setting", settings_in_effect(plan, settings, i));
        JsonNode failing = json_add_array(row, "failing");
        for (size_t j = 0; reason && j < toggle->rule->when.count; j++)
            json_add_string(
                failing, NULL,
                settings_first_failing(plan, settings, toggle->rule->when.items[j])->node->key);
        json_add_string(row, "reason", reason);
    }
}

Bytes values_as_json(Arena *arena, const Plan *plan, const double *settings, const WornReport *worn)
{
    JsonNode root = json_document(arena);
    JsonTable *rows = json_add_table(root, "properties");
    for (size_t i = 0; i < plan->properties.count; i++) {
        Outcome outcome = evaluate_property(plan, settings, i);
        JsonNode row = json_add_row(rows);
        json_add_value(row, plan, plan->properties.items[i].binding, outcome.value);
        json_add_string(row, "toggle", plan->toggles.items[outcome.toggle].name);
        if (property_is_left_when_off(plan, &plan->properties.items[i]))
            json_add_bool(row, "leftToAvatar", outcome.is_left);
        if (outcome.is_clamped)
            json_add_number(row, "clampedFrom", outcome.blended);
    }
    if (plan->ruled.count)
        add_conditions(arena, root, plan, settings);
    if (worn)
        json_add_worn(arena, json_add_object(root, "uploaded"), worn);
    return json_print(root);
}
