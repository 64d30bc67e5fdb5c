#include "base/suggest.h"

#include "base/folding.h"
#include "base/utf8.h"

enum { LONGEST_WORD = 96 };

/* Folded, so that case, width and the way that a mark is stored cost nothing. */
typedef struct {
    uint32_t at[LONGEST_WORD + LONGEST_FOLD];
    size_t length; /* above LONGEST_WORD if it did not fit */
} Word;

static void read_word(Word *word, const char *text)
{
    word->length = 0;
    while (*text && word->length <= LONGEST_WORD)
        word->length += fold_character(utf8_next(&text), &word->at[word->length]);
}

/* Insertions, deletions, changes and swaps of neighbours cost one each. */
static size_t edit_distance(const Word *a, const Word *b)
{
    size_t rows[3][LONGEST_WORD + 1];
    for (size_t j = 0; j <= b->length; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= a->length; i++) {
        size_t *row = rows[i % 3], *above = rows[(i - 1) % 3], *two_above = rows[(i + 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= b->length; j++) {
            size_t cost = above[j - 1] + (a->at[i - 1] != b->at[j - 1]);
            cost = LESSER(cost, LESSER(above[j], row[j - 1]) + 1);
            if (i > 1 && j > 1 && a->at[i - 1] == b->at[j - 2] && a->at[i - 2] == b->at[j - 1])
                cost = LESSER(cost, two_above[j - 2] + 1);
            row[j] = cost;
        }
    }
    return rows[a->length % 3][b->length];
}

Suggestion suggestion_for(const char *word)
{
    Word folded;
    read_word(&folded, word);
    size_t furthest = LESSER((folded.length + 1) / 3, 4);
    return (Suggestion){word, NULL, furthest + 1};
}

void suggestion_offer(Suggestion *suggestion, const char *candidate)
{
    Word word, other;
    read_word(&word, suggestion->word);
    read_word(&other, candidate);
    size_t longer = GREATER(word.length, other.length);
    if (longer > LONGEST_WORD || longer - LESSER(word.length, other.length) >= suggestion->distance)
        return;
    size_t distance = edit_distance(&word, &other);
    if (distance < suggestion->distance) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

const char *suggestion_hint(Arena *arena, const Suggestion *suggestion, const char *otherwise)
{
    if (!suggestion->best)
        return otherwise;
    bool only_looks_alike =
        !suggestion->distance && strlen(suggestion->best) != strlen(suggestion->word);
    return text_format(
        arena, "did you mean \"%s\"?%s", suggestion->best,
        only_looks_alike ? " It looks alike, but is made of other characters: copy it" : "");
}
