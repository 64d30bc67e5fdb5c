/* VRCFury's Full Controller: controllers, menus and lists of parameters that go together. */
#include "unity/built_in.h"
#include "unity/muscles.h"
#include "upload/fury.h"

#include <math.h>

/* GoGo Loco finds its parameters by name. */
#define GOGO_PREFIX "Go/"

typedef struct {
    Fury *fury;
    const Addon *addon;
    size_t root;       /* the holder at which its paths start */
    Map *listed_names; /* before they are renamed */
} FullController;

static bool matches(const char *pattern, const char *name)
{
    return text_ends_with(pattern, "*") ? strncmp(pattern, name, strlen(pattern) - 1) == 0
                                        : text_equal(pattern, name);
}

static bool is_global(const FullController *full, const char *name)
{
    const Json *fields = full->addon->fields;
    if (parameter_is_built_in(name) || text_starts_with(name, GOGO_PREFIX) ||
        (unity_flag(fields, "allNonsyncedAreGlobal") && map_get(full->listed_names, name) == NONE))
        return true;
    bool is_named = false;
    JSON_EACH (entry, json_member(fields, "globalParams")) {
        const char *pattern = json_string(entry, "");
        if (*pattern == '!' && matches(pattern + 1, name))
            return false;
        is_named |= matches(pattern, name);
    }
    return is_named;
}

static const char *rename_parameter(const void *self, const char *name)
{
    const FullController *full = self;
    return is_global(full, name) ? name : fury_private_name(full->fury, name);
}

static const char *rewritten(const FullController *full, const char *path)
{
    Arena *arena = full->fury->uploading->arena;
    JSON_EACH (rule, json_member(full->addon->fields, "rewriteBindings")) {
        const char *from = unity_text(rule, "from");
        size_t length = strlen(from) - text_ends_with(from, "/");
        if (strncmp(path, from, length) != 0 || (length && path[length] && path[length] != '/'))
            continue;
        const char *to = unity_flag(rule, "delete") ? "(deleted)" : unity_text(rule, "to");
        path = path_below(arena, text_slice(arena, to, strlen(to) - text_ends_with(to, "/")),
                          path + length + (length && path[length]));
    }
    return path;
}

static Binding rebind(const void *self, Binding binding)
{
    const FullController *full = self;
    if (binding_is_on_animator(binding)) {
        if (!humanoid_is_muscle(binding.attribute))
            binding.attribute = rename_parameter(self, binding.attribute);
    } else if (*binding.path || !unity_flag(full->addon->fields, "rootBindingsApplyToAvatar")) {
        binding.path = rewritten(full, binding.path);
        binding.path = fury_object_path(full->fury->uploading, full->root, binding);
    }
    return binding;
}

/* An entry of its lists. Before version 2 the feature itself was the only one. */
typedef LIST(const Json *) Entries;
static Entries entries_of(const FullController *full, const char *key)
{
    Entries entries = {0};
    JSON_EACH (entry, json_member(full->addon->fields, key))
        APPEND(full->fury->uploading->arena, &entries, entry);
    if (unity_number(full->addon->fields, "version") < 2)
        APPEND(full->fury->uploading->arena, &entries, full->addon->fields);
    return entries;
}

static const AddonAsset *asset_in(const FullController *full, const Json *entry, const char *key)
{
    return uploading_asset(full->fury->uploading, full->addon, json_member(entry, key));
}

static void add_parameters(const FullController *full)
{
    Uploading *uploading = full->fury->uploading;
    Entries entries = entries_of(full, "prms");
    for (size_t i = 0; i < entries.count; i++) {
        const AddonAsset *asset = asset_in(full, entries.items[i], "parameters");
        for (size_t j = 0; asset && j < asset->parameters.all.count; j++) {
            ExpressionParameter wanted = asset->parameters.all.items[j];
            bool is_new;
            if (!*wanted.name || parameter_is_built_in(wanted.name))
                continue;
            map_add(full->listed_names, wanted.name);
            wanted.name = rename_parameter(full, wanted.name);
            wanted.saved &= !unity_flag(full->addon->fields, "ignoreSaved");
            uploading_warn_of_types(uploading, full->addon,
                                    uploading_list(uploading, full->addon, wanted, &is_new),
                                    wanted.type);
        }
    }
}

/* Submenus of one name are joined. Menus may lead back to themselves, so that ends at some depth.
 */
static void join_pages(Uploading *uploading, Page *into, const Page *from, size_t depth)
{
    enum { DEEPEST_JOIN = 4 };
    for (size_t i = 0, count = from->controls.count; i < count && into != from; i++) {
        Control control = from->controls.items[i];
        Page *same = control.submenu && depth < DEEPEST_JOIN
                         ? pages_below(uploading, into, control.name)
                         : NULL;
        if (same)
            join_pages(uploading, same, control.submenu, depth + 1);
        else
            APPEND(uploading->arena, &into->controls, control);
    }
}

static void add_menus(const FullController *full, Translation translation)
{
    Uploading *uploading = full->fury->uploading;
    const char *owner = holder_of(uploading, full->addon)->path;
    Entries entries = entries_of(full, "menus");
    for (size_t i = 0; i < entries.count; i++) {
        const Json *entry = entries.items[i];
        const AddonAsset *asset = asset_in(full, entry, "menu");
        const char *prefix = unity_text(entry, entry == full->addon->fields ? "submenu" : "prefix");
        if (asset)
            join_pages(uploading,
                       pages_at(uploading, uploading->pages.items[0],
                                fury_menu_path(uploading->arena, prefix), owner),
                       pages_copy(uploading, asset->menu, translation, owner), 0);
    }
}

/* The contacts and PhysBones below it are renamed with the controller that reads them. */
static void rename_sensors(const FullController *full, const Controller *controller)
{
    const Uploading *uploading = full->fury->uploading;
    AvatarParameters sensed = uploading->result->sensed;
    for (size_t i = 0; i < sensed.count; i++)
        if (map_get(&controller->parameter_of_name, sensed.items[i].name) != NONE &&
            addons_is_within(uploading->addons, uploading->sensed_holders.items[i], full->root))
            sensed.items[i].name = rename_parameter(full, sensed.items[i].name);
}

static void add_controllers(const FullController *full, Translation translation)
{
    Uploading *uploading = full->fury->uploading;
    Entries entries = entries_of(full, "controllers");
    for (size_t i = 0; i < entries.count; i++) {
        const Json *entry = entries.items[i];
        double type = json_member(entry, "type") ? unity_number(entry, "type") : PLAYABLE_FX;
        const AddonAsset *asset = asset_in(full, entry, "controller");
        Pile *pile = asset ? uploading_pile(uploading, type) : NULL;
        if (!pile)
            continue;
        if (type == PLAYABLE_BASE || type >= PLAYABLE_SITTING)
            pile->order.count = 0;
        pile_add_controller(pile, asset->controller, translation,
                            holder_of(uploading, full->addon)->path);
        if (pile->is_fx)
            uploading_note_layers(uploading, full->addon);
        rename_sensors(full, asset->controller);
    }
}

/* The object is shown only while that parameter is on. */
static void add_own_switch(const FullController *full, const char *parameter)
{
    Uploading *uploading = full->fury->uploading;
    Binding active = binding_of_active(uploading->addons->holders.items[full->root].path);
    CurveList curves = {0};
    APPEND(uploading->arena, &curves, curve_holding(uploading->arena, active, 1, NULL));
    uploading_bake(uploading, curve_holding(uploading->arena, active, 0, NULL));
    fury_add_toggle_layer(full->fury, (AddedEffect){full->addon, parameter, .at = NAN},
                          rename_parameter(full, parameter), curves);
}

void fury_add_controller(Fury *fury, const Addon *addon)
{
    size_t root =
        addons_holder_of(fury->uploading->addons, json_member(addon->fields, "rootObjOverride"));
    Map listed_names = {.arena = fury->uploading->arena};
    FullController full = {fury, addon, root == NONE ? addon->holder : root, &listed_names};
    Translation translation = {rename_parameter, rebind, &full};
    add_parameters(&full);
    add_menus(&full, translation);
    add_controllers(&full, translation);
    if (*unity_text(addon->fields, "toggleParam") && full.root)
        add_own_switch(&full, unity_text(addon->fields, "toggleParam"));
}
