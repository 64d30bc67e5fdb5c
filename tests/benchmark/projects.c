/* Opening an avatar inside a Unity project, editing with it open, and importing it. */
#include "benchmark/table.h"
#include "support/large_project.h"

#include <stdio.h>

enum { GARMENTS = 40, TOGGLED = 8, TOGGLES = 1000 };

static void write_project(const char *name, ProjectSize size)
{
    Failure failure = large_project_write(arena, name, size);
    if (failure) {
        fprintf(stderr, "benchmark: %s\n", failure->message);
        exit(2);
    }
}

static void write_config(const char *path)
{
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
    file_write(arena, path, buffer_bytes(&out));
}

static void write_projects(void)
{
    write_project("few-assets", (ProjectSize){300, GARMENTS, TOGGLED, 5000});
    write_project("many-assets", (ProjectSize){300, GARMENTS, TOGGLED, 50000});
    write_project("small-scene", (ProjectSize){3000, GARMENTS, TOGGLED, 0});
    write_project("large-scene", (ProjectSize){30000, 10 * (size_t)GARMENTS, TOGGLED, 0});
    write_project("few-components", (ProjectSize){300, 100, TOGGLED, .components = 500});
    write_project("many-components", (ProjectSize){300, 1000, TOGGLED, .components = 5000});
    write_config("many-assets/animator.json");
    write_config("few-components/animator.json");
}

/* Without a config it shows the avatar as it is uploaded. */
#define UPLOAD(project) ((const char *[]){PROGRAM, "layers", project "/" LARGE_SCENE, NULL})

static void measure_components(void)
{
    const char *floor[] = {PROJECT_FLOOR, "few-components/Assets",
                           "few-components/" LARGE_AVATAR_FOLDER, NULL};
    table_compare("`layers`, an avatar with 500 components, over the floor", floor,
                  UPLOAD("few-components"), 0, 1.5);
    table_compare_memory(table_compare("`layers`, 5,000 components over 500",
                                       UPLOAD("few-components"), UPLOAD("many-components"), 0, 13),
                         13);
    table_row("editor, an edit or its undo at 1,000, with 500 components", "",
              measure_editor("few-components/animator.json", "cu").key_milliseconds, 16, " ms");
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
    measure_components();
}

static void write_controllers(void)
{
    write_project("few-layers", (ProjectSize){300, 100, 100, 0});
    write_project("many-layers", (ProjectSize){300, 1000, 1000, 0});
}

/* A dry run proves all the same, and can be repeated. */
#define IMPORT(project)                                                                            \
    ((const char *[]){PROGRAM, "import", project "/" LARGE_SCENE, "-o", project "/a.json",         \
                      "--dry-run", NULL})

void measure_imports(void)
{
    table_prepare(write_controllers);
    /* An import that kept the layers would be quick, and no measure. */
    const char *scene = "many-layers/" LARGE_SCENE, *config = "many-layers/all.json";
    measure_command((const char *[]){PROGRAM, "import", scene, "-o", config, NULL}, 0);
    measure_command((const char *[]){PROGRAM, "check", config, "--max-layers", "1", NULL}, 0);
    const char *floor[] = {PROJECT_FLOOR, "few-layers/Assets", "few-layers/" LARGE_AVATAR_FOLDER,
                           NULL};
    table_compare("`import`, 100 layers, over the floor", floor, IMPORT("few-layers"), 0, 5);
    table_compare("`import`, 1,000 layers over 100", IMPORT("few-layers"), IMPORT("many-layers"), 0,
                  13);
}
