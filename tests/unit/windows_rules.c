/* Windows' ways with text, which need no Windows. */
#include "support/test.h"

#include "base/windows_rules.h"

TEST(a_windows_root_is_a_drive_a_share_or_a_slash)
{
    static const char *const cases[][2] = {{"C:/a/b", "C:/"},
                                           {"c:a", ""},
                                           {"a/b", ""},
                                           {"/a", "/"},
                                           {"//", "/"},
                                           {"//host/share/a", "//host/share/"},
                                           {"//host/share", "//host/share"},
                                           {"", ""}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        CHECK_TEXT(text_slice(arena, cases[i][0], windows_root_length(cases[i][0])), cases[i][1]);
    CHECK_TEXT(windows_plain_path(arena, "\\\\?\\C:\\a\\b"), "C:/a/b");
    CHECK_TEXT(windows_plain_path(arena, "\\\\?\\unc\\host\\share"), "//host/share");
    CHECK_TEXT(windows_plain_path(arena, "\\\\?\\Volume{1}\\a"), "//?/Volume{1}/a");
}

TEST(windows_reserves_devices_signs_and_endings)
{
    static const char *const refused[] = {"CON", "nul.json", "Aux .a.b", "com1", "LPT9.x", "a:b",
                                          "a?",  "a.",       "a ",       "a\tb", ""},
                             *const allowed[] = {"console", "CON-1a2b.anim", ".con",
                                                 "com10",   "a b.c",         "服"};
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        CHECK(!windows_allows_name(refused[i]));
    for (size_t i = 0; i < COUNT_OF(allowed); i++)
        CHECK(windows_allows_name(allowed[i]));
    CHECK_TEXT(windows_fit_name(arena, "Fox: v1.2?."), "Fox_ v1.2__");
    CHECK_TEXT(windows_fit_name(arena, "Con"), "_Con");
}

static const char *words_of(const char *line)
{
    return text_join(arena, windows_split_command(arena, line), "|");
}

TEST(a_windows_command_line_is_split_as_it_was_meant)
{
    static const char *const cases[][2] = {
        {" a \t\"b c\"d \"\" \\\\host\\e\\ ", "a|b cd||\\\\host\\e\\"},
        {"\"a\\\\\" \\\"b \"c\"\"d\" \"open", "a\\|\"b|c\"d|open"},
        {"\"5\\\" heels\" \"a \\\" b \\\" c\"", "5\" heels|a \" b \" c"},
        {"-o \"C:\\My Fox\\\"", "-o|C:\\My Fox\\"},
        {"\"C:\\a b\\\" -o \"D:\\\" --name=\"x y\"", "C:\\a b\\|-o|D:\\|--name=x y"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        CHECK_TEXT(words_of(cases[i][0]), cases[i][1]);
}

TEST(a_quoted_word_comes_back_as_it_was)
{
    static const char *const words[] = {"", "a", "a b\\", "\"", "a\\\" b", "a\" ", "\\\\a b\\\\"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        const char *quoted = windows_quote(arena, words[i]);
        CHECK_TEXT(words_of(text_format(arena, "%s %s", quoted, quoted)),
                   text_format(arena, "%s|%s", words[i], words[i]));
    }
}

TEST(code_pages_go_by_their_usual_names)
{
    static const struct {
        const char *name;
        unsigned page;
    } cases[] = {{"Windows-1252", 1252}, {"CP932", 932},     {"Big5", 950},
                 {"ISO_8859-15", 28605}, {"UTF-16BE", 1201}, {"cp1", 0},
                 {"cp1252x", 0},         {"klingon", 0},     {"", 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        CHECK_EQUAL(windows_code_page(arena, cases[i].name), cases[i].page);
}
