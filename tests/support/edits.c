#include "support/edits.h"

void replace_in(const char *path, const char *old, const char *new)
{
    const char *text = get_file(path), *found = strstr(text, old);
    if (!found)
        FAIL("%s has no \"%s\"", path, old);
    put_file(path, FORMAT("%.*s%s%s", (int)(found - text), text, new, found + strlen(old)));
}

void put_json(const char *path, const cJSON *json)
{
    char *text = cJSON_Print(json);
    arena_adopt(arena, text, cJSON_free);
    put_file(path, text);
}

/* The items that are this name, or have it. */
static void delete_named(cJSON *list, const char *name)
{
    for (int i = cJSON_GetArraySize(list); i-- > 0;) {
        const cJSON *item = cJSON_GetArrayItem(list, i);
        if (text_equal(cJSON_IsString(item) ? item->valuestring : text_at(item, "name"), name))
            cJSON_DeleteItemFromArray(list, i);
    }
}

void delete_toggle(const char *config, const char *name)
{
    cJSON *root = parse_json(get_file(config)), *each;
    cJSON *toggles = cJSON_GetObjectItem(root, "toggles");
    CHECK(item_with(toggles, "name", name));
    delete_named(toggles, name);
    cJSON_ArrayForEach (each, toggles)
        delete_named(cJSON_GetObjectItem(each, "dependencies"), name);
    cJSON_ArrayForEach (each, cJSON_GetObjectItem(root, "presets"))
        cJSON_DeleteItemFromObjectCaseSensitive(cJSON_GetObjectItem(each, "values"), name);
    put_json(config, root);
}

static const char *guid_line_of(const char *asset)
{
    const char *line = strstr(get_file(FORMAT("%s.meta", asset)), "guid: ");
    CHECK(line);
    return text_slice(arena, line, strcspn(line, "\r\n"));
}

void point_at_copies(const char *prefab, const char *stem, const char *folder)
{
    static const char *const files[] = {"FX.controller", "Menu.asset", "Parameters.asset"};
    for (size_t i = 0; i < COUNT_OF(files); i++)
        replace_in(prefab, guid_line_of(FORMAT("%s%s", stem, files[i])),
                   guid_line_of(FORMAT("%s/YOTS_Merged_%s", folder, files[i])));
}
