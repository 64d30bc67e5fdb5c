/* A script that was written against version 1.0.0 keeps working. */
#include "support/release.h"

TEST(json_outputs_keep_their_keys_and_values)
{
    copy_release_project();
    const cJSON *commands = parse_json(release_text("commands.json")), *command;
    cJSON_ArrayForEach (command, commands) {
        set_context("yots-tui %s", text_at(command, "arguments"));
        Run result = run("yots-tui %s", text_at(command, "arguments"));
        CHECK_EQUAL(result.status, number_at(command, "status"));
        const char *stored = text_at(command, "output");
        check_json_kept(parse_json(result.out), parse_json(release_text(stored)), stored);
    }
}

TEST(commands_keep_their_options)
{
    Strings lines = release_lines("options.txt");
    for (size_t i = 0; i < lines.count; i++) {
        Strings words = text_split(arena, lines.items[i], ' ');
        const char *help =
            text_replace(arena, output_of("yots-tui %s --help", words.items[0]), ',', ' ');
        for (size_t option = 1; option < words.count; option++)
            CHECK_CONTAINS(help, FORMAT(" %s ", words.items[option]));
    }
}

TEST(diagnostic_codes_stay_in_the_program_and_the_manual)
{
    const char *page = get_file(PROJECT_ROOT "/assets/docs/commands.md");
    const char *sources =
        output_of("cd '%s' && find core views app -name '*.[ch]' -exec cat {} +", PROJECT_ROOT);
    Strings codes = release_lines("codes.txt");
    for (size_t i = 0; i < codes.count; i++) {
        set_context("the code %s", codes.items[i]);
        CHECK(strstr(page, FORMAT("`%s`", codes.items[i])));
        CHECK(strstr(sources, FORMAT("\"%s\"", codes.items[i])));
    }
}
