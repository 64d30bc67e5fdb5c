/* From the command line to a plan. */
#include "commands.h"

#include "config/document.h"

Failure inputs_load(Arena *arena, const Arguments *arguments, size_t first_file, Inputs *inputs)
{
    for (size_t i = first_file; i < arguments->words.count; i++) {
        const char *path = arguments->words.items[i];
        Document *document;
        Failure failure = document_open(arena, path, false, &document);
        if (failure)
            return failure;
        APPEND(arena, &inputs->sources, document_source(arena, document));
    }
    return NULL;
}

Plan *plan_load(Arena *arena, const Arguments *arguments)
{
    Inputs inputs = {0};
    Failure failure = inputs_load(arena, arguments, 0, &inputs);
    if (!failure)
        return plan_compile(arena, &inputs);
    give_up(arena, "%s", failure);
    return NULL;
}

int plan_report(Arena *arena, const Plan *plan)
{
    print_diagnostics(arena, &plan->diagnostics);
    return diagnostics_have_errors(&plan->diagnostics) ? STATUS_FAULTY_INPUT : STATUS_FINE;
}
