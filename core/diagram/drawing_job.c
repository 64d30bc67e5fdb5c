/* A diagram travels as its structs' bytes, each followed by what it points to. One walk both packs
 * and unpacks, so the two cannot disagree. */
#include "diagram/drawing_job.h"

#include "diagram/parts.h"

typedef struct {
    Buffer packed;
    const char *unread; /* NULL while packing */
} Parcel;

/* Returns `memory` while packing, and its copy while unpacking. */
static void *carry(Parcel *parcel, void *memory, size_t size)
{
    if (!size)
        return NULL;
    if (!parcel->unread) {
        buffer_add_bytes(&parcel->packed, memory, size);
        return memory;
    }
    parcel->unread += size;
    return memcpy(arena_alloc(parcel->packed.arena, 1, size), parcel->unread - size, size);
}

#define CARRY_LIST(parcel, list)                                                                   \
    ((list).items = carry(parcel, (list).items, (list).count * sizeof *(list).items))

static void carry_text(Parcel *parcel, const char **text)
{
    if (*text)
        *text =
            carry(parcel, text_lend(*text), strlen(parcel->unread ? parcel->unread : *text) + 1);
}

typedef struct {
    Diagram diagram;
    Legend legend;
    const char *format;
} Order;

static Order *carry_order(Parcel *parcel, Order *order)
{
    order = carry(parcel, order, sizeof *order);
    carry_text(parcel, &order->format);
    carry_text(parcel, &order->legend.panels);
    for (Look look = 0; look < LOOK_COUNT; look++) {
        carry_text(parcel, &order->legend.nodes[look]);
        carry_text(parcel, &order->legend.edges[look]);
    }
    Diagram *diagram = &order->diagram;
    diagram->arena = parcel->packed.arena;
    diagram->legend = &order->legend;
    carry_text(parcel, &diagram->caption);
    CARRY_LIST(parcel, diagram->boxes);
    for (size_t i = 0; i < diagram->boxes.count; i++)
        carry_text(parcel, &diagram->boxes.items[i].label);
    CARRY_LIST(parcel, diagram->edges);
    for (size_t i = 0; i < diagram->edges.count; i++)
        carry_text(parcel, &diagram->edges.items[i].label);
    CARRY_LIST(parcel, diagram->nodes);
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        Strings *lines = &diagram->nodes.items[i].lines;
        CARRY_LIST(parcel, *lines);
        for (size_t j = 0; j < lines->count; j++)
            carry_text(parcel, &lines->items[j]);
    }
    return order;
}

Bytes drawing_job_input(Arena *arena, const Diagram *diagram, const char *format)
{
    Parcel parcel = {.packed.arena = arena};
    carry_order(&parcel, &(Order){*diagram, *diagram->legend, format});
    return buffer_bytes(&parcel.packed);
}

bool drawing_job_work(Arena *arena, Bytes input, Bytes *output)
{
    Order *order = carry_order(&(Parcel){.packed.arena = arena, .unread = input.data}, NULL);
    Graphviz graphviz = {.arena = arena};
    Bytes picture;
    Failure failure = diagram_render(&order->diagram, &graphviz, order->format, &picture);
    const char *words = failure ? failure_text(arena, failure)
                                : diagram_missing_glyphs(&order->diagram, order->format);
    Buffer both = {.arena = arena};
    buffer_add(&both, words ? words : "");
    buffer_add_char(&both, '\0');
    if (!failure)
        buffer_add_bytes(&both, picture.data, picture.length);
    *output = buffer_bytes(&both);
    return !failure;
}
