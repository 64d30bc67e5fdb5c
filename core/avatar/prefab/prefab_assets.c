/* The files that a prefab leans on: other prefabs, models, meshes and materials. Each is read once,
 * when something asks for it. */
#include "avatar/material.h"
#include "avatar/model/fbx_import.h"
#include "avatar/prefab/model_source.h"
#include "avatar/prefab/prefab_reading.h"
#include "base/path.h"
#include "unity/project.h"
#include "unity/read/damage.h"

/* Unity's own meshes and materials have GUIDs that start so. */
#define BUILT_IN "0000000000000000"

typedef struct SourceAsset {
    const char *path; /* NULL if the project lacks it */
    Failure failure;
    const Avatar *model; /* NULL for a text asset */
    Map owner_of_mesh;   /* of a model: the object that has a mesh */
    UnityFile file;      /* split, not parsed */
} SourceAsset;

static Failure lfs_failure(Arena *arena, const char *path)
{
    enum { LARGEST_POINTER = 1024 };
    Bytes text;
    return file_read(arena, path, LARGEST_POINTER, &text)
               ? NULL
               : unity_lfs_failure(arena, path, text.data);
}

static Failure load_model(PrefabReading *reading, SourceAsset *asset)
{
    Arena *scratch = reading->scratch;
    const void *loaded;
    watched_add(reading->watched, text_format(scratch, "%s.meta", asset->path));
    Failure failure = lfs_failure(scratch, asset->path);
    if (failure || (failure = avatar_load_source(scratch, asset->path, &loaded)))
        return failure;
    const Avatar *model = loaded;
    if (model->is_broken || !text_equal(model->format, "FBX")) {
        const Diagnostic *fault = model->is_broken ? LAST(&model->diagnostics.all) : NULL;
        return fail(scratch, fault ? fault->hint : "export it again as FBX", "in %s, %s",
                    asset->path, fault ? fault->message : "there is no FBX");
    }
    asset->model = model;
    for (size_t i = 0; i < model->objects.count; i++)
        if (model->objects.items[i].ids.mesh)
            map_claim_bytes(&asset->owner_of_mesh, BYTES_OF(model->objects.items[i].ids.mesh), i);
    return NULL;
}

static Failure load_asset(PrefabReading *reading, SourceAsset *asset)
{
    static const char *const texts[] = {".prefab", ".asset", ".mesh", ".mat", NULL};
    const char *extension = text_lower(reading->scratch, path_extension(asset->path));
    if (text_equal(extension, ".fbx"))
        return load_model(reading, asset);
    if (text_index(texts, extension) != NONE)
        return unity_skim(reading->scratch, asset->path, &asset->file);
    return fail(reading->scratch, "use an FBX instead",
                "%s is a kind of model that only Unity can import", asset->path);
}

static SourceAsset *open_asset(PrefabReading *reading, const char *guid, int64_t id)
{
    size_t index = map_claim(&reading->asset_of_guid, guid, reading->assets.count);
    if (index == reading->assets.count) {
        SourceAsset *asset = NEW(reading->scratch, SourceAsset);
        APPEND(reading->scratch, &reading->assets, asset);
        asset->owner_of_mesh.arena = reading->scratch;
        Whereabouts where = guid_index_locate(reading->index, guid, id);
        asset->path = where.path;
        asset->failure = where.failure ? where.failure : load_asset(reading, asset);
    }
    return reading->assets.items[index];
}

Failure prefab_open_source(void *self, const char *guid, const UnityFile **file)
{
    PrefabReading *reading = self;
    Arena *scratch = reading->scratch;
    SourceAsset *asset = open_asset(reading, guid, WHOLE_PREFAB_ID);
    APPEND(reading->arena, &reading->nested_guids, text_copy(reading->arena, guid));
    *file = &asset->file;
    if (!asset->model && !asset->failure)
        return prefab_check_file(reading, &asset->file);
    if (!asset->model)
        return asset->failure;
    return unity_split(
        scratch, source_create(scratch, asset->path, model_as_prefab(scratch, asset->model, guid)),
        &asset->file);
}

/* A mesh that was saved as an asset is megabytes of vertices, so only its channels are parsed. */
static bool add_saved_shapes(PrefabReading *reading, AvatarObject *object, const UnityObject *mesh)
{
    Arena *scratch = arena_child(reading->scratch);
    const char *start =
        strstr(text_slice(scratch, mesh->text.data, mesh->text.length), "\n    channels:");
    const char *end = start ? strstr(start, "\n    fullWeights:") : NULL;
    const char *text = text_format(scratch, "%%YAML\n--- !u!43\nMesh:%.*s\n",
                                   end ? (int)(end - start) : 0, end ? start : "");
    UnityFile file;
    bool is_read =
        end && !unity_parse(scratch, source_create(scratch, "", text_bytes(text)), &file);
    JSON_EACH (channel, is_read ? json_member(file.objects.items[0].fields, "channels") : NULL) {
        const char *name = text_copy(reading->arena, unity_text(channel, "name"));
        APPEND(reading->arena, &object->shapes, (Shape){name, name});
    }
    arena_destroy(scratch);
    return is_read;
}

static bool add_model_shapes(Arena *arena, AvatarObject *object, const SourceAsset *asset,
                             int64_t id)
{
    size_t index = map_get_bytes(&asset->owner_of_mesh, BYTES_OF(id));
    const AvatarObject *owner = index == NONE ? NULL : &asset->model->objects.items[index];
    for (size_t i = 0; owner && i < owner->shapes.count; i++) {
        const char *name = text_copy(arena, owner->shapes.items[i].name);
        APPEND(arena, &object->shapes, (Shape){name, name});
    }
    return owner;
}

void prefab_add_shapes(PrefabReading *reading, AvatarObject *object, const Json *mesh)
{
    const char *guid = unity_text(mesh, "guid");
    int64_t id = object->ids.mesh = unity_file_id(mesh);
    object->shapes_are_unknown = id && !*guid; /* a tool has left it inside the scene */
    if (!id || !*guid || text_starts_with(guid, BUILT_IN))
        return;
    const SourceAsset *asset = open_asset(reading, guid, MESH_ID);
    const UnityObject *saved = asset->failure ? NULL : unity_object(&asset->file, id);
    if (asset->model ? add_model_shapes(reading->arena, object, asset, id)
                     : saved && add_saved_shapes(reading, object, saved))
        return;
    object->shapes_are_unknown = true;
    prefab_warn(reading, "blend shapes",
                asset->failure
                    ? asset->failure
                    : fail(reading->scratch, "pick the mesh again in Unity",
                           "%s does not have the mesh of \"%s\"", asset->path, object->name));
}

static void read_embedded(Arena *arena, const Avatar *model, Material *material, int64_t id)
{
    material->reference = NULL;
    material->id = id;
    for (size_t i = 0; i < model->materials.count; i++)
        if (model->materials.items[i].id == id)
            material->name = text_copy(arena, model->materials.items[i].name);
}

static Material load_material(PrefabReading *reading, const char *reference, const Json *fields)
{
    Arena *arena = reading->arena;
    const char *guid = unity_text(fields, "guid");
    Whereabouts where = guid_index_locate(reading->index, guid, MATERIAL_ID);
    const char *path = where.path;
    Material material = {"(missing)", reference};
    if (where.is_absent)
        APPEND(reading->scratch, &reading->lost_materials,
               text_format(reading->scratch, "GUID %s", guid));
    else if (!path)
        prefab_report(reading, SEVERITY_NOTE, "a material", where.failure);
    if (!path)
        return material;
    material.name = path_without_extension(arena, path_name(path));
    if (!text_equal(text_lower(reading->scratch, path_extension(path)), ".mat")) {
        const SourceAsset *asset = open_asset(reading, guid, MATERIAL_ID);
        if (asset->model)
            read_embedded(arena, asset->model, &material, unity_file_id(fields));
        return material;
    }
    material.asset = path_relative(arena, path, reading->project);
    Failure failure = where.failure ? where.failure : material_read_file(arena, path, &material);
    if (failure)
        prefab_report(reading, SEVERITY_NOTE, "a material", failure);
    return material;
}

size_t prefab_material(PrefabReading *reading, const Json *fields)
{
    Avatar *avatar = reading->avatar;
    const char *reference = unity_reference(reading->arena, fields);
    if (!reference || !unity_file_id(fields) ||
        text_starts_with(unity_text(fields, "guid"), BUILT_IN))
        return NONE;
    size_t index = map_claim(&reading->material_of_reference, reference, avatar->materials.count);
    if (index == avatar->materials.count)
        APPEND(reading->arena, &avatar->materials, load_material(reading, reference, fields));
    return index;
}

/* The .meta has them even where the model itself cannot be read. */
void prefab_mark_human_bones(PrefabReading *reading, const Json *reference)
{
    const char *guid = unity_text(reference, "guid"),
               *path = *guid ? guid_index_path(reading->index, guid) : NULL;
    if (!path)
        return;
    const char *meta = text_format(reading->scratch, "%s.meta", path);
    watched_add(reading->watched, meta);
    UnityFile file;
    if (!unity_read(reading->scratch, meta, &file) && file.objects.count)
        fbx_import_human_bones(&(Reading){reading->avatar, reading->scratch},
                               json_member(file.objects.items[0].fields, "ModelImporter"));
}
