/* Chooses the reader for a model, and answers questions about the result. */
#include "avatar/avatar.h"

#include "avatar/model/readers.h"
#include "avatar/prefab/model_source.h"

enum { MAGIC_LENGTH = 256 };

static void read_text_model(Reading *reading)
{
    const cJSON *root = read_json(reading, 0, reading->size);
    if (!root)
        return;
    bool is_gltf = tree_member(root, "asset") || tree_member(root, "scenes");
    const cJSON *node;
    cJSON_ArrayForEach (node, tree_member(root, "nodes"))
        is_gltf |= tree_member(node, "translation") &&
                   !tree_member(tree_first(tree_member(root, "nodes")), "isRoot");
    if (is_gltf)
        read_gltf(reading, root);
    else
        read_vgo_layout(reading, root, NONE);
}

static const Avatar *read_model(Arena *arena, const char *path, Reading *reading)
{
    Avatar *avatar = reading->avatar = NEW(arena, Avatar);
    *avatar = (Avatar){arena,
                       source_create(arena, path, text_bytes("")),
                       "",
                       .diagnostics.arena = arena,
                       .mirror_axis = NO_MIRROR,
                       .object_of_path.arena = arena};
    reading->scratch = arena_child(arena);
    char magic[MAGIC_LENGTH + 1] = "";
    read_bytes(reading, 0, LESSER(reading->size, MAGIC_LENGTH), magic);
    const char *text =
        magic + (text_starts_with(magic, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0);
    text += strspn(text, " \t\r\n");
    if (memcmp(magic, "VGO", 4) == 0)
        read_vgo(reading);
    else if (text_starts_with(magic, "glTF"))
        read_glb(reading);
    else if (text_starts_with(magic, "Kaydara FBX Binary"))
        read_fbx(reading);
    else if (*text == '{')
        read_text_model(reading);
    else if (*text == ';' || strstr(text, "FBXHeaderExtension"))
        reading_refuse(
            reading,
            "export it again as binary FBX: Blender always does, and Maya has File Format: "
            "Binary under FBX File Format",
            "this is a text FBX file, and only binary FBX can be read");
    else
        reading_refuse(reading, "give the model that you imported into Unity",
                       "this is not a VGO, VRM, glTF or FBX file");
    arena_destroy(reading->scratch);
    return avatar;
}

const Avatar *avatar_from_bytes(Arena *arena, const char *path, Bytes bytes)
{
    return read_model(arena, path, &(Reading){.size = bytes.length, .window = bytes});
}

static Failure load(Arena *arena, const char *path, bool is_source, const void **avatar)
{
    Arena *while_open = arena_child(arena);
    LargeFile file;
    Failure failure = file_open(while_open, path, &file);
    if (failure)
        failure = failure_copy(arena, failure);
    else
        *avatar = read_model(arena, path,
                             &(Reading){.file = file,
                                        .is_on_disk = true,
                                        .is_source = is_source,
                                        .size = (size_t)file.size});
    arena_destroy(while_open);
    return failure;
}

Failure avatar_load(Arena *arena, const char *path, const void **avatar)
{
    return load(arena, path, false, avatar);
}

Failure avatar_load_source(Arena *arena, const char *path, const void **avatar)
{
    return load(arena, path, true, avatar);
}

size_t avatar_find_shape(const AvatarObject *object, const char *name)
{
    for (size_t i = 0; i < object->shapes.count; i++)
        if (text_equal(object->shapes.items[i].name, name))
            return i;
    return NONE;
}

const char *material_name(const Avatar *avatar, size_t material)
{
    return material == NONE ? "" : avatar->materials.items[material].name;
}

bool material_may_have(const Material *material, const char *property)
{
    for (size_t i = 0; i < material->properties.count; i++) {
        if (!text_starts_with(property, material->properties.items[i]))
            continue;
        const char *rest = property + strlen(material->properties.items[i]);
        if (!*rest || *rest == '.' || text_starts_with(rest, "_ST."))
            return true;
    }
    return !material->properties.count;
}

const char *avatar_renderer_name(Drawn drawn)
{
    return drawn == DRAWN_SKINNED ? "SkinnedMeshRenderer"
           : drawn == DRAWN_PLAIN ? "MeshRenderer"
                                  : NULL;
}
