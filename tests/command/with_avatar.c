#include "support/configs.h"
#include "support/large_project.h"

static const Plan *on_mannequin(const char *toggles, const char *members)
{
    return plan_of_json(quoted(FORMAT("{'avatar': '%s', 'toggles': [%s]%s}",
                                      EXAMPLE("mannequin.gltf"), toggles, members)));
}

TEST(wrong_names_get_the_nearest_right_one)
{
    static const char *const cases[][3] = {
        {"'meshToggles': ['Jackte']", "unknown-object", "\"Jacket\""},
        {"'meshToggles': ['Head/Hta']", "unknown-object", "\"Armature/Hips/Chest/Head/Hat\""},
        {"'blendShapes': [{'path': 'Body', 'blendShape': 'smile'}]", "unknown-blend-shape",
         "\"Smile\""},
        {"'shaderToggles': [{'path': 'Hat', 'materialProperty': '_A'}]", "renderer-type",
         "\"MeshRenderer\""},
        {"'shaderToggles': [{'material': 'Flam', 'materialProperty': '_A'}]", "unknown-material",
         "\"Flame\""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Diagnostic *problem =
            problem_of(on_mannequin(FORMAT("{'name': 'a', %s}", cases[i][0]), ""), cases[i][1]);
        CHECK_EQUAL(problem->severity, SEVERITY_ERROR);
        CHECK_CONTAINS(problem->hint, cases[i][2]);
    }
    CHECK_TEXT(codes_of(on_mannequin("{'name': 'a', 'meshToggles': ['Wings/Left']}",
                                     ", 'extraObjects': ['Wings']")),
               "");
}

TEST(a_bare_name_and_its_path_are_one_object)
{
    CHECK_TEXT(codes_of(on_mannequin("{'name': 'a', 'meshToggles': ['Hat']}, {'name': 'b', "
                                     "'meshToggles': ['Armature/Hips/Chest/Head/Hat']}",
                                     "")),
               "conflict");
    put_file("m.json",
             quoted("{'nodes': [{'name': 'R', 'isRoot': true, 'children': [1, 2]}, {'name': 'A', "
                    "'children': [3]}, {'name': 'B', 'children': [4]}, {'name': 'Pin', 'mesh': 0}, "
                    "{'name': 'Pin', 'mesh': 0}],"
                    "'meshes': [{'name': 'm', 'attributes': {}, 'materials': [0]}], 'materials': "
                    "[{'name': 'M', 'shaderName': 'S', 'floatProperties': {'_Glow': 1}}]}"));
    const char *entry = "{'avatar': 'm.json', 'toggles': [{'name': 'a', 'shaderToggles': "
                        "[{'rendererType': 'MeshRenderer', 'materialProperty': ";
    CHECK_EQUAL(
        plan_of_json(quoted(FORMAT("%s'_Glow', 'paths': ['Pin']}]}]}", entry)))->properties.count,
        2);
    CHECK_TEXT(codes_of(plan_of_json(quoted(FORMAT("%s'_Glow', 'path': 'Pin'}]}]}", entry)))),
               "ambiguous-object");
    CHECK_TEXT(problem_of(plan_of_json(quoted(FORMAT("%s'_Glwo', 'path': 'A/Pin'}]}]}", entry))),
                          "unknown-material-property")
                   ->hint,
               "did you mean \"_Glow\"?");
}

TEST(materials_of_one_renderer_are_neighbours)
{
    const char *note = "_EmissionStrength of Flame also reaches Brass";
    CHECK_CONTAINS(output_of("yots-tui plan '%s'", EXAMPLE("mannequin.json")), note);
    CHECK_CONTAINS(output_of("yots-tui build '%s' -o out", EXAMPLE("mannequin.json")), note);
    CHECK_TEXT(
        text_at(parse_json(get_file("out/YOTS_Plan.json")), "materialNeighbours/0/neighbours/0"),
        "Brass");
    CHECK_TEXT(
        codes_of(on_mannequin(
            "{'name': 'a', 'shaderToggles': [{'material': 'Skin', 'materialProperty': '_A'}]}, "
            "{'name': 'b', 'shaderToggles': [{'material': 'Eyes', 'materialProperty': '_A'}]}",
            "")),
        "conflict");
}

TEST(init_starts_a_config_and_never_overwrites)
{
    output_of("cp '%s' m.gltf && yots-tui init --avatar m.gltf -o sub/a.json && yots-tui check "
              "--strict sub/a.json",
              EXAMPLE("mannequin.gltf"));
    const char *text = get_file("sub/a.json");
    CHECK_CONTAINS(text, "\"avatar\": \"../m.gltf\"");
    CHECK(strstr(text, "\"Lantern\"") && strstr(text, "\"Jacket\"") && !strstr(text, "Body"));
    put_file("mine.json", "mine");
    CHECK_EQUAL(run("yots-tui init --avatar m.gltf -o mine.json").status, 2);
    CHECK_TEXT(get_file("mine.json"), "mine");
}

/* Some expressions are made of the shapes that lip sync and blinking move, and are rightly told so.
 */
TEST(init_passes_check_on_every_reference_model)
{
    output_of("set -e; cd '%s'; for m in vgo/* vrm/*.vrm vrm/*/*.gltf fbx/*.fbx vizij/*.glb; do "
              "out=$OLDPWD/${m##*/}.json; yots-tui avatar $m; "
              "yots-tui init $m -o $out; yots-tui check $out 2>$out.said; "
              "test -z \"$(grep warning: $out.said | grep -v driven-shape)\"; done",
              shared_file("reference/avatars"));
    const char *text = get_file("Godette_vrm_v4.vrm.json");
    CHECK(strstr(text, "\"name\": \"Joy\"") && !strstr(text, "\"name\": \"Blink") &&
          !strstr(text, "\"name\": \"A\"") && !strstr(text, "meshToggles"));
    CHECK_CONTAINS(text, "\"leaveWhenOff\": true");
}

TEST(a_bad_model_is_an_error_and_a_missing_one_a_failure)
{
    put_file("m", "glTF");
    put_file("a.json", config("a"));
    CHECK_EQUAL(run("yots-tui avatar m").status, 1);
    CHECK_EQUAL(run("yots-tui check a.json --avatar m").status, 1);
    CHECK_EQUAL(run("yots-tui avatar none").status, 2);
    CHECK_EQUAL(run("yots-tui check a.json --avatar none").status, 2);
}

TEST(avatar_shows_all_that_a_scene_gives)
{
    CHECK_SUCCEEDS(large_project_write(arena, ".", (ProjectSize){.garments = 2, .toggled = 2}));
    const char *text = output_of("yots-tui avatar " LARGE_SCENE);
    CHECK_CONTAINS(text, "Garment 1  [MeshRenderer, hidden]");
    CHECK_CONTAINS(text, "color properties: _Color\n");
    CHECK_CONTAINS(text,
                   "FX layers: Assets/Avatar/FX.controller\n  Layer 0: 2 states, reads Wear0");
    CHECK_CONTAINS(text, "Wear 1: toggle, Wear1 = 1");
    CHECK_CONTAINS(text, "Wear1: bool, starts at 0, saved, synced");
    const cJSON *json = parse_json(output_of("yots-tui avatar --json " LARGE_SCENE));
    const cJSON *garment = item_with(at(json, "objects"), "path", "Garment 1");
    CHECK(cJSON_IsFalse(at(garment, "active")));
    CHECK_TEXT(text_at(garment, "materialAssets/0"), "Assets/Avatar/Cloth 1.mat");
    CHECK_TEXT(text_at(json, "materials/0/propertyKinds/0"), "number");
    CHECK_TEXT(text_at(json, "fxLayers/1/reads/0"), "Wear1");
    CHECK_TEXT(text_at(json, "menus/0/controls/1/parameter"), "Wear1");
    CHECK_TEXT(text_at(json, "parameters/0/type"), "bool");
}
