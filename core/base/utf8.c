#include "base/utf8.h"

#include "base/system/system.h"

uint32_t utf8_next(const char **cursor)
{
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const char *text = (*cursor)++;
    uint32_t character = (unsigned char)text[0];
    if (character < 0x80)
        return character;
    if (character < 0xC0 || character > 0xF4)
        return UTF8_INVALID;
    size_t following = character < 0xE0 ? 1 : character < 0xF0 ? 2 : 3;
    character &= 0x3FU >> following;
    for (size_t i = 1; i <= following; i++) {
        if (!utf8_is_continuation(text[i]))
            return UTF8_INVALID;
        character = character << 6 | ((unsigned char)text[i] & 0x3FU);
    }
    bool surrogate = character >= 0xD800 && character <= 0xDFFF;
    if (character < smallest[following] || character >= UTF8_INVALID || surrogate)
        return UTF8_INVALID;
    *cursor += following;
    return character;
}

void utf8_add(Buffer *buffer, uint32_t character)
{
    static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    int following = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    buffer_add_char(buffer, (char)(lead[following] | character >> 6 * following));
    while (following--)
        buffer_add_char(buffer, (char)(0x80 | (character >> 6 * following & 0x3F)));
}

size_t utf8_start(const char *text, size_t offset)
{
    while (offset && utf8_is_continuation(text[offset]))
        offset--;
    return offset;
}

/* True if none of the eight bytes is NUL or beyond ASCII. */
static bool is_plain_word(const char *at)
{
    uint64_t word;
    memcpy(&word, at, sizeof word);
    return !((word | (word - 0x0101010101010101U)) & 0x8080808080808080U);
}

size_t utf8_find_invalid(Bytes text)
{
    for (const char *at = text.data, *end = at + text.length; at < end;) {
        while ((size_t)(end - at) > sizeof(uint64_t) && is_plain_word(at))
            at += sizeof(uint64_t);
        const char *next = at;
        if (!*at || utf8_next(&next) == UTF8_INVALID)
            return (size_t)(at - text.data);
        at = next;
    }
    return NONE;
}

bool utf8_is_control(uint32_t character)
{
    bool reorders = (character >= 0x2028 && character <= 0x202E) ||
                    (character >= 0x2066 && character <= 0x2069);
    return character < 0x20 || (character >= 0x7F && character < 0xA0) || reorders ||
           character == 0xFFFE || character == 0xFFFF || character == UTF8_INVALID;
}

const char *utf8_printable(Arena *arena, const char *text)
{
    Buffer shown = {.arena = arena};
    const char *pending = text;
    for (const char *at = text; *at;) {
        const char *start = at;
        uint32_t character = utf8_next(&at);
        if (!utf8_is_control(character))
            continue;
        if (character == UTF8_INVALID)
            character = (unsigned char)*start;
        buffer_add_bytes(&shown, pending, (size_t)(start - pending));
        buffer_format(&shown, character > 0xFF ? "\\u%04x" : "\\x%02x", character);
        pending = at;
    }
    if (pending == text)
        return text;
    buffer_add(&shown, pending);
    return buffer_text(&shown);
}

size_t utf8_character_width(uint32_t character)
{
    int width = system_character_width(character);
    return width < 0 ? 1 : (size_t)width;
}

size_t utf8_width(const char *text)
{
    size_t width = 0;
    while (*text)
        width += utf8_character_width(utf8_next(&text));
    return width;
}

const char *utf8_mended(Arena *arena, const char *text)
{
    if (utf8_find_invalid(text_bytes(text)) == NONE)
        return text_copy(arena, text);
    Buffer out = {.arena = arena};
    while (*text) {
        uint32_t character = utf8_next(&text);
        utf8_add(&out, character == UTF8_INVALID ? 0xFFFD : character);
    }
    return buffer_text(&out);
}
