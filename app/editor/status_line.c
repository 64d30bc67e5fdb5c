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
