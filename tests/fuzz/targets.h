/* What the fuzzers feed, and what the corpus is replayed through. A broken promise aborts.
 * Those whose readers need a project write one in the current folder. */
#ifndef YOTS_FUZZ_TARGETS_H
#define YOTS_FUZZ_TARGETS_H

#include "base/text.h"

typedef struct {
    const char *name; /* also the folder of its corpus */
    void (*run)(Arena *arena, Bytes input);
} FuzzTarget;

void require(bool condition);
/* Without waiting for the disk. */
void write_quickly(Arena *arena, const char *path, Bytes contents);
/* It prints the commands' reports. */
void fuzz_project(Arena *arena, Bytes input);

enum { FUZZ_TARGET_COUNT = 12 };
extern const FuzzTarget fuzz_targets[FUZZ_TARGET_COUNT];

#endif
