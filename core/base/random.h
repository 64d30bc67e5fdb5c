/* Numbers that look random, and are the same everywhere. Start with `Random random = {seed}`. */
#ifndef YOTS_BASE_RANDOM_H
#define YOTS_BASE_RANDOM_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

static inline size_t random_next_below(Random *random, size_t limit)
{
    for (int round = 0; round < 2; round++) {
        random->state = random->state * 6364136223846793005U + 1442695040888963407U;
        random->state ^= random->state >> 29;
    }
    return (size_t)((random->state >> 16) % limit);
}

#endif
