#include "views/terminal.h"

#include "base/system/system.h"
#include "views/terminal_device.h"

enum { WHEEL_ROWS = 3 };

struct Terminal {
    Arena *arena;
    const Glyphs *glyphs;
    LIST(Drawable) drawables;
};

Failure terminal_open(Arena *arena, Terminal **terminal)
{
    *terminal = NEW(arena, Terminal);
    Failure failure = device_open(arena, !system_variable("NO_COLOR"));
    **terminal = (Terminal){.arena = arena, .glyphs = theme_glyphs()};
    return failure;
}

const Glyphs *terminal_glyphs(const Terminal *terminal)
{
    return terminal->glyphs;
}

void terminal_push(Terminal *terminal, Drawable drawable)
{
    APPEND(terminal->arena, &terminal->drawables, drawable);
}

void terminal_pop(Terminal *terminal)
{
    terminal->drawables.count--;
}

void terminal_draw(Terminal *terminal)
{
    Arena *frame = arena_child(terminal->arena);
    device_begin_frame();
    for (size_t i = 0; i < terminal->drawables.count; i++) {
        device_hide_cursor(); /* only the topmost may show it */
        terminal->drawables.items[i].draw(terminal->drawables.items[i].self, frame);
    }
    device_show_frame();
    arena_destroy(frame);
}

void terminal_leave(Terminal *terminal)
{
    (void)terminal;
    device_leave();
}

void terminal_return(Terminal *terminal)
{
    device_return();
    terminal_draw(terminal);
}

void terminal_pass_on_end(void)
{
    device_pass_on_end();
}

Event terminal_wait(Terminal *terminal, int milliseconds)
{
    bool resized = false;
    Event event = device_wait(milliseconds, &resized);
    if (resized)
        terminal_draw(terminal);
    if (event.key == CONTROL('Z') || event.key == CONTROL('L')) {
        terminal_leave(terminal);
        if (event.key == CONTROL('Z'))
            device_suspend();
        terminal_return(terminal);
        return (Event){0};
    }
    event.rows *= WHEEL_ROWS;
    return event;
}

Event terminal_next(Terminal *terminal)
{
    terminal_draw(terminal);
    return terminal_wait(terminal, WAIT_FOREVER);
}
