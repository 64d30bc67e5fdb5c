/* Characters, on Windows. Text is converted a character at a time, since Windows would not say
 * where a longer piece went wrong. */
#include "base/system/shared_windows.h"

#include "base/utf8.h"
#include "base/windows_rules.h"

#include <utf8proc.h>

enum {
    LONGEST_CHARACTER = 4,
    LAST_VENDOR_PAGE = 1258,
    PAGE_EUC_JP = 20932,
    FIRST_PAIRED = 0x10000
};

struct Converter {
    unsigned to, from;
};

/* In bytes, for UTF-16 and UTF-32; else 0. */
static size_t unit_size(unsigned page)
{
    return page == PAGE_UTF16LE || page == PAGE_UTF16BE   ? 2
           : page == PAGE_UTF32LE || page == PAGE_UTF32BE ? 4
                                                          : 0;
}

/* How far up in its unit the byte at `index` belongs. */
static size_t shift_of(unsigned page, size_t index)
{
    return 8 * (page == PAGE_UTF16BE || page == PAGE_UTF32BE ? unit_size(page) - 1 - index : index);
}

static bool is_known(unsigned page)
{
    return unit_size(page) || (page && IsValidCodePage(page));
}

Converter *system_converter(Arena *arena, const char *to, const char *from)
{
    Converter *converter = NEW(arena, Converter);
    *converter = (Converter){windows_code_page(arena, to), windows_code_page(arena, from)};
    return is_known(converter->to) && is_known(converter->from) ? converter : NULL;
}

/* UTF8_INVALID unless the units are exactly one character. */
static uint32_t from_units(const uint32_t *units, size_t count)
{
    if (count == 2 && IS_SURROGATE_PAIR(units[0], units[1]))
        return FIRST_PAIRED + ((units[0] - HIGH_SURROGATE_START) << 10) + units[1] -
               LOW_SURROGATE_START;
    return count != 1 || IS_HIGH_SURROGATE(units[0]) || IS_LOW_SURROGATE(units[0])
               ? UTF8_INVALID
               : LESSER(units[0], UTF8_INVALID);
}

/* Windows fills the gaps in its pages with controls and private characters, where iconv fails.
 * Telling one encoding from another depends on those failures. */
static bool fills_gap(unsigned page, uint32_t character)
{
    bool is_private = character >= 0xE000 && character <= 0xF8FF,
         is_own = (page == 932 && character <= 0xE757) ||
                  (page == 950 && character >= 0xF6B1 && character <= 0xF848);
    bool is_control = character >= 0x80 && character < 0xA0 && !(page == 950 && character == 0x80);
    return (page <= LAST_VENDOR_PAGE || page == PAGE_EUC_JP) &&
           (is_control || (is_private && !is_own));
}

/* UTF8_INVALID unless the bytes are exactly one character. */
static uint32_t decode(unsigned page, const char *bytes, size_t length)
{
    uint32_t units[2] = {0};
    size_t size = unit_size(page);
    if (size) {
        for (size_t i = 0; i < length; i++)
            units[i / size] |= (uint32_t)(unsigned char)bytes[i] << shift_of(page, i % size);
        return length % size ? UTF8_INVALID : from_units(units, length / size);
    }
    if ((unsigned char)*bytes < 0x80)
        return (unsigned char)*bytes;
    if (page == PAGE_EUC_JP && (unsigned char)bytes[length - 1] < 0x80)
        return UTF8_INVALID; /* a form that only Windows reads */
    wchar_t wide[2] = {0};
    int count = MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes, (int)length, wide, 2);
    uint32_t character = from_units((uint32_t[]){wide[0], wide[1]}, (size_t)count);
    return fills_gap(page, character) ? UTF8_INVALID : character;
}

static void add_unit(Buffer *out, unsigned page, uint32_t unit)
{
    for (size_t i = 0; i < unit_size(page); i++)
        buffer_add_char(out, (char)(unit >> shift_of(page, i)));
}

static bool encode(unsigned page, uint32_t character, Buffer *out)
{
    if (unit_size(page) == 4) {
        add_unit(out, page, character);
        return true;
    }
    if (page == PAGE_UTF8 || (character < 0x80 && !unit_size(page))) {
        utf8_add(out, character);
        return true;
    }
    int count = character < FIRST_PAIRED ? 1 : 2;
    wchar_t wide[] = {(wchar_t)(count == 1
                                    ? character
                                    : HIGH_SURROGATE_START + ((character - FIRST_PAIRED) >> 10)),
                      (wchar_t)(LOW_SURROGATE_START + (character & 0x3FF))};
    if (unit_size(page)) {
        for (int i = 0; i < count; i++)
            add_unit(out, page, wide[i]);
        return true;
    }
    /* What a page lacks becomes a look-alike or a question mark, and so does not come back. */
    char *bytes = buffer_reserve(out, LONGEST_CHARACTER);
    size_t length =
        (size_t)WideCharToMultiByte(page, 0, wide, count, bytes, LONGEST_CHARACTER, NULL, NULL);
    if (!length || decode(page, bytes, length) != character)
        return false;
    out->length += length;
    return true;
}

bool system_convert(Converter *converter, Bytes input, Buffer *out)
{
    for (size_t done = 0, length; done < input.length; done += length) {
        uint32_t character = UTF8_INVALID;
        size_t most = LESSER(input.length - done, LONGEST_CHARACTER);
        for (length = 0; character == UTF8_INVALID && length < most;)
            character = decode(converter->from, input.data + done, ++length);
        if (character == UTF8_INVALID || !encode(converter->to, character, out))
            return false;
    }
    return true;
}

bool system_shows_unicode(void)
{
    return true;
}

/* Windows cannot say. utf8proc is corrected where terminals differ: a spacing mark has a cell, and
 * the vowels and finals of Hangul join the letter before them. */
int system_character_width(uint32_t character)
{
    int32_t code = (int32_t)character;
    int joins = utf8proc_get_property(code)->boundclass, width = utf8proc_charwidth(code);
    if (joins == UTF8PROC_BOUNDCLASS_V || joins == UTF8PROC_BOUNDCLASS_T)
        return 0;
    utf8proc_category_t category = utf8proc_category(code);
    bool has_cell = category == UTF8PROC_CATEGORY_MC || joins == UTF8PROC_BOUNDCLASS_PREPEND ||
                    (category == UTF8PROC_CATEGORY_CC && character);
    return GREATER(width, has_cell);
}
