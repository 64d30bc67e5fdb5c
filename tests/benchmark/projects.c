/* Opening an avatar inside a Unity project, and editing with it open. */
#include "benchmark/table.h"
#include "support/large_project.h"

#include <stdio.h>

enum { GARMENTS = 40, TOGGLED = 8, TOGGLES = 1000 };

static void write_projects(void)
{
    static const struct {
        const char *name;
        ProjectSize size;
    } projects[] = {
        {"few-assets", {300, GARMENTS, TOGGLED, 5000}},
        {"many-assets", {300, GARMENTS, TOGGLED, 50000}},
        {"small-scene", {3000, GARMENTS, TOGGLED, 0}},
        {"large-scene", {30000, 10 * (size_t)GARMENTS, TOGGLED, 0}},
    };
    for (size_t i = 0; i < COUNT_OF(projects); i++) {
        Failure failure = large_project_write(arena, projects[i].name, projects[i].size);
        if (failure) {
            fprintf(stderr, "benchmark: %s\n", failure);
            exit(2);
        }
    }
    Buffer out = {.arena = arena};
    buffer_add(&out, "{\"api_version\": \"1.0\", \"avatar\": \"" LARGE_SCENE "\", \"toggles\": [");
    for (size_t i = 0; i < TOGGLES; i++)
        buffer_format(
            &out,
            "%s\n{\"name\": \"Toggle %zu\", \"menuPath\": \"/Menu %zu\", \"shaderToggles\": "
            "[{\"path\": \"Garment %zu\", \"rendererType\": \"MeshRenderer\", "
            "\"materialProperty\": \"_Number%zu\"}]}",
            i ? "," : "", i, i / 8, i % GARMENTS, i / GARMENTS);
    buffer_add(&out, "\n]}\n");
    file_write(arena, "many-assets/animator.json", buffer_bytes(&out));
}

#define OPEN(project) ((const char *[]){PROGRAM, "avatar", project "/" LARGE_SCENE, NULL})

void measure_projects(void)
{
    table_prepare(write_projects);
    const char *floor[] = {PROJECT_FLOOR, "many-assets/Assets", "many-assets/" LARGE_AVATAR_FOLDER,
                           NULL};
    table_compare("`avatar`, 50,000 assets, over the floor", floor, OPEN("many-assets"), 0, 1.5);
    table_compare_memory(table_compare("`avatar`, 50,000 assets over 5,000", OPEN("few-assets"),
                                       OPEN("many-assets"), 0, 13),
                         13);
    table_compare_memory(table_compare("`avatar`, a scene of 30,000 bones over 3,000",
                                       OPEN("small-scene"), OPEN("large-scene"), 0, 13),
                         13);
    table_row("editor, an edit or its undo at 1,000, with 50,000 assets", "",
              measure_editor("many-assets/animator.json", "cu").key_milliseconds, 16, " ms");
}
