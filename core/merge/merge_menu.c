/* Merges the plan's menu into the user's, branch by branch. The controls that are ours give their
 * places to those that the plan wants there now; no other control is touched. */
#include "merge/menu_tree.h"
#include "merge/owner_notes.h"
#include "merge/plain_controls.h"

typedef LIST(const Control *) Controls;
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

/* Of one of the plan's menus, from this page on. Accepts NONE. */
static Controls controls_of(const MenuTree *tree, size_t page)
{
    Controls controls = {0};
    while (page != NONE) {
        const Page *sheet = &tree->ours.items[page];
        page = NONE;
        for (size_t i = 0; i < sheet->controls.count; i++)
            if (sheet->controls.items[i].is_more)
                page = sheet->controls.items[i].page;
            else
                APPEND(tree->merge->arena, &controls, &sheet->controls.items[i]);
    }
    return controls;
}

/* Ours, with nothing of anyone else's in it. */
static bool is_wholly_ours(const MenuTree *tree, const MenuEntry *entry)
{
    if (!menu_entry_is_ours(tree, entry))
        return false;
    Entries below = entries_of(tree->merge->arena, entry->branch);
    for (size_t i = 0; i < below.count; i++)
        if (!is_wholly_ours(tree, below.items[i]))
            return false;
    return true;
}

static bool does_the_same(const MenuTree *tree, const ExpressionControl *theirs,
                          const Control *ours)
{
    Arena *arena = tree->merge->arena;
    const char *name = tree->merge->replacement && theirs->type == EXPRESSION_SUBMENU
                           ? submenu_path_name(arena, theirs->name)
                           : theirs->name;
    if (theirs->type != (int)ours->type || !text_equal(name, ours->name))
        return false;
    return ours->type == CONTROL_SUBMENU ||
           (strings_contain(expression_control_parameters(arena, theirs), ours->parameter) &&
            (ours->type == CONTROL_RADIAL || theirs->value == ours->value));
}

/* The control that makes ours needless: an equal one, or a submenu that ours can join. */
static MenuEntry *counterpart(MenuTree *tree, const MenuBranch *branch, Entries kept,
                              const Control *ours)
{
    const ExpressionControl *missing = NULL;
    for (size_t i = 0; i < kept.count; i++) {
        MenuEntry *entry = kept.items[i];
        if (!does_the_same(tree, entry->theirs, ours))
            continue;
        if (ours->type != CONTROL_SUBMENU || menu_tree_open(tree, branch, entry))
            return entry;
        missing = entry->theirs;
    }
    if (missing && missing->target.failure)
        report_failure(
            &tree->merge->plan->diagnostics, SEVERITY_WARNING, "submenu-missing",
            missing->item.span,
            failure_of(tree->merge->arena, missing->target.failure,
                       "\"%s\" cannot be joined, so the toggles get a second one beside it",
                       missing->name));
    return NULL;
}

static Strings keys_of_ours(const MenuTree *tree, const MenuBranch *branch)
{
    Arena *arena = tree->merge->arena;
    Entries entries = entries_of(arena, branch);
    Strings keys = {0};
    for (size_t i = 0; i < entries.count; i++)
        if (is_wholly_ours(tree, entries.items[i]))
            APPEND(arena, &keys, menu_entry_identity(arena, entries.items[i], ""));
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
    LAST(&full->entries) = (MenuEntry){.owner = OVERFLOW_OWNER, .turns_page = true};
    full->is_changed = next->is_changed = true;
    APPEND(arena, &branch->sheets, next);
}

/* Takes back a More of ours that is no longer needed. */
static bool drop_sheet(Arena *arena, MenuBranch *branch)
{
    if (branch->sheets.count < 2)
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

static bool is_toggles(const Control *control)
{
    return control->toggle != NONE;
}

static bool is_presets(const Control *control)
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
    const ExpressionControl *theirs = before->theirs;
    bool is_unchanged = tree->merge->replacement && ours->type != CONTROL_SUBMENU &&
                        does_the_same(tree, theirs, ours) &&
                        text_equal(theirs->icon ? theirs->icon : "", ours->icon ? ours->icon : "");
    return is_unchanged ? *before : (MenuEntry){.ours = ours, .owner = tree->owner};
}

/* A copy of it that the avatar has too must not make it seem needless. */
static bool is_adopted(const MenuTree *tree, Entries entries, const Control *ours)
{
    for (size_t i = 0; i < entries.count && tree->merge->replacement; i++)
        if (ours->type != CONTROL_SUBMENU && menu_entry_is_ours(tree, entries.items[i]) &&
            does_the_same(tree, entries.items[i]->theirs, ours))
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
        APPEND(arena, &keys, menu_entry_identity(arena, &(MenuEntry){.ours = wanted.items[i]}, ""));
    Indices places =
        merge_places(arena, present.count ? present : keys_of_ours(tree, earlier), keys);
    if (tree->merge->replacement) {
        follow_file_order(places, wanted, is_toggles);
        follow_file_order(places, wanted, is_presets);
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
            append_entry(
                arena, branch, &sheet,
                (MenuEntry){.ours = wanted.items[places.items[place]], .owner = tree->owner});
    while (drop_sheet(arena, branch))
        continue;
}

static const MenuBranch *branch_named(Arena *arena, const MenuBranch *parent, const char *name)
{
    Entries entries = entries_of(arena, parent);
    for (size_t i = 0; i < entries.count; i++)
        if (entries.items[i]->branch && text_equal(entries.items[i]->theirs->name, name))
            return entries.items[i]->branch;
    return NULL;
}

/* A submenu that held only replaced controls goes with the last of them. */
static void drop_emptied(Arena *arena, MenuBranch *branch)
{
    for (size_t i = 0; i < branch->sheets.count; i++) {
        MenuSheet *sheet = branch->sheets.items[i];
        size_t count = 0;
        for (size_t k = 0; k < sheet->entries.count; k++) {
            MenuEntry entry = sheet->entries.items[k];
            bool is_emptied = entry.branch && !entry.turns_page && !*entry.theirs->parameter &&
                              entry.branch->sheets.items[0]->is_changed &&
                              !entries_of(arena, entry.branch).count;
            sheet->is_changed |= is_emptied;
            if (!is_emptied)
                sheet->entries.items[count++] = entry;
        }
        sheet->entries.count = count;
    }
}

static void merge_branch(MenuTree *tree, MenuBranch *branch, const MenuBranch *earlier, size_t page)
{
    Arena *arena = tree->merge->arena;
    Entries all = entries_of(arena, branch), kept = {0};
    for (size_t i = 0; i < all.count; i++)
        if (!is_wholly_ours(tree, all.items[i]))
            APPEND(arena, &kept, all.items[i]);
    Controls ours = controls_of(tree, page), wanted = {0};
    size_t *joined_page = no_indices(arena, kept.count);
    for (size_t i = 0; i < ours.count; i++) {
        MenuEntry *same = is_adopted(tree, all, ours.items[i])
                              ? NULL
                              : counterpart(tree, branch, kept, ours.items[i]);
        if (!same)
            APPEND(arena, &wanted, ours.items[i]);
        for (size_t k = 0; same && k < kept.count; k++)
            if (kept.items[k] == same)
                joined_page[k] = ours.items[i]->page;
    }
    for (size_t i = 0; i < kept.count; i++) {
        MenuEntry *entry = kept.items[i];
        if (!entry->branch)
            continue;
        /* A submenu of ours that others have added to must outlast the pages that we generate. */
        if (menu_entry_is_ours(tree, entry))
            LAST(&entry->branch->sheets)->is_changed = true;
        merge_branch(tree, entry->branch, branch_named(arena, earlier, entry->theirs->name),
                     joined_page[i]);
    }
    if (tree->merge->replacement)
        drop_emptied(arena, branch);
    place_controls(tree, branch, earlier, wanted);
}

typedef struct {
    Arena *arena;
    LIST(const ExpressionControl *) controls;
    bool *is_listed; /* for each of their pages */
} Survivors;

static void list_page(Survivors *survivors, const ExpressionPage *page)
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
            if (entry->theirs)
                APPEND(survivors->arena, &survivors->controls, entry->theirs);
            list_branch(survivors, entry->branch);
        }
}

/* Of the controls that were read and are still there. */
static Strings parameters_in_use(const MenuTree *tree)
{
    Arena *arena = tree->merge->arena;
    Survivors survivors = {arena, .is_listed = tree->was_opened};
    list_branch(&survivors, tree->root);
    Map seen = {.arena = arena};
    Strings used = {0};
    for (size_t i = 0; i < survivors.controls.count; i++) {
        Strings names = expression_control_parameters(arena, survivors.controls.items[i]);
        for (size_t k = 0; k < names.count; k++)
            if (map_add(&seen, names.items[k]))
                APPEND(arena, &used, names.items[k]);
        list_page(&survivors, survivors.controls.items[i]->submenu);
    }
    return used;
}

Failure merge_menu(ExpressionMerge *merge)
{
    GuidIndex *index = merge_project_index(merge, merge->request->menu);
    MenuTree tree, earlier = {0};
    Failure failure = menu_tree_read(merge, index, merge->request->menu, &tree);
    if (failure)
        return failure;
    if (merge->replacement)
        menu_tree_adopt(&tree, index);
    const char *last_copy = merge_earlier_copy(merge, index, MENU_STEM);
    bool has_earlier = last_copy && !menu_tree_read(merge, index, last_copy, &earlier);
    merge_branch(&tree, tree.root, has_earlier ? earlier.root : NULL, 0);
    menu_tree_write(&tree);
    merge->used = parameters_in_use(&tree);
    Diagnostics *diagnostics = &merge->plan->diagnostics;
    if (!diagnostics_find(diagnostics, "duplicate-guid")) /* reading the avatar may have told */
        guid_index_report_twins(index, diagnostics, (Span){0});
    return NULL;
}
