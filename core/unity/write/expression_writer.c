#include "unity/write/expression_writer.h"

#include "unity/write/retouch.h"
#include "unity/write/yaml_writer.h"

#include <inttypes.h>

/* An asset that is one list. */
typedef struct {
    const char *script, *key;
    const char *fields; /* the lines before the list, in an asset that is written anew */
    const char *items;
    const UnityFile *file; /* with the next, what it is a copy of; else NULL */
    const UnityObject *object;
    bool keeps_file;
} ListAsset;

static Bytes write_anew(Arena *arena, ListAsset asset, const char *file_stem)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, YAML_HEADER);
    yaml_begin_script(
        &out, (ScriptObject){.id = SCRIPT_OBJECT_ID, .script = asset.script, .name = file_stem});
    buffer_format(&out, "%s  %s:%s\n", asset.fields, asset.key, *asset.items ? "" : " []");
    buffer_add(&out, asset.items);
    return buffer_bytes(&out);
}

static Bytes write_list_asset(Arena *arena, ListAsset asset, const char *file_stem)
{
    if (!asset.object)
        return write_anew(arena, asset, file_stem);
    Retouch retouch = retouch_object(arena, asset.file, asset.object);
    if (!asset.keeps_file)
        retouch_id(&retouch, SCRIPT_OBJECT_ID);
    retouch_list(&retouch, asset.key, asset.items);
    retouch_field(&retouch, "m_Name", file_stem);
    ObjectTexts objects = {0};
    APPEND(arena, &objects, (ObjectText){asset.object->id, text_bytes(retouch_text(&retouch))});
    for (size_t i = 0; asset.keeps_file && i < asset.file->objects.count; i++) {
        const UnityObject *other = &asset.file->objects.items[i];
        if (other != asset.object)
            APPEND(arena, &objects, (ObjectText){other->id, other->text});
    }
    return retouch_file(arena, asset.file, objects);
}

const char *page_name(Arena *arena, const Page *page)
{
    return text_format(arena, "%s/%zu", page->path, page->number);
}

Guid page_guid(Arena *arena, const char *build_name, const Page *page)
{
    return page->stem ? guid_for(build_name, "file", text_format(arena, "%s.asset", page->stem))
                      : guid_for(build_name, "menu", page_name(arena, page));
}

int64_t page_written_id(const Page *page)
{
    return page->keeps_file ? page->object->id : SCRIPT_OBJECT_ID;
}

int64_t parameter_list_written_id(const ParameterList *list)
{
    return list->object ? list->object->id : SCRIPT_OBJECT_ID;
}

static const char *reference_to(Arena *arena, const char *build_name, const Page *page)
{
    return page ? text_format(arena, "{fileID: %" PRId64 ", guid: %s, type: 2}",
                              page_written_id(page), page_guid(arena, build_name, page).text)
                : NO_REFERENCE;
}

static void write_new_control(Buffer *out, const Control *control, const char *build_name)
{
    yaml_text(out, "  - name", control->name);
    buffer_format(out, "    icon: %s\n    type: %d\n    parameter:\n",
                  control->icon ? control->icon : NO_REFERENCE, control->type);
    yaml_text(out, "      name", control->parameter);
    yaml_float(out, "    value", control->value);
    buffer_format(out, "    style: 0\n    subMenu: %s\n    subParameters:%s\n",
                  reference_to(out->arena, build_name, control->submenu),
                  control->sub_parameters.count ? "" : " []");
    for (size_t i = 0; i < control->sub_parameters.count; i++)
        yaml_text(out, "    - name", control->sub_parameters.items[i]);
    buffer_add(out, "    labels: []\n");
}

static void write_read_control(Buffer *out, const Control *control, const char *build_name)
{
    Retouch retouch = retouch_item(out->arena, control->from);
    if (control->submenu && control->submenu->stem)
        retouch_field(&retouch, "subMenu", reference_to(out->arena, build_name, control->submenu));
    if (control->left_file)
        retouch_name_file(&retouch, control->left_file);
    buffer_add(out, retouch_text(&retouch));
}

Bytes write_menu_page(Arena *arena, const Page *page, const char *build_name, const char *file_stem)
{
    Buffer items = {.arena = arena};
    for (size_t i = 0; i < page->controls.count; i++) {
        const Control *control = &page->controls.items[i];
        (control->from.node ? write_read_control : write_new_control)(&items, control, build_name);
    }
    return write_list_asset(arena,
                            (ListAsset){VRCHAT_SCRIPT(-340790334), "controls", "",
                                        buffer_text(&items), page->file, page->object,
                                        page->keeps_file},
                            file_stem);
}

static void write_parameter(Buffer *out, const ExpressionParameter *parameter)
{
    if (parameter->from.node) {
        Retouch unchanged = retouch_item(out->arena, parameter->from);
        buffer_add(out, retouch_text(&unchanged));
        return;
    }
    yaml_text(out, "  - name", parameter->name);
    buffer_format(out,
                  "    valueType: %d\n"
                  "    saved: %d\n"
                  "    defaultValue: %s\n"
                  "    networkSynced: %d\n",
                  parameter->type, parameter->saved, float_text(parameter->default_value).text,
                  parameter->synced);
}

Bytes write_parameter_list(Arena *arena, const ParameterList *list, const char *file_stem)
{
    Buffer items = {.arena = arena};
    for (size_t i = 0; i < list->all.count; i++)
        write_parameter(&items, &list->all.items[i]);
    return write_list_asset(arena,
                            (ListAsset){VRCHAT_SCRIPT(-1506855854), "parameters", "  isEmpty: 0\n",
                                        buffer_text(&items), list->file, list->object, true},
                            file_stem);
}
