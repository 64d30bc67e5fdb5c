/* libyaml refuses Unity's object headers and its surrogate escapes, so each object's body is parsed
 * by itself, with those escapes joined first. */
#include "unity/yaml.h"

#include "base/path.h"
#include "base/progress.h"
#include "base/utf8.h"
#include "unity/read/damage.h"

#include <ctype.h>
#include <inttypes.h>
#include <yaml.h>

enum { LARGEST_ASSET = 256 << 20, ESCAPE_LENGTH = 6, JOINED_LENGTH = 10 };

typedef struct {
    Arena *arena;
    yaml_parser_t parser;
    yaml_event_t event;
    const char *problem;
    const char *text;      /* of the file */
    size_t at, characters; /* the same place, as a byte of that text and as libyaml counts */
    bool is_plain;         /* each of libyaml's characters is one byte */
} Reader;

const char our_owner[] = "yots";

/* The code of a \uXXXX escape, or 0. */
static unsigned long escaped_code(const char *at)
{
    char digits[5] = "";
    for (size_t i = 0; text_starts_with(at, "\\u") && i < 4 && isxdigit((unsigned char)at[2 + i]);
         i++)
        digits[i] = at[2 + i];
    return strtoul(digits, NULL, 16);
}

/* The character that two escapes at `at` stand for together, or 0. */
static unsigned long surrogate_pair(const char *at)
{
    unsigned long high = escaped_code(at),
                  low = high >> 10 == 0x36 ? escaped_code(at + ESCAPE_LENGTH) : 0;
    return low >> 10 == 0x37 ? 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF)) : 0;
}

/* The byte of the file at one of libyaml's marks, which never go backwards. */
static uint32_t place_of(Reader *reader, yaml_mark_t mark)
{
    if (reader->is_plain)
        return (uint32_t)(reader->at + mark.index);
    while (reader->characters < mark.index && reader->text[reader->at]) {
        const char *at = reader->text + reader->at;
        bool is_pair = surrogate_pair(at) != 0;
        size_t step = text_starts_with(at, "\\\\") ? 2 : 1;
        reader->characters += is_pair ? JOINED_LENGTH : step;
        reader->at += is_pair ? 2 * (size_t)ESCAPE_LENGTH : step;
        while (utf8_is_continuation(reader->text[reader->at]))
            reader->at++;
    }
    return (uint32_t)reader->at;
}

static void release_reader(void *self)
{
    Reader *reader = self;
    yaml_event_delete(&reader->event);
    yaml_parser_delete(&reader->parser);
}

static bool advance(Reader *reader)
{
    yaml_event_delete(&reader->event);
    if (!reader->problem && !yaml_parser_parse(&reader->parser, &reader->event))
        reader->problem = reader->parser.problem ? reader->parser.problem : "out of memory";
    return !reader->problem;
}

static Json *read_node(Reader *reader, size_t depth)
{
    Json *node = NEW(reader->arena, Json);
    yaml_event_type_t type = reader->event.type;
    node->key_start = node->start = place_of(reader, reader->event.start_mark);
    node->end = place_of(reader, reader->event.end_mark);
    if (type == YAML_SCALAR_EVENT) {
        node->kind = JSON_STRING;
        node->string = text_copy(reader->arena, (const char *)reader->event.data.scalar.value);
    }
    if (type != YAML_MAPPING_START_EVENT && type != YAML_SEQUENCE_START_EVENT)
        return node;
    if (depth == JSON_DEEPEST)
        reader->problem = "it is nested too deeply";
    node->kind = type == YAML_MAPPING_START_EVENT ? JSON_OBJECT : JSON_ARRAY;
    for (Json **link = &node->first;
         advance(reader) && reader->event.type != YAML_MAPPING_END_EVENT &&
         reader->event.type != YAML_SEQUENCE_END_EVENT;
         link = &(*link)->next) {
        const Json *key = node->kind == JSON_OBJECT ? read_node(reader, depth + 1) : NULL;
        if (key && !advance(reader))
            break;
        *link = read_node(reader, depth + 1);
        (*link)->key = !key ? NULL : key->kind == JSON_STRING ? key->string : "";
        (*link)->key_start = (key ? key : *link)->start;
        node->end = (*link)->end;
    }
    /* A block ends with its last value, though libyaml marks its end at whatever comes next. */
    if (reader->event.end_mark.index > reader->event.start_mark.index)
        node->end = place_of(reader, reader->event.end_mark);
    return node;
}

static bool is_ascii(Bytes text)
{
    unsigned char all = 0;
    for (size_t i = 0; i < text.length; i++)
        all |= (unsigned char)text.data[i];
    return all < 0x80;
}

static Bytes join_surrogates(Arena *arena, Bytes body)
{
    if (!memchr(body.data, '\\', body.length))
        return body;
    Buffer out = {.arena = arena};
    for (size_t at = 0; at < body.length;) {
        unsigned long joined = surrogate_pair(body.data + at);
        size_t step = joined ? 2 * ESCAPE_LENGTH : text_starts_with(body.data + at, "\\\\") ? 2 : 1;
        if (step > 2)
            buffer_format(&out, "\\U%08lX", joined);
        else
            buffer_add_bytes(&out, body.data + at, step);
        at += step;
    }
    return buffer_bytes(&out);
}

static Failure parse_body(Arena *arena, const Source *source, size_t start, size_t end, Json **root)
{
    Arena *scratch = arena_child(arena);
    Reader *reader = NEW(scratch, Reader);
    reader->arena = arena;
    if (!yaml_parser_initialize(&reader->parser))
        arena_give_up(arena);
    arena_adopt(scratch, reader, release_reader);
    Bytes body = join_surrogates(scratch, (Bytes){source->text.data + start, end - start});
    reader->text = source->text.data;
    reader->at = start;
    reader->is_plain = body.length == end - start && is_ascii(body);
    yaml_parser_set_input_string(&reader->parser, (const unsigned char *)body.data, body.length);
    for (int i = 0; i < 3; i++) /* the starts of the stream, the document and the value */
        advance(reader);
    *root = read_node(reader, 0);
    if (advance(reader) && (*root)->kind != JSON_OBJECT)
        reader->problem = "an object should start here";
    Failure failure = NULL;
    if (reader->problem)
        failure = fail(arena, RESTORE_HINT,
                       "%s:%zu: the file is damaged, as this is not YAML as Unity writes it (%s)",
                       source->path,
                       span_position((Span){source, (uint32_t)start, (uint32_t)start}).line +
                           reader->parser.problem_mark.line,
                       reader->problem);
    arena_destroy(scratch);
    return failure;
}

static size_t next_line(Bytes text, size_t at)
{
    const char *newline = memchr(text.data + at, '\n', text.length - at);
    return newline ? (size_t)(newline - text.data) + 1 : text.length;
}

static size_t next_header(Bytes text, size_t at)
{
    while (at < text.length && !text_starts_with(text.data + at, "--- !u!"))
        at = next_line(text, at);
    return at;
}

Failure unity_lfs_failure(Arena *arena, const char *path, const char *head)
{
    if (!text_starts_with(head, "version https://git-lfs"))
        return NULL;
    return fail(arena, "fetch the file with `git lfs pull`", "%s is only a Git LFS pointer", path);
}

static UnityObject read_header(Bytes text)
{
    char *rest;
    UnityObject object = {.class_id = (int)strtol(text.data + strlen("--- !u!"), &rest, 10),
                          .text = text};
    object.id = text_starts_with(rest, " &") ? strtoll(rest + 2, &rest, 10) : 0;
    object.is_stripped = text_starts_with(rest, " stripped");
    return object;
}

Failure unity_split(Arena *arena, const Source *source, UnityFile *file)
{
    Bytes text = source->text;
    *file = (UnityFile){.source = source, .object_of_id.arena = arena};
    const char *start =
        text.data + (text_starts_with(text.data, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0);
    Failure failure = damage_of_merge_conflict(arena, source);
    if (failure)
        return failure;
    if (text_starts_with(start, "fileFormatVersion")) {
        APPEND(arena, &file->objects, (UnityObject){.text = text});
        return NULL;
    }
    if (!text_starts_with(start, "%YAML"))
        return damage_of_foreign_text(arena, source);
    for (size_t at = next_header(text, 0), end; at < text.length; at = end) {
        end = next_header(text, next_line(text, at));
        APPEND(arena, &file->objects, read_header((Bytes){text.data + at, end - at}));
    }
    map_reserve(&file->object_of_id, file->objects.count);
    for (size_t i = 0; i < file->objects.count; i++)
        map_claim_bytes(&file->object_of_id, BYTES_OF(file->objects.items[i].id), i);
    return damage_of_ending(arena, file);
}

Failure unity_parse_fields(Arena *arena, const UnityFile *file, const UnityObject *object,
                           Json **fields)
{
    size_t start = (size_t)(object->text.data - file->source->text.data);
    bool is_meta = start == 0;
    if (!is_meta)
        progress_report((Progress){"Reading", path_name(file->source->path),
                                   (size_t)(object - file->objects.items) + 1});
    Json *root;
    Failure failure =
        parse_body(arena, file->source, is_meta ? 0 : start + next_line(object->text, 0),
                   start + object->text.length, &root);
    *fields = failure ? NULL : is_meta ? root : root->first;
    return failure;
}

static Failure parse_objects(Arena *arena, UnityFile *file)
{
    Failure failure = NULL;
    for (size_t i = 0; i < file->objects.count && !failure; i++) {
        Json *fields;
        failure = unity_parse_fields(arena, file, &file->objects.items[i], &fields);
        file->objects.items[i].fields = fields;
    }
    return failure;
}

Failure unity_parse(Arena *arena, const Source *source, UnityFile *file)
{
    Failure failure = unity_split(arena, source, file);
    return failure ? failure : parse_objects(arena, file);
}

Failure unity_skim(Arena *arena, const char *path, UnityFile *file)
{
    Bytes text;
    Failure failure = file_read(arena, path, LARGEST_ASSET, &text);
    return failure ? failure
                   : unity_split(arena, source_create(arena, text_copy(arena, path), text), file);
}

Failure unity_read(Arena *arena, const char *path, UnityFile *file)
{
    Failure failure = unity_skim(arena, path, file);
    return failure ? failure : parse_objects(arena, file);
}

int64_t unity_peek_id(const UnityObject *object, const char *key)
{
    static const char opening[] = ": {fileID:";
    size_t length = strlen(key);
    for (size_t at = 0; at < object->text.length; at = next_line(object->text, at)) {
        const char *line = object->text.data + at;
        if (line[0] == ' ' && line[1] == ' ' && strncmp(line + 2, key, length) == 0 &&
            text_starts_with(line + 2 + length, opening))
            return strtoll(line + 2 + length + strlen(opening), NULL, 10);
    }
    return 0;
}

const UnityObject *unity_object(const UnityFile *file, int64_t id)
{
    size_t index = id ? map_get_bytes(&file->object_of_id, BYTES_OF(id)) : NONE;
    return index == NONE ? NULL : &file->objects.items[index];
}

Span provenance_span(Provenance from)
{
    if (!from.file || !from.node)
        return (Span){0};
    const Source *source = from.file->source;
    uint32_t start = from.node->key_start;
    return (Span){source, start, start + (uint32_t)strcspn(source->text.data + start, "\r\n")};
}

Failure unity_check_list(Arena *arena, const UnityFile *file, const UnityObject *object,
                         const char *key)
{
    static const char dash[] = "\n  - ";
    const Json *list = json_member(object->fields, key);
    Failure damage = list && !list->next ? damage_of_last_list(arena, file, object, list) : NULL;
    if (damage)
        return damage;
    JSON_EACH (item, list)
        if (!text_starts_with(file->source->text.data + item->start - strlen(dash), dash))
            return fail(arena, "save the asset again in Unity",
                        "in %s, %s is not laid out as Unity does it", file->source->path, key);
    return NULL;
}

Span unity_span(const UnityFile *file, const UnityObject *object)
{
    uint32_t start = (uint32_t)(object->text.data - file->source->text.data);
    return (Span){file->source, start, start + (uint32_t)strcspn(object->text.data, "\r\n")};
}

const UnityObject *unity_find(const UnityFile *file, int class_id, const char *field)
{
    for (size_t i = 0; i < file->objects.count; i++)
        if (file->objects.items[i].class_id == class_id &&
            (!field || json_member(file->objects.items[i].fields, field)))
            return &file->objects.items[i];
    return NULL;
}

const char *unity_text(const Json *object, const char *key)
{
    return json_string(json_member(object, key), "");
}

double unity_number(const Json *object, const char *key)
{
    return strtod(unity_text(object, key), NULL);
}

bool unity_flag(const Json *object, const char *key)
{
    return unity_number(object, key) != 0;
}

int64_t unity_file_id(const Json *reference)
{
    return strtoll(unity_text(reference, "fileID"), NULL, 10);
}

bool unity_is_guid(const char *text)
{
    return strlen(text) == GUID_LENGTH && strspn(text, "0123456789abcdefABCDEF") == GUID_LENGTH;
}

const char *unity_reference(Arena *arena, const Json *reference)
{
    const char *guid = unity_text(reference, "guid");
    if (!unity_is_guid(guid))
        return NULL;
    return text_format(arena, "{fileID: %" PRId64 ", guid: %s, type: %ld}",
                       unity_file_id(reference), guid,
                       strtol(unity_text(reference, "type"), NULL, 10));
}

int64_t unity_local_id(const Json *node)
{
    const Json *first = json_first(node);
    return first && !first->next ? unity_file_id(node) : 0;
}
