/* macOS stores names with their marks apart, and Japanese keyboards type letters at either width.
 * Case is folded only in ASCII. */
#include "base/folding.h"

#include "base/utf8.h"

#include <utf8proc.h>

static uint32_t without_case(uint32_t character)
{
    return character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character;
}

/* Unicode's other stand-ins, such as ² for 2, look different, and so stay as they are. */
static utf8proc_option_t way_to_split(int32_t character)
{
    int kind = utf8proc_get_property(character)->decomp_type;
    bool has_other_width = kind == UTF8PROC_DECOMP_TYPE_WIDE || kind == UTF8PROC_DECOMP_TYPE_NARROW;
    return has_other_width ? UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT : UTF8PROC_DECOMPOSE;
}

size_t fold_character(uint32_t character, uint32_t folded[LONGEST_FOLD])
{
    int32_t parts[LONGEST_FOLD] = {(int32_t)character};
    utf8proc_ssize_t count = 1;
    if (character >= 0x80 && character != UTF8_INVALID)
        count =
            utf8proc_decompose_char(parts[0], parts, LONGEST_FOLD, way_to_split(parts[0]), NULL);
    count = LESSER(count, LONGEST_FOLD);
    for (utf8proc_ssize_t i = 0; i < count; i++)
        folded[i] = without_case((uint32_t)parts[i]);
    return (size_t)count;
}

void fold_text(Buffer *buffer, const char *text)
{
    /* Nearly every name is ASCII throughout. */
    char *out = buffer_reserve(buffer, strlen(text));
    size_t length = 0;
    for (; *text && (unsigned char)*text < 0x80; text++)
        out[length++] = (char)without_case((unsigned char)*text);
    buffer->length += length;
    while (*text) {
        uint32_t folded[LONGEST_FOLD];
        for (size_t i = 0, count = fold_character(utf8_next(&text), folded); i < count; i++)
            utf8_add(buffer, folded[i]);
    }
}
