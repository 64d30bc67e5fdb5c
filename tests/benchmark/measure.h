/* Times whole processes, as a user would feel them. Anything unexpected ends the benchmark. */
#ifndef YOTS_BENCHMARK_MEASURE_H
#define YOTS_BENCHMARK_MEASURE_H

#include "base/text.h"

typedef struct {
    double milliseconds, megabytes; /* the second at its peak */
} Cost;

/* One run, with its output thrown away. `words` ends with NULL. */
Cost measure_command(const char *const *words, int expected_status);
double median(double *values, size_t count);

typedef struct {
    double key_milliseconds; /* the median time from a key to the last byte of its redraw */
    double idle_percent;     /* of one core, over the following seconds */
} EditorCost;

/* Presses the keys in turn, again and again, in the editor on a 160x50 terminal. */
EditorCost measure_editor(const char *file, const char *keys);

#endif
