/* The formula, `eval` and the built assets must agree on random configs: at rest, and in each frame
 * on the way there. */
#include "plan/evaluate.h"
#include "support/configs.h"
#include "support/fade_watch.h"
#include "support/project.h"
#include "support/random_meaning.h"
#include "support/unity_player.h"

#include <math.h>

enum { CONFIGS = 1200, CHANGES_PER_CONFIG = 4, LOADING_FRAMES = 3, BUTTON_FRAMES = 3 };
/* The groups' layer serves one group at a time. */
enum { MOST_DRIVER_FRAMES = 2 * MOST_RANDOM_TOGGLES + 2 };
#define FRAME (1.0 / 30)

/* Each must occur in a twentieth of the configs, or the test would prove little. */
static const char *const keys[] = {
    "easing",        "fadeSeconds", "componentToggles", "transforms",    "groupValue", "bools",
    "allowNone",     "presets",     "leaveWhenOff",     "when",          "otherwise",  "rule",
    "objectToggles", "sets",        "points",           "materialSwaps", "above",      "below",
    "GestureLeft"};
typedef enum {
    EASED_VALUE,
    LEFT_VALUE,
    NUMBER_IN_A_GAP,
    TWO_ON,
    EARLIER_MEMBER_WON,
    PRESET_PRESSED,
    MID_FADE,
    MEMBER_MID_FADE,
    FADE_REVERSED,
    FADE_LOADED_OFF_DEFAULT,
    HELD_BY_CONDITION,
    MEMBER_HELD,
    FADE_TO_OTHERWISE,
    RULE_ON,
    RELAYED,
    KEPT_APART,
    NUMBER_FROM_POINTS,
    SWITCH_FROM_POINTS,
    MATERIAL_FROM_POINTS,
    LEFT_BY_ENTRY,
    EVENT_COUNT
} Event;

static struct {
    int with_key[COUNT_OF(keys)], with_event[EVENT_COUNT];
} tally;

typedef struct {
    RandomConfig config;
    MeantProperties properties;
    PerToggle parameters; /* once the drivers have run */
    const Plan *plan;
    Settings settings;
    Player *player;
    FadeWatch fades[MOST_RANDOM_TOGGLES];
    PerToggle played;          /* the parameters of the latest frame */
    int relays, steady_frames; /* each relay may delay a change by one frame */
    bool saw[EVENT_COUNT];
} Trial;

static bool is_switch(const MeantProperty *property)
{
    return property->kind == MEANT_SWITCH;
}

static double as_shown(const MeantProperty *property, double value)
{
    return is_switch(property)                                    ? value > 0
           : text_starts_with(property->attribute, "blendShape.") ? fmin(100, fmax(0, value))
                                                                  : value;
}

static void check_played(Trial *trial, const MeantProperty *property, MeantValue meant)
{
    const char *path = property->path,
               *attribute = FORMAT("%s@%s", property->attribute, property->component);
    trial->saw[NUMBER_FROM_POINTS + property->kind] |= meant.is_from_points;
    if (property->kind == MEANT_MATERIAL) {
        const char *shown = player_reference(trial->player, path, attribute);
        CHECK_EQUAL(shown ? *shown - '0' : 0, meant.from_scene == 1 ? 0 : meant.value);
        return;
    }
    double wanted = meant.value + meant.from_scene * (SCENE_VALUE - meant.off);
    double range = meant.range + (meant.from_scene > 0 ? fabs(SCENE_VALUE - meant.off) : 0);
    double tolerance = 1e-3 + (meant.is_eased ? range / 100 : 0);
    double value = player_value(trial->player, path, attribute),
           seen = player_seen(trial->player, path, attribute);
    trial->saw[EASED_VALUE] |= meant.is_eased && !is_switch(property);
    trial->saw[LEFT_VALUE] |= meant.from_scene == 1;
    /* Easing must not move the point where a switch flips; the value behind it is free. */
    if (!(meant.is_eased && is_switch(property)) && !(fabs(value - wanted) <= tolerance))
        FAIL("%s of %s is %g, not %g", attribute, path, value, wanted);
    if (meant.from_scene == 1
            ? !isnan(seen)
            : !(fabs(seen - as_shown(property, wanted)) <= (is_switch(property) ? 0 : tolerance)))
        FAIL("%s of %s shows as %g, where %g is meant", attribute, path, seen, wanted);
    if (text_starts_with(attribute, "localEuler") && !meant.is_between && meant.from_scene == 0)
        CHECK_NEAR(fabs(player_rotation(trial->player, path).at[2]),
                   fabs(sin(wanted * acos(-1) / 360)), 1e-6);
}

static void check_evaluated(const Trial *trial, const MeantProperty *property, MeantValue meant)
{
    const Plan *plan = trial->plan;
    size_t found = 0;
    for (; found < plan->properties.count; found++) {
        const Property *own = &plan->properties.items[found];
        if (text_equal(own->binding.path, property->path) &&
            text_equal(own->binding.attribute, property->attribute) &&
            (own->binding.script ? strstr(own->binding.script, property->component) != NULL
                                 : own->binding.class_id == strtoul(property->component, NULL, 10)))
            break;
    }
    CHECK(found < plan->properties.count);
    Outcome outcome = evaluate_property(plan, trial->settings, found);
    CHECK_EQUAL(outcome.is_left, meant.from_scene == 1);
    if (meant.from_scene == 1)
        CHECK(isnan(outcome.value));
    else if (property->kind == MEANT_MATERIAL)
        CHECK_TEXT(outcome_text(arena, plan, found, outcome), FORMAT("Assets/%g.mat", meant.value));
    else
        CHECK_NEAR(outcome.value, as_shown(property, meant.value), 1e-9);
}

static PerToggle played_parameters(const Trial *trial)
{
    PerToggle parameters = trial->parameters;
    for (size_t i = 0; i < trial->config.count; i++)
        if (!trial->config.toggles[i].is_rule)
            parameters.of[i] = player_parameter(trial->player, trial->config.toggles[i].parameter);
    return parameters;
}

static bool drivers_are_done(const Trial *trial)
{
    PerToggle played = played_parameters(trial);
    bool are_equal = true;
    for (size_t i = 0; i < trial->config.count; i++)
        are_equal &= played.of[i] == trial->parameters.of[i];
    return are_equal;
}

static double faded_weight(const Trial *trial, const RandomToggle *toggle)
{
    double weight =
        player_value(trial->player, toggle->name, "blendShape." RANDOM_FADE_SHAPE) / 100;
    return fabs(weight - round(weight)) < 1e-12 ? round(weight) : weight;
}

static size_t planned(const Trial *trial, size_t toggle)
{
    return plan_find_toggle(trial->plan, trial->config.toggles[toggle].name);
}

/* When a fade starts is only known if no relay can delay its condition. */
static bool is_watched(const Trial *trial, const RandomToggle *toggle)
{
    return toggle->fade_seconds > 0 && !(toggle->clauses && trial->relays);
}

static void count_steady_frames(Trial *trial)
{
    PerToggle before = trial->played;
    trial->played = played_parameters(trial);
    trial->steady_frames++;
    for (size_t i = 0; i < MOST_RANDOM_TOGGLES; i++)
        if (before.of[i] != trial->played.of[i] ||
            (i < RANDOM_OUTSIDE && before.outside[i] != trial->played.outside[i]))
            trial->steady_frames = 0;
}

/* Whatever the parameters and the fades are in a frame, every value follows from them. */
static void play_frame(Trial *trial)
{
    const RandomConfig *config = &trial->config;
    PerToggle settings = {0}, weights = {0}, members_on = {0};
    count_steady_frames(trial);
    for (size_t i = 0; i < config->count; i++) {
        const char *fade = trial->plan->toggles.items[planned(trial, i)].fade;
        settings.of[i] =
            fade ? player_parameter(trial->player, fade) : meant_setting(config, i, &trial->played);
    }
    player_step(trial->player, FRAME);
    for (size_t i = 0; i < config->count; i++) {
        const RandomToggle *toggle = &config->toggles[i];
        double setting = meant_setting(config, i, &trial->played);
        members_on.of[toggle->node] += toggle->storage == BOOL_GROUP ? trial->played.of[i] : 0;
        trial->saw[TWO_ON] |= members_on.of[toggle->node] > 1;
        weights.of[i] = meant_weight(toggle, setting);
        if (toggle->fade_seconds == 0)
            continue;
        double weight = faded_weight(trial, toggle);
        if (is_watched(trial, toggle))
            fade_watch_frame(&trial->fades[i], setting, weight);
        if (fabs(weight - weights.of[i]) > 0.05) {
            trial->saw[toggle->storage ? MEMBER_MID_FADE : MID_FADE] = true;
            trial->saw[FADE_REVERSED] |= trial->fades[i].was_reversed;
            trial->saw[FADE_TO_OTHERWISE] |= toggle->otherwise > 0 && setting == toggle->otherwise;
        }
        weights.of[i] = weight;
    }
    for (size_t i = 0; i < trial->properties.count && trial->steady_frames >= trial->relays; i++)
        check_played(trial, &trial->properties.items[i],
                     meant_value(config, &trial->properties.items[i], &settings, &weights));
}

static void play_drivers(Trial *trial)
{
    int frames = 0;
    do
        play_frame(trial);
    while (!drivers_are_done(trial) && ++frames < MOST_DRIVER_FRAMES);
    CHECK(drivers_are_done(trial));
    play_frame(trial);
    /* A member that came on alone still waits for its turn, and its driver then sets it again. */
    for (size_t i = 2; i < 2 * trial->plan->bool_groups.count; i++)
        play_frame(trial);
}

static void check_condition(Trial *trial, size_t index, double setting)
{
    const RandomToggle *toggle = &trial->config.toggles[index];
    bool counts = meant_to_count(&trial->config, index, &trial->parameters);
    CHECK_EQUAL(settings_in_effect(trial->plan, trial->settings, planned(trial, index)), setting);
    CHECK_EQUAL(!settings_why_held(arena, trial->plan, trial->settings, planned(trial, index)),
                counts);
    trial->saw[toggle->storage ? MEMBER_HELD : HELD_BY_CONDITION] |= !counts;
    trial->saw[RULE_ON] |= toggle->is_rule && counts;
    trial->saw[KEPT_APART] |= toggle->is_apart_from_previous;
    /* No warning may say that it never holds. */
    for (size_t i = 0; counts && toggle->clauses && i < trial->plan->diagnostics.all.count; i++)
        CHECK(!strstr(trial->plan->diagnostics.all.items[i]->message,
                      FORMAT("\"%s\" can never hold", toggle->name)));
}

static void check_at_rest(Trial *trial)
{
    const RandomConfig *config = &trial->config;
    while (trial->steady_frames < trial->relays)
        play_frame(trial);
    for (size_t i = 0; i < config->count; i++)
        while (is_watched(trial, &config->toggles[i]) && !fade_watch_is_over(&trial->fades[i]))
            play_frame(trial);
    player_settle(trial->player);
    CHECK(drivers_are_done(trial));
    PerToggle settings = {0}, weights = {0};
    for (size_t i = 0; i < config->count; i++) {
        settings.of[i] = meant_setting(config, i, &trial->parameters);
        weights.of[i] = meant_weight(&config->toggles[i], settings.of[i]);
        check_condition(trial, i, settings.of[i]);
    }
    for (size_t i = 0; i < trial->properties.count; i++) {
        const MeantProperty *property = &trial->properties.items[i];
        MeantValue meant = meant_value(config, property, &settings, &weights);
        check_played(trial, property, meant);
        check_evaluated(trial, property, meant);
        for (size_t j = 0; j < config->count && meant.from_scene == 1; j++)
            trial->saw[LEFT_BY_ENTRY] |=
                property->writes[j] && property->leaves[j] && !config->toggles[j].leaves_when_off;
    }
}

/* With the trial's parameters as saved values. A fade may show its default for the first frames,
 * but never anything between its ends. */
static void load(Trial *trial, Viewer viewer)
{
    const RandomConfig *config = &trial->config;
    PerToggle defaults = meant_defaults(config);
    player_restart(trial->player, viewer);
    trial->steady_frames = 0;
    for (size_t i = 0; i < config->count; i++)
        if (!config->toggles[i].is_rule)
            player_set(trial->player, config->toggles[i].parameter, trial->parameters.of[i]);
    for (size_t i = 0; i < RANDOM_OUTSIDE; i++)
        if (random_config_tests(config, i))
            player_set(trial->player, random_outside_names[i], trial->parameters.outside[i]);
    for (int frame = 1; frame < LOADING_FRAMES; frame++) {
        player_step(trial->player, FRAME);
        for (size_t i = 0; i < config->count; i++) {
            const RandomToggle *toggle = &config->toggles[i];
            if (!is_watched(trial, toggle))
                continue;
            double saved = meant_setting(config, i, &trial->parameters),
                   usual = meant_setting(config, i, &defaults),
                   weight = faded_weight(trial, toggle);
            if (fabs(weight - meant_weight(toggle, usual)) > 0.01)
                CHECK_NEAR(weight, meant_weight(toggle, saved), 0.01);
            trial->fades[i] = fade_watch_at_rest(toggle, FRAME, saved);
            trial->saw[FADE_LOADED_OFF_DEFAULT] |= saved != usual;
        }
    }
    play_drivers(trial);
    check_at_rest(trial);
}

static void assign(Trial *trial, size_t toggle, double value)
{
    const char *parameter = trial->config.toggles[toggle].parameter;
    meant_assign(&trial->config, &trial->parameters, toggle, value);
    player_set(trial->player, parameter, value);
    CHECK_SUCCEEDS(
        settings_assign(arena, trial->plan, trial->settings, FORMAT("%s=%.17g", parameter, value)));
}

static void change_outside(Trial *trial, size_t outside)
{
    const char *name = random_outside_names[outside];
    double value = trial->parameters.outside[outside] = random_outside_value(outside);
    player_set(trial->player, name, value);
    CHECK_SUCCEEDS(
        settings_assign(arena, trial->plan, trial->settings, FORMAT("%s=%g", name, value)));
}

/* As the menu would; or, where a group has pinned numbers, as a value saved by an older build. */
static void change_node(Trial *trial, size_t node)
{
    const RandomConfig *config = &trial->config;
    size_t size = random_node_size(config, node), chosen = node + random_below(size);
    const RandomToggle *toggle = &config->toggles[chosen];
    double setting = toggle->storage ? random_below(4) > 0 : random_setting(toggle);
    double value = setting * meant_number(config, chosen);
    bool is_stray = !isnan(toggle->group_value) && random_below(2);
    if (is_stray)
        value = fmin(255, fmax(0, toggle->group_value + (double)random_below(5) - 2));
    for (size_t i = node; i < node + size; i++) {
        is_stray &= value != meant_number(config, i) && value > 0;
        trial->saw[EARLIER_MEMBER_WON] |=
            toggle->storage == BOOL_GROUP && value * trial->parameters.of[i] > 0 && i > chosen;
    }
    trial->saw[NUMBER_IN_A_GAP] |= is_stray;
    assign(trial, chosen, value);
}

static void press_preset(Trial *trial, size_t index)
{
    const RandomPreset *preset = &trial->config.presets[index];
    meant_press(&trial->config, &trial->parameters, preset);
    settings_apply_preset(trial->plan, trial->settings,
                          plan_find_preset(trial->plan, preset->name));
    player_set(trial->player, "YOTS_Preset", (double)index + 1);
    for (int frame = 0; frame < BUTTON_FRAMES; frame++)
        play_frame(trial);
    player_set(trial->player, "YOTS_Preset", 0);
    trial->saw[PRESET_PRESSED] = true;
}

static void change_something(Trial *trial)
{
    const RandomConfig *config = &trial->config;
    if (config->preset_count && random_below(4) == 0)
        press_preset(trial, random_below(config->preset_count));
    else
        for (size_t node = 0; node < config->count; node += random_node_size(config, node))
            if (!config->toggles[node].is_rule)
                change_node(trial, node);
    for (size_t i = 0; i < RANDOM_OUTSIDE; i++)
        if (random_config_tests(config, i) && random_below(3))
            change_outside(trial, i);
    play_drivers(trial);
}

static void check_layer_count(const Trial *trial, bool is_flat)
{
    size_t fades = 0;
    bool has_bools = false;
    for (size_t i = 0; i < trial->config.count; i++) {
        fades += trial->config.toggles[i].fade_seconds > 0;
        has_bools |= trial->config.toggles[i].storage == BOOL_GROUP;
    }
    size_t trees = is_flat ? 1 : trial->plan->graph.level_count;
    CHECK_EQUAL(player_layer_count(trial->player),
                trees + fades + has_bools + (trial->config.preset_count > 0));
    CHECK_EQUAL(trial->plan->layer_count, player_layer_count(trial->player));
}

static void begin(Trial *trial, const char *json)
{
    const RandomConfig *config = &trial->config;
    trial->properties = meant_properties(config);
    trial->parameters = meant_defaults(config);
    trial->plan = plan_of_json(json);
    for (size_t i = 0; i < trial->plan->diagnostics.all.count; i++)
        if (trial->plan->diagnostics.all.items[i]->severity == SEVERITY_ERROR)
            FAIL("%s", trial->plan->diagnostics.all.items[i]->message);
    for (size_t i = 0; i < trial->plan->ruled.count; i++)
        trial->relays +=
            trial->plan->toggles.items[trial->plan->ruled.items[i]].rule->relay != NULL;
    trial->saw[RELAYED] = trial->relays > 0;
    trial->settings = settings_default(arena, trial->plan);
    trial->player = player_for_plan(trial->plan);
    CHECK(drivers_are_done(trial)); /* the controller has the defaults, */
    player_use_parameters(trial->player, "YOTS_Parameters.asset");
    CHECK(drivers_are_done(trial)); /* and so have the expression parameters */
    for (size_t i = 0; i < config->count; i++)
        player_set_scene(trial->player, config->toggles[i].name, "blendShape." RANDOM_FADE_SHAPE,
                         0);
}

static void check_random_config(bool is_flat)
{
    Trial trial = {random_config()};
    randomize_keys(&trial.config);
    if (random_below(4))
        randomize_rules(&trial.config);
    const char *json =
        random_config_json(&trial.config, true, is_flat ? "\"strategy\": \"flat\"," : "");
    set_context("%s", json);
    begin(&trial, json);
    check_layer_count(&trial, is_flat);
    load(&trial, FOR_WEARER);
    for (int i = 0; i < CHANGES_PER_CONFIG; i++) {
        change_something(&trial);
        if (random_below(3) == 0)
            change_something(&trial); /* while the fades still run */
        check_at_rest(&trial);
    }
    load(&trial, random_below(2) ? FOR_WEARER : FOR_OTHERS);
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        tally.with_key[i] += strstr(json, FORMAT("\"%s\"", keys[i])) != NULL;
    for (size_t i = 0; i < EVENT_COUNT; i++)
        tally.with_event[i] += trial.saw[i];
}

static void check_layered(void)
{
    check_random_config(false);
}

static void check_flat(void)
{
    check_random_config(true);
}

static void check_many(void (*check)(void))
{
    memset(&tally, 0, sizeof tally);
    for (int i = 1; i <= RANDOM_MATERIALS; i++)
        put_asset(FORMAT("%d.mat", i), (char)('0' + i));
    for_each_seed(CONFIGS, check);
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        set_context("%s is in %d configs", keys[i], tally.with_key[i]);
        CHECK(tally.with_key[i] >= CONFIGS / 20);
    }
    for (size_t i = 0; i < EVENT_COUNT; i++) {
        set_context("event %zu occurs in %d configs", i, tally.with_event[i]);
        CHECK(tally.with_event[i] >= CONFIGS / 20);
    }
}

TEST(layered_assets_show_the_meant_values)
{
    check_many(check_layered);
}

TEST(flat_assets_show_the_meant_values)
{
    check_many(check_flat);
}
