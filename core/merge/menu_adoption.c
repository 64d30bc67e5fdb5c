/* The controls that drove the layers which a file replaces become ours, where they
 * stand. The merge then treats them as it does those of an earlier merge. So do other controls of
 * a toggle that the file has lost, which the merge then drops. */
#include "merge/menu_tree.h"

#include "merge/plain_controls.h"

/* Submenus that are shared can unfold without measure. */
enum { MOST_OPENED = 4096 };

typedef struct {
    MenuTree *tree;
    ExpressionMerge *merge;
    Merged *merged;
    Map wanted, deleted;   /* the numbers of Ints that the file has, and those that it has lost */
    bool *leads_to_orphan; /* for each page */
    size_t opened;
} Adopter;

static const char *setting_key(Arena *arena, const char *parameter, double value)
{
    return text_format(arena, "%g %s", value, parameter);
}

/* NULL unless setting one parameter is all that the control does. */
static const char *sole_parameter(Arena *arena, const Control *control)
{
    Strings names = control_parameters(arena, control);
    return control->type != CONTROL_SUBMENU && names.count == 1 ? names.items[0] : NULL;
}

static void list_wanted(Adopter *adopter)
{
    Arena *arena = adopter->merge->arena;
    const Plan *plan = adopter->merged->job.plan;
    for (size_t i = 0; i < plan->toggles.count; i++) {
        if (!toggle_is_enabled(&plan->toggles.items[i]))
            continue;
        const Parameter *parameter = toggle_parameter(plan, i);
        if (parameter->is_group)
            map_add(&adopter->wanted,
                    setting_key(arena, parameter->name, plan->toggles.items[i].member_value));
    }
    for (size_t i = 0; i < plan->presets.count; i++) {
        const Preset *preset = &plan->presets.items[i];
        map_add(&adopter->wanted,
                setting_key(arena, plan->parameters.items[preset->button].name, preset->number));
    }
}

static void note_if_deleted(Adopter *adopter, const char *parameter, double value)
{
    Arena *arena = adopter->merge->arena;
    const Parameter *planned = merge_planned_parameter(adopter->merge, parameter);
    if (planned && planned->type == PARAMETER_INT &&
        map_get(&adopter->wanted, setting_key(arena, planned->name, value)) == NONE &&
        !replacement_shares(adopter->merged->replacement, parameter))
        map_add(&adopter->deleted, setting_key(arena, parameter, value));
}

/* NULL if the menu has no such submenu. */
static MenuBranch *open_child(MenuTree *tree, MenuBranch *branch, const char *name)
{
    for (size_t i = 0; i < branch->sheets.count; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            if (entry->control->type == CONTROL_SUBMENU &&
                text_equal(submenu_path_name(tree->merge->arena, entry->control->name), name))
                return entry->turns_page ? branch : menu_tree_open(tree, branch, entry);
        }
    return NULL;
}

static void adopt(MenuTree *tree, const PlainControl *plain)
{
    Strings path = text_split(tree->merge->arena, plain->menu, '/');
    MenuBranch *branch = tree->root;
    for (size_t i = 0; i < path.count && branch; i++)
        branch = open_child(tree, branch, path.items[i]);
    for (size_t i = 0; branch && i < branch->sheets.count; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            if (entry->control == plain->control && !entry->owner)
                entry->owner = tree->owner;
        }
}

/* A member of a group stays on when it is let go, so no toggle can stand for a button of it. */
static bool is_members_button(const ExpressionMerge *merge, const PlainControl *plain)
{
    const Parameter *planned = merge_planned_parameter(merge, plain->parameter->name);
    return plain->control->type == CONTROL_BUTTON && planned &&
           (planned->is_group || planned->bools);
}

/* An icon that is not in the project cannot be named in a file, and is not lost for that. */
const Control *menu_tree_with_lost_icon(const MenuTree *tree, const Control *ours)
{
    Arena *arena = tree->merge->arena;
    const char *parameter =
        tree->lost_icons.count && !ours->icon ? sole_parameter(arena, ours) : NULL;
    for (size_t i = 0; parameter && i < tree->lost_icons.count; i++) {
        const Control *own = tree->lost_icons.items[i];
        if ((ours->type == CONTROL_RADIAL || ours->value == own->value) &&
            text_equal(sole_parameter(arena, own), parameter)) {
            Control *copy = NEW(arena, Control);
            *copy = *ours;
            copy->icon = own->icon;
            return copy;
        }
    }
    return ours;
}

/* Looks at the controls that are ours by now, or since an earlier merge. */
static void review_branch(Adopter *adopter, const MenuBranch *branch)
{
    const ExpressionMerge *merge = adopter->merge;
    for (size_t i = 0; branch && i < branch->sheets.count; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            review_branch(adopter, entry->branch);
            const char *parameter = sole_parameter(merge->arena, entry->control);
            if (!parameter || !menu_entry_is_ours(adopter->tree, entry))
                continue;
            const char *icon = entry->control->icon;
            if (icon && !guid_index_asset(adopter->merged->job.index, icon, TEXTURE_ID))
                APPEND(merge->arena, &adopter->tree->lost_icons, entry->control);
            note_if_deleted(adopter, parameter, entry->control->value);
            if (!merge_planned_parameter(merge, parameter) &&
                replacement_shares(adopter->merged->replacement, parameter))
                entry->owner = NULL; /* it still works a layer of the avatar's */
        }
}

static bool is_freed(const Adopter *adopter, const char *parameter)
{
    return replacement_frees(adopter->merged->replacement, adopter->merged->job.plan, parameter) &&
           !merge_planned_parameter(adopter->merge, parameter);
}

static bool is_orphan(const Adopter *adopter, const Control *control)
{
    const ExpressionMerge *merge = adopter->merge;
    const char *parameter = sole_parameter(merge->arena, control);
    return parameter && (is_freed(adopter, parameter) ||
                         map_get(&adopter->deleted,
                                 setting_key(merge->arena, parameter, control->value)) != NONE);
}

static void find_ways_to_orphans(const Adopter *adopter)
{
    Menu menu = adopter->tree->menu;
    bool *leads = adopter->leads_to_orphan;
    for (size_t i = 0; i < menu.count; i++)
        for (size_t k = 0; k < menu.items[i]->controls.count; k++)
            leads[i] |= is_orphan(adopter, &menu.items[i]->controls.items[k]);
    for (bool spreads = true; spreads;) {
        spreads = false;
        for (size_t i = menu.count; i-- > 0;)
            for (size_t k = 0; k < menu.items[i]->controls.count && !leads[i]; k++) {
                const Page *below = menu.items[i]->controls.items[k].submenu;
                spreads |= leads[i] = below && leads[below->index];
            }
    }
}

static void adopt_orphans(Adopter *adopter, const MenuBranch *branch)
{
    ExpressionMerge *merge = adopter->merge;
    for (size_t i = 0; branch && i < branch->sheets.count; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            const Page *below = entry->control->submenu;
            if (is_orphan(adopter, entry->control)) {
                entry->owner = adopter->tree->owner;
                map_add(&merge->unhooked, sole_parameter(merge->arena, entry->control));
            } else if (below && adopter->leads_to_orphan[below->index] &&
                       !menu_is_on_the_way(branch, below) && adopter->opened++ < MOST_OPENED) {
                adopt_orphans(adopter, menu_tree_open(adopter->tree, branch, entry));
            }
        }
}

static Map parameters_set_by(Arena *arena, Menu menu)
{
    Map set = {.arena = arena};
    for (size_t i = 0; i < menu.count; i++)
        for (size_t k = 0; k < menu.items[i]->controls.count; k++) {
            Strings names = control_parameters(arena, &menu.items[i]->controls.items[k]);
            for (size_t j = 0; j < names.count; j++)
                map_add(&set, names.items[j]);
        }
    return set;
}

/* A replaced parameter whose control the file rewrites or deletes, and no readable page has; or
 * NULL. */
static const char *parameter_of_unseen_control(const Adopter *adopter)
{
    Merged *merged = adopter->merged;
    Map own = parameters_set_by(adopter->merge->arena, merged->job.own.menu),
        ours = parameters_set_by(adopter->merge->arena, merged->ours.menu);
    for (size_t i = 0; i < merged->job.own.parameters.all.count; i++) {
        const char *name = merged->job.own.parameters.all.items[i].name;
        if (map_get(&own, name) == NONE &&
            replacement_takes(merged->replacement, merged->job.plan, name) &&
            (map_get(&ours, name) != NONE || is_freed(adopter, name)))
            return name;
    }
    return NULL;
}

static void check_damaged_submenus(const Adopter *adopter)
{
    Menu menu = adopter->tree->menu;
    for (size_t i = 0; i < menu.count; i++)
        for (size_t k = 0; k < menu.items[i]->controls.count; k++) {
            const Control *control = &menu.items[i]->controls.items[k];
            const char *parameter =
                control->target.is_damaged ? parameter_of_unseen_control(adopter) : NULL;
            if (parameter)
                menu_tree_report_unread(adopter->tree, control,
                                        text_format(adopter->merge->arena,
                                                    "cannot be read, and may hold the control of "
                                                    "\"%s\", which the file replaces",
                                                    parameter));
        }
}

void menu_tree_adopt(MenuTree *tree)
{
    Arena *arena = tree->merge->arena;
    Merged *merged = tree->merged;
    Adopter adopter = {tree,
                       tree->merge,
                       merged,
                       {.arena = arena},
                       {.arena = arena},
                       NEW_ARRAY(arena, bool, tree->menu.count)};
    list_wanted(&adopter);
    PlainControls controls = plain_controls_find(arena, tree->menu, &merged->job.own.parameters);
    for (size_t i = 0; i < controls.count; i++) {
        const PlainControl *plain = &controls.items[i];
        if (!replacement_takes(merged->replacement, merged->job.plan, plain->parameter->name))
            continue;
        if (is_members_button(tree->merge, plain))
            note_if_deleted(&adopter, plain->parameter->name, plain->control->value);
        else
            adopt(tree, plain);
    }
    review_branch(&adopter, tree->root);
    find_ways_to_orphans(&adopter);
    adopt_orphans(&adopter, tree->root);
    check_damaged_submenus(&adopter);
}
