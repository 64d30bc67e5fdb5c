/* What the Windows program writes must be what the Linux program writes, byte for byte. */
#include "base/path.h"
#include "support/random_avatar.h"

enum { SEEDS = 20 };

/* Runs the script with each program, in a fresh copy of the folder `given` that has the same path
 * for both. Their files and their output must agree, and `proof` must be among the files. */
static void compare(const char *script, const char *proof)
{
    set_context("%s", script);
    const char *const runs[][2] = {
        {"linux", FORMAT("PATH='%s':$PATH", path_directory(arena, PROGRAM))}, {"windows", ":"}};
    for (size_t i = 0; i < COUNT_OF(runs); i++)
        output_of("set -e; rm -rf %s; cp -R given work; chmod -R u+w work; "
                  "(cd work; %s; { %s\n} >said 2>&1) || { cat work/said; exit 1; }; mv work %s",
                  runs[i][0], runs[i][1], script, runs[i][0]);
    output_of("sed -i 's|%s/|/|g' windows/said && diff -r linux windows", root_drive());
    CHECK(file_exists(FORMAT("windows/%s", proof)));
}

static void give(const char *folder)
{
    output_of("rm -rf given && cp -R '%s' given && chmod -R u+w given", folder);
}

/* Or all that follows would compare the Linux program with itself. */
TEST(the_program_under_test_is_the_one_for_windows)
{
    CHECK_CONTAINS(output_of("yots-tui --version"), "yots-tui ");
    CHECK(run("YOTS_EXE=absent.exe yots-tui --version").status != 0);
}

TEST(every_example_builds_the_same)
{
    give(EXAMPLE(""));
    Strings examples = text_split(arena, output_of("cd given && ls *.json"), '\n');
    CHECK(examples.count >= 5);
    for (size_t i = 0; i < examples.count; i++)
        compare(FORMAT("for way in flat layered; do for out in Assets/$way $way.unitypackage; do "
                       "yots-tui build %s --strategy $way -o $out || exit; done; done",
                       examples.items[i]),
                "layered.unitypackage");
}

TEST(merged_builds_are_the_same)
{
    give(EXAMPLE(""));
    compare("for out in Assets/衣装 merged.unitypackage; do yots-tui build wardrobe.json -o $out "
            "--merge 'Assets/Fox/Fox FX.controller' --merge-menu 'Assets/Fox/Fox Menu.asset' "
            "--merge-parameters 'Assets/Fox/Fox Parameters.asset' || exit; done",
            "Assets/衣装/YOTS_Merged_FX.controller");
}

static void compare_import(const char *avatar)
{
    compare(FORMAT("yots-tui import '%s' -o imported.json && "
                   "yots-tui build imported.json --merge-avatar -o Assets/Built && "
                   "yots-tui build imported.json --merge-avatar -o built.unitypackage",
                   avatar),
            "Assets/Built/YOTS_Merged_FX.controller");
}

TEST(the_fox_imports_and_builds_the_same)
{
    give(EXAMPLE(""));
    compare_import("Assets/Fox/Fox.prefab");
}

static void compare_random_avatar(void)
{
    const char *prefab = random_avatar().prefab;
    output_of("rm -rf given && mkdir given && mv Assets given");
    compare_import(prefab);
}

TEST(hand_made_avatars_import_and_build_the_same)
{
    for_each_seed(SEEDS, compare_random_avatar);
}

TEST(real_avatars_import_and_build_the_same)
{
    static const char *const avatars[][2] = {
        {"vrcfox", "Assets/avatar setup base.prefab"},
        {"vrcfox-bc", "Assets/avatar setup base.prefab"},
        {"jellyboi", "Assets/Avatars/JellyBoi/JellyBoi.prefab"}};
    for (size_t i = 0; i < COUNT_OF(avatars); i++) {
        give(shared_file(FORMAT("reference/projects/%s", avatars[i][0])));
        compare_import(avatars[i][1]);
    }
}
