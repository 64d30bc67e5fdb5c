/* `import` and `verify`, on small avatars. */
#include "support/hand_made.h"
#include "support/prefabs.h"

#define IMPORT "yots-tui import Assets/Fox.prefab"
#define SMILE "Body|blendShape.Smile|137"
#define HAT "Hat|m_IsActive|1"

static void put_fox(HandMade *fx, const char *menu, const char *parameters)
{
    MadePrefab *fox = made_prefab("Fox");
    made_mesh(fox, "Body", "Smile Size", "Skin Cloth");
    made_mesh(fox, "Hat", "", "Cloth");
    made_component(fox, "Hat", 108, "m_Enabled: 1");
    made_descriptor(fox, fx ? hand_text(fx) : NULL, menu, parameters, NULL);
    put_prefab(fox);
}

/* A layer, and a Bool of the same name. `off` may be NULL. */
static void add_toggle(HandMade *fx, const char *name, const char *off, const char *on,
                       const char *of_transitions)
{
    hand_parameter(fx, name, HAND_BOOL, 0);
    hand_layer(fx, name, NULL);
    hand_state(fx, "Off", off ? hand_clip(fx, off) : NULL, NULL);
    hand_state(fx, "On", hand_clip(fx, on), NULL);
    hand_transition(fx, "Off", "On", name, of_transitions);
    hand_transition(fx, "On", "Off", FORMAT("!%s", name), of_transitions);
}

static void put_hat(const char *of_transitions)
{
    HandMade *fx = hand_made();
    add_toggle(fx, "Hat", HAT "|0", HAT "|1", of_transitions);
    put_fox(fx, "Hat|102|Hat", "Hat|2|1");
}

static const cJSON *imported_layer(const char *name, const char *options)
{
    const cJSON *report = parse_json(output_of(IMPORT " --dry-run --json %s", options));
    return item_with(at(report, "layers"), "name", name);
}

static const char *on_one_line(const cJSON *json)
{
    char *text = cJSON_PrintUnformatted(json);
    arena_adopt(arena, text, free);
    return text;
}

TEST(the_report_has_its_keys_and_the_next_command)
{
    put_hat(NULL);
    CHECK_TEXT(on_one_line(parse_json(output_of(IMPORT " --dry-run --json"))),
               quoted("{'layersBefore':1,'layersAfter':1,'layers':[{'name':'Hat','result':"
                      "'converted','reason':'','differences':[]}],'proof':{'properties':1,"
                      "'sampled':0,'exhaustive':true}}"));
    CHECK_CONTAINS(output_of(IMPORT " -o c.json"),
                   "1 layer before, 1 after.\nNext: yots-tui build c.json -o Assets/YOTS/Fox");
    CHECK(at(parse_json(output_of("yots-tui verify c.json --json")), "agrees")->type == cJSON_True);
}

TEST(import_overwrites_nothing_and_a_dry_run_writes_nothing)
{
    put_hat(NULL);
    put_file("c.json", "mine");
    const char *sums = "find . -type f -path '*/[Ac]*' | sort | xargs -d '\\n' cksum",
               *before = output_of("%s", sums);
    CHECK_CONTAINS(output_of(IMPORT " -o copy.json --dry-run"), "Nothing was written");
    Run refused = run(IMPORT " -o c.json");
    CHECK_EQUAL(refused.status, 2);
    CHECK_CONTAINS(refused.err, "never overwrites");
    CHECK_CONTAINS(run(IMPORT).err, "add -o FILE.json");
    CHECK_TEXT(output_of("%s", sums), before);
}

TEST(an_avatar_without_fx_is_sent_to_init)
{
    put_fox(NULL, NULL, NULL);
    Run refused = run(IMPORT " -o c.json");
    CHECK_EQUAL(refused.status, 2);
    CHECK_CONTAINS(refused.err, "yots-tui init");
    CHECK(!file_exists("c.json"));
}

TEST(a_short_cross_fade_is_dropped_unless_it_must_be_exact)
{
    put_hat("m_TransitionDuration: 0.25");
    CHECK_TEXT(text_at(imported_layer("Hat", ""), "differences/0"),
               "it switches at once, without its cross-fade of 0.25 s");
    CHECK_TEXT(text_at(imported_layer("Hat", "--exact"), "result"), "kept");
    CHECK_CONTAINS(text_at(imported_layer("Hat", "--exact"), "reason"), "cross-fade of 0.25 s");
}

TEST(a_long_cross_fade_becomes_fade_seconds)
{
    put_hat("m_TransitionDuration: 1.5");
    CHECK(!at(imported_layer("Hat", "--exact"), "differences/0"));
    output_of(IMPORT " -o c.json --exact");
    CHECK_EQUAL(number_at(parse_json(get_file("c.json")), "toggles/0/fadeSeconds"), 1.5);
}

TEST(a_fade_that_would_wear_away_a_kept_value_is_dropped)
{
    HandMade *fx = hand_made();
    hand_layer(fx, "Base", NULL);
    hand_state(fx, "Idle", NULL, "m_WriteDefaultValues: 0");
    add_toggle(fx, "Grin", NULL, SMILE "|100", "m_TransitionDuration: 1");
    put_fox(fx, "Grin|102|Grin", "Grin|2|0");
    CHECK_CONTAINS(output_of(IMPORT " -o c.json"), "without its cross-fade of 1 s");
    output_of("sed -i 's/\"leaveWhenOff\"/\"fadeSeconds\": 1, &/' c.json");
    CHECK_CONTAINS(run("yots-tui verify c.json").out, "as the last frame of a fade left it");
}

TEST(the_file_spells_out_no_default)
{
    HandMade *fx = hand_made();
    const char *swap =
        FORMAT("Hat|m_Materials.Array.data[0]|137|{fileID: 2100000, guid: %s, type: 2}",
               made_guid("Skin.mat"));
    add_toggle(fx, "Lamp", "Hat|m_Enabled|108|0", "Hat|m_Enabled|108|1", NULL);
    add_toggle(fx, "Bare", NULL, swap, NULL);
    put_fox(fx, "Lamp|102|Lamp;Bare|102|Bare", "Lamp|2|1;Bare|2|1");
    output_of(IMPORT " -o c.json");
    CHECK_TEXT(on_one_line(at(parse_json(get_file("c.json")), "toggles")),
               quoted("[{'name':'Lamp','parameterName':'Lamp','componentToggles':[{'path':'Hat',"
                      "'component':'Light'}]},{'name':'Bare','parameterName':'Bare','leaveWhenOff':"
                      "true,'materialSwaps':[{'path':'Hat','onMaterial':'Assets/Skin.mat'}]}]"));
}

TEST(reasons_line_up_whatever_the_names)
{
    HandMade *fx = hand_made();
    hand_layer(fx, "A", NULL);
    hand_layer(fx, "Base", NULL);
    hand_layer(fx, "A layer with a name that goes on and on and on", NULL);
    put_fox(fx, NULL, NULL);
    CHECK_CONTAINS(output_of(IMPORT " --dry-run"),
                   "kept       A     it is empty\n"
                   "kept       Base  it is empty\n"
                   "kept       A layer with a name that goes on and on and on\n"
                   "                 it is empty\n");
}

TEST(a_kept_layer_has_its_reason)
{
    static const struct {
        const char *layer, *state, *on, *off, *reason;
    } cases[] = {
        {NULL, NULL, "GestureLeft=1", "GestureLeft!=1", "it follows hand gestures"},
        {NULL, NULL, "Hat&!AFK", "!Hat", "it follows \"AFK\", which VRChat sets"},
        {NULL, NULL, "Osc", "!Osc", "\"Osc\", which no menu control sets"},
        {"m_BlendingMode: 1", NULL, "Hat", "!Hat", "it is additive"},
        {"m_DefaultWeight: 0.5", NULL, "Hat", "!Hat", "its weight is 0.5"},
        {NULL, NULL, "Hat", NULL, "it remembers: after setting Hat to 0"},
        {NULL, NULL, "Hat", "Hat", "never comes to rest"},
        {NULL, NULL, "Size", "!Size", "a condition that does not suit its parameter's type"},
        {NULL, "m_Motion: {fileID: 7400000, guid: " GUID_OF_ONES ", type: 2}", "Hat", "!Hat",
         "a clip of it cannot be read"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        HandMade *fx = hand_made();
        hand_parameter(fx, "GestureLeft", HAND_INT, 0);
        hand_parameter(fx, "Size", HAND_FLOAT, 0);
        hand_parameter(fx, "AFK", HAND_BOOL, 0);
        hand_parameter(fx, "Osc", HAND_BOOL, 0);
        hand_parameter(fx, "Hat", HAND_BOOL, 0);
        hand_layer(fx, "Base", NULL);
        hand_layer(fx, "Odd", cases[i].layer);
        hand_state(fx, "Off", hand_clip(fx, SMILE "|0"), NULL);
        hand_state(fx, "On", hand_clip(fx, SMILE "|100"), cases[i].state);
        hand_transition(fx, "Off", "On", cases[i].on, NULL);
        if (cases[i].off)
            hand_transition(fx, "On", "Off", cases[i].off, NULL);
        put_fox(fx, "Hat|102|Hat;Size|203|Size", "Hat|2|0;Size|1|0;Osc|2|0");
        CHECK_TEXT(text_at(imported_layer("Odd", ""), "result"), "kept");
        CHECK_CONTAINS(text_at(imported_layer("Odd", ""), "reason"), cases[i].reason);
    }
}

TEST(what_is_not_known_of_unity_is_not_guessed)
{
    static const char *const reasons[] = {"is moved by a clip that loops",
                                          "is in a direct tree with Write Defaults off",
                                          "is blended in a 2D tree"};
    for (size_t i = 0; i < COUNT_OF(reasons); i++) {
        HandMade *fx = hand_made();
        const char *clip = hand_clip(fx, SMILE "|100"), *child = FORMAT("%s|Hat", clip);
        const char *motions[] = {
            hand_object(
                fx, 74,
                FORMAT("%s  m_AnimationClipSettings:\n    m_StopTime: 1\n    m_LoopTime: 1\n",
                       clip_text(SMILE "|0|100"))),
            hand_tree(fx, "Tree", NULL, (Strings){&child, 1}),
            hand_object(fx, 206,
                        FORMAT("BlendTree:\n  m_Childs:\n  - m_Motion: %s\n"
                               "    m_Position: {x: 0.5, y: 0}\n  m_BlendParameter: Hat\n"
                               "  m_BlendParameterY: Hat\n  m_BlendType: 3\n",
                               clip))};
        hand_parameter(fx, "Hat", HAND_FLOAT, 0);
        hand_layer(fx, "Odd", NULL);
        hand_state(fx, "Off", hand_clip(fx, SMILE "|0"), NULL);
        hand_state(fx, "On", motions[i], "m_WriteDefaultValues: 0");
        hand_transition(fx, "Off", "On", "Hat>0.5", NULL);
        hand_transition(fx, "On", "Off", "Hat<0.5", NULL);
        put_fox(fx, "Hat|102|Hat", "Hat|2|0");
        CHECK_CONTAINS(text_at(imported_layer("Odd", ""), "reason"), reasons[i]);
    }
}

TEST(past_its_budget_the_proof_samples_and_says_so)
{
    HandMade *fx = hand_made();
    Strings menu = {0}, parameters = {0};
    for (size_t i = 0; i < 14; i++) {
        add_toggle(fx, FORMAT("T%zu", i), NULL, FORMAT(SMILE "|%zu", i + 1), NULL);
        APPEND(arena, &menu, FORMAT("T%zu|102|T%zu", i, i));
        APPEND(arena, &parameters, FORMAT("T%zu|2|0", i));
    }
    put_fox(fx, text_join(arena, menu, ";"), text_join(arena, parameters, ";"));
    CHECK_CONTAINS(output_of(IMPORT " -o c.json"), "random steps with a fixed seed.\n14 converted");
    output_of("sed -i 's/\"onValue\": 1\\b/\"onValue\": 50/' c.json"); /* the lowest of all */
    Run found = run("yots-tui verify c.json --json");
    CHECK_EQUAL(found.status, 1);
    CHECK_EQUAL(number_at(parse_json(found.out), "proof/sampled"), 1);
    CHECK_EQUAL(number_at(parse_json(found.out), "differences/0/built"), 50);
}

/* Two toggles on one shape, under a gesture; a slider that acts from 0.25; and a hat. */
static void put_wardrobe(const char *hat_on)
{
    HandMade *fx = hand_made();
    add_toggle(fx, "Grin", SMILE "|0", SMILE "|60", NULL);
    add_toggle(fx, "Beam", NULL, SMILE "|80", NULL);
    add_toggle(fx, "Hat", HAT "|0", hat_on, NULL);
    hand_parameter(fx, "Size", HAND_FLOAT, 0);
    hand_layer(fx, "Size", NULL);
    const char *ends[] = {FORMAT("%s|0.25", hand_clip(fx, "Body|blendShape.Size|137|0")),
                          FORMAT("%s|1", hand_clip(fx, "Body|blendShape.Size|137|100"))};
    hand_state(fx, "Ramp", hand_tree(fx, "Ramp", "Size", (Strings){ends, 2}), NULL);
    hand_parameter(fx, "GestureLeft", HAND_INT, 0);
    hand_layer(fx, "Left", NULL);
    hand_state(fx, "Idle", NULL, NULL);
    hand_state(fx, "Fist", hand_clip(fx, SMILE "|10"), NULL);
    hand_transition(fx, "any", "Fist", "GestureLeft=1", NULL);
    hand_transition(fx, "any", "Idle", "GestureLeft!=1", NULL);
    put_fox(fx, "Grin|102|Grin;Beam|102|Beam;Hat|102|Hat;Size|203|Size",
            "Grin|2|0;Beam|2|0;Hat|2|1;Size|1|0");
}

TEST(verify_finds_a_wrong_conversion)
{
    static const struct {
        const char *edit, *difference, *setting;
    } cases[] = {
        {"s/: 60/: 61/", "Body/Smile is 60 on the avatar, and 61 as built", "Grin = 1"},
        {"s/\"dependencies\": ..Grin..,//; s/\"name\": \"Grin\",/& \"dependencies\": [\"Beam\"],/;"
         "s/\"name\": \"Beam\",/& \"leaveWhenOff\": true,/",
         "Body/Smile is 80 on the avatar, and 60 as built", "Beam = 1"},
        {"s/: 0.25/: 0.3/", "Body/Size is ", "Size = 0."},
        {"s/\"name\": \"Hat\",/& \"disabled\": true,/", "is 0 on the avatar, and 1 as built",
         "Hat = 0"},
        {"/beforeLayer/d", "Body/Smile is 10 on the avatar, and 0 as built", "GestureLeft = 1"},
        {"s/\"name\": \"Hat\",/& \"defaultValue\": 0,/", "the default of \"Hat\" is 1", "loading"},
    };
    put_wardrobe(HAT "|1");
    CHECK_CONTAINS(output_of(IMPORT " -o c.json"), "4 converted");
    CHECK_CONTAINS(output_of("yots-tui verify c.json"), "OK:");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Run found =
            run("sed '%s' c.json > wrong.json && yots-tui verify wrong.json", cases[i].edit);
        set_context("%s\n%s", cases[i].edit, found.err);
        CHECK_EQUAL(found.status, 1);
        CHECK_CONTAINS(found.out, cases[i].difference);
        CHECK_CONTAINS(found.out, cases[i].setting);
    }
}

TEST(verify_tells_of_a_replaced_layer_that_has_changed)
{
    put_wardrobe(HAT "|1");
    output_of(IMPORT " -o c.json");
    put_wardrobe(HAT "|1;Hat|m_Enabled|108|1");
    Run found = run("yots-tui verify c.json");
    CHECK_EQUAL(found.status, 0);
    CHECK_CONTAINS(found.err, "the avatar's \"Hat\" is not as it was at the import");
    CHECK(!strstr(found.err, "\"Grin\" is not"));
}
