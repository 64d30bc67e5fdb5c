#include "support/configs.h"

TEST(help_and_version)
{
    CHECK_CONTAINS(output_of("yots-tui --help"), "build FILE... -o OUT");
    CHECK_CONTAINS(output_of("yots-tui graph -h"), "--view");
    CHECK_CONTAINS(output_of("yots-tui --version"), "yots-tui 1.");
}

static void copy_examples(void)
{
    output_of("cp -r '%s'/. . && chmod -R u+w .", EXAMPLE(""));
}

TEST(what_was_meant_is_done)
{
    static const char *const same[][2] = {
        {"help", "--help"},
        {"help build", "build --help"},
        {"version", "--version"},
        {"check Assets/Fox/Fox.prefab --json", "audit Assets/Fox/Fox.prefab --json"},
        {"audit Assets/fox.json", "audit Assets/Fox/Fox.prefab"},
        {"avatar mannequin.json", "avatar mannequin.gltf"},
        {"init --avatar mannequin.json -o 1.json >&2; cat 1.json",
         "init mannequin.gltf -o 2.json >&2; cat 2.json"},
        {"eval wardrobe.json --set Hairstyle=Bun", "eval wardrobe.json --set Bun=on"},
    };
    copy_examples();
    put_file("Assets/fox.json", quoted("{'avatar': 'Fox/Fox.prefab'}"));
    for (size_t i = 0; i < COUNT_OF(same); i++)
        CHECK_TEXT(output_of("yots-tui %s", same[i][0]), output_of("yots-tui %s", same[i][1]));
}

TEST(a_group_of_either_storage_is_set_by_a_members_name)
{
    static const char *const storages[] = {"int", "bools"};
    for (size_t i = 0; i < COUNT_OF(storages); i++) {
        put_file(
            "a.json",
            quoted(FORMAT("{'groups': [{'name': 'G', 'storage': '%s'}], 'toggles': ["
                          "{'name': 'a', 'group': 'G', 'meshToggles': ['A'], 'defaultValue': 1},"
                          "{'name': 'b=c', 'group': 'G', 'meshToggles': ['B']}]}",
                          storages[i])));
        CHECK_TEXT(output_of("yots-tui eval a.json --set G=b=c | grep -o '= [a-z0-9]*'"),
                   output_of("yots-tui eval a.json --set b=c=1 | grep -o '= [a-z0-9]*'"));
        CHECK_TEXT(output_of("yots-tui eval a.json --set G=none"),
                   output_of("yots-tui eval a.json --set a=0"));
        CHECK_CONTAINS(run("yots-tui eval a.json --set G=x").err, "it has a and b=c");
        CHECK_CONTAINS(run("yots-tui eval a.json --set g=a").err, "did you mean \"G\"?");
    }
}

/* The editor's is run by a screen test. */
TEST(the_example_in_each_commands_help_works)
{
    Strings commands = text_split(
        arena,
        output_of("yots-tui --help | sed -n '/^Commands/,/^$/s/^  \\([a-z]*\\) .*/\\1/p' | "
                  "grep -vx help"),
        '\n');
    CHECK(commands.count > 10);
    copy_examples();
    for (size_t i = 0; i < commands.count; i++) {
        const char *example =
            output_of("yots-tui help %s | sed -n '/^Example/{n;p;}'", commands.items[i]);
        CHECK(text_starts_with(example, FORMAT("  yots-tui %s ", commands.items[i])));
        output_of("%s", text_replace(arena, example, '\n', ' '));
    }
}

TEST(a_limit_on_file_size_is_an_ordinary_failed_write)
{
    static const char *const cases[] = {"build wardrobe.json -o out",
                                        "build wardrobe.json -o a.unitypackage",
                                        "graph wardrobe.json -o a.svg",
                                        "import Assets/Fox/Fox.prefab -o fox.json",
                                        "fix a.json",
                                        "schema >schema.json"};
    copy_examples();
    put_file("a.json", FORMAT("%s%2000s", config("a{x}; b{x}"), ""));
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i]);
        Run result = run("ulimit -f 1; yots-tui %s", cases[i]);
        CHECK_CONTAINS(result.err, "cannot write");
        CHECK_EQUAL(result.status, 2);
        CHECK_TEXT(output_of("find . -name '*.tmp'"), "");
    }
}

TEST(wrong_usage_exits_with_2_and_says_why)
{
    static const char *const cases[][2] = {
        {"", "usage:"},
        {"check", "usage:"},
        {"chek a.json", "did you mean check?"},
        {"check a.json --jsno", "did you mean --json?"},
        {"layers a.json --strict", "does not apply"},
        {"build a.json", "-o"},
        {"graph a.json -o", "needs a value"},
        {"graph a.json -o a.gif", ".svg"},
        {"graph a.json --view x", "choose from"},
        {"check b.json", "cannot read b.json"},
        {"check .", "cannot read ."},
        {"graph a.json -o no/a.dot", "cannot write no/a.dot"},
        {"plan a.json >/dev/full", "cannot write"},
        {"help biuld", "did you mean build?"},
        {"hlep", "did you mean help?"},
        {"check m.fbx", "m.fbx is an avatar, not a config"},
        {"build Fox.prefab -o out", "start one with: yots-tui Fox.prefab"},
        {"audit a.json", "a.json is a config, and no \"avatar\""},
        {"avatar broken.json", "try: yots-tui check broken.json"},
        {"a.json", "needs a terminal; for scripts there are check"},
    };
    put_file("a.json", config("a"));
    put_file("broken.json", quoted("{'toggles': ["));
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
