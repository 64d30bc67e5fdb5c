/* Valid configs made from a seed, together with what they should do. The expected values come from
 * the description here, never from the product. */
#ifndef YOTS_TESTS_SUPPORT_RANDOM_CONFIG_H
#define YOTS_TESTS_SUPPORT_RANDOM_CONFIG_H

#include "support/test.h"

enum { MOST_RANDOM_TOGGLES = 9, RANDOM_SHAPES = 4 };

typedef struct {
    const char *name, *menu, *parameter;
    bool is_radial, is_member; /* a group's setting counts its members from 1 */
    bool leaves_when_off;
    double off_threshold, on_threshold;
    bool writes[RANDOM_SHAPES];
    double off[RANDOM_SHAPES], on[RANDOM_SHAPES];
    size_t node;    /* the first toggle with its parameter */
    double setting; /* of that parameter, kept on the node's toggle */
} RandomToggle;

/* A later toggle goes on top of an earlier one. */
typedef struct {
    RandomToggle toggles[MOST_RANDOM_TOGGLES];
    size_t count;
} RandomConfig;

/* The writers of the first shape also give the red of Body's _Tint a 100th of their values, plus 1.
 */
extern const char *const random_shape_names[RANDOM_SHAPES];

RandomConfig random_config(void);
/* Gives about half of the toggles "leaveWhenOff". */
void randomize_leaving(RandomConfig *config);
/* In a shuffled order. Without `ordered`, most dependencies are left out. */
const char *random_config_json(const RandomConfig *config, bool ordered, const char *members);
void randomize_settings(RandomConfig *config);
double expected_weight(const RandomConfig *config, size_t toggle);
/* NAN if no toggle writes the shape. */
double expected_shape(const RandomConfig *config, size_t shape);

#endif
