/* The controls that drove the layers which a file replaces become the build's own, where they
 * stand. The merge then treats them as it does those of an earlier merge. */
#include "export/unity/menu_tree.h"

#include "avatar/descriptor.h"
#include "plan/owned_controls.h"

/* NULL if the menu has no such submenu. */
static MenuBranch *open_child(MenuTree *tree, MenuBranch *branch, const char *name)
{
    for (size_t i = 0; i < branch->sheets.count; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            if (entry->theirs->type == EXPRESSION_SUBMENU && text_equal(entry->theirs->name, name))
                return entry->turns_page ? branch : menu_tree_open(tree, branch, entry);
        }
    return NULL;
}

/* An icon that is not in the project cannot be named in a file, and is not lost for that. */
static void keep_lost_icon(MenuTree *tree, GuidIndex *index, const OwnedControl *owned)
{
    const ExpressionControl *theirs = owned->control;
    if (!theirs->icon || guid_index_asset(index, theirs->icon, TEXTURE_ID))
        return;
    for (size_t i = 0; i < tree->ours.count; i++)
        for (size_t k = 0; k < tree->ours.items[i].controls.count; k++) {
            Control *ours = &tree->ours.items[i].controls.items[k];
            if (!ours->icon && ours->parameter &&
                text_equal(ours->parameter, owned->parameter->name) &&
                (owned->parameter->type != EXPRESSION_INT || ours->value == theirs->value))
                ours->icon = theirs->icon;
        }
}

static void adopt(MenuTree *tree, const OwnedControl *owned)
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
static bool is_members_button(const Plan *plan, const OwnedControl *owned)
{
    size_t index = map_get(&plan->parameter_of_name, owned->parameter->name);
    return owned->control->type == EXPRESSION_BUTTON && index != NONE &&
           (plan->parameters.items[index].is_group || plan->parameters.items[index].bools);
}

void menu_tree_adopt(MenuTree *tree, GuidIndex *index)
{
    const ExpressionMerge *merge = tree->merge;
    const Descriptor *descriptor = merge->plan->avatar->descriptor;
    OwnedControls controls =
        owned_controls_find(merge->arena, tree->theirs, &descriptor->parameters);
    for (size_t i = 0; i < controls.count; i++) {
        if (!replacement_takes(merge->replacement, merge->plan,
                               controls.items[i].parameter->name) ||
            is_members_button(merge->plan, &controls.items[i]))
            continue;
        adopt(tree, &controls.items[i]);
        keep_lost_icon(tree, index, &controls.items[i]);
    }
}
