/* Names that exist, or seem to, and still would not do what the file means. */
#include "avatar/scene_values.h"
#include "base/suggest.h"
#include "plan/evaluate.h"
#include "support/configs.h"
#include "support/faults.h"
#include "support/prefabs.h"
#include "unity/components.h"

static const Plan *plan_of_fault(const char *folder, const char *file)
{
    copy_fault(FORMAT("names/%s", folder));
    return plan_of_file(file);
}

/* A toggle with these members, on the prefab. */
static const Plan *plan_on_fox(const char *members)
{
    return plan_of_json(
        quoted(FORMAT("{'avatar': 'Assets/Fox.prefab', 'toggles': [{'name': 'a', %s}]}", members)));
}

static MadePrefab *made_fox(void)
{
    MadePrefab *made = made_prefab("Fox");
    put_text_asset("Skin.mat", "%YAML 1.1\n--- !u!21 &2100000\nMaterial:\n  m_Name: Skin\n"
                               "  m_SavedProperties:\n    m_TexEnvs:\n    - _MainTex:\n"
                               "        m_Scale: {x: 2, y: 3}\n        m_Offset: {x: 0, y: 0}\n"
                               "    m_Floats:\n    - _Cutoff: 0.5\n"
                               "    m_Colors:\n    - _Color: {r: 1, g: 0.25, b: 0, a: 1}\n");
    put_text_asset("Glow.mat", "%YAML 1.1\n--- !u!21 &2100000\nMaterial:\n  m_Name: Glow\n"
                               "  m_SavedProperties:\n    m_Floats:\n    - _Glow: 0\n");
    made_mesh(made, "Body", "Smile Shrink=40 Wink_Left", "Skin");
    made_mesh(made, "Coat ", "", "Skin");
    made_object(made, "Outfit/Hat");
    made_inactive(made, "Outfit");
    made_component(made, "Lamp", 108, "m_Intensity: 3\n");
    made_descriptor(made, NULL, NULL, NULL, NULL);
    return made;
}

static void put_curve(const char *name, Binding binding, double value)
{
    const char *curves =
        binding.path ? FORMAT("\n  - curve:\n      m_Curve:\n      - time: 0\n        value: %g\n"
                              "    attribute: %s\n    path: %s\n    classID: %u",
                              value, binding.attribute, binding.path, binding.class_id)
                     : " []";
    put_text_asset(name, FORMAT("%%YAML 1.1\n--- !u!74 &7400000\nAnimationClip:\n  m_Name: c\n"
                                "  m_FloatCurves:%s\n",
                                curves));
}

static const Plan *plan_of_clips(const char *more)
{
    return plan_on_fox(FORMAT("'externalAnimations': [{'onClipPath': 'Assets/On.anim', "
                              "'offClipPath': 'Assets/Off.anim'%s}]",
                              more));
}

TEST(a_clip_is_held_against_the_model)
{
    const Plan *plan = plan_of_fault("clip-against-model", "c.json");
    CHECK_TEXT(codes_of(plan), "unknown-object unknown-blend-shape");
    CHECK_CONTAINS(problem_of(plan, "unknown-object")->message, "Body_old");
    CHECK_CONTAINS(problem_of(plan, "unknown-blend-shape")->hint, "\"Smile\"");
    CHECK(!diagnostics_have_errors(&plan->diagnostics));
}

TEST(a_doubled_prefix_is_found_without_a_model)
{
    CHECK_TEXT(codes_of(plan_of_fault("property-kinds", "prefix.json")), "doubled-prefix");
}

TEST(impossible_paths_are_found_without_a_model)
{
    CHECK_EQUAL(plan_of_fault("impossible-paths", "c.json")->diagnostics.counts[SEVERITY_WARNING],
                6);
    CHECK_TEXT(codes_of(plan_of("a|'inverseMeshToggles': ['A/.b/c.001']")), "");
}

TEST(a_lock_is_found_in_swapped_materials)
{
    const Plan *plan = plan_of_fault("locked-material", "c.json");
    CHECK_TEXT(codes_of(plan), "locked-property renamed-property");
    CHECK_CONTAINS(problem_of(plan, "renamed-property")->hint, "_EmissionStrength_B");
}

TEST(an_icon_is_judged_as_imported)
{
    CHECK_TEXT(codes_of(plan_of_fault("large-icon", "c.json")), "large-icon");
    run("sed -i s/2048/256/ Assets/Big.png.meta");
    CHECK_TEXT(codes_of(plan_of_file("c.json")), "uncompressed-icon");
    run("sed -i 's/Compression: 0/Compression: 1/' Assets/Big.png.meta");
    CHECK_TEXT(codes_of(plan_of_file("c.json")), "");
}

TEST(near_twins_are_found_without_a_model)
{
    CHECK_TEXT(codes_of(plan_of("Body;BODY;Ｂｏｄｙ")), "near-twin near-twin");
    CHECK_TEXT(codes_of(plan_of("a{Smile};b{smile}")), "near-twin");
    CHECK_TEXT(codes_of(plan_of("パンツ;ハンツ")), "");
    CHECK_TEXT(codes_of(plan_of("\u1F82;\u03B1\u0313\u0300\u0345")), "near-twin");
    CHECK_TEXT(codes_of(plan_of("Hat2;Hat²")), "");
}

TEST(a_decomposed_name_is_suggested)
{
    static const char *const pairs[][2] = {{"パンツ", "ハ\u309Aンツ"},
                                           {"パンツ", "ﾊﾟﾝﾂ"},
                                           {"옷", "\u110B\u1169\u11BA"},
                                           {"ễ", "e\u0302\u0303"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        Suggestion suggestion = suggestion_for(pairs[i][0]);
        suggestion_offer(&suggestion, pairs[i][1]);
        CHECK_CONTAINS(suggestion_hint(arena, &suggestion, ""), "made of other characters");
    }
}

TEST(a_child_is_not_shown_under_a_hidden_parent)
{
    CHECK_TEXT(codes_of(plan_of("Outfit|'inverseMeshToggles': ['Outfit/Top/Hat']")),
               "hidden-parent");
    CHECK_TEXT(codes_of(plan_of("a|'inverseMeshToggles': ['Outfit', 'Outfit/Hat']")), "");
}

TEST(a_disabled_renderer_cannot_be_shown)
{
    MadePrefab *made = made_fox();
    made_component(made, "Ring", CLASS_MESH_RENDERER, "m_Enabled: 0\n");
    put_prefab(made);
    CHECK_TEXT(codes_of(plan_on_fox("'meshToggles': ['Ring']")), "disabled-renderer");
}

TEST(the_files_entries_are_held_against_the_prefab)
{
#define SHADER(more) "'shaderToggles': [{'path': 'Body', 'materialProperty': " more "}]"
    static const char *const cases[][2] = {
        {"'meshToggles': ['Coat ']", ""},
        {"'meshToggles': ['Body ']", "stray-space unknown-object"},
        {"'meshToggles': ['Outfit/Hat']", "hidden-parent"},
        {"'meshToggles': ['Outfit/Hat', 'Outfit']", ""},
        {"'meshToggles': ['Outfit/Hat'], 'inverseMeshToggles': ['Outfit']", "hidden-parent"},
        {"'parentConstraintWeights': [{'path': 'Lamp'}]", "unknown-component"},
        {SHADER("'_Color'"), "property-kind"},
        {SHADER("'_MainTex'"), "property-kind"},
        {SHADER("'_Cutoff', 'offColor': '#000000', 'onColor': '#ffffff'"), "property-kind"},
        {SHADER("'_MainTex_ST.x'"), ""},
        {SHADER("'material._Cutoff'"), "unknown-material-property"},
        {SHADER("'_Glow'"), "unknown-material-property"},
        {SHADER("'_Glow'") ", 'materialSwaps': [{'path': 'Body', 'onMaterial': 'Assets/Glow.mat'}]",
         ""},
    };
    put_prefab(made_fox());
    run("sed -i \"s/m_Name: Coat $/m_Name: 'Coat '/\" Assets/Fox.prefab");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i][0]);
        CHECK_TEXT(codes_of(plan_on_fox(cases[i][0])), cases[i][1]);
    }
}

TEST(curves_are_held_against_the_prefab)
{
    static const struct {
        Binding binding;
        const char *more, *codes;
    } cases[] = {
        {{"Body", "blendShape.Wink_Left", CLASS_SKINNED_RENDERER}, "", ""},
        {{"Body", "blendShape.Wink_Left", CLASS_SKINNED_RENDERER},
         ", 'mirror': true",
         "unknown-blend-shape"},
        {{"Body", "material._Cutof", CLASS_SKINNED_RENDERER}, "", "unknown-material-property"},
        {{"Body", "material._Cutoff", CLASS_MESH_RENDERER}, "", "renderer-type"},
        {{"Body", "m_Enabled", 108}, "", "unknown-component"},
        {{"", "Left Arm Down-Up", CLASS_ANIMATOR}, "", "not-for-fx"},
        {{"", "Left Ear", CLASS_ANIMATOR}, "", ""},
    };
    put_prefab(made_fox());
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i].binding.attribute);
        put_curve("On.anim", cases[i].binding, 1);
        put_curve("Off.anim", cases[i].binding, 0);
        CHECK_TEXT(codes_of(plan_of_clips(cases[i].more)), cases[i].codes);
    }
}

TEST(two_objects_may_not_share_a_path)
{
    MadePrefab *made = made_fox();
    made_object(made, "Lamp2");
    put_prefab(made);
    run("sed -i s/Lamp2/Lamp/ Assets/Fox.prefab");
    CHECK_TEXT(codes_of(plan_on_fox("'meshToggles': ['Lamp']")), "duplicate-path");
}

TEST(the_prefab_gives_missing_off_values)
{
    put_prefab(made_fox());
    const Plan *plan = plan_on_fox(SHADER("'_Color', 'onColor': '#ffffff'"));
    CHECK_TEXT(codes_of(plan), "");
    CHECK_EQUAL(plan->writes.items[1].off, 0.25);
    plan = plan_on_fox("'materialSwaps': [{'path': 'Body', 'onMaterial': 'Assets/Glow.mat'}]");
    CHECK_TEXT(plan->assets.items[(size_t)plan->writes.items[0].off].label, "Assets/Skin.mat");
    put_curve("On.anim", (Binding){"Lamp", "m_Intensity", 108}, 8);
    put_curve("Off.anim", (Binding){0}, 0);
    plan = plan_of_clips("");
    CHECK_TEXT(codes_of(plan), "");
    CHECK_EQUAL(plan->writes.items[0].off, 3);
}

TEST(what_is_left_when_off_blends_with_the_prefab)
{
    put_prefab(made_fox());
    const Plan *plan = plan_on_fox("'type': 'radial', 'leaveWhenOff': true, "
                                   "'blendShapes': [{'path': 'Body', 'blendShape': 'Shrink'}]");
    CHECK_EQUAL(plan->writes.items[0].off, 0);
    CHECK_NEAR(evaluate_property(plan, (double[]){0.5}, 0).value, 70, 1e-6);
}

TEST(a_scene_has_values_and_verdicts)
{
    const Avatar *avatar = open_avatar(put_prefab(made_fox()), NULL);
    CHECK_EQUAL(avatar_scene_value(avatar, (Binding){"Body", "material._MainTex_ST.y", 137}).number,
                3);
    CHECK_EQUAL(avatar_scene_value(avatar, (Binding){"Lamp", "m_Enabled", 108}).number, 1);
    CHECK(!avatar_scene_value(avatar, (Binding){"Lamp", "m_Other", 108}).is_known);
    CHECK_EQUAL(avatar_verdict(avatar, (Binding){"Body", SLOT_PREFIX "1]", 137, NULL, true}),
                VERDICT_NO_SLOT);
    for (const ComponentType *type = component_types; type->name; type++)
        CHECK(component_named(component_name(type->class_id, type->script)) == type);
}

TEST(parameters_are_counted)
{
    Buffer toggles = {.arena = arena};
    for (int i = 0; i < 8192; i++)
        buffer_format(&toggles, "%st%d|'synced': false", i ? ";" : "", i);
    CHECK(!diagnostics_find(&plan_of(buffer_text(&toggles))->diagnostics, "parameter-count"));
    problem_of(plan_of(FORMAT("%s;last", buffer_text(&toggles))), "parameter-count");
}

TEST(visemes_and_eyelids_have_an_owner)
{
    const Plan *plan = plan_of_fault("visemes", "c.json");
    CHECK_TEXT(codes_of(plan), "driven-shape driven-shape");
    CHECK_CONTAINS(problem_of(plan, "driven-shape")->message, "blinking");
}

TEST(a_models_properties_have_kinds)
{
    const Plan *plan = plan_of_fault("property-kinds", "c.json");
    CHECK_TEXT(codes_of(plan), "property-kind property-kind property-kind");
    CHECK_CONTAINS(LAST(&plan->diagnostics.all)->message, "is a texture");
}

TEST(a_clip_that_swaps_a_missing_slot_is_warned_of)
{
    put_prefab(made_fox());
    const char *clip = FORMAT("%%YAML 1.1\n--- !u!74 &7400000\nAnimationClip:\n  m_Name: c\n"
                              "  m_FloatCurves: []\n  m_PPtrCurves:\n  - curve:\n    - time: 0\n"
                              "      value: {fileID: 2100000, guid: %s, type: 2}\n"
                              "    attribute: m_Materials.Array.data[3]\n    path: Body\n"
                              "    classID: 137\n    script: {fileID: 0}\n",
                              made_guid("Skin.mat"));
    put_text_asset("On.anim", clip);
    put_text_asset("Off.anim", clip);
    CHECK_CONTAINS(problem_of(plan_of_clips(""), "unknown-slot")->hint, "it has 1");
}

TEST(moving_a_humanoid_bone_is_warned_of)
{
    put_file("m.gltf",
             quoted("{'asset': {'version': '2.0'}, 'scenes': [{'nodes': [0]}], "
                    "'nodes': [{'name': 'Hips'}], 'extensions': {'VRMC_vrm': "
                    "{'specVersion': '1.0', 'humanoid': {'humanBones': {'hips': {'node': 0}}}}}}"));
    const Plan *plan = plan_of_json(
        quoted("{'avatar': 'm.gltf', 'toggles': [{'name': 'a', 'transforms': [{'path': 'Hips', "
               "'offScale': [1, 1, 1], 'onScale': [2, 2, 2]}]}]}"));
    CHECK_TEXT(codes_of(plan), "humanoid-bone");
}
