#include "build/plan_json.h"

#include "plan/explain.h"
#include "plan/rules/wording.h"
#include "plan/settings.h"

#include <math.h>

void json_add_toggle_names(JsonNode parent, const char *key, const Plan *plan, Indices toggles)
{
    JsonNode names = json_add_array(parent, key);
    for (size_t i = 0; i < toggles.count; i++)
        json_add_string(names, NULL, plan->toggles.items[toggles.items[i]].name);
}

void json_add_value(JsonNode row, const Plan *plan, Binding binding, double value)
{
    json_add_string(row, "path", binding.path);
    json_add_string(row, "attribute", binding.attribute);
    if (isnan(value))
        json_add_string(row, "value", NULL);
    else if (binding.is_swap)
        json_add_string(row, "value", plan->assets.items[(size_t)value].label);
    else
        json_add_number(row, "value", value);
}

static void add_parameters(JsonNode parent, const Plan *plan, const Controller *fx)
{
    JsonTable *rows = json_add_table(parent, "parameters");
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *parameter = &plan->parameters.items[i];
        JsonNode row = json_add_row(rows);
        json_add_string(row, "name", fx->parameters.items[lowered_parameter(i)].name);
        json_add_string(row, "type", parameter_type_name(parameter->type));
        json_add_number(row, "defaultValue", parameter->default_value);
        json_add_bool(row, "saved", parameter->saved);
        json_add_bool(row, "networkSynced", parameter->synced);
        json_add_bool(row, "builtIn", parameter->built_in);
        json_add_count(row, "bits", parameter_bits(parameter));
        json_add_toggle_names(row, "toggles", plan, parameter->toggles);
    }
}

static void add_tree(JsonNode row, const Controller *fx, const Motion *tree)
{
    json_add_string(row, "name", tree->name);
    json_add_string(row, "type", tree->plays == PLAYS_1D ? "1D" : "Direct");
    if (tree->parameter != NONE)
        json_add_string(row, "parameter", fx->parameters.items[tree->parameter].name);
    JsonNode children = json_add_array(row, "children");
    for (size_t i = 0; i < tree->children.count; i++) {
        const Child *child = &tree->children.items[i];
        JsonNode item = json_add_object(children, NULL);
        if (child->weight != NONE)
            json_add_string(item, "weight", fx->parameters.items[child->weight].name);
        else
            json_add_number(item, "threshold", child->threshold);
        json_add_string(item, child->motion->plays == PLAYS_CLIP ? "clip" : "tree",
                        child->motion->name);
    }
}

static void add_clip(JsonNode row, const Plan *plan, const Clip *clip)
{
    json_add_string(row, "name", clip->name);
    JsonNode curves = json_add_array(row, "curves");
    for (size_t i = 0; i < clip->curves.count; i++)
        json_add_value(json_add_object(curves, NULL), plan, clip->curves.items[i].binding,
                       clip->curves.items[i].keys.items->value);
}

static void add_animator(JsonNode parent, const Plan *plan, const Controller *fx)
{
    JsonTable *layers = json_add_table(parent, "layers");
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
        const Motion *tree = layer_direct_tree(layer);
        const Toggle *fading = lowered_layer_fade(plan, layer);
        JsonNode row = json_add_row(layers);
        json_add_string(row, "name", layer->name);
        json_add_string(row, "tree", tree ? tree->name : NULL);
        if (!fading)
            continue;
        json_add_string(row, "toggle", fading->name);
        json_add_string(row, "parameter", fx->parameters.items[layer->writes.items[0]].name);
        json_add_number(row, "fadeSeconds", fading->spec->fade_seconds);
    }
    JsonTable *trees = json_add_table(parent, "trees");
    for (size_t i = 0; i < fx->motions.count; i++)
        if (fx->motions.items[i]->plays != PLAYS_CLIP)
            add_tree(json_add_row(trees), fx, fx->motions.items[i]);
    JsonTable *clips = json_add_table(parent, "clips");
    for (size_t i = 0; i < fx->motions.count; i++)
        if (fx->motions.items[i]->plays == PLAYS_CLIP)
            add_clip(json_add_row(clips), plan, &fx->motions.items[i]->clip);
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
        if (control->submenu) {
            json_add_count(item, "menu", control->submenu->index);
        } else {
            json_add_string(item, "parameter",
                            control->type == CONTROL_RADIAL ? control->sub_parameters.items[0]
                                                            : control->parameter);
            json_add_number(item, "value", control->value);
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

static void add_conditions(Arena *arena, JsonNode parent, const Plan *plan)
{
    JsonTable *rows = json_add_table(parent, "conditions");
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (!toggle->rule)
            continue;
        JsonNode row = json_add_row(rows);
        json_add_string(row, "toggle", toggle->name);
        json_add_bool(row, "rule", toggle->spec->type == TYPE_RULE);
        json_add_string(row, "when", condition_text(arena, toggle->rule->when));
        json_add_number(row, "otherwise", toggle_otherwise(toggle));
        json_add_string(row, "relay", toggle->rule->relay);
    }
}

Bytes plan_as_json(Arena *arena, const Plan *plan, const Setup *ours)
{
    Arena *scratch = arena_child(arena);
    JsonNode root = json_document(arena);
    json_add_count(root, "layerCount", plan->layer_count);
    json_add_string(root, "strategy", strategy_names[plan->strategy]);
    JsonNode counts = json_add_object(root, "layerCounts");
    for (Strategy strategy = 0; strategy_names[strategy]; strategy++)
        json_add_count(counts, strategy_names[strategy], plan_layers_under(plan, strategy));
    json_add_toggle_names(root, "longestChain", plan, explain_longest_chain(scratch, plan));
    json_add_bool(root, "provenMinimal", plan->order_is_minimal);
    json_add_count(root, "syncedBits", plan->synced_bits);
    add_parameters(root, plan, ours->fx);
    add_presets(root, plan);
    if (plan->ruled.count)
        add_conditions(scratch, root, plan);
    add_neighbours(root, plan);
    add_animator(root, plan, ours->fx);
    Menu menu = ours->menu;
    JsonTable *menus = json_add_table(root, "menus");
    for (size_t i = 0; i < menu.count; i++)
        add_page(json_add_row(menus), menu.items[i]);
    arena_destroy(scratch);
    return json_print(root);
}
