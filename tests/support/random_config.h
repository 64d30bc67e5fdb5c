/* Valid configs made from a seed. random_meaning.h says what they should do. */
#ifndef YOTS_TESTS_SUPPORT_RANDOM_CONFIG_H
#define YOTS_TESTS_SUPPORT_RANDOM_CONFIG_H

#include "support/test.h"

enum { MOST_RANDOM_TOGGLES = 9, MOST_RANDOM_PRESETS = 2, RANDOM_SHAPES = 4 };

/* The writers of these shapes also colour Body's _Tint, move Tail, and switch Dynamics' PhysBone
 * and Light. */
enum { TINTING_SHAPE, MOVING_SHAPE, SWITCHING_SHAPE };

typedef enum { NO_GROUP, INT_GROUP, BOOL_GROUP } RandomStorage;

typedef struct {
    const char *name, *menu, *parameter;
    size_t node; /* the first toggle with its parameter or in its group; the others follow that */
    RandomStorage storage;
    bool is_radial, is_smooth, leaves_when_off;
    bool needs_one; /* its group has allowNone false */
    double off_threshold, on_threshold;
    double fade_seconds;               /* with a fade it also has a shape of its own: see below */
    double default_value, group_value; /* NAN where the key is left out */
    bool writes[RANDOM_SHAPES];
    double off[RANDOM_SHAPES], on[RANDOM_SHAPES];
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
    bool has_transforms, has_components;
} RandomConfig;

/* On Body. */
extern const char *const random_shape_names[RANDOM_SHAPES];
/* A fading toggle alone takes this shape, on the object of its name, from 0 to 100. */
#define RANDOM_FADE_SHAPE "faded"

/* With toggles, radials, thresholds, shared parameters and groups of one Int. */
RandomConfig random_config(void);
/* Adds the other keys above, each to a part of the configs. */
void randomize_keys(RandomConfig *config);
/* How many toggles have this node. */
size_t random_node_size(const RandomConfig *config, size_t node);
/* A value that a menu can give the toggle, from 0 to 1. */
double random_setting(const RandomToggle *toggle);

/* What the writers of those three shapes give the other properties, for a value of the shape. */
double tint_or_scale_for(double shape);
double position_for(double shape);
double angle_for(double shape);
double bone_for(double shape);
double light_for(double shape);

/* Shuffled, except that a group's members keep their order. Without `ordered`, most dependencies
 * are left out. */
const char *random_config_json(const RandomConfig *config, bool ordered, const char *members);

#endif
