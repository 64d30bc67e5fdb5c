/* Unfolds the avatar's menu into branches, and finds out whose each control is. */
#include "merge/menu_tree.h"

#include "base/path.h"
#include "merge/owner_notes.h"
#include "plan/menu.h"
#include "unity/write/expression_writer.h"

enum { DEEPEST_BRANCH = 64 };

/* Where the owners of a page's controls are written. */
typedef struct {
    MergeNote note;
    const char *builder; /* inside a build's generated submenu, that build; else NULL */
} Ownership;

bool menu_entry_is_ours(const MenuTree *tree, const MenuEntry *entry)
{
    return entry->owner && text_equal(entry->owner, tree->owner);
}

const char *control_identity(Arena *arena, const Control *control, const char *guid)
{
    return text_format(arena, "%s: %s%s%s", control->name, control->parameter,
                       control->sub_parameters.count ? control->sub_parameters.items[0] : "", guid);
}

const char *menu_tree_identity(const MenuTree *tree, const Control *control)
{
    Arena *arena = tree->merge->arena;
    if (control->from.node || !control->submenu)
        return control_identity(arena, control,
                                unity_text(json_member(control->from.node, "subMenu"), "guid"));
    return control_identity(arena, control,
                            page_guid(arena, tree->merged->job.build_name, control->submenu).text);
}

static bool file_name_starts_with(const Page *page, const char *prefix)
{
    return page && text_starts_with(path_name(page->file->source->path), prefix);
}

static bool is_in_build_menus(Arena *arena, const Page *page)
{
    return text_equal(path_name(path_directory(arena, page->file->source->path)), MENU_FOLDER);
}

static Ownership ownership_of(const MenuTree *tree, const Page *page, Ownership above,
                              const char *link_owner)
{
    Arena *arena = tree->merge->arena;
    const Page *root = tree->menu.items[0];
    if (link_owner && is_in_build_menus(arena, page))
        return (Ownership){above.note, above.builder ? above.builder : link_owner};
    if (page != root && page->file->objects.count > 1 && page->file == root->file)
        return (Ownership){.note.line_of_item.arena = arena};
    return (Ownership){merge_note_parse(arena, page->note, root->guid)};
}

static const char *owner_of(const MenuTree *tree, const Ownership *ownership,
                            const MenuEntry *entry, Map *seen)
{
    Arena *arena = tree->merge->arena;
    const Control *control = entry->control;
    const MergeNote *note = &ownership->note;
    const char *identity = menu_tree_identity(tree, control);
    if (!map_add(seen, identity))
        return NULL; /* a duplicate that the user made */
    if (ownership->builder)
        return merge_note_owner(note, text_format(arena, INSIDE_MARK "%s", ownership->builder))
                   ? merge_note_owner(note, text_format(arena, INSIDE_MARK "%s", identity))
                   : ownership->builder;
    if (map_get(&tree->our_links, identity) != NONE)
        return tree->owner;
    if (note->is_first_release && text_equal(control->name, "More") &&
        file_name_starts_with(control->submenu, MERGED_MENU_STEM "_"))
        return OVERFLOW_OWNER;
    return merge_note_owner(note, identity);
}

/* "More", "Next >", "next page" and the like. */
static bool is_named_as_next_page(Arena *arena, const char *name)
{
    static const char *const words[] = {"more", "next", "nextpage", "次へ", "次のページ", NULL};
    Buffer letters = {.arena = arena};
    for (const char *at = text_lower(arena, name); *at; at++)
        if (!strchr(" .>-_()[]0123456789", *at))
            buffer_add_char(&letters, *at);
    return text_index(words, buffer_text(&letters)) != NONE;
}

static bool leads_to_next_page(const MenuTree *tree, const MenuEntry *entry)
{
    if (entry->owner)
        return text_equal(entry->owner, OVERFLOW_OWNER);
    /* An imported menuPath names such a page, as it does any submenu. */
    return !tree->merged->replacement &&
           is_named_as_next_page(tree->merge->arena, entry->control->name) &&
           map_get(&tree->our_submenu_names, entry->control->name) == NONE;
}

bool menu_is_on_the_way(const MenuBranch *branch, const Page *page)
{
    for (; branch; branch = branch->parent)
        for (size_t i = 0; i < branch->sheets.count; i++)
            if (branch->sheets.items[i]->page == page)
                return true;
    return false;
}

static MenuBranch *new_branch(Arena *arena, const MenuBranch *parent, const char *name)
{
    MenuBranch *branch = NEW(arena, MenuBranch);
    *branch = parent ? (MenuBranch){parent, menu_join(arena, parent->path, name), parent->depth + 1}
                     : (MenuBranch){.path = "/"};
    return branch;
}

/* Returns the entry that leads on to the next page, if any does. */
static const MenuEntry *read_sheet(MenuTree *tree, MenuBranch *branch, const Page *page,
                                   const Ownership *ownership)
{
    Arena *arena = tree->merge->arena;
    MenuSheet *sheet = NEW(arena, MenuSheet);
    sheet->page = page;
    APPEND(arena, &branch->sheets, sheet);
    tree->was_opened[page->index] = true;
    Map seen = {.arena = arena};
    for (size_t i = 0; i < page->controls.count; i++) {
        MenuEntry entry = {&page->controls.items[i], page};
        entry.owner = owner_of(tree, ownership, &entry, &seen);
        APPEND(arena, &sheet->entries, entry);
    }
    for (size_t i = sheet->entries.count; i-- > 0;) {
        MenuEntry *entry = &sheet->entries.items[i];
        entry->turns_page = entry->control->submenu && leads_to_next_page(tree, entry) &&
                            !menu_is_on_the_way(branch, entry->control->submenu);
        if (entry->turns_page)
            return entry;
    }
    return NULL;
}

static void read_branch(MenuTree *tree, MenuBranch *branch, const Page *page, Ownership ownership)
{
    Arena *arena = tree->merge->arena;
    LIST(Ownership) ownerships = {0};
    for (const MenuEntry *more; page; page = more ? more->control->submenu : NULL) {
        APPEND(arena, &ownerships, ownership);
        if ((more = read_sheet(tree, branch, page, &ownership)))
            ownership = ownership_of(tree, more->control->submenu, ownership, more->owner);
    }
    for (size_t i = 0; i < ownerships.count && branch->depth < DEEPEST_BRANCH; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            const Page *below = entry->control->submenu;
            if (!below || tree->was_opened[below->index] ||
                !(entry->owner || file_name_starts_with(below, MERGED_PREFIX)))
                continue;
            entry->branch = new_branch(arena, branch, entry->control->name);
            read_branch(tree, entry->branch, below,
                        ownership_of(tree, below, ownerships.items[i], entry->owner));
        }
}

MenuBranch *menu_tree_open(MenuTree *tree, const MenuBranch *parent, MenuEntry *entry)
{
    Arena *arena = tree->merge->arena;
    const Page *page = entry->control->submenu;
    if (entry->branch || entry->control->target.failure || parent->depth >= DEEPEST_BRANCH)
        return entry->branch;
    entry->branch = new_branch(arena, parent, entry->control->name);
    if (page)
        read_branch(tree, entry->branch, page, ownership_of(tree, page, (Ownership){0}, NULL));
    else
        APPEND(arena, &entry->branch->sheets, NEW(arena, MenuSheet));
    return entry->branch;
}

void menu_tree_report_unread(MenuTree *tree, const Control *control, const char *consequence)
{
    Arena *arena = tree->merge->arena;
    for (size_t i = 0; i < tree->unjoinable.count; i++)
        if (tree->unjoinable.items[i] == control)
            return;
    APPEND(arena, &tree->unjoinable, control);
    Failure failure =
        failure_of(arena, control->target.failure, "\"%s\" %s", control->name, consequence);
    report_failure(
        &tree->merged->clashes, control->target.is_damaged ? SEVERITY_ERROR : SEVERITY_WARNING,
        "submenu-missing", provenance_span(control->from),
        failure_advised(arena, failure,
                        "mend or restore that file, or choose another submenu for the control"));
}

MenuTree menu_tree_unfold(ExpressionMerge *merge, Menu menu)
{
    Arena *arena = merge->arena;
    MenuTree tree = {merge,
                     merge->merged,
                     merge_copy_guid(merge, MERGED_MENU_STEM),
                     {.arena = arena},
                     {.arena = arena},
                     menu,
                     NEW_ARRAY(arena, bool, menu.count)};
    if (!menu.count)
        return tree;
    Menu ours = merge->merged->ours.menu;
    for (size_t i = 0; i < ours.count; i++)
        for (size_t k = 0; k < ours.items[i]->controls.count; k++) {
            const Control *control = &ours.items[i]->controls.items[k];
            if (!control->submenu || control->is_more)
                continue;
            map_add(&tree.our_links, menu_tree_identity(&tree, control));
            map_add(&tree.our_submenu_names, control->name);
        }
    tree.root = new_branch(arena, NULL, NULL);
    read_branch(&tree, tree.root, menu.items[0],
                ownership_of(&tree, menu.items[0], (Ownership){0}, NULL));
    return tree;
}
