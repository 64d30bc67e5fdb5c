#include "support/random_config.h"

#include "base/json_document.h"

#include <math.h>

const char *const random_shape_names[RANDOM_SHAPES] = {"chest", "a: b # c", "表情/笑", "On"};

static const char *const awkward_names[] = {
    "Coat",     "Coat long", "coat",       "Coat_On",     "Coat_Independent",
    "CON",      "a/b",       "\"quoted\"", "back\\slash", "- dash",
    "x: y",     "#hash",     "眼鏡",       "😀",           "trailing.",
    "null",     "<b>&amp;",  "tab\there",  "é",           "[1]",
    "'single'", "100%s",     "*",
};

static void choose_writes(RandomConfig *config, size_t index)
{
    RandomToggle *toggle = &config->toggles[index];
    for (size_t shape = 0; shape < RANDOM_SHAPES; shape++) {
        bool is_free = true;
        for (size_t other = toggle->node; other < index; other++)
            is_free &= toggle->is_member || !config->toggles[other].writes[shape];
        toggle->writes[shape] = is_free && random_below(5) < 2;
        toggle->off[shape] = toggle->is_member && toggle->node != index
                                 ? toggle[-1].off[shape]
                                 : (double)random_below(3) * 15;
        toggle->on[shape] = (double)random_below(240) / 2 - 10;
    }
}

RandomConfig random_config(void)
{
    static const double thresholds[][2] = {{0, 1},       {0, 1},     {0, 1}, {1, 0},
                                           {0.25, 0.75}, {0.8, 0.5}, {-1, 2}};
    static const char *const menus[] = {"/", "/Clothes", "/Clothes/Top", "/clothes", "/a: b"};
    RandomConfig config = {.count = 1 + random_below(MOST_RANDOM_TOGGLES)};
    size_t first_name = random_below(COUNT_OF(awkward_names));
    for (size_t i = 0; i < config.count; i++) {
        RandomToggle *toggle = &config.toggles[i];
        const double *range = RANDOM_OF(thresholds);
        *toggle = (RandomToggle){awkward_names[(first_name + i) % COUNT_OF(awkward_names)],
                                 RANDOM_OF(menus),
                                 NULL,
                                 .off_threshold = range[0],
                                 .on_threshold = range[1],
                                 .node = i};
        toggle->is_radial = random_below(3) == 0;
        toggle->parameter = FORMAT("%s/%s", toggle->menu[1] ? toggle->menu : "", toggle->name);
        toggle->is_member = random_below(5) == 0;
        if (i && random_below(toggle[-1].is_member ? 2 : 6) == 0) {
            toggle->is_member = toggle[-1].is_member;
            toggle->node = toggle[-1].node;
            toggle->parameter = toggle[-1].parameter;
            toggle->is_radial = toggle[-1].is_radial;
        }
        if (toggle->is_member) {
            toggle->is_radial = false;
            toggle->off_threshold = 0;
            toggle->on_threshold = 1;
        }
        choose_writes(&config, i);
    }
    return config;
}

void randomize_leaving(RandomConfig *config)
{
    for (size_t i = 0; i < config->count; i++) { /* any member of a group may end up its first */
        RandomToggle *toggle = &config->toggles[i];
        toggle->leaves_when_off = toggle->is_member && toggle->node != i
                                      ? toggle[-1].leaves_when_off
                                      : random_below(2) == 0;
    }
}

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

static void new_toggle_add(JsonNode row, const RandomConfig *config, size_t index, bool ordered)
{
    const RandomToggle *toggle = &config->toggles[index];
    json_add_string(row, "name", toggle->name);
    json_add_string(row, "menuPath", toggle->menu);
    json_add_string(row, "type", toggle->is_radial ? "radial" : "toggle");
    if (toggle->is_member || toggle->node != index)
        json_add_string(row, toggle->is_member ? "group" : "parameterName", toggle->parameter);
    if (toggle->writes[0]) {
        JsonNode entry = json_add_object(json_add_array(row, "shaderToggles"), NULL);
        json_add_string(entry, "path", "Body");
        json_add_string(entry, "materialProperty", "_Tint");
        json_add_numbers(entry, "offColor", (double[]){1 + toggle->off[0] / 100, 0, 0, 1}, 4);
        json_add_numbers(entry, "onColor", (double[]){1 + toggle->on[0] / 100, 0, 0, 1}, 4);
    }
    if (toggle->leaves_when_off)
        json_add_bool(row, "leaveWhenOff", true);
    json_add_number(row, "offThreshold", toggle->off_threshold);
    json_add_number(row, "onThreshold", toggle->on_threshold);
    add_dependencies(row, config, index, ordered);
    json_add_string(json_add_array(row, "meshToggles"), NULL, toggle->name);
    JsonNode shapes = json_add_array(row, "blendShapes");
    for (size_t shape = 0; shape < RANDOM_SHAPES; shape++) {
        if (!toggle->writes[shape])
            continue;
        JsonNode entry = json_add_object(shapes, NULL);
        json_add_string(entry, "path", "Body");
        json_add_string(entry, "blendShape", random_shape_names[shape]);
        json_add_number(entry, "offValue", toggle->off[shape]);
        json_add_number(entry, "onValue", toggle->on[shape]);
    }
}

const char *random_config_json(const RandomConfig *config, bool ordered, const char *members)
{
    size_t order[MOST_RANDOM_TOGGLES] = {0};
    for (size_t i = 0; i < config->count; i++) {
        size_t place = random_below(i + 1);
        order[i] = order[place];
        order[place] = i;
    }
    JsonNode root = json_document(arena);
    JsonTable *toggles = json_add_table(root, "toggles");
    for (size_t i = 0; i < config->count; i++)
        new_toggle_add(json_add_row(toggles), config, order[i], ordered);
    return FORMAT("{%s%s", members, json_print(root).data + 1);
}

void randomize_settings(RandomConfig *config)
{
    for (size_t i = 0; i < config->count; i++) {
        RandomToggle *toggle = &config->toggles[i];
        size_t members = 1;
        while (toggle->is_member && i + members < config->count && toggle[members].node == i)
            members++;
        toggle->setting =
            toggle->is_radial ? (double)random_below(17) / 16 : (double)random_below(members + 1);
    }
}

double expected_weight(const RandomConfig *config, size_t index)
{
    const RandomToggle *toggle = &config->toggles[index];
    double setting = config->toggles[toggle->node].setting;
    if (toggle->is_member)
        return setting == (double)(index - toggle->node + 1);
    return fmin(1, fmax(0, (setting - toggle->off_threshold) /
                               (toggle->on_threshold - toggle->off_threshold)));
}

double expected_shape(const RandomConfig *config, size_t shape)
{
    double value = NAN;
    for (size_t i = 0; i < config->count; i++) {
        const RandomToggle *toggle = &config->toggles[i];
        if (!toggle->writes[shape])
            continue;
        value = isnan(value) ? toggle->off[shape] : value;
        value += expected_weight(config, i) * (toggle->on[shape] - value);
    }
    return value;
}
