#include "report/json_reports.h"

#include "lower/animator.h"
#include "plan/evaluate.h"
#include "plan/explain.h"
#include "plan/menu.h"

#include <math.h>

static void add_toggle_names(JsonNode parent, const char *key, const Plan *plan, Indices toggles)
{
    JsonNode names = json_add_array(parent, key);
    for (size_t i = 0; i < toggles.count; i++)
        json_add_string(names, NULL, plan->toggles.items[toggles.items[i]].name);
}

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
        add_toggle_names(row, "toggles", plan, diagnostic->toggles);
    }
}

static Bytes verdict_as_json(Arena *arena, size_t layers, size_t synced_bits,
                             const Diagnostics *diagnostics, const Plan *plan)
{
    JsonNode root = json_document(arena);
    json_add_count(root, "layers", layers);
    json_add_count(root, "syncedBits", synced_bits);
    json_add_diagnostics(root, diagnostics, plan);
    return json_print(root);
}

Bytes check_as_json(Arena *arena, const Plan *plan)
{
    return verdict_as_json(arena, plan->whole.is_known ? plan->whole.layers : plan->layer_count,
                           plan->whole.is_known ? plan->whole.synced_bits : plan->synced_bits,
                           &plan->diagnostics, plan);
}

Bytes audit_as_json(Arena *arena, size_t layers, size_t synced_bits, const Diagnostics *findings)
{
    return verdict_as_json(arena, layers, synced_bits, findings, NULL);
}

static void add_parameters(JsonNode parent, const Plan *plan)
{
    JsonTable *rows = json_add_table(parent, "parameters");
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *parameter = &plan->parameters.items[i];
        JsonNode row = json_add_row(rows);
        json_add_string(row, "name", parameter->name);
        json_add_string(row, "type", parameter_type_name(parameter->type));
        json_add_number(row, "defaultValue", parameter->default_value);
        json_add_bool(row, "saved", parameter->saved);
        json_add_bool(row, "networkSynced", parameter->synced);
        json_add_bool(row, "builtIn", parameter->built_in);
        json_add_count(row, "bits", parameter_bits(parameter));
        add_toggle_names(row, "toggles", plan, parameter->toggles);
    }
}

static void add_tree(JsonNode row, const Motion *tree)
{
    json_add_string(row, "name", tree->name);
    json_add_string(row, "type", tree->kind == MOTION_1D ? "1D" : "Direct");
    if (tree->parameter)
        json_add_string(row, "parameter", tree->parameter);
    JsonNode children = json_add_array(row, "children");
    for (size_t i = 0; i < tree->children.count; i++) {
        const Child *child = &tree->children.items[i];
        JsonNode item = json_add_object(children, NULL);
        if (child->weight)
            json_add_string(item, "weight", child->weight);
        else
            json_add_number(item, "threshold", child->threshold);
        json_add_string(item, child->motion->kind == MOTION_CLIP ? "clip" : "tree",
                        child->motion->name);
    }
}

static void add_value(JsonNode row, const Plan *plan, const Property *property, double value)
{
    json_add_string(row, "path", property->binding.path);
    json_add_string(row, "attribute", property->binding.attribute);
    if (isnan(value))
        json_add_string(row, "value", NULL);
    else if (property->binding.is_swap)
        json_add_string(row, "value", plan->assets.items[(size_t)value].label);
    else
        json_add_number(row, "value", value);
}

Bytes values_as_json(Arena *arena, const Plan *plan, const double *settings)
{
    JsonNode root = json_document(arena);
    JsonTable *rows = json_add_table(root, "properties");
    for (size_t i = 0; i < plan->properties.count; i++) {
        Outcome outcome = evaluate_property(plan, settings, i);
        JsonNode row = json_add_row(rows);
        add_value(row, plan, &plan->properties.items[i], outcome.value);
        json_add_string(row, "toggle", plan->toggles.items[outcome.toggle].name);
        if (property_is_left_when_off(plan, &plan->properties.items[i]))
            json_add_bool(row, "leftToAvatar", outcome.is_left);
        if (outcome.is_clamped)
            json_add_number(row, "clampedFrom", outcome.blended);
    }
    return json_print(root);
}

static void add_clip(JsonNode row, const Plan *plan, const Motion *clip)
{
    json_add_string(row, "name", clip->name);
    JsonNode curves = json_add_array(row, "curves");
    for (size_t i = 0; i < clip->curves.count; i++)
        add_value(json_add_object(curves, NULL), plan, clip->curves.items[i].property,
                  clip->curves.items[i].value);
}

static void add_animator(JsonNode parent, const Plan *plan, const Animator *animator)
{
    JsonTable *layers = json_add_table(parent, "layers");
    for (size_t i = 0; i < animator->layers.count; i++) {
        const Layer *layer = &animator->layers.items[i];
        JsonNode row = json_add_row(layers);
        json_add_string(row, "name", layer->name);
        json_add_string(row, "tree", layer->tree ? layer->tree->name : NULL);
        if (!layer->fading)
            continue;
        json_add_string(row, "toggle", layer->fading->name);
        json_add_string(row, "parameter", layer->fading->fade);
        json_add_number(row, "fadeSeconds", layer->fading->spec->fade_seconds);
    }
    JsonTable *trees = json_add_table(parent, "trees");
    for (size_t i = 0; i < animator->trees.count; i++)
        add_tree(json_add_row(trees), animator->trees.items[i]);
    JsonTable *clips = json_add_table(parent, "clips");
    for (size_t i = 0; i < animator->clips.count; i++)
        add_clip(json_add_row(clips), plan, animator->clips.items[i]);
}

static void add_page(JsonNode row, const Page *page)
{
    json_add_string(row, "path", page->path);
    json_add_count(row, "page", page->number);
    JsonNode controls = json_add_array(row, "controls");
    for (size_t i = 0; i < page->controls.count; i++) {
        const Control *control = &page->controls.items[i];
        JsonNode item = json_add_object(controls, NULL);
        json_add_string(item, "name", control->name);
        json_add_string(item, "type", control_type_name(control->type));
        if (control->parameter) {
            json_add_string(item, "parameter", control->parameter);
            json_add_number(item, "value", control->value);
        } else {
            json_add_count(item, "menu", control->page);
        }
    }
}

static void add_presets(JsonNode parent, const Plan *plan)
{
    JsonTable *rows = json_add_table(parent, "presets");
    for (size_t i = 0; i < plan->presets.count; i++) {
        const Preset *preset = &plan->presets.items[i];
        JsonNode row = json_add_row(rows);
        json_add_string(row, "name", preset->spec->name.text);
        JsonNode parameters = json_add_object(row, "parameters");
        for (size_t j = 0; j < preset->settings.count; j++)
            json_add_number(parameters,
                            toggle_parameter(plan, preset->settings.items[j].toggle)->name,
                            settings_driven_value(plan, preset->settings.items[j]));
    }
}

static void add_neighbours(JsonNode parent, const Plan *plan)
{
    JsonTable *rows = json_add_table(parent, "materialNeighbours");
    for (size_t i = 0; i < plan->neighbours.count; i++) {
        const Neighbours *found = &plan->neighbours.items[i];
        JsonNode row = json_add_row(rows);
        json_add_string(row, "toggle", plan->toggles.items[found->toggle].name);
        json_add_string(row, "path", found->path);
        json_add_string(row, "property", found->property);
        json_add_string(row, "material", found->material);
        json_add_strings(row, "neighbours", found->others);
    }
}

Bytes plan_as_json(Arena *arena, const Plan *plan)
{
    Arena *scratch = arena_child(arena);
    JsonNode root = json_document(arena);
    json_add_count(root, "layerCount", plan->layer_count);
    json_add_string(root, "strategy", strategy_names[plan->strategy]);
    JsonNode counts = json_add_object(root, "layerCounts");
    for (Strategy strategy = 0; strategy_names[strategy]; strategy++)
        json_add_count(counts, strategy_names[strategy], plan_layers_under(plan, strategy));
    add_toggle_names(root, "longestChain", plan, explain_longest_chain(scratch, plan));
    json_add_bool(root, "provenMinimal", plan->order_is_minimal);
    json_add_count(root, "syncedBits", plan->synced_bits);
    add_parameters(root, plan);
    add_presets(root, plan);
    add_neighbours(root, plan);
    add_animator(root, plan, animator_build(scratch, plan));
    Menu menu = menu_build(scratch, plan);
    JsonTable *menus = json_add_table(root, "menus");
    for (size_t i = 0; i < menu.count; i++)
        add_page(json_add_row(menus), &menu.items[i]);
    arena_destroy(scratch);
    return json_print(root);
}
