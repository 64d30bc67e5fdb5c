/* What is written, against files that Unity wrote. */
#include "support/configs.h"
#include "support/unity_player.h"
#include "unity/clip.h"
#include "unity/write/clip_writer.h"
#include "unity/write/identity.h"

/* The same keys in the same order, all the way down, and the same versions. */
static void check_same_fields(const cJSON *ours, const cJSON *unitys, const char *where)
{
    set_context("%s", where);
    CHECK_EQUAL(ours->type, unitys->type);
    if (at(ours, "fileID"))
        return;
    if (cJSON_IsArray(ours)) {
        if (ours->child && unitys->child)
            check_same_fields(ours->child, unitys->child, where);
        return;
    }
    for (const cJSON *a = ours->child, *b = unitys->child; a || b; a = a->next, b = b->next) {
        if (!a || !b)
            FAIL("%s has %s, the other not", a ? "ours" : "Unity's", (a ? a : b)->string);
        CHECK_TEXT(a->string, b->string);
        if (text_equal(a->string, "serializedVersion"))
            CHECK_TEXT(a->valuestring, b->valuestring);
        check_same_fields(a, b, FORMAT("%s/%s", where, a->string));
    }
}

/* The first object of this type that has `field`. */
static const cJSON *object_with(const cJSON *file, const char *type, const char *field)
{
    const cJSON *document;
    cJSON_ArrayForEach (document, file)
        if (at(document, FORMAT("%s/%s", type, field)))
            return at(document, type);
    FAIL("no %s with %s", type, field);
}

static const cJSON *reference(const char *path)
{
    return load_unity_file(get_file(shared_file(FORMAT("reference/unity/%s", path))));
}

static const cJSON *built(const char *pattern)
{
    return load_unity_file(output_of("cat \"$(ls -d out/%s | head -n 1)\"", pattern));
}

TEST(every_kind_of_object_has_unitys_fields)
{
    static const struct {
        const char *ours, *unitys, *type, *field;
    } kinds[] = {
        {"YOTS_Clips/*Shirt*.anim", "clips/FX_1_1.anim", "AnimationClip", "m_FloatCurves/0"},
        {"YOTS_FX.controller", "dbt/M_FX_BlendTree_NoSize.controller", "AnimatorController",
         "m_AnimatorLayers/0"},
        {"YOTS_FX.controller", "dbt/M_FX_BlendTree_NoSize.controller", "BlendTree", "m_Childs/0"},
        {"YOTS_FX.controller", "dbt/M_FX_BlendTree_NoSize.controller", "AnimatorState", ""},
        {"YOTS_FX.controller", "dbt/M_FX_BlendTree_NoSize.controller", "AnimatorStateMachine", ""},
        {"YOTS_Menus/Lighting*.asset", "menus/Settings.asset", "MonoBehaviour",
         "controls/0/subParameters/0"},
        {"YOTS_Parameters.asset", "parameters/M_BaseParams.asset", "MonoBehaviour", "parameters/0"},
        {"YOTS_Clips/*.anim.meta", "clips/FX_1_1.anim.meta", "", "NativeFormatImporter"},
        {"YOTS.prefab", "prefabs/MA_EyeRotation.prefab", "GameObject", ""},
        {"YOTS.prefab", "prefabs/MA_EyeRotation.prefab", "Transform", ""},
        {"YOTS.prefab", "prefabs/MA_ARKit_Debug.prefab", "MonoBehaviour", "animator"},
        {"YOTS.prefab", "prefabs/MA_ARKit_Debug.prefab", "MonoBehaviour", "menuToAppend"},
        {"YOTS.prefab", "prefabs/MA_ARKit_Debug.prefab", "MonoBehaviour", "parameters/0"},
        {"YOTS.prefab.meta", "prefabs/MA_EyeRotation.prefab.meta", "", "PrefabImporter"},
        {"YOTS_FX.controller", "controllers/M_FX_SimpleSpace.controller", "AnimatorStateTransition",
         "m_Conditions/0"},
        {"YOTS_FX.controller", "controllers/M_FX_SimpleSpace.controller", "MonoBehaviour",
         "parameters/0"},
        {"YOTS_Clips/*Black_boots*.anim", "clips/MaterialAnimation.anim", "AnimationClip",
         "m_PPtrCurves/0"},
        {"YOTS_Clips.meta", "folder/Animations.meta", "", "folderAsset"},
    };
    output_of("yots-tui build '%s' -o out", EXAMPLE("wardrobe.json"));
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        check_same_fields(object_with(built(kinds[i].ours), kinds[i].type, kinds[i].field),
                          object_with(reference(kinds[i].unitys), kinds[i].type, kinds[i].field),
                          kinds[i].unitys);
}

TEST(a_clip_equals_unitys_byte_for_byte)
{
    const char *unitys = get_file(shared_file("reference/unity/clips/FX_1_1.anim"));
    put_file("a.json", quoted("{'toggles': [{'name': 'a', 'blendShapes': [{'path': 'Body', "
                              "'blendShape': 'eye_smile_1'}]}]}"));
    CHECK_TEXT(output_of("yots-tui build a.json -o out >&2 && sed 's/m_Name: .*/m_Name: FX_1_1/' "
                         "out/YOTS_Clips/a_On*.anim"),
               unitys);
}

/* A clip of these curves, each at its first value. */
static const char *clip_of(Clip animation)
{
    Buffer out = {.arena = arena};
    write_clip(&out, &animation, "a");
    return buffer_text(&out);
}

/* Sorted, as Unity's order follows the shapes of the curves and the history of the clip. */
static const char *list_in(const cJSON *clip, const char *list, const char *fields)
{
    Strings lines = {0}, keys = text_split(arena, fields, ' ');
    const cJSON *item;
    cJSON_ArrayForEach (item, at(clip, list)) {
        Buffer line = {.arena = arena};
        for (size_t i = 0; i < keys.count; i++)
            buffer_format(&line, "%s ",
                          at(item, keys.items[i]) ? text_at(item, keys.items[i]) : "");
        APPEND(arena, &lines, buffer_text(&line));
    }
    SORT(&lines, compare_texts);
    return text_join(arena, lines, "\n");
}

TEST(a_real_clip_written_again_has_the_same_bindings_and_editor_curves)
{
    static const char *const samples[] = {
        "clips/test.anim",
        "clips/VHA_anim.anim",
        "clips/M_Drawing.anim",
        "dbt/M_Cull On.anim",
        "dbt/M_Right.anim",
        "dbt/M_Color_4.anim",
        "dbt/Interaction Local Only.anim",
        "../projects/vrcfox-bc/Assets/animation/Ears/ears_back.anim",
        "../projects/vrcfox-bc/Assets/animation/Tail/tail_collides_1.anim",
    };
    static const char *const lists[][2] = {
        {"m_ClipBindingConstant/genericBindings",
         "path attribute script/fileID script/guid typeID customType isPPtrCurve isIntCurve"},
        {"m_EditorCurves", "path attribute classID script/fileID"},
        {"m_EulerEditorCurves", "path attribute classID curve/m_Curve/0/value"},
    };
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        UnityFile file;
        CHECK(!unity_read(arena, shared_file(FORMAT("reference/unity/%s", samples[i])), &file));
        const char *text = clip_of(clip_read(arena, &file.objects.items[0]));
        const cJSON *ours = object_with(load_unity_file(text), "AnimationClip", ""),
                    *unitys = object_with(reference(samples[i]), "AnimationClip", "");
        check_same_fields(ours, unitys, samples[i]);
        set_context("%s", samples[i]);
        for (size_t j = 0; j < COUNT_OF(lists); j++)
            CHECK_TEXT(list_in(ours, lists[j][0], lists[j][1]),
                       list_in(unitys, lists[j][0], lists[j][1]));
    }
}

static const char *clip_moving(Binding moved)
{
    Clip animation = {0};
    APPEND(arena, &animation.curves, (Curve){moved});
    APPEND(arena, &animation.curves.items[0].keys, (Keyframe){0});
    return clip_of(animation);
}

/* The numbers are those of Float.anim in VRLabs' Follower. */
TEST(an_animator_parameter_is_bound_by_its_name)
{
    CHECK_CONTAINS(clip_moving((Binding){"", "Follow", CLASS_ANIMATOR}),
                   "path: 0\n      attribute: 1872249158\n      script: {fileID: 0}\n"
                   "      typeID: 95\n      customType: 0\n");
}

static bool is_unbound(Binding moved)
{
    const char *text = clip_moving(moved);
    return strstr(text, "serializedVersion: 6\n") && strstr(text, "genericBindings: []\n");
}

TEST(a_clip_with_a_curve_of_unknown_binding_has_none)
{
    CHECK(is_unbound((Binding){"", "Left Arm Down-Up", CLASS_ANIMATOR}));
    CHECK(is_unbound((Binding){"", "RootT.x", CLASS_ANIMATOR}));
    CHECK(is_unbound((Binding){"Hat", "m_LocalScale.x", CLASS_TRANSFORM}));
    CHECK(is_unbound((Binding){"Hat", "m_Sources.Array.data[0].weight", CLASS_PARENT_CONSTRAINT}));
}

TEST(a_material_binding_has_unitys_code)
{
    put_file("a.json", quoted("{'toggles': [{'name': 'a', 'shaderToggles': [{'path': 'Body', "
                              "'materialProperty': '_Toggle'}]}]}"));
    CHECK_CONTAINS(output_of("yots-tui build a.json -o out >&2 && cat out/YOTS_Clips/a_On*.anim"),
                   "path: 2073732236\n      attribute: 2339721022\n");
}

TEST(a_radial_goes_in_the_sub_parameters)
{
    Player *player = player_for_plan(plan_of("r|'type': 'radial', 'menuPath': '/M'"));
    const cJSON *link =
        at(player_file(player, "YOTS_Menu.asset"), "11400000/MonoBehaviour/controls/0");
    CHECK_EQUAL(number_at(link, "type"), 103);
    const cJSON *radial =
        at(player_file(player, text_at(link, "subMenu/guid")), "11400000/MonoBehaviour/controls/0");
    CHECK_EQUAL(number_at(radial, "type"), 203);
    CHECK_TEXT(text_at(radial, "parameter/name"), "");
    CHECK_TEXT(text_at(radial, "subParameters/0/name"), "/M/r");
}

/* Users' projects hold these. They must never change. */
TEST(identities_are_frozen)
{
    put_file("a.json", config("Shirt|'menuPath': '/Clothes'"));
    CHECK_TEXT(
        output_of("yots-tui build a.json -o Assets/Ava/YOTS >&2 && grep -v -e prefab -e '^#' "
                  "Assets/Ava/YOTS/.yots-manifest"),
        "8d29484442935dc42c4df1a6e79074df YOTS_Plan.json\n"
        "d7efb3bc0344b04ab6606cae81ee8787 YOTS_FX.controller\n"
        "c484816fdbcc18954a43e03d7288803a YOTS_Clips\n"
        "b246c89b1767880af6ca4fa4a086a1e3 YOTS_Clips/Clothes_Shirt_Off-b246c89b.anim\n"
        "692e66cb67657f3068a1050dd9a3cc29 YOTS_Clips/Clothes_Shirt_On-692e66cb.anim\n"

        "ddc836e2b6e2eed8c470f15dbbf1ed2f YOTS_Menus\n"
        "c089dc227cefd1447c791e02a5f7c252 YOTS_Menus/Clothes_1-c089dc22.asset\n"
        "dcc147378da64be4fb85d7e49850ce9c YOTS_Menu.asset\n"
        "21d631c03c2e391a6cb15957f3c3f500 YOTS_Parameters.asset\n");
    CHECK_TEXT(FORMAT("%lld", (long long)file_id_for("machine", "YOTS_BaseLayer")),
               "3709152899742141884");
}

TEST(the_default_name_is_the_path_below_assets)
{
    CHECK_TEXT(identity_build_name(arena, "/p/Assets/Ava/./Toggles/"), "Ava/Toggles");
    CHECK_TEXT(identity_build_name(arena, "/p/out/"), "out");
    CHECK_TEXT(identity_build_name(arena, "/p/Ava.unitypackage"), "Ava");
}
