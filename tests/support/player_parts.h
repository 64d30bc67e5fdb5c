/* The inside of a Player, for the files named player_*.c. Everything is in the test's arena. */
#ifndef YOTS_TESTS_SUPPORT_PLAYER_PARTS_H
#define YOTS_TESTS_SUPPORT_PLAYER_PARTS_H

#include "support/unity_player.h"

#include <math.h>

/* Unity's m_Type. */
typedef enum { INPUT_FLOAT = 1, INPUT_INT = 3, INPUT_BOOL = 4, INPUT_TRIGGER = 9 } InputType;

/* A parameter. */
typedef struct {
    const char *name;
    InputType type, menu_type; /* in the controller, and in the expression parameters or 0 */
    bool is_synced, is_animated;
    double usual, given; /* its default; what the caller or a driver last set */
    double value;        /* what the layers read: `given`, unless a clip animates it */
} Input;

/* A number, the index of a reference, or a quaternion's x, y, z and w. It starts with NAN where it
 * is not known what Unity does, which fails the test only if somebody reads it. */
typedef struct {
    double at[4];
} Value;

typedef struct {
    double weight;
    Value sum;
} Mix;

/* One thing that clips animate. */
typedef struct {
    const char *path, *attribute, *component;
    PlayedKind kind;
    Input *input;                   /* if it is a parameter */
    bool is_maskable, has_namesake; /* which is on another component of its object */
    Value scene, value;
    bool is_written; /* by a layer, in this frame */
    Mix in_state;    /* of the clips of the state that is being sampled */
} Channel;

typedef struct PlayedMotion PlayedMotion;
typedef struct Machine Machine;
typedef struct Node Node;

/* Unity's m_ConditionMode. */
enum { IS_TRUE = 1, IS_FALSE, IS_GREATER, IS_LESS, IS_EQUAL = 6, IS_UNEQUAL };

typedef struct {
    Input *input;
    int mode;
    double threshold;
} Guard;

/* Unity's m_InterruptionSource. */
typedef enum {
    BY_NONE,
    BY_SOURCE,
    BY_TARGET,
    BY_SOURCE_THEN_TARGET,
    BY_TARGET_THEN_SOURCE
} Interruption;

/* A transition: to a state, to a machine's entry, or with neither to the exit. */
typedef struct {
    LIST(Guard) guards;
    Node *state;
    Machine *machine;
    bool has_exit_time, is_in_seconds, is_ordered, may_restart;
    double exit_time, duration, offset;
    Interruption interruption;
} Link;
typedef LIST(Link) Links;

/* A state. */
struct Node {
    const char *name;
    Machine *machine;
    const PlayedMotion *motion; /* NULL if it has none */
    double speed;
    const Input *speed_factor, *time; /* each NULL unless it is in use */
    bool writes_defaults;
    Links links;
    LIST(const cJSON *) behaviours;
};

struct Machine {
    Machine *parent;
    Node *usual;
    Links entries, exits; /* the exits are the parent's transitions from this machine */
};

/* A state being played. Both times are in lengths of its motion; only `phase` can run backwards. */
typedef struct {
    const Node *state;
    double age, phase;
} Playhead;

typedef struct {
    const char *name;
    Machine *machine;
    Links from_any;
    bool is_additive, is_masked;
    double usual_weight, weight, goal_weight, seconds_to_goal;
    Playhead now, before; /* `now` has no state in an empty layer; `before` is faded from */
    const Link *crossing; /* NULL outside a cross-fade */
    double crossed, crossing_seconds;
    bool was_interrupted; /* then the fade starts from `frozen`, and `before` is not played */
    Mix *pose, *frozen;   /* one for each channel */
} PlayedLayer;

struct Player {
    ReadFiles files;
    Map input_of, channel_of, motion_of, scene_of;
    LIST(Input *) inputs;
    LIST(Channel) channels;
    LIST(PlayedMotion *) motions;
    LIST(PlayedLayer) layers;
    LIST(double) scene;
    Strings references;
    LIST(const Node *) entered; /* in this frame */
    Viewer viewer;
    bool has_started, is_stale; /* stale: something was set since the last frame */
    bool is_busy;               /* this frame changed something, or a later one will */
};

/* player_inputs.c */
void played_inputs_read(Player *player, const cJSON *controller);
void played_inputs_restart(Player *player);
/* These fail the test if there is none. */
Input *played_input_named(const Player *player, const char *name);
Input *played_float_named(const Player *player, const char *name);
void played_input_set(Input *input, double value);

/* player_motions.c */
const PlayedMotion *played_motion_read(Player *player, ReadFile *file, const cJSON *reference);
double played_motion_seconds(const PlayedMotion *motion);
/* Adds to the `in_state` of its channels. True if the values will change as the state plays on. */
bool played_motion_sample(Player *player, const Playhead *head);

/* player_layers.c */
void played_layers_read(Player *player, ReadObject controller);

/* player_transitions.c */
void played_layer_restart(PlayedLayer *layer);
/* Lets the time pass, and takes at most one transition. */
void played_layer_advance(Player *player, PlayedLayer *layer, double seconds);
double played_state_speed(const Node *state);

/* player_behaviours.c */
void played_behaviours_run(Player *player, const Node *state);

/* player_channels.c */
size_t played_channel_claim(Player *player, Channel wanted);
/* NULL if no clip animates it. */
const Channel *played_channel_find(const Player *player, const char *path, const char *attribute);
double played_scene_number(const Player *player, const char *path, const char *attribute);
Value played_scene_rotation(const Player *player, const char *path);
void played_channels_take_scene(Player *player);
Value played_rotation_of(const double *degrees);

/* player_blending.c */
void played_mix_add(Mix *mix, PlayedKind kind, Value value, double weight);
/* Gives each channel its value for this frame. */
void played_layers_blend(Player *player);

#endif
