#include "base/arena.h"

#include <stdalign.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Allocations above OWN_BLOCK_ABOVE get a block each, so that they can grow without leaving a copy
 * behind. Under AddressSanitizer all do, so that it sees every overrun. */
#if defined(__SANITIZE_ADDRESS__) || defined(YOTS_SANITIZE)
enum { OWN_BLOCK_ABOVE = 0 };
#else
enum { OWN_BLOCK_ABOVE = 8 * 1024 };
#endif
/* Shared blocks grow with their arena, since many arenas are short-lived and hold little. */
enum { SMALLEST_SHARED_BLOCK = 1024, LARGEST_SHARED_BLOCK = 64 * 1024, ALIGNMENT = 8 };

typedef struct Block {
    struct Block *next, **link;
    alignas(ALIGNMENT) char bytes[];
} Block;

typedef struct Adopted {
    struct Adopted *next;
    void *object;
    void (*release)(void *object);
} Adopted;

struct Arena {
    Arena *root, *children, *next, **link;
    Block *blocks;
    Adopted *adopted;
    char *free_bytes;
    size_t free_size, size;
    size_t allowance;       /* root only: what the tree may still take */
    jmp_buf *out_of_memory; /* root only */
};

Arena *arena_create(size_t limit, jmp_buf *out_of_memory)
{
    Arena *arena = malloc(sizeof *arena);
    if (arena)
        *arena = (Arena){.root = arena, .allowance = limit, .out_of_memory = out_of_memory};
    return arena;
}

Arena *arena_child(Arena *parent)
{
    Arena *arena = malloc(sizeof *arena);
    if (!arena)
        arena_give_up(parent);
    *arena = (Arena){.root = parent->root, .next = parent->children, .link = &parent->children};
    if (arena->next)
        arena->next->link = &arena->next;
    parent->children = arena;
    return arena;
}

void arena_destroy(Arena *arena)
{
    if (!arena)
        return;
    for (Arena *child = arena->children, *next; child; child = next) {
        next = child->next;
        arena_destroy(child);
    }
    for (Adopted *adopted = arena->adopted; adopted; adopted = adopted->next)
        adopted->release(adopted->object);
    for (Block *block = arena->blocks, *next; block; block = next) {
        next = block->next;
        free(block);
    }
    if (arena->link)
        *arena->link = arena->next;
    if (arena->next)
        arena->next->link = arena->link;
    arena->root->allowance += arena->size;
    free(arena);
}

void arena_give_up(Arena *arena)
{
    longjmp(*arena->root->out_of_memory, 1);
}

static void charge(Arena *arena, size_t size)
{
    if (size > arena->root->allowance)
        arena_give_up(arena);
    arena->root->allowance -= size;
    arena->size += size;
}

static char *link_block(Block *block)
{
    *block->link = block;
    if (block->next)
        block->next->link = &block->next;
    return block->bytes;
}

static char *add_block(Arena *arena, size_t size)
{
    charge(arena, size);
    Block *block = calloc(1, sizeof *block + size);
    if (!block)
        arena_give_up(arena);
    block->next = arena->blocks;
    block->link = &arena->blocks;
    return link_block(block);
}

static char *take(Arena *arena, size_t size)
{
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    arena->free_bytes += size;
    arena->free_size -= size;
    return arena->free_bytes - size;
}

/* Kept out of line, so that the usual allocation is a few instructions. */
__attribute__((noinline)) static char *take_from_new_block(Arena *arena, size_t size)
{
    if (size > PTRDIFF_MAX / 2)
        arena_give_up(arena);
    if (size > OWN_BLOCK_ABOVE)
        return add_block(arena, size);
    size_t room = SMALLEST_SHARED_BLOCK;
    while (room < LARGEST_SHARED_BLOCK && room < arena->size + 2 * size)
        room *= 2;
    arena->free_bytes = add_block(arena, room);
    arena->free_size = room;
    return take(arena, size);
}

void *arena_alloc(Arena *arena, size_t count, size_t size)
{
    if (__builtin_mul_overflow(count, size, &size))
        size = SIZE_MAX;
    bool fits = size <= OWN_BLOCK_ABOVE && size + ALIGNMENT <= arena->free_size;
    return fits ? take(arena, size) : take_from_new_block(arena, size);
}

void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size)
{
    if (old_size <= OWN_BLOCK_ABOVE) {
        void *larger = arena_alloc(arena, 1, new_size);
        return old_size ? memcpy(larger, memory, old_size) : larger;
    }
    charge(arena, new_size - old_size);
    Block *block = realloc((char *)memory - offsetof(Block, bytes), sizeof *block + new_size);
    if (!block)
        arena_give_up(arena);
    return link_block(block);
}

void arena_release(Arena *arena, void *memory, size_t size)
{
    if (size <= OWN_BLOCK_ABOVE)
        return;
    Block *block = (Block *)((char *)memory - offsetof(Block, bytes));
    *block->link = block->next;
    if (block->next)
        block->next->link = block->link;
    free(block);
    arena->size -= size;
    arena->root->allowance += size;
}

void arena_adopt(Arena *arena, void *object, void (*release)(void *object))
{
    Adopted *adopted = NEW(arena, Adopted);
    *adopted = (Adopted){arena->adopted, object, release};
    arena->adopted = adopted;
}
