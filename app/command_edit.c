#include "commands.h"

#include "editor/editor.h"
#include "views/progress_line.h"

int command_edit(Arena *arena, const Arguments *arguments)
{
    Document *document;
    Inputs inputs;
    progress_line_start();
    Failure failure = inputs_load(arena, arguments, true, &inputs, &document);
    progress_line_stop();
    if (failure)
        return console_give_up(arena, "%s", failure);

    Arena *editing = arena_child(arena);
    failure = editor_run(editing, document, &inputs);
    if (failure)
        return console_give_up(
            arena,
            "%s; for scripts there are check, layers, plan, eval, fix, graph and build "
            "(see --help)",
            failure);
    arena_destroy(editing);
    terminal_pass_on_end();
    return STATUS_FINE;
}
