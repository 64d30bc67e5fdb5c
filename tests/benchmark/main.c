/* Prints the table of assets/docs/speed.md, or the sections of it that the arguments name. Works in
 * the current folder, and exits with 1 if a target is missed. */
#include "benchmark/table.h"

#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

enum { BUILD_RUNS = 3 };

static const struct {
    const char *name;
    void (*measure)(void);
} sections[] = {
    {"configs", measure_configs},
    {"models", measure_models},
    {"projects", measure_projects},
    {"imports", measure_imports},
};

Arena *arena;
static bool has_missed;

void table_prepare(void (*write_inputs)(void))
{
    fflush(stdout);
    if (fork() == 0) {
        write_inputs();
        _exit(0);
    }
    int status;
    if (wait(&status) < 0 || status != 0)
        exit(2);
}

void table_row(const char *what, const char *detail, double value, double target, const char *unit)
{
    has_missed |= value > target;
    printf("| %s | %s%.*f%s | %g%s%s |\n", what, detail, value < 0.1 ? 3 : 1, value, unit, target,
           unit, value > target ? " MISSED" : "");
    fflush(stdout);
}

/* The runs alternate, so that both meet the same noise. */
Megabytes table_compare(const char *what, const char *const *small, const char *const *large,
                        int status, double target)
{
    bool builds = text_equal(large[1], "build");
    size_t runs = builds ? BUILD_RUNS : RUNS;
    double times[2][RUNS], peaks[2] = {0};
    for (size_t i = 0; i < 2 * runs; i++) {
        if (builds)
            measure_command((const char *[]){"/bin/rm", "-rf", "out", NULL}, 0);
        Cost cost = measure_command(i % 2 ? large : small, status);
        times[i % 2][i / 2] = cost.milliseconds;
        peaks[i % 2] = cost.megabytes;
    }
    double first = median(times[0], runs), second = median(times[1], runs);
    table_row(what, text_format(arena, "%.1f ms / %.1f ms = ", second, first), second / first,
              target, "×");
    return (Megabytes){peaks[0], peaks[1]};
}

void table_compare_memory(Megabytes peaks, double target)
{
    table_row("its peak memory",
              text_format(arena, "%.1f MB / %.1f MB = ", peaks.second, peaks.first),
              peaks.second / peaks.first, target, "×");
}

static size_t find_section(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        if (text_equal(sections[i].name, name))
            return i;
    fprintf(stderr, "benchmark: there is no section %s; there are:", name);
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        fprintf(stderr, " %s", sections[i].name);
    fputc('\n', stderr);
    exit(2);
}

int main(int count, char **words)
{
    static jmp_buf out_of_memory;
    if (setjmp(out_of_memory))
        return 2;
    arena = arena_create(SIZE_MAX, &out_of_memory);
    bool is_chosen[COUNT_OF(sections)] = {0};
    for (int i = 1; i < count; i++)
        is_chosen[find_section(words[i])] = true;
    puts("| | Measured | Target |\n|---|---|---|");
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        if (count == 1 || is_chosen[i])
            sections[i].measure();
    return has_missed;
}
