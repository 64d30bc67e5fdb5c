#include "upload/modular.h"

#define ROOT_REFERENCE "$$$AVATAR_ROOT$$$"

/* `outcome` is what follows if the object is lost. */
static const char *find_path(Uploading *uploading, const Addon *addon, const Json *reference,
                             const char *outcome)
{
    const Addons *addons = uploading->addons;
    const char *path = unity_text(reference, "referencePath");
    if (!*path)
        return NULL;
    size_t holder = addons_holder_of(addons, json_member(reference, "targetObject"));
    if (holder != NONE && !addons->holders.items[holder].is_unread)
        return addons->holders.items[holder].path;
    path = text_equal(path, ROOT_REFERENCE) ? "" : path;
    size_t named = map_get(&addons->holder_of_path, path);
    if (named != NONE)
        return addons->holders.items[named].is_editor_only ? NULL : path;
    if (holder != NONE || avatar_is_unknown_at(uploading->result->avatar, path))
        return path;
    const char *said = text_format(uploading->arena, "%zu %s", addon_index(uploading, addon), path);
    if (map_add(&uploading->said, said))
        uploading_warn(uploading, addon, "broken-reference",
                       "names \"%s\", which the avatar does not have, so %s", path, outcome)
            ->hint = "in Unity, choose the object again, or remove that entry";
    return NULL;
}

const char *modular_path(Uploading *uploading, const Addon *addon, const Json *reference)
{
    return find_path(uploading, addon, reference, "that part does nothing");
}

const char *modular_root_path(Uploading *uploading, const Addon *addon, const Json *reference)
{
    const char *path = find_path(uploading, addon, reference,
                                 "its animations look for their objects below its own instead");
    return path ? path : holder_of(uploading, addon)->path;
}

static Followers find_synced_shapes(Uploading *uploading)
{
    Arena *arena = uploading->arena;
    Followers followers = {.leaders.index_of.arena = arena};
    AddonList all = uploading_addons(uploading, MODULAR_SHAPE_SYNC, MODULAR_SHAPE_SYNC);
    for (size_t i = 0; i < all.count; i++)
        JSON_EACH (entry, json_member(all.items[i]->fields, "Bindings")) {
            const char *path =
                modular_path(uploading, all.items[i], json_member(entry, "ReferenceMesh"));
            const char *shape = unity_text(entry, "Blendshape"),
                       *local = unity_text(entry, "LocalBlendshape");
            Binding follower = binding_of_shape(arena, holder_of(uploading, all.items[i])->path,
                                                *local ? local : shape);
            if (path && !verdict_is_fault(avatar_verdict(uploading->result->avatar, follower)))
                followers_add(&followers, binding_of_shape(arena, path, shape), follower);
        }
    return followers;
}

/* The first stays in any case, since its mask is that of the whole controller. */
static void drop_empty_layers(Pile *pile)
{
    bool *is_empty = NEW_ARRAY(pile->arena, bool, pile->controller->layers.count);
    for (size_t i = 1; i < pile->order.count; i++) {
        const Layer *layer = &pile->controller->layers.items[pile->order.items[i]];
        is_empty[pile->order.items[i]] =
            !layer->states.count && layer->machines.count <= 1 && layer->synced_to == NONE;
    }
    pile_drop(pile, is_empty);
}

void modular_apply(Uploading *uploading)
{
    Followers synced_shapes = find_synced_shapes(uploading);
    modular_declare_parameters(uploading);
    modular_assign_items(uploading);
    modular_merge_animators(uploading);
    modular_add_reactions(uploading, &synced_shapes);
    modular_install_menus(uploading);
    for (size_t type = 0; type < PLAYABLE_COUNT; type++)
        if (uploading->piles[type]) {
            pile_add_followers(uploading->piles[type], &synced_shapes);
            modular_apply_defaults(uploading, uploading->piles[type]);
            pile_sort(uploading->piles[type]);
            drop_empty_layers(uploading->piles[type]);
        }
    modular_guard_dance_layers(uploading);
}
