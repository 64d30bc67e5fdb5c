#include "diagram/views.h"
#include "support/configs.h"

static const char *drawn_as(const char *format)
{
    return output_of("yots-tui graph '%s' -o g.%s && cat g.%s", EXAMPLE("wardrobe.json"), format,
                     format);
}

TEST(dot_and_svg_are_what_their_names_say)
{
    CHECK(text_starts_with(drawn_as("dot"), "digraph"));
    CHECK(text_starts_with(drawn_as("svg"), "<?xml"));
}

TEST(png_and_pdf_are_what_their_names_say)
{
    CHECK(text_starts_with(drawn_as("png"), "\x89PNG"));
    CHECK(text_starts_with(drawn_as("pdf"), "%PDF"));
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

TEST(names_stay_text_in_every_view_and_as_dot)
{
    put_file("a.json", quoted(FORMAT("{'toggles': [{'name': 'q\\'<&{|}\\n\\uffff\\\\', 'menuPath': "
                                     "'/<i>&\\\\', 'meshToggles': ['<m>']}, {'name': '%0200d'}]}",
                                     0)));
    for (const DiagramView *view = diagram_views; view < diagram_views + 3; view++) {
        set_context("%s", view->name);
        const char *svg =
            run("yots-tui graph a.json --view %s -o g.svg; cat g.svg", view->name).out;
        CHECK_CONTAINS(svg, "q&quot;&lt;&amp;{|}\\x0a\\uffff\\");
        CHECK_CONTAINS(svg, "/&lt;i&gt;&amp;\\");
        CHECK(!strstr(svg, FORMAT("%057d", 0)));
        CHECK_CONTAINS(run("yots-tui graph a.json --view %s", view->name).out,
                       "q\\\"<&amp;{|}\\\\x0a\\\\uffff\\\\");
    }
}

TEST(dot_is_the_bare_graph)
{
    put_file("a.json", config("a{x}; b{x}>a; c; d|'menuPath': '/Sub'"));
    CHECK_TEXT(output_of("yots-tui graph a.json | grep -oE 'cluster_[0-9]+|n[0-9]+( -> n[0-9]+)?' "
                         "| tr '\\n' ,"),
               "cluster_0,n0,n2,n3,cluster_1,n1,n0 -> n1,");
    CHECK_CONTAINS(output_of("yots-tui graph a.json --view layers"), "label=\"Direct tree\"");
    CHECK_TEXT(output_of("yots-tui graph a.json --view menu | grep -c -- '->'"), "5\n");
}

TEST(the_same_file_gives_the_same_bytes_from_anywhere)
{
    output_of("cp -R '%s' a && cp -R a a-folder-with-a-much-longer-name", EXAMPLE(""));
    for (const DiagramView *view = diagram_views; view->name; view++) {
        set_context("%s", view->name);
        output_of("for f in dot svg; do for d in a a-*; do yots-tui graph $d/wardrobe.json --view "
                  "%s -o $d/g.$f; done; cmp a/g.$f a-*/g.$f || exit 1; done",
                  view->name);
    }
}

static const char *svg_of(const char *path, const char *view)
{
    return run("rm -f g.svg; yots-tui graph '%s' --view %s -o g.svg; cat g.svg", path, view).out;
}

static double number_after(const char *text, const char *start)
{
    CHECK_CONTAINS(text, start);
    return strtod(strstr(text, start) + strlen(start), NULL);
}

typedef struct {
    double x, y;
} Place;

static Place place_of(const char *svg, const char *words)
{
    const char *whole = FORMAT(">%s</text>", words);
    CHECK_CONTAINS(svg, whole);
    const char *tag = strstr(svg, whole);
    while (*tag != '<')
        tag--;
    return (Place){number_after(tag, " x=\""), number_after(tag, " y=\"")};
}

TEST(a_picture_has_a_pleasant_shape_at_any_size)
{
    static const struct {
        size_t toggles, one_arrow_in;
    } cases[] = {{5, 99}, {28, 10}, {300, 999}, {300, 2}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer toggles = {.arena = arena};
        for (size_t j = 1; j <= cases[i].toggles; j++)
            buffer_format(&toggles,
                          j % cases[i].one_arrow_in ? "Toggle%zu;" : "Toggle%zu>Toggle%zu;", j,
                          j - 1);
        put_file("a.json", config(buffer_text(&toggles)));
        for (const DiagramView *view = diagram_views; view < diagram_views + 3; view++) {
            set_context("case %zu, %s", i, view->name);
            const char *svg = svg_of("a.json", view->name);
            CHECK_NEAR(number_after(svg, "<svg width=\"") / number_after(svg, " height=\""), 1.5,
                       0.8);
        }
    }
}

TEST(a_toggle_without_an_arrow_keeps_its_menu_group_and_kind)
{
    const char *svg = svg_of(EXAMPLE("wardrobe.json"), "dependencies");
    Place menu = place_of(svg, "Menu/Body"), bun = place_of(svg, "Bun");
    CHECK(menu.y < bun.y && bun.y < menu.y + 150);
    CHECK_NEAR(bun.x, menu.x, 150);
    CHECK_CONTAINS(svg, ">one of Hairstyle<");
    CHECK_CONTAINS(svg, ">In no menu<");
    CHECK_CONTAINS(svg, ">a button<");
}

TEST(an_arrow_has_its_label_between_its_ends)
{
    const char *svg = svg_of(EXAMPLE("wardrobe.json"), "dependencies");
    Place from = place_of(svg, "Scarf"), label = place_of(svg, "Hair/Tuck");
    CHECK(from.x < label.x && label.x < place_of(svg, "Hood").x);
    CHECK_NEAR(label.y, from.y, 20);
}

TEST(layers_are_in_file_order_down_each_column)
{
    static const char *const names[] = {"/Clothes/Top/Undershirt",
                                        "/Clothes/Top/Shirt",
                                        "/Clothes/Bottom/Boots",
                                        "/Clothes/Bottom/Black boots",
                                        "/Clothes/Hood",
                                        "Hairstyle",
                                        "/Body/Muscle",
                                        "Elbow_L"};
    const char *svg = svg_of(EXAMPLE("wardrobe.json"), "layers");
    for (size_t i = 1; i < COUNT_OF(names); i++) {
        set_context("%s", names[i]);
        Place before = place_of(svg, names[i - 1]), after = place_of(svg, names[i]);
        CHECK(after.x > before.x + 200 || (after.x > before.x - 200 && after.y > before.y));
    }
    CHECK(place_of(svg, "/Clothes/Top/Scarf_Off").y < place_of(svg, "/Clothes/Top/Scarf_On").y);
}

TEST(layers_have_tidy_numbers_and_only_the_values_that_change)
{
    const char *svg = svg_of(EXAMPLE("wardrobe.json"), "layers");
    CHECK_CONTAINS(svg, ">below 0.5<");
    CHECK_CONTAINS(svg, "_EmissionColor.g = 0.627<");
    CHECK(!strstr(svg, "0.4999"));
    put_file("a.json", config("a{same=30:30,moved=33.33333}"));
    svg = svg_of("a.json", "layers");
    CHECK_CONTAINS(svg, ">Body/moved = 33.33<");
    CHECK(!strstr(svg, "Body/same"));
}

TEST(a_legend_has_only_what_occurs)
{
    static const char *const cases[][4] = {
        {"plain.json", "dependencies", ">a toggle<", ">a radial<"},
        {"plain.json", "dependencies", ">base layer, no arrow<", ">a dependency"},
        {"faulty.json", "dependencies", ">what they fight over<", ">part of a cycle<"},
        {"plain.json", "layers", ">plays at this value<", ">a state<"},
        {"plain.json", "menu", ">a toggle<", ">opens another page<"},
        {EXAMPLE("mannequin.json"), "constraints", ">an object with a constraint<", "cycle<"},
        {EXAMPLE("mannequin.json"), "rig", ">an input<", ">has nothing to move<"},
        {"plain.json", "rig", ">The file has no rig.<", ">Legend<"},
    };
    put_file("plain.json", config("a; b"));
    put_file("faulty.json", config("a{x}; b{x}"));
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("case %zu", i);
        const char *svg = svg_of(cases[i][0], cases[i][1]);
        CHECK_CONTAINS(svg, cases[i][2]);
        CHECK(!strstr(svg, cases[i][3]));
    }
}

TEST(a_character_that_no_font_has_gets_a_warning)
{
    put_file("fonts.conf", "<fontconfig><dir>/usr/share/fonts/truetype/dejavu</dir>"
                           "<cachedir prefix=\"cwd\">cache</cachedir></fontconfig>");
    put_file("a.json", quoted("{'toggles': [{'name': '眼\\ufe0f眼', 'meshToggles': ['x']}]}"));
    static const char *const formats[] = {"png", "pdf", "svg", "dot"};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        Run result =
            run("FONTCONFIG_FILE=$PWD/fonts.conf yots-tui graph a.json -o g.%s", formats[i]);
        CHECK_EQUAL(result.status, 0);
        if (i < 2)
            CHECK_CONTAINS(result.err, "warning: no font has 眼 (U+773C); install "
                                       "fonts-motoya-l-cedar [missing-glyph]");
        else
            CHECK_TEXT(result.err, "");
    }
}

TEST(the_installed_fonts_can_draw_the_example)
{
    CHECK_TEXT(run("yots-tui graph '%s' -o g.png", EXAMPLE("wardrobe.json")).err, "");
}
