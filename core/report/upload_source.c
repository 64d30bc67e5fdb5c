#include "report/upload_source.h"

#include "base/path.h"
#include "upload/shares.h"

const char *source_tag(const Upload *uploaded, Provenance from)
{
    if (!from.owner)
        return "avatar";
    const char *name = upload_owner_name(uploaded, from.owner), *slash = strrchr(name, '/');
    return slash ? slash + 1 : name;
}

static bool can_add(AddonKind kind, Role role)
{
    switch (kind) {
    case MODULAR_ITEM:
        return role != ROLE_LAYER;
    case MODULAR_INSTALLER:
    case INVENTORY_FOLDER:
        return role == ROLE_CONTROL;
    case MODULAR_PARAMETERS:
        return role == ROLE_PARAMETER;
    case FURY_TOGGLE:
    case FURY_CONTROLLER:
    case INVENTORY_PROP:
    case INVENTORY_TOGGLER:
        return true;
    default:
        return role == ROLE_LAYER &&
               (kind == MODULAR_ANIMATOR || kind == MODULAR_MOTION || addon_kind_is_reaction(kind));
    }
}

/* A part only records its object, so this is the likeliest of that object's add-ons; or NULL. */
static const Addon *find_addon(const Addons *addons, UnityPart part)
{
    size_t holder = map_get(&addons->holder_of_path, part.from.owner);
    const Addon *found = NULL;
    for (size_t i = 0; holder != NONE && i < addons->holders.items[holder].addons.count; i++) {
        const Addon *addon = &addons->all.items[addons->holders.items[holder].addons.items[i]];
        if (addon->fields == part.from.node)
            return addon;
        if (!can_add(addon->kind, part.role))
            continue;
        if (found && found->tool != addon->tool)
            return NULL;
        if (!found || (part.role == ROLE_CONTROL && addon->kind == MODULAR_ITEM))
            found = addon;
    }
    return found;
}

const char *source_text(Arena *arena, const Upload *uploaded, UnityPart part)
{
    const Addons *addons = &uploaded->avatar->descriptor->addons;
    const char *file = part.from.file ? path_name(part.from.file->source->path) : NULL;
    if (!part.from.owner)
        return text_format(arena, "the avatar's own %s", file ? file : "assets");
    const Addon *addon = part.addon ? part.addon : find_addon(addons, part);
    const char *text = addon ? addon_label(arena, addons, addon)
                             : text_format(arena, "the components on \"%s\"",
                                           upload_owner_name(uploaded, part.from.owner));
    if (addon && !strstr(text, tool_names[addon->tool]))
        text = text_format(arena, "%s (%s)", text, tool_names[addon->tool]);
    return file ? text_format(arena, "%s, from %s", text, file) : text;
}
