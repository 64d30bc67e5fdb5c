/* Names the slip behind a syntax error: the parser knows what it expected, this knows what people
 * type instead. */
#ifndef YOTS_CONFIG_JSON_FAULTS_H
#define YOTS_CONFIG_JSON_FAULTS_H

#include "config/json.h"

/* Literals, or text in the arena. */
typedef struct {
    const char *message, *hint;
} Fault;

typedef enum {
    EXPECTED_VALUE,
    EXPECTED_KEY,
    EXPECTED_COLON,
    EXPECTED_COMMA,
    EXPECTED_END
} Expected;

/* `previous` is the item before `*at` in the same container, or NULL. Moves `*at` to the cause
 * where that lies earlier. */
Fault json_explain(Arena *arena, const char *text, size_t *at, Expected expected,
                   const Json *previous);
/* For a string that opens at `start` and meets a control character, or the end, at `stop`. */
Fault json_explain_unclosed_string(const char *text, size_t start, size_t stop);

#endif
