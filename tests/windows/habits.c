/* What people and other programs do on Windows. Wine's drive Z: is the root. */
#include "support/shell.h"
#include "support/tmux.h"

#define HAT config("Hat")
#define BUILD "yots-tui build a.json -o "

/* The test's folder, as Z:\tmp\... */
static const char *here(void)
{
    return output_of("printf Z:%%s \"$(pwd -P)\" | tr / '\\\\'");
}

static const char *sums_of(const char *folder)
{
    return output_of("cd '%s' && find . -type f | sort | xargs -d '\\n' cksum", folder);
}

TEST(every_spelling_of_a_folder_is_the_same_build)
{
    put_file("a.json", HAT);
    output_of(BUILD "Assets/Mine/X");
    const char *first = sums_of("Assets");
    const char *spellings[] = {"assets\\mine\\x",
                               ".\\ASSETS\\Mine\\X\\",
                               "\"Assets\\Mine\\X\"",
                               "z:assets\\Mine\\X",
                               text_lower(arena, text_format(arena, "%s\\Assets\\Mine\\X", here())),
                               text_format(arena, "%s\\Assets\\Mine\\X", here() + strlen("Z:")),
                               text_format(arena, "\\\\?\\%s\\assets\\Mine\\X", here())};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        output_of("yots-tui build A.JSON -o '%s'", spellings[i]);
        CHECK_TEXT(sums_of("Assets"), first);
    }
}

TEST(a_backslash_is_never_an_escape_in_a_path)
{
    put_file("a.json", HAT);
    output_of(BUILD "'Assets/Fox\\(old)'");
    output_of("test -d 'Assets/Fox/(old)'");
}

TEST(a_quoted_folder_may_end_in_a_backslash)
{
    put_file("a.json", HAT);
    put_file("b.cmd", "@\"%YOTS_EXE%\" build -o \"My Build\\\" a.json\r\n");
    output_of("YOTS_EXE=Z:$(echo \"$YOTS_EXE\" | tr / '\\\\') wine cmd /c b.cmd");
    output_of("test -f 'My Build/.yots-manifest'");
}

TEST(paths_may_be_long_and_japanese)
{
    const char *folder = "アバター🎀";
    while (strlen(folder) < 400)
        folder = text_format(arena, "%s/a folder with a fairly long name", folder);
    put_file(text_format(arena, "%s/服.json", folder), HAT);
    output_of("yots-tui build '%s/服.json' -o '%s/Assets/服'", folder, folder);
    CHECK_CONTAINS(sums_of(folder), "Assets/服/.yots-manifest");
    CHECK_CONTAINS(run("yots-tui check 無い.json").err, "cannot read 無い.json: No such file");
}

/* Each test has a name of its own in the one Wine. */
static void mount_folder(const char *device, const char *folder)
{
    output_of(
        "d=\"$WINEPREFIX/dosdevices/%s\"; mkdir -p \"${d%%/*}\" %s && ln -sfn \"$PWD/%s\" \"$d\"",
        device, folder, folder);
}

TEST(a_config_names_an_avatar_on_another_drive_by_its_whole_path)
{
    mount_folder("q:", "drive");
    output_of("cp " PROJECT_ROOT "/assets/examples/mannequin.gltf drive/Model.gltf");
    output_of("yots-tui init 'q:\\model.gltf' -o a.json");
    CHECK_TEXT(text_at(parse_json(get_file("a.json")), "avatar"), "Q:/Model.gltf");
    output_of("yots-tui check a.json");
    output_of("yots-tui init 'q:\\model.gltf' -o 'Q:\\b.json'");
    CHECK_TEXT(text_at(parse_json(get_file("drive/b.json")), "avatar"), "Model.gltf");
}

/* Wine looks for a share in a folder of its own, so no network is involved. */
TEST(a_project_may_be_on_a_share)
{
    mount_folder("unc/nas/avatars", "share");
    put_file("share/a.json", HAT);
    output_of("yots-tui build '\\\\nas\\avatars\\a.json' -o '\\\\nas\\avatars\\Assets\\X'");
    const char *first = sums_of("share");
    CHECK_CONTAINS(first, "Assets/X/.yots-manifest");
    output_of("yots-tui build //NAS/Avatars/a.json -o '\\\\?\\UNC\\nas\\avatars\\assets\\x'");
    CHECK_TEXT(sums_of("share"), first);
}

TEST(a_name_that_windows_reserves_is_refused_and_never_made)
{
    put_file("a.json", "{\"toggles\": [{\"name\": \"CON\", \"meshToggles\": [\"A\"], \"menuPath\": "
                       "\"/nul./a:b?\"}]}");
    static const char *const names[] = {"con.dot", "a.json:b.dot", "why?.dot"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        CHECK_CONTAINS(run("yots-tui graph a.json -o '%s'", names[i]).err,
                       "Windows allows no name");
    CHECK_CONTAINS(run(BUILD "NUL/X").err, "Windows allows no name");
    CHECK_CONTAINS(run(BUILD "X.").err, "Windows allows no name");
    CHECK_TEXT(output_of("ls -A | grep -i 'dot\\|tmp\\|nul\\|^X' || true"), "");
    output_of(BUILD "Assets/X");
}

TEST(errors_come_in_the_order_and_the_words_of_linux)
{
    put_file("a.json", HAT);
    CHECK_CONTAINS(run("yots-tui check a.json/b").err, "a.json/b: Not a directory");
    CHECK_CONTAINS(run("yots-tui check a/b").err, "a/b: No such file or directory");
    put_file("b.json", "{\"toggels\": [], \"toggles\": []}");
    CHECK(text_starts_with(run("yots-tui graph b.json >both 2>&1; cat both").out, "b.json:1:"));
}

TEST(a_read_only_file_stays_as_it_is)
{
    put_file("a.json", HAT);
    put_file("a.dot", "mine");
    output_of("chmod a-w a.dot");
    CHECK_CONTAINS(run("yots-tui graph a.json -o a.dot").err, "a.dot: Permission denied");
    CHECK_TEXT(get_file("a.dot"), "mine");
}

/* `holding` is as for programs/hold.c. */
static Run run_while_held(const char *holding, const char *command)
{
    output_of("test -f hold.exe || x86_64-w64-mingw32-gcc -o hold.exe " PROJECT_ROOT
              "/tests/windows/programs/hold.c");
    return run("rm -f pipe; mkfifo pipe; wine hold.exe %s <pipe | { read -r line && %s; } 3>pipe",
               holding, command);
}

TEST(a_file_that_is_held_for_a_moment_is_waited_for)
{
    put_file("a.json", HAT);
    put_file("a.dot", "old");
    CHECK_EQUAL(run_while_held("a.json 0 900", "yots-tui check a.json").status, 0);
    CHECK_EQUAL(run_while_held("a.dot 1 900", "yots-tui graph a.json -o a.dot").status, 0);
    CHECK_CONTAINS(get_file("a.dot"), "digraph");
}

TEST(a_file_that_stays_held_is_named_and_kept)
{
    put_file("a.json", HAT);
    put_file("a.dot", "old");
    CHECK_CONTAINS(run_while_held("a.json 0 0", "yots-tui check a.json").err,
                   "cannot read a.json: another program has it open");
    CHECK_CONTAINS(run_while_held("a.dot 1 0", "yots-tui graph a.json -o a.dot").err,
                   "cannot write a.dot: another program has it open");
    CHECK_TEXT(output_of("cat a.dot; ls -A | grep tmp || true"), "old");
}

TEST(a_config_has_one_backup_under_any_spelling)
{
    put_file("Fox/a.json", HAT);
    open_terminal(80, 24, "sh -c 'echo $$ >pid; exec yots-tui Fox/a.json'; yots-tui 'fox\\A.JSON'");
    SEE("q quit");
    press("c");
    SEE("Hat copy");
    output_of("kill -HUP $(cat pid)");
    SEE("Unsaved edits from last time");
}

/* Wine's cmd, unlike Windows', expands what a variable holds, so a % cannot be tried. */
TEST(a_script_may_be_the_text_editor_and_gets_the_path_as_it_is)
{
    put_file("a&b (^).json", HAT);
    put_file("My Editor/code.cmd", "@echo %1 %2 %3 %4>given.txt\r\n");
    open_terminal(80, 24, "EDITOR='My Editor\\code -n' yots-tui a*.json");
    SEE("Hat");
    press("E");
    output_of("for i in $(seq 100); do test -s given.txt && exit; sleep 0.1; done; false");
    CHECK_TEXT(
        get_file("given.txt"),
        text_format(arena, "\"-n\" \"--wait\" \"--goto\" \"%s\\a&b (^).json:3\"\r\n", here()));
}

TEST(a_second_copy_draws_the_same_picture_as_the_command)
{
    open_editor(config("hat{x}; 服{x}>hat"));
    SEE("q quit");
    press("g Enter Enter");
    SEE("Wrote a.svg");
    output_of("yots-tui graph a.json -o b.svg");
    CHECK_TEXT(get_file("a.svg"), get_file("b.svg"));
}
