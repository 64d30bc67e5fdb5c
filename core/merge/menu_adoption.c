/* The controls that drove the layers which a file replaces become the build's own, where they
 * stand. The merge then treats them as it does those of an earlier merge. So do other controls of
 * a toggle that the file has lost, which the merge then drops. */
#include "merge/menu_tree.h"

#include "avatar/descriptor.h"
#include "merge/plain_controls.h"

/* Submenus that are shared can unfold without measure. */
enum { MOST_OPENED = 4096 };

typedef struct {
    MenuTree *tree;
    ExpressionMerge *merge;
    GuidIndex *index;
    Map wanted, deleted;   /* the numbers of Ints that the file has, and those that it has lost */
    bool *leads_to_orphan; /* for each page */
    size_t opened;
} Adopter;

static const char *setting_key(Arena *arena, const char *parameter, double value)
{
    return text_format(arena, "%g %s", value, parameter);
}

/* NULL unless setting one parameter is all that the control does. */
static const char *sole_parameter(Arena *arena, const ExpressionControl *control)
{
    Strings names = expression_control_parameters(arena, control);
    return control->type != EXPRESSION_SUBMENU && names.count == 1 ? names.items[0] : NULL;
}

static void list_wanted(Adopter *adopter)
{
    Arena *arena = adopter->merge->arena;
    const Plan *plan = adopter->merge->plan;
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
    const ExpressionMerge *merge = adopter->merge;
    size_t ours = map_get(&merge->plan->parameter_of_name, parameter);
    const char *key = setting_key(merge->arena, parameter, value);
    if (ours != NONE && merge->plan->parameters.items[ours].type == PARAMETER_INT &&
        map_get(&adopter->wanted, key) == NONE &&
        !replacement_shares(merge->replacement, parameter))
        map_add(&adopter->deleted, key);
}

/* NULL if the menu has no such submenu. */
static MenuBranch *open_child(MenuTree *tree, MenuBranch *branch, const char *name)
{
    for (size_t i = 0; i < branch->sheets.count; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            if (entry->theirs->type == EXPRESSION_SUBMENU &&
                text_equal(submenu_path_name(tree->merge->arena, entry->theirs->name), name))
                return entry->turns_page ? branch : menu_tree_open(tree, branch, entry);
        }
    return NULL;
}

static void adopt(MenuTree *tree, const PlainControl *owned)
{
    Strings path = text_split(tree->merge->arena, owned->menu, '/');
    MenuBranch *branch = tree->root;
    for (size_t i = 0; i < path.count && branch; i++)
        branch = open_child(tree, branch, path.items[i]);
    for (size_t i = 0; branch && i < branch->sheets.count; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            if (entry->theirs == owned->control && !entry->owner)
                entry->owner = tree->owner;
        }
}

/* No toggle can stand for it. */
static bool is_members_button(const Plan *plan, const PlainControl *owned)
{
    size_t index = map_get(&plan->parameter_of_name, owned->parameter->name);
    return owned->control->type == EXPRESSION_BUTTON && index != NONE &&
           (plan->parameters.items[index].is_group || plan->parameters.items[index].bools);
}

/* An icon that is not in the project cannot be named in a file, and is not lost for that. */
static void keep_lost_icon(const Adopter *adopter, const ExpressionControl *theirs,
                           const char *parameter)
{
    const Menu *menu = &adopter->tree->ours;
    if (!theirs->icon || guid_index_asset(adopter->index, theirs->icon, TEXTURE_ID))
        return;
    for (size_t i = 0; i < menu->count; i++)
        for (size_t k = 0; k < menu->items[i].controls.count; k++) {
            Control *ours = &menu->items[i].controls.items[k];
            if (!ours->icon && ours->parameter && text_equal(ours->parameter, parameter) &&
                (ours->type == CONTROL_RADIAL || ours->value == theirs->value))
                ours->icon = theirs->icon;
        }
}

/* Of the controls that are ours by now, or since an earlier merge. */
static void review_branch(Adopter *adopter, const MenuBranch *branch)
{
    const ExpressionMerge *merge = adopter->merge;
    for (size_t i = 0; branch && i < branch->sheets.count; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            review_branch(adopter, entry->branch);
            const char *parameter = sole_parameter(merge->arena, entry->theirs);
            if (!parameter || !menu_entry_is_ours(adopter->tree, entry))
                continue;
            keep_lost_icon(adopter, entry->theirs, parameter);
            note_if_deleted(adopter, parameter, entry->theirs->value);
            if (map_get(&merge->plan->parameter_of_name, parameter) == NONE &&
                replacement_shares(merge->replacement, parameter))
                entry->owner = NULL; /* it still works a layer of the avatar's */
        }
}

static bool is_orphan(const Adopter *adopter, const ExpressionControl *control)
{
    const ExpressionMerge *merge = adopter->merge;
    const char *parameter = sole_parameter(merge->arena, control);
    return parameter && (replacement_frees(merge->replacement, merge->plan, parameter) ||
                         map_get(&adopter->deleted,
                                 setting_key(merge->arena, parameter, control->value)) != NONE);
}

static void find_ways_to_orphans(const Adopter *adopter)
{
    ExpressionMenu menu = adopter->tree->theirs;
    bool *leads = adopter->leads_to_orphan;
    for (size_t i = 0; i < menu.count; i++)
        for (size_t k = 0; k < menu.items[i]->controls.count; k++)
            leads[i] |= is_orphan(adopter, &menu.items[i]->controls.items[k]);
    for (bool spreads = true; spreads;) {
        spreads = false;
        for (size_t i = menu.count; i-- > 0;)
            for (size_t k = 0; k < menu.items[i]->controls.count && !leads[i]; k++) {
                const ExpressionPage *below = menu.items[i]->controls.items[k].submenu;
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
            const ExpressionPage *below = entry->theirs->submenu;
            if (is_orphan(adopter, entry->theirs)) {
                entry->owner = adopter->tree->owner;
                map_add(&merge->unhooked, sole_parameter(merge->arena, entry->theirs));
            } else if (below && adopter->leads_to_orphan[below->index] &&
                       !menu_is_on_the_way(branch, below) && adopter->opened++ < MOST_OPENED) {
                adopt_orphans(adopter, menu_tree_open(adopter->tree, branch, entry));
            }
        }
}

void menu_tree_adopt(MenuTree *tree, GuidIndex *index)
{
    ExpressionMerge *merge = tree->merge;
    Arena *arena = merge->arena;
    Adopter adopter = {tree,
                       merge,
                       index,
                       {.arena = arena},
                       {.arena = arena},
                       NEW_ARRAY(arena, bool, tree->theirs.count)};
    list_wanted(&adopter);
    PlainControls controls =
        plain_controls_find(arena, tree->theirs, &merge->plan->avatar->descriptor->parameters);
    for (size_t i = 0; i < controls.count; i++) {
        const PlainControl *owned = &controls.items[i];
        if (!replacement_takes(merge->replacement, merge->plan, owned->parameter->name))
            continue;
        if (is_members_button(merge->plan, owned))
            note_if_deleted(&adopter, owned->parameter->name, owned->control->value);
        else
            adopt(tree, owned);
    }
    review_branch(&adopter, tree->root);
    find_ways_to_orphans(&adopter);
    adopt_orphans(&adopter, tree->root);
}
