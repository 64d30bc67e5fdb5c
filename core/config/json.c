/* Recursive descent, no deeper than JSON_DEEPEST. This is for text that people edit, where cJSON
 * will not do: it keeps no places and gives no reasons. It does decode the escapes. */
#include "config/json.h"

#include "base/json_memory.h"
#include "base/utf8.h"
#include "config/json_faults.h"

#include <cJSON.h>
#include <ctype.h>
#include <math.h>

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    JsonFile *file;
    const char *text;
    size_t at, values;
} Parser;

static bool parse_value(Parser *parser, Json *node, size_t depth);

static bool refuse(Parser *parser, size_t start, size_t end, Fault fault)
{
    Span span = {parser->file->source, (uint32_t)start, (uint32_t)end};
    REPORT_ERROR(parser->diagnostics, "syntax", span, "%s", fault.message)->hint = fault.hint;
    return false;
}

static bool fail_unexpected(Parser *parser, Expected expected, const Json *previous)
{
    Fault fault = json_explain(parser->arena, parser->text, &parser->at, expected, previous);
    return refuse(parser, parser->at, parser->at, fault);
}

/* The offset after the comment at `at`; `at` itself if none starts there, or it never ends. */
static size_t skip_comment(const char *text, size_t at)
{
    if (text[at] == '/' && text[at + 1] == '/')
        return at + strcspn(text + at, "\r\n");
    if (text[at] == '/' && text[at + 1] == '*')
        for (const char *star = text + at + 2; (star = strchr(star, '*')); star++)
            if (star[1] == '/')
                return (size_t)(star - text) + 2;
    return at;
}

static size_t skip_spaces(const char *text, size_t at)
{
    for (;; at++) {
        while (text[at] == ' ') /* indentation is half of a config */
            at++;
        if (text[at] != '\n' && text[at] != '\r' && text[at] != '\t')
            return at;
    }
}

size_t json_skip_blanks(const char *text, size_t offset)
{
    for (;;) {
        size_t start = skip_spaces(text, offset);
        offset = skip_comment(text, start);
        if (offset == start)
            return offset;
    }
}

static inline char peek(Parser *parser)
{
    parser->at = skip_spaces(parser->text, parser->at);
    if (parser->text[parser->at] == '/') {
        APPEND(parser->arena, &parser->file->comments, parser->at);
        parser->at = json_skip_blanks(parser->text, parser->at);
    }
    return parser->text[parser->at];
}

size_t json_escape_length(const char *escape)
{
    if (escape[1] != 'u')
        return escape[1] && strchr("\"\\/bfnrt", escape[1]) ? 2 : 0;
    for (size_t i = 2; i < 6; i++)
        if (!isxdigit((unsigned char)escape[i]))
            return 0;
    return text_starts_with(escape, "\\u0000") ? 0 : 6;
}

static bool decode_escapes(Parser *parser, size_t start, const char **string)
{
    json_allocate_from(parser->arena);
    const cJSON *decoded = cJSON_ParseWithLength(parser->text + start, parser->at - start);
    json_allocate_from(NULL);
    if (!decoded)
        return refuse(
            parser, start, parser->at,
            (Fault){"a \\u escape in this text is half of a character",
                    "type the character itself, or give both halves of the surrogate pair"});
    *string = decoded->valuestring;
    return true;
}

static size_t skip_plain_text(const char *text, size_t at)
{
    while (((unsigned char)text[at] > '"' && text[at] != '\\') || text[at] == ' ')
        at++;
    return at;
}

static bool parse_string(Parser *parser, const char **string)
{
    const char *text = parser->text;
    size_t start = parser->at, at = skip_plain_text(text, start + 1);
    bool escaped = false;
    while (text[at] != '"') {
        if ((unsigned char)text[at] < ' ' && text[at] != '\t')
            return refuse(parser, start, at, json_explain_unclosed_string(text, start, at));
        size_t step = text[at] == '\\' ? json_escape_length(text + at) : 1;
        if (!step && text_starts_with(text + at, "\\u0000"))
            return refuse(parser, at, at + 1,
                          (Fault){"\\u0000 is no valid escape in a name", "delete it"});
        if (!step)
            return refuse(parser, at, at + 1,
                          (Fault){"this backslash starts no valid escape",
                                  "in a path write / instead; for a real backslash write \\\\"});
        escaped |= step > 1;
        at = skip_plain_text(text, at + step);
    }
    parser->at = at + 1;
    if (escaped)
        return decode_escapes(parser, start, string);
    *string = text_slice(parser->arena, text + start + 1, at - start - 1);
    return true;
}

static size_t count_digits(const char *text)
{
    size_t count = 0;
    while (text[count] >= '0' && text[count] <= '9')
        count++;
    return count;
}

bool json_measure_number(const char *start, size_t *length)
{
    const char *at = start + (*start == '-');
    size_t digits = count_digits(at);
    bool valid = digits == 1 || (digits > 1 && *at != '0');
    at += digits;
    if (*at == '.') {
        digits = count_digits(++at);
        valid &= digits > 0;
        at += digits;
    }
    if (*at == 'e' || *at == 'E') {
        at += at[1] == '+' || at[1] == '-' ? 2 : 1;
        digits = count_digits(at);
        valid &= digits > 0;
        at += digits;
    }
    *length = (size_t)(at - start);
    return valid && !isalpha((unsigned char)*at) && *at != '.' && *at != '%';
}

static bool parse_number(Parser *parser, Json *node)
{
    const char *start = parser->text + parser->at;
    size_t length;
    bool valid = json_measure_number(start, &length);
    node->kind = JSON_NUMBER;
    node->number = strtod(start, NULL);
    parser->at += length;
    if (valid)
        return true;
    return refuse(parser, node->start, parser->at,
                  (Fault){"this is not a number as JSON writes them",
                          "write it like 0.5, 100 or -2, with digits on both sides of the point"});
}

static bool parse_word(Parser *parser, const char *word)
{
    size_t length = strlen(word);
    const char *at = parser->text + parser->at;
    if (!text_starts_with(at, word) || isalnum((unsigned char)at[length]))
        return false;
    parser->at += length;
    return true;
}

static bool parse_key(Parser *parser, Json *member, const Json *previous)
{
    if (parser->text[parser->at] != '"')
        return fail_unexpected(parser, EXPECTED_KEY, previous);
    if (!parse_string(parser, &member->key))
        return false;
    if (peek(parser) != ':')
        return fail_unexpected(parser, EXPECTED_COLON, NULL);
    parser->at++;
    return true;
}

static bool fail_unclosed(Parser *parser, const Json *container)
{
    Span opener = {parser->file->source, container->start, container->start + 1};
    Position place = span_position(opener);
    bool is_array = container->kind == JSON_ARRAY;
    const char *message = text_format(parser->arena, "the %c at line %zu, column %zu is not closed",
                                      is_array ? '[' : '{', place.line, place.column);
    return refuse(
        parser, parser->at, parser->at,
        (Fault){message, is_array ? "add a ] before this point" : "add a } before this point"});
}

/* True where the text goes on as it would have after the container's missing end. */
static bool lacks_closer(const Parser *parser, const Json *container, char next)
{
    bool is_array = container->kind == JSON_ARRAY;
    return !next || next == (is_array ? '}' : ']') || (is_array && next == ':') ||
           (!is_array && next == '{' && container->first && parser->at > container->start);
}

static bool parse_container(Parser *parser, Json *container, size_t depth)
{
    if (depth == JSON_DEEPEST)
        return refuse(
            parser, parser->at, parser->at + 1,
            (Fault){"brackets are nested more than 64 deep", "a config needs about six levels"});
    char closer = container->kind == JSON_ARRAY ? ']' : '}';
    Json **link = &container->first, *item = NULL;
    parser->at++;
    for (char next = peek(parser); next != closer;) {
        if (lacks_closer(parser, container, next))
            return fail_unclosed(parser, container);
        if (++parser->values > JSON_MOST_VALUES)
            return refuse(parser, parser->at, parser->at + 1,
                          (Fault){"the file is over the limit of 5 million values",
                                  "check that this is the right file"});
        const Json *previous = item;
        item = *link = NEW(parser->arena, Json);
        link = &item->next;
        item->key_start = (uint32_t)parser->at;
        if (container->kind == JSON_OBJECT && !parse_key(parser, item, previous))
            return false;
        if (!parse_value(parser, item, depth + 1))
            return false;

        next = peek(parser);
        if (next == ',') {
            size_t comma = parser->at++;
            next = peek(parser);
            if (next == closer)
                APPEND(parser->arena, &parser->file->trailing_commas, comma);
        } else if (next != closer && !lacks_closer(parser, container, next)) {
            return fail_unexpected(parser, EXPECTED_COMMA, item);
        }
    }
    parser->at++;
    return true;
}

static bool parse_value(Parser *parser, Json *node, size_t depth)
{
    char next = peek(parser);
    node->start = (uint32_t)parser->at;
    bool parsed = true;
    if (next == '"') {
        node->kind = JSON_STRING;
        parsed = parse_string(parser, &node->string);
    } else if (next == '{' || next == '[') {
        node->kind = next == '{' ? JSON_OBJECT : JSON_ARRAY;
        parsed = parse_container(parser, node, depth);
    } else if (isdigit((unsigned char)next) || next == '-' || next == '.' || next == '+') {
        parsed = parse_number(parser, node);
    } else if (parse_word(parser, "true") || parse_word(parser, "false")) {
        node->kind = JSON_BOOL;
        node->boolean = next == 't';
    } else if (!parse_word(parser, "null")) {
        parsed = fail_unexpected(parser, EXPECTED_VALUE, NULL);
    }
    node->end = (uint32_t)parser->at;
    return parsed;
}

static bool parse_file(Parser *parser)
{
    size_t invalid = utf8_find_invalid(parser->file->source->text);
    if (invalid != NONE)
        return refuse(parser, invalid, invalid + 1,
                      (Fault){"this byte is not text",
                              "check that this is the right file, and save it as UTF-8"});
    if (text_starts_with(parser->text, BYTE_ORDER_MARK))
        parser->at = strlen(BYTE_ORDER_MARK);
    if (!peek(parser))
        return true;
    Json *root = NEW(parser->arena, Json);
    root->key_start = (uint32_t)parser->at;
    if (!parse_value(parser, root, 0))
        return false;
    if (peek(parser))
        return fail_unexpected(parser, EXPECTED_END, NULL);
    parser->file->root = root;
    return true;
}

JsonFile json_parse(Arena *arena, const Source *source, Diagnostics *diagnostics)
{
    JsonFile file = {.source = source};
    Parser parser = {arena, diagnostics, &file, source->text.data, 0};
    file.broken = !parse_file(&parser);
    return file;
}
