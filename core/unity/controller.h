/* An animator controller with every tree and clip that it reaches, whether it was read, lowered
 * from a plan or merged. It belongs to the arena, and borrows from the files or the plan that it
 * came from. Its parts refer to each other by index. */
#ifndef YOTS_UNITY_CONTROLLER_H
#define YOTS_UNITY_CONTROLLER_H

#include "unity/clip.h"
#include "unity/read/guid_index.h"

/* Numbered as Unity's m_Type. UNDECLARED is ours, for a name that is used but not listed. */
enum { ANIMATOR_UNDECLARED, ANIMATOR_FLOAT, ANIMATOR_INT = 3, ANIMATOR_BOOL, ANIMATOR_TRIGGER = 9 };

typedef struct {
    const char *name;
    int type;
    double default_value;
    Provenance from;
} AnimatorParameter;
typedef LIST(AnimatorParameter) AnimatorParameters;

typedef enum { PLAYS_CLIP, PLAYS_1D, PLAYS_2D, PLAYS_DIRECT, PLAYS_UNKNOWN } Plays;

typedef struct Motion Motion;
typedef struct {
    const Motion *motion; /* NULL for an empty place */
    double threshold, x, y, time_scale;
    size_t weight;    /* in a direct tree, a parameter; else NONE */
    const Json *node; /* in its tree's file; NULL in one of ours */
} Child;

struct Motion {
    Plays plays;
    const char *name;
    size_t index;      /* among the controller's motions */
    Referent referent; /* where it is; for PLAYS_UNKNOWN, why it cannot be had */

    Clip clip;
    size_t *properties; /* the controller's, one for each of the clip's curves */

    size_t parameter, parameter_y; /* or NONE */
    bool is_normalized;
    LIST(Child) children;

    int64_t
        id; /* of a tree, in the controller's file. It is not the referent's in a changed copy */
    size_t toggle; /* of the plan, if it is ours and one toggle's; else NONE */
};

/* Numbered as Unity's m_ConditionMode. */
enum { WHEN_TRUE = 1, WHEN_FALSE, WHEN_GREATER, WHEN_LESS, WHEN_EQUAL = 6, WHEN_NOT_EQUAL };

typedef struct {
    int mode;
    size_t parameter;
    double threshold;
} Condition;
typedef LIST(Condition) Conditions;

typedef struct {
    Conditions conditions;
    size_t state, machine; /* where it leads; both NONE for the exit */
    bool has_exit_time, has_fixed_duration, can_repeat;
    double exit_time, duration, offset;
} Transition;
/* Those that can fire: muted ones, and those that lead nowhere, are left out. */
typedef LIST(Transition) Transitions;

/* The first four are numbered as a parameter driver's type. */
typedef enum {
    DOES_SET,
    DOES_ADD,
    DOES_RANDOM,
    DOES_COPY,
    DOES_LAYER_WEIGHT, /* of this controller, if that is the FX controller */
    DOES_OTHER         /* tracking, audio, and the weights of other controllers */
} Does;

/* One thing that happens on entering a state. */
typedef struct {
    Does does;
    size_t target; /* a parameter, or for a weight a layer's index; else NONE */
    size_t source; /* of a copy, or what Play Audio chooses its clip by; else NONE */
    double value;
    bool is_local, converts_range;
    double source_range[2], target_range[2];
} Behaviour;
typedef LIST(Behaviour) Behaviours;

typedef struct {
    const char *name;
    size_t machine;
    const Motion *motion; /* or NULL */
    double speed;
    size_t speed_parameter, time_parameter; /* or NONE */
    bool writes_defaults;
    Transitions transitions;
    int64_t id;
    Behaviours actions; /* its machines' too */
    int64_t driver_id;  /* of the one driver that holds those, in a state of ours; else 0 */
} State;

typedef struct {
    size_t parent, default_state; /* or NONE */
    Transitions entries;
    Transitions exits; /* from this machine, as its parent lists them */
    const char *name;
    int64_t id;
} Machine;

typedef struct {
    const char *name;
    double weight; /* at the start; the first layer's is 1 */
    bool is_additive;
    size_t synced_to; /* or NONE. Its states are then a copy, with its own motions */
    Referent mask;
    LIST(State) states;
    LIST(Machine) machines; /* the first is the layer's own */
    Transitions any_state;

    /* Each lists its items once. */
    Indices properties;    /* that any of its states animates */
    Indices reads, writes; /* parameters; it writes them by drivers or by curves */
    const Motion *unknown; /* the first that could not be read, or NULL */
    int64_t lost_object; /* the ID of a state, transition or the like that the file lacks; else 0 */
    Provenance from;
    const char *unplayed_field; /* one of a state or a transition that the player does not follow */
} Layer;

typedef struct {
    const UnityFile *file; /* with the next, NULL unless it was read */
    const UnityObject *object;
    AnimatorParameters parameters; /* the declared ones first */
    LIST(Layer) layers;
    LIST(const Motion *) motions;
    Bindings properties;
    Map parameter_of_name;
} Controller;

/* One without layers. */
Controller *controller_create(Arena *arena);
/* The parameter of this name, which is added as an undeclared one if need be. */
size_t controller_parameter(Controller *controller, const char *name);
/* Adds it, unless one of its name is declared already. Returns its index. */
size_t controller_declare(Controller *controller, AnimatorParameter parameter);
/* Adds an empty motion. */
Motion *controller_add_motion(Controller *controller, Plays plays, const char *name);
/* Numbers the properties of a clip that has all its curves. */
void controller_bind_clip(Controller *controller, Motion *clip);
/* Once all its layers are there, lists what each one touches. */
void controller_sum_up(Arena *arena, Controller *controller);

/* A clip or tree that is missing is no failure: it becomes a motion of PLAYS_UNKNOWN. Nor is an
 * object that a layer has lost, unless the file's end went with it. */
Failure controller_read(Arena *arena, GuidIndex *index, const UnityFile *file,
                        const Controller **controller);

/* The same for the file at this path. */
Failure controller_read_at(Arena *arena, GuidIndex *index, const char *path,
                           const Controller **controller);

/* What one child of a tree leads to, each item once. */
typedef struct {
    Indices properties, reads;
    const Motion *unknown;
} ChildContents;
ChildContents controller_child_contents(Arena *arena, const Child *child);

/* An item of a transition's m_Conditions, whose parameter the caller has looked up. */
Condition condition_read(const Json *item, size_t parameter);

/* The first layer of this name, or NONE. */
size_t controller_find_layer(const Controller *controller, const char *name);
/* The index of the FX layer whose weight this object sets; NONE unless it is such a control. */
size_t controller_layer_controlled(const UnityObject *behaviour);
/* For each layer, a text that says which states set its weight to what. "" if none does. */
const char **controller_weighings(Arena *arena, const Controller *controller);
/* The parameter that this property animates, or NONE. */
size_t controller_animated_parameter(const Controller *controller, size_t property);
/* The object that the layer has lost, or the motion that cannot be read. NULL if it is whole. */
Failure layer_damage(Arena *arena, const Controller *controller, const Layer *layer);
/* True if the layer's mask lists transforms, or cannot be read, and could block this property. */
bool layer_mask_may_block(const Layer *layer, Binding binding);

/* The tree that is all that the layer plays, if that is a direct one; else NULL. */
const Motion *layer_direct_tree(const Layer *layer);

/* The states that say which Write Defaults an avatar uses. Direct trees and additive layers need it
 * on whatever the rest has, so they have no vote. */
typedef struct {
    size_t on, off;
} DefaultsVotes;
DefaultsVotes layer_defaults_votes(const Layer *layer);
DefaultsVotes controller_defaults_votes(const Controller *controller);

/* How many have Write Defaults off. */
size_t layer_states_without_defaults(const Layer *layer);

#endif
