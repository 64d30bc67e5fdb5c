/* Text as people save it. Inside, everything is UTF-8; a byte-order mark stays as U+FEFF, so that
 * it is written back. */
#ifndef YOTS_CONFIG_ENCODING_H
#define YOTS_CONFIG_ENCODING_H

#include "base/files.h"

typedef struct {
    const char *name; /* iconv's; NULL for UTF-8 */
    bool is_guess;
} Encoding;

/* `asked` is what the user gave, or NULL to tell from the bytes. Bytes that are taken for UTF-8
 * come back as they are, even if they are not valid: the parser points at the fault. */
Failure text_decode(Arena *arena, const char *path, Bytes raw, const char *asked,
                    Encoding *encoding, Bytes *text);
/* A character that the encoding lacks becomes a JSON escape. */
Failure text_encode(Arena *arena, Bytes text, Encoding encoding, Bytes *raw);

#endif
