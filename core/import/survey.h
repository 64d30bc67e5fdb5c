/* A controller as import sees it: parts that are converted or kept whole, and what each was seen to
 * do. All of it belongs to the arena. Parameters and properties are the controller's indices. */
#ifndef YOTS_IMPORT_SURVEY_H
#define YOTS_IMPORT_SURVEY_H

#include "config/spec.h"
#include "proof/avatar_inputs.h"
#include "unity/float_conditions.h"

enum { MOST_CHANNELS = 4 };

/* Properties that a key sets as one: a transform's axes, a colour's channels, or just one. */
typedef struct {
    size_t properties[MOST_CHANNELS], count;
} Aim;

/* What a layer makes of an Aim. */
typedef struct {
    bool is_written; /* else the values are the scene's, or 0 where that is not known */
    double at[MOST_CHANNELS];
    const char *reference; /* of a swap's material */
    const char *clip;      /* the .anim file that was playing, or NULL */
} AimValue;

bool aim_values_agree(const AimValue *a, const AimValue *b);

/* "While this parameter is so, the aim looks so", whatever the rules below say. */
typedef struct {
    size_t parameter;
    double member;    /* the value of an Int; else NAN */
    Range thresholds; /* 0 and 1 for a member */
    bool is_smooth;
    AimValue on;
} WatchedRule;

typedef struct {
    Aim aim;
    LIST(WatchedRule) rules; /* the highest first */
    AimValue base;           /* where no rule applies */
} Chain;

typedef struct {
    size_t parameter;
    double value;
} Assignment;
typedef LIST(Assignment) Assignments;

/* What the drivers set while a button is held. */
typedef struct {
    Assignment button;
    Assignments sets;
} Press;

/* A layer, or those children of its direct tree that belong together. */
typedef struct {
    size_t layer;
    Strings children; /* their names; empty for a whole layer */
    Indices properties, reads;
    const char *reason; /* why it is kept; NULL while it may be converted */

    LIST(Chain) chains;
    LIST(Press) presses;
    bool has_drivers;
    double fade; /* in seconds, or 0 */
    Strings differences;
} LayerPart;

/* Bools that drivers keep exclusive. */
typedef struct {
    Indices members;
    size_t fallback; /* the member that comes on when none is, or NONE */
} Rivals;

typedef struct {
    Arena *arena;
    const Original *original;
    LIST(LayerPart) parts; /* in the order of their layers; each layer has one or more */
    Indices *parts_of;     /* for each property, those that animate it */
    size_t fixed_layers;   /* this many, from the first, must keep their indices */
    bool *is_settled; /* for each property: it is not on the avatar, or a kept layer holds it at its
                         one value */
    Indices *sure_writes; /* for each layer, ascending */
    LIST(Rivals) rivals;
    size_t *rivals_of;    /* for each parameter, or NONE */
    TypeNeed *type_needs; /* for each parameter */
    Setup with_all_clips; /* the avatar's, for what its other playable layers animate */
} Survey;

/* survey.c: splits the layers, and gives a reason to each part that plainly cannot be converted. */
Survey survey_parts(Arena *arena, const Original *original);
/* constant_properties.c */
void survey_find_settled(Survey *survey);
bool survey_is_always_written(const Survey *survey, size_t layer, size_t property);
/* driver_watch.c, then value_watch.c: play the rest, and write down what they do, or a reason. */
void survey_watch_drivers(Survey *survey);
void survey_watch_values(Survey *survey);
/* placing.c: the layer that the toggles go before, or the count of layers. Keeps each part that
 * would win or lose against another layer there than it does now. */
size_t survey_choose_place(Survey *survey);

/* True if no part of the layer is kept. */
bool survey_replaces_layer(const Survey *survey, size_t first_part);
const char *survey_parameter_name(const Survey *survey, size_t parameter);
Usage survey_usage(const Survey *survey, size_t parameter);
const char *survey_property_label(const Survey *survey, size_t property);

#endif
