#include "report/avatar_report.h"
#include "support/model_files.h"
#include "support/models.h"

static const char layout[] =
    "{'nodes': [{'name': 'Root', 'isRoot': true, 'children': [1, 2], 'animator': {'humanAvatar': "
    "{'humanBones': [{'humanBodyBone': 0, 'nodeIndex': 1}]}}},"
    " {'name': 'a/b', 'mesh': 0, 'colliders': [{'type': 2}]}, {'name': '', 'isActive': false, "
    "'light': {'type': 2}}],"
    " 'meshes': [{'name': 'm', 'attributes': {'POSITION': 0}, 'materials': [0], 'blendShapes': "
    "[{'name': 'x', 'attributes': {'TANGENT': -1}}],"
    " 'blendShapePesets': [{'type': 2, 'bindings': [{'index': 0, 'weight': 40.5}]}]}],"
    " 'materials': [{'name': 'M', 'shaderName': 'S', 'floatProperties': {'_Cutoff': 0.5}}]}";

static const char *shapes_at(const Avatar *avatar, const char *path)
{
    return text_join(arena, shape_names(arena, object_at(avatar, path)), " ");
}

TEST(a_vgo_reads_the_same_as_json_bson_or_a_bare_layout)
{
    for (int form = 0; form < 3; form++) {
        const Avatar *avatar =
            form == 2 ? avatar_of(layout)
                      : avatar_from_bytes(arena, "m", make_vgo(arena, quoted(layout), 3, form, 0));
        CHECK_TEXT(object_summary(arena, object_at(avatar, "")), "Animator (1 human bone)");
        CHECK_TEXT(object_summary(arena, object_at(avatar, "a_b")),
                   "SkinnedMeshRenderer, SphereCollider, humanoid Hips");
        CHECK_TEXT(object_summary(arena, object_at(avatar, "node_002")), "Light (point), hidden");
        CHECK_EQUAL(object_at(avatar, "node_002")->rest.position.x, form == 2 ? 0 : 2);
        CHECK_TEXT(avatar->expressions.items[0].name, "Joy");
        CHECK_EQUAL(avatar->expressions.items[0].binds.items[0].weight, 40.5);
        CHECK_TEXT(avatar->materials.items[0].properties.items[0], "_Cutoff");
    }
}

TEST(a_fault_in_the_layout_names_its_path)
{
    static const char *const cases[][3] = {
        {"'humanBodyBone': 0", "'humanBodyBone': 56",
         "nodes[0].animator.humanAvatar.humanBones[0].humanBodyBone must be from 0 to 55"},
        {"'shaderName': 'S', ", "", "materials[0].shaderName is required"},
        {"'mesh': 0", "'mesh': 1", "nodes[1].mesh must be an index into meshes"},
        {"[1, 2]", "[1, -1]", "nodes[0].children[1] must be an index"},
        {"'light': {'type': 2}", "'light': {'lightmapBakeType': 3}",
         "nodes[2].light.lightmapBakeType must be one of 1 2 4"},
        {" 0.5}", " 'x'}", "materials[0].floatProperties._Cutoff must be a number"},
        {"'index': 0", "'index': 1", "bindings[0].index must be an index"},
        {"'isRoot': true, ", "", "nodes[0].isRoot"},
        {"'isActive': false", "'children': [0]", "a loop"},
        {"'isActive': false", "'children': [1]", "a child of both"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *found = strstr(layout, cases[i][0]);
        CHECK_CONTAINS(faults_of(avatar_of(FORMAT("%.*s%s%s", (int)(found - layout), layout,
                                                  cases[i][1], found + strlen(cases[i][0])))),
                       cases[i][2]);
    }
}

TEST(gltf_names_come_out_as_univrm_makes_them)
{
    const char *parts =
        "'asset': {}, 'nodes': [{'name': 'A', 'children': [1, 2, 3]}, {'name': 'A', 'mesh': 0}, "
        "{'name': ' '}, {'name': 'A', 'children': [4]}, {'name': 'x/y'}],"
        "'materials': [{'name': 'M'}, {'name': 'm'}, {}], 'buffers': [{'uri': "
        "'data:x;base64,AAAA'}],"
        "'meshes': [{'extras': {'targetNames': ['s', '', 's']}, 'primitives': [{'material': 1, "
        "'targets': [{}, {}, {}]}, {'material': 2}]}]";
    const Avatar *plain = avatar_of(FORMAT("{%s}", parts)),
                 *vrm = avatar_of(FORMAT("{%s, 'extensions': {'VRMC_vrm': {}}}", parts));
    CHECK_TEXT(shapes_at(plain, "A/A"), "s __1__ __2__s");
    object_at(plain, "A/2");
    object_at(vrm, "A/A1/x/y");
    CHECK_TEXT(text_join(arena, material_names(arena, vrm, object_at(vrm, "A/A-A")), " "),
               "m__UNIGLTF__DUPLICATED__2 material_2");
    CHECK_CONTAINS(faults_of(avatar_of("{'asset': {}, 'nodes': [{'children': [9]}]}")),
                   "nodes[0].children[] must be an index below 1");
}

static const Avatar *gltf_with_node(const char *members)
{
    return avatar_of(FORMAT("{'asset': {},\n'nodes': [{%s}]}", members));
}

TEST(broken_json_in_a_model_says_where_and_why)
{
    static const char *const cases[][2] = {
        {"'name': 'a' 'mesh': 0", "line 2, column 23: a comma is missing"},
        {"'name': 'a\\u0000b'", "line 2, column 22: \\u0000 is no valid escape"},
        {"'name': 'a\\uZZZZb'", "line 2, column 22: this backslash starts no valid escape"},
        {"'name': 'a\\uD800'", "line 2, column 20: a \\u escape in this text is half"},
        {"'name': 'a\xFF'", "line 2, column 22: this byte is not text"},
        {"'name': 'a\nb'", "line 2, column 20: this text has no closing quote"},
        {"'mesh': 01", "line 2, column 20: this is not a number"},
        {"'mesh': -.5", "line 2, column 20: this is not a number"},
        {"'mesh':\1 0", "line 2, column 19: this is not a JSON value"},
        {"}]} {[{", "line 2, column 16: there is more text after the end"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        CHECK_CONTAINS(faults_of(gltf_with_node(cases[i][0])), cases[i][1]);
    static const char with_nul[] = "{\"asset\": {}, \"nodes\": [{}]}\0x";
    CHECK_CONTAINS(faults_of(avatar_from_bytes(arena, "m", (Bytes){with_nul, sizeof with_nul - 1})),
                   "column 29: this byte is not text");
    CHECK_CONTAINS(faults_of(avatar_from_bytes(arena, "m", make_glb(arena, "", 0))),
                   "its JSON is empty");
}

TEST(a_model_may_be_written_as_loosely_as_a_config)
{
    const Avatar *avatar = gltf_with_node(
        FORMAT("/* \\ */ 'Name': 'x', 'name': 'a//\\\\u0000\\u00e9', // b\n 'scale': [1, 2.5%070d, "
               "3,/**/],",
               0));
    CHECK_TEXT(faults_of(avatar), "");
    CHECK_TEXT(avatar->objects.items[0].given_name, "a//\\u0000é");
    CHECK_EQUAL(avatar->objects.items[0].rest.scale.y, 2.5);
    CHECK_TEXT(faults_of(avatar_of(BYTE_ORDER_MARK "{'asset': {}, 'nodes': [{}]}")), "");
}

TEST(an_old_expression_finds_its_node_by_its_mesh)
{
    const Avatar *avatar =
        avatar_of("{'asset': {}, 'nodes': [{'mesh': 1}], 'meshes': [{}, {'extras': {'targetNames': "
                  "['s']}}], 'extensions': {'VRM': {'blendShapeMaster': {'blendShapeGroups': "
                  "[{'binds': [{'mesh': 1, 'index': 0, 'weight': 30}]}]}}}}");
    CHECK_TEXT(faults_of(avatar), "");
    CHECK_EQUAL(avatar->expressions.items[0].binds.items[0].weight, 30);
}

TEST(fbx_slots_follow_the_faces_in_both_widths)
{
    for (unsigned version = 7400; version <= 7500; version += 100) {
        const Avatar *avatar = avatar_from_bytes(arena, "m", make_fbx(arena, version, 9));
        object_at(avatar, "Armature/Hat");
        CHECK_TEXT(shapes_at(avatar, "Body"), "Smile");
        CHECK_TEXT(text_join(arena, material_names(arena, avatar, object_at(avatar, "Body")), " "),
                   "Cloth Skin");
    }
    CHECK_CONTAINS(avatar_of("; FBX 7.4.0 project file")->diagnostics.all.items[0]->hint, "binary");
}

TEST(a_file_that_is_cut_off_is_refused)
{
    Bytes files[] = {make_fbx(arena, 7400, 9), make_vgo(arena, quoted(layout), 3, true, 9),
                     make_glb(arena, quoted("{'nodes': [{}]}"), 9)};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        CHECK(!avatar_from_bytes(arena, "m", files[i])->is_broken);
        for (size_t length = 0; length + (i ? 0 : 13) < files[i].length; length++) {
            set_context("file %zu at %zu bytes", i, length);
            CHECK(avatar_from_bytes(arena, "m", (Bytes){files[i].data, length})->is_broken);
        }
    }
}

static const Avatar *reference(const char *path)
{
    return avatar_at(shared_file(FORMAT("reference/avatars/%s", path)));
}

TEST(seed_san_has_the_paths_that_unity_recorded)
{
    const Avatar *avatar = reference("fbx/new_seedsan_betterfbx.fbx");
    const cJSON *expected = parse_json(get_file(
                    shared_file("reference/avatars/fbx/new_seedsan_betterfbx.expected.json"))),
                *item;
    const cJSON *ours = at(parse_json(avatar_as_json(arena, avatar, NULL).data), "objects");
    CHECK_EQUAL(cJSON_GetArraySize(ours), 137);
    CHECK_EQUAL(cJSON_GetArraySize(at(expected, "unityPaths")), 137);
    cJSON_ArrayForEach (item, at(expected, "unityPaths"))
        object_at(avatar, item->valuestring);
    /* What assimp reads from the same file. */
    cJSON_ArrayForEach (item, at(expected, "assimpRenderers")) {
        CHECK(cJSON_Compare(at(item_with(ours, "path", item->string), "materials"),
                            at(item, "materials"), true));
        CHECK(cJSON_Compare(at(item_with(ours, "path", item->string), "blendShapes"),
                            at(item, "blendShapes"), true));
    }
}

TEST(the_other_reference_models_have_their_names)
{
    CHECK_TEXT(shapes_at(reference("fbx/maya_blend_shape_cube_7700_binary.fbx"), ""),
               "Squish.TopH Squish.TopV");
    CHECK_TEXT(shapes_at(reference("fbx/maya_blend_inbetween_7500_binary.fbx"), ""),
               "KeyBlend.LiftTop KeyBlend.MoveToSide");
    CHECK_NEAR(object_at(reference("fbx/blender_331_static_blend_shape_7400_binary.fbx"), "")
                   ->shapes.items[1]
                   .rest,
               -0.4, 1e-6);
    CHECK_EQUAL(object_at(reference("vgo/VGO_2_0.vgo"), "Mix/Sphere")->drawn, DRAWN_PLAIN);
    Transform cube = object_at(reference("vgo/VGO_2_5.vgo"), "Cube")->rest;
    CHECK_NEAR(cube.position.y + cube.scale.y, 0.75 + 0.5, 1e-6);
    const Avatar *godette = reference("vrm/Godette_vrm_v4.vrm");
    CHECK_EQUAL(godette->objects.count, 71);
    CHECK_EQUAL(object_at(godette, "Face")->shapes.count, 15);
    CHECK_TEXT(godette->expressions.items[7].name, "Joy");
    CHECK_TEXT(reference("vrm/isBinary_Overrides.vrm")->format, "VRM 1.0");
    CHECK_CONTAINS(avatar_as_json(arena, reference("vrm/cube/cube.gltf"), NULL).data,
                   "\"blendShapes\": [\"0\", \"1\"]");
    CHECK_TEXT(shapes_at(reference("vizij/Hugo.glb"), "Plane.001"), "");
}
