/* Pages are read from a queue, so neither a deep menu nor a cycle is a danger. */
#include "unity/read/menu_reader.h"

#include "base/path.h"
#include "unity/project.h"
#include "unity/read/damage.h"
#include "unity/write/identity.h"

#include <inttypes.h>

enum { MAIN_OBJECT = CLASS_SCRIPT * IDS_PER_CLASS, LARGEST_PAGE = 16 << 20 };

typedef struct {
    Arena *arena;
    GuidIndex *index;
    Menu *menu;
    Map page_of;
} MenuReader;

static bool is_page(const UnityObject *object)
{
    return object && object->class_id == CLASS_SCRIPT && json_member(object->fields, "controls");
}

Control control_read(Arena *arena, const UnityFile *file, const Json *item)
{
    Control control = {.type = (ControlType)strtol(unity_text(item, "type"), NULL, 10),
                       .name = unity_text(item, "name"),
                       .icon = unity_reference(arena, json_member(item, "icon")),
                       .parameter = unity_text(json_member(item, "parameter"), "name"),
                       .value = unity_number(item, "value"),
                       .from = {file, item},
                       .toggle = NONE};
    JSON_EACH (axis, json_member(item, "subParameters"))
        APPEND(arena, &control.sub_parameters, unity_text(axis, "name"));
    return control;
}

/* Reads the page unless it is known, and leaves its submenus for later. */
static Failure find_page(MenuReader *reader, Page page, const Page **found)
{
    Arena *arena = reader->arena;
    const char *path = page.file->source->path;
    const char *key =
        text_format(arena, "%" PRId64 " %s", page.object->id, path_absolute(arena, path));
    if (map_get(&reader->page_of, key) == NONE) {
        Failure failure = unity_check_list(arena, page.file, page.object, "controls");
        if (failure)
            return failure;
        JSON_EACH (item, json_member(page.object->fields, "controls"))
            APPEND(arena, &page.controls, control_read(arena, page.file, item));
        if (!page.note)
            page.note = project_read_meta(arena, path).user_data;
        map_claim(&reader->page_of, key, menu_add_page(arena, reader->menu, page)->index);
    }
    *found = reader->menu->items[map_get(&reader->page_of, key)];
    return NULL;
}

static Referent follow_submenu(MenuReader *reader, const Page *from, Control *control)
{
    const Json *reference = json_member(control->from.node, "subMenu");
    Referent to = guid_index_follow(reader->index, from->file, reference);
    if (!to.object)
        return to;
    const char *guid = unity_text(reference, "guid");
    Page page = {.file = to.file,
                 .object = to.object,
                 .guid = *guid ? guid : from->guid,
                 .note = *guid ? NULL : from->note};
    to.failure = is_page(to.object)
                     ? find_page(reader, page, &control->submenu)
                     : damage_of_other_kind(reader->arena, to.file, "an expression menu");
    to.is_damaged = to.failure != NULL;
    return to;
}

Failure menu_read_object(Arena *arena, GuidIndex *index, Referent root, Menu *menu)
{
    *menu = (Menu){0};
    if (!is_page(root.object))
        return damage_of_other_kind(arena, root.file, "an expression menu");
    AssetMeta meta = project_read_meta(arena, root.file->source->path);
    MenuReader reader = {arena, index, menu, {.arena = arena}};
    const Page *first;
    Failure failure = find_page(
        &reader,
        (Page){.file = root.file, .object = root.object, .guid = meta.guid, .note = meta.user_data},
        &first);
    for (size_t i = 0; i < menu->count; i++) {
        Page *page = menu->items[i];
        for (size_t k = 0; k < page->controls.count; k++) {
            Control *control = &page->controls.items[k];
            if (control->type == CONTROL_SUBMENU)
                control->target = follow_submenu(&reader, page, control);
        }
    }
    return failure;
}

Failure menu_read(Arena *arena, GuidIndex *index, const char *path, Menu *menu)
{
    *menu = (Menu){0};
    Referent root = {0};
    Failure failure = guid_index_read(index, path, &root.file);
    if (failure)
        return failure;
    root.object = unity_object(root.file, MAIN_OBJECT);
    if (!is_page(root.object))
        root.object = unity_find(root.file, CLASS_SCRIPT, "controls");
    return menu_read_object(arena, index, root, menu);
}

static void supply_pages(Arena *arena, GuidIndex *index, const char *folder, const char *prefix)
{
    FileEntries entries = {0};
    file_list(arena, folder, &entries);
    for (size_t i = 0; i < entries.count; i++) {
        const char *name = entries.items[i].name, *path = path_join(arena, folder, name);
        if (!text_starts_with(name, prefix) || !text_ends_with(name, ".asset"))
            continue;
        const char *guid = project_read_meta(arena, path).guid;
        Bytes text;
        if (*guid && !file_read(arena, path, LARGEST_PAGE, &text))
            guid_index_supply(index, guid, source_create(arena, path, text));
    }
}

Failure menu_read_with_build_pages(Arena *arena, GuidIndex *index, const char *path, Menu *menu)
{
    GuidIndex *overlay = guid_index_overlay(arena, index);
    const char *folder = path_directory(arena, path);
    supply_pages(arena, overlay, folder, project_above(arena, path) ? MERGED_MENU_STEM : "");
    supply_pages(arena, overlay, path_join(arena, folder, MENU_FOLDER), "");
    return menu_read(arena, overlay, path, menu);
}
