#include "commands.h"

#include "editor/editor.h"

#include <signal.h>

int command_edit(Arena *arena, const Arguments *arguments)
{
    Document *document;
    Inputs inputs;
    Failure failure = inputs_load(arena, arguments, true, &inputs, &document);
    if (failure)
        return give_up(arena, "%s", failure);

    Arena *editing = arena_child(arena);
    failure = editor_run(editing, document, &inputs);
    if (failure)
        return give_up(arena,
                       "%s; for scripts there are check, layers, plan, eval, fix, graph and build "
                       "(see --help)",
                       failure);
    arena_destroy(editing);
    if (terminal_end_signal()) {
        signal(terminal_end_signal(), SIG_DFL);
        raise(terminal_end_signal());
    }
    return STATUS_FINE;
}
