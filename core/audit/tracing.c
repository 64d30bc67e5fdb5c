/* Finds which parameters matter, over all playable layers. A parameter has an effect if a layer
 * with an effect reads it. A layer has one if it moves something, or sets such a parameter. */
#include "audit/stages.h"

#include "base/path.h"

/* The other nodes are parameters and layers. An edge says "matters if that does". */
enum { NODE_SEEN };

typedef struct {
    Auditor *auditor;
    Strings names; /* of each node; NULL unless it is a parameter */
    Map node_of_name;
    Edges edges;
    Strings unread; /* the playable layers that lack their controller, or a tree */
} Tracer;

static void add_edge(Tracer *tracer, size_t from, size_t to)
{
    APPEND(tracer->auditor->arena, &tracer->edges, (Edge){from, to});
}

static size_t add_node(Tracer *tracer, const char *name)
{
    APPEND(tracer->auditor->arena, &tracer->names, name);
    return tracer->names.count - 1;
}

static size_t named_node(Tracer *tracer, const char *name)
{
    size_t node = map_claim(&tracer->node_of_name, name, tracer->names.count);
    return node == tracer->names.count ? add_node(tracer, name) : node;
}

static size_t parameter_node(Tracer *tracer, const Controller *controller, size_t parameter)
{
    return named_node(tracer, controller->parameters.items[parameter].name);
}

static bool moves_something(const Auditor *auditor, const Controller *controller, size_t index)
{
    const Layer *layer = &controller->layers.items[index];
    bool is_fx = controller == auditor->fx;
    if (is_fx && !audit_layer_may_show(auditor, index))
        return false;
    for (size_t i = 0; i < layer->properties.count; i++) {
        size_t property = layer->properties.items[i];
        if (controller_animated_parameter(controller, property) == NONE &&
            !(is_fx && auditor->moves_nothing[property]))
            return true;
    }
    return layer->unknown != NULL;
}

static void trace_layer(Tracer *tracer, const Controller *controller, size_t index)
{
    const Layer *layer = &controller->layers.items[index];
    size_t node = add_node(tracer, NULL);
    if (moves_something(tracer->auditor, controller, index))
        add_edge(tracer, node, NODE_SEEN);
    for (size_t i = 0; i < layer->states.count; i++)
        for (size_t j = 0; j < layer->states.items[i].actions.count; j++)
            if (layer->states.items[i].actions.items[j].does > DOES_COPY)
                add_edge(tracer, node, NODE_SEEN);
    for (size_t i = 0; i < layer->writes.count; i++)
        add_edge(tracer, node, parameter_node(tracer, controller, layer->writes.items[i]));
    for (size_t i = 0; i < layer->reads.count; i++) {
        size_t parameter = parameter_node(tracer, controller, layer->reads.items[i]);
        add_edge(tracer, parameter, node);
        map_add(&tracer->auditor->read, tracer->names.items[parameter]);
    }
}

/* A lost clip reads no parameter, but a lost tree may read any. A model holds only clips. */
static bool may_be_lost_tree(GuidIndex *index, const UnityFile *file, const Json *holder)
{
    const Json *reference = json_member(holder, "m_Motion");
    if (unity_file_id(reference) / IDS_PER_CLASS == CLASS_CLIP ||
        !guid_index_follow(index, file, reference).failure)
        return false;
    const char *path = guid_index_path(index, unity_text(reference, "guid"));
    return !path || !text_contains_folded(path_extension(path), ".fbx");
}

static bool may_lack_a_tree(GuidIndex *index, const Controller *controller)
{
    const UnityFile *file = controller->file;
    bool lacks_motions = false, lacks_tree = false;
    for (size_t i = 0; i < controller->layers.count; i++) {
        const Layer *layer = &controller->layers.items[i];
        lacks_motions |= layer->unknown != NULL;
        lacks_tree |= layer->lost_object || (layer->unknown && layer->synced_to != NONE);
    }
    for (size_t i = 0; lacks_motions && i < file->objects.count; i++)
        lacks_tree |= may_be_lost_tree(index, file, file->objects.items[i].fields);
    for (size_t i = 0; lacks_motions && i < controller->motions.count; i++) {
        Referent tree = controller->motions.items[i]->referent;
        if (tree.object)
            JSON_EACH (child, json_member(tree.object->fields, "m_Childs"))
                lacks_tree |= may_be_lost_tree(index, tree.file, child);
    }
    return lacks_tree;
}

static void trace_controller(Tracer *tracer, const char *name, const Controller *controller)
{
    Auditor *auditor = tracer->auditor;
    if (!controller || may_lack_a_tree(auditor->descriptor->index, controller))
        APPEND(auditor->arena, &tracer->unread, name);
    for (size_t i = 0; controller && i < controller->layers.count; i++)
        trace_layer(tracer, controller, i);
}

static void read_by_sdk(Tracer *tracer, const char *name)
{
    add_edge(tracer, named_node(tracer, name), NODE_SEEN);
    map_add(&tracer->auditor->read, name);
}

void audit_trace_parameters(Auditor *auditor)
{
    Arena *arena = auditor->arena;
    const Descriptor *descriptor = auditor->descriptor;
    Tracer tracer = {auditor, .node_of_name.arena = arena};
    auditor->read.arena = auditor->effective.arena = arena;
    add_node(&tracer, NULL);
    for (size_t i = 0; i < descriptor->uncounted.count; i++)
        APPEND(arena, &auditor->unseen, descriptor->uncounted.items[i]);

    if (descriptor->own.fx->file || descriptor->fx_asset.failure) {
        trace_controller(&tracer, "FX", descriptor->own.fx->file ? descriptor->own.fx : NULL);
    } else {
        read_by_sdk(&tracer, "VRCFaceBlendH");
        read_by_sdk(&tracer, "VRCFaceBlendV");
    }
    bool has_own_action = false;
    for (size_t i = 0; i < auditor->setup->others.count; i++) {
        PlayableLayer other = auditor->setup->others.items[i];
        has_own_action |= text_equal(other.name, "Action");
        trace_controller(&tracer, other.name, other.controller);
    }
    if (!has_own_action)
        read_by_sdk(&tracer, "VRCEmote");
    if (tracer.unread.count)
        APPEND(arena, &auditor->unseen,
               text_format(arena, "what cannot be read of the %s controller%s",
                           text_enumerate(arena, tracer.unread, NONE),
                           plural(tracer.unread.count)));

    Digraph graph = digraph_build(arena, tracer.names.count, tracer.edges);
    const bool *matters = digraph_needing(arena, &graph, NODE_SEEN);
    for (size_t i = 0; i < tracer.names.count; i++)
        if (matters[i] && tracer.names.items[i])
            map_add(&auditor->effective, tracer.names.items[i]);
}
