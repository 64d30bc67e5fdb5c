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

static void note_if_unread(Tracer *tracer, const char *name, const Controller *controller)
{
    Auditor *auditor = tracer->auditor;
    if (!controller || may_lack_a_tree(auditor->descriptor->index, controller))
        APPEND(auditor->arena, &tracer->unread, name);
}

static void find_unread(Tracer *tracer)
{
    Auditor *auditor = tracer->auditor;
    const Descriptor *descriptor = auditor->descriptor;
    for (size_t i = 0; i < auditor->uploaded->hidden_readers.count; i++)
        APPEND(auditor->arena, &auditor->unseen, auditor->uploaded->hidden_readers.items[i]);
    if (auditor->fx->file || descriptor->fx_asset.failure)
        note_if_unread(tracer, "FX", auditor->fx->file ? auditor->fx : NULL);
    for (size_t i = 0; i < auditor->setup->others.count; i++)
        note_if_unread(tracer, auditor->setup->others.items[i].name,
                       auditor->setup->others.items[i].controller);
    for (size_t i = 0; i < descriptor->addons.assets.count; i++) {
        const Controller *added = descriptor->addons.assets.items[i]->controller;
        if (added && added->file)
            note_if_unread(tracer, unity_text(added->object->fields, "m_Name"), added);
    }
    if (tracer->unread.count)
        APPEND(auditor->arena, &auditor->unseen,
               text_format(auditor->arena, "what cannot be read of the %s controller%s",
                           text_enumerate(auditor->arena, tracer->unread, NONE),
                           plural(tracer->unread.count)));
}

static void read_elsewhere(Tracer *tracer, const char *name)
{
    add_edge(tracer, named_node(tracer, name), NODE_SEEN);
    map_add(&tracer->auditor->read, name);
}

/* The avatar's own FX layers are traced as they are, since the audit knows their faults. */
static void trace_uploaded(Tracer *tracer)
{
    const Auditor *auditor = tracer->auditor;
    const Upload *uploaded = auditor->uploaded;
    for (size_t i = 0; i < uploaded->setup.fx->layers.count; i++) {
        size_t own = uploaded->given_layers[i];
        trace_layer(tracer, own == NONE ? uploaded->setup.fx : auditor->fx, own == NONE ? i : own);
    }
    for (size_t i = 0; i < uploaded->setup.others.count; i++) {
        const Controller *other = uploaded->setup.others.items[i].controller;
        for (size_t j = 0; other && j < other->layers.count; j++)
            trace_layer(tracer, other, j);
    }
    for (size_t i = 0; i < uploaded->exclusive.count; i++)
        for (size_t j = 0; j < uploaded->exclusive.items[i].count; j++)
            read_elsewhere(tracer, uploaded->exclusive.items[i].items[j]);
}

static void trace_sdk_controllers(Tracer *tracer)
{
    const Auditor *auditor = tracer->auditor;
    if (!auditor->fx->file && !auditor->descriptor->fx_asset.failure) {
        read_elsewhere(tracer, "VRCFaceBlendH");
        read_elsewhere(tracer, "VRCFaceBlendV");
    }
    bool has_own_action = false;
    for (size_t i = 0; i < auditor->setup->others.count; i++)
        has_own_action |= text_equal(auditor->setup->others.items[i].name, "Action");
    if (!has_own_action)
        read_elsewhere(tracer, "VRCEmote");
}

void audit_trace_parameters(Auditor *auditor)
{
    Arena *arena = auditor->arena;
    Tracer tracer = {auditor, .node_of_name.arena = arena};
    auditor->read.arena = auditor->effective.arena = arena;
    add_node(&tracer, NULL);
    find_unread(&tracer);
    trace_uploaded(&tracer);
    trace_sdk_controllers(&tracer);

    Digraph graph = digraph_build(arena, tracer.names.count, tracer.edges);
    const bool *matters = digraph_needing(arena, &graph, NODE_SEEN);
    for (size_t i = 0; i < tracer.names.count; i++)
        if (matters[i] && tracer.names.items[i])
            map_add(&auditor->effective, tracer.names.items[i]);
}
