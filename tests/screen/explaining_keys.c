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
