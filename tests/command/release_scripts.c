/* A script that was written against a released version keeps working. */
#include "support/release.h"

/* The commands run in their order, and some read what an earlier one wrote. */
TEST_SINCE_1_0_0(commands_keep_their_statuses_and_json)
{
    const cJSON *commands = parse_json(release_text("commands.json")), *command;
    cJSON_ArrayForEach (command, commands) {
        set_context("yots-tui %s", text_at(command, "arguments"));
        Run result = run("yots-tui %s", text_at(command, "arguments"));
        CHECK_EQUAL(result.status, number_at(command, "status"));
        if (!at(command, "output"))
            continue;
        const char *stored = text_at(command, "output");
        check_json_kept(parse_json(result.out), parse_json(release_text(stored)), stored);
    }
}

TEST_SINCE_1_0_0(commands_keep_their_options)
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

TEST_SINCE_1_0_0(diagnostic_codes_stay_in_the_program_and_the_manual)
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
