/* Groups the properties by who writes them, and later puts those writers in order. */
#include "plan/stages.h"

/* Properties with the same key share a stack. It holds the writers, then their points' grids. */
static Bytes stack_key(Arena *arena, const Plan *plan, Indices writers, const size_t *writes)
{
    Bytes plain = {(const char *)writers.items, writers.count * sizeof *writers.items};
    Buffer key = {.arena = arena};
    for (size_t i = 0; i < writers.count; i++) {
        const Write *write = &plan->writes.items[writes[i]];
        if (!write->grid || plan->toggles.items[write->toggle].track)
            continue;
        if (!key.length)
            buffer_add_bytes(&key, plain.data, plain.length);
        buffer_format(&key, "|%zu %p|", i, (const void *)write->grid);
    }
    return key.length ? buffer_bytes(&key) : plain;
}

void stage_gather_stacks(Plan *plan)
{
    Arena *scratch = arena_child(plan->arena);
    size_t count = plan->properties.count;
    size_t *end = NEW_ARRAY(scratch, size_t, count + 1);
    for (size_t i = 0; i < plan->writes.count; i++)
        end[plan->writes.items[i].property + 1]++;
    for (size_t i = 0; i < count; i++)
        end[i + 1] += end[i];

    size_t *writes = NEW_ARRAY(plan->arena, size_t, plan->writes.count);
    size_t *writers = NEW_ARRAY(plan->arena, size_t, plan->writes.count);
    for (size_t i = 0; i < plan->writes.count; i++) {
        size_t slot = end[plan->writes.items[i].property]++;
        writes[slot] = i;
        writers[slot] = plan->writes.items[i].toggle;
    }

    Map stack_of[] = {{.arena = scratch}, {.arena = scratch}}; /* swaps stay apart */
    map_reserve(&stack_of[0], plan->toggles.count);
    for (size_t i = 0, start = 0; i < count; start = end[i++]) {
        Property *property = &plan->properties.items[i];
        Indices own = {.items = writers + start, .count = end[i] - start};
        Bytes key = stack_key(scratch, plan, own, writes + start);
        property->writes = writes + start;
        property->stack =
            map_claim_bytes(&stack_of[property->binding.is_swap], key, plan->stacks.count);
        if (property->stack == plan->stacks.count)
            APPEND(plan->arena, &plan->stacks,
                   (Stack){.writers = own, .is_swap = property->binding.is_swap});
        APPEND(plan->arena, &plan->stacks.items[property->stack].properties, i);
    }
    arena_destroy(scratch);
}

typedef struct {
    const Plan *plan;
    size_t toggle, old_place;
} Rank;

static int compare_ranks(const void *left, const void *right)
{
    const Rank *a = left, *b = right;
    return stack_compare_writers(a->plan, a->toggle, b->toggle);
}

static void sort_stack(Plan *plan, Stack *stack, Rank *ranks, size_t *spare)
{
    size_t count = stack->writers.count;
    bool sorted = true;
    for (size_t i = 0; i < count; i++) {
        ranks[i] = (Rank){plan, stack->writers.items[i], i};
        sorted &= i == 0 || compare_ranks(&ranks[i - 1], &ranks[i]) < 0;
    }
    if (sorted)
        return;
    qsort(ranks, count, sizeof *ranks, compare_ranks);
    for (size_t i = 0; i < count; i++)
        stack->writers.items[i] = ranks[i].toggle;
    for (size_t i = 0; i < stack->properties.count; i++) {
        size_t *writes = plan->properties.items[stack->properties.items[i]].writes;
        memcpy(spare, writes, count * sizeof *writes);
        for (size_t j = 0; j < count; j++)
            writes[j] = spare[ranks[j].old_place];
    }
}

void stage_sort_writers(Plan *plan)
{
    Arena *scratch = arena_child(plan->arena);
    Rank *ranks = NEW_ARRAY(scratch, Rank, plan->toggles.count);
    size_t *spare = NEW_ARRAY(scratch, size_t, plan->toggles.count);
    for (size_t i = 0; i < plan->stacks.count; i++)
        sort_stack(plan, &plan->stacks.items[i], ranks, spare);
    arena_destroy(scratch);
}
