#include "export/diagram.h"

#include "base/path.h"
#include "base/utf8.h"

#include <strings.h>

#include <gvc.h>

enum { LONGEST_LABEL = 120, MOST_NODES_WITH_CURVES = 400, MOST_CLUSTERS = 500 };

#define FONT "Helvetica"
#define INK "#1f2933"
#define RED "#c62828"

struct Diagram {
    Arena *arena;
    Agraph_t *graph;
    LIST(Agraph_t *) clusters;
    LIST(Agnode_t *) nodes;
};

static const struct {
    const char *shape, *style, *fill, *color, *text, *edge_style;
} looks[] = {
    [LOOK_PLAIN] = {"box", "filled,rounded", "#e3efff", "#4a72a8", INK, "solid"},
    [LOOK_ROUND] = {"ellipse", "filled", "#e5f5e9", "#4c8c5c", INK, "solid"},
    [LOOK_FOLDER] = {"folder", "filled", "#fff4d6", "#b08a2e", INK, "solid"},
    [LOOK_FAINT] = {"box", "filled", "white", "#8a94a0", INK, "dashed"},
    [LOOK_FAULT] = {"box", "filled,rounded,bold", "#ffebee", RED, RED, "bold"},
    [LOOK_CONFLICT] = {"note", "filled", RED, RED, "white", "dashed"},
};

static void set(void *object, const char *name, const char *value)
{
    agsafeset(object, text_lend(name), text_lend(value), text_lend(""));
}

static void set_default(Diagram *diagram, int kind, const char *name, const char *value)
{
    agattr(diagram->graph, kind, text_lend(name), text_lend(value));
}

/* A backslash starts an escape in a label, and an ampersand an entity. */
static void add_literally(Buffer *label, const char *text)
{
    const char *at = utf8_printable(label->arena, text);
    for (size_t count = 0; *at && count < LONGEST_LABEL; count++) {
        uint32_t character = utf8_next(&at);
        if (character == '\\' || character == '&')
            buffer_add(label, character == '&' ? "&amp;" : "\\\\");
        else
            utf8_add(label, character);
    }
    buffer_add(label, *at ? "..." : "");
}

static void set_label(Diagram *diagram, void *object, const char *text, const char *detail)
{
    Buffer label = {.arena = diagram->arena};
    add_literally(&label, text);
    if (detail) {
        buffer_add(&label, "\\n");
        add_literally(&label, detail);
    }
    set(object, "label", buffer_text(&label));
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

/* With this, agwrite takes a Buffer in place of a file. */
static Agiodisc_t buffer_output = {.putstr = add_to_buffer, .flush = flush_nothing};
static Agdisc_t discipline = {.id = &AgIdDisc, .io = &buffer_output};

Diagram *diagram_create(Arena *arena, const char *caption)
{
    static const struct {
        int kind;
        const char *name, *value;
    } defaults[] = {
        {AGRAPH, "rankdir", "LR"},   {AGRAPH, "fontname", FONT},   {AGRAPH, "fontsize", "13"},
        {AGRAPH, "fontcolor", INK},  {AGRAPH, "labelloc", "t"},    {AGRAPH, "nodesep", "0.16"},
        {AGRAPH, "ranksep", "0.45"}, {AGRAPH, "pad", "0.2"},       {AGNODE, "fontname", FONT},
        {AGNODE, "fontsize", "11"},  {AGNODE, "height", "0.34"},   {AGEDGE, "fontname", FONT},
        {AGEDGE, "fontsize", "9"},   {AGEDGE, "arrowsize", "0.7"},
    };
    agseterr(AGMAX);
    Diagram *diagram = NEW(arena, Diagram);
    *diagram =
        (Diagram){.arena = arena, .graph = agopen(text_lend("yots"), Agdirected, &discipline)};
    arena_adopt(arena, diagram->graph, close_graph);
    for (size_t i = 0; i < COUNT_OF(defaults); i++)
        set_default(diagram, defaults[i].kind, defaults[i].name, defaults[i].value);
    set_label(diagram, diagram->graph, caption, NULL);
    return diagram;
}

size_t diagram_cluster(Diagram *diagram, const char *label)
{
    if (diagram->clusters.count == MOST_CLUSTERS) /* Graphviz takes clusters times nodes */
        return NONE;
    Agraph_t *cluster = agsubg(
        diagram->graph, text_format(diagram->arena, "cluster_%zu", diagram->clusters.count), 1);
    set_label(diagram, cluster, label, NULL);
    set(cluster, "style", "filled,rounded");
    set(cluster, "fillcolor", "#f6f7f9");
    set(cluster, "color", "#d0d5dc");
    set(cluster, "fontsize", "11");
    APPEND(diagram->arena, &diagram->clusters, cluster);
    return diagram->clusters.count - 1;
}

size_t diagram_node(Diagram *diagram, size_t cluster, Look look, const char *label,
                    const char *detail)
{
    Agraph_t *parent =
        cluster >= diagram->clusters.count ? diagram->graph : diagram->clusters.items[cluster];
    Agnode_t *node = agnode(parent, text_format(diagram->arena, "n%zu", diagram->nodes.count), 1);
    set_label(diagram, node, label, detail);
    set(node, "shape", looks[look].shape);
    set(node, "style", looks[look].style);
    set(node, "fillcolor", looks[look].fill);
    set(node, "color", looks[look].color);
    set(node, "fontcolor", looks[look].text);
    APPEND(diagram->arena, &diagram->nodes, node);
    return diagram->nodes.count - 1;
}

void diagram_edge(Diagram *diagram, size_t from, size_t to, Look look, const char *label,
                  size_t length)
{
    Agedge_t *edge =
        agedge(diagram->graph, diagram->nodes.items[from], diagram->nodes.items[to], NULL, 1);
    set(edge, "color", looks[look].color);
    set(edge, "style", looks[look].edge_style);
    if (label) {
        set_label(diagram, edge, label, NULL);
        set(edge, "fontcolor", look >= LOOK_FAULT ? RED : "#52606d");
    }
    if (look == LOOK_CONFLICT)
        set(edge, "dir", "none");
    if (length > 1)
        set(edge, "minlen", text_format(diagram->arena, "%zu", length));
}

const char *diagram_format(const char *path)
{
    static const char *const endings[] = {".dot", ".svg", ".png", ".pdf"};
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (strcasecmp(path_extension(path), endings[i]) == 0)
            return endings[i] + 1;
    return NULL;
}

static Bytes write_dot(Diagram *diagram)
{
    Buffer text = {.arena = diagram->arena};
    agwrite(diagram->graph, &text);
    return buffer_bytes(&text);
}

static void free_context(void *context)
{
    gvFreeContext(context);
}

static void free_picture(void *data)
{
    gvFreeRenderData(data);
}

Failure diagram_render(Diagram *diagram, Graphviz *graphviz, const char *format, Bytes *picture)
{
    if (text_equal(format, "dot")) {
        *picture = write_dot(diagram);
        return NULL;
    }
    if (!graphviz->context) {
        graphviz->context = gvContext();
        arena_adopt(graphviz->arena, graphviz->context, free_context);
    }
    if (diagram->nodes.count > MOST_NODES_WITH_CURVES) {
        set(diagram->graph, "splines", "line");
        set(diagram->graph, "nslimit", "1");
        set(diagram->graph, "mclimit", "0.1");
    } else if (text_equal(format, "png")) {
        set(diagram->graph, "dpi", "120");
    }
    char *data = NULL;
    unsigned length = 0;
    bool drawn = gvLayout(graphviz->context, diagram->graph, "dot") == 0 &&
                 gvRenderData(graphviz->context, diagram->graph, format, &data, &length) == 0;
    gvFreeLayout(graphviz->context, diagram->graph);
    arena_adopt(diagram->arena, data, free_picture);
    *picture = (Bytes){data, length};
    if (drawn && length)
        return NULL;
    return text_format(diagram->arena,
                       "Graphviz could not draw this as %s; a .dot file needs no drawing", format);
}
