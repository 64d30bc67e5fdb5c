/* What the status line says is true, and is all that happened. */
#include "support/tmux.h"

TEST(y_names_the_shared_property_and_what_t_saves)
{
    open_editor(config("a{x}; b{x}>a"));
    press("y");
    SEE("a and b share");
    SEE("saves 1 layer");
}

TEST(y_counts_no_layers_in_broken_json)
{
    open_editor("{\"toggles\": [");
    press("y");
    SEE("JSON is broken");
    SEE_NO("No toggle goes");
}

TEST(resolving_and_duplicating_say_all_that_they_did)
{
    open_editor(config("a{x}; b{x}; c{x}"));
    press("4 Enter");
    SEE("Which goes on top?");
    press("Enter");
    SEE("Put \"c\" on top, and also put \"b\" on \"a\".");
    press("1 Home c");
    SEE("and also put \"b\" on \"a copy\"");
}

TEST(a_on_a_submenu_adds_to_that_submenu)
{
    open_editor(config("a|'menuPath': '/One'; b|'menuPath': '/Two'"));
    press("5 End Up a");
    SEE("Add a toggle");
    press("c C-s");
    SEE("Add \"c\"");
    CHECK(plan_find_toggle(plan_of_json(save_and_read()), "/Two/c") != NONE);
}

TEST(the_text_editor_opens_at_the_row_under_the_cursor)
{
    put_file(
        "a.json",
        quoted(
            "{'toggles': [\n{'name': 'a'}],\n'presets': [\n{'name': 'P', 'values': {'a': 1}}]}"));
    open_with_text_editor(FORMAT("%s \n", get_file("a.json")));
    SEE("[Toggles]");
    press("5 End E");
    SEE("eloaded");
    CHECK_TEXT(get_file("line"), "+4");
}

TEST(a_pasted_avatar_path_loses_its_quotes_and_backslashes)
{
    output_of("mkdir m && cp " PROJECT_ROOT "/assets/examples/mannequin.gltf m");
    open_editor(config("Hat"));
    type_text("oavatar\r\"m\\mannequin.gltf\"\r");
    SEE("m/mannequin.gltf");
    press("Escape");
    SEE("[Toggles]");
    CHECK_CONTAINS(save_and_read(), "\"avatar\": \"m/mannequin.gltf\"");
}
