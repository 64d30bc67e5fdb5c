/* A rig definition matched to an avatar, as Vizij's node graph. It belongs to its arena, and
 * borrows from the definition and the avatar. Its parts refer to each other by index. */
#ifndef YOTS_RIG_RIG_H
#define YOTS_RIG_RIG_H

#include "avatar/avatar.h"
#include "config/spec.h"

typedef enum {
    NODE_INPUT,
    NODE_CONSTANT,
    NODE_VECTOR_CONSTANT,
    NODE_JOIN,
    NODE_ADD,
    NODE_VECTOR_ADD,
    NODE_VECTOR_MULTIPLY,
    NODE_OUTPUT
} NodeType;

/* A scalar is kept in x. */
typedef struct {
    NodeType type;
    const char *id, *name;
    const char *label; /* the name without its channel and track */
    const char *path;  /* of an input or an output */
    Vec3 value;        /* of a constant; an input's default */
    Indices operands;  /* earlier nodes */
    bool is_vector;
    size_t input; /* of an input node */
} RigNode;

typedef struct {
    const char *path;
    size_t node;
    double reach; /* the value that a parameter of 1 stands for */
} RigInput;

typedef enum { TRACK_ROTATION, TRACK_POSITION, TRACK_SCALE, TRACK_SCALAR } TrackKind;

/* What a track can drive. */
typedef struct {
    const char *name; /* "Plane translation", "Plane Key 1" */
    TrackKind kind;
    size_t object,
        shape; /* NONE for what Unity has no property for; the second also for a transform */
    Vec3 rest;
} Animatable;

typedef struct {
    const ChannelSpec *channel;
    const TrackSpec *spec;
    const char *path;         /* "rig/quori/mouth/pos" */
    const Animatable *target; /* NULL if the track is skipped; it then has no nodes */
    size_t first_node, node_count, first_input, input_count;
} Track;

typedef struct {
    LIST(Track) tracks;
    LIST(RigNode) nodes;
    LIST(RigInput) inputs;
} Rig;

/* Reports each track that it skips. `avatar` may be NULL. */
Rig rig_build(Arena *arena, const RigSpec *spec, const Avatar *avatar, Diagnostics *diagnostics);

/* A value for each input. */
double *rig_defaults(Arena *arena, const Rig *rig);
/* Fills in a value for each of the track's nodes, from one for each of its inputs. */
enum { MOST_TRACK_NODES = 9 };
void track_evaluate(const Rig *rig, const Track *track, const double *inputs, Vec3 *values);
static inline const RigNode *track_output_node(const Rig *rig, const Track *track)
{
    return &rig->nodes.items[track->first_node + track->node_count - 1];
}

/* The value of that node. */
Vec3 track_output(const Rig *rig, const Track *track, const double *inputs);
/* That output in Unity's axes and units: metres, Euler degrees, or a weight where 100 is full. */
Vec3 track_output_in_unity(const Avatar *avatar, const Track *track, Vec3 output);
/* "0.5" or "(0, 1, 0)". */
const char *rig_value_text(Arena *arena, const RigNode *node, Vec3 value);

/* False for pos, rot, scale, morph and their other spellings. */
bool rig_track_names_shape(Arena *arena, const char *track);

#endif
