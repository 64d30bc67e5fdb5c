/* lilycalInventory's props, togglers and folders. */
#include "upload/uploading.h"

#define INVENTORY_LAYER "lilycalInventory"

enum { DEEPEST_FOLDER = 64 };

/* One component's say in an object. */
typedef struct {
    size_t parameter;
    bool is_on_at_1;
} Vote;
typedef LIST(Vote) Votes;

typedef struct {
    Uploading *uploading;
    SharedTree shared;
    Votes *votes; /* for each holder */
} Inventory;

static const char *menu_name(const Uploading *uploading, const Addon *addon)
{
    const char *name = unity_text(addon->fields, "menuName");
    return *name ? name : holder_of(uploading, addon)->name;
}

static const Addon *folder_of(const Addons *addons, const Addon *addon)
{
    const Addon *folder =
        addons_on(addons, addons_holder_of(addons, json_member(addon->fields, "parentOverride")),
                  INVENTORY_FOLDER);
    for (size_t i = addon->holder; i != NONE && (!folder || folder == addon);
         i = addons->holders.items[i].parent)
        folder = addons_on(addons, i, INVENTORY_FOLDER);
    return folder == addon ? NULL : folder;
}

/* Where its control goes. */
typedef struct {
    size_t host;  /* the holder of Modular Avatar's submenu; NONE for the root */
    Strings path; /* below that, the control's own name last */
    bool is_skipped;
} MenuPlace;

static MenuPlace find_place(const Uploading *uploading, const Addon *addon)
{
    const Addons *addons = uploading->addons;
    MenuPlace place = {NONE};
    const char *path = "";
    for (size_t depth = 0; addon && place.host == NONE && depth < DEEPEST_FOLDER; depth++) {
        path = path_below(uploading->arena, menu_name(uploading, addon), path);
        place.is_skipped |= addon->is_disabled;
        place.host = addons_holder_of(addons, json_member(addon->fields, "parentOverrideMA"));
        addon = folder_of(addons, addon);
    }
    place.path = text_split(uploading->arena, path, '/');
    if (!place.path.count)
        APPEND(uploading->arena, &place.path, path);
    return place;
}

static void add_control(Uploading *uploading, const Addon *addon, MenuPlace place,
                        const char *parameter)
{
    const char *owner = holder_of(uploading, addon)->path;
    /* Guests are on no page of the menu yet, so it is Modular Avatar that splits them. */
    if (place.host != NONE && !uploading->guests[place.host])
        uploading->guests[place.host] = NEW(uploading->arena, Page);
    Page *page = pages_at(
        uploading, place.host == NONE ? uploading->pages.items[0] : uploading->guests[place.host],
        (Strings){place.path.items, place.path.count - 1}, owner);
    APPEND(uploading->arena, &page->controls,
           pages_control(uploading->arena, CONTROL_TOGGLE, LAST(&place.path), parameter, owner));
}

static bool is_taken(const Uploading *uploading, const char *name)
{
    const Controller *fx = uploading->fx->controller;
    size_t in_fx = map_get(&fx->parameter_of_name, name);
    return parameter_list_find(&uploading->result->setup.parameters, name) ||
           (in_fx != NONE && fx->parameters.items[in_fx].type != ANIMATOR_UNDECLARED);
}

static ExpressionParameter list_parameter(Uploading *uploading, const Addon *addon)
{
    const Json *fields = addon->fields;
    const char *wanted = menu_name(uploading, addon), *name = wanted;
    for (size_t i = 1; flag_unless_off(fields, "autoFixDuplicate") && is_taken(uploading, name);
         i++)
        name = text_format(uploading->arena, "%s (%zu)", wanted, i);
    bool is_new;
    return *uploading_list(uploading, addon,
                           (ExpressionParameter){name, PARAMETER_BOOL,
                                                 addon->kind == INVENTORY_TOGGLER &&
                                                     unity_flag(fields, "defaultValue"),
                                                 flag_unless_off(fields, "isSave"),
                                                 !unity_flag(fields, "isLocalOnly")},
                           &is_new);
}

static void add_material_values(const Uploading *uploading, CurveList *curves, const Json *modifier)
{
    static const char *const lists[] = {"floatModifiers", "vectorModifiers"};
    const Json *named = json_member(modifier, "renderers");
    Indices renderers = curves_renderers(uploading, NONE, !json_count(named));
    JSON_EACH (reference, named)
        if (addons_holder_of(uploading->addons, reference) != NONE)
            APPEND(uploading->arena, &renderers, addons_holder_of(uploading->addons, reference));
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        JSON_EACH (entry, json_member(modifier, lists[i]))
            curves_add_material_value(uploading, curves, renderers,
                                      unity_text(entry, "propertyName"),
                                      json_member(entry, "value"));
}

/* All of an effect but its objects. */
static CurveList read_effect(Uploading *uploading, const Addon *addon, const Json *effect)
{
    CurveList curves = {0};
    JSON_EACH (modifier, json_member(effect, "blendShapeModifiers")) {
        const Json *mesh = json_member(modifier, "skinnedMeshRenderer");
        Indices renderers = curves_renderers(uploading, addons_holder_of(uploading->addons, mesh),
                                             !unity_file_id(mesh));
        JSON_EACH (shape, json_member(modifier, "blendShapeNameValues"))
            curves_add_shape(uploading, &curves, renderers, unity_text(shape, "name"),
                             unity_number(shape, "value"));
    }
    JSON_EACH (replacer, json_member(effect, "materialReplacers")) {
        size_t holder = addons_holder_of(uploading->addons, json_member(replacer, "renderer")),
               slot = 0;
        JSON_EACH (material, json_member(replacer, "replaceTo"))
            curves_add_material(uploading, &curves, holder, slot++, material);
    }
    JSON_EACH (modifier, json_member(effect, "materialPropertyModifiers"))
        add_material_values(uploading, &curves, modifier);
    JSON_EACH (clip, json_member(effect, "clips"))
        curves_add_clip(uploading, &curves, uploading_asset(uploading, addon, clip),
                        (Translation){0});
    return curves;
}

static void add_vote(Inventory *inventory, AddedEffect effect, size_t holder, bool is_on_at_1)
{
    Uploading *uploading = inventory->uploading;
    if (holder == NONE)
        return;
    APPEND(uploading->arena, &inventory->votes[holder], (Vote){effect.reads.items[0], is_on_at_1});
    effect.property =
        bindings_add(&uploading->fx->controller->properties,
                     binding_of_active(uploading->addons->holders.items[holder].path));
    APPEND(uploading->arena, &uploading->result->effects, effect);
}

/* The effect shows while the parameter differs from its default. */
static void add_toggler(Inventory *inventory, const Addon *addon, MenuPlace place)
{
    Uploading *uploading = inventory->uploading;
    Pile *fx = uploading->fx;
    if (!inventory->shared.tree)
        inventory->shared =
            pile_add_shared_tree(fx, INVENTORY_LAYER, holder_of(uploading, addon)->path);
    ExpressionParameter listed = list_parameter(uploading, addon);
    bool starts_on = listed.default_value != 0;
    size_t parameter = pile_float(fx, listed.name, listed.default_value);
    add_control(uploading, addon, place, listed.name);

    const Json *fields = json_member(addon->fields, "parameter");
    AddedEffect effect = {addon, LAST(&place.path), .layer = inventory->shared.layer, .at = 1};
    size_t earlier_effects = uploading->result->effects.count;
    APPEND(uploading->arena, &effect.reads, parameter);
    if (addon->kind == INVENTORY_PROP)
        add_vote(inventory, effect, addon->holder, holder_of(uploading, addon)->is_hidden);
    JSON_EACH (entry, json_member(fields, "objects"))
        add_vote(inventory, effect, addons_holder_of(uploading->addons, json_member(entry, "obj")),
                 unity_flag(entry, "value") != starts_on);
    CurveList curves = read_effect(uploading, addon, fields);
    if (!curves.count && uploading->result->effects.count == earlier_effects)
        curves_add_unread(uploading, &curves, addon);
    const Motion *changed = pile_clip(fx, listed.name, curves),
                 *plain = pile_clip(fx, listed.name, (CurveList){0});
    if (changed->clip.curves.count)
        shared_tree_add(fx, inventory->shared,
                        pile_switch(fx, listed.name, parameter, starts_on ? changed : plain,
                                    starts_on ? plain : changed));
    uploading_note_motion(uploading, effect, changed);
}

static const Motion *holding_object(Uploading *uploading, const Holder *holder, bool is_on)
{
    CurveList curves = {0};
    APPEND(uploading->arena, &curves,
           curve_holding(uploading->arena, binding_of_active(holder->path), is_on, NULL));
    return pile_clip(uploading->fx, holder->name, curves);
}

/* The object is on only while no component wants it off. */
static void count_votes(Inventory *inventory, size_t index)
{
    Uploading *uploading = inventory->uploading;
    const Holder *holder = &uploading->addons->holders.items[index];
    Votes votes = inventory->votes[index];
    const Motion *off = holding_object(uploading, holder, false),
                 *tree = holding_object(uploading, holder, true);
    for (size_t i = 0; i < votes.count; i++)
        tree = pile_switch(uploading->fx, holder->name, votes.items[i].parameter,
                           votes.items[i].is_on_at_1 ? off : tree,
                           votes.items[i].is_on_at_1 ? tree : off);
    shared_tree_add(uploading->fx, inventory->shared, tree);
}

void inventory_apply(Uploading *uploading)
{
    AddonList all = uploading_addons(uploading, INVENTORY_PROP, INVENTORY_TOGGLER);
    if (!all.count)
        return;
    size_t count = uploading->addons->holders.count;
    Inventory inventory = {uploading, .votes = NEW_ARRAY(uploading->arena, Votes, count)};
    for (size_t i = 0; i < all.count; i++) {
        MenuPlace place = find_place(uploading, all.items[i]);
        if (!place.is_skipped)
            add_toggler(&inventory, all.items[i], place);
    }
    for (size_t i = 0; i < count; i++)
        if (inventory.votes[i].count)
            count_votes(&inventory, i);
    pages_split(uploading, "Next");
}
