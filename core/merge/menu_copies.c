/* Folds a menu tree into a Menu again. Its changed sheets become copies, each with its note. */
#include "base/path.h"
#include "merge/components.h"
#include "merge/menu_tree.h"
#include "merge/owner_notes.h"
#include "unity/write/yaml_writer.h"

enum { STEM_DIGITS = 8 };

typedef struct {
    Arena *arena;
    const MenuTree *tree;
    Map stems, rewritten;
    Menu unchanged;    /* the avatar's pages, numbered as they are there */
    Page **successors; /* for each of those, the copy that takes over its file; or NULL */
    Strings order;     /* the stems, in the order of writing */
} Folding;

/* The stem of the page's file, if that is a further copy of this build's. */
static const char *earlier_stem(const Folding *folding, const Page *page)
{
    if (!page || page->object->id != SCRIPT_OBJECT_ID)
        return NULL;
    const char *stem = path_without_extension(folding->arena, path_name(page->file->source->path));
    bool is_ours = text_starts_with(stem, MERGED_MENU_STEM "_") &&
                   text_equal(page->guid, merge_copy_guid(folding->tree->merge, stem));
    return is_ours ? stem : NULL;
}

/* The user's controls may lead to an earlier copy, so its name never goes to another page. */
static const char *new_stem(Folding *folding, const MenuBranch *branch, size_t number)
{
    Arena *arena = folding->arena;
    Guid guid = guid_for("", "menu", branch->path);
    const char *menu = branch->parent
                           ? text_format(arena, MERGED_MENU_STEM "_%s",
                                         file_stem_for(arena, branch->path, &guid, STEM_DIGITS))
                           : MERGED_MENU_STEM;
    for (;; number++) {
        const char *stem = number > 1 ? text_format(arena, "%s_%zu", menu, number) : menu;
        if (map_add(&folding->stems, stem))
            return stem;
    }
}

static Page *empty_copy(const Folding *folding, const MenuSheet *sheet, const char *stem)
{
    const Page *model = sheet->page ? sheet->page : folding->tree->menu.items[0];
    Page *copy = NEW(folding->arena, Page);
    *copy = (Page){.file = model->file,
                   .object = model->object,
                   .guid = merge_copy_guid(folding->tree->merge, stem),
                   .stem = stem};
    return copy;
}

/* Gives an empty copy to each sheet that needs one. True if the first does. */
static bool name_copies(Folding *folding, const MenuBranch *branch)
{
    size_t needed = 0;
    for (size_t i = 0; i < branch->sheets.count; i++) {
        MenuSheet *sheet = branch->sheets.items[i];
        bool is_root = !branch->parent && i == 0;
        const char *stem = is_root ? MERGED_MENU_STEM : earlier_stem(folding, sheet->page);
        if (stem && map_add(&folding->rewritten, stem)) {
            folding->successors[sheet->page->index] = sheet->copy =
                empty_copy(folding, sheet, stem);
            sheet->copy->keeps_file = sheet->is_changed = true;
        }
        for (size_t k = 0; k < sheet->entries.count; k++) {
            const MenuBranch *below = sheet->entries.items[k].branch;
            sheet->is_changed |= below && name_copies(folding, below);
        }
        if (sheet->is_changed)
            needed = i + 1;
    }
    for (size_t i = 0; i < needed; i++) {
        MenuSheet *sheet = branch->sheets.items[i];
        if (!sheet->copy)
            sheet->copy = empty_copy(folding, sheet, new_stem(folding, branch, i + 1));
    }
    return needed > 0;
}

/* The copy that the entry must be pointed at, or NULL if its reference can stay. */
static const Page *new_target(const MenuBranch *branch, size_t number, const MenuEntry *entry)
{
    if (entry->turns_page || entry->branch)
        return (entry->branch ? entry->branch->sheets.items[0] : branch->sheets.items[number + 1])
            ->copy;
    /* A way back must not lead to the menu as it was. */
    const Page *page = entry->control->submenu;
    for (; page && branch; branch = branch->parent)
        for (size_t i = 0; i < branch->sheets.count; i++)
            if (branch->sheets.items[i]->page == page && branch->sheets.items[i]->copy)
                return branch->sheets.items[i]->copy;
    return NULL;
}

/* Where the reference of a control that was read leads, once the build has written its files. */
static const Page *old_target(const Folding *folding, const Control *control)
{
    if (!control->submenu)
        return NULL;
    const Page *page = folding->tree->menu.items[control->submenu->index],
               *next = folding->successors[page->index];
    const char *guid = unity_text(json_member(control->from.node, "subMenu"), "guid");
    return next && (!*guid || text_equal(guid, next->guid)) ? next
                                                            : folding->unchanged.items[page->index];
}

static Control control_in_copy(const Folding *folding, const Page *copy, const MenuEntry *entry,
                               const Page *target)
{
    const MenuTree *tree = folding->tree;
    Control control = *entry->control;
    control.is_more = entry->turns_page;
    control.from.owner =
        menu_entry_is_ours(tree, entry) || (entry->turns_page && entry->owner) ? our_owner : NULL;
    if (target || entry->home)
        control.submenu = target ? target : old_target(folding, &control);
    /* The root's copy keeps what its file embeds. */
    if (entry->home && !(copy->keeps_file && entry->home->file == copy->file))
        control.left_file =
            entry->home->file == tree->menu.items[0]->file ? tree->owner : entry->home->guid;
    return control;
}

static void note_inside(Buffer *note, const char *owner, const char *item)
{
    merge_note_add(note, owner, text_format(note->arena, INSIDE_MARK "%s", item));
}

static void note_generated_submenu(const MenuTree *tree, Buffer *note, const Page *first)
{
    LIST(const Page *) pages = {0};
    APPEND(note->arena, &pages, first);
    for (size_t i = 0; i < pages.count; i++)
        for (size_t k = 0; k < pages.items[i]->controls.count; k++) {
            const Control *control = &pages.items[i]->controls.items[k];
            note_inside(note, control->is_more ? OVERFLOW_OWNER : tree->owner,
                        menu_tree_identity(tree, control));
            if (control->submenu)
                APPEND(note->arena, &pages, control->submenu);
        }
}

static void note_read_submenu(const MenuTree *tree, Buffer *note, const MenuBranch *branch)
{
    for (size_t i = 0; branch && i < branch->sheets.count; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            const MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            if (entry->owner)
                note_inside(note, entry->owner, menu_tree_identity(tree, entry->control));
            note_read_submenu(tree, note, entry->branch);
        }
}

static void note_entry(const MenuTree *tree, Buffer *note, const MenuEntry *entry,
                       const Page *target)
{
    merge_note_add(note, entry->owner,
                   target ? control_identity(note->arena, entry->control, target->guid)
                          : menu_tree_identity(tree, entry->control));
    const Page *generated = entry->home ? NULL : entry->control->submenu;
    if (target || !(entry->branch || generated))
        return;
    note_inside(note, entry->owner, entry->owner);
    if (generated)
        note_generated_submenu(tree, note, generated);
    else
        note_read_submenu(tree, note, entry->branch);
}

static void fill_copies(Folding *folding, const MenuBranch *branch)
{
    Arena *arena = folding->arena;
    for (size_t i = 0; i < branch->sheets.count && branch->sheets.items[i]->copy; i++) {
        const MenuSheet *sheet = branch->sheets.items[i];
        Buffer note = {.arena = arena};
        installers_note_copy(folding->tree->merge, sheet->page, sheet->copy);
        installers_note_copy(folding->tree->merge, i ? NULL : branch->joined, sheet->copy);
        for (size_t k = 0; k < sheet->entries.count; k++) {
            const MenuEntry *entry = &sheet->entries.items[k];
            const Page *target = new_target(branch, i, entry);
            APPEND(arena, &sheet->copy->controls,
                   control_in_copy(folding, sheet->copy, entry, target));
            if (entry->owner)
                note_entry(folding->tree, &note, entry, target);
            if (entry->branch)
                fill_copies(folding, entry->branch);
        }
        sheet->copy->note = buffer_text(&note);
        APPEND(arena, &folding->order, sheet->copy->stem);
    }
}

static void link_unchanged_pages(Folding *folding)
{
    Menu own = folding->tree->menu;
    for (size_t i = 0; i < own.count; i++)
        menu_add_page(folding->arena, &folding->unchanged, *own.items[i]);
    for (size_t i = 0; i < own.count; i++) {
        Page *page = folding->unchanged.items[i];
        page->controls = (Page){0}.controls;
        for (size_t k = 0; k < own.items[i]->controls.count; k++) {
            APPEND(folding->arena, &page->controls, own.items[i]->controls.items[k]);
            LAST(&page->controls).submenu = old_target(folding, &LAST(&page->controls));
        }
    }
}

void menu_tree_fold(const MenuTree *tree)
{
    Arena *arena = tree->merge->arena;
    Folding folding = {arena,
                       tree,
                       {.arena = arena},
                       {.arena = arena},
                       .successors = NEW_ARRAY(arena, Page *, tree->menu.count)};
    for (size_t i = 0; i < tree->menu.count; i++) {
        const char *stem = earlier_stem(&folding, tree->menu.items[i]);
        if (stem)
            map_add(&folding.stems, stem);
    }
    name_copies(&folding, tree->root);
    link_unchanged_pages(&folding);
    fill_copies(&folding, tree->root);

    Menu *menu = &tree->merged->setup.menu;
    *menu = menu_gather(arena, tree->root->sheets.items[0]->copy);
    Map page_of_stem = {.arena = arena};
    for (size_t i = 0; i < menu->count; i++)
        if (menu->items[i]->stem)
            map_claim(&page_of_stem, menu->items[i]->stem, i);
    for (size_t i = 0; i < folding.order.count; i++)
        APPEND(arena, &tree->merged->menu_copies,
               menu->items[map_get(&page_of_stem, folding.order.items[i])]);
}
