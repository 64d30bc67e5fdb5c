/* Reading models that are nearly all geometry. */
#include "base/files.h"
#include "benchmark/table.h"
#include "support/model_files.h"

enum { MODEL_BYTES = 100000000 };

static void write_models(void)
{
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
}

void measure_models(void)
{
    static const char *const models[] = {"m.fbx", "m.glb", "m.vgo", "m.gltf"};
    table_prepare(write_models);
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        double times[RUNS], megabytes = 0;
        for (size_t run = 0; run < RUNS; run++) {
            Cost cost = measure_command((const char *[]){PROGRAM, "avatar", models[i], NULL}, 0);
            times[run] = cost.milliseconds;
            megabytes = cost.megabytes;
        }
        table_row(text_format(arena, "`avatar`, 100 MB of %s", models[i] + 1), "",
                  median(times, RUNS), 200, " ms");
        table_row("its peak memory", "", megabytes, 50, " MB");
    }
}
