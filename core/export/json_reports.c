#include "export/json_reports.h"

#include "plan/animator.h"
#include "plan/evaluate.h"
#include "plan/explain.h"
#include "plan/menu.h"

static void write_toggle_names(JsonWriter *writer, const char *key, const Plan *plan,
                               Indices toggles)
{
    json_open_array(writer, key);
    for (size_t i = 0; i < toggles.count; i++)
        json_write_string(writer, NULL, plan->toggles.items[toggles.items[i]].name);
    json_close(writer);
}

void json_write_diagnostics(JsonWriter *writer, const Diagnostics *diagnostics, const Plan *plan)
{
    json_open_array(writer, "diagnostics");
    for (size_t i = 0; i < diagnostics->all.count; i++) {
        const Diagnostic *diagnostic = diagnostics->all.items[i];
        Position position = span_position(diagnostic->span);
        json_open_row(writer, NULL);
        json_write_string(writer, "severity", severity_name(diagnostic->severity));
        json_write_string(writer, "code", diagnostic->code);
        json_write_string(writer, "message", diagnostic->message);
        json_write_string(writer, "hint", diagnostic->hint);
        json_write_string(writer, "file",
                          diagnostic->span.source ? diagnostic->span.source->path : NULL);
        json_write_count(writer, "line", position.line);
        json_write_count(writer, "column", position.column);
        write_toggle_names(writer, "toggles", plan, diagnostic->toggles);
        json_close(writer);
    }
    json_close(writer);
}

Bytes check_as_json(Arena *arena, const Plan *plan)
{
    Buffer out = {.arena = arena};
    JsonWriter writer = {.out = &out};
    json_open_object(&writer, NULL);
    json_write_count(&writer, "layers", plan->layer_count);
    json_write_count(&writer, "syncedBits", plan->synced_bits);
    json_write_diagnostics(&writer, &plan->diagnostics, plan);
    json_close(&writer);
    return buffer_bytes(&out);
}

static void write_parameters(JsonWriter *writer, const Plan *plan)
{
    json_open_array(writer, "parameters");
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *parameter = &plan->parameters.items[i];
        json_open_row(writer, NULL);
        json_write_string(writer, "name", parameter->name);
        json_write_string(writer, "type", parameter_type_name(parameter->type));
        json_write_number(writer, "defaultValue", parameter->default_value);
        json_write_bool(writer, "saved", parameter->saved);
        json_write_bool(writer, "networkSynced", parameter->synced);
        json_write_bool(writer, "builtIn", parameter->built_in);
        json_write_count(writer, "bits", parameter_bits(parameter));
        write_toggle_names(writer, "toggles", plan, parameter->toggles);
        json_close(writer);
    }
    json_close(writer);
}

static void write_tree(JsonWriter *writer, const Motion *tree)
{
    json_open_object(writer, NULL);
    json_write_string(writer, "name", tree->name);
    json_write_string(writer, "type", tree->kind == MOTION_1D ? "1D" : "Direct");
    if (tree->parameter)
        json_write_string(writer, "parameter", tree->parameter);
    json_open_array(writer, "children");
    for (size_t i = 0; i < tree->children.count; i++) {
        const Child *child = &tree->children.items[i];
        json_open_row(writer, NULL);
        if (child->weight)
            json_write_string(writer, "weight", child->weight);
        else
            json_write_number(writer, "threshold", child->threshold);
        json_write_string(writer, child->motion->kind == MOTION_CLIP ? "clip" : "tree",
                          child->motion->name);
        json_close(writer);
    }
    json_close(writer);
    json_close(writer);
}

/* Opens a row, for the caller to add to and close. */
static void open_value(JsonWriter *writer, const Plan *plan, size_t index, double value)
{
    const Property *property = &plan->properties.items[index];
    json_open_row(writer, NULL);
    json_write_string(writer, "path", property->path);
    json_write_string(writer, "attribute", property->attribute);
    if (property->is_swap)
        json_write_string(writer, "value", plan->assets.items[(size_t)value].label);
    else
        json_write_number(writer, "value", value);
}

Bytes values_as_json(Arena *arena, const Plan *plan, const double *settings)
{
    Buffer out = {.arena = arena};
    JsonWriter writer = {.out = &out};
    json_open_object(&writer, NULL);
    json_open_array(&writer, "properties");
    for (size_t i = 0; i < plan->properties.count; i++) {
        Outcome outcome = evaluate_property(plan, settings, i);
        open_value(&writer, plan, i, outcome.value);
        json_write_string(&writer, "toggle", plan->toggles.items[outcome.toggle].name);
        json_close(&writer);
    }
    json_close(&writer);
    json_close(&writer);
    return buffer_bytes(&out);
}

static void write_clip(JsonWriter *writer, const Plan *plan, const Motion *clip)
{
    json_open_object(writer, NULL);
    json_write_string(writer, "name", clip->name);
    json_open_array(writer, "curves");
    for (size_t i = 0; i < clip->curves.count; i++) {
        open_value(writer, plan, clip->curves.items[i].property, clip->curves.items[i].value);
        json_close(writer);
    }
    json_close(writer);
    json_close(writer);
}

static void write_animator(JsonWriter *writer, const Plan *plan, const Animator *animator)
{
    json_open_array(writer, "layers");
    for (size_t i = 0; i < animator->layers.count; i++) {
        const Layer *layer = &animator->layers.items[i];
        json_open_row(writer, NULL);
        json_write_string(writer, "name", layer->name);
        json_write_string(writer, "tree", layer->tree ? layer->tree->name : NULL);
        json_close(writer);
    }
    json_close(writer);
    json_open_array(writer, "trees");
    for (size_t i = 0; i < animator->trees.count; i++)
        write_tree(writer, animator->trees.items[i]);
    json_close(writer);
    json_open_array(writer, "clips");
    for (size_t i = 0; i < animator->clips.count; i++)
        write_clip(writer, plan, animator->clips.items[i]);
    json_close(writer);
}

static void write_page(JsonWriter *writer, const Page *page)
{
    json_open_object(writer, NULL);
    json_write_string(writer, "path", page->path);
    json_write_count(writer, "page", page->number);
    json_open_array(writer, "controls");
    for (size_t i = 0; i < page->controls.count; i++) {
        const Control *control = &page->controls.items[i];
        json_open_row(writer, NULL);
        json_write_string(writer, "name", control->name);
        json_write_string(writer, "type", control_type_name(control->type));
        if (control->parameter) {
            json_write_string(writer, "parameter", control->parameter);
            json_write_number(writer, "value", control->value);
        } else {
            json_write_count(writer, "menu", control->page);
        }
        json_close(writer);
    }
    json_close(writer);
    json_close(writer);
}

static void write_presets(JsonWriter *writer, const Plan *plan)
{
    json_open_array(writer, "presets");
    for (size_t i = 0; i < plan->presets.count; i++) {
        const Preset *preset = &plan->presets.items[i];
        json_open_row(writer, NULL);
        json_write_string(writer, "name", preset->spec->name.text);
        json_open_row(writer, "parameters");
        for (size_t j = 0; j < preset->settings.count; j++)
            json_write_number(writer,
                              toggle_parameter(plan, preset->settings.items[j].toggle)->name,
                              driven_value(plan, preset->settings.items[j]));
        json_close(writer);
        json_close(writer);
    }
    json_close(writer);
}

static void write_neighbours(JsonWriter *writer, const Plan *plan)
{
    json_open_array(writer, "materialNeighbours");
    for (size_t i = 0; i < plan->neighbours.count; i++) {
        const Neighbours *found = &plan->neighbours.items[i];
        json_open_row(writer, NULL);
        json_write_string(writer, "toggle", plan->toggles.items[found->toggle].name);
        json_write_string(writer, "path", found->path);
        json_write_string(writer, "property", found->property);
        json_write_string(writer, "material", found->material);
        json_write_strings(writer, "neighbours", found->others);
        json_close(writer);
    }
    json_close(writer);
}

Bytes plan_as_json(Arena *arena, const Plan *plan)
{
    Buffer out = {.arena = arena};
    JsonWriter writer = {.out = &out};
    Arena *scratch = arena_child(arena);
    json_open_object(&writer, NULL);
    json_write_count(&writer, "layerCount", plan->layer_count);
    json_write_string(&writer, "strategy", strategy_names[plan->strategy]);
    json_open_row(&writer, "layerCounts");
    for (Strategy strategy = 0; strategy_names[strategy]; strategy++)
        json_write_count(&writer, strategy_names[strategy], layers_under(plan, strategy));
    json_close(&writer);
    write_toggle_names(&writer, "longestChain", plan, longest_chain(scratch, plan));
    json_write_bool(&writer, "provenMinimal", plan->order_is_minimal);
    json_write_count(&writer, "syncedBits", plan->synced_bits);
    write_parameters(&writer, plan);
    write_presets(&writer, plan);
    write_neighbours(&writer, plan);
    write_animator(&writer, plan, animator_build(scratch, plan));
    Menu menu = menu_build(scratch, plan);
    json_open_array(&writer, "menus");
    for (size_t i = 0; i < menu.count; i++)
        write_page(&writer, &menu.items[i]);
    json_close(&writer);
    json_close(&writer);
    arena_destroy(scratch);
    return buffer_bytes(&out);
}
