#include "avatar/addons/addons.h"

size_t addons_holder_of(const Addons *addons, const Json *reference)
{
    int64_t id = unity_local_id(reference);
    size_t holder = id ? map_get_bytes(&addons->holder_of_id, BYTES_OF(id)) : NONE;
    return holder != NONE && addons->holders.items[holder].is_editor_only ? NONE : holder;
}

const Addon *addons_on(const Addons *addons, size_t holder, AddonKind kind)
{
    Indices own = holder == NONE ? (Indices){0} : addons->holders.items[holder].addons;
    for (size_t i = 0; i < own.count; i++)
        if (addons->all.items[own.items[i]].kind == kind)
            return &addons->all.items[own.items[i]];
    return NULL;
}

bool addons_is_within(const Addons *addons, size_t holder, size_t above)
{
    while (holder != NONE && holder != above)
        holder = addons->holders.items[holder].parent;
    return holder != NONE;
}

const AddonAsset *addons_asset(const Addons *addons, const Json *field)
{
    uintptr_t address = (uintptr_t)field;
    size_t index = map_get_bytes(&addons->asset_of_field, BYTES_OF(address));
    return index == NONE ? NULL : addons->assets.items[index];
}

const char *addon_label(Arena *arena, const Addons *addons, const Addon *addon)
{
    const Holder *holder = &addons->holders.items[addon->holder];
    bool names_tool = addon->tool == TOOL_FURY || addon->tool == TOOL_INVENTORY;
    return text_format(arena, "the %s%s%s on \"%s\"", names_tool ? tool_names[addon->tool] : "",
                       names_tool ? " " : "", addon->name,
                       *holder->path ? holder->path : holder->name);
}

Strings addons_count_by_tool(Arena *arena, const Addons *addons)
{
    size_t counts[TOOL_COUNT] = {0};
    for (size_t i = 0; i < addons->all.count; i++)
        counts[addons->all.items[i].tool] += addons->all.items[i].kind != ADDON_HARMLESS;
    Strings texts = {0};
    for (Tool tool = 0; tool < TOOL_OTHER; tool++)
        if (counts[tool])
            APPEND(arena, &texts,
                   text_format(arena, "%zu %s component%s", counts[tool], tool_names[tool],
                               plural(counts[tool])));
    return texts;
}

/* Unity 2019 numbers them by their place, after the version; later ones list them with IDs. */
Managed managed_follow(const Json *references, const Json *link)
{
    const Json *found = NULL;
    const char *place = unity_text(link, "id"), *id = unity_text(link, "rid");
    if (*place && *place != '-')
        found = json_item(references, 1 + strtoul(place, NULL, 10));
    JSON_EACH (entry, json_member(references, "RefIds"))
        if (!found && *id && text_equal(unity_text(entry, "rid"), id))
            found = entry;
    return (Managed){unity_text(json_member(found, "type"), "class"), json_member(found, "data")};
}

static Json *text_member(Arena *arena, const char *key, const char *text, Json *next)
{
    Json *member = NEW(arena, Json);
    *member = (Json){next, key, .string = text, .kind = JSON_STRING};
    return member;
}

/* Its "id" is guid[:fileID]|path. */
const Json *addon_plain_reference(Arena *arena, const Json *field, int class_id)
{
    const Json *object = json_member(field, "objRef");
    if (!json_member(field, "version") && !object && !json_member(field, "id"))
        return field;
    if (unity_file_id(object))
        return object;
    const char *id = unity_text(field, "id"), *guid = unity_text(field, "guid");
    long long file_id = unity_file_id(field);
    if (*id) {
        size_t length = strcspn(id, ":|");
        guid = text_slice(arena, id, length);
        file_id = id[length] == ':' ? strtoll(id + length + 1, NULL, 10) : 0;
    }
    if (!unity_is_guid(guid))
        return NULL;
    const char *number =
        text_format(arena, "%lld", file_id ? file_id : (long long)class_id * IDS_PER_CLASS);
    Json *reference = NEW(arena, Json);
    reference->kind = JSON_OBJECT;
    reference->first =
        text_member(arena, "fileID", number,
                    text_member(arena, "guid", guid, text_member(arena, "type", "2", NULL)));
    return reference;
}
