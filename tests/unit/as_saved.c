/* Files as people save them. */
#include "config/document.h"
#include "support/configs.h"

TEST(every_encoding_gives_the_clean_files_result_and_is_kept)
{
    static const char *const cases[][3] = {
        {"眼鏡😀", "UTF-8", "\xEF\xBB\xBF"},
        {"眼鏡😀", "UTF-16LE", "\xEF\xBB\xBF"},
        {"眼鏡😀", "UTF-16BE", "\xEF\xBB\xBF"},
        {"眼鏡", "UTF-16LE", ""},
        {"眼鏡", "UTF-16BE", ""},
        {"Kostüm", "CP1252", ""},
        {"Café", "CP1252", ""},
        {"Cat’s Öl", "CP1252", ""},
        {"Größe", "CP1252", ""},
        {"90°", "CP1252", ""},
        {"表ソ", "CP932", ""},
        {"Tシャツ", "CP932", ""},
        {"髪", "CP932", ""},
        {"ﾒｶﾞﾈ", "CP932", ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s in %s", cases[i][0], cases[i][1]);
        put_file("clean", FORMAT("%s%s", cases[i][2], config(FORMAT("%s{x}; b{x}", cases[i][0]))));
        output_of("sed -i 's/$/\\r/; s/^  /\\t/' clean && iconv -f UTF-8 -t %s clean >saved",
                  cases[i][1]);
        CHECK_EQUAL(strstr(run("yots-tui check saved").err, "[encoding]") != NULL,
                    cases[i][1][0] == 'C');
        output_of(
            "yots-tui fix clean && yots-tui fix saved && iconv -f UTF-8 -t %s clean | cmp - saved",
            cases[i][1]);
        CHECK_TEXT(output_of("yots-tui plan saved"), output_of("yots-tui plan clean"));
        output_of("yots-tui check saved --strict --encoding %s", cases[i][1]);
    }
}

TEST(a_character_that_the_encoding_lacks_is_escaped)
{
    put_file("a.json", "{}");
    Document *document;
    CHECK_SUCCEEDS(document_open(arena, "a.json", &(Opening){.encoding = "shift-jis"}, &document));
    document_replace(document, text_bytes("\"é¥😀あ\""), "edit");
    CHECK_SUCCEEDS(document_save(arena, document, "a.json"));
    CHECK_TEXT(get_file("a.json"), "\"\\u00E9\\u00A5\\uD83D\\uDE00\x82\xA0\"");
    CHECK(!document_is_modified(document) &&
          !document_differs_on_disk(arena, document, &(DiskText){0}));
}

TEST(undecodable_text_is_located)
{
    put_bytes("a.json", (Bytes){"\xFF\xFE{\0\n\0\0\xD8}\0", 10});
    CHECK_CONTAINS(run("yots-tui check a.json").err, "a.json:2:1: this is not UTF-16LE");
    CHECK_CONTAINS(run("yots-tui check a.json --encoding klingon").err, "no encoding");
    put_file("a.json", "{\"toggles\": [{\"name\": \"眼鏡と帽子\xFF\"}]}");
    CHECK_CONTAINS(run("yots-tui check a.json").err, "a.json:1:29: error: this byte is not text");
}

TEST(stray_spaces_and_wrong_case_are_named)
{
    CHECK_CONTAINS(problem_of(plan_of("a|'inverseMeshToggles': ['Hat ']"), "stray-space")->message,
                   "\"Hat \"");
    problem_of(plan_of("a|'menuPath': '\xE3\x80\x80/M'"), "stray-space");
    CHECK_CONTAINS(problem_of(plan_of("a|'MenuPath': '/M'"), "unknown-key")->message, "case");
}

static const char *repeated(const char *text, size_t count)
{
    Buffer out = {.arena = arena};
    while (count--)
        buffer_add(&out, text);
    return buffer_text(&out);
}

TEST(each_limit_is_a_clear_refusal)
{
    const char *const cases[][2] = {
        {FORMAT("{'toggles': [%s]}", repeated("{},", 250001)), "more than 250000"},
        {FORMAT("{'toggles': [{'name': '%s'}]}", repeated("x", 4097)), "longer than 4096"},
        {FORMAT("{'toggles': [{'name': 'a', 'menuPath': '%s'}]}", repeated("/m", 65)),
         "more than 64"},
        {FORMAT(
             "{'toggles': [{'name': 'a', 'blendShapes': [{'paths': [%s], 'blendShapes': [%s]}]}]}",
             repeated("'p',", 1500), repeated("'s',", 1500)),
         "more than 2000000"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        CHECK_CONTAINS(problem_of(plan_of_json(quoted(cases[i][0])), "limit")->message,
                       cases[i][1]);
    CHECK_CONTAINS(run("truncate -s 65M big.json && yots-tui check big.json").err,
                   "limit of 64 MiB");
}
