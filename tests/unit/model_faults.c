/* What is easy to get wrong in glTF, VRM and VGO. */
#include "support/faults.h"
#include "support/models.h"

static const Avatar *fault(const char *name)
{
    copy_fault("models");
    return avatar_at(name);
}

TEST(each_version_of_vrm_has_its_own_rules_for_names)
{
    object_at(fault("vrm1-dup.gltf"), "Hair1");
    output_of("yots-tui check vrm0-dup.json && yots-tui check vrm1-slash.json");
    /* Repeats are sought before the slash goes. */
    const Avatar *old = avatar_of("{'asset': {}, 'extensions': {'VRM': {}}, 'nodes': [{'name': "
                                  "'a/b'}, {'name': 'a_b'}, {'name': 'a/b'}]}");
    CHECK_TEXT(old->objects.items[1].path, "a_b");
    CHECK_TEXT(old->objects.items[2].path, "a_b1");
}

TEST(only_the_default_scene_counts)
{
    const Avatar *avatar = fault("gltf-two-scenes.gltf");
    CHECK_EQUAL(avatar->order.count, 1);
    CHECK_EQUAL(object_at(avatar, "Hat")->drawn, DRAWN_PLAIN);
    CHECK(!strstr(output_of("yots-tui avatar gltf-two-scenes.gltf --json"), "OldHat"));
    avatar =
        avatar_of("{'scene': 1, 'scenes': [{'nodes': [0]}, {'nodes': [1]}], 'nodes': [{'name': "
                  "'A', 'children': [3]}, {'name': 'B', 'children': [2]}, {'name': 'C'}, {}, {}]}");
    CHECK_EQUAL(avatar->order.count, 2);
    CHECK(object_at(avatar, "B/C") == &avatar->objects.items[2]);
}

TEST(a_nodes_weights_override_its_meshs)
{
    CHECK_EQUAL(object_at(fault("node-weights.gltf"), "Face")->shapes.items[0].rest, 0.5);
    CHECK_CONTAINS(output_of("yots-tui rig node-weights.json --set rig/f/m/morph=0"), "0.5");
}

TEST(visemes_and_blinks_are_known_by_preset_name_or_type)
{
    static const char *const files[] = {"vrm0-preset-by-name.gltf", "vgo-face.json"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const Shape *shapes = object_at(fault(files[i]), "Kao")->shapes.items;
        CHECK_TEXT(shapes[0].driver, "lip sync");
        CHECK_TEXT(shapes[1].driver, "blinking");
    }
    CHECK(avatar_at(files[0])->expressions.items[1].is_automatic);
    const Avatar *avatar = avatar_of(
        "{'asset': {}, 'nodes': [{'mesh': 0}], 'meshes': [{'extras': {'targetNames': ['s']}}], "
        "'extensions': {'VRM': {'blendShapeMaster': {'blendShapeGroups': [{'name': 'Looking "
        "cool'}, "
        "{'name': 'Up', 'presetName': 'lookup', 'binds': [{'mesh': 0, 'index': 0, 'weight': "
        "9}]}]}}}}");
    CHECK(!avatar->expressions.items[0].is_automatic);
    CHECK_TEXT(avatar->objects.items[0].shapes.items[0].driver, "gaze");
}

TEST(humanoid_bones_have_unitys_names)
{
    static const char *const cases[][2] = {
        {"'asset': {}, 'nodes': [{}], 'extensions': {'VRM': {'humanoid': {'humanBones': [{'bone': "
         "'leftThumbProximal', 'node': 0}]}}}",
         "LeftThumbProximal"},
        {"'asset': {}, 'nodes': [{}], 'extensions': {'VRMC_vrm': {'humanoid': {'humanBones': "
         "{'leftThumbProximal': {'node': 0}}}}}",
         "LeftThumbIntermediate"},
        {"'nodes': [{'name': '', 'isRoot': true, 'animator': {'humanAvatar': {'humanBones': "
         "[{'humanBodyBone': 21, 'nodeIndex': 0}]}}}]",
         "LeftEye"},
        {"'nodes': [{'name': '', 'isRoot': true, 'animator': {'humanAvatar': {'humanBones': "
         "[{'humanBodyBone': 54, 'nodeIndex': 0}]}}}]",
         "UpperChest"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        CHECK_TEXT(avatar_of(FORMAT("{%s}", cases[i][0]))->objects.items[0].humanoid_bone,
                   cases[i][1]);
}

TEST(a_vgo_keeps_disabled_renderers_and_nameless_shapes)
{
    CHECK(object_at(fault("vgo-disabled.json"), "Hat")->renderer_is_disabled);
    const AvatarObject *hat = object_at(avatar_at("vgo-noskin.json"), "Hat");
    CHECK(!hat->renderer_is_disabled);
    CHECK_TEXT(hat->shapes.items[1].name, "1");
}

TEST(a_vgo_is_refused_only_for_what_is_used)
{
    CHECK_TEXT(faults_of(fault("vgo-cullingmask.json")), "");
    const char *form =
        "{'nodes': [{'name': 'R', 'isRoot': true, 'layer': 99, 'light': 'x', 'colliders': 3, "
        "'animator': [1]}%s], 'materials': [{'name': 'M', 'floatProperties': [1]}], 'textures': 0}";
    const char *gap = strstr(form, "%s");
    const Avatar *odd = avatar_of(FORMAT("%.*s%s", (int)(gap - form), form, gap + 2));
    CHECK(!odd->is_broken);
    CHECK_EQUAL(odd->diagnostics.counts[SEVERITY_WARNING], 7);
    CHECK(avatar_of(FORMAT("%.*s, 3%s", (int)(gap - form), form, gap + 2))->is_broken);
}
