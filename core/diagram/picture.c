/* A diagram as a picture: dot lays out each set of joined nodes by itself, and the page places
 * them.
 */
#include "base/digraph.h"
#include "diagram/page.h"
#include "diagram/parts.h"
#include "diagram/system.h"

#include <math.h>

enum { MOST_NODES_WITH_CURVES = 400, MOST_NODES_AT_HIGH_DPI = 400, NODES_BESIDE_EACH_OTHER = 24 };

typedef struct {
    const Diagram *diagram;
    Drawing drawing;
    DiagramPage page;
    Agnode_t **nodes;
    size_t largest_block;
    bool has_node[LOOK_COUNT], has_edge[LOOK_COUNT], has_panel;
} Picture;

static Block *add_part(Picture *picture, Block *whole)
{
    APPEND(picture->drawing.arena, &whole->parts, NEW(picture->drawing.arena, Block));
    return LAST(&whole->parts);
}

static Agnode_t *add_node(Picture *picture, Block *block, Agnode_t *node)
{
    if (text_equal(agget(node, text_lend("shape")), "ellipse"))
        drawing_set(node, "margin", "0.02,0.025"); /* no taller than a box */
    APPEND(picture->drawing.arena, &block->nodes, node);
    picture->largest_block = GREATER(picture->largest_block, block->nodes.count);
    return node;
}

/* dot would lay out all that is in a cluster together, so this one holds only its title. */
static void add_frame(Picture *picture, Block *block, const char *title)
{
    block->frame = drawing_cluster(&picture->drawing, "");
    block->title = NEW(picture->drawing.arena, Block);
    add_node(picture, block->title, drawing_text(&picture->drawing, block->frame, title));
}

/* For each node, the nodes of which it is the first: those that the picture's edges join. */
static Indices *joined_sets(const Diagram *diagram)
{
    Arena *arena = diagram->arena;
    Edges edges = {0};
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        if (diagram_shows_edge(diagram, edge))
            APPEND(arena, &edges, (Edge){edge->from, edge->to});
    }
    Digraph graph = digraph_build(arena, diagram->nodes.count, edges);
    const size_t *first = digraph_components(arena, &graph);
    Indices *sets = NEW_ARRAY(arena, Indices, diagram->nodes.count);
    for (size_t i = 0; i < diagram->nodes.count; i++)
        if (!diagram->nodes.items[i].is_left_out)
            APPEND(arena, &sets[first[i]], i);
    return sets;
}

/* `columns` has the block's cluster for each box, once there is one; it is NULL within a panel. */
static void draw_set(Picture *picture, Block *block, Indices set, Agraph_t **columns)
{
    const Diagram *diagram = picture->diagram;
    for (size_t i = 0; i < set.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[set.items[i]];
        Agraph_t **column = columns && node->shown_in != NONE ? &columns[node->shown_in] : NULL;
        if (column && !*column) {
            *column =
                drawing_cluster(&picture->drawing, diagram->boxes.items[node->shown_in].label);
            if (*column)
                APPEND(diagram->arena, &block->clusters, *column);
        }
        picture->nodes[set.items[i]] = add_node(
            picture, block,
            drawing_node(&picture->drawing, column ? *column : NULL, node->look, node->lines));
        picture->has_node[node->look] = true;
    }
}

/* Sets share their columns until those are tall enough; then a new block repeats the columns. */
static void draw_outside_panels(Picture *picture, const Indices *sets)
{
    const Diagram *diagram = picture->diagram;
    double enough = fmax(NODES_BESIDE_EACH_OTHER, sqrt((double)diagram->nodes.count));
    Block *block = NULL;
    Agraph_t **columns = NULL;
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        if (!sets[i].count || diagram_panel_of(diagram, i) != NONE)
            continue;
        if (!block || !block->clusters.count || (double)block->nodes.count >= enough) {
            block = add_part(picture, &picture->page.body);
            columns = NEW_ARRAY(diagram->arena, Agraph_t *, diagram->boxes.count);
        }
        draw_set(picture, block, sets[i], columns);
    }
}

static void draw_panels(Picture *picture, const Indices *sets)
{
    const Diagram *diagram = picture->diagram;
    Block *panels = NEW_ARRAY(diagram->arena, Block, diagram->boxes.count);
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        size_t panel = diagram_panel_of(diagram, i);
        if (sets[i].count && panel != NONE)
            draw_set(picture, add_part(picture, &panels[panel]), sets[i], NULL);
    }
    for (size_t i = 0; i < diagram->boxes.count; i++) {
        if (!diagram->boxes.items[i].is_panel)
            continue;
        add_frame(picture, &panels[i], diagram->boxes.items[i].label);
        APPEND(diagram->arena, &picture->page.body.parts, &panels[i]);
        picture->has_panel = true;
    }
}

/* An edge's label needs a rank of its own, which dot 2.42 forgets when it packs. */
static void draw_edge(Picture *picture, Agnode_t *from, Agnode_t *to, DiagramEdge edge)
{
    edge.length = 2 * GREATER(edge.length, 1);
    drawing_edge(&picture->drawing, from, to, &edge);
}

static void draw_edges(Picture *picture)
{
    const Diagram *diagram = picture->diagram;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        if (!diagram_shows_edge(diagram, edge))
            continue;
        draw_edge(picture, picture->nodes[edge->from], picture->nodes[edge->to], *edge);
        picture->has_edge[edge->look] = true;
    }
}

static Agnode_t *add_to_legend(Picture *picture, Block *entry, Agnode_t *node)
{
    drawing_set(node, "fontsize", "9");
    drawing_set(node, "height", "0.3");
    return add_node(picture, entry, node);
}

static void draw_legend(Picture *picture)
{
    Drawing *drawing = &picture->drawing;
    Block *block = &picture->page.legend;
    Legend legend = *picture->diagram->legend;
    for (Look look = 0; look < LOOK_COUNT; look++)
        if (picture->has_node[look] && legend.nodes[look])
            add_to_legend(picture, add_part(picture, block),
                          drawing_node(drawing, NULL, look,
                                       (Strings){.items = &legend.nodes[look], .count = 1}));
    for (Look look = 0; look < LOOK_COUNT; look++) {
        if (!picture->has_edge[look] || !legend.edges[look])
            continue;
        Block *entry = add_part(picture, block);
        Agnode_t *from = add_to_legend(picture, entry, drawing_text(drawing, NULL, "")),
                 *to =
                     add_to_legend(picture, entry, drawing_text(drawing, NULL, legend.edges[look]));
        draw_edge(picture, from, to, (DiagramEdge){.look = look});
    }
    if (picture->has_panel && legend.panels) {
        Strings lines = {.items = &legend.panels, .count = 1};
        Agnode_t *sample = drawing_node(drawing, NULL, LOOK_PLAIN, lines);
        drawing_paint_as_box(add_to_legend(picture, add_part(picture, block), sample));
    }
    if (block->parts.count)
        add_frame(picture, block, "Legend");
    if (block->frame)
        drawing_set(block->frame, "fillcolor", "white");
}

Failure diagram_draw_picture(const Diagram *diagram, GVC_t *context, const char *format,
                             Bytes *bytes)
{
    Arena *arena = diagram->arena;
    Picture picture = {.diagram = diagram,
                       .drawing = drawing_open(arena, true),
                       .nodes = NEW_ARRAY(arena, Agnode_t *, diagram->nodes.count)};
    Agraph_t *graph = picture.drawing.graph;
    Agnode_t *caption = drawing_text(&picture.drawing, NULL, diagram->caption);
    drawing_set(add_node(&picture, &picture.page.caption, caption), "fontsize", "14");
    const Indices *sets = joined_sets(diagram);
    draw_outside_panels(&picture, sets);
    draw_panels(&picture, sets);
    draw_edges(&picture);
    draw_legend(&picture);

    drawing_set(graph, "packmode", "array");
    drawing_set(graph, "ranksep", "0.22");
    if (picture.largest_block > MOST_NODES_WITH_CURVES) {
        drawing_set(graph, "splines", "line");
        drawing_set(graph, "nslimit", "1");
        drawing_set(graph, "mclimit", "0.1");
    }
    if (diagram->nodes.count <= MOST_NODES_AT_HIGH_DPI && text_equal(format, "png"))
        drawing_set(graph, "dpi", "120");

    Failure failure = gvLayout(context, graph, "dot") == 0 ? NULL : drawing_failure(arena, format);
    if (!failure) {
        page_arrange(&picture.page, graph);
        failure = diagram_paint(arena, context, graph, format, bytes);
    }
    gvFreeLayout(context, graph);
    return failure;
}
