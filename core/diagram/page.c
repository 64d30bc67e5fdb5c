/* Lengths are in points, and y grows upwards. */
#include "diagram/page.h"

#include <math.h>

enum { NODE_GAP = 8, BLOCK_GAP = 16, PADDING = 10, TITLE_GAP = 4, NARROWEST_LEGEND = 440 };
enum { CAPTION_AND_LEGEND = 120 }; /* about their height together */

/* Width to height. */
static const double best_shape = 1.5;
/* How much wider than they need be a panel's contents get, to fill it. */
static const double most_stretch = 1.6;
/* From one height of the columns that is tried to the next. */
static const double height_step = 1.03;

static void include(boxf *bounds, pointf centre, double width, double height)
{
    bounds->LL.x = fmin(bounds->LL.x, centre.x - width / 2);
    bounds->LL.y = fmin(bounds->LL.y, centre.y - height / 2);
    bounds->UR.x = fmax(bounds->UR.x, centre.x + width / 2);
    bounds->UR.y = fmax(bounds->UR.y, centre.y + height / 2);
}

/* Called for each thing that has a place, with its size. */
typedef void Visit(pointf *centre, pointf size, void *context);

static void visit_label(textlabel_t *label, Visit *visit, void *context)
{
    if (label)
        visit(&label->pos, label->dimen, context);
}

static void visit_edge(Agedge_t *edge, Visit *visit, void *context)
{
    visit_label(ED_label(edge), visit, context);
    for (size_t i = 0; ED_spl(edge) && i < (size_t)ED_spl(edge)->size; i++) {
        bezier *curve = &ED_spl(edge)->list[i];
        for (size_t j = 0; j < (size_t)curve->size; j++)
            visit(&curve->list[j], (pointf){0}, context);
        if (curve->sflag)
            visit(&curve->sp, (pointf){0}, context);
        if (curve->eflag)
            visit(&curve->ep, (pointf){0}, context);
    }
}

static void visit_places(const Block *block, Visit *visit, void *context)
{
    for (size_t i = 0; i < block->nodes.count; i++) {
        Agnode_t *node = block->nodes.items[i];
        Agraph_t *graph = agroot(node);
        visit(&ND_coord(node), (pointf){ND_lw(node) + ND_rw(node), ND_ht(node)}, context);
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge))
            visit_edge(edge, visit, context);
    }
    for (size_t i = 0; i < block->clusters.count; i++) {
        Agraph_t *cluster = block->clusters.items[i];
        visit(&GD_bb(cluster).LL, (pointf){0}, context);
        visit(&GD_bb(cluster).UR, (pointf){0}, context);
        visit_label(GD_label(cluster), visit, context);
    }
}

static void grow_bounds(pointf *centre, pointf size, void *bounds)
{
    include(bounds, *centre, size.x, size.y);
}

static void shift(pointf *centre, pointf size, void *offset)
{
    (void)size;
    centre->x += ((const pointf *)offset)->x;
    centre->y += ((const pointf *)offset)->y;
}

typedef struct {
    size_t end; /* the first part of the next one */
    pointf size;
} Column;

static Column column_from(const Block *block, size_t first, double tallest)
{
    Column column = {first, {0, -block->gap}};
    for (; column.end < block->parts.count; column.end++) {
        pointf size = block->parts.items[column.end]->size;
        double height = column.size.y + block->gap + size.y;
        if (height > tallest && column.end > first)
            break;
        column.size = (pointf){fmax(column.size.x, size.x), height};
    }
    return column;
}

static pointf size_of_columns(const Block *block, double tallest)
{
    pointf size = {0};
    for (size_t first = 0; first < block->parts.count;) {
        Column column = column_from(block, first, tallest);
        size.x += column.size.x + (first ? block->gap : 0);
        size.y = fmax(size.y, column.size.y);
        first = column.end;
    }
    return size;
}

/* Low, even columns that fit in `width`; if that is 0, those that need the smallest screen. */
static double choose_column_height(const Block *block, double width)
{
    double best = INFINITY, least_cost = INFINITY, whole = size_of_columns(block, INFINITY).y;
    double besides = block->title ? 0 : CAPTION_AND_LEGEND;
    for (double tallest = NODE_GAP; tallest < whole * height_step;) {
        tallest *= height_step;
        pointf size = size_of_columns(block, tallest);
        double cost = width <= 0        ? hypot(size.x / best_shape, size.y + besides)
                      : size.x <= width ? size.y + size.x / 20
                                        : INFINITY;
        if (cost < least_cost) {
            least_cost = cost;
            best = tallest;
        }
    }
    return best;
}

static void fill_columns(Block *block, double width)
{
    block->column_height = choose_column_height(block, width);
    block->size = size_of_columns(block, block->column_height);
    if (block->title) {
        block->size.x = fmax(block->size.x, block->title->size.x) + 2 * PADDING;
        block->size.y += block->title->size.y + 2 * TITLE_GAP + PADDING;
    }
}

static void measure(Block *block, double width)
{
    if (block->nodes.count) {
        boxf *bounds = &block->bounds;
        *bounds = (boxf){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
        visit_places(block, grow_bounds, bounds);
        block->size = (pointf){bounds->UR.x - bounds->LL.x, bounds->UR.y - bounds->LL.y};
        return;
    }
    block->gap = NODE_GAP;
    for (size_t i = 0; i < block->parts.count; i++) {
        measure(block->parts.items[i], 0);
        if (block->parts.items[i]->nodes.count != 1)
            block->gap = BLOCK_GAP;
    }
    if (block->title)
        measure(block->title, 0);
    fill_columns(block, width);
}

/* A panel that has been given a wider column spreads out in it. */
static void spread_panels(Block *block)
{
    for (size_t i = 0; i < block->parts.count;) {
        Column column = column_from(block, i, block->column_height);
        for (; i < column.end; i++)
            if (block->parts.items[i]->title)
                fill_columns(block->parts.items[i], column.size.x - 2 * PADDING + 1);
    }
    fill_columns(block, 0);
}

/* A node on its own is made as wide as its column, so that many of them form a grid. */
static void place_nodes(Block *block, pointf corner, double width)
{
    pointf offset = {corner.x - block->bounds.LL.x, corner.y - block->bounds.UR.y};
    Agnode_t *first = block->nodes.items[0];
    if (block->nodes.count == 1 && !block->clusters.count && !agfstout(agroot(first), first)) {
        ND_lw(first) = ND_rw(first) = width / 2;
        offset.x += (width - block->size.x) / 2;
    }
    visit_places(block, shift, &offset);
}

/* `corner` is the top left one, and `width` at least the block's own. */
static void place(Block *block, pointf corner, double width)
{
    if (block->nodes.count) {
        place_nodes(block, corner, width);
        return;
    }
    if (block->frame)
        GD_bb(block->frame) =
            (boxf){{corner.x, corner.y - block->size.y}, {corner.x + width, corner.y}};
    if (block->title) {
        width -= 2 * PADDING;
        corner = (pointf){corner.x + PADDING, corner.y - TITLE_GAP};
        place_nodes(block->title, corner, width);
        corner.y -= block->title->size.y + TITLE_GAP;
    }
    double own_width = size_of_columns(block, block->column_height).x;
    double unused = fmax(0, width - own_width * most_stretch);
    width -= unused;
    corner.x += unused / 2;
    for (size_t i = 0; i < block->parts.count;) {
        Column column = column_from(block, i, block->column_height);
        double stretched =
            (column.size.x + block->gap) * (width + block->gap) / (own_width + block->gap);
        for (pointf next = corner; i < column.end; i++) {
            place(block->parts.items[i], next, stretched - block->gap);
            next.y -= block->parts.items[i]->size.y + block->gap;
        }
        corner.x += stretched;
    }
}

void page_arrange(DiagramPage *page, Agraph_t *graph)
{
    measure(&page->caption, 0);
    measure(&page->body, 0);
    spread_panels(&page->body);
    pointf size = {fmax(page->caption.size.x, page->body.size.x), -BLOCK_GAP};
    measure(&page->legend, fmax(size.x, NARROWEST_LEGEND) - 2 * PADDING);
    size.x = fmax(size.x, page->legend.size.x);

    Block *rows[] = {&page->caption, &page->body, &page->legend};
    size_t count = COUNT_OF(rows) - !page->legend.parts.count;
    for (size_t i = 0; i < count; i++)
        size.y += rows[i]->size.y + BLOCK_GAP;
    GD_bb(graph) = (boxf){{0, 0}, size};
    double top = size.y;
    for (size_t i = 0; i < count; i++) {
        double width = rows[i]->size.x;
        place(rows[i], (pointf){(size.x - width) / 2, top}, width);
        top -= rows[i]->size.y + BLOCK_GAP;
    }
}
