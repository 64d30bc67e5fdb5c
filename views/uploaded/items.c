#include "views/uploaded/rows.h"

#include "plan/rules/uses.h"
#include "plan/rules/wording.h"

static Item item_of(Arena *arena, UnityRow row)
{
    UnityRow *kept = NEW(arena, UnityRow);
    *kept = row;
    return (Item){.toggle = NONE, .unity = kept};
}

static UnityPart part_of(const Control *control)
{
    return (UnityPart){control->name, ROLE_CONTROL, control->from};
}

static bool passes(const Scene *scene, const char *text)
{
    return !scene->matches || text_contains_folded(text, scene->filter);
}

static bool toggle_passes(Arena *arena, const Scene *scene, const AddedToggle *toggle)
{
    return !scene->matches || additions_match(arena, scene->added, toggle, scene->filter);
}

/* Beside a file, the avatar's own controls stay in Menu: the file may stand in for them. */
static bool has_rows(const Scene *scene, const AddedToggle *toggle)
{
    return scene->is_avatar_alone || toggle->control->from.owner;
}

bool uploaded_lists_toggle_of(const Scene *scene, const char *parameter)
{
    for (size_t i = 0; scene->added && i < scene->added->toggles.count; i++) {
        const AddedToggle *toggle = &scene->added->toggles.items[i];
        if (has_rows(scene, toggle) && text_equal(toggle->parameter, parameter))
            return true;
    }
    return false;
}

static Item toggle_item(Arena *arena, const AddedToggle *toggle)
{
    return item_of(arena, (UnityRow){SHOWS_TOGGLE, part_of(toggle->control), toggle,
                                     .control = toggle->control});
}

static Item effect_item(Arena *arena, const Scene *scene, Shows shows, size_t index,
                        const AddedToggle *toggle)
{
    const Upload *uploaded = scene->added->uploaded;
    const AddedEffect *effect = &uploaded->effects.items[index];
    const Holder *holder =
        &uploaded->avatar->descriptor->addons.holders.items[effect->addon->holder];
    UnityPart part = {effect->addon->name, ROLE_LAYER, {.owner = holder->path}, effect->addon};
    Item item = item_of(arena, (UnityRow){shows, part, toggle, .effect = effect});
    item.depth = 1;
    item.rails = 2;
    return item;
}

void uploaded_add_total(Arena *arena, const Scene *scene, Items *items)
{
    if (scene->added && !scene->matches)
        APPEND(arena, items, item_of(arena, (UnityRow){SHOWS_TOTAL}));
}

void uploaded_add_toggles(Arena *arena, const Scene *scene, Items *items)
{
    Map menu_of = {.arena = arena};
    LIST(Items) menus = {0};
    for (size_t i = 0; scene->added && i < scene->added->toggles.count; i++) {
        const AddedToggle *toggle = &scene->added->toggles.items[i];
        if (!has_rows(scene, toggle) || !toggle_passes(arena, scene, toggle))
            continue;
        const char *path = text_format(arena, "/%s", text_join(arena, toggle->menu, "/"));
        size_t menu = map_claim(&menu_of, path, menus.count);
        if (menu == menus.count) {
            APPEND(arena, &menus, (Items){0});
            APPEND(arena, &menus.items[menu],
                   (Item){ITEM_HEADING, NONE,
                          .text = scene->is_avatar_alone
                                      ? path
                                      : text_format(arena, "%s (set in Unity)", path)});
        }
        APPEND(arena, &menus.items[menu], toggle_item(arena, toggle));
    }
    for (size_t i = 0; i < menus.count; i++)
        for (size_t j = 0; j < menus.items[i].count; j++)
            APPEND(arena, items, menus.items[i].items[j]);
}

/* One row for each component that reacts to it. Its index counts that one's further effects. */
static void add_reactions(Arena *arena, const Scene *scene, const AddedToggle *toggle, Items *items)
{
    size_t first = items->count;
    for (size_t i = 0; i < toggle->effects.count; i++) {
        const Addon *addon = scene->added->uploaded->effects.items[toggle->effects.items[i]].addon;
        size_t row = first;
        while (row < items->count && items->items[row].unity->effect->addon != addon)
            row++;
        if (row < items->count)
            items->items[row].index++;
        else if (addon_kind_is_reaction(addon->kind))
            APPEND(arena, items,
                   effect_item(arena, scene, SHOWS_REACTION, toggle->effects.items[i], toggle));
    }
}

void uploaded_add_dependencies(Arena *arena, const Scene *scene, Items *items)
{
    if (!scene->added)
        return;
    Tested tested = plan_tested(arena, scene->plan);
    for (size_t i = 0; i < scene->added->toggles.count; i++) {
        const AddedToggle *toggle = &scene->added->toggles.items[i];
        if (!has_rows(scene, toggle) || !toggle_passes(arena, scene, toggle))
            continue;
        APPEND(arena, items, toggle_item(arena, toggle));
        add_reactions(arena, scene, toggle, items);
        size_t planned = map_get(&scene->plan->parameter_of_name, toggle->parameter);
        TestUses uses =
            planned == NONE || scene->matches ? (TestUses){0} : tested.of_parameter[planned];
        for (size_t j = 0; j < uses.count; j++)
            APPEND(arena, items,
                   (Item){ITEM_REPEATED, uses.items[j].toggle, .depth = 1, .rails = 2,
                          .text = test_demand_text(arena, uses.items[j].test)});
        LAST(items).rails = 0;
    }
}

void uploaded_add_parameters(Arena *arena, const Scene *scene, Items *items)
{
    const ParameterList *list = scene->added ? &scene->added->uploaded->setup.parameters : NULL;
    for (size_t i = 0; list && i < list->all.count; i++) {
        const ExpressionParameter *listed = &list->all.items[i];
        UnityPart part = {listed->name, ROLE_PARAMETER, listed->from};
        if (*listed->name && !provenance_is_ours(listed->from) &&
            map_get(&scene->plan->parameter_of_name, listed->name) == NONE &&
            (passes(scene, listed->name) ||
             (listed->from.owner && passes(scene, listed->from.owner))))
            APPEND(arena, items,
                   item_of(arena, (UnityRow){SHOWS_PARAMETER, part, .parameter = listed}));
    }
}

static void add_effects_on(Arena *arena, const Scene *scene, size_t property, Items *items)
{
    const Additions *added = scene->added;
    Indices effects = added->effects_on[property];
    bool is_wanted =
        !scene->matches || passes(scene, uploaded_property_label(arena, scene, property));
    for (size_t i = effects.count; i-- > 0;) {
        size_t index = added->toggle_of_effect[effects.items[i]];
        const AddedToggle *toggle = index == NONE ? NULL : &added->toggles.items[index];
        if (is_wanted || (toggle && toggle_passes(arena, scene, toggle)))
            APPEND(arena, items, effect_item(arena, scene, SHOWS_EFFECT, effects.items[i], toggle));
    }
}

void uploaded_add_effects(Arena *arena, const Scene *scene, Binding binding, Items *items)
{
    size_t property = scene->added ? additions_touched(scene->added, binding) : NONE;
    if (property != NONE)
        add_effects_on(arena, scene, property, items);
}

void uploaded_add_properties(Arena *arena, const Scene *scene, Items *items)
{
    const Bindings *all = scene->added ? &scene->added->uploaded->setup.fx->properties : NULL;
    for (size_t i = 0; all && i < all->count; i++) {
        if (!scene->added->effects_on[i].count || binding_is_on_animator(all->items[i]) ||
            bindings_find(&scene->plan->bindings, all->items[i]) != NONE)
            continue;
        APPEND(arena, items, item_of(arena, (UnityRow){SHOWS_PROPERTY, .property = i}));
        LAST(items).kind = ITEM_HEADING;
        add_effects_on(arena, scene, i, items);
        LAST(items).rails = 0;
    }
}

void uploaded_add_control(Arena *arena, const Scene *scene, MenuLine line, const char *branch,
                          Items *items)
{
    const Control *control = line.control;
    const AddedToggle *toggle = additions_toggle_of(scene->added, control);
    if (!control->submenu &&
        !(toggle ? toggle_passes(arena, scene, toggle) : passes(scene, control->name)))
        return;
    APPEND(arena, items,
           item_of(arena, (UnityRow){SHOWS_CONTROL, part_of(control), toggle, .control = control}));
    LAST(items).depth = line.depth;
    LAST(items).branch = control->is_more ? NULL : branch;
}

Item uploaded_layer_item(Arena *arena, const Layer *layer)
{
    return item_of(arena,
                   (UnityRow){SHOWS_LAYER, {layer->name, ROLE_LAYER, layer->from}, .layer = layer});
}
