#include "commands.h"

#include "diagram/views.h"

static int refuse_view(Arena *arena, const char *name)
{
    Strings names = {0};
    for (const DiagramView *view = diagram_views; view->name; view++)
        APPEND(arena, &names, view->name);
    return console_give_up(arena, "there is no view \"%s\"; choose from: %s", name,
                           text_join(arena, names, ", "));
}

static void warn_of_glyphs(Arena *arena, const Diagram *diagram, const char *format)
{
    const char *missing = diagram_missing_glyphs(diagram, format);
    if (!missing)
        return;
    Diagnostics diagnostics = {.arena = arena};
    REPORT_WARNING(&diagnostics, "missing-glyph", (Span){0}, "%s", missing)->hint =
        "each is drawn as a box; an .svg uses the fonts of whoever opens it";
    console_report(arena, &diagnostics);
}

int command_graph(Arena *arena, const Arguments *arguments)
{
    const char *output = option_value(arguments, OPTION_OUTPUT),
               *view_name = option_value(arguments, OPTION_VIEW);
    const char *format = output ? diagram_format(output) : "dot";
    const DiagramView *view = view_name ? diagram_view_named(view_name) : diagram_views;
    if (!format)
        return console_give_up(
            arena, "cannot tell the format of %s; end its name in .dot, .svg, .png or .pdf",
            output);
    if (!view)
        return refuse_view(arena, view_name);
    const Plan *plan = forecast_load(arena, arguments).plan;
    if (!plan)
        return STATUS_CANNOT_RUN;
    int status = plan_report(arena, plan);
    if (plan_is_unreadable(plan))
        return status;

    Graphviz graphviz = {.arena = arena};
    Bytes picture;
    Diagram *diagram = view->draw(arena_child(arena), plan);
    Failure failure = diagram_render(diagram, &graphviz, format, &picture);
    if (!failure && output)
        failure = file_write(arena, output, picture);
    else if (!failure)
        console_say_bytes(picture);
    if (failure)
        return console_fail(arena, failure);
    warn_of_glyphs(arena, diagram, format);
    return status;
}
