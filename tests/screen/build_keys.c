#include "support/tmux.h"

/* A project whose avatar has a controller, a menu and parameters, here those of another build.
 * They use every synced bit, so that a merge has something to warn about. */
static void make_project(void)
{
    const char *toggles = "Hat|'type': 'radial'";
    for (int i = 1; i < SYNCED_BIT_BUDGET / 8; i++)
        toggles = FORMAT("%s; r%d|'type': 'radial', 'menuPath': '/Sliders'", toggles, i);
    put_file("theirs.json", config(toggles));
    output_of("yots-tui build theirs.json -o theirs && mkdir -p Assets/Ava && cd theirs && "
              "cp YOTS_FX.controller ../Assets/Ava/Own.controller && "
              "cp YOTS_Menu.asset ../Assets/Ava/Top.asset && "
              "cp YOTS_Parameters.asset ../Assets/Ava/List.asset");
    put_file("a.json", config("Shirt{x}"));
}

static void complete(const char *row, const char *offered, const char *not_offered)
{
    go_to_row("Build the Unity assets", row);
    press("Enter");
    SEE(offered);
    SEE_NO(not_offered);
    press("Tab Enter");
    SEE_NO("Enter accept");
}

TEST(the_merge_route_completes_paths_and_is_remembered_from_another_folder)
{
    make_project();
    open_terminal(80, 24, "yots-tui a.json; cd Assets; echo again; read x; yots-tui ../a.json");
    SEE("Shirt");
    press("b Down Enter Down Enter");
    SEE("FX controller");
    press("Home Enter");
    SEE("Name the avatar's assets");
    complete("FX controller", "Assets/Ava/Own.controller", "Ava/Top.asset");
    complete("Menu", "Assets/Ava/Top.asset", "Ava/List.asset");
    complete("Parameters", "Assets/Ava/List.asset", "Ava/Top.asset");
    press("Home Enter");
    SEE("Built, with");
    SEE("257 synced bits are more");
    press("End");
    SEE("the upload would fail");
    CHECK_CONTAINS(get_file("a-build/YOTS_Merged_Menu.asset"), "Hat");
    CHECK_CONTAINS(get_file("a-build/YOTS_Merged_Menu.asset"), "Shirt");
    press("Enter q");
    SEE("again");
    CHECK_TEXT(get_file("a.json"), config("Shirt{x}"));

    output_of("rm -r a-build");
    press("Enter");
    SEE("Shirt");
    press("b");
    SEE("Own.controller");
    press("Enter");
    SEE("Built, with");
    CHECK_CONTAINS(get_file("a-build/YOTS_Merged_Parameters.asset"), "Hat");

    output_of("rm Assets/Ava/Top.asset");
    press("Enter b Enter");
    SEE("There is no file Ava/Top.asset.");
}

TEST(a_build_that_fails_says_why)
{
    put_file("a-build", "in the way");
    open_editor(config("a{x}"));
    press("b Enter");
    SEE("Not built");
    SEE("a-build");
    CHECK_TEXT(get_file("a-build"), "in the way");
}
