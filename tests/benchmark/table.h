/* The rows of the benchmark's table, and its sections. A section writes its own inputs. */
#ifndef YOTS_BENCHMARK_TABLE_H
#define YOTS_BENCHMARK_TABLE_H

#include "benchmark/measure.h"

enum { RUNS = 15 };

/* Lasts as long as the benchmark. */
extern Arena *arena;

/* A value above its target makes the benchmark fail. */
void table_row(const char *what, const char *detail, double value, double target, const char *unit);

/* The peak memory of each of two commands. */
typedef struct {
    double first, second;
} Megabytes;
/* A row for the second command's time over the first's. Both must exit with `status`. */
Megabytes table_compare(const char *what, const char *const *small, const char *const *large,
                        int status, double target);
/* A row for the second's memory over the first's. */
void table_compare_memory(Megabytes peaks, double target);

/* In a process of its own, since a child's peak memory starts from its parent's. */
void table_prepare(void (*write_inputs)(void));

void measure_configs(void);
void measure_models(void);
void measure_projects(void);
void measure_imports(void);

#endif
