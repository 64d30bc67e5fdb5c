/* Plays two controllers with the tests' player, through the same random use, and fails the test
 * where they differ at rest. */
#ifndef YOTS_TESTS_SUPPORT_SIDE_BY_SIDE_H
#define YOTS_TESTS_SUPPORT_SIDE_BY_SIDE_H

#include "support/unity_player.h"

typedef struct {
    const char *name;
    enum { WORKED_BY_TOGGLES, WORKED_BY_RADIAL, WORKED_BY_BUTTONS } by;
    size_t most;         /* of toggles and buttons, which give it the values from 1 to this */
    LIST(double) values; /* or these, if there are any */
} StageInput;

/* What the scene holds. */
typedef struct {
    const char *path, *attribute;
    double number;
    const char *reference; /* as from player_reference */
} StageValue;

typedef struct {
    LIST(StageInput) inputs;
    LIST(StageValue) scene;
} Stage;

/* Files under Assets. */
typedef struct {
    const char *controller, *parameters;
} StagedFiles;

void play_side_by_side(const Stage *stage, StagedFiles own, StagedFiles built);

#endif
