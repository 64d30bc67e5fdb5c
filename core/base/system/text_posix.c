/* Characters, on Linux and macOS. */
#include "base/system/system.h"

#include <errno.h>
#include <iconv.h>
#include <wchar.h>

static void close_converter(void *converter)
{
    iconv_close(converter);
}

Converter *system_converter(Arena *arena, const char *to, const char *from)
{
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1)
        return NULL;
    arena_adopt(arena, converter, close_converter);
    return (Converter *)converter;
}

/* Without `input`, this writes what iconv has held back, and starts afresh. */
static bool convert_some(Converter *converter, char **input, size_t *left, Buffer *out)
{
    size_t room = 2 * *left + 16;
    char *end = buffer_reserve(out, room);
    size_t result = iconv((iconv_t)converter, input, left, &end, &room);
    out->length = (size_t)(end - out->data);
    return result != (size_t)-1 || errno == E2BIG;
}

bool system_convert(Converter *converter, Bytes input, Buffer *out)
{
    char *at = text_lend(input.data);
    size_t left = input.length;
    while (left && convert_some(converter, &at, &left, out))
        continue;
    /* In some encodings a letter waits to see whether an accent follows. */
    return convert_some(converter, NULL, &(size_t){0}, out) && !left;
}

/* Curses draws by the C library's widths, so no other table will do. */
int system_character_width(uint32_t character)
{
    return wcwidth((wchar_t)character);
}

bool system_shows_unicode(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *locale = system_variable(variables[i]);
        if (locale)
            return text_contains_folded(locale, "utf");
    }
    return false;
}
