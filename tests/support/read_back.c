#include "support/read_back.h"

#include <yaml.h>

struct ReadFile {
    const char *path, *text; /* without a text, it is read from the path when first needed */
    const cJSON *loaded;
    Map index_of_id;
    LIST(const cJSON *) objects;
};

static cJSON *convert(yaml_document_t *document, int index)
{
    const yaml_node_t *node = yaml_document_get_node(document, index);
    if (node->type == YAML_SCALAR_NODE)
        return cJSON_CreateString((const char *)node->data.scalar.value);
    cJSON *json = node->type == YAML_SEQUENCE_NODE ? cJSON_CreateArray() : cJSON_CreateObject();
    if (node->type == YAML_SEQUENCE_NODE)
        for (const int *item = node->data.sequence.items.start;
             item < node->data.sequence.items.top; item++)
            cJSON_AddItemToArray(json, convert(document, *item));
    else
        for (const yaml_node_pair_t *pair = node->data.mapping.pairs.start;
             pair < node->data.mapping.pairs.top; pair++)
            cJSON_AddItemToObject(
                json, (const char *)yaml_document_get_node(document, pair->key)->data.scalar.value,
                convert(document, pair->value));
    return json;
}

static void add_document(cJSON *file, const char *id, const char *text, size_t length)
{
    yaml_parser_t parser;
    yaml_document_t document;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, length);
    bool loaded = yaml_parser_load(&parser, &document);
    const char *problem = parser.problem;
    yaml_parser_delete(&parser);
    if (!loaded)
        FAIL("%s in\n%.*s", problem, (int)length, text);
    cJSON_AddItemToObject(file, id, convert(&document, 1));
    yaml_document_delete(&document);
}

const cJSON *load_unity_file(const char *text)
{
    cJSON *file = parse_json("{}");
    const char *header = strstr(text, "\n--- ");
    if (!header)
        add_document(file, "meta", text, strlen(text));
    while (header) {
        const char *id = strchr(header, '&') + 1, *body = strchr(id, '\n');
        header = strstr(body, "\n--- ");
        add_document(file, text_slice(arena, id, strcspn(id, " \r\n")), body,
                     header ? (size_t)(header - body) + 1 : strlen(body));
    }
    return file;
}

void read_files_add(ReadFiles *files, const char *name, const char *text, const char *meta)
{
    size_t index = files->all.count;
    ReadFile *file = NEW(arena, ReadFile);
    file->path = files->folder ? FORMAT("%s/%s", files->folder, name) : text_copy(arena, name);
    file->text = text ? text_copy(arena, text) : NULL;
    files->index_of.arena = file->index_of_id.arena = arena;
    map_claim(&files->index_of, text_copy(arena, name), index);
    const char *guid = meta ? strstr(meta, "guid: ") : NULL;
    if (guid && map_claim(&files->index_of, text_slice(arena, guid + 6, 32), index) != index)
        FAIL("%s has the GUID of another file", name);
    APPEND(arena, &files->all, file);
}

ReadFiles read_files_in(const char *folder)
{
    ReadFiles files = {.folder = folder};
    Strings paths = text_split(
        arena,
        output_of("cd '%s' && find . -type f ! -name '*.meta' ! -name '.*' ! -path '*~/*'", folder),
        '\n');
    for (size_t i = 0; i < paths.count; i++) {
        const char *name = paths.items[i] + strlen("./"),
                   *meta = FORMAT("%s/%s.meta", folder, name);
        read_files_add(&files, name, NULL, file_exists(meta) ? get_file(meta) : NULL);
    }
    return files;
}

ReadFile *read_files_find(const ReadFiles *files, const char *name_or_guid)
{
    size_t index = map_get(&files->index_of, name_or_guid);
    return index == NONE ? NULL : files->all.items[index];
}

const cJSON *read_file_objects(ReadFile *file)
{
    if (file->loaded)
        return file->loaded;
    file->loaded = load_unity_file(file->text ? file->text : get_file(file->path));
    for (const cJSON *object = file->loaded->child; object; object = object->next) {
        if (map_claim(&file->index_of_id, object->string, file->objects.count) !=
            file->objects.count)
            FAIL("%s has two objects with the ID %s", file->path, object->string);
        APPEND(arena, &file->objects, object->child);
    }
    return file->loaded;
}

ReadObject read_file_object(ReadFile *file, const char *id)
{
    read_file_objects(file);
    size_t index = map_get(&file->index_of_id, id);
    if (index == NONE)
        FAIL("%s has no object %s", file->path, id);
    return (ReadObject){file, file->objects.items[index]};
}

bool is_null_reference(const cJSON *reference)
{
    return !reference || text_equal(text_field(reference, "fileID"), "0");
}

const cJSON *any_field(const cJSON *object, const char *key)
{
    return cJSON_GetObjectItemCaseSensitive(object, key);
}

const char *text_field(const cJSON *object, const char *key)
{
    const char *text = cJSON_GetStringValue(any_field(object, key));
    if (!text)
        FAIL("no text at %s", key);
    return text;
}

double number_field(const cJSON *object, const char *key, double usual)
{
    if (!any_field(object, key))
        return usual;
    const char *text = text_field(object, key);
    char *end;
    float number = strtof(text, &end);
    if (end == text || *end)
        FAIL("%s is \"%s\", which is no number", key, text);
    return number;
}

bool flag_field(const cJSON *object, const char *key)
{
    return number_field(object, key, 0) != 0;
}
