#include "config/encoding.h"

#include "base/source.h"
#include "base/utf8.h"

#include <ctype.h>

#define JAPANESE "CP932"
#define WESTERN "WINDOWS-1252"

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

static bool is_letter(uint32_t character)
{
    return character < 0x80 && isalpha((int)character);
}

/* Western text read as Shift-JIS has lone kanji and half-width kana in the middle of Latin words.
 */
static bool looks_japanese(const char *text)
{
    long evidence = 0;
    for (uint32_t before = 0, character = utf8_next(&text), after; character;
         before = character, character = after) {
        after = *text ? utf8_next(&text) : 0;
        bool is_kana = character >= 0x3000 && character <= 0x30FF,
             is_half_width = character >= 0xFF61 && character <= 0xFF9F;
        bool is_lone = before < 0x80 && after < 0x80;
        if (character > 0x7F)
            evidence += is_kana                                                               ? 2
                        : is_lone && (is_half_width || is_letter(before) || is_letter(after)) ? -2
                                                                                              : 1;
    }
    return evidence > 0;
}

static Encoding detect(Arena *arena, Bytes raw)
{
    const char *wide = wide_encoding(raw);
    if (wide || is_mostly_utf8(raw))
        return (Encoding){wide, false};
    Arena *scratch = arena_child(arena);
    Buffer trial = {.arena = scratch};
    Converter *converter = system_converter(scratch, "UTF-8", JAPANESE);
    bool is_japanese = converter && system_convert(converter, raw, &trial) &&
                       (looks_japanese(buffer_text(&trial)) || memchr(raw.data, 0x81, raw.length));
    arena_destroy(scratch);
    return (Encoding){is_japanese ? JAPANESE : WESTERN, true};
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
    return (Encoding){text_index(japanese, name) != NONE ? JAPANESE : asked, false};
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
        return text_format(
            arena, "there is no encoding \"%s\"; try utf-8, utf-16, windows-1252 or shift-jis",
            encoding->name);
    Buffer out = {.arena = arena};
    bool is_whole = system_convert(converter, raw, &out);
    if (!is_whole && encoding->is_guess) {
        *encoding = (Encoding){0};
        return NULL;
    }
    *text = buffer_bytes(&out);
    if (is_whole)
        return NULL;
    Position place =
        span_position((Span){source_create(arena, path, *text), (uint32_t)text->length, 0});
    return text_format(arena,
                       "%s:%zu:%zu: this is not %s text, or is cut off; give the right --encoding, "
                       "or save the file as UTF-8",
                       path, place.line, place.column, encoding->name);
}

static void add_escape(Converter *converter, uint32_t character, Buffer *out)
{
    uint32_t beyond = character - 0x10000;
    const char *escape = character > 0xFFFF
                             ? text_format(out->arena, "\\u%04X\\u%04X", 0xD800 + (beyond >> 10),
                                           0xDC00 + (beyond & 0x3FF))
                             : text_format(out->arena, "\\u%04X", character);
    system_convert(converter, text_bytes(escape), out);
}

Failure text_encode(Arena *arena, Bytes text, Encoding encoding, Bytes *raw)
{
    *raw = text;
    if (!encoding.name)
        return NULL;
    Converter *forth = system_converter(arena, encoding.name, "UTF-8"),
              *back = system_converter(arena, "UTF-8", encoding.name);
    if (!forth || !back)
        return text_format(arena, "cannot write %s on this system", encoding.name);
    Buffer out = {.arena = arena}, again = {.arena = arena};
    for (const char *at = text.data, *end = at + text.length; at < end;) {
        const char *start = at;
        while (at < end && (unsigned char)*at < 0x80)
            at++;
        uint32_t character = at == start ? utf8_next(&at) : 0;
        Bytes piece = {start, (size_t)(at - start)};
        size_t before = out.length;
        again.length = 0;
        /* Shift-JIS would take a yen sign, and give back a backslash. */
        bool fits = system_convert(forth, piece, &out) &&
                    system_convert(back, (Bytes){out.data + before, out.length - before}, &again) &&
                    bytes_equal(buffer_bytes(&again), piece);
        if (!fits && character) {
            out.length = before;
            add_escape(forth, character, &out);
        }
    }
    *raw = buffer_bytes(&out);
    return NULL;
}
