/* What the parts of controller_read share. For core/unity only. */
#ifndef YOTS_UNITY_READ_CONTROLLER_READING_H
#define YOTS_UNITY_READ_CONTROLLER_READING_H

#include "unity/controller.h"

/* Unity documents no limit for trees or for machines. Published controllers reach 8. */
enum { DEEPEST_NESTING = 256 };

typedef struct {
    Arena *arena;
    GuidIndex *index;
    Controller *controller;
    bool skips_clips;     /* those in other files */
    Map motion_of_object; /* to an index of the controller's motions */
    Indices open_trees;   /* those that are being read, the outermost first */
} ControllerReader;

/* NULL for a reference to nothing. */
const Motion *controller_read_motion(ControllerReader *reader, const UnityFile *from,
                                     const Json *reference);
/* Fills in the machines and the states. `overrides` is a synced layer's entry, or NULL. */
void controller_read_machines(ControllerReader *reader, Layer *layer, const Json *root,
                              const Json *overrides);

#endif
