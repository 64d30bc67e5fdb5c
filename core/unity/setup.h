/* All that decides how an avatar animates. The avatar's own, what a plan adds, and the two merged
 * are each a Setup, so every stage reads one form. Its parts belong to the arena that they were
 * made in, and none is changed once it is whole. */
#ifndef YOTS_UNITY_SETUP_H
#define YOTS_UNITY_SETUP_H

#include "unity/controller.h"
#include "unity/menu.h"
#include "unity/parameters.h"

/* The playable layers, numbered as in VRChat's descriptor. One number has no name. */
enum { PLAYABLE_BASE, PLAYABLE_FX = 5, PLAYABLE_SITTING, PLAYABLE_COUNT = 9 };
extern const char *const playable_names[PLAYABLE_COUNT];

/* A playable layer other than FX, with a controller of the user's own. */
typedef struct {
    const char *name;             /* "Gesture" */
    const Controller *controller; /* NULL if it cannot be read */
    Failure failure;              /* why not */
    bool is_absent;               /* as the SDK's controllers are, where its package is left out */
    bool is_doubtful;             /* as in Whereabouts */
} PlayableLayer;

typedef struct {
    const Controller *fx; /* never NULL; it has no layers if there is none that can be read */
    LIST(PlayableLayer) others;
    Menu menu; /* empty without one */
    ParameterList parameters;
} Setup;

extern const Controller no_controller;

/* For each FX layer, whether a Layer Control in any controller that can be read sets its weight. */
bool *setup_weighed_layers(Arena *arena, const Setup *setup);

/* For each FX layer, the properties that it is sure to write, whatever its parameters are. */
Indices *setup_sure_writes(Arena *arena, const Setup *setup);

#endif
