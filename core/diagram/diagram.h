/* A graph in the project's look, whose labels stay plain text whatever is in them.
 * As DOT it is the bare graph, for scripts. As a picture it is arranged, and has a legend.
 * A diagram belongs to its arena, and borrows the text that it is given. */
#ifndef YOTS_DIAGRAM_DIAGRAM_H
#define YOTS_DIAGRAM_DIAGRAM_H

#include "base/files.h"

typedef struct Diagram Diagram;

typedef enum {
    LOOK_PLAIN,    /* a toggle, an ordinary edge */
    LOOK_ROUND,    /* a radial, a 1D tree */
    LOOK_BUTTON,   /* on only while it is held */
    LOOK_FOLDER,   /* a menu, an output */
    LOOK_FAINT,    /* a clip, an edge that the user did not write */
    LOOK_RULE,     /* a toggle without a control */
    LOOK_TEST,     /* a parameter that is tested, and the edge of any test */
    LOOK_ADDED,    /* what an add-on brings, and the edge to what a control sets */
    LOOK_FAULT,    /* on a cycle or in a conflict */
    LOOK_CONFLICT, /* the conflict itself, and the lines to it */
    LOOK_COUNT
} Look;

/* What each look means in one view. A picture lists those that occur in it. */
typedef struct {
    const char *nodes[LOOK_COUNT], *edges[LOOK_COUNT];
    const char *panels; /* or NULL */
} Legend;

Diagram *diagram_create(Arena *arena, const char *caption, const Legend *legend);

/* Boxes and nodes are numbered from 0 as they are added. Arrows run between columns, but stay
 * within a panel, whose contents fill a grid in the order of their nodes. */
size_t diagram_column(Diagram *diagram, const char *label);
size_t diagram_panel(Diagram *diagram, const char *label);

/* `box` may be NONE, and `detail` NULL. */
size_t diagram_node(Diagram *diagram, size_t box, Look look, const char *label, const char *detail);
void diagram_add_detail(Diagram *diagram, size_t node, const char *detail);
/* In place of everything else, the legend too: why there is nothing to draw. */
void diagram_note(Diagram *diagram, const char *text);
/* `to` is placed at least `length` columns to the right of `from`. `label` may be NULL. */
void diagram_edge(Diagram *diagram, size_t from, size_t to, Look look, const char *label,
                  size_t length);

/* These change only the picture, which leaves out an edge that would cross a panel's border, or
 * that leads from a node that is left out. */
void diagram_show_in(Diagram *diagram, size_t node, size_t panel);
void diagram_leave_out(Diagram *diagram, size_t node);

/* Graphviz's plugins, loaded on first use. Graphviz cannot load them twice, so keep one of these
 * for the life of the process. Start with `Graphviz graphviz = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    void *context;
} Graphviz;

/* "dot", "svg", "png" or "pdf", by the file name's ending; NULL for any other. */
const char *diagram_format(const char *path);
/* Laying out thousands of joined nodes takes minutes; "dot" needs no layout. */
Failure diagram_render(Diagram *diagram, Graphviz *graphviz, const char *format, Bytes *picture);
/* The same graph as DOT has. The keys are public: add to them, never change them. */
Bytes diagram_as_json(const Diagram *diagram);
/* Which characters would be drawn as boxes in this format, and what to install; NULL if none. */
const char *diagram_missing_glyphs(const Diagram *diagram, const char *format);

#endif
