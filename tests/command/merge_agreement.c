/* Merges seeded configs into seeded avatars, once and again. Every command must report what the
 * written files hold. */
#include "support/edits.h"
#include "support/one_count.h"
#include "support/prefabs.h"
#include "support/random_avatar.h"
#include "support/random_config.h"

enum { SEEDS = 10 };

typedef enum { FIRST, EDITED, SECOND, SECOND_EDITED, POINTED, POINTED_EDITED, STEP_COUNT } Step;
static const char *const step_names[STEP_COUNT] = {
    "the first build",
    "after an edit",
    "a second config",
    "the second config, after an edit",
    "the descriptor names the copies",
    "the descriptor names the copies, after an edit"};

/* Refused configs and avatars that share nothing prove little, so the others are counted. */
static size_t builds[STEP_COUNT], overlaps;

typedef struct {
    const char *config, *folder;
    const char *suffix; /* of its layers' names, where the controller has another build's too */
} Build;
static const Build first = {"first.json", "Assets/First", " (First)"},
                   second = {"second.json", "Assets/Second", " (Second)"};

typedef struct {
    const ReadFiles *files;
    Map seen;
    Strings curves; /* of numbers */
} Walk;

/* Follows every reference from a layer, down to its clips. */
static void gather_curves(Walk *walk, ReadFile *file, const cJSON *node)
{
    const cJSON *each;
    if (any_field(node, "fileID") && !is_null_reference(node)) {
        const char *id = text_field(node, "fileID");
        if (any_field(node, "guid"))
            file = read_files_find(walk->files, text_field(node, "guid"));
        if (file && map_add(&walk->seen, FORMAT("%p %s", (void *)file, id)))
            gather_curves(walk, file, read_file_object(file, id).fields);
    } else if (any_field(node, "m_FloatCurves")) {
        cJSON_ArrayForEach (each, any_field(node, "m_FloatCurves"))
            if (*text_field(each, "path"))
                APPEND(arena, &walk->curves,
                       FORMAT("%s|%s|%s", text_field(each, "path"), text_field(each, "attribute"),
                              text_field(each, "classID")));
    } else {
        cJSON_ArrayForEach (each, node)
            gather_curves(walk, file, each);
    }
}

static Strings curves_of(const ReadFiles *files, Build build, const cJSON *layer)
{
    const char *controller = FORMAT("%s/YOTS_Merged_FX.controller", strchr(build.folder, '/') + 1);
    Walk walk = {files, {.arena = arena}};
    gather_curves(&walk, read_files_find(files, controller), any_field(layer, "m_StateMachine"));
    return walk.curves;
}

static bool is_layer_of(Build build, const cJSON *layers, const cJSON *layer)
{
    bool has_suffix = false;
    const cJSON *each;
    cJSON_ArrayForEach (each, layers)
        has_suffix |= text_ends_with(text_field(each, "m_Name"), build.suffix);
    const char *name = text_field(layer, "m_Name");
    return has_suffix ? text_ends_with(name, build.suffix) : text_starts_with(name, "YOTS_");
}

static size_t count_overlaps(const cJSON *report, const char *part)
{
    size_t count = 0;
    const cJSON *finding;
    cJSON_ArrayForEach (finding, at(report, "diagnostics"))
        count += text_equal(text_at(finding, "code"), "layer-overlap") &&
                 strstr(text_at(finding, "message"), part);
    return count;
}

/* Each other layer that shares a curve with the build is reported, and none that is not there. */
static void check_layers(Build build, Answers answers)
{
    ReadFiles files = read_files_in("Assets");
    const cJSON *layers = written_layers(build.folder), *layer;
    Map ours = {.arena = arena};
    size_t own_layers = 0, reported = 0;
    cJSON_ArrayForEach (layer, layers) {
        if (!is_layer_of(build, layers, layer))
            continue;
        own_layers++;
        Strings curves = curves_of(&files, build, layer);
        for (size_t i = 0; i < curves.count; i++)
            map_add(&ours, curves.items[i]);
    }
    CHECK_CONTAINS(answers.built.out, FORMAT("Built %zu layer", own_layers));
    cJSON_ArrayForEach (layer, layers) {
        if (is_layer_of(build, layers, layer))
            continue;
        const char *name = text_field(layer, "m_Name");
        size_t count = count_overlaps(answers.checked, FORMAT("layer \"%s\"", name));
        Strings curves = curves_of(&files, build, layer);
        for (size_t i = 0; i < curves.count && !count; i++)
            if (map_get(&ours, curves.items[i]) != NONE)
                FAIL("no layer-overlap names %s, which also animates %s", name, curves.items[i]);
        reported += count;
    }
    CHECK_EQUAL(count_overlaps(answers.checked, ""), reported);
    overlaps += reported > 0;
}

/* Returns whether it was built. */
static bool check_step(Step step, Build build)
{
    set_context("%s: %s", step_names[step], get_file(build.config));
    Answers answers = build_with_one_count(build.config, build.folder);
    if (answers.built.status)
        return false;
    builds[step]++;
    check_layers(build, answers);
    return true;
}

/* Deletes a toggle, unless it is the only one, and changes another. A refused edit is undone. */
static void check_edit(Step step, Build build)
{
    const char *before = get_file(build.config);
    const cJSON *toggles = at(parse_json(before), "toggles");
    size_t count = (size_t)cJSON_GetArraySize(toggles);
    if (count > 1)
        delete_toggle(build.config, text_at(toggles, FORMAT("%zu/name", random_below(count--))));
    cJSON *root = parse_json(get_file(build.config));
    cJSON *toggle =
        cJSON_GetArrayItem(cJSON_GetObjectItem(root, "toggles"), (int)random_below(count));
    const char *key = random_below(2) && !at(toggle, "group") ? "synced" : "leaveWhenOff";
    cJSON_DeleteItemFromObject(toggle, key);
    cJSON_AddBoolToObject(toggle, key, !text_equal(key, "synced"));
    put_json(build.config, root);
    if (!check_step(step, build))
        put_file(build.config, before);
}

/* With the objects that fit_to_avatar names. */
static const char *put_random_avatar(void)
{
    MadePrefab *made = random_avatar().made;
    for (size_t i = 0; i < MOST_RANDOM_TOGGLES; i++)
        made_mesh(made, FORMAT("Prop%zu", i), RANDOM_FADE_SHAPE, "Cloth");
    made_mesh(made, "Suit", "Fit1 Fit2 Fit3", "Cloth");
    made_object(made, "Tail");
    return put_prefab(made);
}

static void set_text(cJSON *object, const char *key, const char *text)
{
    cJSON_ReplaceItemInObject(object, key, cJSON_CreateString(text));
}

/* The first shape becomes one that the avatar's own layers write too. */
static void fit_to_avatar(cJSON *toggle, const char *prop)
{
    cJSON *entry;
    cJSON_ReplaceItemInObject(toggle, "meshToggles", cJSON_CreateStringArray(&prop, 1));
    cJSON_ArrayForEach (entry, cJSON_GetObjectItem(toggle, "shaderToggles"))
        set_text(entry, "materialProperty", "_Color");
    cJSON_ArrayForEach (entry, cJSON_GetObjectItem(toggle, "blendShapes")) {
        size_t shape = 0;
        while (shape < RANDOM_SHAPES &&
               !text_equal(text_at(entry, "blendShape"), random_shape_names[shape]))
            shape++;
        set_text(entry, "path", shape == RANDOM_SHAPES ? prop : shape ? "Suit" : "Body");
        if (shape < RANDOM_SHAPES)
            set_text(entry, "blendShape", shape ? FORMAT("Fit%zu", shape) : "Face0");
    }
}

static void put_random_config(Build build, const char *avatar)
{
    static const char *const members[] = {"", "", "'strategy': 'flat',", "'beforeLayer': '*',"};
    RandomConfig made = random_config();
    randomize_keys(&made);
    made.has_components = false;
    const char *more = quoted(FORMAT("'avatar': '%s', %s", avatar, RANDOM_OF(members)));
    cJSON *root = parse_json(random_config_json(&made, true, more)), *toggle;
    size_t props = 0;
    cJSON_ArrayForEach (toggle, cJSON_GetObjectItem(root, "toggles"))
        fit_to_avatar(toggle, FORMAT("Prop%zu", props++));
    put_json(build.config, root);
}

/* Gives the second config a toggle on the last Bool of the first one's avatar, if it has one. */
static void share_a_parameter(void)
{
    const char *name = NULL;
    const cJSON *parameter;
    cJSON_ArrayForEach (parameter, written_parameters(first.folder))
        if (text_equal(text_field(parameter, "valueType"), "2"))
            name = text_field(parameter, "name");
    if (!name)
        return;
    cJSON *root = parse_json(get_file(second.config)), *toggle = cJSON_CreateObject();
    cJSON_AddItemToArray(cJSON_GetObjectItem(root, "toggles"), toggle);
    cJSON_AddStringToObject(toggle, "name", "Shared");
    cJSON_AddStringToObject(toggle, "parameterName", name);
    cJSON_AddRawToObject(toggle, "blendShapes",
                         quoted("[{'path': 'Body', 'blendShape': 'Face1'}]"));
    put_json(second.config, root);
}

static void check_merges(const char *prefab)
{
    if (!at(parse_json(get_file(first.config)), "toggles/0") || !check_step(FIRST, first))
        return;
    check_edit(EDITED, first);
    put_random_config(second, FORMAT("%s/YOTS_Avatar.prefab", first.folder));
    if (random_below(3))
        share_a_parameter();
    if (check_step(SECOND, second))
        check_edit(SECOND_EDITED, second);
    point_at_copies(prefab, "Assets/", first.folder);
    CHECK(check_step(POINTED, first));
    check_edit(POINTED_EDITED, first);
}

static void check_random_config(void)
{
    const char *prefab = put_random_avatar();
    put_random_config(first, prefab);
    check_merges(prefab);
}

static void check_import(void)
{
    const char *prefab = put_random_avatar();
    output_of("rm -f %s && yots-tui import %s -o %s", first.config, prefab, first.config);
    check_merges(prefab);
}

static void check_seeds(void (*check)(void))
{
    memset(builds, 0, sizeof builds);
    overlaps = 0;
    for_each_seed(SEEDS, check);
    for (size_t i = 0; i < STEP_COUNT; i++) {
        set_context("%s: %zu builds", step_names[i], builds[i]);
        CHECK(builds[i] >= SEEDS / 2);
    }
    CHECK(overlaps >= SEEDS);
}

TEST(all_commands_report_what_merges_of_random_configs_hold)
{
    check_seeds(check_random_config);
}

TEST(all_commands_report_what_merges_of_imports_hold)
{
    check_seeds(check_import);
}
