/* The same FBX gives other paths, weights and materials under other settings. */
#include "avatar/model/fbx_import.h"

#include "avatar/material.h"
#include "base/path.h"
#include "unity/project.h"
#include "unity/read/guid_index.h"

enum { HUMANOID = 3, HASHED_IDS = 2 };

/* NULL without a .meta. */
static const Json *read_importer(Reading *reading)
{
    Avatar *avatar = reading->avatar;
    const char *path = text_format(reading->scratch, "%s.meta", avatar->source->path);
    if (!reading->is_on_disk || !file_exists(path))
        return NULL;
    UnityFile meta;
    Failure failure = unity_read(reading->scratch, path, &meta);
    if (failure)
        reading_warn(
            reading,
            "the defaults are taken instead; restore the .meta, or let Unity write it again",
            "its import settings cannot be read: %s", failure->message);
    return failure || !meta.objects.count
               ? NULL
               : json_member(meta.objects.items[0].fields, "ModelImporter");
}

/* Unity has moved some of these between the top and `meshes`. */
static double setting(const Json *importer, const char *key, double otherwise)
{
    const Json *meshes = json_member(importer, "meshes");
    return json_member(meshes, key)     ? unity_number(meshes, key)
           : json_member(importer, key) ? unity_number(importer, key)
                                        : otherwise;
}

/* NULL unless the model is imported as a humanoid. */
static const Json *human_description(const Json *importer)
{
    return setting(importer, "animationType", 0) == HUMANOID
               ? json_member(importer, "humanDescription")
               : NULL;
}

/* The older importer numbers a repeated name even under another parent. */
static void number_namesakes(Reading *reading, bool only_siblings)
{
    Avatar *avatar = reading->avatar;
    Map first_of = {.arena = reading->scratch};
    size_t *repeats = NEW_ARRAY(reading->scratch, size_t, avatar->objects.count);
    for (size_t i = 0; i < avatar->objects.count; i++) {
        AvatarObject *object = &avatar->objects.items[i];
        size_t scope = only_siblings ? object->parent : NONE;
        for (size_t first = NONE;;) {
            size_t holder = map_claim(
                &first_of, text_format(reading->scratch, "%zu %s", scope, object->name), i);
            if (holder == i)
                break;
            first = first == NONE ? holder : first;
            object->name =
                text_format(avatar->arena, "%s %zu", object->given_name, ++repeats[first]);
        }
    }
}

/* A lone top object becomes the root, unless a setting keeps it or it is a bone. Else NONE. */
static size_t object_made_root(const Avatar *avatar, const Json *importer, const FbxNode *nodes)
{
    size_t top = NONE, top_count = 0;
    for (size_t i = 0; i < avatar->objects.count; i++)
        if (avatar->objects.items[i].parent == NONE) {
            top = i;
            top_count++;
        }
    if (top_count != 1 || setting(importer, "preserveHierarchy", 0) != 0)
        return NONE;
    return setting(human_description(importer), "hasExtraRoot", nodes[top].is_bone) != 0 ? NONE
                                                                                         : top;
}

static size_t add_root(Reading *reading)
{
    size_t root = reading->avatar->objects.count;
    hierarchy_add_object(reading, "");
    for (size_t i = 0; i < root; i++)
        if (reading->avatar->objects.items[i].parent == NONE)
            hierarchy_add_child(reading, root, i);
    return root;
}

static void import_visibility(Reading *reading, const FbxNode *nodes, size_t node_count)
{
    Avatar *avatar = reading->avatar;
    bool *is_invisible = NEW_ARRAY(reading->scratch, bool, node_count);
    for (size_t i = 0; i < avatar->order.count; i++) {
        size_t index = avatar->order.items[i];
        AvatarObject *object = &avatar->objects.items[index];
        if (index >= node_count)
            continue;
        is_invisible[index] = nodes[index].is_invisible ||
                              (nodes[index].inherits_visibility && object->parent < node_count &&
                               is_invisible[object->parent]);
        object->renderer_is_disabled = is_invisible[index] && object->drawn != NOT_DRAWN;
    }
}

static void import_shapes(Avatar *avatar, const Json *importer)
{
    bool has_shapes = setting(importer, "importBlendShapes", 1) != 0,
         has_weights = setting(importer, "importBlendShapeDeformPercent", !importer) != 0;
    for (size_t i = 0; i < avatar->objects.count; i++) {
        AvatarObject *object = &avatar->objects.items[i];
        if (!has_shapes)
            object->shapes.count = 0;
        for (size_t j = 0; j < object->shapes.count && !has_weights; j++)
            object->shapes.items[j].rest = 0;
    }
}

void fbx_import_human_bones(Reading *reading, const Json *importer)
{
    Avatar *avatar = reading->avatar;
    Map object_of_name = {.arena = reading->scratch};
    /* A mesh may share its name with a bone, so meshes come last. */
    for (int is_drawn = 0; is_drawn < 2; is_drawn++)
        for (size_t i = 0; i < avatar->objects.count; i++)
            if ((avatar->objects.items[i].drawn != NOT_DRAWN) == is_drawn)
                map_claim(&object_of_name, avatar->objects.items[i].name, i);
    JSON_EACH (bone, json_member(human_description(importer), "human")) {
        size_t object = map_get(&object_of_name, unity_text(bone, "boneName"));
        Strings words = text_split(reading->scratch, unity_text(bone, "humanName"), ' ');
        if (object != NONE && words.count)
            avatar->objects.items[object].humanoid_bone = text_join(avatar->arena, words, "");
    }
}

/* The name stays the model's. A .mat that is missing leaves the properties unknown. */
static void read_remapped(Reading *reading, GuidIndex *index, const char *project, const char *guid,
                          Material *material)
{
    Arena *arena = reading->avatar->arena;
    const char *path = guid_index_path(index, guid), *name = material->name;
    const UnityFile *file;
    if (!path || guid_index_read(index, path, &file))
        return;
    material_read(arena, file, material);
    material->name = name;
    material->asset = text_copy(arena, path_relative(reading->scratch, path, project));
}

static void import_remaps(Reading *reading, const Json *importer)
{
    Avatar *avatar = reading->avatar;
    Map remap_of_name = {.arena = reading->scratch};
    LIST(const Json *) targets = {0};
    JSON_EACH (remap, json_member(importer, "externalObjects")) {
        const Json *original = json_member(remap, "first");
        if (!text_equal(unity_text(original, "type"), "UnityEngine:Material"))
            continue;
        map_claim(&remap_of_name, unity_text(original, "name"), targets.count);
        APPEND(reading->scratch, &targets, json_member(remap, "second"));
    }
    const char *project = targets.count && !reading->is_source
                              ? project_above(reading->scratch, avatar->source->path)
                              : NULL;
    GuidIndex *index = guid_index_create(reading->scratch, project, avatar->source->path);
    for (size_t i = 0; i < avatar->materials.count; i++) {
        Material *material = &avatar->materials.items[i];
        size_t remap = map_get(&remap_of_name, material->name);
        if (remap >= targets.count)
            continue;
        material->reference = unity_reference(avatar->arena, targets.items[remap]);
        if (project && material->reference)
            read_remapped(reading, index, project, unity_text(targets.items[remap], "guid"),
                          material);
    }
}

void fbx_import(Reading *reading, const FbxNode *nodes)
{
    Avatar *avatar = reading->avatar;
    const Json *importer = read_importer(reading);
    size_t node_count = avatar->objects.count, root = object_made_root(avatar, importer, nodes);
    number_namesakes(reading, setting(importer, "fileIdsGeneration", 1) >= HASHED_IDS);
    import_shapes(avatar, importer);
    fbx_import_human_bones(reading, importer);
    import_remaps(reading, importer);
    if (root == NONE && reading->is_source)
        root = add_root(reading);
    hierarchy_settle(reading, root);
    if (avatar->is_broken)
        return;
    if (setting(importer, "importVisibility", 1) != 0)
        import_visibility(reading, nodes, node_count);
    fbx_assign_ids(reading, importer, nodes);
    if (reading->is_source)
        avatar->objects.items[root].name =
            path_without_extension(avatar->arena, path_name(avatar->source->path));
}
