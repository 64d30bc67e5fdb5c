#include "upload/reaction_table.h"

enum { CHANGE_DELETES = 0 };

typedef struct {
    Uploading *uploading;
    const Followers *synced_shapes;
    ReactionTable table;
} Reader;

static void add(Reader *reader, Binding binding, Reaction reaction)
{
    Arena *arena = reader->uploading->arena;
    size_t index = bindings_add(&reader->table.properties, binding);
    if (index == reader->table.of_property.count)
        APPEND(arena, &reader->table.of_property, (Reactions){0});
    APPEND(arena, &reader->table.of_property.items[index], reaction);
}

static Binding deletion_of(const Reader *reader, const char *path, const char *part)
{
    return (Binding){path, text_format(reader->uploading->arena, DELETED_PREFIX "%s", part),
                     CLASS_SKINNED_RENDERER};
}

static const char *path_of_entry(Reader *reader, const Addon *addon, const Json *entry)
{
    return modular_path(reader->uploading, addon, json_member(entry, "Object"));
}

/* Setting a shape also takes back an earlier deletion of it. */
static void read_shape(Reader *reader, const Addon *addon, const Json *entry)
{
    Uploading *uploading = reader->uploading;
    const char *path = path_of_entry(reader, addon, entry), *name = unity_text(entry, "ShapeName");
    if (!path || !*name)
        return;
    Binding shape = binding_of_shape(uploading->arena, path, name);
    if (verdict_is_fault(avatar_verdict(uploading->result->avatar, shape))) {
        uploading_warn(
            uploading, addon, "broken-reference",
            "names the blend shape \"%s\", which \"%s\" does not have, so that part does "
            "nothing",
            name, path)
            ->hint = "in Unity, choose the shape again, or remove that entry";
        return;
    }
    bool deletes = unity_number(entry, "ChangeType") == CHANGE_DELETES;
    if (!deletes) {
        Reaction reaction = {addon, unity_number(entry, "Value")};
        BindingList followers = followers_of(reader->synced_shapes, shape);
        add(reader, shape, reaction);
        for (size_t i = 0; i < followers.count; i++)
            add(reader, followers.items[i], reaction);
    }
    add(reader, deletion_of(reader, path, name), (Reaction){addon, deletes});
}

static void read_shape_changer(Reader *reader, const Addon *addon)
{
    const Json *shapes = json_member(addon->fields, "m_shapes");
    JSON_EACH (entry, shapes ? shapes : json_member(addon->fields, "Shapes"))
        read_shape(reader, addon, entry);
}

static void read_mesh_cutter(Reader *reader, const Addon *addon)
{
    const char *path =
        modular_path(reader->uploading, addon, json_member(addon->fields, "m_object"));
    if (path)
        add(reader, deletion_of(reader, path, holder_of(reader->uploading, addon)->path),
            (Reaction){addon, 1});
}

static void read_object_toggle(Reader *reader, const Addon *addon)
{
    JSON_EACH (entry, json_member(addon->fields, "m_objects")) {
        const char *path = path_of_entry(reader, addon, entry);
        if (path)
            add(reader, binding_of_active(path), (Reaction){addon, unity_flag(entry, "Active")});
    }
}

static Reaction putting_on(const Reader *reader, const Addon *addon, const Json *material)
{
    const char *reference = unity_reference(reader->uploading->arena, material);
    return (Reaction){addon, .reference = reference ? reference : "{fileID: 0}"};
}

static void read_material_setter(Reader *reader, const Addon *addon)
{
    JSON_EACH (entry, json_member(addon->fields, "m_objects")) {
        const char *path = path_of_entry(reader, addon, entry);
        size_t slot = strtoul(unity_text(entry, "MaterialIndex"), NULL, 10);
        if (path)
            add(reader, binding_of_slot(reader->uploading, path, slot),
                putting_on(reader, addon, json_member(entry, "Material")));
    }
}

static void swap_on_renderer(Reader *reader, const Addon *addon, const AvatarObject *renderer)
{
    const Avatar *avatar = reader->uploading->result->avatar;
    JSON_EACH (swap, json_member(addon->fields, "m_swaps")) {
        const char *from = unity_reference(reader->uploading->arena, json_member(swap, "From"));
        for (size_t slot = 0; from && slot < renderer->materials.count; slot++) {
            size_t material = renderer->materials.items[slot];
            const char *worn =
                material == NONE ? NULL : avatar->materials.items[material].reference;
            if (worn && text_equal(worn, from))
                add(reader, binding_of_slot(reader->uploading, renderer->path, slot),
                    putting_on(reader, addon, json_member(swap, "To")));
        }
    }
}

static void read_material_swap(Reader *reader, const Addon *addon)
{
    Uploading *uploading = reader->uploading;
    const Addons *addons = uploading->addons;
    const char *path = modular_path(uploading, addon, json_member(addon->fields, "m_root"));
    size_t root = path ? map_get(&addons->holder_of_path, path) : 0;
    Indices renderers = curves_renderers(uploading, NONE, true);
    for (size_t i = 0; root != NONE && i < renderers.count; i++) {
        size_t object = addons->holders.items[renderers.items[i]].object;
        if (addons_is_within(addons, renderers.items[i], root))
            swap_on_renderer(reader, addon, &uploading->result->avatar->objects.items[object]);
    }
}

ReactionTable modular_read_reactions(Uploading *uploading, const Followers *synced_shapes)
{
    Reader reader = {uploading, synced_shapes, .table.properties.index_of.arena = uploading->arena};
    static void (*const readers[ADDON_KIND_COUNT])(Reader *, const Addon *) = {
        [MODULAR_SHAPE_CHANGER] = read_shape_changer,
        [MODULAR_MESH_CUTTER] = read_mesh_cutter,
        [MODULAR_OBJECT_TOGGLE] = read_object_toggle,
        [MODULAR_MATERIAL_SETTER] = read_material_setter,
        [MODULAR_MATERIAL_SWAP] = read_material_swap};
    /* Setters and swaps are met together, since they compete for the same slots. */
    for (AddonKind kind = MODULAR_SHAPE_CHANGER; kind <= MODULAR_MATERIAL_SETTER; kind++) {
        AddonList all = uploading_addons(
            uploading, kind, kind == MODULAR_MATERIAL_SETTER ? MODULAR_MATERIAL_SWAP : kind);
        for (size_t i = 0; i < all.count; i++)
            readers[all.items[i]->kind](&reader, all.items[i]);
    }
    return reader.table;
}
