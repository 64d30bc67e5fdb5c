#include "unity/read/parameter_reader.h"

#include "unity/project.h"
#include "unity/read/damage.h"

/* Before there was a `saved` or a `networkSynced`, every parameter was both. */
static ExpressionParameter read_parameter(const UnityFile *file, const Json *item)
{
    const char *name = unity_text(item, "name");
    double type = unity_number(item, "valueType");
    return (ExpressionParameter){.name = name,
                                 .type = type == PARAMETER_BOOL    ? PARAMETER_BOOL
                                         : type == PARAMETER_FLOAT ? PARAMETER_FLOAT
                                                                   : PARAMETER_INT,
                                 .default_value = unity_number(item, "defaultValue"),
                                 .saved = !text_equal(unity_text(item, "saved"), "0"),
                                 .synced =
                                     *name && !text_equal(unity_text(item, "networkSynced"), "0"),
                                 .from = {file, item},
                                 .planned = NONE};
}

Failure parameter_list_parse(Arena *arena, const UnityFile *file, ParameterList *list)
{
    static const char noun[] = "a list of expression parameters";
    *list = (ParameterList){0};
    ParameterList read = {file, unity_find(file, CLASS_SCRIPT, "parameters"), .guid = "",
                          .note = ""};
    if (!read.object)
        return damage_of_other_kind(arena, file, noun);
    if (!unity_reference(arena, json_member(read.object->fields, "m_Script")))
        return fail(arena, NO_HINT, "%s names no script", file->source->path);
    Failure failure = unity_check_list(arena, file, read.object, "parameters");
    if (failure)
        return failure;
    JSON_EACH (item, json_member(read.object->fields, "parameters")) {
        if (!json_member(item, "valueType"))
            return damage_of_other_kind(arena, file, noun);
        parameter_list_add(arena, &read, read_parameter(file, item));
    }
    *list = read;
    return NULL;
}

Failure parameter_list_read(Arena *arena, GuidIndex *index, const char *path, ParameterList *list)
{
    *list = (ParameterList){0};
    const UnityFile *file;
    Failure failure = guid_index_read(index, path, &file);
    if (failure || (failure = parameter_list_parse(arena, file, list)))
        return failure;
    AssetMeta meta = project_read_meta(arena, path);
    list->guid = meta.guid;
    list->note = meta.user_data;
    return NULL;
}
