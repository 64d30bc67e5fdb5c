/* What the components of VRCFury and lilycalInventory make of an avatar. */
#include "support/addons.h"
#include "support/one_count.h"

static MadePrefab *fox(void)
{
    HandMade *fx = hand_made();
    hand_layer(fx, "Base", NULL);
    MadePrefab *made = made_prefab("Fox");
    made_mesh(made, "Body", "Shrink=10", "Skin");
    made_mesh(made, "Coat", "Shrink", "Cloth");
    made_descriptor(made, hand_text(fx), "Clothes|103|Own|1", "Own|2|0", NULL);
    return made;
}

static const char *showing(MadePrefab *made, const char *path)
{
    return FORMAT("ObjectToggleAction version: 1, obj: %s", to_id(made_object(made, path)));
}

TEST(toggles_join_submenus_by_name_and_share_one_layer)
{
    MadePrefab *made = fox();
    made_feature(made, "Coat", "Toggle", "version: 3, name: Clothes/Coat, defaultOn: 1",
                 showing(made, "Coat"));
    made_feature(made, "", "Toggle",
                 "version: 3, name: Clothes/Slim\\/Wide, slider: 1, useGlobalParam: 1, "
                 "globalParam: Slim",
                 "BlendShapeAction blendShape: Shrink, blendShapeValue: 50");
    const Upload *uploaded = upload_of(made);
    CHECK_TEXT(uploaded_layers(uploaded), "Base, VRCFury Toggles");
    CHECK_TEXT(uploaded_menu(uploaded), "Clothes[Slim/Wide(Slim=1), Coat(VF2_Clothes/Coat=1)]");
    CHECK_EQUAL(uploaded->synced_bits, 10);
    CHECK_EQUAL(wearer_sees(uploaded, "", "Coat (active)"), 1);
    CHECK_EQUAL(wearer_sees(uploaded, "VF2=0", "Coat (active)"), 0);
    CHECK_NEAR(wearer_sees(uploaded, "Slim=0.5", "Body/Shrink"), 30, 1e-3);
    CHECK_NEAR(wearer_sees(uploaded, "Slim=0.5", "Coat/Shrink"), 25, 1e-3);

    Strings names = {0};
    AvatarParameters known = upload_parameters(arena, uploaded->avatar);
    for (size_t i = 0; i < known.count; i++)
        APPEND(arena, &names, known.items[i].name);
    CHECK_TEXT(text_join(arena, names, " "), "Own Slim Slim");
}

TEST(a_toggle_under_a_later_one_keeps_its_layer_unless_tags_keep_them_apart)
{
    for (int is_tagged = 0; is_tagged < 2; is_tagged++) {
        MadePrefab *made = fox();
        for (int i = 1; i <= 2; i++)
            made_feature(
                made, "", "Toggle",
                FORMAT("version: 3, name: T%d, enableExclusiveTag: %d, exclusiveTag: a", i,
                       is_tagged),
                FORMAT("BlendShapeAction blendShape: Shrink, blendShapeValue: %d0", 2 * i));
        const Upload *uploaded = upload_of(made);
        CHECK_TEXT(uploaded_layers(uploaded), "Base, T1, VRCFury Toggles");
        CHECK_EQUAL(wearer_sees(uploaded, "VF2=1&VF1=1", "Body/Shrink"), is_tagged ? 20 : 40);
        CHECK_EQUAL(uploaded->findings.all.count, !is_tagged);
    }
}

TEST(a_full_controller_renames_what_is_not_global_and_finds_its_paths)
{
    HandMade *fx = hand_made();
    hand_parameter(fx, "Glow", HAND_FLOAT, 0);
    hand_layer(fx, "Glow", NULL);
    Strings ends = {0};
    for (int i = 0; i < 2; i++)
        APPEND(arena, &ends,
               FORMAT("%s|%d",
                      hand_clip(fx, FORMAT("Bulb|m_IsActive|1|%d;Body|blendShape.Shrink|137|%d", i,
                                           80 * i)),
                      i));
    hand_state(fx, "Tree", hand_tree(fx, "Tree", "Glow", ends), NULL);
    MadePrefab *made = fox();
    made_object(made, "Lamp/Bulb");
    made_feature(
        made, "Lamp", "FullController",
        FORMAT("version: 4, controllers: [{controller: {objRef: %s}}], globalParams: [Open*, "
               "'!OpenNot'], menus: [{menu: {version: 1, id: '%s|Assets/Lamp.asset'}, prefix: "
               "Clothes/Lamp}], prms: [{parameters: {objRef: %s}}]",
               to_controller("Lamp", fx), made_guid("Lamp.asset"),
               to_parameters("List", "name: Glow|valueType: 1;name: OpenUp|valueType: 2;"
                                     "name: OpenNot|valueType: 2|networkSynced: 0")),
        "");
    to_menu("Lamp", "name: Glow|type: 203|subParameters: [{name: Glow}]|value: 1");
    const Upload *uploaded = upload_of(made);
    CHECK_TEXT(uploaded_parameters(uploaded),
               "Own:Bool=0, VF1_Glow:Float=0, OpenUp:Bool=0, VF1_OpenNot:Bool=0 local");
    CHECK_TEXT(uploaded_menu(uploaded), "Clothes[Lamp[Glow(VF1_Glow=1)]]");
    CHECK_EQUAL(wearer_sees(uploaded, "VF1_Glow=1", "Lamp/Bulb (active)"), 1);
    CHECK_EQUAL(wearer_sees(uploaded, "VF1_Glow=1", "Body/Shrink"), 80);
}

TEST(the_layout_of_unity_2019_is_read)
{
    MadePrefab *made = fox();
    made_component(
        made, "", CLASS_SCRIPT,
        "m_Script: {fileID: 11500000, guid: " FURY_SCRIPT ", type: 3}\nversion: 2\n"
        "config: {features: [{id: 0}]}\nreferences:\n  version: 1\n"
        "  00000000: {type: {class: Toggle}, data: {name: Old, state: {actions: [{id: 1}]}}}\n"
        "  00000001: {type: {class: BlendShapeAction}, data: {blendShape: Shrink}}");
    CHECK_EQUAL(wearer_sees(upload_of(made), "VF1_Old=1", "Body/Shrink"), 100);
}

TEST(an_outer_prefab_overrides_a_feature)
{
    MadePrefab *made = fox();
    int64_t id = made_feature(made, "", "Toggle", "version: 3, name: Inner", "");
    put_prefab(made);
    put_text_asset("Outer.prefab",
                   FORMAT("%%YAML 1.1\n--- !u!1001 &5\nPrefabInstance:\n  m_Modification:\n"
                          "    m_Modifications:\n    - target: {fileID: %lld}\n"
                          "      propertyPath: managedReferences[1].name\n      value: Outer\n"
                          "  m_SourcePrefab: {fileID: 100100000, guid: %s, type: 3}\n",
                          (long long)id, made_guid("Fox.prefab")));
    CHECK_CONTAINS(uploaded_menu(upload_of_file("Assets/Outer.prefab")), "Outer(VF1_Outer=1)");
}

TEST(features_that_are_not_understood_are_named)
{
    MadePrefab *made = fox();
    made_feature(made, "A", "Toggle", "version: 9, name: New", "");
    made_feature(made, "B", "GestureDriver", "version: 0", "");
    made_feature(made, "C", "ArmatureLink", "version: 99", "");
    made_feature(made, "D", "Toggle", "version: 3, name: Drop", "WorldDropAction version: 0");
    made_feature(made, "E", "DeleteDuringUpload", "version: 0", "");
    made_feature(made, "E/F", "Toggle", "version: 3, name: Deleted", "");
    const Upload *uploaded = upload_of(made);
    CHECK_TEXT(text_join(arena, uploaded->not_understood, "; "),
               "the VRCFury Toggle (of version 9, which is too new) on \"A\"; the VRCFury "
               "GestureDriver on \"B\"; the VRCFury Toggle on \"D\" (its WorldDropAction)");
    CHECK_EQUAL(uploaded->synced_bits, 2);
}

TEST(menu_items_are_moved_and_reordered)
{
    MadePrefab *made = fox();
    for (int i = 1; i <= 3; i++)
        made_feature(made, "", "Toggle", FORMAT("name: T%d", i), "");
    made_feature(made, "", "MoveMenuItem", "fromPath: T1, toPath: Clothes/First", "");
    made_feature(made, "", "ReorderMenuItem", "path: T3, position: 0", "");
    CHECK_TEXT(uploaded_menu(upload_of(made)),
               "T3(VF3_T3=1), Clothes[First(VF1_T1=1)], T2(VF2_T2=1)");
}

TEST(props_and_togglers_go_into_their_folders_and_off_wins)
{
    MadePrefab *made = fox();
    made_addon(made, "Things", INVENTORY_FOLDER, "menuName: Stuff");
    made_addon(made, "Things/Bag", INVENTORY_PROP, "menuName: Own");
    made_inactive(made, "Things/Bag");
    made_addon(
        made, "Tidy", INVENTORY_TOGGLER,
        FORMAT("defaultValue: 1\nisLocalOnly: 1\nparameter: {objects: [{obj: %s, value: 0}], "
               "blendShapeModifiers: [{blendShapeNameValues: [{name: Shrink, value: 60}]}]}",
               to_id(made_object(made, "Things/Bag"))));
    made_addon(made, "Unticked", INVENTORY_PROP, "m_Enabled: 0");
    const Upload *uploaded = upload_of(made);
    CHECK_TEXT(uploaded_layers(uploaded), "Base, lilycalInventory");
    CHECK_TEXT(uploaded_menu(uploaded), "Clothes(Own=1), Stuff[Own(Own (1)=1)], Tidy(Tidy=1)");
    CHECK_TEXT(uploaded_parameters(uploaded), "Own:Bool=0, Own (1):Bool=0, Tidy:Bool=1 local");
    CHECK_EQUAL(wearer_sees(uploaded, "", "Things/Bag (active)"), 0);
    CHECK_EQUAL(wearer_sees(uploaded, "Own (1)=1", "Things/Bag (active)"), 1);
    CHECK_EQUAL(wearer_sees(uploaded, "Own (1)=1&Tidy=0", "Things/Bag (active)"), 0);
    CHECK_EQUAL(wearer_sees(uploaded, "Tidy=0", "Body/Shrink"), 60);
}

TEST(toggles_that_disagree_on_how_an_object_rests_get_one_warning)
{
    for (int mode = 0; mode < 2; mode++) {
        MadePrefab *made = fox();
        for (int i = 0; i < 3; i++)
            made_feature(made, "", "Toggle", FORMAT("version: 3, name: T%d", i),
                         FORMAT("%s, mode: %d", showing(made, "Coat"), i == 1 ? mode : 0));
        const char *said = uploaded_findings(upload_of(made));
        CHECK_EQUAL(count_in_text(said, "will stop the upload"), mode);
        if (mode)
            CHECK_CONTAINS(said, "turns \"Coat\" off in \"T1\", but \"T0\" turns it on");
    }
}

TEST(the_off_state_of_a_group_is_on_while_no_other_member_is)
{
    MadePrefab *made = fox();
    const char *tagged = "version: 3, enableExclusiveTag: 1, exclusiveTag";
    made_feature(made, "", "Toggle", FORMAT("%s: 'a,', name: Coat, exclusiveOffState: 1", tagged),
                 showing(made, "Coat"));
    made_feature(made, "", "Toggle", FORMAT("%s: a, name: Rival", tagged), "");
    made_feature(made, "", "Toggle", FORMAT("%s: 'b, ', name: Stranger", tagged), "");
    const Upload *uploaded = upload_of(made);
    CHECK_EQUAL(wearer_sees(uploaded, "", "Coat (active)"), 1);
    CHECK_EQUAL(wearer_sees(uploaded, "VF2=1", "Coat (active)"), 0);
    CHECK_EQUAL(wearer_sees(uploaded, "VF2=1&VF2=0", "Coat (active)"), 1);
    CHECK_EQUAL(wearer_sees(uploaded, "VF2=1&VF3=1&VF2=0&VF1=0", "Coat (active)"), 1);
    CHECK_EQUAL(wearer_sees(uploaded, "VF3=1", "Coat (active)"), 1);
}

TEST(a_prop_begins_an_empty_list_and_avoids_the_names_of_the_controller)
{
    HandMade *fx = hand_made();
    hand_parameter(fx, "Ear", HAND_BOOL, 0);
    hand_layer(fx, "Base", NULL);
    MadePrefab *made = made_prefab("Fox");
    made_descriptor(made, hand_text(fx), NULL, NULL, NULL);
    made_addon(made, "Kit", MODULAR_PARAMETERS, "parameters: []");
    CHECK_EQUAL(upload_of(made)->synced_bits, 24);
    made_addon(made, "Ear", INVENTORY_PROP, "");
    CHECK_TEXT(uploaded_parameters(upload_of(made)), "Ear (1):Bool=0");
}

TEST(props_overflow_behind_next_and_in_a_menu_item_behind_more)
{
    MadePrefab *made = fox();
    made_addon(made, "Box", MODULAR_INSTALLER, "");
    int64_t box = made_item(made, "Box", 103, "value: 1", "");
    for (int i = 1; i <= 9; i++) {
        made_addon(made, FORMAT("A%d", i), INVENTORY_PROP, FORMAT("menuName: Bag/A%d", i));
        made_addon(made, FORMAT("B%d", i), INVENTORY_PROP,
                   FORMAT("parentOverrideMA: %s", to_id(box)));
    }
    const char *menu = uploaded_menu(upload_of(made));
    CHECK_CONTAINS(menu, "A7(Bag/A7=1), Next[A8(");
    CHECK_CONTAINS(menu, "B7(B7=1), More[B8(");
}
