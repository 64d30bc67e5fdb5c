/* Tells names that people take for the same, and Unity does not. */
#ifndef YOTS_BASE_FOLDING_H
#define YOTS_BASE_FOLDING_H

#include "base/text.h"

enum { LONGEST_FOLD = 4 };

/* Writes the character without case or width, and with its marks apart. Returns the count. */
size_t fold_character(uint32_t character, uint32_t folded[LONGEST_FOLD]);
/* Adds the text so folded. */
void fold_text(Buffer *buffer, const char *text);

#endif
