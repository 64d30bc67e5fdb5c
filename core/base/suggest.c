#include "base/suggest.h"

#include "base/list.h"
#include "base/text.h"

#include <string.h>

enum { LONGEST_WORD = 96 };

static int fold(char letter)
{
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

/* Insertions, deletions, changes and swaps of neighbours cost one each. Case is free. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t rows[3][LONGEST_WORD + 1];
    for (size_t j = 0; j <= b_length; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= a_length; i++) {
        size_t *row = rows[i % 3], *above = rows[(i - 1) % 3], *two_above = rows[(i + 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= b_length; j++) {
            size_t cost = above[j - 1] + (fold(a[i - 1]) != fold(b[j - 1]));
            cost = LESSER(cost, LESSER(above[j], row[j - 1]) + 1);
            if (i > 1 && j > 1 && fold(a[i - 1]) == fold(b[j - 2]) &&
                fold(a[i - 2]) == fold(b[j - 1]))
                cost = LESSER(cost, two_above[j - 2] + 1);
            row[j] = cost;
        }
    }
    return rows[a_length % 3][b_length];
}

Suggestion suggestion_for(const char *word)
{
    size_t furthest = LESSER((strlen(word) + 1) / 3, 4);
    return (Suggestion){word, NULL, furthest + 1};
}

void suggestion_offer(Suggestion *suggestion, const char *candidate)
{
    size_t length = strlen(suggestion->word), other = strlen(candidate);
    size_t longer = GREATER(length, other);
    if (longer > LONGEST_WORD || longer - LESSER(length, other) >= suggestion->distance)
        return;
    size_t distance = edit_distance(suggestion->word, length, candidate, other);
    if (distance < suggestion->distance) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

const char *suggestion_hint(Arena *arena, const Suggestion *suggestion, const char *otherwise)
{
    return suggestion->best ? text_format(arena, "did you mean \"%s\"?", suggestion->best)
                            : otherwise;
}
