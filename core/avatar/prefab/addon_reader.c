/* Finds the add-ons among the components of a prefab's objects. */
#include "avatar/prefab/prefab_reading.h"
#include "base/path.h"

/* A script that is a file of its own. Those of VRChat's SDK are in libraries, under other IDs. */
enum { LOOSE_SCRIPT = 11500000 };

const char *prefab_addon_script(const Json *fields)
{
    const Json *script = json_member(fields, "m_Script");
    return unity_file_id(script) == LOOSE_SCRIPT ? unity_text(script, "guid") : NULL;
}

static void add_addon(PrefabReading *reading, Addons *addons, Addon addon)
{
    APPEND(reading->arena, &addons->holders.items[addon.holder].addons, addons->all.count);
    APPEND(reading->arena, &addons->all, addon);
}

static const char *of_version(Arena *arena, const char *name, const Json *fields)
{
    return text_format(arena, "%s (of version %s, which is too new)", name,
                       unity_text(fields, "version"));
}

static void add_feature(PrefabReading *reading, Addons *addons, Addon addon, const Json *link)
{
    Managed feature = managed_follow(addon.references, link);
    if (*unity_text(link, "rid") == '-') /* the link is null */
        return;
    const AddonType *type = addon_type_find(feature.class_name);
    addon.fields = feature.data;
    addon.name = *feature.class_name ? feature.class_name : "component (which has lost its data)";
    if (type && type->tool == TOOL_FURY) {
        bool is_too_new =
            type->kind != ADDON_HARMLESS && unity_number(feature.data, "version") > type->newest;
        addon.kind = is_too_new ? ADDON_UNKNOWN : type->kind;
        addon.name = is_too_new ? of_version(reading->arena, type->name, feature.data) : type->name;
    }
    add_addon(reading, addons, addon);
}

static void add_features(PrefabReading *reading, Addons *addons, Addon addon)
{
    addon.tool = TOOL_FURY;
    addon.references = json_member(addon.fields, "references");
    if (unity_number(addon.fields, "version") > NEWEST_FURY_COMPONENT) {
        addon.name = of_version(reading->arena, "component", addon.fields);
        add_addon(reading, addons, addon);
        return;
    }
    JSON_EACH (link, json_member(json_member(addon.fields, "config"), "features"))
        add_feature(reading, addons, addon, link);
    if (json_member(addon.fields, "content") || !json_member(addon.fields, "config"))
        add_feature(reading, addons, addon, json_member(addon.fields, "content"));
}

static const char *name_script(PrefabReading *reading, const char *guid)
{
    const char *path = guid_index_path(reading->index, guid);
    return text_format(reading->arena, "script %s", path ? path_name(path) : guid);
}

static const char *script_of(PrefabReading *reading, PrefabPart *part)
{
    return part->class_id == CLASS_SCRIPT ? prefab_addon_script(prefab_fields_of(reading, part))
                                          : NULL;
}

static void add_component(PrefabReading *reading, Addons *addons, size_t holder, PrefabPart *part)
{
    const char *script = script_of(reading, part);
    if (!script)
        return;
    const AddonType *type = addon_type_find(script);
    Addon addon = {type ? type->tool : TOOL_OTHER,
                   type ? type->kind : ADDON_UNKNOWN,
                   .holder = holder,
                   part->id,
                   text_equal(unity_text(part->fields, "m_Enabled"), "0"),
                   part->fields};
    if (text_equal(script, FURY_SCRIPT)) {
        add_features(reading, addons, addon);
    } else {
        addon.name = type ? type->name : name_script(reading, script);
        add_addon(reading, addons, addon);
    }
}

static void know_id(PrefabReading *reading, Addons *addons, const PrefabPart *part)
{
    int64_t *id = NEW(reading->arena, int64_t);
    *id = part->id;
    map_claim_bytes(&addons->holder_of_id, BYTES_OF(*id), addons->holders.count - 1);
}

static Holder holder_for(PrefabReading *reading, const Addons *addons, WalkedObject walked)
{
    const Json *fields = prefab_fields_of(reading, walked.part);
    const Holder *parent = walked.parent == NONE ? NULL : &addons->holders.items[walked.parent];
    Holder holder = {.parent = walked.parent,
                     .object = walked.object,
                     .is_hidden = text_equal(unity_text(fields, "m_IsActive"), "0"),
                     .is_editor_only =
                         walked.object != NONE
                             ? reading->avatar->objects.items[walked.object].is_editor_only
                             : (parent && parent->is_editor_only) || prefab_is_editor_only(fields),
                     .is_unread = walked.part->is_assumed,
                     .is_instance = prefab_is_instance(walked.part)};
    if (walked.object != NONE) {
        holder.name = reading->avatar->objects.items[walked.object].name;
        holder.path = reading->avatar->objects.items[walked.object].path;
        return holder;
    }
    holder.name = holder.is_unread
                      ? text_format(reading->arena, "(unread object %zu)", addons->holders.count)
                      : prefab_name_of(reading, walked.part);
    holder.path = parent && *parent->path
                      ? text_format(reading->arena, "%.1000s/%s", parent->path, holder.name)
                      : holder.name;
    return holder;
}

static void add_holder(PrefabReading *reading, Addons *addons, WalkedObject walked)
{
    size_t index = addons->holders.count;
    Holder holder = holder_for(reading, addons, walked);
    APPEND(reading->arena, &addons->holders, holder);
    if (walked.parent != NONE)
        APPEND(reading->arena, &addons->holders.items[walked.parent].children, index);
    map_claim(&addons->holder_of_path, holder.path, index);
    know_id(reading, addons, walked.part);
    if (walked.part->transform)
        know_id(reading, addons, walked.part->transform);
    for (size_t i = 0; i < walked.part->components.count; i++) {
        know_id(reading, addons, walked.part->components.items[i]);
        if (!holder.is_editor_only)
            add_component(reading, addons, index, walked.part->components.items[i]);
    }
}

static bool has_any(PrefabReading *reading)
{
    for (size_t i = 0; i < reading->walked.count; i++) {
        PrefabParts components = reading->walked.items[i].part->components;
        for (size_t j = 0; j < components.count; j++)
            if (script_of(reading, components.items[j]))
                return true;
    }
    return false;
}

void prefab_read_addons(PrefabReading *reading, Addons *addons)
{
    if (!has_any(reading))
        return;
    addons->holder_of_id.arena = addons->holder_of_path.arena = reading->arena;
    for (size_t i = 0; i < reading->walked.count; i++)
        add_holder(reading, addons, reading->walked.items[i]);
    prefab_load_addon_assets(reading, addons);
}
