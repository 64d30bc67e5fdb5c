#include "commands.h"

#include "avatar_argument.h"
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

/* NULL, after saying why, if there is nothing to draw. */
static Diagram *draw(Arena *arena, const Arguments *arguments, const DiagramView *view, int *status)
{
    if (avatar_argument_stands_alone(arena, arguments)) {
        const Upload *uploaded = avatar_argument_upload(arena, arguments, status);
        return uploaded ? view->draw(arena_child(arena), NULL, uploaded) : NULL;
    }
    Forecast forecast = forecast_load(arena, arguments);
    *status = forecast.plan ? plan_report(arena, forecast.plan) : STATUS_CANNOT_RUN;
    return forecast.plan && !plan_is_unreadable(forecast.plan)
               ? view->draw(arena_child(arena), forecast.plan, forecast.uploaded)
               : NULL;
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
    int status;
    Diagram *diagram = draw(arena, arguments, view, &status);
    if (!diagram)
        return status;

    Graphviz graphviz = {.arena = arena};
    Bytes picture;
    Failure failure = diagram_render(diagram, &graphviz, format, &picture);
    if (!failure && output)
        failure = file_write(arena, output, picture);
    if (!failure && option_value(arguments, OPTION_JSON))
        console_say_bytes(diagram_as_json(diagram));
    else if (!failure && !output)
        console_say_bytes(picture);
    if (failure)
        return console_fail(arena, failure);
    warn_of_glyphs(arena, diagram, format);
    return status;
}
