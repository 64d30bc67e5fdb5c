/* glTF and GLB, with names as UniVRM's importer makes them. No buffer is read. */
#include "avatar/model/readers.h"

#include <math.h>

enum { GLB_JSON_AT = 20, AXIS_X = 0, AXIS_Z = 2 };

void read_glb(Reading *reading)
{
    size_t version = read_integer(reading, 4, 4), total = read_integer(reading, 8, 4),
           length = read_integer(reading, 12, 4);
    char type[4];
    if (!read_bytes(reading, 16, sizeof type, type))
        return;
    if (version != 2)
        reading_refuse(reading, "export it as glTF 2.0", "this is GLB version %zu", version);
    else if (total > reading->size)
        reading_refuse(reading, DAMAGED, "the file should have %zu bytes, but is cut off at %zu",
                       total, reading->size);
    else if (memcmp(type, "JSON", sizeof type) != 0)
        reading_refuse(reading, DAMAGED, "its first chunk is not JSON");
    const cJSON *root = reading->avatar->is_broken ? NULL : read_json(reading, GLB_JSON_AT, length);
    if (root)
        read_gltf(reading, root);
}

static size_t checked_index(Reading *reading, const cJSON *value, size_t count, const char *list,
                            size_t owner, const char *key)
{
    size_t index = reading_index_in(value, count);
    if (value && index == NONE)
        reading_refuse(reading, DAMAGED, "%s[%zu].%s must be an index below %zu", list, owner, key,
                       count);
    return index;
}

static bool read_numbers(Reading *reading, const cJSON *node, const char *key, double *numbers,
                         size_t count)
{
    const cJSON *list = tree_member(node, key);
    if (list && !tree_numbers(list, numbers, count))
        reading_refuse(reading, DAMAGED, "nodes[%zu].%s must be %zu numbers",
                       reading->avatar->objects.count - 1, key, count);
    return list != NULL;
}

static void read_node(Reading *reading, const cJSON *node)
{
    Arena *arena = reading->avatar->arena;
    AvatarObject *object =
        hierarchy_add_object(reading, tree_string(tree_member(node, "name"), ""));
    if (!cJSON_IsObject(node))
        reading_refuse(reading, DAMAGED, "nodes[%zu] must be an object",
                       reading->avatar->objects.count - 1);
    if (!*text_trim(reading->scratch, object->name))
        object->name = text_format(arena, "%zu", reading->avatar->objects.count - 1);
    double matrix[16] = {0};
    if (read_numbers(reading, node, "matrix", matrix, COUNT_OF(matrix)))
        object->rest = transform_from_numbers(matrix);
    read_numbers(reading, node, "translation", object->rest.position.at, 3);
    read_numbers(reading, node, "rotation", object->rest.rotation.at, 4);
    read_numbers(reading, node, "scale", object->rest.scale.at, 3);
    object->rest.rotation = quat_unit(object->rest.rotation);
}

static void read_materials(Reading *reading, const cJSON *list)
{
    Avatar *avatar = reading->avatar;
    Map seen = {.arena = reading->scratch};
    Indices uses = {0};
    const cJSON *material;
    cJSON_ArrayForEach (material, list) {
        const char *name = tree_string(tree_member(material, "name"), "");
        name = *name ? text_copy(avatar->arena, name)
                     : text_format(avatar->arena, "material_%zu", avatar->materials.count);
        size_t first = map_claim(&seen, text_lower(reading->scratch, name), uses.count);
        APPEND(reading->scratch, &uses, 0);
        if (uses.items[first]++)
            name =
                text_format(avatar->arena, "%s__UNIGLTF__DUPLICATED__%zu", name, uses.items[first]);
        double color[] = {1, 1, 1, 1};
        tree_numbers(tree_path(material, "pbrMetallicRoughness/baseColorFactor"), color,
                     COUNT_OF(color));
        APPEND(avatar->arena, &avatar->materials,
               (Material){.name = name, .transparency = 1 - color[3]});
    }
}

static void read_shapes(Reading *reading, const cJSON *node, const cJSON *mesh,
                        AvatarObject *object)
{
    Arena *arena = reading->avatar->arena;
    const cJSON *primitive = tree_first(tree_member(mesh, "primitives")),
                *weight = tree_first(tree_member(node, "weights"));
    weight = weight ? weight : tree_first(tree_member(mesh, "weights"));
    const cJSON *name = tree_first(tree_path(mesh, "extras/targetNames"));
    name = name ? name : tree_first(tree_path(primitive, "extras/targetNames"));
    size_t count = tree_count(tree_member(primitive, "targets"));
    Map seen = {.arena = reading->scratch};
    for (size_t i = 0; (count ? i < count : name != NULL) && reading_count_part(reading); i++) {
        const char *given =
            name ? text_copy(arena, tree_string(name, "")) : text_format(arena, "%zu", i);
        bool is_usable = *given && map_add(&seen, given);
        APPEND(arena, &object->shapes,
               (Shape){is_usable ? given : text_format(arena, "__%zu__%s", i, given), given,
                       fmax(-1e9, fmin(1e9, tree_number(weight, 0)))});
        name = name ? name->next : NULL;
        weight = weight ? weight->next : NULL;
    }
}

static void read_renderer(Reading *reading, const cJSON *node, size_t index, JsonItems meshes)
{
    Avatar *avatar = reading->avatar;
    AvatarObject *object = &avatar->objects.items[index];
    size_t mesh =
        checked_index(reading, tree_member(node, "mesh"), meshes.count, "nodes", index, "mesh");
    if (mesh == NONE)
        return;
    read_shapes(reading, node, meshes.items[mesh], object);
    object->drawn = object->shapes.count || tree_member(node, "skin") ? DRAWN_SKINNED : DRAWN_PLAIN;
    const cJSON *primitive;
    cJSON_ArrayForEach (primitive, tree_member(meshes.items[mesh], "primitives")) {
        size_t material =
            checked_index(reading, tree_member(primitive, "material"), avatar->materials.count,
                          "meshes", mesh, "primitives[].material");
        if (!reading_count_part(reading))
            return;
        APPEND(avatar->arena, &object->materials, material);
    }
}

static void make_names_unique(Reading *reading)
{
    Avatar *avatar = reading->avatar;
    Map taken = {.arena = reading->scratch};
    size_t counter = 1;
    for (size_t i = 0; i < avatar->objects.count; i++) {
        AvatarObject *object = &avatar->objects.items[i];
        const char *wanted = object->name;
        if (map_add(&taken, wanted))
            continue;
        if (!object->children.count && object->parent != NONE)
            object->name = text_format(avatar->arena, "%s-%s",
                                       avatar->objects.items[object->parent].name, wanted);
        while (!map_add(&taken, object->name))
            object->name = text_format(avatar->arena, "%s%zu", wanted, counter++);
    }
}

/* Only that one is imported. A file that lists none keeps all its nodes. */
static void keep_default_scene(Reading *reading, const cJSON *root)
{
    JsonItems scenes = reading_items_of(reading, tree_member(root, "scenes"));
    size_t scene = index_below(tree_number(tree_member(root, "scene"), 0), scenes.count),
           count = reading->avatar->objects.count;
    bool *is_listed = NEW_ARRAY(reading->scratch, bool, count), has_top = false;
    const cJSON *tops = scene == NONE ? NULL : tree_member(scenes.items[scene], "nodes"), *top;
    cJSON_ArrayForEach (top, tops) {
        size_t node = reading_index_in(top, count);
        if (node != NONE && reading->avatar->objects.items[node].parent == NONE)
            has_top = is_listed[node] = true;
    }
    if (has_top)
        hierarchy_keep(reading, is_listed);
}

void read_gltf(Reading *reading, const cJSON *root)
{
    Avatar *avatar = reading->avatar;
    const cJSON *extensions = tree_member(root, "extensions");
    bool is_vrm_1 = tree_member(extensions, "VRMC_vrm"), is_vrm_0 = tree_member(extensions, "VRM");
    avatar->format = is_vrm_1 ? "VRM 1.0" : is_vrm_0 ? "VRM 0.x" : "glTF";
    avatar->mirror_axis = is_vrm_1 ? AXIS_X : AXIS_Z;
    avatar->has_transforms = true;
    JsonItems nodes = reading_items_of(reading, tree_member(root, "nodes")),
              meshes = reading_items_of(reading, tree_member(root, "meshes"));
    if (!nodes.count)
        reading_refuse(reading, "export the whole avatar, with its objects", "it has no nodes");
    read_materials(reading, tree_member(root, "materials"));
    for (size_t i = 0; i < nodes.count; i++)
        read_node(reading, nodes.items[i]);
    size_t skin_count = tree_count(tree_member(root, "skins"));
    for (size_t i = 0; i < nodes.count; i++) {
        read_renderer(reading, nodes.items[i], i, meshes);
        checked_index(reading, tree_member(nodes.items[i], "skin"), skin_count, "nodes", i, "skin");
        const cJSON *item;
        cJSON_ArrayForEach (item, tree_member(nodes.items[i], "children")) {
            size_t child = checked_index(reading, item, nodes.count, "nodes", i, "children[]");
            if (child != NONE)
                hierarchy_add_child(reading, i, child);
        }
    }
    if (is_vrm_1 || is_vrm_0)
        make_names_unique(reading);
    for (size_t i = 0; i < nodes.count && !is_vrm_1; i++)
        avatar->objects.items[i].name =
            text_replace(avatar->arena, avatar->objects.items[i].name, '/', '_');
    hierarchy_settle(reading, NONE);
    if (avatar->is_broken)
        return;
    keep_default_scene(reading, root);
    read_vrm(reading, extensions, nodes, meshes.count);
    read_constraints(reading, nodes);
}
