#include "config/json_faults.h"

#include "base/utf8.h"

#include <ctype.h>
#include <strings.h>

static bool is_curly_quote(uint32_t character)
{
    return (character >= 0x2018 && character <= 0x201F) || character == 0xFF02 || character == 0xAB;
}

static bool holds_curly_quote(const char *text, size_t start, size_t stop)
{
    for (const char *at = text + start; at < text + stop;)
        if (is_curly_quote(utf8_next(&at)))
            return true;
    return false;
}

static const Fault curly_quotes = {"curly quotes cannot stand for JSON's straight ones",
                                   "retype them as \", in a plain text editor"};

Fault json_explain_unclosed_string(const char *text, size_t start, size_t stop)
{
    if (holds_curly_quote(text, start, stop))
        return curly_quotes;
    if (text[stop] && !strchr("\r\n", text[stop]))
        return (Fault){"this text holds a control character", "delete it, or retype the text"};
    return (Fault){"this text has no closing quote on its line", "add the missing \""};
}

/* Faults that one character gives away, wherever it stands. The message is NULL for any other. */
static Fault explain_character(Arena *arena, const char *at)
{
    if (text_starts_with(at, "/*"))
        return (Fault){"this comment is never closed", "end it with */"};
    if (text_starts_with(at, "```"))
        return (Fault){"this is a Markdown fence, copied along with the JSON",
                       "delete the lines of backticks"};
    if (*at == '#')
        return (Fault){"# does not start a comment here", "start comments with //"};
    if (*at == '\'')
        return (Fault){"JSON does not use single quotes", "write double quotes: \""};
    uint32_t character = utf8_next(&at);
    if (is_curly_quote(character))
        return curly_quotes;
    if (character == 0xA0 || character == 0x3000 || character == 0xFEFF ||
        (character >= 0x2000 && character <= 0x200F))
        return (Fault){text_format(arena, "this is a special space (U+%04X)", character),
                       "delete it, or type an ordinary space"};
    if (character > 0xFF00 && character < 0xFF5F)
        return (Fault){
            "this is a full-width character",
            text_format(arena, "type the half-width %c instead", (char)(character - 0xFEE0))};
    return (Fault){NULL, NULL};
}

static Fault explain_value(const char *at)
{
    if (!*at)
        return (Fault){"the file ends where a value should be",
                       "finish the value and close the brackets"};
    if (strncasecmp(at, "true", 4) == 0 || strncasecmp(at, "false", 5) == 0)
        return (Fault){"true and false are written in lower case", "write true or false"};
    if (text_starts_with(at, "NaN") || text_starts_with(at, "Infinity"))
        return (Fault){"JSON has no such number", "write an ordinary one, such as 0.5"};
    if (strchr(",]}", *at))
        return (Fault){"a value is missing here", "add the value, or remove the extra comma"};
    return (Fault){"this is not a JSON value", "put text in double quotes"};
}

Fault json_explain(Arena *arena, const char *text, size_t *at, Expected expected,
                   const Json *previous)
{
    Fault fault = explain_character(arena, text + *at);
    if (fault.message)
        return fault;
    if (previous && previous->kind == JSON_STRING && expected == EXPECTED_COMMA &&
        previous->end == *at && holds_curly_quote(text, previous->start, previous->end)) {
        *at = previous->start;
        return curly_quotes;
    }
    switch (expected) {
    case EXPECTED_VALUE:
        return explain_value(text + *at);
    case EXPECTED_KEY:
        if (previous && previous->kind == JSON_NUMBER && previous->end + 1 == *at &&
            isdigit((unsigned char)text[*at])) {
            *at = previous->end;
            return (Fault){"this number has a decimal comma", "write a point instead, as in 0.5"};
        }
        if (text[*at] == ',')
            return (Fault){"there is an extra comma here", "remove it"};
        return (Fault){"a key in double quotes should be here", "write keys like \"name\""};
    case EXPECTED_COLON:
        return (Fault){"a colon is missing after this key", "write \"key\": value"};
    case EXPECTED_COMMA:
        *at = previous ? previous->end : *at;
        return (Fault){"a comma is missing here", "put a comma between the two items"};
    case EXPECTED_END:
        break;
    }
    return (Fault){"there is more text after the end of the JSON",
                   "remove it, or look above for a bracket that closes too early"};
}
