/* Finds what a misspelt word was meant to be. Offer the candidates, then read `best`. */
#ifndef YOTS_BASE_SUGGEST_H
#define YOTS_BASE_SUGGEST_H

#include "base/arena.h"

#include <stddef.h>

typedef struct {
    const char *word; /* borrowed */
    const char *best; /* one of the candidates, borrowed; NULL if none is close */
    size_t distance;
} Suggestion;

Suggestion suggestion_for(const char *word);
void suggestion_offer(Suggestion *suggestion, const char *candidate);

/* "did you mean ...?" with the best candidate, else `otherwise` itself. */
const char *suggestion_hint(Arena *arena, const Suggestion *suggestion, const char *otherwise);

#endif
