#include "commands.h"

#include "editor/editor.h"

#include <signal.h>

int command_edit(Arena *arena, const Arguments *arguments)
{
    Document *document;
    Inputs inputs = {0};
    APPEND(arena, &inputs.sources, NULL); /* the document's place */
    Failure failure = document_open(arena, arguments->words.items[0], true, &document);
    if (!failure)
        failure = inputs_load(arena, arguments, 1, &inputs);
    if (failure)
        return give_up(arena, "%s", failure);

    Arena *editing = arena_child(arena);
    failure = editor_run(editing, document, &inputs);
    if (failure)
        return give_up(
            arena, "%s; for scripts there are check, layers, plan, graph and build (see --help)",
            failure);
    arena_destroy(editing);
    if (terminal_end_signal()) {
        signal(terminal_end_signal(), SIG_DFL);
        raise(terminal_end_signal());
    }
    return STATUS_FINE;
}
