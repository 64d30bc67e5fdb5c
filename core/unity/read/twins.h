/* Assets that share a GUID, as after copying a folder outside Unity. */
#ifndef YOTS_UNITY_READ_TWINS_H
#define YOTS_UNITY_READ_TWINS_H

#include "base/diagnostics.h"
#include "unity/read/census.h"

/* The paths are borrowed from the census. */
typedef struct {
    const char *taken, *other;
} Twin;
typedef LIST(Twin) Twins;

/* True if `path` is `home`, or shares more folders with it than `other` does. In a tie the shorter
 * wins, since a copy's name grows, as to "Fox - Copy". */
bool twins_is_nearer(Arena *arena, const char *path, const char *other, const char *home);
/* Of the claims from `first` on, the nearest whose asset exists. Adds the others that do to
 * `twins`. */
Claim twins_choose(Arena *arena, const Census *census, size_t first, const char *home,
                   Twins *twins);
void twins_report(Twins twins, Diagnostics *diagnostics, Span span);

#endif
