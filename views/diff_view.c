#include "views/diff_view.h"

#include "views/dialog.h"

/* Two columns for a level of indentation leave room for the text. */
static const char *without_tabs(Arena *arena, const char *text)
{
    Buffer out = {.arena = arena};
    for (; *text; text++)
        buffer_add_bytes(&out, *text == '\t' ? "  " : text, *text == '\t' ? 2 : 1);
    return buffer_text(&out);
}

bool diff_view_show(Terminal *terminal, Arena *arena, const char *title, const char *intro,
                    Diff diff, const char *action)
{
    Rows rows = {.arena = arena};
    if (intro)
        rows_add_wrapped(&rows, STYLE_STRONG, intro, dialog_width());
    for (size_t i = 0; i < diff.count; i++) {
        char mark = diff.items[i].mark;
        Style style = mark == '+'   ? STYLE_GOOD
                      : mark == '-' ? STYLE_ERROR
                      : mark == '@' ? STYLE_ACCENT
                                    : STYLE_FAINT;
        Strings lines =
            row_wrap_text(arena, without_tabs(arena, diff.items[i].text), dialog_width() - 3);
        for (size_t j = 0; j < GREATER(lines.count, 1); j++)
            row_add(rows_add(&rows), style, "%c%s%s", mark, j ? "  " : "",
                    j < lines.count ? lines.items[j] : "");
    }
    return dialog_show(terminal, title, &rows, action);
}
