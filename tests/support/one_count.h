/* Holds what check, build and audit say of a merged avatar against the files that were written. */
#ifndef YOTS_TESTS_SUPPORT_ONE_COUNT_H
#define YOTS_TESTS_SUPPORT_ONE_COUNT_H

#include "support/read_back.h"

/* The lists of the folder's merged copies. */
const cJSON *written_layers(const char *folder);
const cJSON *written_parameters(const char *folder);
size_t count_in_text(const char *text, const char *part);

typedef struct {
    Run built;
    const cJSON *checked; /* the report of check, after the build */
} Answers;

/* Builds with --merge-avatar, between two checks, and audits the variant. Fails the test unless
 * all give the layers and bits of the written files, and the same findings about layers. A config
 * that check and build both refuse passes. */
Answers build_with_one_count(const char *config, const char *folder);

#endif
