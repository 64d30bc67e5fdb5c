/* Merging into the user's menus and parameter lists. */
#include "support/configs.h"
#include "support/faults.h"
#include "unity/read/menu_reader.h"

#define ORIGINALS " --merge-menu Assets/Menu.asset --merge-parameters Assets/P.asset"
#define COPIES(folder)                                                                             \
    " --merge-menu Assets/" folder "/YOTS_Merged_Menu.asset --merge-parameters Assets/" folder     \
    "/YOTS_Merged_Parameters.asset"
#define MENU_COPY "Assets/T/YOTS_Merged_Menu.asset"
#define LIST_COPY "Assets/T/YOTS_Merged_Parameters.asset"
#define HEADER "%%YAML 1.1\n%%TAG !u! tag:unity3d.com,2011:\n"

static const char *control(const char *name, int type, const char *parameter, const char *submenu)
{
    return FORMAT("  - name: %s\n    icon: {fileID: 0}\n    type: %d\n    parameter:\n      name: "
                  "%s\n    value: 1\n    subMenu: %s\n    subParameters: []\n",
                  name, type, parameter, submenu);
}

/* "a Sub=2 Inner=&5 Empty=&0": toggles, and submenus in the asset or the object of that number. */
static const char *page(int id, const char *controls)
{
    Buffer out = {.arena = arena};
    buffer_format(&out, "--- !u!114 &%d\nMonoBehaviour:\n  m_Name: M\n  controls:\n", id);
    Strings words = text_split(arena, controls, ' ');
    for (size_t i = 0; i < words.count; i++) {
        Strings parts = text_split(arena, words.items[i], '=');
        const char *name = parts.items[0], *to = LAST(&parts);
        buffer_add(&out,
                   parts.count == 1 ? control(name, 102, name, "{fileID: 0}")
                   : *to == '&'
                       ? control(name, 103, "", FORMAT("{fileID: %s}", to + 1))
                       : control(name, 103, "",
                                 FORMAT("{fileID: 11400000, guid: a%030d%s, type: 2}", 0, to)));
    }
    return buffer_text(&out);
}

/* Number 1 is the root. */
static void put_menu(int number, const char *controls, const char *embedded)
{
    const char *path = number == 1 ? "Assets/Menu.asset" : FORMAT("Assets/%d.asset", number);
    put_file(path, FORMAT(HEADER "%s%s", embedded, page(11400000, controls)));
    put_file(FORMAT("%s.meta", path), FORMAT("fileFormatVersion: 2\nguid: a%031d\n", number));
}

static void add_parameter(const char *path, const char *name)
{
    put_file(path, FORMAT("%s  - name: %s\n    valueType: 2\n", get_file(path), name));
}

static void put_parameters(const char *names)
{
    put_file("Assets/P.asset",
             FORMAT(HEADER "--- !u!114 &11400000\nMonoBehaviour:\n  m_Script: {fileID: 1, guid: "
                           "b%031d, type: 3}\n  m_Name: P\n  parameters:\n",
                    0));
    put_file("Assets/P.asset.meta", FORMAT("fileFormatVersion: 2\nguid: c%031d\n", 0));
    Strings words = text_split(arena, names, ' ');
    for (size_t i = 0; i < words.count; i++)
        add_parameter("Assets/P.asset", words.items[i]);
}

/* A page that is open already shows as ^, a missing one as ?. */
static const char *outline(const Page *shown, bool *is_open)
{
    if (!shown || is_open[shown->index])
        return shown ? "^" : "";
    CHECK(shown->controls.count <= 8);
    is_open[shown->index] = true;
    Strings words = {0};
    for (size_t i = 0; i < shown->controls.count; i++) {
        const Control *item = &shown->controls.items[i];
        APPEND(arena, &words,
               item->type != CONTROL_SUBMENU
                   ? item->name
                   : FORMAT("%s(%s)", item->name,
                            item->target.failure ? "?" : outline(item->submenu, is_open)));
    }
    is_open[shown->index] = false;
    return text_join(arena, words, " ");
}

static Menu menu_at(const char *path)
{
    Menu menu;
    CHECK_SUCCEEDS(menu_read(arena, guid_index_create(arena, ".", "."), path, &menu));
    return menu;
}

static const char *menu_in(const char *path)
{
    Menu menu = menu_at(path);
    return outline(menu.items[0], NEW_ARRAY(arena, bool, menu.count));
}

static const char *parameters_in(const char *path)
{
    return output_of("sed -n 's/^  - name: //p' %s | xargs | tr -d '\\n'", path);
}

/* `toggles` are as in "a Clothes/b". Each one's parameter is its name. */
static Run merge(const char *toggles, const char *arguments)
{
    Strings words = text_split(arena, toggles, ' '), items = {0};
    for (size_t i = 0; i < words.count; i++) {
        const char *word = words.items[i], *slash = strrchr(word, '/');
        const char *name = slash ? slash + 1 : word;
        APPEND(arena, &items,
               FORMAT("%s|'parameterName': '%s', 'menuPath': '/%.*s'", name, name,
                      (int)(name - word), word));
    }
    put_file("c.json", config(text_join(arena, items, ";")));
    Run result = run("yots-tui build c.json -o Assets/%s", arguments);
    CHECK_EQUAL(result.status, 0);
    return result;
}

TEST(a_parameter_declared_twice_names_each_field_and_the_winner)
{
    copy_fault("building/existing-parameter");
    Run result = run("yots-tui build c.json -o Assets/T --merge-parameters Assets/P.asset");
    CHECK_EQUAL(result.status, 0);
    CHECK_CONTAINS(result.err, "[parameter-mismatch]");
    CHECK_CONTAINS(result.err,
                   "this list wins: synced is false here and true in the config; saved "
                   "is false here and true in the config; defaultValue is 0 here and 1");
    CHECK_CONTAINS(get_file(LIST_COPY), "networkSynced: 0");
}

TEST(a_partial_merge_advises_nothing_that_loses_their_assets)
{
    copy_fault("building/partial-merge");
    Run result = run("yots-tui build c.json -o Assets/T --merge-menu Assets/Menu.asset");
    CHECK_EQUAL(result.status, 0);
    CHECK_CONTAINS(result.err, "uses \"Ears\", which YOTS_Parameters lacks");
    CHECK_CONTAINS(result.out, "build again with --merge and --merge-parameters too");
    CHECK(!strstr(result.out, "YOTS_FX"));
    put_parameters("Ears");
    CHECK_CONTAINS(merge("a", "T" ORIGINALS).out, "Only if it has no FX of its own, set FX");
    put_parameters("Tail");
    CHECK_CONTAINS(merge("a", "T" ORIGINALS).err, "[undeclared-parameter]");
}

TEST(a_submenu_of_the_same_name_is_joined_in_a_copy)
{
    copy_fault("building/existing-submenu");
    output_of("yots-tui build c.json -o Assets/T --merge-menu Assets/Menu.asset");
    CHECK_TEXT(menu_in(MENU_COPY), "Clothes(Coat Hat)");
    CHECK_TEXT(menu_in("Assets/Menu.asset"), "Clothes(Coat)");
}

TEST(submenus_of_every_shape_are_joined)
{
    const struct {
        const char *root, *second, *embedded, *toggles, *merged;
    } cases[] = {
        {"A=2", "x B=&5", "y", "A/B/a A/b", "A(x B(y a) b)"},
        {"A=&5", "x", "y Back=&11400000", "A/a", "A(y Back(^) a)"},
        {"A=2 B=2", "x", "y", "A/a", "A(x a) B(x)"},
        {"A=2 B=2", "x", "y", "A/a B/b", "A(x a) B(x b)"},
        {"A=2", "A=2 Home=1", "y", "A/a", "A(A(^) Home(^) a)"},
        {"A=9 B=&0", "x", "y", "A/a B/b", "A(?) B(b) A(a)"},
        {"c d e f g h i More=2", "A=&5", "y", "A/a b", "c d e f g h i More(A(y a) b)"},
        {"c d e f g h i A=&5", "x", "y", "a", "c d e f g h i More(A(y) a)"},
        {"A=2", "c d e f g h i B=&5", "y", "A/a", "A(c d e f g h i More(B(y) a))"},
        {"More=2", "x", "y", "More/a", "More(x a)"},
    };
    put_parameters("x");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_context("%s", cases[i].merged);
        output_of("rm -rf Assets/T");
        put_menu(1, cases[i].root, page(5, cases[i].embedded));
        put_menu(2, cases[i].second, page(5, cases[i].embedded));
        merge(cases[i].toggles, "T" ORIGINALS);
        CHECK_TEXT(menu_in(MENU_COPY), cases[i].merged);
        merge(cases[i].toggles, "T" COPIES("T"));
        CHECK_TEXT(menu_in(MENU_COPY), cases[i].merged);
    }
}

TEST(places_are_kept_from_the_copy_and_from_the_original)
{
    put_menu(1, "x A=2", "");
    put_menu(2, "y", "");
    put_parameters("x y");
    const char *const routes[] = {"T" ORIGINALS, "T" COPIES("T")};
    for (size_t i = 0; i < COUNT_OF(routes); i++) {
        output_of("rm -rf Assets/T");
        merge("a b c A/d", routes[0]);
        merge("A/e c f A/d a", routes[i]);
        CHECK_TEXT(menu_in(MENU_COPY), "x A(y d e) a f c");
        CHECK_TEXT(parameters_in(LIST_COPY), "x y a e c d f");
    }
}

TEST(a_chained_merge_keeps_the_other_build)
{
    put_menu(1, "x", "");
    put_parameters("x");
    merge("a S/b", "U" ORIGINALS);
    merge("c S/d", "T" COPIES("U"));
    CHECK_TEXT(menu_in(MENU_COPY), "x a S(b d) c");
    merge("S/e", "T" COPIES("T"));
    CHECK_TEXT(menu_in(MENU_COPY), "x a S(b e)");
    CHECK_TEXT(parameters_in(LIST_COPY), "x a b e");
    CHECK_CONTAINS(merge("S/f", "U" COPIES("T")).err, "[parameter-moved]");
    CHECK_TEXT(menu_in("Assets/U/YOTS_Merged_Menu.asset"), "x S(f e)");
}

TEST(another_builds_preset_parameter_is_reported)
{
    put_parameters("YOTS_Preset");
    output_of("sed -i 's/valueType: 2/valueType: 0/' Assets/P.asset");
    CHECK_CONTAINS(
        run("yots-tui build '%s' -o T --merge-parameters Assets/P.asset", EXAMPLE("wardrobe.json"))
            .err,
        "[shared-presets]");
}

/* The words of the user's, which start with u, in order; or ours, sorted. */
static const char *words_of(const char *text, bool theirs)
{
    Strings all =
        text_split(arena, text_replace(arena, text_replace(arena, text, '(', ' '), ')', ' '), ' ');
    Strings some = {0};
    for (size_t i = 0; i < all.count; i++)
        if (*all.items[i] == (theirs ? 'u' : 't'))
            APPEND(arena, &some, all.items[i]);
    if (!theirs)
        SORT(&some, compare_texts);
    return text_join(arena, some, " ");
}

/* Puts a new toggle before some control of a page that the build wrote, if it has room. */
static void edit_copies(const char *name)
{
    Menu menu = menu_at(MENU_COPY);
    const Page *edited = menu.items[random_below(menu.count)];
    const Source *file = edited->file->source;
    if (!strstr(file->path, "/T/") || edited->controls.count % 8 == 0)
        return;
    Span span = provenance_span(edited->controls.items[random_below(edited->controls.count)].from);
    int start = (int)(span.start - strlen("  - "));
    put_file(file->path, FORMAT("%.*s%s%s", start, file->text.data,
                                control(name, 102, name, "{fileID: 0}"), file->text.data + start));
    add_parameter(LIST_COPY, name);
}

static void merge_edit_and_merge_again(void)
{
    static const char *const menus[] = {"", "", "A/", "A/B/", "C/", "C/D/"};
    output_of("rm -rf Assets");
    put_menu(1, random_below(2) ? "u1 A=2 u2" : "u1 u2 A=2 u3 u4 u5 u6 u7", "");
    put_menu(2, "u8 B=&5", page(5, "u9"));
    put_parameters("u1 u2 u3 u4 u5 u6 u7 u8 u9");
    for (int round = 0; round < 4; round++) {
        const char *menu = menu_in(round ? MENU_COPY : "Assets/Menu.asset");
        const char *list = parameters_in(round ? LIST_COPY : "Assets/P.asset");
        Strings toggles = {0}, names = {0};
        for (int i = 10; i < 40; i++)
            if (i == 10 || random_below(3)) {
                APPEND(arena, &names, FORMAT("t%d", i));
                APPEND(arena, &toggles, FORMAT("%st%d", RANDOM_OF(menus), i));
            }
        merge(text_join(arena, toggles, " "), round ? "T" COPIES("T") : "T" ORIGINALS);
        const char *merged = menu_in(MENU_COPY);
        CHECK(!strchr(merged, '?'));
        CHECK_TEXT(words_of(merged, true), words_of(menu, true));
        CHECK_TEXT(words_of(merged, false), text_join(arena, names, " "));
        CHECK_TEXT(words_of(parameters_in(LIST_COPY), true), words_of(list, true));
        CHECK_TEXT(words_of(parameters_in(LIST_COPY), false), text_join(arena, names, " "));
        for (int i = 0; i < 3; i++)
            edit_copies(FORMAT("u%d_%d", round, i));
    }
}

TEST(edits_to_the_copies_outlast_further_merges)
{
    for_each_seed(20, merge_edit_and_merge_again);
}
