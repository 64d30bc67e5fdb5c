/* Characters: decoding them, and keeping the dangerous ones off the terminal. */
#ifndef YOTS_BASE_UTF8_H
#define YOTS_BASE_UTF8_H

#include "base/text.h"

enum { UTF8_INVALID = 0x110000 };

/* Decodes the character at `*cursor`, in NUL-terminated text, and steps past it. A byte that
 * starts no valid character gives UTF8_INVALID and a step of one. */
uint32_t utf8_next(const char **cursor);
void utf8_add(Buffer *buffer, uint32_t character);
/* The start of the character that holds byte `offset`. */
size_t utf8_start(const char *text, size_t offset);
/* The offset of the first invalid or NUL byte, or NONE. A NUL must follow the bytes. */
size_t utf8_find_invalid(Bytes text);

/* A copy with U+FFFD for each invalid byte. */
const char *utf8_mended(Arena *arena, const char *text);

/* True for what a terminal would obey rather than show, and for UTF8_INVALID. */
bool utf8_is_control(uint32_t character);
/* Control characters become visible escapes such as \x1b. May return `text` itself. */
const char *utf8_printable(Arena *arena, const char *text);
/* Terminal columns, in the current locale. */
size_t utf8_character_width(uint32_t character);
size_t utf8_width(const char *text);

static inline bool utf8_is_continuation(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

#endif
