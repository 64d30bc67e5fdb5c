/* The audit of a small avatar: each fault is found, and its harmless twin is not. */
#include "support/hand_made.h"
#include "support/prefabs.h"

#include "base/utf8.h"

#define HAT "Hat|m_IsActive|1|1"
#define AUDIT "yots-tui audit Assets/Fox.prefab"

typedef struct {
    HandMade *fx, *sitting;
    Buffer controls, parameters;
    bool has_modular_avatar;
} Fox;

static Fox new_fox(void)
{
    Fox fox = {hand_made(), NULL, {.arena = arena}, {.arena = arena}};
    hand_layer(fox.fx, "Base", NULL);
    return fox;
}

static void add_control(Fox *fox, const char *name, int type, const char *parameter)
{
    buffer_format(&fox->controls, "%s|%d|%s|1;", name, type, parameter);
}

static void add_parameter(Fox *fox, const char *name, bool is_bool)
{
    buffer_format(&fox->parameters, "%s|%d|0;", name, is_bool ? 2 : 0);
}

static void add_switch(Fox *fox, const char *name)
{
    add_control(fox, name, 102, name);
    add_parameter(fox, name, true);
}

/* Its parameter has its name. Either list of curves may be NULL. */
static void add_layer(HandMade *made, const char *name, const char *off, const char *on,
                      const char *more)
{
    hand_parameter(made, name, HAND_BOOL, 0);
    hand_layer(made, name, more);
    hand_state(made, "Off", off ? hand_clip(made, off) : NULL, NULL);
    hand_state(made, "On", on ? hand_clip(made, on) : NULL, NULL);
    hand_transition(made, "Off", "On", name, NULL);
    hand_transition(made, "On", "Off", FORMAT("!%s", name), NULL);
}

static void put_fox(Fox *fox)
{
    MadePrefab *made = made_prefab("Fox");
    made_object(made, "Hat");
    made_mesh(made, "Coat", "Open", "Cloth");
    if (fox->has_modular_avatar)
        made_component(made, "Hat", CLASS_SCRIPT,
                       "m_Script: {fileID: 11500000, guid: 1bb122659f724ebf85fe095ac02dc339}");
    const char *others = fox->sitting
                             ? FORMAT("specialAnimationLayers:\n- {type: 6, isDefault: 0, "
                                      "animatorController: {fileID: 9100000, guid: %s}}",
                                      put_text_asset("Sitting.controller", hand_text(fox->sitting)))
                             : NULL;
    made_descriptor(made, hand_text(fox->fx), buffer_text(&fox->controls),
                    buffer_text(&fox->parameters), others);
    put_prefab(made);
}

/* A line for each finding with this code. */
static const char *found(Fox *fox, const char *code)
{
    put_fox(fox);
    Buffer lines = {.arena = arena};
    const cJSON *finding;
    cJSON_ArrayForEach (finding, at(parse_json(run(AUDIT " --json").out), "diagnostics")) {
        if (text_equal(text_at(finding, "code"), code))
            buffer_format(&lines, "%s: %s\n", text_at(finding, "severity"),
                          text_at(finding, "message"));
    }
    return buffer_text(&lines);
}

TEST(a_sound_avatar_gets_one_line)
{
    Fox fox = new_fox();
    hand_layer(fox.fx, "Dance 1", NULL);
    hand_layer(fox.fx, "Dance 2", NULL);
    add_layer(fox.fx, "Hat", "_ignored|m_IsActive|1|0", HAT, NULL);
    add_switch(&fox, "Hat");
    add_parameter(&fox, "VRCEmote", false);
    put_fox(&fox);
    CHECK_TEXT(output_of(AUDIT " --strict"),
               "Fox: 4 FX layers, 9 of 256 synced bits; nothing to mend\n");
    const cJSON *json = parse_json(output_of(AUDIT " --json"));
    CHECK_EQUAL(number_at(json, "layers"), 4);
    CHECK_EQUAL(number_at(json, "syncedBits"), 9);

    hand_layer(fox.fx, "Spare", NULL);
    CHECK_TEXT(found(&fox, "empty-layers"),
               "note: nothing is animated or driven by layer \"Spare\"\n");
}

TEST(layers_that_lack_the_same_object_share_a_finding_at_the_first)
{
    Fox fox = new_fox();
    add_layer(fox.fx, "Left", NULL, HAT ";Cape|m_IsActive|1|1", NULL);
    add_layer(fox.fx, "Right", NULL, HAT ";Cape|m_IsActive|1|0", NULL);
    CHECK_CONTAINS(found(&fox, "unknown-object"), "warning: layers \"Left\" and \"Right\" animate "
                                                  "1 object that the avatar lacks: \"Cape\"");
    const cJSON *first = at(parse_json(output_of(AUDIT " --json")), "diagnostics/0");
    CHECK_TEXT(output_of("sed -n %dp %s", (int)number_at(first, "line") + 1,
                         text_at(first, "file") + strlen(root_drive())),
               "    m_Name: Left\n");
    Run strict = run(AUDIT " --strict");
    CHECK_EQUAL(strict.status, 1);
    Strings lines = text_split(arena, strict.out, '\n');
    for (size_t i = 0; i < lines.count; i++)
        CHECK(utf8_width(lines.items[i]) <= 80);
    CHECK_CONTAINS(LAST(&lines), "1 warning");
}

TEST(dead_layers_share_a_finding_and_buffer_clips_get_none)
{
    Fox fox = new_fox();
    const char *buffer = FORMAT("%s  m_Name: _Buffer\n", clip_text("Anything|m_IsActive|1|0"));
    hand_state(fox.fx, "Wait", hand_object(fox.fx, CLASS_CLIP, buffer), NULL);
    add_layer(fox.fx, "Cape", NULL, "Cape|m_IsActive|1|1", NULL);
    add_layer(fox.fx, "Boots", NULL, "Boots|m_IsActive|1|1", NULL);
    add_layer(fox.fx, "Zip", "Coat|blendShape.Open|137|0", "Coat|blendShape.Shut|137|100", NULL);
    CHECK(text_starts_with(found(&fox, "unknown-object"),
                           "warning: layers \"Cape\" and \"Boots\" animate 2 objects that the "
                           "avatar lacks, and nothing that it has"));
    CHECK_CONTAINS(found(&fox, "unknown-blend-shape"),
                   "layer \"Zip\" animates 1 blend shape that the avatar lacks: \"Coat: Shut\"");
}

TEST(only_a_layer_that_never_gives_way_overwrites)
{
    static const struct {
        const char *off, *more;
        bool overwrites;
    } cases[] = {{HAT, NULL, true},
                 {NULL, NULL, false},
                 {"Coat|m_IsActive|1|1", NULL, false},
                 {HAT, "m_DefaultWeight: 0.5", false},
                 {HAT, "m_BlendingMode: 1", false}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("case %zu", i);
        Fox fox = new_fox();
        add_layer(fox.fx, "Early", NULL, HAT, NULL);
        add_layer(fox.fx, "Late", cases[i].off, HAT, cases[i].more);
        const char *text = found(&fox, "overwritten-layer");
        CHECK_EQUAL(text_starts_with(text, "warning: layer \"Early\""), cases[i].overwrites);
        hand_behaviour(fox.fx, HAND_LAYER_CONTROL, "playable: 1\nlayer: 2\ngoalWeight: 0");
        CHECK_TEXT(found(&fox, "overwritten-layer"), "");
    }
}

TEST(a_weight_of_0_is_a_fault_unless_another_controller_raises_it)
{
    Fox fox = new_fox();
    add_layer(fox.fx, "Hat", NULL, HAT, "m_DefaultWeight: 0");
    add_switch(&fox, "Hat");
    CHECK_CONTAINS(found(&fox, "weightless-layer"), "layer \"Hat\"");
    CHECK_CONTAINS(found(&fox, "idle-control"), "control \"Hat\" has no effect");
    fox.sitting = hand_made();
    add_layer(fox.sitting, "Dance", NULL, NULL, NULL);
    hand_behaviour(fox.sitting, HAND_LAYER_CONTROL, "playable: 1\nlayer: 1\ngoalWeight: 1");
    CHECK_TEXT(found(&fox, "weightless-layer"), "");
    CHECK_TEXT(found(&fox, "idle-control"), "");
}

TEST(effects_are_traced_through_drivers_and_other_controllers)
{
    Fox fox = new_fox();
    add_layer(fox.fx, "Preset", NULL, NULL, NULL);
    hand_behaviour(fox.fx, HAND_DRIVER, "parameters:\n- {type: 3, source: Copied, name: Step}");
    add_layer(fox.fx, "Step", NULL, NULL, NULL);
    hand_behaviour(fox.fx, HAND_DRIVER, "parameters:\n- {type: 0, name: Wave, value: 1}");
    add_switch(&fox, "Preset");
    add_switch(&fox, "Copied");
    add_parameter(&fox, "Spare", false);
    CHECK_CONTAINS(found(&fox, "idle-control"),
                   "controls \"Preset\" and \"Copied\" have no effect");

    fox.sitting = hand_made();
    add_layer(fox.sitting, "Wave", NULL, HAT, NULL);
    CHECK_TEXT(found(&fox, "idle-control"), "");
    CHECK_TEXT(found(&fox, "unused-parameter"),
               "warning: nothing reads the synced parameter \"Spare\": 8 bits to be won\n");
}

TEST(nothing_is_called_unused_where_a_reader_may_be_hidden)
{
    Fox fox = new_fox();
    add_switch(&fox, "Spare");
    hand_state(fox.fx, "Clip", "{fileID: 7400000, guid: 99999999999999999999999999999999}", NULL);
    CHECK_CONTAINS(found(&fox, "unused-parameter"), "Spare");
    CHECK_CONTAINS(found(&fox, "missing-asset"), "layer \"Base\"");

    fox.has_modular_avatar = true;
    CHECK_CONTAINS(found(&fox, "unused-parameter"), "Spare");
    CHECK_TEXT(found(&fox, "partial-audit"), "");

    fox.has_modular_avatar = false;
    hand_state(fox.fx, "Tree", "{fileID: 20600000, guid: 99999999999999999999999999999999}", NULL);
    CHECK_TEXT(found(&fox, "unused-parameter"), "");
    CHECK_TEXT(found(&fox, "idle-control"), "");
}

TEST(menu_faults_mixed_defaults_and_limits_are_found)
{
    Fox fox = new_fox();
    add_layer(fox.fx, "Hat", NULL, HAT, NULL);
    hand_layer(fox.fx, "Odd", NULL);
    hand_state(fox.fx, "Only", NULL, "m_WriteDefaultValues: 0");
    CHECK_TEXT(found(&fox, "mixed-write-defaults"),
               "warning: Write Defaults is on in 2 states, but off in 1, of layer \"Odd\"\n");
    add_control(&fox, "Blank", 102, " ");
    add_control(&fox, "Hat", 102, "Hat");
    CHECK_TEXT(found(&fox, "idle-control"), "warning: control \"Blank\" has no parameter\n");
    CHECK_CONTAINS(found(&fox, "undeclared-parameter"), "control \"Hat\"");

    for (int i = 0; i < 32; i++)
        add_parameter(&fox, FORMAT("Number %d", i), false);
    CHECK_TEXT(found(&fox, "sync-budget"), "");
    for (int i = 0; i < 7; i++)
        add_switch(&fox, FORMAT("Switch %d", i));
    CHECK_TEXT(found(&fox, "sync-budget"), "error: 263 synced bits are more than VRChat's 256\n");
    CHECK_TEXT(found(&fox, "limit"), "error: this menu has 9 controls, and VRChat allows 8\n");
    CHECK_EQUAL(run(AUDIT).status, 1);
}

TEST(a_model_is_refused_by_the_audit)
{
    Run refused = run("yots-tui audit '%s'", EXAMPLE("mannequin.gltf"));
    CHECK_EQUAL(refused.status, 2);
    CHECK_CONTAINS(refused.err, "give the avatar's .prefab");
}
