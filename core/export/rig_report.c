#include "export/rig_report.h"

#include "base/json_writer.h"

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

static void write_value(JsonWriter *writer, const char *key, const RigNode *node, Vec3 value)
{
    if (node->is_vector)
        json_write_numbers(writer, key, value.at, 3);
    else
        json_write_number(writer, key, value.x);
}

static void open_param(JsonWriter *writer, const char *id, const char *label, const char *type)
{
    json_open_row(writer, NULL);
    json_write_string(writer, "id", id);
    json_write_string(writer, "label", label);
    json_write_string(writer, "type", type);
}

static void write_node(JsonWriter *writer, const Rig *rig, const RigNode *node)
{
    const char *value_kind = node->is_vector ? "vector" : "float";
    json_open_row(writer, NULL);
    json_write_string(writer, "id", node->id);
    json_write_string(writer, "type", node_types[node->type].type);
    json_write_string(writer, "name", node->name);
    json_write_string(writer, "category", node_types[node->type].category);
    json_open_array(writer, "params");
    if (node->path) {
        open_param(writer, "path", "Path", "custom");
        json_write_string(writer, "value", node->path);
        json_close(writer);
    }
    if (!node->operands.count) {
        open_param(writer, "value", node->type == NODE_INPUT ? "Default" : "Value", value_kind);
        write_value(writer, "value", node, node->value);
        json_close(writer);
    }
    json_close(writer);
    json_open_row(writer, "inputs");
    for (size_t i = 0; i < node->operands.count; i++)
        json_write_string(writer, node_types[node->type].ports[i],
                          rig->nodes.items[node->operands.items[i]].id);
    json_close(writer);
    if (node->type == NODE_OUTPUT)
        json_write_string(writer, "outputValueKind", value_kind);
    json_close(writer);
}

static void write_graph(Arena *arena, JsonWriter *writer, const Rig *rig)
{
    Strings inputs = {0}, outputs = {0};
    Map seen = {.arena = arena};
    json_open_object(writer, "graph");
    json_open_array(writer, "nodes");
    for (size_t i = 0; i < rig->nodes.count; i++) {
        const RigNode *node = &rig->nodes.items[i];
        write_node(writer, rig, node);
        if (node->path && map_add(&seen, node->path))
            APPEND(arena, node->type == NODE_INPUT ? &inputs : &outputs, node->path);
    }
    json_close(writer);
    json_write_strings(writer, "inputs", inputs);
    json_write_strings(writer, "outputs", outputs);
    json_close(writer);
}

Bytes rig_as_json(Arena *arena, const Rig *rig, const double *inputs)
{
    Buffer out = {.arena = arena};
    JsonWriter writer = {.out = &out};
    json_open_object(&writer, NULL);
    write_graph(arena, &writer, rig);
    json_open_object(&writer, "outputNodeToAnimId");
    for (size_t i = 0; i < rig->nodes.count; i++)
        if (rig->nodes.items[i].type == NODE_OUTPUT)
            json_write_string(&writer, rig->nodes.items[i].id, rig->nodes.items[i].path);
    json_close(&writer);
    if (inputs) {
        json_open_object(&writer, "values");
        for (size_t i = 0; i < rig->tracks.count; i++) {
            const Track *track = &rig->tracks.items[i];
            if (track->target)
                write_value(&writer, track->target->name, track_output_node(rig, track),
                            track_output(rig, track, inputs + track->first_input));
        }
        json_close(&writer);
    }
    json_close(&writer);
    return buffer_bytes(&out);
}
