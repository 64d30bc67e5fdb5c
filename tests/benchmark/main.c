/* Prints the table of assets/docs/speed.md. Works in the current folder, and exits with 1 if a
 * target is missed. */
#include "base/files.h"
#include "benchmark/measure.h"
#include "support/model_files.h"

#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

enum { RUNS = 15, BUILD_RUNS = 3, MODEL_BYTES = 100000000 };
typedef enum { FOURS, CHAIN, CLASH, SHAPE_COUNT } Shape;

static Arena *arena;
static bool has_missed;

static const char *config_name(Shape shape, size_t count)
{
    return text_format(arena, "%d-%zu.json", shape, count);
}

/* Each toggle has a mesh, a blend shape of its own, and one that it shares with its chain. */
static void write_config(Shape shape, size_t count)
{
    size_t length = shape == FOURS ? 4 : count;
    Buffer out = {.arena = arena};
    buffer_add(&out, "{\n  \"api_version\": \"1.0\",\n  \"toggles\": [");
    for (size_t i = 0; i < count; i++) {
        buffer_format(
            &out,
            "%s\n    {\n      \"name\": \"Toggle %zu\",\n      \"menuPath\": \"/Menu %zu\",\n",
            i ? "," : "", i, i / 8);
        if (i % length && shape != CLASH)
            buffer_format(&out, "      \"dependencies\": [\n        \"Toggle %zu\"\n      ],\n",
                          i - 1);
        buffer_format(
            &out,
            "      \"meshToggles\": [\n        \"Mesh %zu\"\n      ],\n      \"blendShapes\": [\n  "
            "      {\n         "
            " \"path\": \"Body\",\n          \"blendShape\": \"Shared %zu\"\n        },\n"
            "        {\n          \"path\": \"Body\",\n          \"blendShape\": \"Own %zu\"\n     "
            "   }\n      ]\n    }",
            i, i / length, i);
    }
    buffer_add(&out, "\n  ]\n}\n");
    file_write(arena, config_name(shape, count), buffer_bytes(&out));
}

/* In a process of its own, since a child's peak memory starts from its parent's. */
static void write_inputs(void)
{
    if (fork() != 0) {
        wait(NULL);
        return;
    }
    for (Shape shape = 0; shape < SHAPE_COUNT; shape++)
        for (size_t count = 1000; count <= 100000; count *= 10)
            write_config(shape, count);
    file_write(arena, "m.fbx", make_fbx(arena, 7400, MODEL_BYTES));
    file_write(arena, "m.glb", make_glb(arena, "{\"nodes\": [{}]}", MODEL_BYTES));
    file_write(arena, "m.vgo",
               make_vgo(arena, "{\"nodes\": [{\"name\": \"\", \"isRoot\": true}]}", 1, false,
                        MODEL_BYTES));
    file_write(
        arena, "m.gltf",
        text_bytes(text_format(
            arena,
            "{\"asset\": {}, \"nodes\": [{}], \"buffers\": [{\"uri\": \"data:;base64,%0*d\"}]}",
            MODEL_BYTES, 0)));
    _exit(0);
}

static void print_row(const char *what, const char *detail, double value, double target,
                      const char *unit)
{
    has_missed |= value > target;
    printf("| %s | %s%.*f%s | %g%s%s |\n", what, detail, value < 0.1 ? 3 : 1, value, unit, target,
           unit, value > target ? " MISSED" : "");
    fflush(stdout);
}

/* The runs alternate, so that both meet the same noise. Returns the second's peak memory. */
static double compare(const char *what, const char *const *small, const char *const *large,
                      int status, double target)
{
    bool builds = text_equal(large[1], "build");
    size_t runs = builds ? BUILD_RUNS : RUNS;
    double times[2][RUNS], megabytes = 0;
    for (size_t i = 0; i < 2 * runs; i++) {
        if (builds)
            measure_command((const char *[]){"/bin/rm", "-rf", "out", NULL}, 0);
        Cost cost = measure_command(i % 2 ? large : small, status);
        times[i % 2][i / 2] = cost.milliseconds;
        megabytes = cost.megabytes;
    }
    double first = median(times[0], runs), second = median(times[1], runs);
    print_row(what, text_format(arena, "%.1f ms / %.1f ms = ", second, first), second / first,
              target, "×");
    return megabytes;
}

#define LAYERS(shape, count) ((const char *[]){PROGRAM, "layers", config_name(shape, count), NULL})
#define BUILD(count)                                                                               \
    ((const char *[]){PROGRAM, "build", config_name(FOURS, count), "-o", "out", NULL})

static void measure_configs(void)
{
    static const char *const shapes[] = {"chains of four", "one long chain", "all in conflict"};
    const char *file = config_name(FOURS, 10000);
    double size = (double)file_stamp(file).size / 1e6;
    double megabytes = compare("`layers`, 10,000 toggles, over the floor",
                               (const char *[]){FLOOR, file, NULL}, LAYERS(FOURS, 10000), 0, 2.5);
    print_row("its peak memory, over the file",
              text_format(arena, "%.1f MB / %.1f MB = ", megabytes, size), megabytes / size, 15,
              "×");
    for (Shape shape = 0; shape < SHAPE_COUNT; shape++)
        for (size_t count = 1000; count <= 10000; count *= 10)
            compare(text_format(arena, "`layers`, %s, %zu,000 over %zu,000", shapes[shape],
                                count / 100, count / 1000),
                    LAYERS(shape, count), LAYERS(shape, 10 * count), shape == CLASH, 13);
    megabytes = compare("`build`, 10,000 over 1,000", BUILD(1000), BUILD(10000), 0, 13);
    printf("| its peak memory, over the file | %.1f MB / %.1f MB = %.1f× | |\n", megabytes, size,
           megabytes / size);
}

static void measure_models(void)
{
    static const char *const models[] = {"m.fbx", "m.glb", "m.vgo", "m.gltf"};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        double times[RUNS], megabytes = 0;
        for (size_t run = 0; run < RUNS; run++) {
            Cost cost = measure_command((const char *[]){PROGRAM, "avatar", models[i], NULL}, 0);
            times[run] = cost.milliseconds;
            megabytes = cost.megabytes;
        }
        print_row(text_format(arena, "`avatar`, 100 MB of %s", models[i] + 1), "",
                  median(times, RUNS), 200, " ms");
        print_row("its peak memory", "", megabytes, 50, " MB");
    }
}

int main(void)
{
    static jmp_buf out_of_memory;
    if (setjmp(out_of_memory))
        return 2;
    arena = arena_create(SIZE_MAX, &out_of_memory);
    write_inputs();
    puts("| | Measured | Target |\n|---|---|---|");
    measure_configs();
    EditorCost moving = measure_editor(config_name(FOURS, 10000), "j");
    print_row("editor, a cursor move at 10,000", "", moving.key_milliseconds, 5, " ms");
    print_row("editor, an edit or its undo at 1,000", "",
              measure_editor(config_name(FOURS, 1000), "cu").key_milliseconds, 16, " ms");
    print_row("editor, CPU when idle", "", moving.idle_percent, 0.1, "%");
    measure_models();
    return has_missed;
}
