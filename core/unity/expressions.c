/* Pages are read from a queue, so neither a deep menu nor a cycle is a danger. */
#include "unity/expressions.h"

#include "base/path.h"
#include "unity/project.h"
#include "unity/read/damage.h"

#include <inttypes.h>

enum { MAIN_OBJECT = 11400000 };

typedef struct {
    Arena *arena;
    GuidIndex *index;
    ExpressionMenu *menu;
    Map page_of;
} MenuReader;

static bool is_page(const UnityObject *object)
{
    return object && object->class_id == CLASS_SCRIPT && json_member(object->fields, "controls");
}

static ExpressionControl read_control(Arena *arena, UnityItem item)
{
    ExpressionControl control = {.name = unity_text(item.fields, "name"),
                                 .type = (int)strtol(unity_text(item.fields, "type"), NULL, 10),
                                 .icon = unity_reference(arena, json_member(item.fields, "icon")),
                                 .parameter =
                                     unity_text(json_member(item.fields, "parameter"), "name"),
                                 .value = unity_number(item.fields, "value"),
                                 .item = item};
    JSON_EACH (axis, json_member(item.fields, "subParameters"))
        APPEND(arena, &control.sub_parameters, unity_text(axis, "name"));
    return control;
}

/* Reads the page unless it is known, and leaves its submenus for later. */
static Failure find_page(MenuReader *reader, ExpressionPage page, const ExpressionPage **found)
{
    Arena *arena = reader->arena;
    const char *key = text_format(arena, "%" PRId64 " %s", page.object->id,
                                  path_absolute(arena, page.file->source->path));
    if (map_get(&reader->page_of, key) == NONE) {
        UnityItems items;
        Failure failure = unity_list_items(arena, page.file, page.object, "controls", &items);
        if (failure)
            return failure;
        for (size_t i = 0; i < items.count; i++)
            APPEND(arena, &page.controls, read_control(arena, items.items[i]));
        page.index = map_claim(&reader->page_of, key, reader->menu->count);
        APPEND(arena, reader->menu, NEW(arena, ExpressionPage));
        *LAST(reader->menu) = page;
    }
    *found = reader->menu->items[map_get(&reader->page_of, key)];
    return NULL;
}

static Referent follow_submenu(MenuReader *reader, const ExpressionPage *from,
                               ExpressionControl *control)
{
    const Json *reference = json_member(control->item.fields, "subMenu");
    Referent to = guid_index_follow(reader->index, from->file, reference);
    if (!to.object)
        return to;
    const char *guid = unity_text(reference, "guid");
    to.failure =
        is_page(to.object)
            ? find_page(reader, (ExpressionPage){to.file, to.object, *guid ? guid : from->guid},
                        &control->submenu)
            : damage_of_other_kind(reader->arena, to.file, "an expression menu");
    to.is_damaged = to.failure != NULL;
    return to;
}

Failure expression_menu_read(Arena *arena, GuidIndex *index, const char *path, ExpressionMenu *menu)
{
    *menu = (ExpressionMenu){0};
    const UnityFile *file;
    Failure failure = guid_index_read(index, path, &file);
    if (failure)
        return failure;
    const UnityObject *root = unity_object(file, MAIN_OBJECT);
    if (!is_page(root) && !(root = unity_find(file, CLASS_SCRIPT, "controls")))
        return damage_of_other_kind(arena, file, "an expression menu");
    const void *guid;
    if (project_load_guid(arena, text_format(arena, "%s.meta", path), &guid))
        guid = "";
    MenuReader reader = {arena, index, menu, {.arena = arena}};
    const ExpressionPage *first;
    failure = find_page(&reader, (ExpressionPage){file, root, guid}, &first);
    for (size_t i = 0; i < menu->count; i++) {
        ExpressionPage *page = menu->items[i];
        for (size_t k = 0; k < page->controls.count; k++) {
            ExpressionControl *control = &page->controls.items[k];
            if (control->type == EXPRESSION_SUBMENU)
                control->target = follow_submenu(&reader, page, control);
        }
    }
    return failure;
}

Strings expression_control_parameters(Arena *arena, const ExpressionControl *control)
{
    Strings names = {0};
    if (*control->parameter)
        APPEND(arena, &names, control->parameter);
    for (size_t i = 0; control->type >= EXPRESSION_TWO_AXES && i < control->sub_parameters.count;
         i++)
        if (*control->sub_parameters.items[i])
            APPEND(arena, &names, control->sub_parameters.items[i]);
    return names;
}

/* Before there was a `saved` or a `networkSynced`, every parameter was both. */
static ExpressionParameter read_parameter(UnityItem item)
{
    double type = unity_number(item.fields, "valueType");
    return (ExpressionParameter){.name = unity_text(item.fields, "name"),
                                 .type = type == EXPRESSION_BOOL    ? EXPRESSION_BOOL
                                         : type == EXPRESSION_FLOAT ? EXPRESSION_FLOAT
                                                                    : EXPRESSION_INT,
                                 .default_value = unity_number(item.fields, "defaultValue"),
                                 .saved = !text_equal(unity_text(item.fields, "saved"), "0"),
                                 .synced =
                                     !text_equal(unity_text(item.fields, "networkSynced"), "0"),
                                 .item = item};
}

Failure expression_parameters_read(Arena *arena, GuidIndex *index, const char *path,
                                   ExpressionParameters *list)
{
    static const char noun[] = "a list of expression parameters";
    *list = (ExpressionParameters){0};
    Failure failure = guid_index_read(index, path, &list->file);
    if (failure)
        return failure;
    if (!(list->object = unity_find(list->file, CLASS_SCRIPT, "parameters")))
        return damage_of_other_kind(arena, list->file, noun);
    if (!unity_reference(arena, json_member(list->object->fields, "m_Script")))
        return fail(arena, NO_HINT, "%s names no script", path);
    UnityItems items;
    failure = unity_list_items(arena, list->file, list->object, "parameters", &items);
    for (size_t i = 0; !failure && i < items.count; i++) {
        if (!json_member(items.items[i].fields, "valueType"))
            return damage_of_other_kind(arena, list->file, noun);
        APPEND(arena, &list->all, read_parameter(items.items[i]));
    }
    return failure;
}
