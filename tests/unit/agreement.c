/* The built assets, played by Unity's rules, must show what the config means. */
#include "plan/evaluate.h"
#include "support/configs.h"
#include "support/random_config.h"
#include "support/unity_player.h"

#include <math.h>

enum { SETTINGS_PER_CONFIG = 4 };

/* A property by the formula. */
typedef struct {
    double value;      /* with the off value in the scene; NAN if it has no writer */
    double off, share; /* the lowest writer's off value, and the share of it in `value` */
    bool leaves;
} Meant;

static Meant meant_shape(const RandomConfig *config, size_t shape)
{
    Meant meant = {.value = expected_shape(config, shape), .share = 1};
    for (size_t i = config->count; i-- > 0;) {
        if (!config->toggles[i].writes[shape])
            continue;
        meant.off = config->toggles[i].off[shape];
        meant.leaves = config->toggles[i].leaves_when_off;
        meant.share *= 1 - expected_weight(config, i);
    }
    return meant;
}

static void check_property(const Plan *plan, const double *settings, Player *player,
                           const char *path, const char *attribute, Meant meant)
{
    double from_scene = meant.leaves ? meant.share : 0;
    CHECK_NEAR(player_value(player, path, attribute),
               meant.value + from_scene * (SCENE_VALUE - meant.off), 1e-3);
    size_t found = 0;
    while (found < plan->properties.count &&
           !(text_equal(plan->properties.items[found].path, path) &&
             text_equal(plan->properties.items[found].attribute, attribute)))
        found++;
    CHECK(found < plan->properties.count);
    Outcome outcome = evaluate_property(plan, settings, found);
    double seen = player_seen(player, path, attribute);
    CHECK_EQUAL(outcome.is_left, from_scene == 1);
    CHECK_EQUAL(isnan(outcome.value) != 0, from_scene == 1);
    CHECK_EQUAL(isnan(seen) != 0, from_scene == 1);
    if (from_scene == 1)
        return;
    double wanted = text_equal(attribute, "m_IsActive")          ? ceil(meant.value)
                    : text_starts_with(attribute, "blendShape.") ? fmin(100, fmax(0, meant.value))
                                                                 : meant.value;
    CHECK_NEAR(outcome.value, wanted, 1e-9);
    if (from_scene == 0)
        CHECK_NEAR(seen, wanted, 1e-3);
}

static void check_settings(const RandomConfig *config, const Plan *plan, Player *player)
{
    Settings settings = settings_default(arena, plan);
    for (size_t i = 0; i < config->count; i++) {
        const RandomToggle *node = &config->toggles[config->toggles[i].node];
        double value = node->setting;
        if (node->is_member && value > 0) /* members are numbered as the file was shuffled */
            value = plan->toggles.items[plan_find_toggle(plan, node[(size_t)value - 1].name)]
                        .member_value;
        player_set(player, node->parameter, value);
        settings[map_get(&plan->parameter_of_name, node->parameter)] = value;
    }
    for (size_t i = 0; i < config->count; i++) {
        double weight = expected_weight(config, i);
        check_property(plan, settings, player, config->toggles[i].name, "m_IsActive",
                       (Meant){weight, 0, 1 - weight, config->toggles[i].leaves_when_off});
    }
    for (size_t shape = 0; shape < RANDOM_SHAPES; shape++) {
        Meant meant = meant_shape(config, shape);
        if (isnan(meant.value))
            continue;
        check_property(plan, settings, player, "Body",
                       FORMAT("blendShape.%s", random_shape_names[shape]), meant);
        if (shape == 0)
            check_property(
                plan, settings, player, "Body", "material._Tint.r",
                (Meant){1 + meant.value / 100, 1 + meant.off / 100, meant.share, meant.leaves});
    }
}

static void check_random_config(const char *members)
{
    RandomConfig config = random_config();
    if (random_below(2))
        randomize_leaving(&config);
    const char *json = random_config_json(&config, true, members);
    set_context("%s", json);
    const Plan *plan = plan_of_json(json);
    Player *player = player_for_plan(plan);
    CHECK_EQUAL(player_layer_count(player), *members ? 1 : plan->graph.level_count);
    for (int i = 0; i < SETTINGS_PER_CONFIG; i++) {
        randomize_settings(&config);
        check_settings(&config, plan, player);
    }
}

static void check_layered(void)
{
    check_random_config("");
}

static void check_flat(void)
{
    check_random_config("\"strategy\": \"flat\",");
}

TEST(layered_assets_show_the_meant_values)
{
    for_each_seed(2000, check_layered);
}

TEST(flat_assets_show_the_meant_values)
{
    for_each_seed(2000, check_flat);
}
