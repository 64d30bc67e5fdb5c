/* What check and audit say of an avatar with components that change it at upload. */
#include "support/addons.h"
#include "support/one_count.h"

static MadePrefab *fox(void)
{
    HandMade *fx = hand_made();
    hand_layer(fx, "Base", NULL);
    MadePrefab *made = made_prefab("Fox");
    made_mesh(made, "Body", "Shrink", "Skin");
    made_mesh(made, "Hat", "", "Cloth");
    made_descriptor(made, hand_text(fx), "Spare|102|Spare|1", "Spare|2|0", NULL);
    return made;
}

/* `toggle` is the inside of the one toggle. */
static cJSON *check_with(MadePrefab *made, const char *toggle)
{
    put_file("c.json", FORMAT("{\"api_version\": \"1.0\", \"avatar\": \"%s\", \"toggles\": [{%s}]}",
                              put_prefab(made), text_replace(arena, toggle, '\'', '"')));
    return parse_json(output_of("yots-tui check c.json --json"));
}

static const char *finding(const cJSON *report, const char *code)
{
    const cJSON *found = item_with(at(report, "diagnostics"), "code", code);
    return found ? FORMAT("%s: %s", text_at(found, "severity"), text_at(found, "message")) : "";
}

static void made_hider(MadePrefab *made, const char *path)
{
    made_addon(made, path, MODULAR_OBJECT_TOGGLE,
               FORMAT("m_objects: [{Object: %s, Active: 0}]", to_path("Hat")));
}

TEST(check_says_who_wins_a_property)
{
    MadePrefab *made = fox();
    made_item(made, "Hood", 102, "value: 1", "");
    made_hider(made, "Hood");
    CHECK_TEXT(finding(check_with(made, "'name': 'Hat', 'meshToggles': ['Hat']"), "tool-overlap"),
               "warning: \"Hat\" sets Hat (active), and so does \"Hood\" (the Object Toggle on "
               "\"Hood\"); that comes later, and wins while it is on");
    made = fox();
    made_hider(made, "Wig");
    CHECK_CONTAINS(
        finding(check_with(made, "'name': 'Hat', 'meshToggles': ['Hat']"), "tool-overlap"),
        "that always wins, so the toggle never shows");
}

TEST(check_says_when_a_parameter_is_theirs_too)
{
    static const char *const said[] = {"note: the VRCFury Toggle on \"Fox\" uses the parameter",
                                       "warning: the parameter \"P\" is Bool here and Float in"};
    for (int is_slider = 0; is_slider < 2; is_slider++) {
        MadePrefab *made = fox();
        made_feature(made, "", "Toggle",
                     FORMAT("name: T, useGlobalParam: 1, globalParam: P, slider: %d", is_slider),
                     "");
        cJSON *report =
            check_with(made, "'name': 'Hat', 'parameterName': 'P', 'meshToggles': ['Hat']");
        CHECK_CONTAINS(finding(report, "shared-parameter"), said[is_slider]);
        CHECK_TEXT(finding(report, "component-clash"), "");
    }
}

TEST(check_warns_of_replace_mode_and_of_what_is_editor_only)
{
    HandMade *other = hand_made();
    hand_layer(other, "Other", NULL);
    hand_state(other, "Idle", NULL, NULL);
    MadePrefab *made = fox();
    made_addon(made, "Kit", MODULAR_ANIMATOR,
               FORMAT("animator: %s\nmergeAnimatorMode: 1", to_controller("Other", other)));
    cJSON *report = check_with(made, "'name': 'Hat', 'meshToggles': ['Hat']");
    CHECK_CONTAINS(finding(report, "replaced-at-upload"), "on \"Kit\" is in Replace mode");
    CHECK(!item_with(at(report, "uploaded/layers"), "from", "yots"));
    output_of("sed -i 's/^  m_Name: .Hat.$/&\\n  m_TagString: EditorOnly/' Assets/Fox.prefab");
    CHECK_CONTAINS(output_of("yots-tui check c.json 2>&1"), "[editor-only]");
}

TEST(a_condition_names_their_parameter_only_where_the_name_is_known)
{
    MadePrefab *made = fox();
    made_feature(made, "", "Toggle", "name: A, useGlobalParam: 1, globalParam: Known", "");
    made_feature(made, "", "Toggle", "name: B", "");
    cJSON *report =
        check_with(made, "'name': 'Hat', 'when': {'Known': true}, 'meshToggles': ['Hat']");
    CHECK_EQUAL(number_at(report, "syncedBits"), 2);
    CHECK_EQUAL(number_at(report, "uploaded/syncedBits"), 4);
    output_of("sed -i s/Known/VF2_B/ c.json");
    CHECK_CONTAINS(run("yots-tui check c.json").err, "[unknown-name]");
}

TEST(the_builds_own_prefab_on_the_avatar_is_not_counted_twice)
{
    check_with(fox(), "'name': 'Hat', 'meshToggles': ['Hat']");
    output_of("yots-tui build c.json -o Assets/T");
    put_file("Assets/Fox.prefab",
             FORMAT("%s--- !u!1001 &900\nPrefabInstance:\n  m_Modification:\n"
                    "    m_TransformParent: %s\n"
                    "  m_SourcePrefab: {fileID: 100100000, guid: %s, type: 3}\n",
                    get_file("Assets/Fox.prefab"), to_id(made_object(fox(), "") + 1),
                    output_of("sed -n 's/^guid: //p' Assets/T/YOTS.prefab.meta | tr -d '\\n'")));
    cJSON *audit = parse_json(output_of("yots-tui audit Assets/Fox.prefab --json"));
    cJSON *check = parse_json(output_of("yots-tui check c.json --json"));
    CHECK_EQUAL(number_at(audit, "uploaded/syncedBits"), 2);
    CHECK_EQUAL(number_at(check, "uploaded/syncedBits"), 2);
    CHECK_EQUAL(cJSON_GetArraySize(at(check, "uploaded/controls")),
                cJSON_GetArraySize(at(audit, "uploaded/controls")));
    CHECK_EQUAL(cJSON_GetArraySize(at(check, "uploaded/layers")),
                cJSON_GetArraySize(at(audit, "uploaded/layers")));
}

TEST(the_audit_traces_parameters_through_components)
{
    MadePrefab *made = fox();
    made_addon(made, "Kit", MODULAR_PARAMETERS, "parameters: [{nameOrPrefix: Idle, syncType: 1}]");
    const char *path = put_prefab(made);
    CHECK_CONTAINS(
        finding(parse_json(output_of("yots-tui audit %s --json", path)), "unused-parameter"),
        "\"Spare\" and \"Idle\": 9 bits");
    made_item(made, "Kit", 102, "parameter: {name: Spare}, value: 1", "");
    made_hider(made, "Kit");
    cJSON *report = parse_json(output_of("yots-tui audit %s --json", put_prefab(made)));
    CHECK_CONTAINS(finding(report, "unused-parameter"), "parameter \"Idle\": 8 bits");
    CHECK_TEXT(finding(report, "idle-control"), "");
    made_feature(made, "Kit", "GestureDriver", "version: 0", "");
    report = parse_json(output_of("yots-tui audit %s --json", put_prefab(made)));
    CHECK_TEXT(finding(report, "unused-parameter"), "");
    CHECK_CONTAINS(finding(report, "not-counted"), "lower bounds");
    CHECK(cJSON_IsFalse(at(report, "uploaded/isExact")));
}

TEST(components_can_take_the_avatar_over_its_bits)
{
    MadePrefab *made = fox();
    for (int i = 0; i < 32; i++)
        made_feature(made, "", "Toggle", FORMAT("name: S%d, slider: 1", i), "");
    CHECK_CONTAINS(
        finding(check_with(made, "'name': 'Hat', 'meshToggles': ['Hat']"), "sync-budget"),
        "warning: 258 synced bits are more than VRChat's 256: components add 256");
}

static const char *said_by_merged_build(MadePrefab *made, const char *menu)
{
    check_with(made, FORMAT("'name': 'Hat', 'menuPath': '%s', 'meshToggles': ['Hat']", menu));
    return output_of("yots-tui build c.json -o Assets/T --merge-avatar 2>&1");
}

TEST(a_merge_warns_of_its_own_components_where_it_cannot_take_them_off)
{
    MadePrefab *made = fox();
    CHECK(!strstr(said_by_merged_build(made, "/"), "toggles-twice"));
    const char *guid = strstr(get_file("Assets/T/YOTS_FX.controller.meta"), "guid: ");
    made_addon(made, "", MODULAR_ANIMATOR,
               FORMAT("animator: {fileID: 9100000, %.38s, type: 2}", guid));
    CHECK_CONTAINS(said_by_merged_build(made, "/"), "[toggles-twice]");
}

TEST(a_merge_warns_when_it_parts_the_two_places_of_an_installers_menu)
{
    for (int places = 1; places <= 2; places++) {
        MadePrefab *made = fox();
        const char *page = to_menu("Page", "name: Spare|type: 102|parameter: {name: Spare}");
        to_menu("Menu", FORMAT("name: Left|type: 103|subMenu: %s;name: Right|type: 103|subMenu: %s",
                               page, places == 2 ? page : "{fileID: 0}"));
        made_addon(made, "Pin", MODULAR_INSTALLER, FORMAT("installTargetMenu: %s", page));
        made_item(made, "Pin", 101, "value: 1", "");
        CHECK_EQUAL(count_in_text(said_by_merged_build(made, "/Left"), "[lost-menu]"), places - 1);
        output_of("rm -r Assets/T");
    }
}
