/* What Modular Avatar's components make of an avatar. */
#include "base/sha256.h"
#include "support/addons.h"
#include "upload/added_toggles.h"
#include "upload/shares.h"

#define MMD "Modular Avatar: MMD Dummy, Modular Avatar: MMD Dummy, Modular Avatar: MMD Control, "
#define THEIR_TEST(path) upload_of_file(shared_file("reference/components/Assets/" path ".prefab"))

static HandMade *switching(const char *layer, const char *parameter, const char *curve)
{
    HandMade *fx = hand_made();
    hand_parameter(fx, parameter, HAND_BOOL, 0);
    hand_layer(fx, layer, NULL);
    hand_state(fx, "Off", hand_clip(fx, FORMAT("%s|0", curve)), NULL);
    hand_state(fx, "On", hand_clip(fx, FORMAT("%s|1", curve)), NULL);
    hand_transition(fx, "Off", "On", parameter, NULL);
    hand_transition(fx, "On", "Off", FORMAT("!%s", parameter), NULL);
    return fx;
}

/* Its own toggle switches the coat. */
static MadePrefab *fox_with(const char *menu)
{
    HandMade *fx = switching("Coat", "Coat", "Coat|m_IsActive|1");
    for (int i = 0; i < 2; i++) {
        hand_layer(fx, i ? "Right" : "Left", NULL);
        hand_state(fx, "Idle", NULL, NULL);
    }
    MadePrefab *fox = made_prefab("Fox");
    made_mesh(fox, "Body", "Shrink=7 Smile Toes", "Skin");
    made_mesh(fox, "Coat", "Smile", "Cloth");
    made_descriptor(fox, hand_text(fx), menu, "Coat|2|0", NULL);
    return fox;
}

static MadePrefab *fox(void)
{
    return fox_with("Coat|102|Coat|1");
}

static void made_shape_changer(MadePrefab *made, const char *path, const char *shape, int value,
                               const char *more)
{
    made_addon(made, path, MODULAR_SHAPE_CHANGER,
               FORMAT("m_shapes: [{Object: %s, ShapeName: %s, ChangeType: %d, Value: %d}]\n%s",
                      to_path("Body"), shape, value >= 0, value, more));
}

TEST(the_hash_is_sha_256)
{
    CHECK_TEXT(sha256_hex(arena, text_bytes("abc")),
               "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    CHECK_TEXT(
        sha256_hex(arena, text_bytes("abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq")),
        "248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1");
}

TEST(its_own_test_prefabs_give_the_layers_that_it_expects)
{
    CHECK_TEXT(uploaded_layers(THEIR_TEST("VRChatTests/Animation/MMD/MMDMode_Noop")), "L0, L1, L2");
    const Upload *before = THEIR_TEST("VRChatTests/Animation/MMD/MMDMode_MergeBefore");
    CHECK_TEXT(uploaded_layers(before), MMD "M0, M1, M2, L0, L1, L2");
    const bool *is_switched = setup_weighed_layers(arena, &before->setup);
    for (size_t i = 0; i < 9; i++)
        CHECK_EQUAL(is_switched[i], i >= 7);
    CHECK_TEXT(uploaded_layers(THEIR_TEST("VRChatTests/MergeAnimatorTests/Replacement/happycase")),
               MMD "2, 3");
}

TEST(its_own_test_prefabs_give_the_parameters_that_it_expects)
{
    Menu menu = THEIR_TEST("VRChatTests/RenameParametersTests/RenameInstalledMenu")->setup.menu;
    CHECK_TEXT(menu.items[0]->controls.items[0].parameter, "test$33bf6fbd7cd8");
    CHECK_TEXT(menu.items[0]->controls.items[1].submenu->controls.items[0].parameter,
               "test$33bf6fbd7cd8");
    const char *clashes =
        uploaded_findings(THEIR_TEST("VRChatTests/RenameParametersTests/ParameterConflicts"));
    CHECK_CONTAINS(clashes, "starts \"a$014659ab9d98\" at 1");
    CHECK_CONTAINS(clashes, "declares \"a$88c01afc056a\" as Int, but it is Float");
    CHECK_EQUAL(text_split(arena, clashes, '\n').count, 2);
    Setup setup = THEIR_TEST("VRChatTests/ReactiveComponent/ParameterAssignment/"
                             "MenuItemsWithChildRC_CreateParameterOnAnimator")
                      ->setup;
    size_t made =
        map_get(&setup.fx->parameter_of_name, setup.menu.items[0]->controls.items[0].parameter);
    CHECK(made != NONE && setup.fx->parameters.items[made].type == ANIMATOR_FLOAT);
}

TEST(its_own_test_prefab_gives_the_shapes_that_it_expects)
{
    const Upload *uploaded =
        THEIR_TEST("GenericTests/ShapeChanger/InitialStates/SCDefaultAnimation");
    Binding key = {"test mesh", "blendShape.key1", CLASS_SKINNED_RENDERER};
    CHECK_EQUAL(wearer_sees(uploaded, "", "test mesh/key1"), 10);
    CHECK_NEAR(upload_scene_value(uploaded, key).number, 7, 1e-4);
    key.attribute = "blendShape.key3";
    CHECK_EQUAL(upload_scene_value(uploaded, key).number, 100);
    CHECK(bindings_find(&uploaded->setup.fx->properties, key) == NONE);
}

TEST(an_avatar_without_components_is_uploaded_as_it_is)
{
    const Upload *uploaded = upload_of(fox());
    CHECK(uploaded->setup.fx == uploaded->avatar->descriptor->own.fx);
    CHECK(upload_is_exact(uploaded));
    CHECK_EQUAL(uploaded->synced_bits, 1);
}

TEST(a_reaction_follows_an_object_that_the_avatars_own_layer_switches)
{
    MadePrefab *made = fox();
    made_shape_changer(made, "Coat", "Shrink", 100, "");
    made_shape_changer(made, "Coat/Tail", "Smile", 30, "m_inverted: 1");
    made_shape_changer(made, "Coat/Boots", "Toes", -1, "");
    made_mesh(made, "Vest", "Smile", "Cloth");
    made_addon(made, "Vest", MODULAR_SHAPE_SYNC,
               FORMAT("Bindings: [{ReferenceMesh: %s, Blendshape: Smile}]", to_path("Body")));
    const Upload *uploaded = upload_of(made);
    CHECK_TEXT(uploaded_layers(uploaded),
               MMD "ModularAvatar: Merge Blend Tree, Coat, Left, Right, MA Responsive: Body, "
                   "MA Responsive: Body, MA Responsive: Vest, MA Responsive: Body, DelayDisable");
    CHECK_EQUAL(wearer_sees(uploaded, "Coat=1", "Body/Shrink"), 100);
    CHECK_NEAR(wearer_sees(uploaded, "Coat=0", "Body/Shrink"), 7, 1e-4);
    CHECK_EQUAL(wearer_sees(uploaded, "Coat=1", "Body/Smile"), 0);
    CHECK_EQUAL(wearer_sees(uploaded, "Coat=0", "Body/Smile"), 30);
    CHECK_EQUAL(wearer_sees(uploaded, "Coat=0", "Vest/Smile"), 30);
    CHECK_EQUAL(wearer_sees(uploaded, "Coat=1", "Body/deletedShape.Toes"), 1);
    CHECK_EQUAL(wearer_sees(uploaded, "Coat=0", "Body/deletedShape.Toes"), 0);
}

TEST(the_last_reaction_that_holds_wins_and_one_that_cannot_change_needs_no_layer)
{
    MadePrefab *made = fox();
    for (int i = 1; i <= 2; i++) {
        made_item(made, FORMAT("Item %d", i), 102, FORMAT("parameter: {name: P%d}, value: 1", i),
                  "");
        made_shape_changer(made, FORMAT("Item %d", i), "Shrink", 10 * i, "");
    }
    made_shape_changer(made, "Always", "Smile", 55, "");
    made_shape_changer(made, "Never", "Smile", 66, "");
    made_inactive(made, "Never");
    const Upload *uploaded = upload_of(made);
    CHECK_CONTAINS(uploaded_layers(uploaded), "Right, MA Responsive: Body, DelayDisable");
    CHECK_EQUAL(wearer_sees(uploaded, "P1=1", "Body/Shrink"), 10);
    CHECK_EQUAL(wearer_sees(uploaded, "P1=1&P2=1", "Body/Shrink"), 20);
    CHECK_EQUAL(
        upload_scene_value(uploaded, (Binding){"Body", "blendShape.Smile", CLASS_SKINNED_RENDERER})
            .number,
        55);
    CHECK_TEXT(uploaded_findings(uploaded),
               "\"Item 1\" (the Shape Changer on \"Item 1\") and \"Item 2\" (the Shape Changer on "
               "\"Item 2\") both set Body/Shrink; the second wins while it is on");
}

TEST(items_on_one_parameter_are_numbered_and_choose_its_type)
{
    MadePrefab *made = fox();
    made_addon(made, "Hair", MODULAR_INSTALLER, "");
    made_item(made, "Hair", 103, "value: 1", "label: Hairstyle");
    made_item(made, "Hair/Long", 102, "parameter: {name: Hair}", "automaticValue: 1\nisSynced: 0");
    made_item(made, "Hair/Short", 102, "parameter: {name: Hair}",
              "automaticValue: 1\nisDefault: 1");
    made_item(made, "Hair/Bob", 102, "parameter: {name: Hair}, value: 1", "isSynced: 0");
    made_item(made, "Hair/Shine", 203, "subParameters: [{name: Unlisted}], value: 1", "");
    made_item(made, "Hair/Label", 102, "value: 1", "");
    const Upload *uploaded = upload_of(made);
    CHECK_TEXT(uploaded_menu(uploaded), "Coat(Coat=1), Hairstyle[Long(Hair=2), Short(Hair=0), "
                                        "Bob(Hair=1), Shine(=1), Label(=1)]");
    CHECK_TEXT(uploaded_parameters(uploaded), "Coat:Bool=0, Hair:Int=0");
    CHECK_EQUAL(uploaded->synced_bits, 9);
}

TEST(renames_reach_animators_menus_and_contacts_from_the_inside_out)
{
    MadePrefab *made = fox();
    made_addon(made, "Gift", MODULAR_PARAMETERS,
               "parameters: [{nameOrPrefix: Middle, remapTo: Outer, defaultValue: 1},"
               " {nameOrPrefix: Pull, remapTo: Tug, isPrefix: 1}]");
    made_addon(made, "Gift/Bow", MODULAR_PARAMETERS,
               "parameters: [{nameOrPrefix: On, remapTo: Middle, syncType: 3},"
               " {nameOrPrefix: Quiet, syncType: 2, localOnly: 1}]");
    made_addon(
        made, "Gift/Bow", MODULAR_ANIMATOR,
        FORMAT("animator: %s", to_controller("Bow", switching("Bow", "On", "Knot|m_IsActive|1"))));
    made_addon(made, "Gift/Bow", MODULAR_INSTALLER,
               FORMAT("menuToAppend: %s",
                      to_menu("Bow", "name: Bow|type: 102|parameter: {name: On}|value: 1")));
    made_component(made, "Gift/Bow/Knot", CLASS_SCRIPT,
                   "m_Script: {fileID: 1661641543, guid: 2a2c05204084d904aa4945ccff20d8e5, type: "
                   "3}\nparameter: Pull");
    const Upload *uploaded = upload_of(made);
    CHECK_TEXT(uploaded_layers(uploaded), "Coat, Left, Right, Bow");
    CHECK_TEXT(uploaded_parameters(uploaded), "Coat:Bool=0, Outer:Bool=1, Quiet:Float=0 local");
    CHECK_TEXT(uploaded_menu(uploaded), "Coat(Coat=1), Bow(Outer=1)");
    CHECK_EQUAL(wearer_sees(uploaded, "Outer=0", "Gift/Bow/Knot (active)"), 0);
    CHECK_TEXT(uploaded->sensed.items[0].name, "Tug_IsGrabbed");
    CHECK_EQUAL(upload_added_toggles(arena, uploaded).items[0].effects.count, 1);
    Share gift = upload_shares(arena, uploaded).items[1];
    CHECK_TEXT(FORMAT("%s %zu %zu %zu", gift.owner, gift.layers, gift.synced_bits, gift.controls),
               "Gift 1 1 1");
}

TEST(a_bool_that_a_reaction_reads_keeps_its_meaning_for_the_avatars_layers)
{
    MadePrefab *made = fox();
    made_item(made, "Item", 102, "parameter: {name: Coat}, value: 1", "");
    made_shape_changer(made, "Item", "Smile", 40, "");
    const Upload *uploaded = upload_of(made);
    CHECK_EQUAL(wearer_sees(uploaded, "Coat=1", "Coat (active)"), 1);
    CHECK_EQUAL(wearer_sees(uploaded, "Coat=0", "Coat (active)"), 0);
    CHECK_EQUAL(wearer_sees(uploaded, "Coat=1", "Body/Smile"), 40);
}

TEST(what_is_tagged_editor_only_adds_nothing)
{
    MadePrefab *made = fox();
    made_addon(made, "Old/Menu", MODULAR_INSTALLER, "");
    made_item(made, "Old/Menu", 102, "parameter: {name: Old}, value: 1", "");
    const char *path = put_prefab(made);
    CHECK_EQUAL(upload_of_file(path)->synced_bits, 2);
    output_of("sed -i 's/^  m_Name: .Old.$/&\\n  m_TagString: EditorOnly/' %s", path);
    CHECK_EQUAL(upload_of_file(path)->synced_bits, 1);
}

TEST(a_full_page_keeps_seven_and_an_install_target_takes_its_installer)
{
    MadePrefab *made = fox_with("1|102|Coat|1;2|102|Coat|1;3|102|Coat|1;4|102|Coat|1;5|102|Coat|1;"
                                "6|102|Coat|1;7|102|Coat|1;8|102|Coat|1");
    int64_t moved = made_addon(made, "Moved", MODULAR_INSTALLER, "");
    made_item(made, "Moved", 101, "value: 1", "");
    made_addon(made, "Box", MODULAR_INSTALLER, "");
    made_item(made, "Box", 103, "value: 1", "");
    made_addon(made, "Box/Here", MODULAR_INSTALL_TARGET, FORMAT("installer: %s", to_id(moved)));
    CHECK_CONTAINS(uploaded_menu(upload_of(made)), "7(Coat=1), More[8(Coat=1), Box[Moved(=1)]]");
}

TEST(a_menu_inside_the_prefab_is_installed)
{
    MadePrefab *made = fox();
    made_addon(made, "Gift", MODULAR_INSTALLER, "menuToAppend: {fileID: 987}");
    const char *path = put_prefab(made);
    put_file(path, FORMAT("%s--- !u!114 &987\nMonoBehaviour:\n  m_GameObject: {fileID: 0}\n"
                          "  controls:\n  - name: Inner\n    type: 101\n    value: 1\n",
                          get_file(path)));
    CHECK_TEXT(uploaded_menu(upload_of_file(path)), "Coat(Coat=1), Inner(=1)");
}

TEST(each_fault_gets_one_message_and_the_rest_goes_on)
{
    MadePrefab *made = fox();
    int64_t circle = made_addon(made, "Circle", MODULAR_GROUP, "");
    made_addon(made, "Circle", MODULAR_INSTALLER, "");
    made_addon(made, "Circle/Back", MODULAR_GROUP, FORMAT("targetObject: %s", to_id(circle)));
    made_item(made, "Circle/Fine", 101, "value: 1", "");
    made_addon(made, "Lost", MODULAR_INSTALLER,
               FORMAT("installTargetMenu: %s", to_menu("Elsewhere", "")));
    made_addon(made, "Broken", MODULAR_OBJECT_TOGGLE,
               FORMAT("m_objects: [{Object: %s}, {Object: %s}]", to_path("Gone"), to_path("Gone")));
    made_addon(made, "Absent", MODULAR_ANIMATOR,
               "animator: {fileID: 9100000, guid: " GUID_OF_ONES ", type: 2}");
    made_component(made, "Odd", CLASS_SCRIPT,
                   "m_Script: {fileID: 11500000, guid: " GUID_OF_ONES ", type: 3}");
    const Upload *uploaded = upload_of(made);
    Strings said = text_split(arena, uploaded_findings(uploaded), '\n');
    CHECK_EQUAL(said.count, 3);
    CHECK_CONTAINS(said.items[0], "the Object Toggle on \"Broken\" names \"Gone\"");
    CHECK_CONTAINS(said.items[1], "on \"Circle/Back\" is installed into itself");
    CHECK_CONTAINS(said.items[2], "on \"Lost\" installs into a menu that");
    CHECK_CONTAINS(uploaded_menu(uploaded), "Fine(=1)");
    CHECK_TEXT(text_join(arena, uploaded->not_understood, "; "),
               "the script " GUID_OF_ONES " on \"Odd\"; the Merge Animator on \"Absent\" (an asset "
               "that it names cannot be read)");
}

TEST(siblings_of_one_name_get_a_parameter_each)
{
    MadePrefab *made = fox();
    for (int i = 0; i < 2; i++) {
        const char *path = i ? "Twin" : "Hide";
        made_item(made, path, 102, "value: 1", "automaticValue: 1");
        made_addon(made, path, MODULAR_OBJECT_TOGGLE,
                   FORMAT("m_objects: [{Object: %s}]", to_path(i ? "Coat" : "Body")));
    }
    const char *file = put_prefab(made);
    output_of("sed -i s/Twin/Hide/ %s", file);
    const Upload *uploaded = upload_of_file(file);
    CHECK_EQUAL(uploaded->synced_bits, 3);
    const ExpressionParameter *listed = uploaded->setup.parameters.all.items;
    CHECK_TEXT(listed[2].name, FORMAT("__MA/AutoParam/Hide$%s.0", listed[1].name));
}

TEST(a_prefix_renames_only_what_a_physbone_would_set)
{
    MadePrefab *made = fox();
    made_addon(made, "Ear", MODULAR_PARAMETERS,
               "parameters: [{nameOrPrefix: Ear, remapTo: Left, isPrefix: 1},"
               " {nameOrPrefix: Ear_Shown, syncType: 3}, {nameOrPrefix: Ear_Angle, syncType: 2}]");
    CHECK_TEXT(uploaded_parameters(upload_of(made)),
               "Coat:Bool=0, Ear_Shown:Bool=0, Left_Angle:Float=0");
}

TEST(the_outer_component_says_what_is_saved_and_synced)
{
    MadePrefab *made = fox();
    made_addon(made, "Gift", MODULAR_PARAMETERS,
               "parameters: [{nameOrPrefix: Kept, syncType: 2, localOnly: 1}, {nameOrPrefix: Open},"
               " {nameOrPrefix: Shared, syncType: 3, localOnly: 1}]");
    made_addon(made, "Gift/Bow", MODULAR_PARAMETERS,
               "parameters: [{nameOrPrefix: Kept, syncType: 2, saved: 1},"
               " {nameOrPrefix: Open, syncType: 3}]");
    made_addon(made, "Hat", MODULAR_PARAMETERS,
               "parameters: [{nameOrPrefix: Shared, syncType: 3}]");
    const Upload *uploaded = upload_of(made);
    CHECK_TEXT(uploaded_parameters(uploaded),
               "Coat:Bool=0, Kept:Float=0 local, Open:Bool=0, Shared:Bool=0");
    CHECK(!parameter_list_find(&uploaded->setup.parameters, "Kept")->saved);
}

TEST(the_default_of_an_animator_only_parameter_reaches_the_controller)
{
    MadePrefab *made = fox();
    made_object(made, "Bow/Knot");
    made_addon(made, "Bow", MODULAR_PARAMETERS,
               "parameters: [{nameOrPrefix: On, defaultValue: 1}]");
    made_addon(
        made, "Bow", MODULAR_ANIMATOR,
        FORMAT("animator: %s", to_controller("Bow", switching("Bow", "On", "Knot|m_IsActive|1"))));
    CHECK_EQUAL(wearer_sees(upload_of(made), "", "Bow/Knot (active)"), 1);
}

TEST(a_lost_root_leaves_the_paths_at_the_components_own_object)
{
    MadePrefab *made = fox();
    made_object(made, "Bow/Knot");
    made_addon(made, "Bow", MODULAR_ANIMATOR,
               FORMAT("animator: %s\nrelativePathRoot: %s",
                      to_controller("Bow", switching("Bow", "On", "Knot|m_IsActive|1")),
                      to_path("Gone")));
    const Upload *uploaded = upload_of(made);
    CHECK_EQUAL(wearer_sees(uploaded, "", "Bow/Knot (active)"), 0);
    CHECK_CONTAINS(uploaded_findings(uploaded), "look for their objects below its own instead");
}

TEST(replace_mode_discards_the_avatars_layers_even_without_a_controller)
{
    MadePrefab *made = fox();
    made_addon(made, "Kit", MODULAR_ANIMATOR, "animator: {fileID: 0}\nmergeAnimatorMode: 1");
    const Upload *uploaded = upload_of(made);
    CHECK(uploaded->replacer);
    CHECK_TEXT(uploaded_layers(uploaded), "");
}

TEST(installers_that_name_the_root_come_first_and_unticked_ones_rename_nothing)
{
    MadePrefab *made = fox();
    made_addon(made, "A", MODULAR_PARAMETERS,
               "parameters: [{nameOrPrefix: Old, remapTo: New, syncType: 3}]");
    made_addon(made, "A", MODULAR_INSTALLER,
               FORMAT("m_Enabled: 0\nmenuToAppend: %s",
                      to_menu("A", "name: A|type: 102|parameter: {name: Old}|value: 1")));
    made_addon(made, "B", MODULAR_INSTALLER,
               FORMAT("installTargetMenu: {fileID: 11400000, guid: %s, type: 2}",
                      made_guid("Menu.asset")));
    made_item(made, "B", 101, "value: 1", "");
    CHECK_TEXT(uploaded_menu(upload_of(made)), "Coat(Coat=1), B(=1), A(=1)");
}

TEST(a_layers_choice_for_dances_acts_without_any_component)
{
    MadePrefab *made = fox();
    const char *file = put_prefab(made);
    output_of("sed -i 's/^AnimatorStateMachine:$/&\\n  m_StateMachineBehaviours: [{fileID: 77}]/' "
              "Assets/FX.controller");
    put_file("Assets/FX.controller",
             FORMAT("%s--- !u!114 &77\nMonoBehaviour:\n  m_Script: {fileID: 11500000, guid: "
                    "d1d979d3cedd4ddd969f414e2ea04fb8, type: 3}\n  m_DisableInMMDMode: 0\n",
                    get_file("Assets/FX.controller")));
    CHECK_TEXT(uploaded_layers(upload_of_file(file)), MMD "Coat, Left, Right");
}
