/* The editor's build, into a folder that holds a stopped one. */
#include "support/tmux.h"

TEST(the_editor_finishes_a_stopped_build_and_passes_on_its_warning)
{
    put_file("a.json", config("Shirt"));
    put_file("a-build/.yots-journal",
             "remove YOTS_Old.anim 0\nwarning changed-type Untold%20news\nend\n");
    open_terminal(80, 24, "yots-tui a.json");
    SEE("Shirt");
    press("b Enter");
    SEE("Built, with 1 warning");
    SEE("Untold news");
    CHECK(!file_exists("a-build/.yots-journal"));
}
