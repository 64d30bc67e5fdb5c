/* cJSON's hooks take no context, so the arena in use is kept here. */
#include "base/json_memory.h"

#include <cJSON.h>

static Arena *in_use;
static Arena *watched; /* the last that was asked to call `forget`, so as not to ask it each time */

static void *allocate(size_t size)
{
    return arena_alloc(in_use, 1, size);
}

static void leave_to_arena(void *memory)
{
    (void)memory;
}

static void forget(void *arena)
{
    if (watched == arena)
        watched = NULL;
    if (in_use == arena)
        json_allocate_from(NULL);
}

void json_allocate_from(Arena *arena)
{
    if (arena && arena != watched) {
        arena_adopt(arena, arena, forget);
        watched = arena;
    }
    in_use = arena;
    cJSON_InitHooks(arena ? &(cJSON_Hooks){allocate, leave_to_arena} : NULL);
}
