/* Compiling, building and editing large configs. */
#include "base/files.h"
#include "benchmark/table.h"

#include <stdio.h>

typedef enum { FOURS, CHAIN, CLASH, CONDITIONS, SHAPE_COUNT } Shape;

static const char *config_name(Shape shape, size_t count)
{
    return text_format(arena, "%d-%zu.json", shape, count);
}

/* In each four, the second tests a gesture, the third has alternatives, and the last is a rule that
 * also tests the rule before it. So one chain of conditions runs through the whole wardrobe. */
static void add_condition(Buffer *out, size_t i)
{
    if (i % 4 == 1)
        buffer_format(out, "      \"when\": {\"Toggle %zu\": true, \"GestureLeft\": [1, 3]},\n",
                      i - 1);
    else if (i % 4 == 2)
        buffer_format(out,
                      "      \"when\": [{\"Toggle %zu\": false}, {\"AFK\": true}],\n"
                      "      \"otherwise\": 0.5,\n",
                      i - 1);
    else if (i % 4 == 3)
        buffer_format(out,
                      "      \"type\": \"rule\",\n"
                      "      \"when\": {\"Toggle %zu\": true, \"Toggle %zu\": true},\n",
                      i - 1, i < 4 ? 0 : i - 4);
}

/* Each toggle has a mesh, a blend shape of its own, and one that it shares with its chain. */
static void write_config(Shape shape, size_t count)
{
    size_t length = shape == FOURS || shape == CONDITIONS ? 4 : count;
    Buffer out = {.arena = arena};
    buffer_add(&out, "{\n  \"api_version\": \"1.0\",\n  \"toggles\": [");
    for (size_t i = 0; i < count; i++) {
        buffer_format(
            &out,
            "%s\n    {\n      \"name\": \"Toggle %zu\",\n      \"menuPath\": \"/Menu %zu\",\n",
            i ? "," : "", i, i / 8);
        if (shape == CONDITIONS)
            add_condition(&out, i);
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

static void write_configs(void)
{
    for (Shape shape = 0; shape < SHAPE_COUNT; shape++)
        for (size_t count = 1000; count <= 100000; count *= 10)
            write_config(shape, count);
}

#define LAYERS(shape, count) ((const char *[]){PROGRAM, "layers", config_name(shape, count), NULL})
#define BUILD(shape, count)                                                                        \
    ((const char *[]){PROGRAM, "build", config_name(shape, count), "-o", "out", NULL})

void measure_configs(void)
{
    static const char *const shapes[] = {"chains of four", "one long chain", "all in conflict",
                                         "with conditions"};
    table_prepare(write_configs);
    const char *file = config_name(FOURS, 10000);
    double size = (double)file_stamp(file).size / 1e6;
    double megabytes =
        table_compare("`layers`, 10,000 toggles, over the floor",
                      (const char *[]){FLOOR, file, NULL}, LAYERS(FOURS, 10000), 0, 1.5)
            .second;
    table_row("its peak memory, over the file",
              text_format(arena, "%.1f MB / %.1f MB = ", megabytes, size), megabytes / size, 15,
              "×");
    for (Shape shape = 0; shape < SHAPE_COUNT; shape++)
        for (size_t count = 1000; count <= 10000; count *= 10)
            table_compare(text_format(arena, "`layers`, %s, %zu,000 over %zu,000", shapes[shape],
                                      count / 100, count / 1000),
                          LAYERS(shape, count), LAYERS(shape, 10 * count), shape == CLASH, 13);
    megabytes =
        table_compare("`build`, 10,000 over 1,000", BUILD(FOURS, 1000), BUILD(FOURS, 10000), 0, 13)
            .second;
    printf("| its peak memory, over the file | %.1f MB / %.1f MB = %.1f× | |\n", megabytes, size,
           megabytes / size);
    table_compare_memory(table_compare("`build`, with conditions, 10,000 over 1,000",
                                       BUILD(CONDITIONS, 1000), BUILD(CONDITIONS, 10000), 0, 13),
                         13);
    EditorCost moving = measure_editor(config_name(FOURS, 10000), "j");
    table_row("editor, a cursor move at 10,000", "", moving.key_milliseconds, 5, " ms");
    table_row("editor, an edit or its undo at 1,000", "",
              measure_editor(config_name(FOURS, 1000), "cu").key_milliseconds, 8, " ms");
    table_row("editor, CPU when idle", "", moving.idle_percent, 0.1, "%");
}
