/* What a merge does to the user's own controller, and what it says of it. */
#include "support/faults.h"
#include "support/hand_made.h"
#include "support/unity_player.h"

#define BUILD "yots-tui build c.json -o Assets/T --merge "
#define COPY "Assets/T/YOTS_Merged_FX.controller"
#define LAYERS "9100000/AnimatorController/m_AnimatorLayers"
#define PARAMETERS "9100000/AnimatorController/m_AnimatorParameters"

static const cJSON *copy(void)
{
    return load_unity_file(get_file(COPY));
}

static const char *names_in(const cJSON *list)
{
    Strings names = {0};
    const cJSON *item;
    cJSON_ArrayForEach (item, list)
        APPEND(arena, &names, text_at(item, "m_Name"));
    return text_join(arena, names, ", ");
}

static const cJSON *follow(const cJSON *file, const cJSON *reference)
{
    const cJSON *object = at(file, text_at(reference, "fileID"));
    CHECK(object != NULL);
    return object->child;
}

static const cJSON *default_state(const cJSON *file, const char *name)
{
    const cJSON *layer = item_with(at(file, LAYERS), "m_Name", name);
    return follow(file, at(follow(file, at(layer, "m_StateMachine")), "m_DefaultState"));
}

/* Three layers, so that the toggles stay clear of dance worlds. */
static HandMade *with_base_layers(const char *first, const char *state)
{
    HandMade *made = hand_made();
    static const char *const names[] = {"Base", "Left", "Right"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        hand_layer(made, names[i], i ? NULL : first);
        hand_state(made, "Idle", hand_clip(made, ""), state);
    }
    return made;
}

static Run merge(HandMade *made, const char *shorthand)
{
    put_file("Assets/FX.controller", hand_text(made));
    put_file("c.json", config(shorthand));
    return run(BUILD "Assets/FX.controller");
}

TEST(a_second_build_leaves_the_first_in_the_copy)
{
    copy_fault("building/edited-copy");
    output_of(BUILD "Assets/FX.controller");
    output_of("yots-tui build coat.json -o Assets/Coat --merge " COPY);
    const char *both = get_file("Assets/Coat/YOTS_Merged_FX.controller");
    CHECK_CONTAINS(names_in(at(load_unity_file(both), LAYERS)),
                   "YOTS_BaseLayer, YOTS_BaseLayer (Coat)");
    Player *player = player_for_folder("Assets", "Coat/YOTS_Merged_FX.controller");
    player_set(player, "/Hat", 0);
    CHECK_EQUAL(player_value(player, "Hat", "m_IsActive"), 0);
    CHECK_EQUAL(player_value(player, "Coat", "m_IsActive"), 1);

    output_of(
        "yots-tui build coat.json -o Assets/Coat --merge Assets/Coat/YOTS_Merged_FX.controller");
    CHECK_TEXT(get_file("Assets/Coat/YOTS_Merged_FX.controller"), both);
    put_file("c.json", config("Scarf"));
    output_of(BUILD "Assets/Coat/YOTS_Merged_FX.controller");
    CHECK_CONTAINS(names_in(at(copy(), LAYERS)), "YOTS_BaseLayer, YOTS_BaseLayer (Coat)");
    CHECK_CONTAINS(names_in(at(copy(), PARAMETERS)), "YOTS_Weight, /Coat, /Scarf");
}

TEST(a_synced_layer_follows_its_source)
{
    copy_fault("building/synced-layer");
    output_of(BUILD "Assets/FX.controller");
    CHECK_TEXT(names_in(at(copy(), LAYERS)),
               "Base, Left Hand, Right Hand, YOTS_BaseLayer, Ears, Ears synced");
    CHECK_EQUAL(number_at(copy(), LAYERS "/5/m_SyncedLayerIndex"), 4);

    put_file("c.json", config("Hat{x}; Cap{x}>Hat"));
    CHECK_CONTAINS(run(BUILD COPY).err, "\"Ears\" (4 to 5)");
    CHECK_TEXT(text_at(copy(), LAYERS "/5/m_Name"), "Ears");
    CHECK_EQUAL(number_at(copy(), LAYERS "/6/m_SyncedLayerIndex"), 5);
}

TEST(a_shape_shared_with_a_gesture_is_reported)
{
    copy_fault("building/gesture-layer");
    Run held = run(BUILD "Assets/FX.controller");
    CHECK_EQUAL(held.status, 0);
    CHECK_CONTAINS(held.err, "\"Smile\" holds Body/Smile even while off");
    CHECK_CONTAINS(held.err, "leaveWhenOff");

    put_file("c.json", config("Smile{Smile}|'leaveWhenOff': true"));
    Run left = run(BUILD "Assets/FX.controller");
    CHECK_CONTAINS(left.err, "the toggle wins while it is on");
    CHECK(!strstr(left.err, "warning"));

    put_file("c.json", config("Smile{Smile} # 'beforeLayer': '*'"));
    CHECK_CONTAINS(run(BUILD "Assets/FX.controller").err, "that layer comes later, and wins");
    CHECK_TEXT(text_at(copy(), LAYERS "/0/m_Name"), "YOTS_BaseLayer");
    CHECK_CONTAINS(get_file("Assets/T/YOTS.prefab"), "layerPriority: -1\n");
}

TEST(before_layer_moves_all_that_names_an_index)
{
    HandMade *made =
        with_base_layers("m_Mask: {fileID: 31900000, guid: " GUID_OF_ONES ", type: 2}", NULL);
    hand_behaviour(made, HAND_LAYER_CONTROL, "playable: 1\nlayer: 3\ngoalWeight: 1");
    hand_behaviour(made, HAND_LAYER_CONTROL, "playable: 2\nlayer: 3\ngoalWeight: 1");
    hand_layer(made, "Tail", "m_DefaultWeight: 0");
    CHECK_EQUAL(merge(made, "Hat # 'beforeLayer': 'Tail'").status, 0);
    CHECK_TEXT(names_in(at(copy(), LAYERS)), "Base, Left, Right, YOTS_BaseLayer, Tail");
    CHECK_CONTAINS(get_file(COPY), "playable: 1\n  layer: 4\n");
    CHECK_CONTAINS(get_file(COPY), "playable: 2\n  layer: 3\n");

    CHECK_EQUAL(merge(made, "Hat # 'beforeLayer': '*'").status, 0);
    CHECK_EQUAL(number_at(copy(), LAYERS "/1/m_DefaultWeight"), 1);
    CHECK_TEXT(text_at(copy(), LAYERS "/0/m_Mask/guid"), GUID_OF_ONES);

    Run unknown = merge(made, "Hat # 'beforeLayer': 'Tial'");
    CHECK_EQUAL(unknown.status, 1);
    CHECK_CONTAINS(unknown.err, "did you mean \"Tail\"?");
}

TEST(a_bool_becomes_a_float)
{
    copy_fault("building/bool-parameter");
    output_of(BUILD "Assets/FX.controller");
    CHECK_EQUAL(number_at(copy(), PARAMETERS "/0/m_Type"), HAND_FLOAT);
    CHECK(!strstr(get_file(COPY), "m_ConditionMode: 1\n"));
}

static bool holds(const cJSON *condition, double value)
{
    double threshold = number_at(condition, "m_EventTreshold");
    bool outcomes[] = {
        false, value != 0,         value == 0,        value > threshold, value < threshold,
        false, value == threshold, value != threshold};
    return outcomes[(int)number_at(condition, "m_ConditionMode")];
}

/* Where the layer's default state leads. Floats allow only greater and less. */
static const char *next_state(const cJSON *file, double outfit, double hat, bool are_floats)
{
    const cJSON *link, *condition;
    cJSON_ArrayForEach (link, at(default_state(file, "Theirs"), "m_Transitions")) {
        bool all = true;
        cJSON_ArrayForEach (condition, at(follow(file, link), "m_Conditions")) {
            double mode = number_at(condition, "m_ConditionMode");
            CHECK(!are_floats || mode == 3 || mode == 4);
            all &= holds(condition,
                         text_equal(text_at(condition, "m_ConditionEvent"), "Hat") ? hat : outfit);
        }
        if (all)
            return text_at(follow(file, at(follow(file, link), "m_DstState")), "m_Name");
    }
    return "";
}

static void check_converted_conditions(void)
{
    static const char *const signs[] = {"=", "!=", "!=", ">", "<"};
    HandMade *made = with_base_layers(NULL, NULL);
    hand_parameter(made, "Outfit", HAND_INT, 2);
    hand_parameter(made, "Hat", HAND_BOOL, 1);
    hand_layer(made, "Theirs", NULL);
    hand_state(made, "Idle", NULL, NULL);
    for (size_t i = 0; i < 4; i++) {
        Strings conditions = {0};
        for (size_t count = 1 + random_below(4); count > 0; count--)
            APPEND(arena, &conditions,
                   random_below(4)   ? FORMAT("Outfit%s%zu", RANDOM_OF(signs), random_below(5))
                   : random_below(2) ? "Hat"
                                     : "!Hat");
        hand_state(made, FORMAT("S%zu", i), NULL, NULL);
        hand_transition(made, "Idle", FORMAT("S%zu", i), text_join(arena, conditions, "&"), NULL);
    }
    CHECK_EQUAL(merge(made, "A|'group': 'Outfit'; Hat|'parameterName': 'Hat'").status, 0);
    const cJSON *before = load_unity_file(hand_text(made)), *after = copy();
    CHECK_EQUAL(number_at(after, PARAMETERS "/0/m_DefaultFloat"), 2);
    for (int outfit = 0; outfit < 7; outfit++)
        for (int hat = 0; hat < 2; hat++)
            CHECK_TEXT(next_state(after, outfit, hat, true),
                       next_state(before, outfit, hat, false));
}

TEST(converted_conditions_mean_the_same)
{
    for_each_seed(40, check_converted_conditions);
}

TEST(what_cannot_become_a_float_is_refused)
{
    HandMade *made = with_base_layers(NULL, NULL);
    hand_parameter(made, "/Hat", HAND_BOOL, 0);
    hand_parameter(made, "/Cap", HAND_TRIGGER, 0);
    hand_behaviour(made, HAND_DRIVER, "parameters:\n- type: 2\n  name: /Hat\n  chance: 0.5");
    Run refused = merge(made, "Hat; Cap");
    CHECK_EQUAL(refused.status, 1);
    CHECK_CONTAINS(refused.err, "\"/Hat\" is a Bool that a driver sets at random");
    CHECK_CONTAINS(refused.err, "\"/Cap\" is a Trigger");
}

TEST(a_value_that_would_stick_is_reported)
{
    const char *toggle = "Smile{Smile}|'leaveWhenOff': true";
    CHECK(!strstr(merge(with_base_layers(NULL, NULL), toggle).err, "would stick"));
    HandMade *made = with_base_layers(NULL, "m_WriteDefaultValues: 0");
    CHECK_CONTAINS(merge(made, toggle).err, "so the on value would stick");
    hand_layer(made, "Reset", NULL);
    hand_state(made, "Reset", hand_clip(made, "Body|blendShape.Smile|137|0; Smile|m_IsActive|1|0"),
               "m_WriteDefaultValues: 0");
    CHECK(!strstr(merge(made, toggle).err, "would stick"));
}

TEST(what_the_first_mask_blocks_is_reported)
{
    put_asset("Hands.mask", '1');
    put_file("Assets/Hands.mask",
             "%YAML 1.1\n--- !u!319 &31900000\nAvatarMask:\n  m_Elements:\n"
             "  - m_Path: \n    m_Weight: 1\n  - m_Path: Ear\n    m_Weight: 0\n"
             "  - m_Path: Tail\n    m_Weight: 1\n");
    put_asset("A.mat", '2');
    put_clip("on",
             "Ear/Tip|m_ScaleCurves|4|{x: 2, y: 2, z: 2}; Tail|m_ScaleCurves|4|{x: 2, y: 2, z: 2}");
    put_clip("off",
             "Ear/Tip|m_ScaleCurves|4|{x: 1, y: 1, z: 1}; Tail|m_ScaleCurves|4|{x: 1, y: 1, z: 1}");
#define SWAP(slot)                                                                                 \
    "|'materialSwaps': [{'path': 'Body', 'slot': " #slot ", 'offMaterial': 'Assets/A.mat', "       \
    "'onMaterial': 'Assets/A.mat'}]"
    Run built =
        merge(with_base_layers("m_Mask: {fileID: 31900000, guid: " GUID_OF_ONES ", type: 2}", NULL),
              "Big" EXTERNAL("") "; First" SWAP(0) "; Second" SWAP(1));
    CHECK_CONTAINS(built.err, "\"Second\" cannot animate Body (material 1): the mask Hands.mask");
    CHECK_CONTAINS(built.err,
                   "\"Big\" cannot animate Ear/Tip/m_LocalScale.x, Ear/Tip/m_LocalScale.y and "
                   "Ear/Tip/m_LocalScale.z:");
    CHECK(!strstr(built.err, "\"First\" cannot"));
}

TEST(presets_follow_the_avatar_and_keep_to_their_build)
{
    const char *presets = " # 'presets': [{'name': 'Idle'}, {'name': 'v1.0'}, {'name': 'v1_0'}]";
    CHECK_EQUAL(
        merge(with_base_layers(NULL, "m_WriteDefaultValues: 0"), FORMAT("Hat%s", presets)).status,
        0);
    const cJSON *file = copy(), *idle = default_state(file, "YOTS_Presets"), *link;
    CHECK_EQUAL(number_at(default_state(file, "YOTS_BaseLayer"), "m_WriteDefaultValues"), 1);
    Strings names = {0};
    cJSON_ArrayForEach (link, at(idle, "m_Transitions")) {
        const cJSON *state = follow(file, at(follow(file, link), "m_DstState"));
        CHECK_EQUAL(number_at(state, "m_WriteDefaultValues"), 0);
        CHECK_CONTAINS(get_file("Assets/T/YOTS_Empty.anim.meta"), text_at(state, "m_Motion/guid"));
        APPEND(arena, &names, text_at(state, "m_Name"));
    }
    CHECK_TEXT(text_join(arena, names, ", "), "Idle 2, v1_0, v1_0 2");
    CHECK_CONTAINS(get_file("Assets/T/YOTS.prefab"), "matchAvatarWriteDefaults: 1\n");
    CHECK_CONTAINS(get_file("Assets/T/YOTS.prefab"),
                   "YOTS_Preset\n    remapTo: \n    internalParameter: 1\n");

    put_file("coat.json", config(FORMAT("Coat%s", presets)));
    output_of("yots-tui build coat.json -o Assets/Coat --merge " COPY);
    file = load_unity_file(get_file("Assets/Coat/YOTS_Merged_FX.controller"));
    link = at(default_state(file, "YOTS_Presets (Coat)"), "m_Transitions/0");
    CHECK_TEXT(text_at(follow(file, link), "m_Conditions/0/m_ConditionEvent"),
               "YOTS_Preset (Coat)");
    CHECK_CONTAINS(get_file("Assets/Coat/YOTS_Menu.asset"), "name: YOTS_Preset (Coat)\n");
}

/* As the user would in Unity: a layer, one synced to it, a control that aims at it, a parameter. */
static const char *with_additions(const char *text, size_t round)
{
    size_t index = (size_t)cJSON_GetArraySize(at(load_unity_file(text), LAYERS)),
           id = 9000 + 10 * round;
    const char *layers = strstr(text, "  m_AnimatorLayers:"), *next = strstr(layers, "\n--- ");
    const char *end = next ? next + 1 : text + strlen(text);
    return FORMAT(
        "%.*s  - m_Name: Own%zu\n    m_Type: 4\n%.*s"
        "  - m_Name: Own%zu\n    m_StateMachine: {fileID: %zu}\n    m_SyncedLayerIndex: -1\n"
        "  - m_Name: Echo%zu\n    m_StateMachine: {fileID: 0}\n    m_SyncedLayerIndex: %zu\n"
        "--- !u!1107 &%zu\nAnimatorStateMachine:\n  m_StateMachineBehaviours:\n  - {fileID: %zu}\n"
        "--- !u!114 &%zu\nMonoBehaviour:\n  m_Script: {fileID: %d}\n  playable: 1\n  layer: "
        "%zu\n%s",
        (int)(layers - text), text, round, (int)(end - layers), layers, round, id, round, index, id,
        id + 1, id + 1, HAND_LAYER_CONTROL, index, end);
}

static void check_rounds_of_merging(void)
{
    static const char *const configs[] = {"A", "A{x}; B{x}>A", "B{x}; C{x}>B; D{x}>C",
                                          "A; D # 'presets': [{'name': 'P', 'values': {'A': 1}}]"};
    output_of("rm -rf Assets");
    HandMade *made = with_base_layers(NULL, NULL);
    CHECK_EQUAL(merge(made, RANDOM_OF(configs)).status, 0);
    Buffer order = {.arena = arena};
    for (size_t round = 0; round < 3; round++) {
        put_file(COPY, with_additions(get_file(COPY), round));
        put_file("c.json", config(RANDOM_OF(configs)));
        output_of(BUILD COPY);
        buffer_format(&order, ", Own%zu, Echo%zu", round, round);
        const cJSON *file = copy(), *object;
        CHECK(text_starts_with(names_in(at(file, LAYERS)), "Base, Left, Right, YOTS_BaseLayer"));
        CHECK(text_ends_with(names_in(at(file, LAYERS)), buffer_text(&order)));
        for (size_t i = 0; i <= round; i++) {
            const cJSON *echo = item_with(at(file, LAYERS), "m_Name", FORMAT("Echo%zu", i));
            const char *index = text_at(echo, "m_SyncedLayerIndex");
            CHECK_TEXT(text_at(file, FORMAT(LAYERS "/%s/m_Name", index)), FORMAT("Own%zu", i));
            CHECK_TEXT(text_at(file, FORMAT("%zu/MonoBehaviour/layer", 9001 + 10 * i)), index);
            CHECK(item_with(at(file, PARAMETERS), "m_Name", FORMAT("Own%zu", i)) != NULL);
        }
        cJSON_ArrayForEach (object, load_unity_file(hand_text(made)))
            CHECK(text_equal(object->string, "9100000") ||
                  cJSON_Compare(object, at(file, object->string), true));
    }
}

TEST(the_users_edits_survive_rounds_of_merging)
{
    for_each_seed(15, check_rounds_of_merging);
}

TEST(the_prefab_route_says_that_it_cannot_go_between_layers)
{
    put_file("c.json", config("Hat # 'beforeLayer': 'Tail'"));
    CHECK_CONTAINS(output_of("yots-tui build c.json -o out"), "not just before \"Tail\"");
}

TEST(a_joined_submenu_that_is_no_longer_needed_goes)
{
    copy_fault("building/existing-submenu");
    output_of("yots-tui build c.json -o Assets/T --merge-menu Assets/Menu.asset");
    CHECK_CONTAINS(output_of("ls Assets/T"), "YOTS_Merged_Menu_");
    put_file("c.json", config("Scarf"));
    CHECK(!strstr(output_of("yots-tui build c.json -o Assets/T --merge-menu Assets/Menu.asset"),
                  "left as it is"));
    CHECK(!strstr(output_of("ls Assets/T"), "YOTS_Merged_Menu_"));
}
