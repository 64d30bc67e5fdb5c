/* Growable arrays. A zeroed list is empty. Its items belong to the arena given to APPEND, which
 * must be the same each time, and move when it grows. */
#ifndef YOTS_BASE_LIST_H
#define YOTS_BASE_LIST_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

/* The index of nothing. */
#define NONE SIZE_MAX

#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])
#define LESSER(a, b) ((a) < (b) ? (a) : (b))
#define GREATER(a, b) ((a) > (b) ? (a) : (b))
/* -1, 0 or 1, for qsort. */
#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

#define LIST(Type)                                                                                 \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

typedef LIST(size_t) Indices;

static inline bool indices_contain(Indices list, size_t wanted)
{
    for (size_t i = 0; i < list.count; i++)
        if (list.items[i] == wanted)
            return true;
    return false;
}
typedef LIST(const char *) Strings;

#define APPEND(arena, list, ...)                                                                   \
    do {                                                                                           \
        if ((list)->count == (list)->capacity)                                                     \
            (list)->items =                                                                        \
                list_grow(arena, (list)->items, &(list)->capacity, sizeof *(list)->items);         \
        (list)->items[(list)->count] = __VA_ARGS__;                                                \
        (list)->count++;                                                                           \
    } while (0)

#define LAST(list) ((list)->items[(list)->count - 1])

#define SORT(list, compare)                                                                        \
    do {                                                                                           \
        if ((list)->count > 1)                                                                     \
            qsort((list)->items, (list)->count, sizeof *(list)->items, compare);                   \
    } while (0)

static inline void *list_grow(Arena *arena, void *items, size_t *capacity, size_t item_size)
{
    size_t old = *capacity, larger = old ? 2 * old : 2;
    items = arena_grow(arena, items, old * item_size, larger * item_size);
    *capacity = larger;
    return items;
}

static inline int compare_indices(const void *a, const void *b)
{
    return COMPARE(*(const size_t *)a, *(const size_t *)b);
}

/* `count` indices, all NONE. */
static inline size_t *no_indices(Arena *arena, size_t count)
{
    size_t *indices = NEW_ARRAY(arena, size_t, count);
    for (size_t i = 0; i < count; i++)
        indices[i] = NONE;
    return indices;
}

#endif
