/* What the editor last had to say. */
#include "editor/editor.h"

void editor_say(Editor *editor, Style style, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = text_vformat(editor->scratch, format, arguments);
    va_end(arguments);
    editor->status.length = 0;
    buffer_add(&editor->status, text);
    editor->screen.status = buffer_text(&editor->status);
    editor->screen.status_style = style;
}

const char *editor_refusal_text(Arena *arena, Failure failure)
{
    return text_format(arena, "Not possible: %s.", failure_text(arena, failure));
}

void editor_refuse(Editor *editor, Failure failure)
{
    editor_say(editor, STYLE_WARNING, "%s", editor_refusal_text(editor->scratch, failure));
}
