/* Reads the controllers, menus, parameter lists and motions that add-ons name, each once. */
#include "avatar/prefab/prefab_reading.h"
#include "unity/read/controller_reader.h"
#include "unity/read/menu_reader.h"
#include "unity/read/parameter_reader.h"

typedef enum { WANTS_CONTROLLER, WANTS_MENU, WANTS_PARAMETERS, WANTS_MOTION, WANTS_COUNT } Wants;

/* A field of these names holds such an asset, or a list of them, in every tool that has it. */
static const struct {
    const char *key;
    Wants wants;
} asset_fields[] = {{"animator", WANTS_CONTROLLER},   {"controller", WANTS_CONTROLLER},
                    {"menuToAppend", WANTS_MENU},     {"installTargetMenu", WANTS_MENU},
                    {"subMenu", WANTS_MENU},          {"menu", WANTS_MENU},
                    {"parameters", WANTS_PARAMETERS}, {"BlendTree", WANTS_MOTION},
                    {"clip", WANTS_MOTION},           {"clips", WANTS_MOTION}};

typedef struct {
    PrefabReading *reading;
    Addons *addons;
    const Addon *addon;
    Map asset_of_object[WANTS_COUNT];
} Loading;

static Referent follow(PrefabReading *reading, const Json *reference)
{
    UnityFile avatar_file = {reading->avatar->source};
    Referent referent = {0};
    const char *path = unity_text(reference, EMBEDDED_IN);
    if (!*path)
        return *unity_text(reference, "guid")
                   ? guid_index_follow(reading->index, &avatar_file, reference)
                   : referent;
    referent.failure = guid_index_read(reading->index, path, &referent.file);
    if (referent.file)
        referent.object =
            unity_object(referent.file, strtoll(unity_text(reference, EMBEDDED_AS), NULL, 10));
    return referent;
}

static Failure read_asset(PrefabReading *reading, Wants wants, AddonAsset *asset)
{
    Arena *arena = reading->arena;
    Referent from = asset->referent;
    switch (wants) {
    case WANTS_CONTROLLER:
        return controller_read_object(arena, reading->index, from, &asset->controller);
    case WANTS_MENU:
        return menu_read_object(arena, reading->index, from, &asset->menu);
    case WANTS_PARAMETERS:
        return parameter_list_parse(arena, from.file, &asset->parameters);
    default:
        asset->controller = controller_of_motion(arena, reading->index, from);
        return asset->controller->motions.items[0]->referent.failure;
    }
}

static void load_field(Loading *loading, const Json *field, Wants wants)
{
    static const int classes[WANTS_COUNT] = {CLASS_CONTROLLER, CLASS_SCRIPT, CLASS_SCRIPT,
                                             CLASS_CLIP};
    PrefabReading *reading = loading->reading;
    Addons *addons = loading->addons;
    const Json *reference = addon_plain_reference(reading->arena, field, classes[wants]);
    Referent referent = follow(reading, reference);
    if (!referent.object && !referent.failure)
        return;
    size_t index = addons->assets.count;
    if (referent.object)
        index = map_claim_bytes(&loading->asset_of_object[wants],
                                map_address_key(reading->scratch, referent.object), index);
    map_claim_bytes(&addons->asset_of_field, map_address_key(reading->arena, field), index);
    if (index < addons->assets.count)
        return;
    AddonAsset *asset = NEW(reading->arena, AddonAsset);
    *asset = (AddonAsset){referent, unity_text(reference, "guid")};
    APPEND(reading->arena, &addons->assets, asset);
    if (!referent.failure && (asset->referent.failure = read_asset(reading, wants, asset)))
        asset->referent.is_damaged = true;
    if (asset->referent.is_damaged)
        prefab_warn(reading, addon_label(reading->scratch, addons, loading->addon),
                    asset->referent.failure);
}

/* VRCFury's actions lie beside their feature, where a link leads. They hold no further links. */
static void load_below(Loading *loading, const Json *node, bool follows_links)
{
    if (follows_links && json_count(node) == 1 &&
        (json_member(node, "rid") || json_member(node, "id")))
        load_below(loading, managed_follow(loading->addon->references, node).data, false);
    JSON_EACH (child, node) {
        if (child->kind == JSON_STRING)
            continue;
        for (size_t i = 0; child->key && i < COUNT_OF(asset_fields); i++)
            if (text_equal(child->key, asset_fields[i].key)) {
                load_field(loading, child, asset_fields[i].wants);
                JSON_EACH (item, child->kind == JSON_ARRAY ? child : NULL)
                    load_field(loading, item, asset_fields[i].wants);
            }
        load_below(loading, child, follows_links);
    }
}

void prefab_load_addon_assets(PrefabReading *reading, Addons *addons)
{
    Loading loading = {reading, addons};
    addons->asset_of_field.arena = reading->arena;
    for (Wants wants = 0; wants < WANTS_COUNT; wants++)
        loading.asset_of_object[wants].arena = reading->scratch;
    for (size_t i = 0; i < addons->all.count; i++) {
        loading.addon = &addons->all.items[i];
        if (loading.addon->kind < ADDON_HARMLESS)
            load_below(&loading, loading.addon->fields, loading.addon->references);
    }
}
