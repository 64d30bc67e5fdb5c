#include "report/rig_report.h"

#include "base/json_document.h"

static const struct {
    const char *type, *category, *ports[3];
} node_types[] = {
    [NODE_INPUT] = {"input", "Rig"},
    [NODE_CONSTANT] = {"constant", "Rig"},
    [NODE_VECTOR_CONSTANT] = {"vectorconstant", "Rig"},
    [NODE_JOIN] = {"join", "Vectors", {"operands_1", "operands_2", "operands_3"}},
    [NODE_ADD] = {"add", "Math", {"operands_1", "operands_2"}},
    [NODE_VECTOR_ADD] = {"vectoradd", "Vectors", {"a", "b"}},
    [NODE_VECTOR_MULTIPLY] = {"vectormultiply", "Vectors", {"a", "b"}},
    [NODE_OUTPUT] = {"output", "Rig", {"in"}},
};

static void add_value(JsonNode parent, const char *key, const RigNode *node, Vec3 value)
{
    if (node->is_vector)
        json_add_numbers(parent, key, value.at, 3);
    else
        json_add_number(parent, key, value.x);
}

static JsonNode add_param(JsonNode params, const char *id, const char *label, const char *type)
{
    JsonNode param = json_add_object(params, NULL);
    json_add_string(param, "id", id);
    json_add_string(param, "label", label);
    json_add_string(param, "type", type);
    return param;
}

static void add_node(JsonNode row, const Rig *rig, const RigNode *node)
{
    const char *value_kind = node->is_vector ? "vector" : "float";
    json_add_string(row, "id", node->id);
    json_add_string(row, "type", node_types[node->type].type);
    json_add_string(row, "name", node->name);
    json_add_string(row, "category", node_types[node->type].category);
    JsonNode params = json_add_array(row, "params");
    if (node->path) {
        JsonNode param = add_param(params, "path", "Path", "custom");
        json_add_string(param, "value", node->path);
    }
    if (!node->operands.count) {
        JsonNode param =
            add_param(params, "value", node->type == NODE_INPUT ? "Default" : "Value", value_kind);
        add_value(param, "value", node, node->value);
    }
    JsonNode inputs = json_add_object(row, "inputs");
    for (size_t i = 0; i < node->operands.count; i++)
        json_add_string(inputs, node_types[node->type].ports[i],
                        rig->nodes.items[node->operands.items[i]].id);
    if (node->type == NODE_OUTPUT)
        json_add_string(row, "outputValueKind", value_kind);
}

static void add_graph(Arena *arena, JsonNode parent, const Rig *rig)
{
    Strings inputs = {0}, outputs = {0};
    Map seen = {.arena = arena};
    JsonNode graph = json_add_object(parent, "graph");
    JsonTable *nodes = json_add_table(graph, "nodes");
    for (size_t i = 0; i < rig->nodes.count; i++) {
        const RigNode *node = &rig->nodes.items[i];
        add_node(json_add_row(nodes), rig, node);
        if (node->path && map_add(&seen, node->path))
            APPEND(arena, node->type == NODE_INPUT ? &inputs : &outputs, node->path);
    }
    json_add_strings(graph, "inputs", inputs);
    json_add_strings(graph, "outputs", outputs);
}

Bytes rig_as_json(Arena *arena, const Rig *rig, const double *inputs)
{
    JsonNode root = json_document(arena);
    add_graph(arena, root, rig);
    JsonNode paths = json_add_object(root, "outputNodeToAnimId");
    for (size_t i = 0; i < rig->nodes.count; i++)
        if (rig->nodes.items[i].type == NODE_OUTPUT)
            json_add_string(paths, rig->nodes.items[i].id, rig->nodes.items[i].path);
    if (inputs) {
        JsonNode values = json_add_object(root, "values");
        for (size_t i = 0; i < rig->tracks.count; i++) {
            const Track *track = &rig->tracks.items[i];
            if (track->target)
                add_value(values, track->target->name, track_output_node(rig, track),
                          track_output(rig, track, inputs + track->first_input));
        }
    }
    return json_print(root);
}
