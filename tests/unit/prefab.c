/* Prefabs and scenes as avatars: instances, overrides, the descriptor and untidy projects. */
#include "unity/read/prefab.h"
#include "avatar/opening.h"
#include "support/hand_made.h"
#include "support/model_files.h"
#include "support/models.h"
#include "support/prefabs.h"

#define LOST "99999999999999999999999999999999"

static const char *change(long long target, const char *path, const char *value)
{
    bool is_reference = *value == '{';
    return FORMAT("    - target: {fileID: %lld}\n      propertyPath: %s\n      value: %s\n"
                  "      objectReference: %s\n",
                  target, path, is_reference ? "" : value, is_reference ? value : "{fileID: 0}");
}

static const char *instance(long long id, const char *guid, long long parent, const char *changes)
{
    return FORMAT("--- !u!1001 &%lld\nPrefabInstance:\n  m_Modification:\n"
                  "    m_TransformParent: {fileID: %lld}\n    m_Modifications:\n%s"
                  "  m_SourcePrefab: {fileID: 100100000, guid: %s, type: 3}\n",
                  id, parent, changes, guid);
}

static const char *alias(int class_id, long long id, long long source, long long holder)
{
    return FORMAT(
        "--- !u!%d &%lld stripped\nAlias:\n  m_CorrespondingSourceObject: {fileID: %lld,\n"
        "    type: 3}\n  m_PrefabInstance: {fileID: %lld}\n",
        class_id, id, source, holder);
}

static const char *plain(long long id, const char *name, long long parent)
{
    return FORMAT("--- !u!1 &%lld\nGameObject:\n  m_Name: %s\n--- !u!4 &%lld\nTransform:\n"
                  "  m_GameObject: {fileID: %lld}\n  m_Father: {fileID: %lld}\n",
                  id, name, id + 1, id, parent);
}

static const char *put_objects(const char *path, const char *objects)
{
    return put_text_asset(path, FORMAT("%%YAML 1.1\n%s", objects));
}

static bool has_object(const Avatar *avatar, const char *path)
{
    return map_get(&avatar->object_of_path, path) != NONE;
}

TEST(prefab_gives_objects_and_descriptor)
{
    MadePrefab *made = made_prefab("Fox");
    long long body = made_mesh(made, "Body", "aa Blink Shrink=40", "Skin Cloth");
    made_inactive(made, "Props/Hat");
    made_component(made, "Tail", CLASS_SCRIPT,
                   "m_Enabled: 0\nparameter: Tail\nm_Script: {fileID: 1661641543, guid: "
                   "2a2c05204084d904aa4945ccff20d8e5, type: 3}");
    made_component(made, "Tail", CLASS_SCRIPT,
                   "m_Script: {fileID: 11500000, guid: d9e94e501a2d4c95bff3d5601013d923, type: 3}");
    HandMade *fx = hand_made();
    hand_layer(fx, "Hat", NULL);
    made_descriptor(made, hand_text(fx), "Hat|102|Hat|1", "Hat|2|0",
                    FORMAT("lipSync: 3\nVisemeSkinnedMesh: {fileID: %lld}\nVisemeBlendShapes:\n"
                           "- aa\nenableEyeLook: 1\ncustomEyeLookSettings:\n  eyelidType: 2\n"
                           "  eyelidsSkinnedMesh: {fileID: %lld}\n"
                           "  eyelidsBlendshapes: 01000000ffffffffffffffff",
                           body, body));
    const Avatar *avatar = open_avatar(put_prefab(made), NULL);
    CHECK_TEXT(faults_of(avatar), "");
    CHECK(object_at(avatar, "Props/Hat")->is_hidden && !object_at(avatar, "Props")->is_hidden);
    const AvatarObject *mesh = object_at(avatar, "Body");
    CHECK_TEXT(mesh->shapes.items[0].driver, "lip sync");
    CHECK_TEXT(mesh->shapes.items[1].driver, "blinking");
    CHECK_NEAR(mesh->shapes.items[2].rest, 0.4, 1e-9);
    CHECK_TEXT(avatar->materials.items[mesh->materials.items[1]].asset, "Assets/Cloth.mat");
    const Component *bone = &object_at(avatar, "Tail")->attached.items[0];
    CHECK(bone->is_disabled && text_equal(bone->name, "PhysBone"));
    CHECK_TEXT(bone->parameter, "Tail");
    const Descriptor *descriptor = avatar->descriptor;
    CHECK_TEXT(descriptor->own.fx->layers.items[0].name, "Hat");
    CHECK(descriptor->own.menu.count == 1 && descriptor->own.parameters.all.count == 1);
    CHECK_TEXT(descriptor->uncounted.items[0], "1 VRCFury component");
    CHECK_TEXT(descriptor->prefab_guid, made_guid("Fox.prefab"));
    CHECK_EQUAL(descriptor->fx_place, 1);
    CHECK_EQUAL(descriptor->own.others.count, 0);
}

TEST(clips_of_other_playable_layers_are_opened_only_on_request)
{
    const char *clip =
        FORMAT("{fileID: 7400000, guid: %s, type: 2}",
               put_objects("Dance.anim", "--- !u!74 &7400000\nAnimationClip:\n  m_Name: Dance\n"));
    const char *tree = FORMAT(
        "{fileID: 20600000, guid: %s, type: 2}",
        put_objects("Sway.asset",
                    FORMAT("--- !u!206 &20600000\nBlendTree:\n  m_Childs:\n  - m_Motion: %s\n"
                           "  m_BlendParameter: Sway\n  m_BlendType: 0\n",
                           clip)));
    HandMade *action = hand_made();
    hand_parameter(action, "Sway", HAND_FLOAT, 0);
    hand_layer(action, "Dances", NULL);
    hand_state(action, "Dance", clip, NULL);
    hand_state(action, "Sway", tree, NULL);
    MadePrefab *made = made_prefab("Fox");
    made_descriptor(
        made, NULL, NULL, NULL,
        FORMAT(
            "- type: 4\n  animatorController: {fileID: 9100000, guid: %s, type: 2}\n  isDefault: 0",
            put_text_asset("Action.controller", hand_text(action))));
    const Descriptor *descriptor = open_avatar(put_prefab(made), NULL)->descriptor;
    const Controller *brief = descriptor->own.others.items[0].controller;
    CHECK_EQUAL(brief->motions.count, 1);
    CHECK_EQUAL(brief->layers.items[0].reads.count, 1);

    const Controller *whole =
        descriptor_with_all_clips(arena, descriptor).others.items[0].controller;
    CHECK_TEXT(whole->layers.items[0].states.items[0].motion->clip.name, "Dance");
}

TEST(prefab_variants_override_add_and_remove)
{
    MadePrefab *made = made_prefab("Base");
    long long body = made_mesh(made, "Body", "A B C", "Skin Cloth"), hat = made_object(made, "Hat");
    long long light = made_component(made, "Hat", 108, NULL), cape = made_object(made, "Cape");
    made_object(made, "Cape/Clasp");
    long long descriptor = made_descriptor(made, "%YAML", NULL, NULL, NULL);
    put_prefab(made);
    const char *middle =
        put_objects("Middle.prefab",
                    instance(4096, made_guid("Base.prefab"), 0,
                             FORMAT("%s%s%s%s    m_RemovedComponents:\n    - {fileID: %lld}\n",
                                    change(hat, "m_Name", "Cap"), change(hat, "m_IsActive", "0"),
                                    change(body, "m_Materials.Array.size", "1"),
                                    change(77, "m_Name", "Stale"), light)));
    const char *changes =
        FORMAT("%s%s%s    m_RemovedGameObjects:\n    - {fileID: %lld}\n",
               change(hat ^ 4096, "m_Name", "Crown"),
               change(body ^ 4096, "m_BlendShapeWeights.Array.data[2]", "100"),
               change(descriptor ^ 4096, "baseAnimationLayers.Array.data[1].animatorController",
                      "{fileID: 0}"),
               cape ^ 4096);
    put_objects("Top.prefab", FORMAT("%s%s%s", instance(8192, middle, 0, changes),
                                     alias(4, 5, (hat + 1) ^ 4096, 8192), plain(10, "Gem", 5)));
    const Avatar *avatar = open_avatar("Assets/Top.prefab", NULL);
    CHECK_TEXT(faults_of(avatar), "");
    CHECK(has_object(avatar, "Crown/Gem") && !has_object(avatar, "Cape/Clasp"));
    CHECK(object_at(avatar, "Crown")->is_hidden && !object_at(avatar, "Crown")->attached.count);
    CHECK_EQUAL(object_at(avatar, "Body")->materials.count, 1);
    CHECK_EQUAL(object_at(avatar, "Body")->shapes.items[2].rest, 1);
    CHECK(!avatar->descriptor->fx_asset.path);
    CHECK_EQUAL(avatar->descriptor->id, descriptor ^ 4096 ^ 8192);
}

TEST(prefab_scene_chooses_among_avatars)
{
    MadePrefab *made = made_prefab("Fox");
    long long root = made_object(made, "");
    made_descriptor(made, NULL, NULL, NULL, NULL);
    put_prefab(made);
    const char *fox = made_guid("Fox.prefab");
    const char *scene = FORMAT(
        "%s%s%s%s", plain(1, "Drafts", 0), instance(20, fox, 0, ""), instance(30, LOST, 0, ""),
        instance(40, fox, 2,
                 FORMAT("%s%s", change(root, "m_Name", "Old"), change(root, "m_IsActive", "0"))));
    put_objects("One.unity", scene);
    const Avatar *avatar = open_avatar("Assets/One.unity", NULL);
    CHECK_TEXT(faults_of(avatar), "");
    CHECK(text_equal(avatar->descriptor->name, "Fox") && !avatar->descriptor->prefab_guid);
    CHECK_TEXT(open_avatar("Assets/One.unity", "Old")->descriptor->name, "Old");
    CHECK_TEXT(open_avatar("Assets/One.unity", "Drafts/Old")->descriptor->name, "Old");
    CHECK_CONTAINS(faults_of(open_avatar("Assets/One.unity", "Cat")), "no avatar is called");
    put_objects("Two.unity", FORMAT("%s%s", scene, instance(50, fox, 0, "")));
    CHECK_CONTAINS(faults_of(open_avatar("Assets/Two.unity", NULL)),
                   "\"Fox\", \"Drafts/Old\" (inactive) and \"Fox #2\"");
    CHECK(!open_avatar("Assets/Two.unity", "Fox #2")->is_broken);
    put_objects("None.unity", plain(1, "Floor", 0));
    CHECK(open_avatar("Assets/None.unity", NULL)->is_broken);
}

TEST(prefab_goes_on_past_what_cannot_be_read)
{
    static const char pointer[] = "version https://git-lfs.github.com/spec/v1\n";
    put_text_asset("Gone.fbx", "");
    file_remove("Assets/Gone.fbx");
    const char *cases[][2] = {{LOST, "no asset in the project has the GUID"},
                              {made_guid("Gone.fbx"), "is missing"},
                              {put_text_asset("Large.fbx", pointer), "Git LFS"},
                              {put_text_asset("Large.prefab", pointer), "Git LFS"},
                              {put_text_asset("Binary.prefab", "\1\2"), "in text form"},
                              {put_text_asset("Hat.blend", "BLENDER"), "only Unity can import"},
                              {made_guid("Top.prefab"), "contains itself"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i][1]);
        put_objects("Top.prefab", FORMAT("%s%s%s", plain(1, "Top", 0),
                                         instance(20, cases[i][0], 2, change(7, "m_Name", "Hat")),
                                         instance(30, cases[i][0], 2, "")));
        const Avatar *avatar = open_avatar("Assets/Top.prefab", NULL);
        CHECK_CONTAINS(faults_of(avatar), cases[i][1]);
        CHECK(!avatar->is_broken && avatar->diagnostics.counts[SEVERITY_WARNING] == 1);
        CHECK(object_at(avatar, "Hat")->contents_are_unknown);
        CHECK(!object_at(avatar, "")->contents_are_unknown);
    }
}

TEST(prefab_instances_cannot_multiply_for_ever)
{
    const char *inner = put_objects("0.prefab", plain(1, "Leaf", 0));
    for (long long i = 1; i < 30; i++)
        inner = put_objects(FORMAT("%lld.prefab", i),
                            FORMAT("%s%s%s", plain(1, "Fork", 0), instance(4LL << i, inner, 2, ""),
                                   instance(4LL << (i + 30), inner, 2, "")));
    CHECK_CONTAINS(faults_of(open_avatar("Assets/29.prefab", NULL)), "multiply");
}

TEST(prefab_of_a_model_has_its_objects)
{
    const char *model = put_text_asset("Fox.fbx", "");
    put_bytes("Assets/Fox.fbx", make_fbx(arena, 7400, 0));
    put_objects("Fox.prefab", FORMAT("%s%s%s",
                                     instance(20, model, 0,
                                              change(1630794972795428178,
                                                     "m_BlendShapeWeights.Array.data[0]", "25")),
                                     alias(4, 5, MODEL_ROOT_TRANSFORM, 20), plain(10, "Sword", 5)));
    const Avatar *avatar = open_avatar("Assets/Fox.prefab", NULL);
    CHECK(has_object(avatar, "Sword") && object_at(avatar, "Armature/Hat")->rest_is_unknown);
    const AvatarObject *body = object_at(avatar, "Body");
    CHECK_EQUAL(body->shapes.items[0].rest, 0.25);
    CHECK_TEXT(material_name(avatar, body->materials.items[0]), "Cloth");
    CHECK(!avatar->descriptor && diagnostics_find(&avatar->diagnostics, "no-descriptor"));
}

TEST(prefab_is_read_again_only_after_a_change)
{
    MadePrefab *made = made_prefab("Fox");
    made_mesh(made, "Body", "", "Skin");
    AvatarChoice choice = {put_prefab(made)};
    FileCache cache = {.entry_of.arena = arena};
    const Avatar *first, *second;
    CHECK_SUCCEEDS(avatar_open(&cache, choice, &first));
    CHECK_SUCCEEDS(avatar_open(&cache, choice, &second));
    CHECK(first == second && first->materials.items[0].properties.count);
    put_file("Assets/Skin.mat", "binary");
    CHECK_SUCCEEDS(avatar_open(&cache, choice, &second));
    CHECK_CONTAINS(faults_of(second), "Skin.mat is not a Unity asset");
}

TEST(prefab_ids_are_those_that_unity_wrote)
{
    const Avatar *avatar =
        open_avatar(shared_file("reference/projects/vrcfox/Assets/avatar setup base.prefab"), NULL);
    CHECK_TEXT(faults_of(avatar), "");
    CHECK(avatar->descriptor->object_id == 3635577836961582874);
    CHECK(avatar->descriptor->transform_id == 4125291122502178208);
    CHECK(object_at(avatar, "Body")->ids.renderer == 2888210841022967577);
    CHECK_TEXT(object_at(avatar, "rig/hip")->humanoid_bone, "Hips");
    CHECK(avatar->descriptor->own.others.items[0].controller);
}
