/* Tells whether a text is still the one that was written. Line ends do not count, since git changes
 * them. Manifests hold these values, so they are frozen: XXH64 of all but the carriage returns. */
#ifndef YOTS_BUILD_FINGERPRINT_H
#define YOTS_BUILD_FINGERPRINT_H

#include "base/files.h"

typedef uint64_t Fingerprint;
enum { NO_FINGERPRINT = 0 };

Fingerprint fingerprint_of(Bytes text);
/* Reads the file piece by piece. */
Failure fingerprint_file(Arena *arena, const char *path, Fingerprint *fingerprint);

#endif
