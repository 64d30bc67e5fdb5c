#include "avatar/pose.h"
#include "support/models.h"
#include "support/unity_player.h"

#include <math.h>

static const char *printed(const cJSON *json)
{
    char *text = cJSON_PrintUnformatted(json);
    arena_adopt(arena, text, free);
    return text;
}

static Transform *posed(const Avatar *avatar, const char *pose)
{
    Diagnostics faults = {.arena = arena};
    const Transform *given =
        pose_read(arena, avatar, source_create(arena, "pose", text_bytes(pose)), &faults);
    CHECK_EQUAL(faults.all.count, 0);
    return pose_constrain(arena, avatar, given, NULL);
}

TEST(all_103_reference_cases_match)
{
    int count = 0;
    for (int released = 0; released < 2; released++) {
        const cJSON *file = parse_json(
                        get_file(shared_file(FORMAT("reference/avatars/constraints/%s/cases.json",
                                                    released ? "released" : "draft")))),
                    *each;
        const cJSON *cases = cJSON_IsArray(file) ? file : at(file, "cases");
        cJSON_ArrayForEach (each, cases) {
            set_context("%s", text_at(each, "name"));
            const Avatar *avatar =
                avatar_of(FORMAT("{'asset': {}, 'nodes': %s}", printed(at(each, "nodes"))));
            CHECK_TEXT(faults_of(avatar), "");
            Transform result = posed(avatar, printed(each))[(int)number_at(each, "expect/node")];
            double agreement = 0;
            for (int i = 0; i < 4; i++)
                agreement +=
                    result.rotation.at[i] * number_at(each, FORMAT("expect/rotation/%d", i));
            for (int i = 0; i < 4; i++)
                CHECK_NEAR(copysign(1, agreement) * result.rotation.at[i],
                           number_at(each, FORMAT("expect/rotation/%d", i)), 1e-5);
            for (int i = 0; i < 3; i++)
                CHECK_NEAR(result.position.at[i],
                           number_at(each, FORMAT("expect/translation/%d", i)), 1e-5);
            count++;
        }
    }
    CHECK_EQUAL(count, 103);
}

#define DRAFT(kinds) "'extensions': {'VRMC_constraints-1.0': {" kinds "}}"
#define RELEASED(kinds)                                                                            \
    "'extensions': {'VRMC_node_constraint': {'specVersion': '1.0', 'constraint': {" kinds "}}}"

/* B is a child of A. */
static const Avatar *three_nodes(const char *a, const char *b, const char *c)
{
    return avatar_of(FORMAT("{'asset': {}, 'nodes': [{'name': 'A', 'children': [1], %s}, {'name': "
                            "'B', %s}, {'name': 'C', %s}]}",
                            a, b, c));
}

TEST(each_is_checked_by_its_own_specification)
{
    static const char *const cases[][2] = {
        {DRAFT("'aim': {'source': 0}"), "parent as its source"},
        {RELEASED("'rotation': {'source': 1}"), "the node itself"},
        {RELEASED("'rotation': {'source': 3}"), "does not exist"},
        {DRAFT("'aim': {'source': 2}, 'position': {'source': 2}"), "exactly one"},
        {RELEASED("'position': {'source': 2}"), "exactly one of roll"},
        {RELEASED("'roll': {'source': 2}"), "rollAxis"},
        {RELEASED("'rotation': {'source': 2, 'weight': 2}"), "weight"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        CHECK_CONTAINS(faults_of(three_nodes("", cases[i][0], "")), cases[i][1]);
    CHECK_TEXT(faults_of(three_nodes("", RELEASED("'rotation': {'source': 0}"), "")), "");
    CHECK_CONTAINS(faults_of(three_nodes(DRAFT("'aim': {'source': 2}"), "",
                                         RELEASED("'rotation': {'source': 1}"))),
                   ": A -> C -> B -> A");
}

TEST(in_a_config_a_circle_of_constraints_is_not_one_of_toggles)
{
    put_file("m",
             quoted("{'asset': {}, 'nodes': [{" RELEASED(
                 "'rotation': {'source': 1}") "}, {" RELEASED("'rotation': {'source': 0}") "}]}"));
    CHECK_TEXT(codes_of(plan_of_json(quoted("{'avatar': 'm'}"))), "bad-constraint");
}

TEST(a_chain_is_evaluated_in_order)
{
    const Avatar *avatar = three_nodes(DRAFT("'position': {'source': 2, 'weight': 0.5}"),
                                       DRAFT("'position': {'source': 2}"), "");
    const Transform *pose = posed(avatar, quoted("[{'node': 'C', 'translation': [4, 0, 0]}]"));
    CHECK_EQUAL(pose[0].position.x, 2);
    CHECK_EQUAL(pose[1].position.x, 4);
}

TEST(degenerate_directions_give_no_nan)
{
    static const char *const kinds[] = {DRAFT("'aim': {'source': 2, 'aimVector': [0, 1, 0]}"),
                                        DRAFT("'aim': {'source': 2, 'upVector': [0, 0, 0]}"),
                                        DRAFT("'position': {'source': 2}"),
                                        RELEASED("'aim': {'source': 2, 'aimAxis': 'PositiveY'}"),
                                        RELEASED("'roll': {'source': 2, 'rollAxis': 'Y'}")};
    static const char *const poses[] = {
        "[]", "[{'node': 2, 'translation': [0, -1, 0], 'rotation': [1, 0, 0, 0]}]",
        "[{'node': 0, 'scale': [0, 0, 0]}]"};
    for (size_t i = 0; i < COUNT_OF(kinds) * COUNT_OF(poses); i++) {
        Transform result = posed(three_nodes("", kinds[i % COUNT_OF(kinds)], ""),
                                 quoted(poses[i / COUNT_OF(kinds)]))[1];
        CHECK_NEAR(vec_length(quat_rotate(result.rotation, VEC3(1, 0, 0))) +
                       0 * vec_length(result.position),
                   1, 1e-9);
    }
}

TEST(the_command_poses_and_exits_with_1_on_a_fault)
{
    put_file("pose.json", quoted("[{'node': 'Hand_L', 'rotation': [1, 0, 0, 1]}]"));
    CHECK_CONTAINS(output_of("yots-tui avatar '%s' --pose pose.json", EXAMPLE("mannequin.gltf")),
                   "Twist_L: translation (0.25, 0, 0), rotation (0.382683, 0, 0, 0.92388)");
    put_file("bad.gltf",
             quoted("{'asset': {}, 'nodes': [{" RELEASED("'rotation': {'source': 0}") "}]}"));
    CHECK_EQUAL(run("yots-tui avatar bad.gltf").status, 1);
}

TEST(a_weight_binds_the_right_component)
{
    static const char *const cases[][2] = {
        {"'path': 'Firefly'", "attribute: m_Weight\n    path: Firefly\n    classID: 895512359\n"},
        {"'path': 'Armature/Hips/Chest/Arm_L/Twist_L'", "classID: 1818360609"},
        {"'path': 'Body', 'kind': 'position'", "classID: 1818360608"},
        {"'path': 'Firefly', 'vrchat': true",
         "GlobalWeight\n    path: Firefly\n    classID: 114\n    script: {fileID: -926596935,"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_file("a.json",
                 quoted(FORMAT("{'toggles': [{'name': 'a', 'constraintWeights': [{%s}]}]}",
                               cases[i][0])));
        CHECK_CONTAINS(
            output_of("yots-tui build a.json -o out --avatar '%s' && cat out/*/a_On*.anim",
                      EXAMPLE("mannequin.gltf")),
            cases[i][1]);
    }
    CHECK_CONTAINS(run("yots-tui check a.json").err, "[unknown-constraint]");
}
