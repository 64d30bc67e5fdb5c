#include "base/typed_path.h"
#include "support/configs.h"

static const char *meaning_of(const char *typed)
{
    const char *path;
    return typed_path_read(arena, typed, &path) ? "refused" : path;
}

TEST(typed_and_pasted_paths_mean_what_they_look_like)
{
    static const char *const cases[][2] = {
        {"a.json", "a.json"},
        {" 'my hat.json' ", "my hat.json"},
        {"\"Assets\\My Fox\\(old)\\FX.controller\"", "Assets/My Fox/(old)/FX.controller"},
        {"/a/My\\ Fox\\ \\(old\\) ", "/a/My Fox (old)"},
        {"Ann's", "Ann's"},
        {"~draft.json", "~draft.json"},
        {"a:b.json", "a:b.json"},
        {"odd\\name ", "odd\\name "},
        {"~ann/a", "refused"},
        {"%APPDATA%\\a", "refused"},
        {"''", "refused"},
    };
    put_file("odd\\name ", "");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        CHECK_TEXT(meaning_of(cases[i][0]), cases[i][1]);
}

TEST(the_command_line_expands_what_the_shell_has_not)
{
    put_file("home/a.json", config("a{x}"));
    output_of("HOME=$PWD/home yots-tui build '~/a.json' --output=~/x");
    output_of("HOME=$PWD/home yots-tui build home/a.json -o y --merge=~/x/YOTS_FX.controller");
    CHECK_TEXT(output_of("ls"), "home\ny\n");
    CHECK_CONTAINS(run("HOME= yots-tui check '~/a.json'").err, "no home folder");
}

TEST(a_windows_path_is_a_drive_under_wsl_and_else_refused)
{
    put_file("a.json", config("a{x}"));
    Run result = run("WSL_DISTRO_NAME= yots-tui build a.json -o 'C:\\Users\\me\\A'");
    CHECK_CONTAINS(result.err, "is a Windows path");
    CHECK_EQUAL(result.status, 2);
    CHECK_TEXT(output_of("ls"), "a.json\n");
    CHECK_CONTAINS(run("WSL_DISTRO_NAME=Debian yots-tui check 'Q:\\me\\a.json'").err,
                   "/q/me/a.json: ");
    output_of("WSL_DISTRO_NAME=Debian yots-tui check '\\\\wsl$\\debian'\"$PWD\"'\\a.json'");
    CHECK_CONTAINS(run("WSL_DISTRO_NAME=Debian yots-tui check '\\\\wsl$\\Other\\a.json'").err,
                   "is a Windows path");
}
