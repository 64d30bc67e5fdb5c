/* Why something could not be done, for the user to read. */
#ifndef YOTS_BASE_FAILURE_H
#define YOTS_BASE_FAILURE_H

#include "base/text.h"

/* NULL stands for success. Anything else is static, or belongs to the arena that it was made in. */
typedef const struct Failure {
    const char *message; /* where, and why */
    const char *hint;    /* what to do about it; "" if there is no advice to give */
} * Failure;

#define NO_HINT ""

/* Copies the hint. */
Failure fail(Arena *arena, const char *hint, const char *format, ...) PRINTF_LIKE(3, 4)
    __attribute__((returns_nonnull));
/* For a failure that must outlast its arena. Accepts NULL. */
Failure failure_copy(Arena *arena, Failure failure);
/* The same failure with an opening, as in "the menu cannot be read: CAUSE". */
Failure failure_of(Arena *arena, Failure cause, const char *format, ...) PRINTF_LIKE(3, 4);
/* With this hint, unless it has one: who found the cause knows best what helps. Accepts NULL. */
Failure failure_advised(Arena *arena, Failure failure, const char *hint);
/* The message and the hint, for a place that has only one line. */
const char *failure_text(Arena *arena, Failure failure);

#endif
