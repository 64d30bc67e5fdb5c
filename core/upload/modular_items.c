/* Modular Avatar's Menu Items: the parameter and the value that each one sets. */
#include "unity/read/menu_reader.h"
#include "upload/modular.h"

#include <math.h>

enum { VALUES_OF_AN_INT = 256 };

const Addon *modular_item_above(const Uploading *uploading, size_t holder)
{
    const Addon *item = NULL;
    for (; holder != NONE && !item; holder = uploading->addons->holders.items[holder].parent)
        item = addons_on(uploading->addons, holder, MODULAR_ITEM);
    return item;
}

static Control *read_item(Uploading *uploading, const Addon *item, bool has_reaction)
{
    Arena *arena = uploading->arena;
    const Holder *holder = holder_of(uploading, item);
    Control *control = NEW(arena, Control);
    *control = pages_renamed(arena, control_read(arena, NULL, json_member(item->fields, "Control")),
                             modular_translation(uploading, item->holder, ""));
    const char *label = unity_text(item->fields, "label");
    control->name = *label ? label : holder->name;
    control->from = (Provenance){.owner = holder->path};
    if (!*text_trim(arena, control->parameter))
        control->parameter =
            has_reaction && (control->type == CONTROL_TOGGLE || control->type == CONTROL_BUTTON)
                ? modular_internal_name(uploading, item->holder,
                                        text_format(arena, "__MA/AutoParam/%s", holder->name))
                : "";
    return control;
}

static bool is_automatic(const Addon *item)
{
    return unity_flag(item->fields, "automaticValue");
}

static bool is_default(const Addon *item)
{
    return unity_flag(item->fields, "isDefault");
}

static void mark_used(bool *is_used, double value)
{
    if (value > -1 && value < VALUES_OF_AN_INT)
        is_used[(size_t)value] = true;
}

static double take_free_value(bool *is_used, size_t value)
{
    while (value + 1 < VALUES_OF_AN_INT && is_used[value])
        value++;
    is_used[value] = true;
    return (double)value;
}

static double choose_default(const Uploading *uploading, AddonList items,
                             const ExpressionParameter *declared, bool *is_used)
{
    double value = declared && declared->default_value != 0 ? declared->default_value : NAN;
    if (isnan(value) && items.count == 1 && is_default(items.items[0]) &&
        is_automatic(items.items[0]))
        value = 1;
    for (size_t i = 0; i < items.count; i++) {
        double own = uploading->controls[addon_index(uploading, items.items[i])]->value;
        if (is_automatic(items.items[i]))
            continue;
        mark_used(is_used, own);
        value = isnan(value) && is_default(items.items[i]) ? own : value;
    }
    mark_used(is_used, value);
    return isnan(value) ? take_free_value(is_used, 0) : trunc(value);
}

/* `items` all set the parameter of this name. */
static void assign_values(Uploading *uploading, const char *name, AddonList items)
{
    const ExpressionParameter *declared =
        parameter_list_find(&uploading->result->setup.parameters, name);
    bool is_used[VALUES_OF_AN_INT] = {0}, is_new;
    ExpressionParameter wanted = {name, PARAMETER_BOOL,
                                  choose_default(uploading, items, declared, is_used)};
    for (size_t i = 0; i < items.count; i++) {
        const Addon *item = items.items[i];
        double *value = &uploading->controls[addon_index(uploading, item)]->value;
        if (is_automatic(item))
            *value = is_default(item)                              ? wanted.default_value
                     : declared && declared->type != PARAMETER_INT ? 1
                                                                   : take_free_value(is_used, 1);
        if (*value < 0 || *value != trunc(*value))
            wanted.type = PARAMETER_FLOAT;
        else if (*value > 1 && wanted.type == PARAMETER_BOOL)
            wanted.type = PARAMETER_INT;
        wanted.saved |= flag_unless_off(item->fields, "isSaved");
        wanted.synced |= flag_unless_off(item->fields, "isSynced");
    }
    wanted.type = declared ? declared->type : wanted.type;
    uploading_list(uploading, items.items[0], wanted, &is_new);
}

void modular_assign_items(Uploading *uploading)
{
    Arena *arena = uploading->arena;
    bool *has_reaction = NEW_ARRAY(arena, bool, uploading->addons->all.count);
    AddonList reactions = uploading_addons(uploading, MODULAR_SHAPE_CHANGER, MODULAR_MATERIAL_SWAP);
    for (size_t i = 0; i < reactions.count; i++) {
        const Addon *item = modular_item_above(uploading, reactions.items[i]->holder);
        if (item)
            has_reaction[addon_index(uploading, item)] = true;
    }
    uploading->controls = NEW_ARRAY(arena, Control *, uploading->addons->all.count);
    LIST(AddonList) users = {0};
    Strings names = {0};
    Map of_name = {.arena = arena};
    for (size_t i = 0; i < uploading->addons->all.count; i++) {
        const Addon *item = &uploading->addons->all.items[i];
        if (item->kind != MODULAR_ITEM)
            continue;
        uploading->controls[i] = read_item(uploading, item, has_reaction[i]);
        const char *name = uploading->controls[i]->parameter;
        if (!*name)
            continue;
        size_t index = map_claim(&of_name, name, names.count);
        if (index == names.count) {
            APPEND(arena, &names, name);
            APPEND(arena, &users, (AddonList){0});
        }
        APPEND(arena, &users.items[index], item);
    }
    for (size_t i = 0; i < names.count; i++)
        assign_values(uploading, names.items[i], users.items[i]);
}
