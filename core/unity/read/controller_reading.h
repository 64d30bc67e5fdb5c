/* What the parts of controller_read share. For core/unity only. */
#ifndef YOTS_UNITY_READ_CONTROLLER_READING_H
#define YOTS_UNITY_READ_CONTROLLER_READING_H

#include "unity/controller.h"

/* Unity documents no limit for trees or for machines. Published controllers reach 8. */
enum { DEEPEST_NESTING = 256 };

typedef struct {
    Arena *arena;
    GuidIndex *index;
    UnityController *controller;
    Map motion_of_object; /* to an index of `motions` */
    LIST(UnityMotion *) motions;
} ControllerReader;

/* Adds an undeclared one if there is none of that name. */
size_t controller_parameter(ControllerReader *reader, const char *name);
/* NULL for a reference to nothing. */
const UnityMotion *controller_read_motion(ControllerReader *reader, const UnityFile *from,
                                          const Json *reference);
/* Fills in the machines and the states. `overrides` is a synced layer's entry, or NULL. */
void controller_read_machines(ControllerReader *reader, UnityLayer *layer, const Json *root,
                              const Json *overrides);

#endif
