/* A file that import wrote: the build keeps all that the avatar had. */
#include "support/dressed_fox.h"
#include "support/edits.h"
#include "support/unity_player.h"

#include <stdlib.h>

#define SUMS(files) output_of("find " files " -type f | sort | xargs -d '\\n' cksum")
#define MERGED "Assets/T/YOTS_Merged_*"

TEST(an_imported_file_builds_the_same_menu_and_parameters)
{
    import_dressed_fox();
    const Descriptor *before = open_avatar(FOX, NULL)->descriptor, *after = build_dressed_fox();
    CHECK_TEXT(outline_of_menu(after, true), outline_of_menu(before, true));
    CHECK_TEXT(outline_of_parameters(after, true), outline_of_parameters(before, true));
}

TEST(a_replacing_build_only_reads_the_avatar_and_repeats_itself)
{
    import_dressed_fox();
    const char *theirs = SUMS("Assets/*.*");
    output_of(BUILD_FOX);
    const char *ours = SUMS("Assets/T");
    output_of(BUILD_FOX);
    CHECK_TEXT(SUMS("Assets/T"), ours);
    CHECK_TEXT(SUMS("Assets/*.*"), theirs);
}

TEST(building_onto_the_assigned_copies_changes_nothing)
{
    import_dressed_fox();
    output_of(BUILD_FOX);
    const char *copies = SUMS(MERGED);
    assign_built_copies();
    Run again = run(BUILD_FOX);
    CHECK_EQUAL(again.status, 0);
    CHECK_TEXT(again.err, "");
    CHECK_TEXT(SUMS(MERGED), copies);
    CHECK_CONTAINS(run(BUILD_FOX " --avatar Assets/T/YOTS_Avatar.prefab").err, "variant of itself");
}

TEST(kept_layers_still_aim_at_each_other)
{
    import_dressed_fox();
    const Controller *fx = build_dressed_fox()->own.fx;
    size_t face = controller_find_layer(fx, "Face");
    CHECK_EQUAL(face, 1);
    CHECK_TEXT(unity_text(fx->layers.items[face].mask.object->fields, "m_Name"), "Face");
    CHECK_EQUAL(fx->layers.items[controller_find_layer(fx, "Echo")].synced_to, face);
    const Layer *mute = &fx->layers.items[controller_find_layer(fx, "Mute")];
    CHECK_EQUAL(mute->states.items[1].actions.items[0].target, face);
    const Motion *tree = fx->layers.items[controller_find_layer(fx, "Tree")].states.items[0].motion;
    CHECK_EQUAL(tree->children.count, 1);
    CHECK_TEXT(tree->children.items[0].motion->name, "Talk tree");
}

TEST(nothing_of_a_replaced_layer_is_left_in_the_copy)
{
    import_dressed_fox();
    output_of(BUILD_FOX);
    const char *text = get_file("Assets/T/YOTS_Merged_FX.controller");
    static const char *const gone[] = {"Bell tree", "Big tree", "Stray", "Outfit 1", "Look 1"};
    for (size_t i = 0; i < COUNT_OF(gone); i++) {
        set_context("%s", gone[i]);
        CHECK(!strstr(text, gone[i]));
    }
    const cJSON *objects = load_unity_file(text);
    for (const char *at = text; (at = strstr(at, "{fileID: ")); at++) {
        char *end;
        long long id = strtoll(at + strlen("{fileID: "), &end, 10);
        set_context("%lld", id);
        CHECK(!id || *end != '}' || any_field(objects, FORMAT("%lld", id)));
    }
}

TEST(every_command_takes_an_imported_file)
{
    import_dressed_fox();
    static const char *const commands[] = {"check --strict", "plan", "layers",
                                           "graph",          "fix",  "verify"};
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        output_of("yots-tui %s c.json", commands[i]);
    CHECK_EQUAL(number_at(parse_json(output_of("yots-tui check c.json --json")), "layers"),
                build_dressed_fox()->own.fx->layers.count);
    CHECK_CONTAINS(run("yots-tui check c.json --plugin").err, "replaces");
    output_of("yots-tui build c.json -o Fox.unitypackage");
    const char *paths = output_of("tar -xzOf Fox.unitypackage --wildcards '*/pathname'");
    CHECK_CONTAINS(paths, "YOTS_Avatar.prefab");
    CHECK_CONTAINS(paths, "YOTS_Merged_Menu_Clothes");
}

TEST(a_build_names_the_kept_layers_that_dance_worlds_would_now_stop)
{
    import_dressed_fox();
    CHECK_CONTAINS(run(BUILD_FOX).err, "now means \"Face\" and \"Echo\" [dance-layers]");
}

TEST(check_counts_a_replaced_parameter_as_the_file_has_it)
{
    import_dressed_fox();
    replace_in("c.json", "\"radial\",", "\"radial\", \"synced\": false,");
    CHECK_EQUAL(number_at(parse_json(output_of("yots-tui check c.json --json")), "syncedBits"), 40);
    CHECK_CONTAINS(output_of(BUILD_FOX), "take 40 of 256");
}

TEST(a_parameter_that_another_layer_reads_keeps_its_type)
{
    import_dressed_fox();
    output_of(BUILD_FOX);
    replace_in("c.json", "\"Twin\",", "\"Twin\", \"type\": \"radial\",");
    CHECK_CONTAINS(run(BUILD_FOX).err, "[parameter-clash]");
    assign_built_copies();
    CHECK_CONTAINS(run(BUILD_FOX).err, "[parameter-clash]");
}

static bool verify_warns(void)
{
    return strstr(run("yots-tui verify c.json").err, "[replaced-changed]") != NULL;
}

TEST(verify_warns_of_changes_to_replaced_layers_alone)
{
    import_dressed_fox();
    CHECK(!verify_warns());
    replace_in("Assets/FX.controller", "blendShape.Smile", "blendShape.Frown");
    replace_in("Assets/FX.controller", "blendShape.Talk", "blendShape.Sing");
    replace_in("c.json", "On/Off", "Boots");
    CHECK(!verify_warns());
    const char *unchanged = get_file("Assets/FX.controller");
    static const char *const changes[][2] = {{"path: Hat", "path: Coat"},
                                             {"m_ConditionEvent: Boots", "m_ConditionEvent: Hat"},
                                             {"blendShape.Bell", "blendShape.Big"}};
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        set_context("%s", changes[i][0]);
        put_file("Assets/FX.controller", unchanged);
        replace_in("Assets/FX.controller", changes[i][0], changes[i][1]);
        CHECK(verify_warns());
    }
    put_file("Assets/FX.controller", unchanged);
    build_dressed_fox();
    assign_built_copies();
    CHECK(!verify_warns());
}

TEST(a_replaced_name_must_mean_one_layer)
{
    import_dressed_fox();
    const char *fx = get_file("Assets/FX.controller");
    output_of("sed -i 's/m_Name: Boots$/m_Name: Boot/' Assets/FX.controller");
    const Diagnostic *gone = problem_of(plan_of_file("c.json"), "unknown-layer");
    CHECK_TEXT(gone->message, "FX.controller has no \"Boots\" to replace");
    CHECK_CONTAINS(gone->hint, "\"Boot\"");

    put_file("Assets/FX.controller", fx);
    output_of("sed -i 's/m_Name: Mute$/m_Name: Boots/' Assets/FX.controller");
    CHECK_TEXT(problem_of(plan_of_file("c.json"), "ambiguous-layer")->message,
               "\"Boots\" could mean any of 2 layers of FX.controller");
    CHECK_EQUAL(run(BUILD_FOX).status, 1);

    put_file("Assets/FX.controller", fx);
    replace_in("c.json", "\"Size again\"", "\"Size again\", \"Hat\"");
    CHECK_TEXT(problem_of(plan_of_file("c.json"), "bad-value")->message,
               "\"Hat\" is replaced twice");
}

TEST(replacing_needs_an_avatar_with_a_controller)
{
    put_file("c.json", config("Hat # 'replaces': ['Hat']"));
    CHECK_CONTAINS(problem_of(plan_of_file("c.json"), "nothing-to-replace")->message,
                   "there is no avatar");
    CHECK_CONTAINS(run(BUILD_FOX).err, "a file with \"replaces\"");
    CHECK(!file_exists("Assets/T"));

    put_file("m.gltf", quoted("{'asset': {'version': '2.0'}, 'nodes': [{'name': 'Hat'}]}"));
    CHECK_CONTAINS(run("yots-tui check c.json --avatar m.gltf").err, "has no descriptor");

    MadePrefab *fox = made_prefab("Fox");
    made_object(fox, "Hat");
    made_descriptor(fox, NULL, NULL, NULL, NULL);
    CHECK_CONTAINS(run("yots-tui check c.json --avatar %s", put_prefab(fox)).err,
                   "has no FX controller");
}

static Plan *plan_with_presets(const char *first, const char *second)
{
    return plan_of(FORMAT("a; b # 'presets': [{'name': 'P', 'values': {'a': 0}, %s}, "
                          "{'name': 'Q', 'values': {'b': 0}, %s}]",
                          first, second));
}

TEST(a_preset_may_name_the_parameter_of_its_button)
{
    Player *player = player_for_plan(plan_with_presets(
        "'parameterName': 'Own'", "'parameterName': 'Look', 'parameterValue': 7"));
    player_press(player, "Look", 6);
    CHECK_EQUAL(player_parameter(player, "/b"), 1);
    player_press(player, "Look", 7);
    CHECK_EQUAL(player_parameter(player, "/b"), 0);
    CHECK_EQUAL(player_parameter(player, "/a"), 1);
    player_press(player, "Own", 1);
    CHECK_EQUAL(player_parameter(player, "/a"), 0);
}

#define LOOK "'parameterName': 'Look'"

TEST(a_presets_parameter_is_validated)
{
    static const char *const cases[][2] = {
        {LOOK ", 'parameterValue': 2", ""},
        {LOOK ", 'parameterValue': 1", "parameter-clash"},
        {LOOK, "parameter-clash"},
        {"'parameterName': '/a'", "parameter-clash"},
        {"'parameterName': 'GestureLeft', 'parameterValue': 2", "parameter-clash"},
        {"'parameterName': 'YOTS_Weight'", "parameter-clash"},
        {LOOK ", 'parameterValue': 2.5", "bad-value"},
        {"'parameterName': 'Own', 'parameterValue': 0", "bad-value"},
        {"'parameterName': 'Own', 'parameterValue': 256", "bad-value"},
        {"'parameterValue': 2", "bad-value"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i][0]);
        CHECK_TEXT(codes_of(plan_with_presets(LOOK ", 'parameterValue': 1", cases[i][0])),
                   cases[i][1]);
    }
}
