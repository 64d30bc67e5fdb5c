/* What a diagram is made of, for the files that write and draw it. */
#ifndef YOTS_DIAGRAM_PARTS_H
#define YOTS_DIAGRAM_PARTS_H

#include "diagram/diagram.h"

#include <gvc.h>

#define PORTABLE_FONT "Helvetica"

enum {
    LONGEST_LABEL = 120, /* characters; the rest of a line is cut off */
    MOST_CLUSTERS = 500  /* Graphviz takes clusters times nodes */
};

typedef struct {
    const char *label;
    bool is_panel;
} DiagramBox;

typedef struct {
    Look look;
    Strings lines;
    size_t box, shown_in; /* in DOT, and in a picture; either may be NONE */
    bool is_left_out;
} DiagramNode;

typedef struct {
    size_t from, to, length;
    Look look;
    const char *label;
} DiagramEdge;

struct Diagram {
    Arena *arena;
    const char *caption;
    const Legend *legend;
    LIST(DiagramBox) boxes;
    LIST(DiagramNode) nodes;
    LIST(DiagramEdge) edges;
};

/* The panel that a picture shows the node in, or NONE. */
size_t diagram_panel_of(const Diagram *diagram, size_t node);
bool diagram_shows_edge(const Diagram *diagram, const DiagramEdge *edge);

/* A graph of Graphviz's, which is closed with the arena. */
typedef struct {
    Arena *arena;
    Agraph_t *graph;
    bool is_picture;
    size_t cluster_count, node_count;
} Drawing;

Drawing drawing_open(Arena *arena, bool is_picture);
void drawing_set(void *object, const char *attribute, const char *value);
void drawing_label(Drawing *drawing, void *object, const char *text);
void drawing_paint_as_box(void *object);
/* NULL past MOST_CLUSTERS. */
Agraph_t *drawing_cluster(Drawing *drawing, const char *label);
/* `cluster` may be NULL. */
Agnode_t *drawing_node(Drawing *drawing, Agraph_t *cluster, Look look, Strings lines);
/* Words without a shape around them. */
Agnode_t *drawing_text(Drawing *drawing, Agraph_t *cluster, const char *text);
void drawing_edge(Drawing *drawing, Agnode_t *from, Agnode_t *to, const DiagramEdge *edge);

/* The results of these belong to the arena, which for the last is the diagram's. */
Bytes drawing_as_dot(Arena *arena, Agraph_t *graph);
Failure drawing_failure(Arena *arena, const char *format);
/* With the plugins of this process, once the graph is laid out. */
Failure drawing_render(Arena *arena, GVC_t *context, Agraph_t *graph, const char *format,
                       Bytes *picture);
Failure diagram_draw_picture(const Diagram *diagram, GVC_t *context, const char *format,
                             Bytes *picture);

#endif
