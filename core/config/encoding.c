#include "config/encoding.h"

#include "base/source.h"
#include "base/utf8.h"
#include "config/encoding_guess.h"

/* JSON starts with an ASCII character, so zeros give a wide encoding away even without a mark. */
static const char *wide_encoding(Bytes raw)
{
    unsigned char start[] = {1, 1, 1, 1};
    memcpy(start, raw.data, LESSER(raw.length, sizeof start));
    if (raw.length % 4 == 0 && !start[2] && !start[3] && start[0])
        return "UTF-32LE";
    if (raw.length % 4 == 0 && !start[0] && !start[1] && start[3])
        return "UTF-32BE";
    if ((start[0] == 0xFF && start[1] == 0xFE) || (start[0] && !start[1]))
        return "UTF-16LE";
    return (start[0] == 0xFE && start[1] == 0xFF) || (!start[0] && start[1]) ? "UTF-16BE" : NULL;
}

/* One damaged byte does not make a UTF-8 file another kind. */
static bool is_mostly_utf8(Bytes raw)
{
    if (text_starts_with(raw.data, BYTE_ORDER_MARK) || utf8_find_invalid(raw) == NONE)
        return true;
    size_t valid = 0, invalid = 0;
    for (const char *at = raw.data; *at;) {
        uint32_t character = utf8_next(&at);
        invalid += character == UTF8_INVALID;
        valid += character > 0x7F && character != UTF8_INVALID;
    }
    return valid >= 2 * invalid;
}

static Encoding detect(Arena *arena, Bytes raw)
{
    const char *wide = wide_encoding(raw);
    if (wide || is_mostly_utf8(raw))
        return (Encoding){wide, false};
    const char *guess = encoding_guess(arena, raw);
    return (Encoding){guess, guess != NULL};
}

/* iconv's own SHIFT_JIS would turn every backslash into a yen sign. */
static Encoding encoding_named(Arena *arena, const char *asked, Bytes raw)
{
    static const char *const japanese[] = {"shift-jis", "shift_jis", "shiftjis", "sjis", NULL};
    const char *name = text_lower(arena, asked), *wide = wide_encoding(raw);
    if (text_equal(name, "utf-8") || text_equal(name, "utf8"))
        return (Encoding){0};
    if (text_equal(name, "utf-16") || text_equal(name, "utf16"))
        return (Encoding){wide ? wide : "UTF-16LE", false};
    return (Encoding){text_index(japanese, name) != NONE ? SHIFT_JIS : asked, false};
}

Failure text_decode(Arena *arena, const char *path, Bytes raw, const char *asked,
                    Encoding *encoding, Bytes *text)
{
    *encoding = asked ? encoding_named(arena, asked, raw) : detect(arena, raw);
    *text = raw;
    if (!encoding->name)
        return NULL;
    Converter *converter =
        strchr(encoding->name, '/') ? NULL : system_converter(arena, "UTF-8", encoding->name);
    if (!converter)
        return fail(arena,
                    "try utf-8, utf-16, windows-1252, shift-jis, gbk, cp949, big5 or windows-1251",
                    "there is no encoding \"%s\"", encoding->name);
    Buffer out = {.arena = arena};
    bool is_whole = system_convert(converter, raw, &out);
    *text = buffer_bytes(&out);
    if (is_whole)
        return NULL;
    Position place =
        span_position((Span){source_create(arena, path, *text), (uint32_t)text->length, 0});
    return fail(arena, "give the right --encoding, or save the file as UTF-8",
                "%s:%zu:%zu: this is not %s text, or is cut off", path, place.line, place.column,
                encoding->name);
}

static void add_escape(Buffer *out, uint32_t character)
{
    uint32_t beyond = character - 0x10000;
    if (character > 0xFFFF)
        buffer_format(out, "\\u%04X\\u%04X", 0xD800 + (beyond >> 10), 0xDC00 + (beyond & 0x3FF));
    else
        buffer_format(out, "\\u%04X", character);
}

/* A character must come back as it went: Shift-JIS would take a yen sign, and give a backslash. */
static Bytes escape_missing(Arena *arena, Bytes text, Converter *forth, Converter *back)
{
    Buffer out = {.arena = arena}, there = {.arena = arena}, again = {.arena = arena};
    for (const char *at = text.data; at < text.data + text.length;) {
        const char *start = at;
        uint32_t character = utf8_next(&at);
        Bytes piece = {start, (size_t)(at - start)};
        there.length = again.length = 0;
        if (character < 0x80 || (system_convert(forth, piece, &there) &&
                                 system_convert(back, buffer_bytes(&there), &again) &&
                                 bytes_equal(buffer_bytes(&again), piece)))
            buffer_add_bytes(&out, piece.data, piece.length);
        else
            add_escape(&out, character);
    }
    return buffer_bytes(&out);
}

Failure text_encode(Arena *arena, Bytes text, Encoding encoding, Bytes *raw)
{
    *raw = text;
    if (!encoding.name)
        return NULL;
    Converter *forth = system_converter(arena, encoding.name, "UTF-8"),
              *back = system_converter(arena, "UTF-8", encoding.name);
    Buffer out = {.arena = arena};
    if (!forth || !back || !system_convert(forth, escape_missing(arena, text, forth, back), &out))
        return fail(arena, NO_HINT, "cannot write %s on this system", encoding.name);
    *raw = buffer_bytes(&out);
    return NULL;
}
