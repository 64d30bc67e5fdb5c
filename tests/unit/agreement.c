/* The built assets, played by Unity's rules, must show what the config means. */
#include "plan/evaluate.h"
#include "support/configs.h"
#include "support/random_config.h"
#include "support/unity_player.h"

#include <math.h>

enum { SETTINGS_PER_CONFIG = 4 };

static void check_property(const Plan *plan, const double *settings, Player *player,
                           const char *path, const char *attribute, double wanted)
{
    CHECK_NEAR(player_value(player, path, attribute), wanted, 1e-3);
    size_t found = 0;
    while (found < plan->properties.count &&
           !(text_equal(plan->properties.items[found].path, path) &&
             text_equal(plan->properties.items[found].attribute, attribute)))
        found++;
    CHECK(found < plan->properties.count);
    CHECK_NEAR(evaluate_property(plan, settings, found).value, wanted, 1e-9);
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
    for (size_t i = 0; i < config->count; i++)
        check_property(plan, settings, player, config->toggles[i].name, "m_IsActive",
                       expected_weight(config, i));
    if (!isnan(expected_shape(config, 0)))
        check_property(plan, settings, player, "Body", "material._Tint.r",
                       1 + expected_shape(config, 0) / 100);
    for (size_t shape = 0; shape < RANDOM_SHAPES; shape++)
        if (!isnan(expected_shape(config, shape)))
            check_property(plan, settings, player, "Body",
                           FORMAT("blendShape.%s", random_shape_names[shape]),
                           expected_shape(config, shape));
}

static void check_random_config(const char *members)
{
    RandomConfig config = random_config();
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
