/* Plays one layer under the settings of its inputs, and writes down what it does to one Aim. */
#ifndef YOTS_IMPORT_CHAIN_WATCH_H
#define YOTS_IMPORT_CHAIN_WATCH_H

#include "import/survey.h"

typedef struct {
    bool fills;      /* where the layer writes nothing, take the scene's value as written */
    bool covers_all; /* every value of an Int that writes gets a rule, and the base is unwritten */
} WatchOptions;

/* How the layer gets from rest to rest. */
typedef struct {
    Passage on, off;
} Passages;

/* The chain belongs to the survey's arena. `passages` only ever grows. Returns NULL, or a reason to
 * keep the layer. */
const char *chain_watch(const Survey *survey, const LayerPart *part, Aim aim, WatchOptions options,
                        Chain *chain, Passages *passages);

#endif
