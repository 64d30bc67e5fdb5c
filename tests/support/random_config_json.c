/* A RandomConfig as a user would write it. */
#include "base/json_document.h"
#include "support/random_config.h"

#include <math.h>

static void add_dependencies(JsonNode row, const RandomConfig *config, size_t index, bool ordered)
{
    const RandomToggle *toggle = &config->toggles[index];
    bool covered[RANDOM_SHAPES] = {false};
    JsonNode names = json_add_array(row, "dependencies");
    for (size_t lower = toggle->node; lower-- > 0;) {
        bool needed = false;
        for (size_t shape = 0; shape < RANDOM_SHAPES; shape++) {
            bool shared = toggle->writes[shape] && config->toggles[lower].writes[shape];
            needed |= shared && !covered[shape];
            covered[shape] |= shared;
        }
        if ((needed && ordered) || random_below(8) == 0)
            json_add_string(names, NULL, config->toggles[lower].name);
    }
}

static JsonNode add_entry(JsonNode list, const char *path)
{
    JsonNode entry = json_add_object(list, NULL);
    json_add_string(entry, "path", path);
    return entry;
}

static void add_shape(JsonNode shapes, const char *path, const char *name, double off, double on)
{
    JsonNode entry = add_entry(shapes, path);
    json_add_string(entry, "blendShape", name);
    json_add_number(entry, "offValue", off);
    json_add_number(entry, "onValue", on);
}

static void add_tint(JsonNode entry, const char *key, double shape)
{
    json_add_numbers(entry, key, (double[]){tint_or_scale_for(shape), 0, 0, 1}, 4);
}

static void add_transform(JsonNode entry, const char *end, double shape)
{
    json_add_numbers(entry, FORMAT("%sPosition", end), (double[]){position_for(shape), 0, 0}, 3);
    json_add_numbers(entry, FORMAT("%sScale", end), (double[]){1, tint_or_scale_for(shape), 1}, 3);
    json_add_numbers(entry, FORMAT("%sRotation", end), (double[]){0, 0, angle_for(shape)}, 3);
}

/* Leaves out the values that are the default. */
static void add_component(JsonNode list, const char *component, double off, double on)
{
    JsonNode entry = add_entry(list, "Dynamics");
    json_add_string(entry, "component", component);
    if (off == on)
        json_add_number(entry, "offValue", off);
    if (on == 0)
        json_add_number(entry, "onValue", on);
}

static void add_effects(JsonNode row, const RandomConfig *config, const RandomToggle *toggle)
{
    const double *off = toggle->off, *on = toggle->on;
    json_add_string(json_add_array(row, "meshToggles"), NULL, toggle->name);
    JsonNode shapes = json_add_array(row, "blendShapes");
    for (size_t shape = 0; shape < RANDOM_SHAPES; shape++)
        if (toggle->writes[shape])
            add_shape(shapes, "Body", random_shape_names[shape], off[shape], on[shape]);
    if (toggle->fade_seconds > 0)
        add_shape(shapes, toggle->name, RANDOM_FADE_SHAPE, 0, 100);
    if (toggle->writes[TINTING_SHAPE]) {
        JsonNode entry = add_entry(json_add_array(row, "shaderToggles"), "Body");
        json_add_string(entry, "materialProperty", "_Tint");
        add_tint(entry, "offColor", off[TINTING_SHAPE]);
        add_tint(entry, "onColor", on[TINTING_SHAPE]);
    }
    if (toggle->writes[MOVING_SHAPE] && config->has_transforms) {
        JsonNode entry = add_entry(json_add_array(row, "transforms"), "Tail");
        add_transform(entry, "off", off[MOVING_SHAPE]);
        add_transform(entry, "on", on[MOVING_SHAPE]);
    }
    if (toggle->writes[SWITCHING_SHAPE] && config->has_components) {
        JsonNode list = json_add_array(row, "componentToggles");
        double from = off[SWITCHING_SHAPE], to = on[SWITCHING_SHAPE];
        add_component(list, "PhysBone", bone_for(from), bone_for(to));
        add_component(list, "Light", light_for(from), light_for(to));
    }
}

static const char *group_name(const RandomConfig *config, size_t node)
{
    return FORMAT("%s group", config->toggles[node].name);
}

static void add_toggle(JsonNode row, const RandomConfig *config, size_t index, bool ordered)
{
    const RandomToggle *toggle = &config->toggles[index];
    json_add_string(row, "name", toggle->name);
    json_add_string(row, "menuPath", toggle->menu);
    json_add_string(row, "type", toggle->is_radial ? "radial" : "toggle");
    if (toggle->storage)
        json_add_string(row, "group", group_name(config, toggle->node));
    else if (toggle->node != index)
        json_add_string(row, "parameterName", toggle->parameter);
    if (!isnan(toggle->group_value))
        json_add_number(row, "groupValue", toggle->group_value);
    if (!isnan(toggle->default_value))
        json_add_number(row, "defaultValue", toggle->default_value);
    if (toggle->leaves_when_off)
        json_add_bool(row, "leaveWhenOff", true);
    if (toggle->is_smooth)
        json_add_string(row, "easing", "smooth");
    if (toggle->fade_seconds > 0)
        json_add_number(row, "fadeSeconds", toggle->fade_seconds);
    json_add_number(row, "offThreshold", toggle->off_threshold);
    json_add_number(row, "onThreshold", toggle->on_threshold);
    add_dependencies(row, config, index, ordered);
    add_effects(row, config, toggle);
}

/* Only those that differ from a group that is not listed. */
static void add_groups(JsonNode root, const RandomConfig *config)
{
    JsonTable *groups = NULL;
    for (size_t node = 0; node < config->count; node += random_node_size(config, node)) {
        const RandomToggle *first = &config->toggles[node];
        if (first->storage != BOOL_GROUP && !first->needs_one)
            continue;
        groups = groups ? groups : json_add_table(root, "groups");
        JsonNode row = json_add_row(groups);
        json_add_string(row, "name", group_name(config, node));
        if (first->storage == BOOL_GROUP)
            json_add_string(row, "storage", "bools");
        if (first->needs_one)
            json_add_bool(row, "allowNone", false);
    }
}

static void add_presets(JsonNode root, const RandomConfig *config)
{
    JsonTable *presets = config->preset_count ? json_add_table(root, "presets") : NULL;
    for (size_t i = 0; i < config->preset_count; i++) {
        JsonNode row = json_add_row(presets);
        json_add_string(row, "name", config->presets[i].name);
        JsonNode values = json_add_object(row, "values");
        for (size_t j = 0; j < config->count; j++)
            if (!isnan(config->presets[i].values[j]))
                json_add_number(values, config->toggles[j].name, config->presets[i].values[j]);
    }
}

const char *random_config_json(const RandomConfig *config, bool ordered, const char *members)
{
    size_t order[MOST_RANDOM_TOGGLES] = {0}, written[MOST_RANDOM_TOGGLES] = {0};
    for (size_t i = 0; i < config->count; i++) {
        size_t place = random_below(i + 1);
        order[i] = order[place];
        order[place] = i;
    }
    JsonNode root = json_document(arena);
    JsonTable *toggles = json_add_table(root, "toggles");
    for (size_t i = 0; i < config->count; i++) {
        const RandomToggle *drawn = &config->toggles[order[i]];
        add_toggle(json_add_row(toggles), config,
                   drawn->storage ? drawn->node + written[drawn->node]++ : order[i], ordered);
    }
    add_groups(root, config);
    add_presets(root, config);
    return FORMAT("{%s%s", members, json_print(root).data + 1);
}
