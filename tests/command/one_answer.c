/* check, build, verify and the editor say the same of one config and one avatar. */
#include "support/edits.h"
#include "support/hand_made.h"
#include "support/one_count.h"
#include "support/prefabs.h"
#include "support/release.h"
#include "support/tmux.h"

#define PREFAB "Assets/Fox/Fox.prefab"
#define ORIGINAL "Assets/Fox/Fox "
#define WET_CLIP "Assets/Fox/Clips/Wet Fur.anim"
#define FOLDER "Assets/YOTS/Fox"
#define BUILD "yots-tui build fox.json -o " FOLDER
#define VERIFY "yots-tui verify fox.json"

static void build_fox(void)
{
    output_of("cp -R '%s' .", EXAMPLE("Assets"));
    output_of("yots-tui import " PREFAB " -o fox.json && " BUILD);
}

static void build_fox_and_point_at_copies(void)
{
    build_fox();
    point_at_copies(PREFAB, ORIGINAL, FOLDER);
}

/* Returns all that it printed. */
static const char *verify_exits_with(int status)
{
    Run result = run(VERIFY);
    if (result.status != status)
        FAIL("verify exited with %d, not %d:\n%s%s", result.status, status, result.out, result.err);
    CHECK_EQUAL(strstr(result.out, "OK") != NULL, status == 0);
    return FORMAT("%s%s", result.out, result.err);
}

static void check_verify_differs(const char *part)
{
    CHECK_CONTAINS(verify_exits_with(1), part);
    CHECK(cJSON_IsFalse(at(parse_json(run(VERIFY " --json").out), "agrees")));
}

static void invert_hat(void)
{
    replace_in("fox.json", "\"meshToggles\": [\"Head/Hat\"]",
               "\"inverseMeshToggles\": [\"Head/Hat\"]");
}

/* The descriptor names the copies. */

TEST(verify_agrees_with_the_originals_behind_the_copies)
{
    build_fox();
    const char *said = verify_exits_with(0);
    point_at_copies(PREFAB, ORIGINAL, FOLDER);
    CHECK_CONTAINS(said, "Compared 15 properties");
    CHECK_CONTAINS(verify_exits_with(0), "Compared 15 properties");
    output_of(BUILD);
    CHECK_CONTAINS(verify_exits_with(0), "Compared 15 properties");
}

static void check_hat_differs_around_a_build(const char *folder)
{
    check_verify_differs("Head/Hat");
    output_of("yots-tui build fox.json -o %s", folder);
    check_verify_differs("Head/Hat");
}

TEST(verify_finds_a_deleted_toggle_behind_the_copies)
{
    build_fox_and_point_at_copies();
    delete_toggle("fox.json", "Hat");
    check_hat_differs_around_a_build(FOLDER);
}

TEST(verify_finds_an_inverted_toggle_behind_the_copies)
{
    build_fox_and_point_at_copies();
    invert_hat();
    check_hat_differs_around_a_build(FOLDER);
}

TEST(verify_finds_originals_that_were_moved)
{
    build_fox_and_point_at_copies();
    output_of("mkdir Assets/Old && mv '" ORIGINAL "'* Assets/Old");
    verify_exits_with(0);
    invert_hat();
    check_hat_differs_around_a_build(FOLDER);
}

TEST(the_manifest_keeps_the_originals_when_the_descriptor_names_the_copies)
{
    static const char originals[] = "grep '^#original' " FOLDER "/.yots-manifest";
    build_fox();
    const char *recorded = output_of(originals);
    point_at_copies(PREFAB, ORIGINAL, FOLDER);
    output_of(BUILD);
    CHECK_TEXT(output_of(originals), recorded);
}

static void check_originals_are_gone(const char *folder)
{
    output_of("rm '" ORIGINAL "'*");
    for (int round = 0; round < 2; round++) {
        const char *said = verify_exits_with(2);
        CHECK_CONTAINS(said, "original");
        CHECK_CONTAINS(said, "gone");
        output_of("yots-tui check fox.json && yots-tui build fox.json -o %s", folder);
    }
}

TEST(verify_says_that_the_originals_are_gone)
{
    build_fox_and_point_at_copies();
    check_originals_are_gone(FOLDER);
}

/* The manifest of 1.1.0 records no originals. */
static void point_at_released_copies(void)
{
    start_with_release("1.1.0");
    output_of("cp -R '%s' Assets", release_path("built/Imported"));
    point_at_copies(PREFAB, ORIGINAL, "Assets/Imported");
}

TEST(verify_finds_the_original_controller_of_a_released_build)
{
    point_at_released_copies();
    verify_exits_with(0);
    invert_hat();
    check_hat_differs_around_a_build("Assets/Imported");
}

TEST(verify_says_that_the_originals_of_a_released_build_are_gone)
{
    point_at_released_copies();
    check_originals_are_gone("Assets/Imported");
}

/* Counts. */

TEST(a_second_config_that_shares_a_parameter_keeps_the_layers_of_the_first)
{
    build_fox();
    put_file("more.json", quoted("{'avatar': '" FOLDER "/YOTS_Avatar.prefab', 'toggles': [{'name': "
                                 "'Bare', 'parameterName': 'Hat', 'defaultValue': 0, "
                                 "'meshToggles': ['Scarf']}]}"));
    for (int round = 0; round < 2; round++) {
        Answers answers = build_with_one_count("more.json", "Assets/More");
        CHECK_EQUAL(number_at(answers.checked, "layers"), 6);
        CHECK_CONTAINS(answers.built.err, "[layer-overlap]");
    }
}

static Answers build_without_hat(void)
{
    delete_toggle("fox.json", "Hat");
    return build_with_one_count("fox.json", FOLDER);
}

TEST(a_deleted_toggle_frees_its_bit_in_every_count)
{
    build_fox();
    CHECK_EQUAL(number_at(build_without_hat().checked, "syncedBits"), 27);
}

TEST(a_deleted_toggle_frees_its_bit_behind_the_copies)
{
    build_fox_and_point_at_copies();
    CHECK_EQUAL(number_at(build_without_hat().checked, "syncedBits"), 27);
}

TEST(parameters_that_move_are_warned_of_once)
{
    build_fox();
    delete_toggle("fox.json", "Hat");
    const char *said = output_of(BUILD " 2>&1");
    CHECK_EQUAL(
        count_in_text(said, "[parameter-moved]") + count_in_text(said, "[changed-position]"), 1);
}

/* A replaced layer changes after the import. */

static void change_wet_clip(void)
{
    replace_in(WET_CLIP, "value: 0.9", "value: 0.5");
}

static void check_commands_warn_of_wet_fur(size_t times)
{
    static const char *const commands[] = {VERIFY, "yots-tui check fox.json", BUILD, BUILD};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        Run result = run("%s 2>&1", commands[i]);
        set_context("%s:\n%s", commands[i], result.out);
        CHECK_EQUAL(count_in_text(result.out, "[replaced-changed]"), times);
        CHECK_EQUAL(count_in_text(result.out, "not as it was"), times);
        CHECK_EQUAL(result.status, times && text_equal(commands[i], VERIFY));
    }
}

TEST(every_command_warns_of_a_changed_clip)
{
    build_fox();
    check_commands_warn_of_wet_fur(0);
    change_wet_clip();
    check_commands_warn_of_wet_fur(1);
}

TEST(every_command_warns_of_a_changed_clip_behind_the_copies)
{
    build_fox_and_point_at_copies();
    check_commands_warn_of_wet_fur(0);
    change_wet_clip();
    check_commands_warn_of_wet_fur(1);
}

static void check_editor_warns_of_wet_fur(void)
{
    change_wet_clip();
    open_terminal(200, 50, "yots-tui fox.json");
    SEE("28/256 bits");
    SEE("not as it was");
}

TEST(the_editor_warns_of_a_changed_clip)
{
    build_fox();
    check_editor_warns_of_wet_fur();
}

TEST(the_editor_warns_of_a_changed_clip_behind_the_copies)
{
    build_fox_and_point_at_copies();
    check_editor_warns_of_wet_fur();
}

/* Parameters and the menu. */

static void check_changed_parameters(void)
{
    static const struct {
        const char *old, *new, *parameter, *field;
    } cases[] = {
        {"\"name\": \"Hat\",", "\"name\": \"Hat\", \"saved\": false,", "\"Hat\"", "saved"},
        {"\"name\": \"Hat\",", "\"name\": \"Hat\", \"synced\": false,", "\"Hat\"", "synced"},
        {"\"name\": \"Hat\",", "\"name\": \"Hat\", \"type\": \"radial\",", "\"Hat\"", "Float"},
        {"\"defaultValue\": 0", "\"defaultValue\": 1", "\"Hat\"", "default"},
        {"\"radial\",", "\"radial\", \"saved\": false,", "\"Wet\"", "saved"}};
    const char *imported = get_file("fox.json");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i].new);
        put_file("fox.json", imported);
        replace_in("fox.json", cases[i].old, cases[i].new);
        check_verify_differs(cases[i].parameter);
        CHECK_CONTAINS(run(VERIFY).out, cases[i].field);
    }
}

TEST(verify_fails_for_a_changed_parameter)
{
    build_fox();
    check_changed_parameters();
}

TEST(verify_fails_for_a_changed_parameter_behind_the_copies)
{
    build_fox_and_point_at_copies();
    check_changed_parameters();
}

static Strings menu_changes(void)
{
    const cJSON *report = parse_json(output_of(VERIFY " --json")), *change;
    CHECK(cJSON_IsTrue(at(report, "agrees")));
    CHECK(cJSON_IsArray(at(report, "menuChanges")));
    const char *said = verify_exits_with(0);
    Strings changes = {0};
    cJSON_ArrayForEach (change, at(report, "menuChanges")) {
        CHECK(cJSON_IsString(change));
        CHECK_CONTAINS(said, change->valuestring);
        APPEND(arena, &changes, change->valuestring);
    }
    return changes;
}

static void check_changed_menus(void)
{
    static const struct {
        const char *old, *new, *named;
    } cases[] = {
        {"\"name\": \"Hat\",", "\"name\": \"Hat\", \"disableMenuEntry\": true,", "Hat"},
        {"\"name\": \"Berry\"", "\"name\": \"Plum\"", "Plum"},
        {"\"name\": \"Scarf\",", "\"name\": \"Scarf\", \"menuPath\": \"/Props\",", "Scarf"}};
    CHECK_EQUAL(menu_changes().count, 0);
    const char *imported = get_file("fox.json");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i].new);
        put_file("fox.json", imported);
        replace_in("fox.json", cases[i].old, cases[i].new);
        const char *changes = text_join(arena, menu_changes(), "\n");
        CHECK_CONTAINS(changes, cases[i].named);
        CHECK(!strstr(changes, "Wet Fur"));
    }
}

TEST(verify_lists_changes_to_the_menu_without_failing)
{
    build_fox();
    check_changed_menus();
}

TEST(verify_lists_changes_to_the_menu_behind_the_copies)
{
    build_fox_and_point_at_copies();
    check_changed_menus();
}

/* What verify cannot read. */

TEST(verify_says_why_it_cannot_read_the_menu)
{
    build_fox();
    replace_in(ORIGINAL "Menu.asset", "  controls:\n", "<<<<<<< HEAD\n  controls:\n");
    const char *said = verify_exits_with(2);
    CHECK_CONTAINS(said, "Fox Menu.asset");
    CHECK_CONTAINS(said, "conflict");
}

TEST(verify_says_why_it_cannot_read_a_replaced_clip)
{
    build_fox();
    replace_in(WET_CLIP, "  m_FloatCurves:\n", "<<<<<<< HEAD\n  m_FloatCurves:\n");
    const char *said = verify_exits_with(2);
    CHECK_CONTAINS(said, "Wet Fur.anim");
    CHECK_CONTAINS(said, "conflict");
    CHECK(!strstr(said, "[replaced-changed]"));
    CHECK(!strstr(run("yots-tui check fox.json 2>&1; " BUILD " 2>&1").out, "[replaced-changed]"));
}

/* Findings. */

/* Of an avatar with Write Defaults off, whose last layer always writes the toggle's shape. */
static const char *build_beside_reset_layer(const char *layer_fields)
{
    HandMade *fx = hand_made();
    hand_layer(fx, "Base", NULL);
    hand_state(fx, "Idle", hand_clip(fx, "Body|blendShape.Blink|137|0"), "m_WriteDefaultValues: 0");
    hand_layer(fx, "Reset", layer_fields);
    hand_state(fx, "Reset", hand_clip(fx, "Body|blendShape.Smile|137|0"),
               "m_WriteDefaultValues: 0");
    MadePrefab *fox = made_prefab("Fox");
    made_mesh(fox, "Body", "Blink Smile", "Skin");
    made_descriptor(fox, hand_text(fx), "Ears|102|Ears|1", "Ears|2|0", NULL);
    put_file("c.json", quoted(FORMAT("{'avatar': '%s', 'toggles': [{'name': 'Smile', "
                                     "'leaveWhenOff': true, 'blendShapes': [{'path': 'Body', "
                                     "'blendShape': 'Smile'}]}]}",
                                     put_prefab(fox))));
    Run built = build_with_one_count("c.json", "Assets/T").built;
    CHECK_EQUAL(built.status, 0);
    return built.err;
}

TEST(an_additive_layer_does_not_reset_a_value_that_would_stick)
{
    CHECK(!strstr(build_beside_reset_layer(NULL), "[value-sticks]"));
    CHECK_CONTAINS(build_beside_reset_layer("m_BlendingMode: 1"), "[value-sticks]");
}

TEST(verify_names_a_component_as_the_other_commands_do)
{
    build_fox();
    replace_in("fox.json", "\"PhysBone\"", "\"PhysBone\", \"offValue\": 1, \"onValue\": 0");
    CHECK_CONTAINS(output_of("yots-tui eval fox.json"), "Tail (PhysBone)");
    check_verify_differs("Tail (PhysBone)");
    const cJSON *difference = at(parse_json(run(VERIFY " --json").out), "differences/0");
    CHECK_TEXT(text_at(difference, "path"), "Tail");
    CHECK_TEXT(text_at(difference, "attribute"), "m_Enabled");
}
