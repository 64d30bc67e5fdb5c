/* dot stacks whatever no arrow joins in one column. This moves the pieces that it has laid out into
 * a page of a pleasant shape, keeping their order. Blocks borrow their parts of the graph. */
#ifndef YOTS_DIAGRAM_PAGE_H
#define YOTS_DIAGRAM_PAGE_H

#include "base/list.h"

#include <gvc.h>

typedef struct Block Block;

/* Either nodes and clusters that move as one, with their edges; or parts, which fill columns. */
struct Block {
    LIST(Agnode_t *) nodes;
    LIST(Agraph_t *) clusters;

    LIST(Block *) parts;
    Block *title;    /* or NULL */
    Agraph_t *frame; /* a cluster to be drawn around it all, or NULL */

    /* The rest is page_arrange's own. */
    boxf bounds; /* where dot has put the nodes */
    pointf size;
    double gap, column_height;
};

typedef struct {
    Block caption, body, legend;
} DiagramPage;

/* Between gvLayout and rendering. */
void page_arrange(DiagramPage *page, Agraph_t *graph);

#endif
