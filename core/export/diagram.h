/* A Graphviz graph in the project's look, whose labels stay plain text whatever is in them.
 * A diagram belongs to its arena, and copies the text that it is given. */
#ifndef YOTS_EXPORT_DIAGRAM_H
#define YOTS_EXPORT_DIAGRAM_H

#include "base/files.h"

typedef struct Diagram Diagram;

typedef enum {
    LOOK_PLAIN,   /* a toggle, an ordinary edge */
    LOOK_ROUND,   /* a radial, a 1D tree */
    LOOK_FOLDER,  /* a menu, a direct tree */
    LOOK_FAINT,   /* a clip, an edge that the user did not write */
    LOOK_FAULT,   /* on a cycle or in a conflict */
    LOOK_CONFLICT /* the conflict itself, and the lines to it */
} Look;

Diagram *diagram_create(Arena *arena, const char *caption);
/* Clusters and nodes are numbered from 0 as they are added; past 500, clusters are left out.
 * `cluster` may be NONE, `detail` and an edge's `label` NULL. */
size_t diagram_cluster(Diagram *diagram, const char *label);
size_t diagram_node(Diagram *diagram, size_t cluster, Look look, const char *label,
                    const char *detail);
/* `to` is placed at least `length` columns to the right of `from`. */
void diagram_edge(Diagram *diagram, size_t from, size_t to, Look look, const char *label,
                  size_t length);

/* Graphviz's plugins, loaded on first use. Graphviz cannot load them twice, so keep one of these
 * for the life of the process. Start with `Graphviz graphviz = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    void *context;
} Graphviz;

/* "dot", "svg", "png" or "pdf", by the file name's ending; NULL for any other. */
const char *diagram_format(const char *path);
/* Laying out thousands of nodes takes minutes; "dot" needs no layout. */
Failure diagram_render(Diagram *diagram, Graphviz *graphviz, const char *format, Bytes *picture);

#endif
