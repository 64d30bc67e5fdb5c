/* Where the editor's prompts write, and what they ask first. */
#include "support/tmux.h"

static void answer(const char *title, const char *text)
{
    SEE(title);
    press("C-u");
    type_text(text);
    press("Enter");
}

static void copy_mannequin(void)
{
    output_of("cp '%s' .", EXAMPLE("mannequin.gltf"));
}

TEST(every_prompt_knows_the_home_folder_and_refuses_a_drive)
{
    put_file("a.json", config("a{x}"));
    open_terminal(80, 24, "mkdir home; HOME=$PWD/home WSL_DISTRO_NAME= yots-tui a.json");
    SEE("q quit");
    press("b End Enter");
    if (!is_under_wine()) {
        answer("Enter accept", "C:\\Users\\me\\A");
        SEE("is a Windows path");
    }
    answer("Enter accept", " \"~/A.unitypackage\" ");
    SEE_NO("Enter accept");
    press("Home Enter");
    SEE("Double-click");
    press("Enter g");
    answer("Export a diagram", "~/a.dot");
    press("Enter");
    SEE("Wrote");
    press("S");
    answer("Save as", "'~\\b.json'");
    SEE("Saved");
    CHECK_TEXT(output_of("LC_ALL=C ls . home"), ".:\na.json\nhome\nyots-tui\n\n"
                                                "home:\nA.unitypackage\na.dot\nb.json\n");
}

TEST(saving_in_another_folder_rewrites_the_relative_paths)
{
    copy_mannequin();
    open_editor(quoted("{'$schema': 's/y.json', /* mine */ 'avatar': 'mannequin.gltf'}"));
    press("S");
    answer("Save as", "sub/m.json");
    SEE("$schema and avatar rewritten");
    CHECK_TEXT(get_file("sub/m.json"),
               quoted("{'$schema': '../s/y.json', /* mine */ 'avatar': '../mannequin.gltf'}"));
    output_of("mkdir -p far/away && ln -s far/away link");
    press("S");
    answer("Save as", "link/m.json");
    SEE("Saved link/m.json");
    output_of("yots-tui check link/m.json");
}

TEST(saving_in_another_folder_leaves_a_url)
{
    const char *text = quoted("{'$schema': 'https://example.org/y.json', 'toggles': []}");
    open_editor(text);
    press("S");
    answer("Save as", "sub/m.json");
    SEE("Saved sub/m.json.");
    CHECK_TEXT(get_file("sub/m.json"), text);
}

TEST(a_diagram_asks_before_it_replaces_a_picture)
{
    put_file("a.svg", "mine");
    open_editor(config("a{x}"));
    press("g Enter Enter");
    SEE("This file exists");
    press("Escape");
    SEE_NO("This file exists");
    CHECK_TEXT(get_file("a.svg"), "mine");
    press("g Enter Enter o");
    SEE("Wrote a.svg");
    CHECK_CONTAINS(get_file("a.svg"), "<svg");
}

TEST(a_build_asks_before_it_replaces_a_package_of_someone_else)
{
    put_file("Coat.unitypackage", "bought");
    open_editor(config("a{x}"));
    press("b End Enter");
    answer("Enter accept", "Coat.unitypackage");
    SEE_NO("Enter accept");
    press("Home Enter");
    SEE("is not an earlier build");
    CHECK_TEXT(get_file("Coat.unitypackage"), "bought");
    press("o");
    SEE("Double-click");
    press("Enter");
    SEE_NO("Double-click");
    press("b Enter");
    SEE("Double-click");
}

TEST(a_model_leads_to_a_config)
{
    copy_mannequin();
    open_terminal(80, 24, "HOME=$PWD/home yots-tui mannequin.gltf");
    SEE("Start afresh");
    SEE_NO("Audit");
    press("Enter");
    SEE("nothing is written yet");
    press("Enter");
    answer("Where to write the config", "~/m.json");
    SEE("q quit");
    CHECK_CONTAINS(get_file("home/m.json"), "\"../mannequin.gltf\"");
}

TEST(a_new_file_holds_what_the_options_said)
{
    copy_mannequin();
    open_terminal(80, 24,
                  "mkdir sub; yots-tui sub/new.json --avatar mannequin.gltf --object M "
                  "--strategy flat");
    SEE("is a new file");
    press("s");
    SEE("Saved sub/new.json");
    CHECK_TEXT(get_file("sub/new.json"),
               quoted("{\n  'api_version': '1.0',\n  'avatar': '../mannequin.gltf',\n"
                      "  'avatarObject': 'M',\n  'strategy': 'flat',\n  'toggles': []\n}\n"));
}

TEST(the_editors_example_opens)
{
    output_of("cp -r '%s'/. . && chmod -R u+w .", EXAMPLE(""));
    open_terminal(80, 24, "$(yots-tui --help | sed -n '/^Example/{n;p;}')");
    SEE("Undershirt");
}
