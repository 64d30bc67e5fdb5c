/* A RandomConfig as a user would write it. */
#include "base/json_document.h"
#include "support/random_config.h"

#include <math.h>

static void add_dependencies(JsonNode row, const RandomConfig *config, size_t index, bool ordered)
{
    const RandomToggle *toggle = &config->toggles[index];
    bool covered[RANDOM_SHAPES] = {false};
    JsonNode names = json_add_array(row, "dependencies");
    for (size_t lower = toggle->node - toggle->is_apart_from_previous; lower-- > 0;) {
        bool needed = false;
        for (size_t shape = 0; shape < RANDOM_SHAPES; shape++) {
            bool shared = toggle->writes[shape] && config->toggles[lower].writes[shape];
            needed |= shared && !covered[shape];
            covered[shape] |= shared && !config->toggles[lower].is_apart_from_previous;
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

/* Writes the value that follows from a shape's. `key` is NULL in a list. */
typedef void AddValue(JsonNode parent, const char *key, double shape);

static void add_tint(JsonNode parent, const char *key, double shape)
{
    json_add_numbers(parent, key, (double[]){tint_or_scale_for(shape), 0, 0, 1}, 4);
}

static void add_bone(JsonNode parent, const char *key, double shape)
{
    json_add_number(parent, key, bone_for(shape));
}

static void add_light(JsonNode parent, const char *key, double shape)
{
    json_add_number(parent, key, light_for(shape));
}

static void add_material(JsonNode parent, const char *key, double shape)
{
    json_add_string(parent, key, FORMAT("Assets/%g.mat", material_for(shape)));
}

static void add_number(JsonNode parent, const char *key, double shape)
{
    json_add_number(parent, key, shape);
}

static void add_leaving(JsonNode entry, EntryLeaving leaving)
{
    if (leaving != AS_ITS_TOGGLE)
        json_add_bool(entry, "leaveWhenOff", leaving == ENTRY_LEAVES);
}

/* Its points, or else its off and on values under keys with this ending. */
static void add_values(JsonNode entry, const RandomToggle *toggle, size_t shape, const char *ending,
                       AddValue *add)
{
    const RandomPoints *points = &toggle->points[shape];
    add_leaving(entry, toggle->entry_leaves[shape]);
    if (!points->count) {
        add(entry, FORMAT("off%s", ending), toggle->off[shape]);
        add(entry, FORMAT("on%s", ending), toggle->on[shape]);
        return;
    }
    JsonNode list = json_add_array(entry, "points");
    for (size_t i = 0; i < points->count; i++) {
        JsonNode point = json_add_array(list, NULL);
        json_add_number(point, NULL, points->at[i]);
        add(point, NULL, points->values[i]);
    }
}

static JsonNode add_shape(JsonNode shapes, const char *path, const char *name)
{
    JsonNode entry = add_entry(shapes, path);
    json_add_string(entry, "blendShape", name);
    return entry;
}

static void add_transform(JsonNode entry, const char *end, double shape)
{
    json_add_numbers(entry, FORMAT("%sPosition", end), (double[]){position_for(shape), 0, 0}, 3);
    json_add_numbers(entry, FORMAT("%sScale", end), (double[]){1, tint_or_scale_for(shape), 1}, 3);
    json_add_numbers(entry, FORMAT("%sRotation", end), (double[]){0, 0, angle_for(shape)}, 3);
}

/* Leaves out the values that are the default. */
static void add_switching(JsonNode entry, const RandomToggle *toggle, double (*follow)(double),
                          AddValue *add)
{
    double off = follow(toggle->off[SWITCHING_SHAPE]), on = follow(toggle->on[SWITCHING_SHAPE]);
    if (toggle->points[SWITCHING_SHAPE].count) {
        add_values(entry, toggle, SWITCHING_SHAPE, "Value", add);
        return;
    }
    add_leaving(entry, toggle->entry_leaves[SWITCHING_SHAPE]);
    if (off == on)
        json_add_number(entry, "offValue", off);
    if (on == 0)
        json_add_number(entry, "onValue", on);
}

static JsonNode add_component(JsonNode list, const char *component)
{
    JsonNode entry = add_entry(list, "Dynamics");
    json_add_string(entry, "component", component);
    return entry;
}

static JsonNode add_object(JsonNode list, ObjectForm form)
{
    if (form == BY_PATH)
        return add_entry(list, "Extra");
    JsonNode entry = json_add_object(list, NULL);
    json_add_string(json_add_array(entry, form == BY_SETS ? "sets" : "paths"), NULL,
                    form == BY_SETS ? "Extras" : "Extra");
    return entry;
}

static void add_effects(JsonNode row, const RandomConfig *config, const RandomToggle *toggle)
{
    json_add_string(json_add_array(row, "meshToggles"), NULL, toggle->name);
    JsonNode shapes = json_add_array(row, "blendShapes");
    for (size_t shape = 0; shape < RANDOM_SHAPES; shape++)
        if (toggle->writes[shape])
            add_values(add_shape(shapes, "Body", random_shape_names[shape]), toggle, shape, "Value",
                       add_number);
    if (toggle->fade_seconds > 0)
        add_values(add_shape(shapes, toggle->name, RANDOM_FADE_SHAPE), &(RandomToggle){.on = {100}},
                   0, "Value", add_number);
    if (toggle->writes[TINTING_SHAPE]) {
        JsonNode entry = add_entry(json_add_array(row, "shaderToggles"), "Body");
        json_add_string(entry, "materialProperty", "_Tint");
        add_values(entry, toggle, TINTING_SHAPE, "Color", add_tint);
    }
    if (toggle->writes[MOVING_SHAPE] && config->has_transforms) {
        JsonNode entry = add_entry(json_add_array(row, "transforms"), "Tail");
        add_leaving(entry, toggle->entry_leaves[MOVING_SHAPE]);
        add_transform(entry, "off", toggle->off[MOVING_SHAPE]);
        add_transform(entry, "on", toggle->on[MOVING_SHAPE]);
    }
    if (toggle->writes[SWITCHING_SHAPE] && config->has_components) {
        JsonNode list = json_add_array(row, "componentToggles");
        add_switching(add_component(list, "PhysBone"), toggle, bone_for, add_bone);
        add_switching(add_component(list, "Light"), toggle, light_for, add_light);
    }
    if (toggle->writes[SWITCHING_SHAPE] && config->has_objects)
        add_switching(add_object(json_add_array(row, "objectToggles"), toggle->object_form), toggle,
                      light_for, add_light);
    if (toggle->writes[SWAPPING_SHAPE] && config->has_swaps)
        add_values(add_entry(json_add_array(row, "materialSwaps"), "Body"), toggle, SWAPPING_SHAPE,
                   "Material", add_material);
}

static void add_test(JsonNode clause, const RandomTest *test)
{
    if (test->form == BY_TRUTH) {
        json_add_bool(clause, test->name, test->wanted);
    } else if (test->form == BY_NUMBER) {
        json_add_number(clause, test->name, test->numbers[0]);
    } else if (test->form == BY_LIST) {
        json_add_numbers(clause, test->name, test->numbers, test->count);
    } else {
        JsonNode bounds = json_add_object(clause, test->name);
        if (isfinite(test->above))
            json_add_number(bounds, "above", test->above);
        if (isfinite(test->below))
            json_add_number(bounds, "below", test->below);
    }
}

static void add_condition(JsonNode row, const RandomToggle *toggle)
{
    bool is_list = toggle->clauses > 1;
    JsonNode parent = is_list ? json_add_array(row, "when") : row;
    for (size_t i = 0; i < toggle->clauses; i++) {
        JsonNode clause = json_add_object(parent, is_list ? NULL : "when");
        for (size_t j = 0; j < toggle->when[i].count; j++)
            add_test(clause, &toggle->when[i].tests[j]);
    }
    if (toggle->otherwise > 0)
        json_add_number(row, "otherwise", toggle->otherwise);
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
    json_add_string(row, "type",
                    toggle->is_rule     ? "rule"
                    : toggle->is_radial ? "radial"
                                        : "toggle");
    if (toggle->storage)
        json_add_string(row, "group", group_name(config, toggle->node));
    else if (toggle->node != index || toggle->names_parameter)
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
    add_condition(row, toggle);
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
    if (config->has_objects) {
        JsonNode set = json_add_row(json_add_table(root, "objectSets"));
        json_add_string(set, "name", "Extras");
        json_add_string(json_add_array(set, "objects"), NULL, "Extra");
    }
    add_groups(root, config);
    add_presets(root, config);
    return FORMAT("{%s%s", members, json_print(root).data + 1);
}
