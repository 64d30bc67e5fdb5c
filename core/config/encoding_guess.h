/* Which code page a text is in, when nothing marks it. For encoding.c only. */
#ifndef YOTS_CONFIG_ENCODING_GUESS_H
#define YOTS_CONFIG_ENCODING_GUESS_H

#include "base/text.h"

#define SHIFT_JIS "CP932"

/* iconv's name for it, which is static. NULL if the bytes are text in none that is tried. */
const char *encoding_guess(Arena *arena, Bytes raw);

#endif
