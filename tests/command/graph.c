#include "support/configs.h"

TEST(each_format_is_what_its_name_says)
{
    static const char *const formats[][2] = {
        {"dot", "digraph"}, {"svg", "<?xml"}, {"png", "\x89PNG"}, {"pdf", "%PDF"}};
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        CHECK(text_starts_with(output_of("yots-tui graph '%s' -o g.%s && cat g.%s",
                                         EXAMPLE("wardrobe.json"), formats[i][0], formats[i][0]),
                               formats[i][1]));
}

TEST(each_view_shows_its_subject)
{
    put_file("a.json", config("a{x}; b{x}>a|'menuPath': '/Sub'"));
    CHECK_CONTAINS(output_of("yots-tui graph a.json"), "label=\"Override layer 00\"");
    CHECK_CONTAINS(output_of("yots-tui graph a.json --view layers"), "/Sub/b_Dependent_On");
    CHECK_CONTAINS(output_of("yots-tui graph a.json --view menu"), "label=Sub");
}

TEST(conflicts_and_cycles_are_drawn_in_red)
{
    put_file("a.json", config("a{x}; b{x}; c{y}>d; d{y}>c"));
    CHECK_EQUAL(run("yots-tui graph a.json -o g.svg").status, 1);
    CHECK_CONTAINS(get_file("g.svg"), ">Body/x<");
    CHECK_CONTAINS(get_file("g.svg"), "fill=\"#c62828\">cycle: Body/y<");
}

TEST(names_stay_text)
{
    put_file("a.json", quoted("{'toggles': [{'name': '<b>&amp;\\\\N\\u0001\\\\'}]}"));
    CHECK_CONTAINS(output_of("yots-tui graph a.json -o g.svg && cat g.svg"),
                   ">&lt;b&gt;&amp;amp;\\N\\x01\\<");
}
