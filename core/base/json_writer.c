/* cJSON's own layout puts a whole array on one line and spreads every object, and it leaves DEL,
 * C1 controls, bidirectional marks and invalid bytes in strings as they are. Both are mended here.
 */
#include "base/json_writer.h"

#include "base/utf8.h"

static void add_safely(Buffer *out, uint32_t character)
{
    if (utf8_is_control(character))
        buffer_format(out, "\\u%04x", character == UTF8_INVALID ? 0xFFFD : character);
    else
        utf8_add(out, character);
}

const char *json_quote(Arena *arena, const char *text)
{
    Buffer out = {.arena = arena};
    buffer_add_char(&out, '"');
    while (*text) {
        uint32_t character = utf8_next(&text);
        if (character == '"' || character == '\\')
            buffer_add_char(&out, '\\');
        add_safely(&out, character);
    }
    buffer_add_char(&out, '"');
    return buffer_text(&out);
}

/* Past the string, number, word or punctuation mark at `at`. */
static const char *token_end(const char *at)
{
    if (*at != '"')
        return at + (strchr("{}[],:", *at) ? 1 : strcspn(at, ",]}"));
    for (at++; *at != '"'; at++)
        at += *at == '\\';
    return at + 1;
}

static void add_token(Buffer *out, const char *at, const char *end)
{
    const char *plain = at;
    while (at < end && *at >= ' ' && *at <= '~')
        at++;
    buffer_add_bytes(out, plain, (size_t)(at - plain));
    while (at < end)
        add_safely(out, utf8_next(&at));
}

/* `at` is just inside a container. */
static bool holds_object(const char *at)
{
    for (size_t depth = 1; *at != '{'; at = token_end(at)) {
        depth += *at == '[';
        if ((*at == ']' || *at == '}') && !--depth)
            return false;
    }
    return true;
}

static void break_line(Buffer *out, size_t depth)
{
    buffer_add_char(out, '\n');
    for (size_t i = 0; i < depth; i++)
        buffer_add(out, "  ");
}

Bytes json_lay_out(Arena *arena, const char *compact, size_t levels)
{
    Buffer out = {.arena = arena};
    size_t depth = 0, spread = 0; /* the open containers, and how many of the outer ones spread */
    for (const char *at = compact, *end; *at; at = end) {
        end = token_end(at);
        if ((*at == '}' || *at == ']') && depth-- == spread)
            break_line(&out, --spread);
        add_token(&out, at, end);
        if (*at == '{' || *at == '[') {
            bool is_empty = *end == '}' || *end == ']';
            if (++depth <= levels ? !is_empty : holds_object(end))
                break_line(&out, ++spread);
        } else if (*at == ',' && depth == spread) {
            break_line(&out, spread);
        } else if (*at == ',' || *at == ':') {
            buffer_add_char(&out, ' ');
        }
    }
    buffer_add_char(&out, '\n');
    return buffer_bytes(&out);
}
