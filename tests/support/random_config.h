/* Valid configs made from a seed. random_meaning.h says what they should do. */
#ifndef YOTS_TESTS_SUPPORT_RANDOM_CONFIG_H
#define YOTS_TESTS_SUPPORT_RANDOM_CONFIG_H

#include "support/test.h"

enum { MOST_RANDOM_TOGGLES = 9, MOST_RANDOM_PRESETS = 2, RANDOM_SHAPES = 4 };

/* The writers of these shapes also colour Body's _Tint, move Tail, and switch Dynamics' PhysBone
 * and Light and the object Extra, and swap Body's material. */
enum { TINTING_SHAPE, MOVING_SHAPE, SWITCHING_SHAPE, SWAPPING_SHAPE };
/* The swaps need Assets/1.mat and so on, each with a GUID of its digit. */
enum { RANDOM_MATERIALS = 4 };

/* The parameters of VRChat's that conditions test. */
enum { OUTSIDE_BOOL, OUTSIDE_INT, OUTSIDE_FLOAT, RANDOM_OUTSIDE };
enum { MOST_RANDOM_TESTS = 4 };

typedef struct {
    enum { OF_TOGGLE, OF_PARAMETER, OF_OUTSIDE } subject;
    size_t index; /* a toggle, also for its parameter; or one of the outside parameters */
    const char *name;
    enum { BY_TRUTH, BY_NUMBER, BY_LIST, BY_BOUNDS } form;
    bool wanted;
    double numbers[3], above, below; /* a bound that is left out is infinite */
    size_t count;
} RandomTest;

typedef struct {
    RandomTest tests[MOST_RANDOM_TESTS];
    size_t count;
} RandomClause;

typedef struct {
    double at[4], values[4];
    size_t count; /* 0 for an entry with off and on values */
} RandomPoints;

typedef enum { AS_ITS_TOGGLE, ENTRY_LEAVES, ENTRY_STAYS } EntryLeaving;
/* How an entry of objectToggles names its object. */
typedef enum { BY_PATH, BY_PATHS, BY_SETS, OBJECT_FORM_COUNT } ObjectForm;

typedef enum { NO_GROUP, INT_GROUP, BOOL_GROUP } RandomStorage;

typedef struct {
    const char *name, *menu, *parameter; /* a rule has no parameter */
    size_t node; /* the first toggle with its parameter or in its group; the others follow that */
    RandomStorage storage;
    bool is_radial, is_smooth, leaves_when_off;
    bool needs_one; /* its group has allowNone false */
    double off_threshold, on_threshold;
    double fade_seconds;               /* with a fade it also has a shape of its own: see below */
    double default_value, group_value; /* NAN where the key is left out */
    bool writes[RANDOM_SHAPES];
    double off[RANDOM_SHAPES], on[RANDOM_SHAPES];
    bool is_rule, names_parameter;
    bool is_apart_from_previous; /* by their conditions, so the two are given no order */
    RandomClause when[3];
    size_t clauses;
    double otherwise;
    RandomPoints points[RANDOM_SHAPES]; /* a transform keeps its off and on values */
    EntryLeaving entry_leaves[RANDOM_SHAPES];
    ObjectForm object_form;
} RandomToggle;

/* A value for each toggle, NAN for those that it leaves alone. */
typedef struct {
    const char *name;
    double values[MOST_RANDOM_TOGGLES];
} RandomPreset;

/* A later toggle goes on top of an earlier one. Each shows an object of its own name. */
typedef struct {
    RandomToggle toggles[MOST_RANDOM_TOGGLES];
    RandomPreset presets[MOST_RANDOM_PRESETS];
    size_t count, preset_count;
    bool has_transforms, has_components, has_objects, has_swaps;
} RandomConfig;

/* On Body. */
extern const char *const random_shape_names[RANDOM_SHAPES];
extern const char *const random_outside_names[RANDOM_OUTSIDE];
/* A fading toggle alone takes this shape, on the object of its name, from 0 to 100. */
#define RANDOM_FADE_SHAPE "faded"

/* With toggles, radials, thresholds, shared parameters and groups of one Int. */
RandomConfig random_config(void);
/* Adds easing, fades, presets and the groups' keys, each to a part of the configs. */
void randomize_keys(RandomConfig *config);
/* After that, adds conditions, rules, points, swaps, objectToggles and entries that leave. */
void randomize_rules(RandomConfig *config);
/* Whether any condition tests this outside parameter; and a value that VRChat can give it. */
bool random_config_tests(const RandomConfig *config, size_t outside);
double random_outside_value(size_t outside);
const char *random_full_name(const RandomToggle *toggle);
/* How many toggles have this node. */
size_t random_node_size(const RandomConfig *config, size_t node);
/* A value that a menu can give the toggle, from 0 to 1. */
double random_setting(const RandomToggle *toggle);

/* What the writers of those shapes give the other properties, for a value of the shape. */
double tint_or_scale_for(double shape);
double position_for(double shape);
double angle_for(double shape);
double bone_for(double shape);
double light_for(double shape);
double material_for(double shape);

/* Shuffled, except that a group's members keep their order. Without `ordered`, most dependencies
 * are left out. */
const char *random_config_json(const RandomConfig *config, bool ordered, const char *members);

#endif
