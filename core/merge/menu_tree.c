/* Unfolds the user's menu into branches, and finds out whose each control is. */
#include "merge/menu_tree.h"

#include "base/path.h"
#include "merge/owner_notes.h"
#include "unity/project.h"

enum { DEEPEST_BRANCH = 64, LARGEST_PAGE = 16 << 20 };

/* Where the owners of a page's controls are written. */
typedef struct {
    MergeNote note;
    const char *builder; /* inside a build's own submenu, that build; else NULL */
} Ownership;

bool menu_entry_is_ours(const MenuTree *tree, const MenuEntry *entry)
{
    return entry->owner && text_equal(entry->owner, tree->owner);
}

const char *menu_entry_identity(Arena *arena, const MenuEntry *entry, const char *guid)
{
    const ExpressionControl *theirs = entry->theirs;
    if (entry->ours)
        return text_format(arena, "%s: %s%s", entry->ours->name,
                           entry->ours->parameter ? entry->ours->parameter : "", guid);
    if (!theirs)
        return text_format(arena, "More: %s", guid);
    return text_format(arena, "%s: %s%s%s", theirs->name, theirs->parameter,
                       theirs->sub_parameters.count ? theirs->sub_parameters.items[0] : "", guid);
}

const char *menu_our_identity(const MenuTree *tree, const Control *control)
{
    return menu_entry_identity(tree->merge->arena, &(MenuEntry){.ours = control},
                               control->page == NONE ? "" : tree->our_guids[control->page].text);
}

static bool file_name_starts_with(const ExpressionPage *page, const char *prefix)
{
    return page && text_starts_with(path_name(page->file->source->path), prefix);
}

static bool is_in_build_menus(Arena *arena, const ExpressionPage *page)
{
    return text_equal(path_name(path_directory(arena, page->file->source->path)), "YOTS_Menus");
}

static Ownership ownership_of(const MenuTree *tree, const ExpressionPage *page, Ownership above,
                              const char *link_owner)
{
    Arena *arena = tree->merge->arena;
    const ExpressionPage *root = tree->theirs.items[0];
    if (link_owner && is_in_build_menus(arena, page))
        return (Ownership){above.note, above.builder ? above.builder : link_owner};
    if (page != root && page->file->objects.count > 1 && page->file == root->file)
        return (Ownership){.note.line_of_item.arena = arena};
    return (Ownership){merge_note_read(arena, page->file->source->path, root->guid)};
}

static const char *owner_of(const MenuTree *tree, const Ownership *ownership,
                            const MenuEntry *entry, Map *seen)
{
    Arena *arena = tree->merge->arena;
    const ExpressionControl *control = entry->theirs;
    const MergeNote *note = &ownership->note;
    const char *identity = menu_entry_identity(
        arena, entry, unity_text(json_member(control->item.fields, "subMenu"), "guid"));
    if (!map_add(seen, identity))
        return NULL; /* a duplicate that the user made */
    if (ownership->builder)
        return merge_note_owner(note, text_format(arena, INSIDE_MARK "%s", ownership->builder))
                   ? merge_note_owner(note, text_format(arena, INSIDE_MARK "%s", identity))
                   : ownership->builder;
    if (map_get(&tree->our_links, identity) != NONE)
        return tree->owner;
    if (note->is_first_release && text_equal(control->name, "More") &&
        file_name_starts_with(control->submenu, MENU_STEM "_"))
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
    return !tree->merge->replacement &&
           is_named_as_next_page(tree->merge->arena, entry->theirs->name) &&
           map_get(&tree->our_submenu_names, entry->theirs->name) == NONE;
}

bool menu_is_on_the_way(const MenuBranch *branch, const ExpressionPage *page)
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
static const MenuEntry *read_sheet(MenuTree *tree, MenuBranch *branch, const ExpressionPage *page,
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
        entry->turns_page = entry->theirs->submenu && leads_to_next_page(tree, entry) &&
                            !menu_is_on_the_way(branch, entry->theirs->submenu);
        if (entry->turns_page)
            return entry;
    }
    return NULL;
}

static void read_branch(MenuTree *tree, MenuBranch *branch, const ExpressionPage *page,
                        Ownership ownership)
{
    Arena *arena = tree->merge->arena;
    LIST(Ownership) ownerships = {0};
    for (const MenuEntry *more; page; page = more ? more->theirs->submenu : NULL) {
        APPEND(arena, &ownerships, ownership);
        if ((more = read_sheet(tree, branch, page, &ownership)))
            ownership = ownership_of(tree, more->theirs->submenu, ownership, more->owner);
    }
    for (size_t i = 0; i < ownerships.count && branch->depth < DEEPEST_BRANCH; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            const ExpressionPage *below = entry->theirs->submenu;
            if (!below || tree->was_opened[below->index] ||
                !(entry->owner || file_name_starts_with(below, MERGED_PREFIX)))
                continue;
            entry->branch = new_branch(arena, branch, entry->theirs->name);
            read_branch(tree, entry->branch, below,
                        ownership_of(tree, below, ownerships.items[i], entry->owner));
        }
}

MenuBranch *menu_tree_open(MenuTree *tree, const MenuBranch *parent, MenuEntry *entry)
{
    Arena *arena = tree->merge->arena;
    const ExpressionPage *page = entry->theirs->submenu;
    if (entry->branch || entry->theirs->target.failure || parent->depth >= DEEPEST_BRANCH)
        return entry->branch;
    entry->branch = new_branch(arena, parent, entry->theirs->name);
    if (page)
        read_branch(tree, entry->branch, page, ownership_of(tree, page, (Ownership){0}, NULL));
    else
        APPEND(arena, &entry->branch->sheets, NEW(arena, MenuSheet));
    return entry->branch;
}

/* A build's pages lie beside its root, even outside a project. */
static void supply_assets(Arena *arena, GuidIndex *index, const char *folder, const char *prefix)
{
    FileEntries entries = {0};
    file_list(arena, folder, &entries);
    for (size_t i = 0; i < entries.count; i++) {
        const char *name = entries.items[i].name, *path = path_join(arena, folder, name);
        const void *guid;
        Bytes text;
        if (text_starts_with(name, prefix) && text_ends_with(name, ".asset") &&
            !project_load_guid(arena, text_format(arena, "%s.meta", path), &guid) &&
            !file_read(arena, path, LARGEST_PAGE, &text))
            guid_index_supply(index, guid, source_create(arena, path, text));
    }
}

Failure menu_tree_read(ExpressionMerge *merge, GuidIndex *index, const char *path, MenuTree *tree)
{
    Arena *arena = merge->arena;
    *tree = (MenuTree){merge, merge_copy_guid(merge, MENU_STEM), menu_build(arena, merge->plan),
                       .our_links.arena = arena, .our_submenu_names.arena = arena};
    tree->our_guids = page_guids(arena, merge->source->name, tree->ours);
    MenuOutline outline = menu_outline(arena, tree->ours);
    for (size_t i = 0; i < outline.count; i++) {
        const Control *control = outline.items[i].control;
        if (control->page == NONE || control->is_more)
            continue;
        map_add(&tree->our_links, menu_our_identity(tree, control));
        map_add(&tree->our_submenu_names, control->name);
    }
    const char *folder = path_directory(arena, path);
    supply_assets(arena, index, folder, project_above(arena, path) ? MENU_STEM : "");
    supply_assets(arena, index, path_join(arena, folder, "YOTS_Menus"), "");
    Failure failure = expression_menu_read(arena, index, path, &tree->theirs);
    if (failure)
        return failure;
    const ExpressionPage *root = tree->theirs.items[0];
    tree->was_opened = NEW_ARRAY(arena, bool, tree->theirs.count);
    tree->root = new_branch(arena, NULL, NULL);
    read_branch(tree, tree->root, root, ownership_of(tree, root, (Ownership){0}, NULL));
    return NULL;
}
