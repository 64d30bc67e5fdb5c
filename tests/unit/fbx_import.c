/* An FBX under the settings of its .meta. The hashed IDs are those in prefabs that Unity wrote. */
#include "avatar/prefab/model_source.h"
#include "support/faults.h"
#include "support/model_files.h"
#include "support/models.h"

#define HASHED "  meshes:\n    fileIdsGeneration: 2\n"
#define PARTS(...) (const FbxPart[]){__VA_ARGS__}, COUNT_OF(((const FbxPart[]){__VA_ARGS__}))
#define MODEL "Assets/m.fbx"

static const Avatar *imported(const char *settings, const FbxPart *parts, size_t count)
{
    put_bytes(MODEL, parts ? make_fbx_of(arena, 7400, parts, count, 0) : make_fbx(arena, 7400, 0));
    put_file(MODEL ".meta", FORMAT("fileFormatVersion: 2\nModelImporter:\n%s", settings));
    return avatar_at(MODEL);
}

static const Avatar *as_source(void)
{
    const void *avatar;
    CHECK_SUCCEEDS(avatar_load_source(arena, MODEL, &avatar));
    return avatar;
}

TEST(fbx_ids_are_those_that_unity_wrote)
{
    const Avatar *plain =
        imported(HASHED, PARTS({"Model", "Body", "Mesh"}, {"Geometry", "", "Mesh", 1},
                               {"Deformer", "", "Skin", 2}, {"Model", "rig", "Null"},
                               {"Model", "hip", "LimbNode", 4}, {"Model", "coat.L", "LimbNode", 5},
                               {"Model", "tail.1", "LimbNode", 5}));
    CHECK(map_get(&plain->object_of_path, "") == NONE);
    const Avatar *avatar = as_source();
    CHECK_TEXT(object_at(avatar, "")->name, "m");
    CHECK_EQUAL(object_at(avatar, "")->children.count, 2);
    CHECK(object_at(avatar, "")->ids.object == 919132149155446097);
    CHECK(object_at(avatar, "")->ids.transform == -8679921383154817045);
    CHECK(avatar->animator_id == 5866666021909216657);
    CHECK(object_at(avatar, "Body")->ids.renderer == 1630794972795428178);
    CHECK(object_at(avatar, "Body")->ids.filter == 0);
    CHECK(object_at(avatar, "rig/hip/coat.L")->ids.object == -6914486280195579431);
    CHECK(object_at(plain, "rig/hip/tail.1")->ids.object == -7320413641165329225);

    avatar = imported(HASHED, PARTS({"Model", "球", "Mesh"}, {"Geometry", "", "Mesh", 1}));
    CHECK(object_at(avatar, "")->ids.renderer == -7511558181221131132);
    CHECK(object_at(avatar, "")->ids.mesh == -1974612598188881842);
}

TEST(only_the_older_importer_numbers_namesakes_under_other_parents)
{
    static const FbxPart parts[] = {
        {"Model", "Hair", "Mesh"},         {"Model", "Armature", "Null"},
        {"Model", "Hips", "LimbNode", 2},  {"Model", "Spine", "LimbNode", 3},
        {"Model", "Chest", "LimbNode", 4}, {"Model", "Neck", "LimbNode", 5},
        {"Model", "Head", "LimbNode", 6},  {"Model", "Hair", "LimbNode", 7},
        {"Geometry", "", "Mesh", 1}};
    const Avatar *avatar =
        imported(HASHED "  animationType: 3\n  humanDescription:\n    human:\n"
                        "    - boneName: Hair\n      humanName: Left Thumb Distal\n",
                 parts, COUNT_OF(parts));
    const AvatarObject *bone = object_at(avatar, "Armature/Hips/Spine/Chest/Neck/Head/Hair");
    CHECK(object_at(avatar, "Hair")->ids.object == -6452266432751415832);
    CHECK(bone->ids.object == -4537356111468280179);
    CHECK_TEXT(bone->humanoid_bone, "LeftThumbDistal");
    CHECK(!object_at(avatar, "Hair")->humanoid_bone);
    object_at(imported("", parts, COUNT_OF(parts)), "Armature/Hips/Spine/Chest/Neck/Head/Hair 1");
}

TEST(an_older_meta_lists_the_ids)
{
    imported("  fileIDToRecycleName:\n    100000: //RootNode\n    100002: Body\n    400004: Body\n"
             "    2100002: Skin\n    4300000: Body\n    9500000: //RootNode\n    13700000: Body\n",
             NULL, 0);
    const Avatar *avatar = as_source();
    ModelIds body = object_at(avatar, "Body")->ids;
    CHECK(body.object == 100002 && body.transform == 400004);
    CHECK(body.renderer == 13700000 && body.mesh == 4300000);
    CHECK(object_at(avatar, "")->ids.object == 100000 && avatar->animator_id == 9500000);
    CHECK(avatar->materials.items[0].id == 2100002);
    avatar = imported("  internalIDToNameTable:\n  - first:\n      1: 100008\n    second: Hat\n",
                      NULL, 0);
    CHECK(object_at(avatar, "Armature/Hat")->ids.object == 100008);
}

TEST(a_lone_top_object_stays_if_the_meta_says_so_or_it_is_a_bone)
{
    static const char *const cases[][3] = {
        {"", "Null", "Hat"},
        {"", "LimbNode", "Top/Hat"},
        {"  meshes:\n    preserveHierarchy: 1\n", "Null", "Top/Hat"},
        {"  animationType: 3\n  humanDescription:\n    hasExtraRoot: 1\n", "Null", "Top/Hat"},
        {"  animationType: 2\n  humanDescription:\n    hasExtraRoot: 1\n", "Null", "Hat"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("case %zu", i);
        object_at(imported(cases[i][0],
                           PARTS({"Model", "Top", cases[i][1]}, {"Model", "Hat", "Null", 1})),
                  cases[i][2]);
    }
    copy_fault("models");
    output_of("yots-tui check preserve.json --strict");
    /* A renderer's bare name stands for its path. */
    CHECK_CONTAINS(output_of("yots-tui eval preserve-short.json"), "Avatar/Shirt");
}

TEST(an_invisible_node_disables_the_renderers_on_and_below_it)
{
    static const FbxPart parts[] = {{"Model", "Body", "Mesh"},
                                    {"Model", "Props", "Null", .is_invisible = true},
                                    {"Model", "Hat", "Mesh", 2},
                                    {"Geometry", "", "Mesh", 1},
                                    {"Geometry", "", "Mesh", 3}};
    const Avatar *avatar = imported("", parts, COUNT_OF(parts));
    CHECK(object_at(avatar, "Props/Hat")->renderer_is_disabled);
    CHECK(!object_at(avatar, "Body")->renderer_is_disabled);
    avatar = imported("  meshes:\n    importVisibility: 0\n", parts, COUNT_OF(parts));
    CHECK(!object_at(avatar, "Props/Hat")->renderer_is_disabled);
    copy_fault("models");
    CHECK(object_at(avatar_at("hidden.fbx"), "Jacket")->renderer_is_disabled);
}

TEST(the_meta_decides_on_shapes_and_their_weights)
{
    CHECK_EQUAL(
        object_at(imported("  meshes:\n    importBlendShapes: 0\n", NULL, 0), "Body")->shapes.count,
        0);
    put_bytes(MODEL, get_bytes(shared_file(
                         "reference/avatars/fbx/blender_331_static_blend_shape_7400_binary.fbx")));
    for (int is_imported = 0; is_imported < 2; is_imported++) {
        put_file(
            MODEL ".meta",
            FORMAT("fileFormatVersion: 2\nModelImporter:\n  importBlendShapeDeformPercent: %d\n",
                   is_imported));
        CHECK_NEAR(object_at(avatar_at(MODEL), "")->shapes.items[1].rest, -0.4 * is_imported, 1e-6);
    }
}

TEST(a_remapped_material_has_the_properties_of_its_mat)
{
    const char *guid = "0123456789abcdef0123456789abcdef",
               *reference = FORMAT("{fileID: 2100000, guid: %s, type: 2}", guid),
               *settings =
                   FORMAT("  externalObjects:\n  - first:\n      type: UnityEngine:Material\n"
                          "      name: Cloth\n    second: %s\n",
                          reference);
    const Avatar *avatar = imported(settings, NULL, 0);
    CHECK_TEXT(avatar->materials.items[1].reference, reference);
    CHECK(!avatar->materials.items[1].asset && !avatar->materials.items[0].reference);
    put_file("Assets/Red.mat.meta", FORMAT("fileFormatVersion: 2\nguid: %s\n", guid));
    put_file("Assets/Red.mat", "%YAML 1.1\n--- !u!21 &2100000\nMaterial:\n  m_Name: Red\n"
                               "  m_SavedProperties:\n    m_Floats:\n    - _Cutoff: 0.5\n");
    const Material *cloth = &avatar_at(MODEL)->materials.items[1];
    CHECK_TEXT(cloth->name, "Cloth");
    CHECK_TEXT(cloth->asset, "Assets/Red.mat");
    CHECK_TEXT(text_join(arena, cloth->properties, " "), "_Cutoff");
}

TEST(a_broken_meta_is_a_warning)
{
    const Avatar *avatar = imported("  meshes: {\n<<<<<<< HEAD\n", NULL, 0);
    CHECK_CONTAINS(faults_of(avatar), "its import settings cannot be read");
    object_at(avatar, "Armature/Hat");
}

TEST(an_fbx_of_version_7100_has_its_shapes_inside_the_geometry)
{
    const Avatar *avatar = avatar_from_bytes(
        arena, "m",
        make_fbx_of(arena, 7100,
                    PARTS({"Model", "Face", "Mesh"}, {"Geometry", "", "Mesh", 1, "Smile"}), 0));
    CHECK_EQUAL(avatar_find_shape(object_at(avatar, ""), "Smile"), 0);
    CHECK_EQUAL(object_at(avatar, "")->drawn, DRAWN_SKINNED);
}

TEST(a_big_endian_fbx_is_to_be_exported_again)
{
    static const char head[] = "Kaydara FBX Binary  \0\x1A\1\0\0\x1C\xE8\0\0\0\x40";
    const Avatar *avatar = avatar_from_bytes(arena, "m", (Bytes){head, sizeof head});
    CHECK_TEXT(faults_of(avatar), "this is a big-endian FBX file, which cannot be read");
    CHECK_CONTAINS(avatar->diagnostics.all.items[0]->hint, "export it again");
}
