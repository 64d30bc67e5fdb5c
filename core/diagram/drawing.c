/* Graphviz's graphs, nodes and edges in the project's look. Users' text gets only into labels. */
#include "base/utf8.h"
#include "diagram/parts.h"
#include "diagram/system.h"

/* In columns: a line is broken at a space or slash after the first, and anywhere at the second. */
enum { LONG_LINE = 36, LONGEST_LINE = 56 };

#define INK "#1f2933"
#define GREY "#52606d"
#define TEAL "#00796b"
#define RED "#c62828"

static const struct {
    const char *shape, *style, *fill, *color, *text, *edge_style;
} looks[LOOK_COUNT] = {
    [LOOK_PLAIN] = {"box", "filled,rounded", "#e3efff", "#4a72a8", INK, "solid"},
    [LOOK_ROUND] = {"ellipse", "filled", "#e5f5e9", "#4c8c5c", INK, "solid"},
    [LOOK_BUTTON] = {"box", "filled", "#f1e7fb", "#8561b0", INK, "solid"},
    [LOOK_FOLDER] = {"folder", "filled", "#fff4d6", "#b08a2e", INK, "solid"},
    [LOOK_FAINT] = {"box", "filled", "white", "#8a94a0", INK, "dashed"},
    [LOOK_RULE] = {"octagon", "filled", "#e0f5f5", TEAL, INK, "solid"},
    [LOOK_TEST] = {"box", "filled,dotted", "white", TEAL, INK, "dotted"},
    [LOOK_ADDED] = {"component", "filled", "#eceff1", GREY, INK, "dashed"},
    [LOOK_FAULT] = {"box", "filled,rounded,bold", "#ffebee", RED, RED, "bold"},
    [LOOK_CONFLICT] = {"note", "filled", RED, RED, "white", "dashed"},
};

void drawing_set(void *object, const char *attribute, const char *value)
{
    agsafeset(object, text_lend(attribute), text_lend(value), text_lend(""));
}

/* A backslash starts an escape in a label, and an ampersand an entity. */
static void add_character(Buffer *label, uint32_t character)
{
    if (character == '\\' || character == '&')
        buffer_add(label, character == '&' ? "&amp;" : "\\\\");
    else
        utf8_add(label, character);
}

static void add_line(const Drawing *drawing, Buffer *label, const char *text)
{
    const char *at = utf8_printable(label->arena, text);
    bool wraps = drawing->is_picture && utf8_width(at) > LONGEST_LINE;
    size_t column = 0;
    for (size_t count = 0; *at && count < LONGEST_LABEL; count++) {
        uint32_t character = utf8_next(&at);
        add_character(label, character);
        column += utf8_character_width(character);
        size_t limit = character == ' ' || character == '/' ? LONG_LINE : LONGEST_LINE;
        if (wraps && *at && count + 1 < LONGEST_LABEL && column >= limit) {
            buffer_add(label, "\\n");
            column = 0;
        }
    }
    buffer_add(label, *at ? "..." : "");
}

static void set_lines(Drawing *drawing, void *object, Strings lines)
{
    Buffer label = {.arena = drawing->arena};
    for (size_t i = 0; i < lines.count; i++) {
        buffer_add(&label, i ? "\\n" : "");
        add_line(drawing, &label, lines.items[i]);
    }
    drawing_set(object, "label", buffer_text(&label));
}

void drawing_label(Drawing *drawing, void *object, const char *text)
{
    set_lines(drawing, object, (Strings){.items = &text, .count = 1});
}

static void close_graph(void *graph)
{
    agclose(graph);
}

static int add_to_buffer(void *buffer, const char *text)
{
    buffer_add(buffer, text);
    return 0;
}

static int flush_nothing(void *buffer)
{
    (void)buffer;
    return 0;
}

static Agiodisc_t buffer_output = {.putstr = add_to_buffer, .flush = flush_nothing};
static Agdisc_t discipline = {.id = &AgIdDisc, .io = &buffer_output};

Drawing drawing_open(Arena *arena, bool is_picture)
{
    const char *font = is_picture ? diagram_picture_font : PORTABLE_FONT;
    const struct {
        int kind;
        const char *name, *value;
    } defaults[] = {
        {AGRAPH, "rankdir", "LR"},   {AGRAPH, "fontname", font},   {AGRAPH, "fontsize", "13"},
        {AGRAPH, "fontcolor", INK},  {AGRAPH, "labelloc", "t"},    {AGRAPH, "nodesep", "0.16"},
        {AGRAPH, "ranksep", "0.45"}, {AGRAPH, "pad", "0.2"},       {AGNODE, "fontname", font},
        {AGNODE, "fontsize", "11"},  {AGNODE, "height", "0.34"},   {AGEDGE, "fontname", font},
        {AGEDGE, "fontsize", "9"},   {AGEDGE, "arrowsize", "0.7"},
    };
    agseterr(AGMAX);
    Agraph_t *graph = agopen(text_lend("yots"), Agdirected, &discipline);
    arena_adopt(arena, graph, close_graph);
    for (size_t i = 0; i < COUNT_OF(defaults); i++)
        agattr(graph, defaults[i].kind, text_lend(defaults[i].name), text_lend(defaults[i].value));
    return (Drawing){.arena = arena, .graph = graph, .is_picture = is_picture};
}

void drawing_paint_as_box(void *object)
{
    drawing_set(object, "style", "filled,rounded");
    drawing_set(object, "fillcolor", "#f6f7f9");
    drawing_set(object, "color", "#d0d5dc");
}

Agraph_t *drawing_cluster(Drawing *drawing, const char *label)
{
    if (drawing->cluster_count == MOST_CLUSTERS)
        return NULL;
    char *name = text_format(drawing->arena, "cluster_%zu", drawing->cluster_count++);
    Agraph_t *cluster = agsubg(drawing->graph, name, 1);
    drawing_label(drawing, cluster, label);
    drawing_paint_as_box(cluster);
    drawing_set(cluster, "fontsize", "11");
    return cluster;
}

static Agnode_t *new_node(Drawing *drawing, Agraph_t *cluster)
{
    char *name = text_format(drawing->arena, "n%zu", drawing->node_count++);
    return agnode(cluster ? cluster : drawing->graph, name, 1);
}

Agnode_t *drawing_node(Drawing *drawing, Agraph_t *cluster, Look look, Strings lines)
{
    Agnode_t *node = new_node(drawing, cluster);
    set_lines(drawing, node, lines);
    drawing_set(node, "shape", looks[look].shape);
    drawing_set(node, "style", looks[look].style);
    drawing_set(node, "fillcolor", looks[look].fill);
    drawing_set(node, "color", looks[look].color);
    drawing_set(node, "fontcolor", looks[look].text);
    return node;
}

Agnode_t *drawing_text(Drawing *drawing, Agraph_t *cluster, const char *text)
{
    Agnode_t *node = new_node(drawing, cluster);
    drawing_label(drawing, node, text);
    drawing_set(node, "shape", "plaintext");
    drawing_set(node, "fontcolor", INK);
    drawing_set(node, "margin", "0.04,0.02");
    drawing_set(node, "width", "0.01");
    drawing_set(node, "height", "0.2");
    return node;
}

void drawing_edge(Drawing *drawing, Agnode_t *from, Agnode_t *to, const DiagramEdge *edge)
{
    Agedge_t *line = agedge(drawing->graph, from, to, NULL, 1);
    drawing_set(line, "color", looks[edge->look].color);
    drawing_set(line, "style", looks[edge->look].edge_style);
    if (edge->label) {
        drawing_label(drawing, line, edge->label);
        drawing_set(line, "fontcolor",
                    edge->look >= LOOK_FAULT  ? RED
                    : edge->look == LOOK_TEST ? TEAL
                                              : GREY);
    }
    if (edge->look == LOOK_CONFLICT)
        drawing_set(line, "dir", "none");
    if (edge->look == LOOK_TEST) {
        drawing_set(line, "arrowhead", "empty");
        drawing_set(line, "penwidth", "1.5");
    }
    if (edge->length > 1)
        drawing_set(line, "minlen", text_format(drawing->arena, "%zu", edge->length));
}

Bytes drawing_as_dot(Arena *arena, Agraph_t *graph)
{
    Buffer text = {.arena = arena};
    agwrite(graph, &text);
    return buffer_bytes(&text);
}

Failure drawing_failure(Arena *arena, const char *format)
{
    return fail(arena, "a .dot file needs no drawing", "Graphviz could not draw this as %s",
                format);
}

static void free_picture(void *data)
{
    gvFreeRenderData(data);
}

Failure drawing_render(Arena *arena, GVC_t *context, Agraph_t *graph, const char *format,
                       Bytes *picture)
{
    char *data = NULL;
    unsigned length = 0;
    bool drawn = gvRenderData(context, graph, format, &data, &length) == 0;
    arena_adopt(arena, data, free_picture);
    *picture = (Bytes){data, length};
    return drawn && length ? NULL : drawing_failure(arena, format);
}
