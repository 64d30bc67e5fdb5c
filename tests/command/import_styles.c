/* Imports seeded avatars and builds them. The tests' player must find each as it was. */
#include "support/random_avatar.h"

enum { SEEDS = 60, FEWEST_CONVERSIONS = 3 };

static size_t conversions[TRAIT_COUNT];

/* Only these may stand in a layer's way: the order of layers, and what Write Defaults off keeps. */
static bool may_be_kept(const RandomLayer *layer)
{
    const bool *has = layer->has;
    return has[SHARES_WITH_GESTURES] || has[SHARES_WITH_MENU] || has[IS_AMONG_MIXED_DEFAULTS] ||
           (has[HAS_DEFAULTS_OFF] && has[HAS_EMPTY_STATE]);
}

static void check_layer(const RandomLayer *layer, const cJSON *row)
{
    const char *result = text_at(row, "result");
    set_context("%s: %s", layer->name, text_at(row, "reason"));
    if (!may_be_kept(layer))
        CHECK_TEXT(result, layer->has[HAS_KEPT_CHILD] ? "split" : "converted");
    if (text_equal(result, "kept"))
        return;
    if (!may_be_kept(layer))
        CHECK_EQUAL(at(row, "differences/0") != NULL,
                    layer->has[HAS_SHORT_FADE] || layer->has[HAS_EXIT_TIME]);
    for (size_t i = 0; i < TRAIT_COUNT; i++)
        conversions[i] += layer->has[i];
}

static void check_avatar(void)
{
    RandomAvatar avatar = random_avatar();
    const cJSON *report =
        parse_json(output_of("yots-tui import %s -o Assets/c.json --json", avatar.prefab));
    for (size_t i = 0; i < avatar.layers.count; i++)
        check_layer(&avatar.layers.items[i],
                    item_with(at(report, "layers"), "name", avatar.layers.items[i].name));
    set_context("%s", get_file("Assets/c.json"));
    output_of("yots-tui build Assets/c.json -o Assets/Built --merge-avatar");
    play_side_by_side(
        &avatar.stage, (StagedFiles){"FX.controller", "Parameters.asset"},
        (StagedFiles){"Built/YOTS_Merged_FX.controller", "Built/YOTS_Merged_Parameters.asset"});
}

TEST(layers_of_every_style_are_converted_and_play_as_before)
{
    for_each_seed(SEEDS, check_avatar);
    for (size_t i = 0; i < TRAIT_COUNT; i++) {
        set_context("trait %zu", i);
        CHECK(conversions[i] >= FEWEST_CONVERSIONS);
    }
}
