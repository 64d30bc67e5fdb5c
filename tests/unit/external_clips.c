#include "plan/checks/plugin.h"
#include "support/project.h"
#include "support/unity_player.h"
#include "unity/clip.h"

TEST(the_reader_opens_every_file_that_unity_wrote)
{
    Strings paths = text_split(
        arena, output_of("find '%s' -type f ! -name '*.md'", shared_file("reference/unity")), '\n');
    CHECK(paths.count > 60);
    for (size_t i = 0; i < paths.count; i++) {
        UnityFile file;
        CHECK_SUCCEEDS(unity_read(arena, paths.items[i], &file));
        CHECK_EQUAL(file.objects.count,
                    cJSON_GetArraySize(load_unity_file(get_file(paths.items[i]))));
    }
}

TEST(surrogates_are_joined_and_faults_are_located)
{
    UnityFile file;
    put_file("a", "%YAML 1.1\n--- !u!1 &-5 stripped\nA:\n  n: \"\\uD83D\\uDE00\\\\uD83D\"\n");
    CHECK_SUCCEEDS(unity_read(arena, "a", &file));
    CHECK_TEXT(unity_text(file.objects.items[0].fields, "n"), "😀\\uD83D");
    CHECK_EQUAL(file.objects.items[0].id, -5);
    put_file("a", "%YAML 1.1\n--- !u!1 &5\nA:\n  n: 1\n m: [\n");
    CHECK_FAILS(unity_read(arena, "a", &file), "a:5: ");
}

TEST(curves_conflict_and_blend_like_any_write)
{
    put_clip("on", "Body|blendShape.x|137|100|100;Tail|m_ScaleCurves|4|{x: 2, y: 3, z: 4}");
    put_clip("off", "Body|blendShape.x|137|0;Tail|m_ScaleCurves|4|{x: 1, y: 1, z: 1}");
    CHECK_TEXT(codes_of(plan_of("a{x}; b" EXTERNAL(""))), "conflict");
    for (Strategy strategy = 0; strategy_names[strategy]; strategy++) {
        Player *player = player_for_plan(
            plan_of(FORMAT("a{x=80}; b>a" EXTERNAL("") ", 'type': 'radial' # 'strategy': '%s'",
                           strategy_names[strategy])));
        player_set(player, "/b", 0.5);
        CHECK_NEAR(player_value(player, "Body", "blendShape.x"), 90, 1e-4);
        CHECK_NEAR(player_value(player, "Tail", "m_LocalScale.y"), 2, 1e-4);
        CHECK_NEAR(player_value(player, "b", "m_IsActive"), 0.5, 1e-4);
    }
}

TEST(mirroring_swaps_sides_and_leaves_scale_alone)
{
    const char *curves = "LeftArm.L/Leftover_R/x|m_PositionCurves|4|{x: 1, y: 2, z: "
                         "3};C|m_EulerCurves|4|{x: 4, y: 5, z: 6};"
                         "B|m_ScaleCurves|4|{x: 7, y: 8, z: 9};Body|blendShape.Wink Left_L|137|10";
    put_clip("on", curves);
    put_clip("off", curves);
    Plan *plan = plan_of("a" EXTERNAL(", 'mirror': true"));
    Player *player = player_for_plan(plan);
    CHECK_EQUAL(player_value(player, "RightArm.R/Leftover_L/x", "m_LocalPosition.x"), -1);
    CHECK_EQUAL(player_value(player, "C", "localEulerAnglesRaw.x"), 4);
    CHECK_EQUAL(player_value(player, "C", "localEulerAnglesRaw.z"), -6);
    CHECK_EQUAL(player_value(player, "B", "m_LocalScale.x"), 7);
    CHECK_EQUAL(player_value(player, "Body", "blendShape.Wink Right_L"), 10);
    plugin_report_differences(plan);
    CHECK_EQUAL(plan->diagnostics.counts[SEVERITY_WARNING], 2);
    CHECK_CONTAINS(LAST(&plan->diagnostics.all)->message, "inside out");
}

TEST(a_quaternion_curve_becomes_euler_angles)
{
    put_clip("on", "A|m_RotationCurves|4|{x: 0.5, y: 0.5, z: -0.5, w: 0.5}");
    put_clip("off", "A|m_EulerCurves|4|{x: 0, y: 0, z: 0}");
    Player *player = player_for_plan(plan_of("a" EXTERNAL("")));
    CHECK_NEAR(player_value(player, "A", "localEulerAnglesRaw.x"), 90, 1e-3);
    CHECK_NEAR(player_value(player, "A", "localEulerAnglesRaw.y"), 90, 1e-3);
}

TEST(unusable_clips_say_why)
{
    put_clip("on", "Body|blendShape.x|137|0|100");
    const Plan *plan = plan_of("a" EXTERNAL(""));
    CHECK_CONTAINS(problem_of(plan, "bad-clip")->message, "changes over time");
    CHECK_CONTAINS(problem_of(plan, "missing-asset")->message, "Assets/off.anim");
    put_clip("on", "Body|blendShape.x|137|100;Body|material._A|137|1");
    put_clip("off", "");
    plan = plan_of("a" EXTERNAL(""));
    CHECK_TEXT(codes_of(plan), "unpaired-curve unpaired-curve");
    CHECK_EQUAL(plan->diagnostics.counts[SEVERITY_ERROR], 1);
}

TEST(unitys_clips_come_out_as_they_went_in)
{
    static const char *const clips[] = {"clips/test.anim", "clips/MaterialAnimation.anim",
                                        "clips/M_Drawing.anim", "dbt/M_Left.anim",
                                        "dbt/M_Color_1.anim"};
    for (size_t i = 0; i < COUNT_OF(clips); i++) {
        const char *path = shared_file(FORMAT("reference/unity/%s", clips[i]));
        put_file("Assets/on.anim", get_file(path));
        put_file("Assets/off.anim", get_file(path));
        put_file("a.json",
                 quoted("{'toggles': [{'name': 'a', 'externalAnimations': [{'onClipPath': "
                        "'Assets\\\\on.anim', 'offClipPath': 'Assets/off.anim'}]}]}"));
        const void *read[2];
        CHECK_SUCCEEDS(clip_load_constant(arena, path, &read[0]));
        CHECK_SUCCEEDS(clip_load_constant(
            arena,
            output_of("yots-tui build a.json -o out >&2 && printf %%s out/YOTS_Clips/*_On-*.anim"),
            &read[1]));
        const Clip *unitys = read[0], *ours = read[1];
        CHECK(unitys->curves.count && unitys->curves.count == ours->curves.count);
        for (size_t j = 0; j < ours->curves.count; j++) {
            CHECK_TEXT(ours->curves.items[j].binding.attribute,
                       unitys->curves.items[j].binding.attribute);
            CHECK_TEXT(ours->curves.items[j].binding.script,
                       unitys->curves.items[j].binding.script);
            CHECK_TEXT(ours->curves.items[j].keys.items->reference,
                       unitys->curves.items[j].keys.items->reference);
            CHECK_EQUAL((float)ours->curves.items[j].keys.items->value,
                        (float)unitys->curves.items[j].keys.items->value);
        }
    }
}
