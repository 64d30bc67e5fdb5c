/* An animator controller with every tree and clip that it reaches. It belongs to the arena, and
 * borrows from the files of its GuidIndex. Its parts refer to each other by index. */
#ifndef YOTS_UNITY_CONTROLLER_H
#define YOTS_UNITY_CONTROLLER_H

#include "unity/animation.h"
#include "unity/read/guid_index.h"

/* Numbered as Unity's m_Type. UNDECLARED is ours, for a name that is used but not listed. */
enum { ANIMATOR_UNDECLARED, ANIMATOR_FLOAT, ANIMATOR_INT = 3, ANIMATOR_BOOL, ANIMATOR_TRIGGER = 9 };

typedef struct {
    const char *name;
    int type;
    double default_value;
} AnimatorParameter;
typedef LIST(AnimatorParameter) AnimatorParameters;

typedef enum { PLAYS_CLIP, PLAYS_1D, PLAYS_2D, PLAYS_DIRECT, PLAYS_UNKNOWN } Plays;

typedef struct UnityMotion UnityMotion;
typedef struct {
    const UnityMotion *motion; /* NULL for an empty place */
    double threshold, x, y, time_scale;
    size_t weight; /* in a direct tree, a parameter; else NONE */
} UnityChild;

struct UnityMotion {
    Plays plays;
    const char *name;
    size_t index;      /* among the controller's motions */
    Referent referent; /* where it is; for PLAYS_UNKNOWN, why it cannot be had */

    Animation clip;
    size_t *properties; /* the controller's, one for each of the clip's curves */

    size_t parameter, parameter_y; /* or NONE */
    bool is_normalized;
    LIST(UnityChild) children;
};

/* Numbered as Unity's m_ConditionMode. */
enum { WHEN_TRUE = 1, WHEN_FALSE, WHEN_GREATER, WHEN_LESS, WHEN_EQUAL = 6, WHEN_NOT_EQUAL };

typedef struct {
    int mode;
    size_t parameter;
    double threshold;
} UnityCondition;

typedef struct {
    LIST(UnityCondition) conditions;
    size_t state, machine; /* where it leads; both NONE for the exit */
    bool has_exit_time, has_fixed_duration, can_repeat;
    double exit_time, duration, offset;
} UnityTransition;
/* Those that can fire: muted ones, and those that lead nowhere, are left out. */
typedef LIST(UnityTransition) UnityTransitions;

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
    size_t source; /* of a copy; else NONE */
    double value;
    bool is_local, converts_range;
    double source_range[2], target_range[2];
} UnityAction;
typedef LIST(UnityAction) UnityActions;

typedef struct {
    const char *name;
    size_t machine;
    const UnityMotion *motion; /* or NULL */
    double speed;
    size_t speed_parameter, time_parameter; /* or NONE */
    bool writes_defaults;
    UnityTransitions transitions;
    int64_t id;
    UnityActions actions; /* its machines' too */
} UnityState;

typedef struct {
    size_t parent, default_state; /* or NONE */
    UnityTransitions entries;
    UnityTransitions exits; /* from this machine, as its parent lists them */
} UnityMachine;

typedef struct {
    const char *name;
    double weight; /* at the start; the first layer's is 1 */
    bool is_additive;
    size_t synced_to; /* or NONE. Its states are then a copy, with its own motions */
    Referent mask;
    LIST(UnityState) states;
    LIST(UnityMachine) machines; /* the first is the layer's own */
    UnityTransitions any_state;

    /* Each lists its items once. */
    Indices properties;         /* that any of its states animates */
    Indices reads, writes;      /* parameters; it writes them by drivers or by curves */
    const UnityMotion *unknown; /* the first that could not be read, or NULL */
    int64_t lost_object; /* the ID of a state, transition or the like that the file lacks; else 0 */
} UnityLayer;

typedef struct {
    const UnityFile *file;
    const UnityObject *object;
    AnimatorParameters parameters; /* the declared ones first */
    LIST(UnityLayer) layers;
    LIST(const UnityMotion *) motions; /* each after those that it holds */
    Bindings properties;
    Map parameter_of_name;
} UnityController;

/* A clip or tree that is missing is no failure: it becomes a motion of PLAYS_UNKNOWN. Nor is an
 * object that a layer has lost, unless the file's end went with it. */
Failure controller_read(Arena *arena, GuidIndex *index, const UnityFile *file,
                        const UnityController **controller);

/* What one child of a tree leads to, each item once. */
typedef struct {
    Indices properties, reads;
    const UnityMotion *unknown;
} UnityContents;
UnityContents controller_child_contents(Arena *arena, const UnityChild *child);

/* The first layer of this name, or NONE. */
size_t controller_find_layer(const UnityController *controller, const char *name);
/* The index of the FX layer whose weight this object sets; NONE unless it is such a control. */
size_t controller_layer_controlled(const UnityObject *behaviour);
/* For each layer, a text that says which states set its weight to what. "" if none does. */
const char **controller_weighings(Arena *arena, const UnityController *controller);
/* The parameter that this property animates, or NONE. */
size_t controller_animated_parameter(const UnityController *controller, size_t property);
/* The object that the layer has lost, or the motion that cannot be read. NULL if it is whole. */
Failure layer_damage(Arena *arena, const UnityController *controller, const UnityLayer *layer);
/* How many have Write Defaults off. */
size_t layer_states_without_defaults(const UnityLayer *layer);

#endif
