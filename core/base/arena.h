/* Memory that is released all at once.
 *
 * Arenas form a tree, and destroying one destroys those below it. Allocation never returns NULL:
 * when memory runs out, control jumps to the place named when the root was made, whose owner
 * destroys the root. Nothing leaks on the way, so no other code needs to check.
 *
 * Throughout the project, a function that takes an Arena puts its results there, and borrows its
 * other arguments for the call, unless its header says otherwise. */
#ifndef YOTS_BASE_ARENA_H
#define YOTS_BASE_ARENA_H

#include <setjmp.h>
#include <stddef.h>

typedef struct Arena Arena;

/* The tree may hold `limit` bytes. `out_of_memory` must stay valid while the tree is in use.
 * NULL if there is no memory even for this. The caller destroys the result. */
Arena *arena_create(size_t limit, jmp_buf *out_of_memory);
/* Owned by `parent`; may be destroyed earlier. */
Arena *arena_child(Arena *parent);
/* Accepts NULL. */
void arena_destroy(Arena *arena);

/* `count` zeroed elements. */
void *arena_alloc(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
#define NEW(arena, Type) ((Type *)arena_alloc(arena, 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, count, sizeof(Type)))

/* Enlarges an allocation of this arena (or NULL), which may move. New bytes are not zeroed. */
void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size)
    __attribute__((returns_nonnull));

/* Says that an allocation of this arena (or NULL) is done with. A large one is freed at once. */
void arena_release(Arena *arena, void *memory, size_t size);

/* Hands a library's object to the arena: `release` is called when the arena goes, newest first. */
void arena_adopt(Arena *arena, void *object, void (*release)(void *object));
/* For when a library reports that it has run out of memory. */
_Noreturn void arena_give_up(Arena *arena);

#endif
