#include "support/random_config.h"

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
            is_free &= toggle->storage || !config->toggles[other].writes[shape];
        toggle->writes[shape] = is_free && random_below(5) < 2;
        toggle->off[shape] = toggle->storage && toggle->node != index
                                 ? toggle[-1].off[shape]
                                 : (double)random_below(3) * 15;
        toggle->on[shape] = (double)random_below(240) / 2 - 10;
    }
}

const char *random_full_name(const RandomToggle *toggle)
{
    return FORMAT("%s/%s", toggle->menu[1] ? toggle->menu : "", toggle->name);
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
                                 .node = i,
                                 .off_threshold = range[0],
                                 .on_threshold = range[1],
                                 .default_value = NAN,
                                 .group_value = NAN};
        toggle->is_radial = random_below(3) == 0;
        toggle->storage = random_below(5) == 0 ? INT_GROUP : NO_GROUP;
        toggle->parameter =
            toggle->storage ? FORMAT("%s group", toggle->name) : random_full_name(toggle);
        if (i && random_below(toggle[-1].storage ? 3 : 12) < 2) {
            toggle->storage = toggle[-1].storage;
            toggle->node = toggle[-1].node;
            toggle->parameter = toggle[-1].parameter;
            toggle->is_radial = toggle[-1].is_radial;
        }
        if (toggle->storage) {
            toggle->is_radial = false;
            toggle->off_threshold = 0;
            toggle->on_threshold = 1;
        }
        choose_writes(&config, i);
    }
    return config;
}

size_t random_node_size(const RandomConfig *config, size_t node)
{
    size_t size = 0;
    while (node + size < config->count && config->toggles[node + size].node == node)
        size++;
    return size;
}

double random_setting(const RandomToggle *toggle)
{
    return toggle->is_radial ? (double)random_below(17) / 16 : (double)random_below(2);
}

static void randomize_group(RandomToggle *members, size_t count)
{
    static const double numbers[] = {0, 7, 2, 255, 1, 40, 3, 254, 5, 41, 128};
    bool is_bools = random_below(2), is_pinned = random_below(3), needs_one = !random_below(3);
    size_t usual = random_below(2 * count), first_number = random_below(COUNT_OF(numbers));
    for (size_t i = 0; i < count; i++) {
        members[i].needs_one = needs_one;
        members[i].default_value = i == usual ? 1 : NAN;
        if (is_bools) {
            members[i].storage = BOOL_GROUP;
            members[i].parameter = random_full_name(&members[i]);
        } else if (is_pinned && random_below(3)) {
            members[i].group_value = numbers[(first_number + i) % COUNT_OF(numbers)];
        }
    }
}

static RandomPreset random_preset(const RandomConfig *config, const char *name)
{
    RandomPreset preset = {name};
    for (size_t i = 0; i < config->count; i++)
        preset.values[i] = NAN;
    for (size_t node = 0; node < config->count; node += random_node_size(config, node)) {
        size_t chosen = node + random_below(random_node_size(config, node));
        if (random_below(3))
            preset.values[chosen] = random_setting(&config->toggles[chosen]);
    }
    return preset;
}

void randomize_keys(RandomConfig *config)
{
    static const double fades[] = {0.11, 0.23, 0.37};
    bool leaves = random_below(2), eases = random_below(2), has_fades = random_below(2);
    config->has_transforms = random_below(2);
    config->has_components = random_below(2);
    for (size_t i = 0; i < config->count; i++) {
        RandomToggle *toggle = &config->toggles[i];
        toggle->leaves_when_off = leaves && random_below(2);
        toggle->is_smooth = eases && random_below(3);
        if (has_fades && !toggle->is_radial && random_below(2))
            toggle->fade_seconds = RANDOM_OF(fades);
        if (!toggle->storage)
            toggle->default_value =
                toggle->node == i ? random_setting(toggle) : toggle[-1].default_value;
        else if (toggle->node == i)
            randomize_group(toggle, random_node_size(config, i));
    }
    config->preset_count = random_below(MOST_RANDOM_PRESETS + 1);
    for (size_t i = 0; i < config->preset_count; i++)
        config->presets[i] = random_preset(config, FORMAT("Preset %zu", i + 1));
}

double tint_or_scale_for(double shape)
{
    return 1 + shape / 100;
}

double position_for(double shape)
{
    return -shape / 50;
}

double angle_for(double shape)
{
    return shape / 2;
}

double bone_for(double shape)
{
    return shape > 20;
}

double light_for(double shape)
{
    return shape < 10 || shape > 80;
}

double material_for(double shape)
{
    return 1 + fmod(floor(fabs(shape)), RANDOM_MATERIALS);
}
