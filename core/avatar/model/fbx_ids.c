/* The file IDs by which prefabs and scenes refer to the parts of an FBX. An older .meta lists them
 * by class and name. Any other is a hash of the part's type and path. */
#include "avatar/model/fbx_import.h"

#include "unity/yaml.h"

#include <xxhash.h>

typedef struct {
    long long class_id;
    const char *name;
} Type;

static const Type game_object = {CLASS_GAME_OBJECT, "GameObject"},
                  transform = {CLASS_TRANSFORM, "Transform"},
                  animator = {CLASS_ANIMATOR, "Animator"},
                  skinned_renderer = {CLASS_SKINNED_RENDERER, "SkinnedMeshRenderer"},
                  plain_renderer = {CLASS_MESH_RENDERER, "MeshRenderer"},
                  mesh_filter = {33, "MeshFilter"}, mesh = {43, "Mesh"},
                  material = {21, "Material"};

/* Tells namesakes apart by how many came before. */
typedef struct {
    Map first_of;
    Indices counts;
} Tally;

typedef struct {
    Arena *scratch;
    Map listed_of_key;
    LIST(int64_t) listed;
    Tally in_table, looked_up, hashed;
} Ids;

static size_t count_earlier(Arena *scratch, Tally *tally, const char *text)
{
    tally->first_of.arena = scratch;
    size_t first = map_claim(&tally->first_of, text, tally->counts.count);
    APPEND(scratch, &tally->counts, 0);
    return tally->counts.items[first]++;
}

static const char *table_key(Ids *ids, Tally *tally, long long class_id, const char *name)
{
    const char *key = text_format(ids->scratch, "%lld %s", class_id, name);
    return text_format(ids->scratch, "%zu %s", count_earlier(ids->scratch, tally, key), key);
}

static void list_id(Ids *ids, long long class_id, const char *name, int64_t id)
{
    map_claim(&ids->listed_of_key, table_key(ids, &ids->in_table, class_id, name),
              ids->listed.count);
    APPEND(ids->scratch, &ids->listed, id);
}

static void read_tables(Ids *ids, const Json *importer)
{
    JSON_EACH (entry, json_member(importer, "fileIDToRecycleName")) {
        int64_t id = entry->key ? strtoll(entry->key, NULL, 10) : 0;
        list_id(ids, id / IDS_PER_CLASS, json_string(entry, ""), id);
    }
    JSON_EACH (entry, json_member(importer, "internalIDToNameTable")) {
        const Json *id = json_first(json_member(entry, "first"));
        if (id && id->key)
            list_id(ids, strtoll(id->key, NULL, 10), unity_text(entry, "second"),
                    strtoll(json_string(id, ""), NULL, 10));
    }
}

static int64_t id_of(Ids *ids, Type type, const char *name, const char *path)
{
    const char *text = text_format(ids->scratch, "Type:%s->%s", type.name, path);
    text =
        text_format(ids->scratch, "%s%zu", text, count_earlier(ids->scratch, &ids->hashed, text));
    size_t listed =
        ids->listed.count
            ? map_get(&ids->listed_of_key, table_key(ids, &ids->looked_up, type.class_id, name))
            : NONE;
    return listed != NONE ? ids->listed.items[listed] : (int64_t)XXH64(text, strlen(text), 0);
}

static int64_t component_id(Ids *ids, Type type, const char *name, const char *path)
{
    return id_of(ids, type, name, text_format(ids->scratch, "%s/%s", path, type.name));
}

#define ROOT_NAME "//RootNode"
#define ROOT_PATH ROOT_NAME "/root"

static void identify_object(Ids *ids, AvatarObject *object)
{
    const char *name = *object->path ? object->name : ROOT_NAME,
               *path = *object->path ? text_format(ids->scratch, ROOT_PATH "/%s", object->path)
                                     : ROOT_PATH;
    object->ids.object = id_of(ids, game_object, name, path);
    object->ids.transform = component_id(ids, transform, name, path);
    if (object->drawn != NOT_DRAWN)
        object->ids.renderer = component_id(
            ids, object->drawn == DRAWN_SKINNED ? skinned_renderer : plain_renderer, name, path);
    if (object->drawn == DRAWN_PLAIN)
        object->ids.filter = component_id(ids, mesh_filter, name, path);
}

void fbx_assign_ids(Reading *reading, const Json *importer, const FbxNode *nodes)
{
    Avatar *avatar = reading->avatar;
    Ids ids = {reading->scratch, {.arena = reading->scratch}};
    read_tables(&ids, importer);
    avatar->animator_id = component_id(&ids, animator, ROOT_NAME, ROOT_PATH);
    for (size_t i = 0; i < avatar->objects.count; i++) {
        AvatarObject *object = &avatar->objects.items[i];
        identify_object(&ids, object);
        if (object->drawn != NOT_DRAWN)
            object->ids.mesh = nodes[i].mesh_owner == i
                                   ? id_of(&ids, mesh, object->name, object->name)
                                   : avatar->objects.items[nodes[i].mesh_owner].ids.mesh;
    }
    for (size_t i = 0; i < avatar->materials.count; i++) {
        const char *name = avatar->materials.items[i].name;
        avatar->materials.items[i].id = id_of(&ids, material, name, name);
    }
}
