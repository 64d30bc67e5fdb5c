/* The ways from a build to an avatar. */
#include "support/configs.h"
#include "support/unity_player.h"
#include "unity/yaml.h"

#define MERGE_ALL(folder, prefix)                                                                  \
    " --merge " folder "/" prefix "FX.controller --merge-menu " folder "/" prefix                  \
    "Menu.asset --merge-parameters " folder "/" prefix "Parameters.asset"

TEST(the_prefab_installs_the_controller_menu_and_parameters)
{
    put_file("a.json", config("a|'synced': false; r|'type': 'radial'"));
    CHECK(text_ends_with(output_of("yots-tui build a.json -o out"),
                         "Deleting it undoes everything.\n"));
    Player *player = player_for_folder("out", "YOTS_FX.controller");
    const cJSON *prefab = player_file(player, "YOTS.prefab");
    CHECK(player_file(player, text_at(prefab, "1000003/MonoBehaviour/animator/guid")) ==
          player_file(player, "YOTS_FX.controller"));
    CHECK(player_file(player, text_at(prefab, "1000004/MonoBehaviour/menuToAppend/guid")) ==
          player_file(player, "YOTS_Menu.asset"));
    CHECK_EQUAL(number_at(prefab, "1000003/MonoBehaviour/layerType"), 5);
    CHECK_EQUAL(number_at(prefab, "1000003/MonoBehaviour/pathMode"), 1);
    const cJSON *parameters = at(prefab, "1000005/MonoBehaviour/parameters");
    CHECK_TEXT(FORMAT("%s %s %s", text_at(parameters, "0/syncType"),
                      text_at(parameters, "0/localOnly"), text_at(parameters, "1/syncType")),
               "3 1 2");
}

TEST(a_package_is_repeatable_and_has_no_dangling_reference)
{
    output_of("yots-tui build '%s' -o Ava.unitypackage && yots-tui build '%s' -o "
              "b/Ava.unitypackage && cmp Ava.unitypackage b/Ava.unitypackage",
              EXAMPLE("wardrobe.json"), EXAMPLE("wardrobe.json"));
    output_of("mkdir x && tar -xzf Ava.unitypackage -C x && ls x >guids && grep -h 'type: 2}' "
              "x/*/asset | grep -o '[0-9a-f]\\{32\\}' | sort -u >used");
    CHECK(strlen(get_file("used")) > 1000);
    /* The swapped materials are the project's own. */
    CHECK_TEXT(output_of("sed -n 's/^guid: //p' '%s'/*.meta | sort - guids | comm -13 - used",
                         EXAMPLE("Assets")),
               "");
    output_of("for d in x/*; do p=$(cat $d/pathname); grep -q \"guid: ${d#x/}\" $d/asset.meta || "
              "exit 1; mkdir -p \"${p%%/*}\"; cp $d/asset.meta \"$p.meta\"; "
              "[ ! -f $d/asset ] || cp $d/asset \"$p\"; done");
    CHECK(file_exists("Assets/Ava.meta"));
    CHECK_TEXT(output_of("yots-tui build '%s' -o Ava >&2 && diff -r -x '.*' Ava Assets/Ava",
                         EXAMPLE("wardrobe.json")),
               "");
}

/* A build under other names stands in for the user's own assets. */
static void make_their_assets(const char *shorthand)
{
    put_file("theirs.json", config(shorthand));
    output_of("yots-tui build theirs.json -o t && sed -i -e 's/YOTS_/Own_/' -e 's/\\(fileID: "
              "\\|&\\)[0-9]\\([0-9]\\{18\\}\\)/\\1-1\\2/' t/YOTS_FX.controller");
}

TEST(merging_again_replaces_the_earlier_merge)
{
    make_their_assets("m1;m2;m3;m4;m5;m6;m7;m8");
    put_file("a.json", config("a{x}; gone{x}>a|'parameterName': 'Gone'; s|'menuPath': '/Sub'"));
    Run first = run("yots-tui build a.json -o out" MERGE_ALL("t", "YOTS_"));
    CHECK_CONTAINS(first.err, "[dance-layers]");
    CHECK_CONTAINS(first.out, "11 of 256 synced bits");
    put_file("a.json", config("a{x=70}"));
    output_of("yots-tui build a.json -o out" MERGE_ALL("out", "YOTS_Merged_"));
    output_of("yots-tui build a.json -o fresh --name out" MERGE_ALL("t", "YOTS_"));
    CHECK_TEXT(output_of("diff -r -x '.*' out fresh"), "");
    CHECK_CONTAINS(get_file("out/YOTS_Merged_Menu_2.asset"), "name: m8");
    output_of("rm -r fresh"); /* it has the same GUIDs */
    Player *player = player_for_folder(".", "out/YOTS_Merged_FX.controller");
    CHECK_EQUAL(player_layer_count(player), 2);
    CHECK_EQUAL(player_value(player, "Body", "blendShape.x"), 70);
    CHECK_CONTAINS(output_of("yots-tui build a.json -o out"), "left as it is");
    CHECK(file_exists("out/YOTS_Merged_FX.controller"));
}

TEST(their_objects_are_kept_byte_for_byte)
{
    put_file("a.json", config("a{x}; b{x}>a"));
    for (int crlf = 0; crlf < 2; crlf++) {
        output_of("rm -rf out; sed 's/$/%s/' '%s' >fx", crlf ? "\\r" : "",
                  shared_file("reference/unity/controllers/M_FX_SimpleSpace.controller"));
        CHECK_TEXT(run("yots-tui build a.json -o out --merge fx --merge-parameters '%s'",
                       shared_file("reference/unity/parameters/M_BaseParams.asset"))
                       .err,
                   "");
        output_of("yots-tui build a.json -o menu --merge-menu '%s'",
                  shared_file("reference/unity/menus/JP_FaceEmote_FixedEmote.asset"));
        CHECK_CONTAINS(get_file("menu/YOTS_Merged_Menu.asset"), "CN_EMOTE_LOCK_ENABLE");
        UnityFile theirs;
        CHECK_SUCCEEDS(unity_read(arena, "fx", &theirs));
        const char *merged = get_file("out/YOTS_Merged_FX.controller");
        for (size_t i = 0; i < theirs.objects.count; i++)
            CHECK(theirs.objects.items[i].class_id == 91 ||
                  strstr(merged, text_slice(arena, theirs.objects.items[i].text.data,
                                            theirs.objects.items[i].text.length)));
        CHECK_TEXT(text_at(load_unity_file(merged),
                           "9100000/AnimatorController/m_AnimatorLayers/5/m_Name"),
                   "YOTS_BaseLayer");
    }
}

TEST(clashes_and_binary_assets_are_refused)
{
    make_their_assets("a|'type': 'radial'");
    put_file("a.json", config("a"));
    output_of("sed -i 's/m_Type: 1/m_Type: 9/' t/YOTS_FX.controller");
    Run result = run("yots-tui build a.json -o out" MERGE_ALL("t", "YOTS_"));
    CHECK_EQUAL(result.status, 1);
    CHECK_CONTAINS(result.err, "\"/a\" is a Trigger in this controller");
    CHECK_CONTAINS(result.err, "\"/a\" has the type Float here");
    put_bytes("binary", (Bytes){"\0\0\0\x16", 4});
    CHECK_CONTAINS(run("yots-tui build a.json -o out --merge binary").err, "Force Text");
    CHECK_CONTAINS(run("yots-tui build a.json -o out --merge t/YOTS_Menu.asset").err,
                   "not an animator controller");
    CHECK(!file_exists("out"));
}

TEST(their_bits_count_in_the_budget)
{
    Buffer radials = {.arena = arena};
    for (int i = 0; i < 32; i++)
        buffer_format(&radials, "r%d|'type': 'radial';", i);
    make_their_assets(buffer_text(&radials));
    put_file("a.json", config("a"));
    CHECK_CONTAINS(
        run("yots-tui build a.json -o out --merge-parameters t/YOTS_Parameters.asset").err,
        "257 synced bits");
}
