/* The bytes of real terminals, whole and cut up. */
#include "support/test.h"
#include "views/terminal_parser.h"

static void add_events(TerminalParser *parser, bool is_overdue, Strings *seen)
{
    for (Event event; (event = parser_next(parser, is_overdue)).kind != EVENT_NONE;)
        APPEND(arena, seen,
               event.kind == EVENT_KEY     ? key_label(arena, event.key)
               : event.kind == EVENT_PASTE ? FORMAT("<%s>", event.text)
               : event.kind == EVENT_WHEEL
                   ? FORMAT("wheel%+d", event.rows)
                   : FORMAT("%s@%d,%d", event.kind == EVENT_CLICK ? "click" : "cursor", event.y,
                            event.x));
}

static const char *events_of(Bytes bytes, size_t piece)
{
    TerminalParser parser = parser_create(arena);
    Strings seen = {0};
    for (size_t at = 0; at < bytes.length; at += piece) {
        parser_feed(&parser, (Bytes){bytes.data + at, LESSER(piece, bytes.length - at)});
        add_events(&parser, false, &seen);
    }
    add_events(&parser, true, &seen);
    CHECK_EQUAL(parser_patience(&parser), WAIT_FOREVER);
    return text_join(arena, seen, " ");
}

static void expect(const char *bytes, const char *events)
{
    for (size_t piece = 1; piece <= strlen(bytes); piece++) {
        set_context("%s, in pieces of %zu", events, piece);
        CHECK_TEXT(events_of(text_bytes(bytes), piece), events);
    }
}

TEST(the_parser_reads_the_keys_of_every_terminal)
{
    expect("a帽😀\r\t\177\b\023", "a 帽 😀 Enter Tab Backspace Backspace Ctrl-S");
    expect("\033[A\033OB\033[1;2C\033[D\033OM", "Up Down Right Left Enter");
    expect("\033[H\033OH\033[1~\033[7~\033[F\033[4~\033[8~", "Home Home Home Home End End End");
    expect("\033[5~\033[6~\033[3~\033[Z\033\t", "PgUp PgDn Del Shift-Tab Shift-Tab");
    expect("\033OP\033[11~\033[[A", "F1 F1 F1");
    static const char *const lefts[] = {"\033[1;5D", "\033[1;3D",  "\033O5D",
                                        "\033Od",    "\033\033[D", "\033b"};
    for (size_t i = 0; i < COUNT_OF(lefts); i++)
        expect(lefts[i], "Ctrl-Left");
    expect("\033[1;5C\033Oc\033f", "Ctrl-Right Ctrl-Right Ctrl-Right");
    expect("\033\177\033\b\033[127;5u\033[27;5;127~",
           "Alt-Backspace Alt-Backspace Alt-Backspace Alt-Backspace");
    expect("\033[3;5~\033[3^\033d", "Ctrl-Del Ctrl-Del Ctrl-Del");
}

TEST(the_parser_swallows_what_it_does_not_know)
{
    static const char *const unknown[] = {"\033[15;2~",
                                          "\033[?1;2c",
                                          "\033[?2004;1$y",
                                          "\033[2$",
                                          "\033[[E",
                                          "\033OQ",
                                          "\033x",
                                          "\033帽",
                                          "\033\r",
                                          "\033[I",
                                          "\033]11;rgb:0/0/0\a",
                                          "\033]0;xD\033\\",
                                          "\033P>|x\033\\",
                                          "\033[99999999999999999999~",
                                          "\033[1;2;3;4;5x",
                                          "\033[<0;1;1m",
                                          "\033[<2;1;1M",
                                          "\xff",
                                          "\xe5\xb8"};
    for (size_t i = 0; i < COUNT_OF(unknown); i++)
        expect(FORMAT("a%sz", unknown[i]), "a z");
    expect("a\033[1;", "a");
    expect("\033[1;\033[A", "Up");
}

TEST(the_parser_reads_the_mouse_the_cursor_and_a_paste)
{
    expect("\033[<0;300;2M\033[<64;1;1M\033[<65;1;1M\033[M #\"",
           "click@1,299 wheel-1 wheel+1 click@1,2");
    expect("\033[24;80R", "cursor@23,79");
    expect("\033[200~a\r\n帽\rq\033[A\t\033[201~x\033[200~\033[201~", "<a\n帽\nq [A > x <>");
    expect("\033\033[200~cut", "Esc <cut>");
}

TEST(a_lone_escape_waits_only_a_moment)
{
    expect("\033\033\033", "Esc Esc Esc");
    TerminalParser parser = parser_create(arena);
    parser_feed(&parser, text_bytes("\033"));
    CHECK_EQUAL(parser_next(&parser, false).kind, EVENT_NONE);
    CHECK_EQUAL(parser_patience(&parser), 25);
    parser_feed(&parser, text_bytes("[1;"));
    CHECK_EQUAL(parser_next(&parser, false).kind, EVENT_NONE);
    CHECK_EQUAL(parser_patience(&parser), 500);
}

static void check_noise(void)
{
    static const char alphabet[] = "\033\033\033[[O]M<;0123~$AD\a\\\xe5\xb8x";
    char noise[40];
    for (size_t i = 0; i < sizeof noise; i++)
        noise[i] = RANDOM_OF(alphabet);
    CHECK_TEXT(events_of(BYTES_OF(noise), 1), events_of(BYTES_OF(noise), sizeof noise));
}

TEST(noise_parses_the_same_however_it_is_cut)
{
    for_each_seed(2000, check_noise);
}
