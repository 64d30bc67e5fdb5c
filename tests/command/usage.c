#include "support/configs.h"

TEST(help_and_version)
{
    CHECK_CONTAINS(output_of("yots-tui --help"), "build FILE... -o OUT");
    CHECK_CONTAINS(output_of("yots-tui graph -h"), "--view");
    CHECK_CONTAINS(output_of("yots-tui --version"), "yots-tui 1.");
}

TEST(wrong_usage_exits_with_2_and_says_why)
{
    static const char *const cases[][2] = {
        {"", "usage:"},
        {"check", "usage:"},
        {"chek a.json", "did you mean check?"},
        {"check a.json --jsno", "did you mean --json?"},
        {"layers a.json --json", "does not apply"},
        {"build a.json", "-o"},
        {"graph a.json -o", "needs a value"},
        {"graph a.json -o a.gif", ".svg"},
        {"graph a.json --view x", "choose from"},
        {"check b.json", "cannot read b.json"},
        {"check .", "cannot read ."},
        {"graph a.json -o no/a.dot", "cannot write no/a.dot"},
        {"plan a.json >/dev/full", "cannot write"},
        {"a.json", "needs a terminal; for scripts there are check"},
    };
    put_file("a.json", config("a"));
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Run result = run("yots-tui %s", cases[i][0]);
        CHECK_CONTAINS(result.err, cases[i][1]);
        CHECK_EQUAL(result.status, 2);
    }
}

TEST(diagnostics_show_the_place_the_line_and_a_hint)
{
    put_file("a.json", quoted("{'toggles': [\n{'name': '眼鏡', 'dependencies': ['眼鏡x']}]}"));
    Run result = run("yots-tui layers a.json");
    CHECK_EQUAL(result.status, 1);
    CHECK_TEXT(result.out, "");
    CHECK_TEXT(result.err, quoted("a.json:2:33: error: '眼鏡' depends on '眼鏡x', which is not a "
                                  "toggle [unknown-dependency]\n"
                                  "     2 | {'name': '眼鏡', 'dependencies': ['眼鏡x']}]}\n"
                                  "       |                                   ^^^^^^^\n"
                                  "  hint: did you mean '眼鏡'?\n"));
}

TEST(check_gives_json)
{
    put_file("a.json", config("a{x}; b{x}"));
    Run result = run("yots-tui check --json a.json");
    const cJSON *json = parse_json(result.out), *problem = at(json, "diagnostics/0");
    CHECK_EQUAL(result.status, 1);
    CHECK_EQUAL(number_at(json, "layers"), 1);
    CHECK_EQUAL(number_at(json, "syncedBits"), 2);
    CHECK_TEXT(FORMAT("%s %s %s:%g %s %s", text_at(problem, "severity"), text_at(problem, "code"),
                      text_at(problem, "file"), number_at(problem, "line"),
                      text_at(problem, "toggles/0"), text_at(problem, "toggles/1")),
               "error conflict a.json:4 a b");
}

TEST(layers_and_plan_describe_the_animator)
{
    put_file("a.json", config("a{x}"));
    put_file("b.json", config("b{x}>a"));
    CHECK_TEXT(output_of("yots-tui layers a.json b.json"), "2\n");
    CHECK_CONTAINS(
        output_of("yots-tui plan a.json b.json"),
        "YOTS_OverrideLayer00 (1)\n  /b_Dependent_On, weighted by /b\n    Body/x = 100\n");
}

TEST(control_characters_never_reach_the_terminal)
{
    put_file("a.json", config("a\\u001b[2J\\u009b|'x\\u0007': 1"));
    const char *all =
        output_of("yots-tui plan a.json 2>&1; yots-tui plan a.json --json; yots-tui graph a.json");
    CHECK_CONTAINS(all, "a\\x1b[2J\\x9b");
    CHECK(!strpbrk(all, "\033\a") && !strstr(all, "\xC2\x9B"));
}
