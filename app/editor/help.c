/* The list of keys, as they act on the row under the cursor, and of the screen's own words. */
#include "editor/actions.h"

static const Choice words[] = {
    {"flat", "The strategy that nests all toggles in one layer",
     .help = "The other is layered, with a layer for each level. Both give the same values. t "
             "switches, and y says what that would save."},
    {"L0", "A toggle's level: L0 overrides none, L1 is on top of L0",
     .help =
         "Dependencies shows each toggle's level. The layered strategy takes a layer for each."},
    {"[~] <x>", "A control that its condition overrules; a rule that is on",
     .help = "The detail pane names the test that fails, and i sets what conditions read."},
    {"at least", "In the header: some component could not be counted",
     .help = "The first row of Layers says which, and who uses how many layers and bits."},
    {"Independent", "In Layers: what a toggle animates with no toggle below",
     .help = "That part of an overriding toggle needs no order, so it stays in the base layer."},
};

void help_show(Editor *editor)
{
    Arena *arena = editor->scratch;
    Picker picker = {.arena = arena,
                     .title = "Keys",
                     .hints = "Enter do it  Esc close",
                     .filters = true,
                     .intro =
                         "Keys act on the row under the cursor, and a digit brings up its pane. "
                         "The last lines explain flat, L0, [~] and other words."};
    LIST(const Action *) listed = {0};
    for (int pass = 0; pass < 2; pass++) { /* those that fit the row first */
        for (const Action *action = actions; action < actions + action_count; action++) {
            if (action_for_key(editor, action->keys[0]) != action ||
                action_fits(editor, action) != (pass == 0))
                continue;
            const char *keys = key_label(arena, action->keys[0]);
            if (action->keys[1])
                keys = text_format(arena, "%s %s", keys, key_label(arena, action->keys[1]));
            Failure refusal = action_why_not(editor, action);
            APPEND(arena, &picker.choices,
                   (Choice){.label = keys,
                            .value = action->help,
                            .why_not = refusal ? failure_text(arena, refusal) : NULL});
            APPEND(arena, &listed, action);
        }
    }
    for (size_t i = 0; i < COUNT_OF(words); i++)
        APPEND(arena, &picker.choices, words[i]);
    size_t chosen = picker_run(editor->terminal, &picker);
    if (chosen < listed.count)
        action_run(editor, listed.items[chosen]);
}
