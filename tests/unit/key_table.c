#include "editor/actions.h"
#include "support/test.h"

TEST(no_key_is_hidden_by_an_earlier_binding)
{
    for (size_t a = 0; a < 2 * action_count; a++) {
        Key key = actions[a / 2].keys[a % 2];
        set_context("%s", actions[a / 2].help);
        CHECK(!list_navigate(&(ListView){0}, (Event){.kind = EVENT_KEY, .key = key}, true));
        unsigned rows = actions[a / 2].takes;
        for (size_t b = 0; b < a && key; b++)
            if (key == actions[b / 2].keys[b % 2] && actions[a / 2].panes & actions[b / 2].panes)
                rows &= ~actions[b / 2].takes;
        CHECK(rows == actions[a / 2].takes || (rows && actions[a / 2].takes == ON_ANY));
    }
}
