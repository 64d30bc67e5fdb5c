#include "diagram/diagram.h"

#include "base/json_document.h"
#include "base/path.h"
#include "diagram/parts.h"
#include "diagram/system.h"

#include <strings.h>

Diagram *diagram_create(Arena *arena, const char *caption, const Legend *legend)
{
    Diagram *diagram = NEW(arena, Diagram);
    *diagram = (Diagram){.arena = arena, .caption = caption, .legend = legend};
    return diagram;
}

size_t diagram_column(Diagram *diagram, const char *label)
{
    APPEND(diagram->arena, &diagram->boxes, (DiagramBox){label, .is_panel = false});
    return diagram->boxes.count - 1;
}

size_t diagram_panel(Diagram *diagram, const char *label)
{
    APPEND(diagram->arena, &diagram->boxes, (DiagramBox){label, .is_panel = true});
    return diagram->boxes.count - 1;
}

size_t diagram_node(Diagram *diagram, size_t box, Look look, const char *label, const char *detail)
{
    DiagramNode node = {.look = look, .box = box, .shown_in = box};
    APPEND(diagram->arena, &node.lines, label);
    if (detail)
        APPEND(diagram->arena, &node.lines, detail);
    APPEND(diagram->arena, &diagram->nodes, node);
    return diagram->nodes.count - 1;
}

void diagram_add_detail(Diagram *diagram, size_t node, const char *detail)
{
    APPEND(diagram->arena, &diagram->nodes.items[node].lines, detail);
}

void diagram_note(Diagram *diagram, const char *text)
{
    static const Legend none = {0};
    diagram->legend = &none;
    diagram_node(diagram, NONE, LOOK_FAINT, text, NULL);
}

void diagram_edge(Diagram *diagram, size_t from, size_t to, Look look, const char *label,
                  size_t length)
{
    APPEND(diagram->arena, &diagram->edges, (DiagramEdge){from, to, length, look, label});
}

void diagram_show_in(Diagram *diagram, size_t node, size_t panel)
{
    diagram->nodes.items[node].shown_in = panel;
}

void diagram_leave_out(Diagram *diagram, size_t node)
{
    diagram->nodes.items[node].is_left_out = true;
}

size_t diagram_panel_of(const Diagram *diagram, size_t node)
{
    size_t box = diagram->nodes.items[node].shown_in;
    return box != NONE && diagram->boxes.items[box].is_panel ? box : NONE;
}

bool diagram_shows_edge(const Diagram *diagram, const DiagramEdge *edge)
{
    return !diagram->nodes.items[edge->from].is_left_out &&
           !diagram->nodes.items[edge->to].is_left_out &&
           diagram_panel_of(diagram, edge->from) == diagram_panel_of(diagram, edge->to);
}

const char *diagram_format(const char *path)
{
    static const char *const formats[] = {"dot", "svg", "png", "pdf", NULL};
    const char *ending = path_extension(path);
    for (const char *const *format = formats; *format && *ending; format++)
        if (strcasecmp(ending + 1, *format) == 0)
            return *format;
    return NULL;
}

static Bytes write_dot(const Diagram *diagram)
{
    Arena *arena = diagram->arena;
    Drawing drawing = drawing_open(arena, false);
    drawing_label(&drawing, drawing.graph, diagram->caption);
    Agraph_t **clusters = NEW_ARRAY(arena, Agraph_t *, diagram->boxes.count);
    Agnode_t **nodes = NEW_ARRAY(arena, Agnode_t *, diagram->nodes.count);
    for (size_t i = 0; i < diagram->boxes.count; i++)
        if (!diagram->boxes.items[i].is_panel)
            clusters[i] = drawing_cluster(&drawing, diagram->boxes.items[i].label);
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        if (node->box != NONE && !clusters[node->box])
            clusters[node->box] = drawing_cluster(&drawing, diagram->boxes.items[node->box].label);
        nodes[i] = drawing_node(&drawing, node->box == NONE ? NULL : clusters[node->box],
                                node->look, node->lines);
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        drawing_edge(&drawing, nodes[edge->from], nodes[edge->to], edge);
    }
    return drawing_as_dot(arena, drawing.graph);
}

Bytes diagram_as_json(const Diagram *diagram)
{
    JsonNode root = json_document(diagram->arena);
    json_add_string(root, "caption", diagram->caption);
    JsonTable *nodes = json_add_table(root, "nodes");
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        JsonNode row = json_add_row(nodes);
        json_add_string(row, "name", node->lines.items[0]);
        json_add_strings(row, "details",
                         (Strings){.items = node->lines.items + 1, .count = node->lines.count - 1});
        json_add_string(row, "meaning", diagram->legend->nodes[node->look]);
        json_add_string(row, "box",
                        node->shown_in == NONE ? NULL : diagram->boxes.items[node->shown_in].label);
        json_add_bool(row, "fromComponent", node->look == LOOK_ADDED);
    }
    JsonTable *edges = json_add_table(root, "edges");
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        JsonNode row = json_add_row(edges);
        json_add_count(row, "from", edge->from);
        json_add_count(row, "to", edge->to);
        json_add_string(row, "label", edge->label);
        json_add_string(row, "meaning", diagram->legend->edges[edge->look]);
    }
    return json_print(root);
}

static void free_context(void *context)
{
    gvFreeContext(context);
}

Failure diagram_render(Diagram *diagram, Graphviz *graphviz, const char *format, Bytes *picture)
{
    if (text_equal(format, "dot")) {
        *picture = write_dot(diagram);
        return NULL;
    }
    if (!graphviz->context) {
        graphviz->context = diagram_load_plugins();
        arena_adopt(graphviz->arena, graphviz->context, free_context);
    }
    return diagram_draw_picture(diagram, graphviz->context, format, picture);
}
