/* The text of JSON. What a terminal would obey is escaped, and an invalid byte becomes U+FFFD. */
#ifndef YOTS_BASE_JSON_WRITER_H
#define YOTS_BASE_JSON_WRITER_H

#include "base/text.h"

/* `text` as a JSON string, quotes included. */
const char *json_quote(Arena *arena, const char *text);

/* Lays out valid JSON that has no white space. The outer `levels` of containers, and any that holds
 * an object, are spread, an item to a line. The rest stay on one line. */
Bytes json_lay_out(Arena *arena, const char *compact, size_t levels);

#endif
