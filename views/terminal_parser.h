/* Turns the bytes that a terminal sends into events, a whole sequence at a time. It knows the forms
 * of xterm, screen, tmux, rxvt and the Linux console at once, as TERM often names the wrong one.
 * It has no clock and reads nothing: a device feeds it, and says when no more bytes came. */
#ifndef YOTS_VIEWS_TERMINAL_PARSER_H
#define YOTS_VIEWS_TERMINAL_PARSER_H

#include "views/terminal.h"

/* A device asks for marks around a paste, and for the mouse's buttons in the SGR form. */
#define REPORTS_ON "\033[?2004h\033[?1000h\033[?1006h"
#define REPORTS_OFF "\033[?2004l\033[?1000l\033[?1006l"

/* Its buffers belong to the arena. */
typedef struct {
    Buffer input;
    size_t used; /* how much of the input has been parsed */
    enum { PARSING_KEYS, PARSING_PASTE, PARSING_STRING } mode;
    Buffer pasted;
} TerminalParser;

TerminalParser parser_create(Arena *arena);
/* The bytes may be cut anywhere. */
void parser_feed(TerminalParser *parser, Bytes bytes);
/* EVENT_NONE if the bytes so far hold no further event. What means nothing here is skipped whole.
 * `is_overdue` says that the patience ran out: a lone Esc is then a key, a paste is over, and any
 * other unfinished sequence is dropped. A paste's text lasts until the next call. */
Event parser_next(TerminalParser *parser, bool is_overdue);
/* After EVENT_NONE: the milliseconds to wait for the rest of a sequence, or WAIT_FOREVER if none
 * has begun. */
int parser_patience(const TerminalParser *parser);

#endif
