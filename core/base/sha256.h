/* SHA-256, for names that other tools derive from it. */
#ifndef YOTS_BASE_SHA256_H
#define YOTS_BASE_SHA256_H

#include "base/text.h"

/* The 64 hex digits. */
char *sha256_hex(Arena *arena, Bytes bytes);

#endif
