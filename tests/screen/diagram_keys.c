#include "support/tmux.h"

TEST(a_character_that_no_font_has_is_named_and_the_picture_is_still_written)
{
    /* Unicode has given this one no meaning. */
    open_editor(quoted("{'toggles': [{'name': 'a\\u2fe5', 'meshToggles': ['x']}]}"));
    press("g C-u");
    type_text("a.png");
    press("Enter Enter");
    SEE("Wrote a.png, but no font has");
    SEE("(U+2FE5); install fonts-noto-cjk.");
    CHECK(text_starts_with(get_file("a.png"), "\x89PNG"));
}
