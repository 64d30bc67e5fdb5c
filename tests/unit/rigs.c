#include "change/fix.h"
#include "support/model_files.h"
#include "support/models.h"
#include "support/unity_player.h"

#include <math.h>

static void check_same_json(const cJSON *ours, const cJSON *theirs)
{
    CHECK(ours && theirs && ours->type == theirs->type);
    CHECK_TEXT(ours->string, theirs->string);
    CHECK_TEXT(ours->valuestring, theirs->valuestring);
    CHECK_NEAR(ours->valuedouble, theirs->valuedouble, 1e-6);
    for (const cJSON *a = ours->child, *b = theirs->child; a || b; a = a->next, b = b->next)
        check_same_json(a, b);
}

TEST(the_reference_graphs_are_reproduced_node_for_node)
{
    static const char *const faces[][2] = {{"quori", "Quori"}, {"hugo", "Hugo"}};
    for (size_t i = 0; i < COUNT_OF(faces); i++) {
        const char *folder = shared_file("reference/avatars/vizij");
        put_file("a.json",
                 FORMAT("{\"rig\": %s}", get_file(FORMAT("%s/%s.rig.json", folder, faces[i][0]))));
        Run result = run("yots-tui rig a.json --json --avatar '%s/%s.glb'", folder, faces[i][1]);
        check_same_json(parse_json(result.out),
                        parse_json(get_file(FORMAT("%s/%s.graph.json", folder, faces[i][0]))));
        CHECK_EQUAL(cJSON_GetArraySize(at(parse_json(result.out), "graph/nodes")), i ? 136 : 116);
        CHECK(i ? strstr(result.err, "no \"L_Eye009 translation\"") &&
                      strstr(result.err, "did you mean")
                : !*result.err);
    }
}

static const char rigged[] =
    "{'avatar': 'm.gltf', 'rig': {'face': 'f', 'channels': [{'channel': 'c', 'shapeKey': 'Lid001', "
    "'tracks': "
    "[{'track': 'pos', 'axis': ['x', 'z'], 'mapFuncScale': [1, 1, 10]}, {'track': 'rot'}, "
    "{'track': 'scale'}, {'track': 'morph', 'key': 'Shut'}]}]}%s}";

static const Plan *rigged_plan(const char *members)
{
    put_file("m.gltf",
             quoted("{'asset': {}, 'nodes': [{'name': 'Lid.001', 'mesh': 0, 'translation': [1, 2, "
                    "3], 'rotation': [0.1, 0.2, 0.3, 0.9], 'scale': [2, 2, 2]}],"
                    "'meshes': [{'weights': [0.25], 'extras': {'targetNames': ['Shut']}}]}"));
    put_file("a.json", quoted(FORMAT(rigged, members)));
    return plan_of_file("a.json");
}

static Vec3 vector_at(const cJSON *values, const char *name)
{
    return VEC3(number_at(values, FORMAT("%s/0", name)), number_at(values, FORMAT("%s/1", name)),
                number_at(values, FORMAT("%s/2", name)));
}

/* The manual gives this bound. */
#define WORST_DEGREES 0.4

TEST(built_assets_blend_to_what_the_rig_command_prints)
{
    const Plan *plan = rigged_plan("");
    Player *player = player_for_plan(plan);
    CHECK_EQUAL(player_layer_count(player) + plan->synced_bits, 1);
    CHECK_NEAR(player_value(player, "Lid.001", "m_LocalScale.y"), 2, 1e-5);
    for (int round = 0; round < 60; round++) {
        Buffer options = {.arena = arena};
        for (size_t i = 0; i < plan->rig.inputs.count; i++) {
            double parameter = (double)random_below(201) / 100 - 1;
            player_set(player, plan->rig.inputs.items[i].path, parameter);
            buffer_format(&options, " --set %s=%g", plan->rig.inputs.items[i].path,
                          parameter * plan->rig.inputs.items[i].reach);
        }
        const cJSON *values =
            at(parse_json(output_of("yots-tui rig a.json --json %s", buffer_text(&options))),
               "values");
        CHECK_NEAR(player_value(player, "Lid.001", "blendShape.Shut"),
                   100 * number_at(values, "Lid001 Shut"), 1e-3);
        for (int axis = 0; axis < 3; axis++) {
            CHECK_NEAR(player_value(player, "Lid.001", FORMAT("m_LocalPosition.%c", "xyz"[axis])),
                       (axis == 2 ? -1 : 1) * vector_at(values, "Lid001 translation").at[axis],
                       1e-4);
            CHECK_NEAR(player_value(player, "Lid.001", FORMAT("m_LocalScale.%c", "xyz"[axis])),
                       vector_at(values, "Lid001 scale").at[axis], 1e-4);
        }
        Quat meant = quat_from_xyz(vector_at(values, "Lid001 rotation"));
        Quat back = {{meant.x, meant.y, -meant.z, meant.w}}; /* mirrored in z, and inverted */
        CHECK_NEAR(
            vec_length(quat_to_vector(quat_multiply(back, player_rotation(player, "Lid.001")))) *
                DEGREES_PER_RADIAN,
            0, WORST_DEGREES);
    }
}

TEST(euler_angles_follow_their_conventions)
{
    /* Unity turns about z, then x, then y: forward, pitched down by 90 and then yawed, points down.
     */
    CHECK_NEAR(quat_rotate(quat_from_unity_degrees(VEC3(90, 90, 0)), VEC3(0, 0, 1)).y, -1, 1e-9);
    CHECK_NEAR(quat_rotate(quat_from_xyz(VEC3(M_PI / 2, M_PI / 2, 0)), VEC3(0, 0, 1)).x, 1, 1e-9);
    Vec3 angles = VEC3(0.3, -1.2, 2.5);
    CHECK_NEAR(vec_length(vec_subtract(quat_to_xyz(quat_from_xyz(angles)), angles)), 0, 1e-9);
    CHECK_NEAR(
        vec_length(vec_subtract(quat_to_unity_degrees(quat_from_unity_degrees(angles)), angles)), 0,
        1e-9);
}

TEST(a_toggle_and_a_track_conflict_until_the_toggle_goes_on_top)
{
    const char *toggle = ", 'toggles': [{'name': 't', 'type': 'radial', 'defaultValue': 0.5, "
                         "'blendShapes': [{'path': 'Lid.001', 'blendShape': 'Shut'}]}]";
    for (Strategy strategy = 0; strategy_names[strategy]; strategy++) {
        Change change = change_begin(
            arena, rigged_plan(FORMAT("%s, 'strategy': '%s'", toggle, strategy_names[strategy])));
        CHECK_CONTAINS(problem_of(change.plan, "conflict")->hint, "[\"rig/f/c/morph\"] on \"t\"");
        CHECK_SUCCEEDS(fix_order(&change, false, &(Fix){0}));
        CHECK_NEAR(player_value(player_for_plan(plan_of_json(text_after(&change))), "Lid.001",
                                "blendShape.Shut"),
                   62.5, 1e-3);
    }
}

TEST(an_fbx_takes_morph_tracks_only)
{
    put_bytes("m.fbx", make_fbx(arena, 7400, 0));
    const Plan *plan = plan_of_json(
        quoted("{'avatar': 'm.fbx', 'rig': {'face': 'f', 'synced': true, 'channels': [{'channel': "
               "'c', 'shapeKey': 'Body', 'tracks': [{'track': 'Smile'}, {'track': 'pos'}]}]}}"));
    CHECK_CONTAINS(problem_of(plan, "skipped-track")->message,
                   "no transforms can be read from this FBX");
    CHECK_TEXT(plan->properties.items[0].binding.attribute, "blendShape.Smile");
    CHECK_EQUAL(plan->synced_bits, 8);
}

TEST(both_systems_can_be_drawn)
{
    CHECK_CONTAINS(output_of("yots-tui graph '%s' --view constraints", EXAMPLE("mannequin.json")),
                   "roll, weight 0.5");
    CHECK_CONTAINS(output_of("yots-tui graph '%s' --view rig", EXAMPLE("mannequin.json")),
                   "Hat rotation");
}
