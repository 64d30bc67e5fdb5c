/* Puts cJSON's memory in an arena, so that it counts towards the limit and goes with the rest. */
#ifndef YOTS_BASE_JSON_MEMORY_H
#define YOTS_BASE_JSON_MEMORY_H

#include "base/arena.h"

/* What cJSON makes from now on belongs to `arena`: never give it to cJSON_Delete. cJSON has one
 * allocator for the whole process, so call this before each use, and with NULL afterwards to go
 * back to malloc. Destroying the arena goes back too, which covers running out of memory. */
void json_allocate_from(Arena *arena);

#endif
