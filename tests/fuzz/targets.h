/* What the fuzzers feed, and what the corpus is replayed through. A broken promise aborts.
 * Those whose readers need a project write one in the current folder. */
#ifndef YOTS_FUZZ_TARGETS_H
#define YOTS_FUZZ_TARGETS_H

#include "base/text.h"

typedef struct {
    const char *name; /* also the folder of its corpus */
    void (*run)(Arena *arena, Bytes input);
} FuzzTarget;

enum { FUZZ_TARGET_COUNT = 10 };
extern const FuzzTarget fuzz_targets[FUZZ_TARGET_COUNT];

#endif
