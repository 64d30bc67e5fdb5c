/* Merges the plan's menu into the avatar's, branch by branch. The controls that are ours give their
 * places to those that the plan wants there now; no other control is touched. */
#include "merge/components.h"
#include "merge/menu_tree.h"
#include "merge/owner_notes.h"
#include "merge/plain_controls.h"

typedef LIST(MenuEntry *) Entries;

static Entries entries_of(Arena *arena, const MenuBranch *branch)
{
    Entries entries = {0};
    for (size_t i = 0; branch && i < branch->sheets.count; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++)
            if (!branch->sheets.items[i]->entries.items[k].turns_page)
                APPEND(arena, &entries, &branch->sheets.items[i]->entries.items[k]);
    return entries;
}

/* The controls of one of our menus, from this page on. Accepts NULL. */
static Controls controls_of(const MenuTree *tree, const Page *page)
{
    Controls controls = {0};
    for (const Page *next = NULL; page; page = next, next = NULL)
        for (size_t i = 0; i < page->controls.count; i++)
            if (page->controls.items[i].is_more)
                next = page->controls.items[i].submenu;
            else
                APPEND(tree->merge->arena, &controls,
                       menu_tree_with_lost_icon(tree, &page->controls.items[i]));
    return controls;
}

/* True if a component's controls join the branch at upload. Accepts NULL. */
static bool is_installed_into(const MenuTree *tree, const MenuBranch *branch)
{
    for (size_t i = 0; branch && i < branch->sheets.count; i++)
        if (installers_aim_at(tree->merge, branch->sheets.items[i]->page))
            return true;
    return false;
}

/* True if the entry is ours, with nothing of anyone else's in it. */
static bool is_wholly_ours(const MenuTree *tree, const MenuEntry *entry)
{
    if (!menu_entry_is_ours(tree, entry) || is_installed_into(tree, entry->branch))
        return false;
    Entries below = entries_of(tree->merge->arena, entry->branch);
    for (size_t i = 0; i < below.count; i++)
        if (!is_wholly_ours(tree, below.items[i]))
            return false;
    return true;
}

static bool does_the_same(const MenuTree *tree, const Control *own, const Control *ours)
{
    Arena *arena = tree->merge->arena;
    const char *name = tree->merged->replacement && own->type == CONTROL_SUBMENU
                           ? submenu_path_name(arena, own->name)
                           : own->name;
    if (own->type != ours->type || !text_equal(name, ours->name))
        return false;
    return ours->type == CONTROL_SUBMENU ||
           (strings_contain(control_parameters(arena, own),
                            control_parameters(arena, ours).items[0]) &&
            (ours->type == CONTROL_RADIAL || own->value == ours->value));
}

/* The control that makes ours needless: an equal one, or a submenu that ours can join. */
static MenuEntry *counterpart(MenuTree *tree, const MenuBranch *branch, Entries kept,
                              const Control *ours)
{
    const Control *missing = NULL;
    for (size_t i = 0; i < kept.count; i++) {
        MenuEntry *entry = kept.items[i];
        if (!does_the_same(tree, entry->control, ours))
            continue;
        if (ours->type != CONTROL_SUBMENU || menu_tree_open(tree, branch, entry))
            return entry;
        missing = entry->control;
    }
    if (missing && missing->target.failure)
        menu_tree_report_unread(
            tree, missing,
            missing->target.is_damaged
                ? "cannot be read, so the toggles cannot join it"
                : "cannot be joined, so the toggles get a second one beside it");
    return NULL;
}

static Strings keys_of_ours(const MenuTree *tree, const MenuBranch *branch)
{
    Arena *arena = tree->merge->arena;
    Entries entries = entries_of(arena, branch);
    Strings keys = {0};
    for (size_t i = 0; i < entries.count; i++)
        if (is_wholly_ours(tree, entries.items[i]))
            APPEND(arena, &keys, control_identity(arena, entries.items[i]->control, ""));
    return keys;
}

static bool has_room(const MenuSheet *sheet)
{
    for (size_t i = 0; i < sheet->entries.count; i++)
        if (sheet->entries.items[i].turns_page && sheet->entries.items[i].owner)
            return false;
    return sheet->entries.count < CONTROLS_PER_PAGE;
}

/* Moves the end of the last sheet to a new one. */
static void add_sheet(Arena *arena, MenuBranch *branch)
{
    MenuSheet *full = LAST(&branch->sheets), *next = NEW(arena, MenuSheet);
    for (size_t i = CONTROLS_PER_PAGE - 1; i < full->entries.count; i++)
        APPEND(arena, &next->entries, full->entries.items[i]);
    full->entries.count = CONTROLS_PER_PAGE;
    Control *more = NEW(arena, Control);
    *more = control_for_submenu("More", NULL);
    LAST(&full->entries) = (MenuEntry){more, .owner = OVERFLOW_OWNER, .turns_page = true};
    full->is_changed = next->is_changed = true;
    APPEND(arena, &branch->sheets, next);
}

/* Takes back a More of ours that is no longer needed. */
static bool drop_sheet(const MenuTree *tree, MenuBranch *branch)
{
    Arena *arena = tree->merge->arena;
    if (branch->sheets.count < 2 || installers_aim_at(tree->merge, LAST(&branch->sheets)->page))
        return false;
    MenuSheet *last = LAST(&branch->sheets),
              *before = branch->sheets.items[branch->sheets.count - 2];
    if (!last->is_changed || !LAST(&before->entries).turns_page || !LAST(&before->entries).owner ||
        before->entries.count - 1 + last->entries.count > CONTROLS_PER_PAGE)
        return false;
    before->entries.count--;
    for (size_t i = 0; i < last->entries.count; i++)
        APPEND(arena, &before->entries, last->entries.items[i]);
    before->is_changed = true;
    branch->sheets.count--;
    return true;
}

static void append_entry(Arena *arena, MenuBranch *branch, size_t *sheet, MenuEntry entry)
{
    while (*sheet + 1 < branch->sheets.count && !has_room(branch->sheets.items[*sheet]))
        ++*sheet;
    APPEND(arena, &branch->sheets.items[*sheet]->entries, entry);
    branch->sheets.items[*sheet]->is_changed = true;
    while (LAST(&branch->sheets)->entries.count > CONTROLS_PER_PAGE)
        add_sheet(arena, branch);
}

static bool stands_for_toggle(const Control *control)
{
    return control->toggle != NONE;
}

static bool stands_for_preset(const Control *control)
{
    return control->toggle == NONE && control->type != CONTROL_SUBMENU;
}

/* A file that replaces layers owns its controls' order too: those of a kind share out their places
 * as it lists them. */
static void follow_file_order(Indices places, Controls wanted, bool (*is_of_kind)(const Control *))
{
    size_t next = 0;
    for (size_t i = 0; i < places.count; i++) {
        if (places.items[i] == NONE || !is_of_kind(wanted.items[places.items[i]]))
            continue;
        while (!is_of_kind(wanted.items[next]))
            next++;
        places.items[i] = next++;
    }
}

/* An adopted control that the file has not changed keeps its text, with all that we do not write.
 */
static MenuEntry entry_for(const MenuTree *tree, const MenuEntry *before, const Control *ours)
{
    const Control *own = before->control;
    bool is_unchanged = tree->merged->replacement && ours->type != CONTROL_SUBMENU &&
                        does_the_same(tree, own, ours) &&
                        text_equal(own->icon ? own->icon : "", ours->icon ? ours->icon : "");
    if (!is_unchanged)
        return (MenuEntry){ours, .owner = tree->owner};
    Control *kept = NEW(tree->merge->arena, Control);
    *kept = *own;
    kept->toggle = ours->toggle;
    return (MenuEntry){kept, before->home, tree->owner};
}

/* An adopted control stays ours, even where the avatar has a second one that does the same. */
static bool is_adopted(const MenuTree *tree, Entries entries, const Control *ours)
{
    for (size_t i = 0; i < entries.count && tree->merged->replacement; i++)
        if (ours->type != CONTROL_SUBMENU && menu_entry_is_ours(tree, entries.items[i]) &&
            does_the_same(tree, entries.items[i]->control, ours))
            return true;
    return false;
}

/* `earlier` is the same branch in the last build's copy, which tells our order where this has none
 * of our controls. */
static void place_controls(MenuTree *tree, MenuBranch *branch, const MenuBranch *earlier,
                           Controls wanted)
{
    Arena *arena = tree->merge->arena;
    Strings present = keys_of_ours(tree, branch), keys = {0};
    for (size_t i = 0; i < wanted.count; i++)
        APPEND(arena, &keys, control_identity(arena, wanted.items[i], ""));
    Indices places =
        merge_places(arena, present.count ? present : keys_of_ours(tree, earlier), keys);
    if (tree->merged->replacement) {
        follow_file_order(places, wanted, stands_for_toggle);
        follow_file_order(places, wanted, stands_for_preset);
    }

    size_t place = 0;
    for (size_t i = 0; i < branch->sheets.count; i++) {
        MenuSheet *sheet = branch->sheets.items[i];
        size_t count = 0;
        for (size_t k = 0; k < sheet->entries.count; k++) {
            MenuEntry entry = sheet->entries.items[k];
            if (is_wholly_ours(tree, &entry)) {
                sheet->is_changed = true;
                size_t control = places.items[place++];
                if (control == NONE)
                    continue;
                entry = entry_for(tree, &entry, wanted.items[control]);
            }
            sheet->entries.items[count++] = entry;
        }
        sheet->entries.count = count;
    }
    for (size_t sheet = 0; place < places.count; place++)
        if (places.items[place] != NONE)
            append_entry(arena, branch, &sheet,
                         (MenuEntry){wanted.items[places.items[place]], .owner = tree->owner});
    while (drop_sheet(tree, branch))
        continue;
}

static const MenuBranch *branch_named(Arena *arena, const MenuBranch *parent, const char *name)
{
    Entries entries = entries_of(arena, parent);
    for (size_t i = 0; i < entries.count; i++)
        if (entries.items[i]->branch && text_equal(entries.items[i]->control->name, name))
            return entries.items[i]->branch;
    return NULL;
}

/* A submenu that held only replaced controls goes with the last of them. */
static void drop_emptied(const MenuTree *tree, MenuBranch *branch)
{
    for (size_t i = 0; i < branch->sheets.count; i++) {
        MenuSheet *sheet = branch->sheets.items[i];
        size_t count = 0;
        for (size_t k = 0; k < sheet->entries.count; k++) {
            MenuEntry entry = sheet->entries.items[k];
            bool is_emptied = entry.branch && !entry.turns_page && !*entry.control->parameter &&
                              entry.branch->sheets.items[0]->is_changed &&
                              !entries_of(tree->merge->arena, entry.branch).count &&
                              !is_installed_into(tree, entry.branch);
            sheet->is_changed |= is_emptied;
            if (!is_emptied)
                sheet->entries.items[count++] = entry;
        }
        sheet->entries.count = count;
    }
}

static void merge_branch(MenuTree *tree, MenuBranch *branch, const MenuBranch *earlier,
                         const Page *page)
{
    Arena *arena = tree->merge->arena;
    branch->joined = page;
    Entries all = entries_of(arena, branch), kept = {0};
    for (size_t i = 0; i < all.count; i++)
        if (!is_wholly_ours(tree, all.items[i]))
            APPEND(arena, &kept, all.items[i]);
    Controls ours = controls_of(tree, page), wanted = {0};
    const Page **joined_page = NEW_ARRAY(arena, const Page *, kept.count);
    for (size_t i = 0; i < ours.count; i++) {
        MenuEntry *same = is_adopted(tree, all, ours.items[i])
                              ? NULL
                              : counterpart(tree, branch, kept, ours.items[i]);
        if (!same)
            APPEND(arena, &wanted, ours.items[i]);
        for (size_t k = 0; same && k < kept.count; k++)
            if (kept.items[k] == same)
                joined_page[k] = ours.items[i]->submenu;
    }
    for (size_t i = 0; i < kept.count; i++) {
        MenuEntry *entry = kept.items[i];
        if (!entry->branch)
            continue;
        /* A submenu of ours that others have added to must outlast the pages that we generate. */
        if (menu_entry_is_ours(tree, entry))
            LAST(&entry->branch->sheets)->is_changed = true;
        merge_branch(tree, entry->branch, branch_named(arena, earlier, entry->control->name),
                     joined_page[i]);
    }
    if (tree->merged->replacement)
        drop_emptied(tree, branch);
    place_controls(tree, branch, earlier, wanted);
}

typedef struct {
    Arena *arena;
    Controls controls;
    bool *is_listed; /* for each of the avatar's pages */
} Survivors;

static void list_page(Survivors *survivors, const Page *page)
{
    if (!page || survivors->is_listed[page->index])
        return;
    survivors->is_listed[page->index] = true;
    for (size_t i = 0; i < page->controls.count; i++)
        APPEND(survivors->arena, &survivors->controls, &page->controls.items[i]);
}

static void list_branch(Survivors *survivors, const MenuBranch *branch)
{
    for (size_t i = 0; branch && i < branch->sheets.count; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            const MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            if (entry->home)
                APPEND(survivors->arena, &survivors->controls, entry->control);
            list_branch(survivors, entry->branch);
        }
}

static void list_parameters_in_use(const MenuTree *tree)
{
    ExpressionMerge *merge = tree->merge;
    Survivors survivors = {merge->arena, .is_listed = tree->was_opened};
    list_branch(&survivors, tree->root);
    for (size_t i = 0; i < survivors.controls.count; i++) {
        Strings names = control_parameters(merge->arena, survivors.controls.items[i]);
        for (size_t k = 0; k < names.count; k++)
            if (map_add(&merge->is_used, names.items[k]))
                APPEND(merge->arena, &merge->used, names.items[k]);
        list_page(&survivors, survivors.controls.items[i]->submenu);
    }
}

void merge_menu(ExpressionMerge *merge)
{
    Merged *merged = merge->merged;
    MenuTree tree = menu_tree_unfold(merge, merged->job.own.menu);
    if (merged->replacement)
        menu_tree_adopt(&tree);
    merge_branch(&tree, tree.root, menu_tree_unfold(merge, merged->job.earlier.menu).root,
                 merged->ours.menu.items[0]);
    menu_tree_fold(&tree);
    list_parameters_in_use(&tree);
}
