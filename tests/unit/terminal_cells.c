/* What the device for Windows sends, and what it makes of a console's key strokes. */
#include "base/utf8.h"
#include "support/test.h"
#include "views/terminal_grid.h"
#include "views/terminal_strokes.h"

/* With ^ for the start of a sequence. */
static const char *changes(Grid *grid)
{
    Buffer out = {.arena = arena}, readable = {.arena = arena};
    grid_add_changes(grid, &out);
    for (const char *at = buffer_text(&out); *at; at += *at == '\033' ? 2 : 1)
        buffer_add_bytes(&readable, *at == '\033' ? "^" : at, 1);
    return buffer_text(&readable);
}

static Grid shown_grid(bool is_colored)
{
    Grid grid = {.arena = arena, .is_colored = is_colored};
    grid_reset(&grid, (DeviceSize){2, 6});
    CHECK_TEXT(changes(&grid), "^?25l^0m^2J");
    return grid;
}

static const char *after_put(Grid *grid, int y, int x, const char *text)
{
    grid_put(grid, y, x, (Pen){0}, text_bytes(text));
    return changes(grid);
}

TEST(a_grid_sends_only_what_changed)
{
    Grid grid = shown_grid(true);
    CHECK_TEXT(after_put(&grid, 1, 1, "abcd"), "^2;2Habcd");
    grid_clear(&grid);
    CHECK_TEXT(after_put(&grid, 1, 1, "abcd"), "");
    grid_clear(&grid);
    CHECK_TEXT(after_put(&grid, 1, 1, "xbc"), "^2;2Hx^5G ");
    grid_reset(&grid, (DeviceSize){3, 4});
    CHECK_TEXT(after_put(&grid, 2, 1, "xbc"), "^?25l^0m^2J^3;2Hxbc");
}

TEST(a_grid_keeps_to_its_edges)
{
    Grid grid = shown_grid(true);
    grid_put(&grid, 0, 4, (Pen){0}, text_bytes("abc"));
    CHECK_TEXT(after_put(&grid, 1, -1, "帽d"), "^1;5Hab^2;2Hd");
    CHECK_TEXT(after_put(&grid, 1, 5, "帽"), "");
    CHECK_TEXT(after_put(&grid, 2, 0, "a"), "");
    CHECK_TEXT(after_put(&grid, -1, 0, "a"), "");
    CHECK_TEXT(after_put(&grid, 0, 9, "\u0301a"), "");
    CHECK_TEXT(after_put(&grid, 0, 0, "\033\xff"), "^1;1H??");
    /* After the last column, terminals differ in where the cursor is. */
    grid.cursor = (struct GridCursor){true, 1, 5};
    CHECK_TEXT(after_put(&grid, 1, 5, "z"), "^2;6Hz^2;6H^?25h");
}

TEST(a_grid_never_shows_half_a_character)
{
    Grid grid = shown_grid(true);
    CHECK_TEXT(after_put(&grid, 0, 0, "帽子😀"), "^1;1H帽^3G子^5G😀");
    CHECK_TEXT(after_put(&grid, 0, 1, "服"), "^1;1H 服^4G ");
    CHECK_TEXT(after_put(&grid, 0, 4, "a"), "^1;5Ha ");
    CHECK_TEXT(after_put(&grid, 0, 2, "b"), "^1;2H b");
}

TEST(marks_stay_with_their_character)
{
    Grid grid = shown_grid(true);
    CHECK_TEXT(after_put(&grid, 0, 0, "\u0301e\u0301か\u3099x"), "^1;1He\u0301^2Gか\u3099^4Gx");
    CHECK_TEXT(after_put(&grid, 0, 0, "e"), "^1;1He");
    CHECK_TEXT(after_put(&grid, 0, 5, "o\u0308"), "^1;6Ho\u0308");
    Buffer heaped = {.arena = arena};
    for (int i = 0; i < 100; i++)
        buffer_add(&heaped, i ? "\u0301" : "a");
    const char *sent = after_put(&grid, 1, 0, buffer_text(&heaped));
    CHECK(text_starts_with(sent, "^2;1Ha\u0301") && utf8_find_invalid(text_bytes(sent)) == NONE);
}

static const char *pens_sent(bool is_colored)
{
    static const Pen pens[] = {{INK_CYAN, .bold = true},
                               {INK_CYAN, .bold = true},
                               {.fill = 196},
                               {.dim = true},
                               {.reversed = true}};
    Grid grid = shown_grid(is_colored);
    for (size_t i = 0; i < COUNT_OF(pens); i++)
        grid_put(&grid, 0, (int)i, pens[i], text_bytes("x"));
    return changes(&grid);
}

TEST(a_grid_sends_colours_only_if_they_are_wanted)
{
    CHECK_TEXT(pens_sent(true), "^1;1H^0;1;36mxx^0;38;5;196;48;5;196mx^0;2mx^0;7mx^0m");
    CHECK_TEXT(pens_sent(false), "^1;1H^0;1mxx^0mx^0;2mx^0;7mx^0m");
}

TEST(the_cursor_is_hidden_while_cells_are_sent)
{
    Grid grid = shown_grid(true);
    grid.cursor = (struct GridCursor){true, 0, 2};
    CHECK_TEXT(changes(&grid), "^1;3H^?25h");
    CHECK_TEXT(changes(&grid), "");
    CHECK_TEXT(after_put(&grid, 1, 0, "a"), "^?25l^2;1Ha^1;3H^?25h");
    grid.cursor.x = 3;
    CHECK_TEXT(changes(&grid), "^1;4H");
    grid.cursor.is_visible = false;
    CHECK_TEXT(changes(&grid), "^?25l");
}

static const char *typed(const Stroke *strokes, size_t count)
{
    StrokeReader reader = {0};
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < count; i++)
        stroke_read(&reader, strokes[i], &out);
    return buffer_text(&out);
}

#define TYPED(...) typed((Stroke[]){__VA_ARGS__}, COUNT_OF(((Stroke[]){__VA_ARGS__})))
#define DOWN(unit) ((Stroke){unit, 1, .is_down = true})
#define UP(unit) ((Stroke){unit, 1})
#define ALT_UP(unit) ((Stroke){unit, 1, .is_alt_key = true})

TEST(strokes_become_the_bytes_of_a_terminal)
{
    CHECK_TEXT(TYPED(UP('\r'), DOWN(0), DOWN('A'), UP('A'), UP(0), DOWN(0x5E3D)), "A帽");
    CHECK_TEXT(TYPED({'j', 3, true}, {'k', 0, true}), "jjjk");
    CHECK_TEXT(TYPED(DOWN(0), UP(0), ALT_UP(0xE9), ALT_UP(0)), "é");
}

TEST(surrogate_pairs_are_joined)
{
    CHECK_TEXT(TYPED(DOWN(0xD83C), DOWN(0xDF80)), "🎀");
    CHECK_TEXT(TYPED(DOWN(0xD83C), UP(0xD83C), DOWN(0xDF80), UP(0xDF80)), "🎀");
    CHECK_TEXT(TYPED(ALT_UP(0xD83C), DOWN(0), ALT_UP(0xDF80)), "🎀");
    CHECK_TEXT(TYPED(DOWN(0xDBFF), DOWN(0xDFFF)), "\U0010FFFF");
    CHECK_TEXT(TYPED(DOWN(0xD83C), DOWN('a'), DOWN(0xDF80), DOWN(0xD83D), DOWN(0xD83C),
                     DOWN(0xDF80), DOWN(0xDF80)),
               "a🎀");
}
