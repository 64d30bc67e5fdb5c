/* Tells which parts of a controller an earlier merge of this build put there. Its layers' names
 * start with YOTS_. The first build in a controller has just those names, and each further one has
 * its own name after them. Results belong to the arena. */
#ifndef YOTS_MERGE_OUR_LAYERS_H
#define YOTS_MERGE_OUR_LAYERS_H

#include "unity/write/controller_writer.h"

/* The objects that some layers lead to, and every text in them. */
typedef struct {
    bool *objects;
    Map texts;
} Reach;

/* Of the layers whose flag is `wanted`. */
Reach merge_reach(Arena *arena, const UnityController *controller, const bool *flags, bool wanted);

/* A flag for each layer. Sets `ours->suffix` if another build has the plain names. */
bool *merge_find_own_layers(Arena *arena, const UnityController *controller, const char *build_name,
                            ControllerSource *ours);

#endif
