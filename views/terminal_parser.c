/* Where a sequence ends follows from its shape (ECMA-48), whether or not its meaning is known. So
 * no part of an unknown key is ever taken for typing. */
#include "views/terminal_parser.h"

#include "base/utf8.h"

#define PASTE_END "\033[201~"

enum { ESC = 27, DEL = 127 };
enum { ESCAPE_PATIENCE_MS = 25, SEQUENCE_PATIENCE_MS = 500, PASTE_PATIENCE_MS = 2000 };
enum { MOST_NUMBERS = 3, LARGEST_CODE = 0x110000, OTHER_KEY = 27, PASTE_START = 200 };
/* A key's modifiers are sent as their sum, plus one. */
enum { SHIFT = 1, ALT = 2, CTRL = 4, META = 8, BY_WORD = ALT | CTRL | META };
enum { MOUSE_MODIFIERS = 4 | 8 | 16, WHEEL_UP = 64, WHEEL_DOWN = 65, OLD_MOUSE_OFFSET = 32 };

/* What stands at the start of some bytes. */
typedef struct {
    size_t length; /* 0 if it is unfinished */
    Event event;
    bool opens_paste, opens_string;
} Token;

typedef struct {
    char marker; /* a private one before the numbers, such as <; or 0 */
    int numbers[MOST_NUMBERS];
    size_t count;
    char final;
} Sequence;

static Token key_token(size_t length, Key key)
{
    return (Token){length, {.kind = key ? EVENT_KEY : EVENT_NONE, .key = key}};
}

static Key plain_key(uint32_t character)
{
    return character == '\r'                       ? PRESS_ENTER
           : character == '\b' || character == DEL ? PRESS_BACKSPACE
           : character < UTF8_INVALID              ? character
                                                   : 0;
}

static Key modified_key(Key key, int modifiers)
{
    bool by_word = modifiers & BY_WORD;
    switch (key) {
    case PRESS_LEFT:
        return by_word ? PRESS_WORD_LEFT : key;
    case PRESS_RIGHT:
        return by_word ? PRESS_WORD_RIGHT : key;
    case PRESS_BACKSPACE:
        return by_word ? PRESS_WORD_BACKSPACE : key;
    case PRESS_DELETE:
        return by_word ? PRESS_WORD_DELETE : modifiers & SHIFT ? 0 : key;
    case PRESS_TAB: /* the Linux console sends Shift-Tab as Alt-Tab */
        return modifiers & (SHIFT | ALT) ? PRESS_BACK_TAB : key;
    case 'b':
        return modifiers == ALT ? PRESS_WORD_LEFT : by_word ? 0 : key;
    case 'f':
        return modifiers == ALT ? PRESS_WORD_RIGHT : by_word ? 0 : key;
    case 'd':
        return modifiers == ALT ? PRESS_WORD_DELETE : by_word ? 0 : key;
    default:
        return by_word && key < PRESS_UP ? 0 : key;
    }
}

static Key lettered_key(char letter)
{
    static const char letters[] = "ABCDHFZP";
    static const Key keys[] = {PRESS_UP,   PRESS_DOWN, PRESS_RIGHT,    PRESS_LEFT,
                               PRESS_HOME, PRESS_END,  PRESS_BACK_TAB, PRESS_F1};
    const char *found = letter ? strchr(letters, letter) : NULL;
    return found ? keys[found - letters] : 0;
}

static Key numbered_key(int number)
{
    static const Key keys[] = {
        [1] = PRESS_HOME,      [3] = PRESS_DELETE, [4] = PRESS_END, [5] = PRESS_PAGE_UP,
        [6] = PRESS_PAGE_DOWN, [7] = PRESS_HOME,   [8] = PRESS_END, [11] = PRESS_F1};
    return (size_t)number < COUNT_OF(keys) ? keys[number] : 0;
}

static int modifiers_in(int number)
{
    return number ? (number - 1) & (SHIFT | BY_WORD) : 0;
}

static Key sequence_key(const Sequence *sequence, bool is_ss3)
{
    const int *numbers = sequence->numbers;
    int modifiers = modifiers_in(numbers[is_ss3 && sequence->count == 1 ? 0 : 1]);
    char final = sequence->final;
    if (final >= 'a' && final <= 'd') /* rxvt's arrows */
        return modified_key(lettered_key((char)(final - 'a' + 'A')), is_ss3 ? CTRL : SHIFT);
    if (is_ss3)
        return modified_key(final == 'M' ? PRESS_ENTER : lettered_key(final), modifiers);
    if (final == 'u' || (final == '~' && numbers[0] == OTHER_KEY))
        return modified_key(plain_key((uint32_t)numbers[final == 'u' ? 0 : 2]), modifiers);
    if (final == '~')
        return modified_key(numbered_key(numbers[0]), modifiers);
    if (final == '$' || final == '^' || final == '@') /* rxvt's, in place of the ~ */
        return modified_key(numbered_key(numbers[0]), final == '$' ? SHIFT : CTRL);
    return modified_key(lettered_key(final), modifiers);
}

/* Terminals count from 1. */
static Event mouse_event(int button, int column, int row)
{
    button &= ~MOUSE_MODIFIERS;
    Event event = {.y = row - 1, .x = column - 1};
    if (button == WHEEL_UP || button == WHEEL_DOWN) {
        event.kind = EVENT_WHEEL;
        event.rows = button == WHEEL_UP ? -1 : 1;
    } else if (button == 0) {
        event.kind = EVENT_CLICK;
    }
    return event;
}

/* From after the two bytes that open it. Returns the whole length, or 0. A byte that has no place
 * in a sequence cuts it short, and leaves it without a final. */
static size_t read_sequence(Bytes bytes, Sequence *sequence)
{
    size_t place = 0;
    for (size_t at = 2; at < bytes.length; at++) {
        unsigned char byte = (unsigned char)bytes.data[at];
        if (byte < ' ' || byte >= DEL)
            return at;
        if (byte >= '@' || (byte == '$' && !sequence->marker && !place)) {
            sequence->final = (char)byte;
            return at + 1;
        }
        if (byte == ';') {
            place++;
        } else if (byte < '0' || byte > '9') {
            sequence->marker = (char)byte;
        } else if (place < MOST_NUMBERS) {
            int number = sequence->numbers[place] * 10 + byte - '0';
            sequence->numbers[place] = LESSER(number, LARGEST_CODE);
            sequence->count = place + 1;
        }
    }
    return 0;
}

/* The two that go on after what looks like their final byte. */
static Token scan_irregular(Bytes bytes)
{
    const unsigned char *at = (const unsigned char *)bytes.data;
    if (at[2] == '[') /* the Linux console's F1 to F5 */
        return bytes.length < 4 ? (Token){0} : key_token(4, at[3] == 'A' ? PRESS_F1 : 0);
    if (bytes.length < 6)
        return (Token){0};
    return (Token){6, mouse_event(at[3] - OLD_MOUSE_OFFSET, at[4] - OLD_MOUSE_OFFSET,
                                  at[5] - OLD_MOUSE_OFFSET)};
}

static Token scan_sequence(Bytes bytes)
{
    bool is_ss3 = bytes.data[1] == 'O';
    if (!is_ss3 && (bytes.data[2] == '[' || bytes.data[2] == 'M'))
        return scan_irregular(bytes);
    Sequence sequence = {0};
    size_t length = read_sequence(bytes, &sequence);
    const int *numbers = sequence.numbers;
    if (sequence.marker == '<' && sequence.final == 'M' && sequence.count == 3)
        return (Token){length, mouse_event(numbers[0], numbers[1], numbers[2])};
    if (sequence.marker || !sequence.final)
        return (Token){length};
    if (!is_ss3 && sequence.final == 'R' && sequence.count == 2)
        return (Token){length, {EVENT_POSITION, .y = numbers[0] - 1, .x = numbers[1] - 1}};
    if (sequence.final == '~' && numbers[0] == PASTE_START)
        return (Token){length, .opens_paste = true};
    return key_token(length, sequence_key(&sequence, is_ss3));
}

static Token scan_character(Bytes bytes)
{
    unsigned char first = (unsigned char)bytes.data[0];
    size_t wanted = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 1, length = 1;
    while (length < wanted && utf8_is_continuation(bytes.data[length]))
        length++;
    if (length < wanted && length == bytes.length)
        return (Token){0};
    const char *at = bytes.data;
    return key_token(length, first ? plain_key(utf8_next(&at)) : 0);
}

static Bytes after_first(Bytes bytes)
{
    return (Bytes){bytes.data + 1, bytes.length - 1};
}

/* What follows an Esc was typed with Alt. */
static Token with_alt(Token token)
{
    return token.length ? key_token(token.length + 1, modified_key(token.event.key, ALT)) : token;
}

/* A NUL follows the bytes. */
static Token scan_key(Bytes bytes, bool is_overdue)
{
    if (bytes.data[0] != ESC)
        return scan_character(bytes);
    char second = bytes.data[1];
    if (bytes.length == 1 || (second == ESC && bytes.length == 2))
        return is_overdue ? key_token(1, PRESS_ESCAPE) : (Token){0};
    if (second == '[' || second == 'O')
        return scan_sequence(bytes);
    if (second && strchr("]PX^_", second)) /* OSC, DCS and their like; or Alt and that key */
        return bytes.length == 2 ? (Token){0} : (Token){2, .opens_string = true};
    if (second != ESC)
        return with_alt(scan_character(after_first(bytes)));
    if (bytes.data[2] != '[' && bytes.data[2] != 'O')
        return key_token(1, PRESS_ESCAPE);
    Token inner = scan_sequence(after_first(bytes));
    bool is_alt = !inner.length || (!inner.opens_paste && inner.event.kind <= EVENT_KEY);
    return is_alt ? with_alt(inner) : key_token(1, PRESS_ESCAPE);
}

static Bytes unparsed(TerminalParser *parser)
{
    return (Bytes){buffer_text(&parser->input) + parser->used, parser->input.length - parser->used};
}

/* BEL ends it. So does any Esc, and the usual Esc \ is then skipped as a key with Alt. */
static bool skip_string(TerminalParser *parser)
{
    for (; parser->used < parser->input.length; parser->used++) {
        char byte = parser->input.data[parser->used];
        if (byte == '\a' || byte == ESC) {
            parser->used += byte == '\a';
            return true;
        }
    }
    return false;
}

/* True when its end has been read. */
static bool gather_paste(TerminalParser *parser)
{
    for (Bytes rest; (rest = unparsed(parser)).length; parser->used++) {
        size_t length = LESSER(rest.length, strlen(PASTE_END));
        if (memcmp(rest.data, PASTE_END, length) == 0) {
            bool is_whole = length == strlen(PASTE_END);
            parser->used += is_whole ? length : 0;
            return is_whole;
        }
        buffer_add_bytes(&parser->pasted, *rest.data ? rest.data : " ", 1);
    }
    return false;
}

/* No character grows by this, so it is done in place. */
static Event finish_paste(TerminalParser *parser)
{
    char *text = buffer_text(&parser->pasted), *out = text;
    for (const char *at = text, *start = at; *at; start = at) {
        uint32_t character = utf8_next(&at);
        if (character == '\r' || character == '\n') {
            at += character == '\r' && *at == '\n';
            *out++ = '\n';
        } else if (utf8_is_control(character)) {
            *out++ = ' ';
        } else {
            memmove(out, start, (size_t)(at - start));
            out += at - start;
        }
    }
    *out = '\0';
    parser->pasted.length = 0;
    return (Event){.kind = EVENT_PASTE, .text = text};
}

TerminalParser parser_create(Arena *arena)
{
    return (TerminalParser){.input.arena = arena, .pasted.arena = arena};
}

void parser_feed(TerminalParser *parser, Bytes bytes)
{
    if (parser->used == parser->input.length)
        parser->used = parser->input.length = 0;
    buffer_add_bytes(&parser->input, bytes.data, bytes.length);
}

Event parser_next(TerminalParser *parser, bool is_overdue)
{
    for (;;) {
        if (parser->mode != PARSING_KEYS) {
            bool is_paste = parser->mode == PARSING_PASTE;
            if (!(is_paste ? gather_paste(parser) : skip_string(parser)) && !is_overdue)
                return (Event){0};
            parser->mode = PARSING_KEYS;
            if (is_paste)
                return finish_paste(parser);
        }
        Bytes rest = unparsed(parser);
        Token token = rest.length ? scan_key(rest, is_overdue) : (Token){0};
        if (!token.length) {
            parser->used += is_overdue ? rest.length : 0;
            return (Event){0};
        }
        parser->used += token.length;
        if (token.event.kind != EVENT_NONE)
            return token.event;
        if (token.opens_paste || token.opens_string)
            parser->mode = token.opens_paste ? PARSING_PASTE : PARSING_STRING;
    }
}

int parser_patience(const TerminalParser *parser)
{
    size_t waiting = parser->input.length - parser->used;
    if (parser->mode != PARSING_KEYS)
        return parser->mode == PARSING_PASTE ? PASTE_PATIENCE_MS : SEQUENCE_PATIENCE_MS;
    if (!waiting)
        return WAIT_FOREVER;
    /* Up to here it may be all that a person typed. */
    bool may_be_typed = parser->input.data[parser->used] == ESC && waiting <= 2;
    return may_be_typed ? ESCAPE_PATIENCE_MS : SEQUENCE_PATIENCE_MS;
}
