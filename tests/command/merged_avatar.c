/* A config whose avatar is a prefab: its counts, and the build that needs no paths. */
#include "support/hand_made.h"
#include "support/prefabs.h"

#define BUILD "yots-tui build c.json -o Assets/T --merge-avatar"

static void put_fox(bool has_assets, const char *more)
{
    HandMade *fx = hand_made();
    hand_layer(fx, "Base", NULL);
    hand_layer(fx, "Left", NULL);
    hand_layer(fx, "Face", NULL);
    hand_state(fx, "Happy", hand_clip(fx, "Body|blendShape.Smile|137|100"), NULL);
    MadePrefab *fox = made_prefab("Fox");
    made_mesh(fox, "Body", "Smile", "Skin");
    made_mesh(fox, "Hat", "", "Cloth");
    made_descriptor(fox, has_assets ? hand_text(fx) : NULL, has_assets ? "Ears|102|Ears|1" : NULL,
                    has_assets ? "Ears|0|0" : NULL, NULL);
    put_prefab(fox);
    put_file("c.json", config(FORMAT("Hat%s # 'avatar': 'Assets/Fox.prefab'", more)));
}

TEST(check_counts_the_whole_avatar_and_sees_its_layers)
{
    put_fox(true, "{Smile}");
    const cJSON *report = parse_json(output_of("yots-tui check c.json --json"));
    CHECK_EQUAL(number_at(report, "layers"), 4);
    CHECK_EQUAL(number_at(report, "syncedBits"), 9);
    CHECK_CONTAINS(
        text_at(item_with(at(report, "diagnostics"), "code", "layer-overlap"), "message"),
        "\"Face\"");
    const char *said = run(BUILD).err;
    CHECK(!strstr(strstr(said, "[layer-overlap]") + 1, "[layer-overlap]"));
}

TEST(the_variant_is_the_avatar_with_the_copies)
{
    put_fox(true, "");
    const char *before = output_of("cat Assets/*.* | cksum");
    CHECK_CONTAINS(output_of(BUILD), "Drag YOTS_Avatar.prefab");
    CHECK_TEXT(output_of("cat Assets/*.* | cksum"), before);
    const Descriptor *variant = open_avatar("Assets/T/YOTS_Avatar.prefab", NULL)->descriptor;
    CHECK_TEXT(LAST(&variant->own.fx->layers).name, "YOTS_BaseLayer");
    CHECK_EQUAL(variant->own.fx->layers.count, 4);
    CHECK_TEXT(variant->own.menu.items[0]->controls.items[1].name, "Hat");
    CHECK_TEXT(variant->own.parameters.all.items[0].name, "Ears");
    CHECK_TEXT(variant->own.parameters.all.items[1].name, "/Hat");

    const char *again = "yots-tui check c.json --json --avatar Assets/T/YOTS_Avatar.prefab";
    CHECK_EQUAL(number_at(parse_json(output_of("%s", again)), "layers"), 4);
    CHECK_CONTAINS(run(BUILD " --avatar Assets/T/YOTS_Avatar.prefab").err, "variant of itself");
    output_of("yots-tui build c.json -o Assets/T");
    CHECK(file_exists("Assets/T/YOTS_Avatar.prefab"));
}

TEST(an_avatar_without_assets_gets_plain_ones)
{
    put_fox(false, "");
    output_of(BUILD);
    const Descriptor *variant = open_avatar("Assets/T/YOTS_Avatar.prefab", NULL)->descriptor;
    CHECK_EQUAL(variant->own.fx->layers.count, 1);
    CHECK_TEXT(variant->own.menu.items[0]->controls.items[0].name, "Hat");
}

TEST(what_cannot_be_merged_with_is_refused)
{
    put_fox(true, "");
    output_of("rm Assets/Menu.asset*");
    CHECK_CONTAINS(run(BUILD).err, "the avatar's menu cannot be merged with");
    put_file("c.json", config("Hat"));
    CHECK_CONTAINS(run(BUILD).err, "needs its prefab or scene");
    CHECK(!file_exists("Assets/T"));
}

TEST(a_build_without_toggles_says_so)
{
    put_file("c.json", "{\"toggles\": []}");
    const char *said = output_of("yots-tui build c.json -o out");
    CHECK_CONTAINS(said, "has no toggles");
    CHECK(!strstr(said, "you are done"));
}
