/* Writes the changed sheets of a menu tree as copies, each with its note. */
#include "base/path.h"
#include "merge/menu_tree.h"
#include "merge/merge_base.h"
#include "merge/merge_rewrite.h"
#include "merge/owner_notes.h"
#include "unity/write/expression_writer.h"
#include "unity/write/yaml_writer.h"

#include <inttypes.h>

enum { STEM_DIGITS = 8 };

typedef struct {
    Arena *arena;
    MenuTree *tree;
    Map stems;
} Writer;

/* The stem of the page's file, if that is a further copy of this build's. */
static const char *own_stem(const Writer *writer, const ExpressionPage *page)
{
    if (!page || page->object->id != SCRIPT_OBJECT_ID)
        return NULL;
    const char *stem = path_without_extension(writer->arena, path_name(page->file->source->path));
    bool is_own = text_starts_with(stem, MENU_STEM "_") &&
                  text_equal(page->guid, merge_copy_guid(writer->tree->merge, stem));
    return is_own ? stem : NULL;
}

/* The user's controls may lead to an earlier copy, so its name never goes to another page. */
static const char *new_stem(Writer *writer, const MenuBranch *branch, size_t number)
{
    Arena *arena = writer->arena;
    Guid guid = guid_for("", "menu", branch->path);
    const char *menu = branch->parent
                           ? text_format(arena, MENU_STEM "_%s",
                                         file_stem_for(arena, branch->path, &guid, STEM_DIGITS))
                           : MENU_STEM;
    for (;; number++) {
        const char *stem = number > 1 ? text_format(arena, "%s_%zu", menu, number) : menu;
        if (map_add(&writer->stems, stem))
            return stem;
    }
}

/* Gives a stem to each sheet that needs a copy. True if the first does. */
static bool name_copies(Writer *writer, const MenuBranch *branch, Map *rewritten)
{
    size_t needed = 0;
    for (size_t i = 0; i < branch->sheets.count; i++) {
        MenuSheet *sheet = branch->sheets.items[i];
        bool is_root = !branch->parent && i == 0;
        const char *own = is_root ? MENU_STEM : own_stem(writer, sheet->page);
        if (own && map_add(rewritten, own)) {
            sheet->stem = own;
            sheet->keeps_file = sheet->is_changed = true;
        }
        for (size_t k = 0; k < sheet->entries.count; k++) {
            const MenuBranch *below = sheet->entries.items[k].branch;
            sheet->is_changed |= below && name_copies(writer, below, rewritten);
        }
        if (sheet->is_changed)
            needed = i + 1;
    }
    for (size_t i = 0; i < needed; i++)
        if (!branch->sheets.items[i]->stem)
            branch->sheets.items[i]->stem = new_stem(writer, branch, i + 1);
    return needed > 0;
}

/* The copy that the entry must lead to, or NULL if its reference can stay. */
static const MenuSheet *target_of(const MenuBranch *branch, size_t number, const MenuEntry *entry)
{
    if (entry->turns_page || entry->branch) {
        const MenuSheet *next =
            entry->branch ? entry->branch->sheets.items[0] : branch->sheets.items[number + 1];
        return next->stem ? next : NULL;
    }
    /* A way back must not lead to the menu as it was. */
    const ExpressionPage *page = entry->theirs && !entry->ours ? entry->theirs->submenu : NULL;
    for (; page && branch; branch = branch->parent)
        for (size_t i = 0; i < branch->sheets.count; i++)
            if (branch->sheets.items[i]->page == page && branch->sheets.items[i]->stem)
                return branch->sheets.items[i];
    return NULL;
}

static int64_t main_object_of(const MenuSheet *sheet)
{
    return sheet->keeps_file ? sheet->page->object->id : SCRIPT_OBJECT_ID;
}

static const char *with_submenu(const Writer *writer, const char *text, const MenuSheet *target)
{
    const char *start = strstr(text, "\n    subMenu:"), *end = start ? strchr(start, '}') : NULL;
    const char *field =
        text_format(writer->arena, "    subMenu: {fileID: %" PRId64 ", guid: %s, type: 2}",
                    main_object_of(target), merge_copy_guid(writer->tree->merge, target->stem));
    return end ? text_format(writer->arena, "%.*s%s%s", (int)(start + 1 - text), text, field,
                             end + 1)
               : text_format(writer->arena, "%s%s\n", text, field);
}

static const char *entry_text(const Writer *writer, const MenuSheet *sheet, const MenuEntry *entry)
{
    const MenuTree *tree = writer->tree;
    if (entry->ours || !entry->theirs) {
        static const Control more = {CONTROL_SUBMENU, "More", .value = 1, .page = NONE};
        const Control *control = entry->ours ? entry->ours : &more;
        Buffer out = {.arena = writer->arena};
        write_control(&out, control,
                      control->page == NONE ? NULL : &tree->our_guids[control->page]);
        return buffer_text(&out);
    }
    if (sheet->keeps_file && entry->home->file == sheet->page->file)
        return entry->theirs->item.text;
    bool is_from_root = entry->home->file == tree->theirs.items[0]->file;
    return merge_name_file(writer->arena, entry->theirs->item.text,
                           is_from_root ? tree->owner : entry->home->guid);
}

static const char *identity_as_it_stands(const Writer *writer, const MenuEntry *entry)
{
    return entry->ours
               ? menu_our_identity(writer->tree, entry->ours)
               : menu_entry_identity(
                     writer->arena, entry,
                     unity_text(json_member(entry->theirs->item.fields, "subMenu"), "guid"));
}

static void note_inside(Buffer *note, const char *owner, const char *item)
{
    merge_note_add(note, owner, text_format(note->arena, INSIDE_MARK "%s", item));
}

static void note_our_submenu(const Writer *writer, Buffer *note, size_t first_page)
{
    const MenuTree *tree = writer->tree;
    Indices pages = {0};
    APPEND(writer->arena, &pages, first_page);
    for (size_t i = 0; i < pages.count; i++) {
        const Page *page = &tree->ours.items[pages.items[i]];
        for (size_t k = 0; k < page->controls.count; k++) {
            const Control *control = &page->controls.items[k];
            note_inside(note, control->is_more ? OVERFLOW_OWNER : tree->owner,
                        menu_our_identity(tree, control));
            if (control->page != NONE)
                APPEND(writer->arena, &pages, control->page);
        }
    }
}

static void note_their_submenu(const Writer *writer, Buffer *note, const MenuBranch *branch)
{
    for (size_t i = 0; branch && i < branch->sheets.count; i++)
        for (size_t k = 0; k < branch->sheets.items[i]->entries.count; k++) {
            const MenuEntry *entry = &branch->sheets.items[i]->entries.items[k];
            if (entry->owner)
                note_inside(note, entry->owner, identity_as_it_stands(writer, entry));
            note_their_submenu(writer, note, entry->branch);
        }
}

static void note_entry(const Writer *writer, Buffer *note, const MenuEntry *entry,
                       const MenuSheet *target)
{
    merge_note_add(note, entry->owner,
                   target ? menu_entry_identity(writer->arena, entry,
                                                merge_copy_guid(writer->tree->merge, target->stem))
                          : identity_as_it_stands(writer, entry));
    if (target || !(entry->branch || (entry->ours && entry->ours->page != NONE)))
        return;
    note_inside(note, entry->owner, entry->owner);
    if (entry->ours)
        note_our_submenu(writer, note, entry->ours->page);
    else
        note_their_submenu(writer, note, entry->branch);
}

static void add_copy(const Writer *writer, const MenuSheet *sheet, const char *controls,
                     const char *note)
{
    Arena *arena = writer->arena;
    const ExpressionPage *page = sheet->page ? sheet->page : writer->tree->theirs.items[0];
    MergeBase base = merge_base_of(arena, page->file, page->object);
    LazyTexts others = sheet->keeps_file ? merge_base_others(&base) : (LazyTexts){0};
    if (!sheet->keeps_file)
        base.text = text_format(arena, "--- !u!%d &%d%s", CLASS_SCRIPT, SCRIPT_OBJECT_ID,
                                base.text + strcspn(base.text, "\r\n"));
    merge_base_set_list(&base, "controls", controls);
    APPEND(arena, &writer->tree->merge->source->copies,
           (MergedCopy){text_format(arena, "%s.asset", sheet->stem),
                        merge_base_finish(&base, sheet->stem, others), main_object_of(sheet),
                        note});
}

static void write_branch(const Writer *writer, const MenuBranch *branch)
{
    for (size_t i = 0; i < branch->sheets.count && branch->sheets.items[i]->stem; i++) {
        const MenuSheet *sheet = branch->sheets.items[i];
        Buffer controls = {.arena = writer->arena}, note = {.arena = writer->arena};
        for (size_t k = 0; k < sheet->entries.count; k++) {
            const MenuEntry *entry = &sheet->entries.items[k];
            const MenuSheet *target = target_of(branch, i, entry);
            const char *text = entry_text(writer, sheet, entry);
            buffer_add(&controls, target ? with_submenu(writer, text, target) : text);
            if (entry->owner)
                note_entry(writer, &note, entry, target);
            if (entry->branch)
                write_branch(writer, entry->branch);
        }
        add_copy(writer, sheet, buffer_text(&controls), buffer_text(&note));
    }
}

void menu_tree_write(MenuTree *tree)
{
    Arena *arena = tree->merge->arena;
    Writer writer = {arena, tree, {.arena = arena}};
    for (size_t i = 0; i < tree->theirs.count; i++) {
        const char *stem = own_stem(&writer, tree->theirs.items[i]);
        if (stem)
            map_add(&writer.stems, stem);
    }
    name_copies(&writer, tree->root, &(Map){.arena = arena});
    write_branch(&writer, tree->root);
}
