/* Fills the structs of spec.h from JSON by walking the field table. */
#include "config/spec.h"

#include "base/map.h"
#include "config/fields.h"

#include <math.h>

/* What all entries of a schema start from. */
typedef struct {
    const Schema *schema;
    const char *defaults; /* an entry that has nothing else */
    Indices required;     /* the fields of text that must be given */
} Blank;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const Source *source;
    size_t entries;
    NameList spaced;
    LIST(Blank) blanks;
} Reader;

enum { LONGEST_TEXT = 4096, MOST_IN_LIST = 250000, MOST_ENTRIES = 1000000, DEEPEST_MENU = 64 };

typedef ARRAY(void) AnyArray;

static void read_entry(Reader *reader, const Schema *schema, const Json *object, char *entry);

static const char *describe(const Json *value)
{
    static const char *const kinds[] = {"null", "true or false", "a number",
                                        "text", "a list",        "an object"};
    return kinds[value->kind];
}

static const char *hint_for_kind(Reader *reader, const Json *value, JsonKind wanted)
{
    static const char *const examples[] = {[JSON_BOOL] = "write true or false",
                                           [JSON_NUMBER] = "write a number, such as 0.5",
                                           [JSON_STRING] = "put the text in double quotes",
                                           [JSON_ARRAY] = "put it in square brackets: [ ... ]",
                                           [JSON_OBJECT] = "write it as { \"key\": value }"};
    double number;
    if (value->kind != JSON_STRING)
        return examples[wanted];
    if (wanted == JSON_ARRAY)
        return text_format(reader->arena, "put it in square brackets: [\"%s\"]", value->string);
    bool is_bool = text_equal(value->string, "true") || text_equal(value->string, "false");
    if ((wanted == JSON_BOOL && is_bool) ||
        (wanted == JSON_NUMBER && number_parse(value->string, &number)))
        return text_format(reader->arena, "remove the quotes: %s", value->string);
    return examples[wanted];
}

static bool expect(Reader *reader, const Field *field, const Json *value, JsonKind kind)
{
    if (value->kind == kind)
        return true;
    REPORT_ERROR(reader->diagnostics, "bad-value", json_span(reader->source, value),
                 "%s\"%s\" must be %s, not %s", value->key ? "" : "each item of ", field->key,
                 describe(&(Json){.kind = kind}), describe(value))
        ->hint = hint_for_kind(reader, value, kind);
    return false;
}

bool spec_has_stray_space(const char *text)
{
    static const char *const spaces[] = {" ", "\t", "\xC2\xA0", "\xE3\x80\x80"};
    size_t length = strlen(text);
    if (!length ||
        (text[0] > ' ' && text[length - 1] > ' ' && text[0] < 0x7F && text[length - 1] < 0x7F))
        return false;
    for (size_t i = 0; i < COUNT_OF(spaces); i++)
        if (text_starts_with(text, spaces[i]) || text_ends_with(text, spaces[i]))
            return true;
    return false;
}

static bool is_within_limits(Reader *reader, const Field *field, const Json *value, size_t length)
{
    size_t depth = 0;
    for (size_t i = 0; field->topic == TOPIC_MENU && i < length; i++)
        depth += value->string[i] == '/';
    if (length <= LONGEST_TEXT && depth <= DEEPEST_MENU)
        return true;
    REPORT_ERROR(reader->diagnostics, "limit", json_span(reader->source, value),
                 length > LONGEST_TEXT ? "this text is longer than %d bytes"
                                       : "this is more than %d menus deep",
                 length > LONGEST_TEXT ? LONGEST_TEXT : DEEPEST_MENU)
        ->hint = "shorten it";
    return false;
}

static bool read_name(Reader *reader, const Field *field, const Json *value, Name *name)
{
    if (!expect(reader, field, value, JSON_STRING))
        return false;
    size_t length = strlen(value->string);
    if (!is_within_limits(reader, field, value, length))
        return false;
    *name = (Name){value->string, value};
    if (spec_has_stray_space(name->text))
        APPEND(reader->arena, &reader->spaced, *name);
    return true;
}

static void read_names(Reader *reader, const Field *field, const Json *list, Names *names)
{
    names->items = NEW_ARRAY(reader->arena, Name, json_count(list));
    JSON_EACH (item, list) {
        if (!read_name(reader, field, item, &names->items[names->count]))
            continue;
        if (*item->string)
            names->count++;
        else
            REPORT_ERROR(reader->diagnostics, "bad-value", json_span(reader->source, item),
                         "\"%s\" has an empty item", field->key)
                ->hint = "fill it in, or remove it";
    }
}

static void read_number(Reader *reader, const Field *field, const Json *value, double *number)
{
    bool bounded = field->lowest != field->highest;
    double lowest = bounded ? field->lowest : -LARGEST_NUMBER;
    double highest = bounded ? field->highest : LARGEST_NUMBER;
    if (value->number >= lowest && value->number <= highest) {
        *number = value->number;
        return;
    }
    Diagnostic *problem = REPORT_ERROR(
        reader->diagnostics, "bad-value", json_span(reader->source, value),
        "\"%s\" must be from %g to %g, not %g", field->key, lowest, highest, value->number);
    problem->hint = "choose a number in that range";
    if (highest == 1 && value->number > 1 && value->number <= 100)
        problem->hint =
            text_format(reader->arena, "for %g%%, write %g", value->number, value->number / 100);
}

static void read_choice(Reader *reader, const Field *field, const Json *value, int *choice)
{
    size_t index = text_index(field->choices, value->string);
    if (index != NONE) {
        *choice = (int)index;
        return;
    }
    Strings choices = {0};
    for (const char *const *each = field->choices; *each; each++)
        APPEND(reader->arena, &choices, *each);
    const char *all =
        text_format(reader->arena, "choose from: %s", text_join(reader->arena, choices, ", "));
    REPORT_ERROR(reader->diagnostics, "bad-value", json_span(reader->source, value),
                 "\"%s\" cannot be \"%s\"", field->key, value->string)
        ->hint = diagnostics_suggest(reader->diagnostics, value->string, choices, all);
}

static void read_entries(Reader *reader, const Field *field, const Json *list, void *slot)
{
    size_t size = field->entries->size, count = field->kind == FIELD_ENTRY ? 1 : json_count(list);
    if (reader->entries > MOST_ENTRIES)
        return;
    if (count > MOST_IN_LIST || (reader->entries += count) > MOST_ENTRIES) {
        REPORT_ERROR(reader->diagnostics, "limit", json_key_span(reader->source, list),
                     count > MOST_IN_LIST ? "this list has more than %d entries"
                                          : "the file has more than %d entries",
                     count > MOST_IN_LIST ? MOST_IN_LIST : MOST_ENTRIES)
            ->hint = "VRChat allows 8192 parameters; check what generated this file";
        return;
    }
    AnyArray array = {arena_alloc(reader->arena, count, size), 0};
    ENTRIES_EACH (item, field, list)
        if (expect(reader, field, item, JSON_OBJECT))
            read_entry(reader, field->entries, item, (char *)array.items + size * array.count++);
    memcpy(slot, &array, sizeof array);
}

Numbers spec_parse_color(const Json *value)
{
    Numbers color = {.at = {0, 0, 0, 1}};
    const char *text = json_string(value, "");
    size_t digits = *text == '#' ? strspn(text + 1, "0123456789abcdefABCDEF") : 0;
    color.is_given = (digits == 6 || digits == 8) && !text[digits + 1];
    for (size_t i = 0; color.is_given && 2 * i < digits; i++)
        color.at[i] =
            (double)strtoul((char[]){text[2 * i + 1], text[2 * i + 2], '\0'}, NULL, 16) / 255;
    color.is_given |= json_numbers(value, color.at, 4);
    for (size_t i = 0; i < 4; i++)
        color.is_given &= color.at[i] >= 0 && color.at[i] <= LARGEST_NUMBER;
    return color;
}

static void read_color(Reader *reader, const Field *field, const Json *value, Numbers *color)
{
    *color = spec_parse_color(value);
    if (!color->is_given)
        REPORT_ERROR(reader->diagnostics, "bad-value", json_span(reader->source, value),
                     "\"%s\" is not a colour", field->key)
            ->hint =
            "write \"#RRGGBB\", \"#RRGGBBAA\", or four numbers from 0 up, like [1, 0.5, 0, 1]";
}

static void read_map(Reader *reader, const Field *field, const Json *object, const Json **slot)
{
    Map seen = {.arena = reader->arena};
    *slot = expect(reader, field, object, JSON_OBJECT) ? object : NULL;
    JSON_EACH (member, *slot)
        if (!map_add(&seen, member->key))
            REPORT_ERROR(reader->diagnostics, "duplicate-key",
                         json_key_span(reader->source, member), "\"%s\" is given twice",
                         member->key)
                ->hint = "remove one";
}

static void read_vector(Reader *reader, const Field *field, const Json *value, Numbers *vector)
{
    vector->is_given = json_numbers(value, vector->at, 3);
    if (!vector->is_given)
        REPORT_ERROR(reader->diagnostics, "bad-value", json_span(reader->source, value),
                     "\"%s\" must be three numbers", field->key)
            ->hint = "write it like [1, 10, 1]";
}

static void read_field(Reader *reader, const Field *field, const Json *value, void *slot)
{
    switch (field->kind) {
    case FIELD_TEXT:
        read_name(reader, field, value, slot);
        break;
    case FIELD_TEXTS:
        if (expect(reader, field, value, JSON_ARRAY))
            read_names(reader, field, value, slot);
        break;
    case FIELD_NUMBER:
        if (expect(reader, field, value, JSON_NUMBER))
            read_number(reader, field, value, slot);
        break;
    case FIELD_BOOL:
        if (expect(reader, field, value, JSON_BOOL))
            *(bool *)slot = value->boolean;
        break;
    case FIELD_CHOICE:
        if (expect(reader, field, value, JSON_STRING))
            read_choice(reader, field, value, slot);
        break;
    case FIELD_ENTRIES:
        if (expect(reader, field, value, JSON_ARRAY))
            read_entries(reader, field, value, slot);
        break;
    case FIELD_ENTRY:
        read_entries(reader, field, value, slot);
        break;
    case FIELD_VECTOR:
        read_vector(reader, field, value, slot);
        break;
    case FIELD_COLOR:
        read_color(reader, field, value, slot);
        break;
    case FIELD_NUMBER_MAP:
    case FIELD_TEXT_MAP:
        read_map(reader, field, value, slot);
        break;
    case FIELD_CONDITION:
        if (value->kind == JSON_ARRAY || expect(reader, field, value, JSON_OBJECT))
            *(const Json **)slot = value;
        break;
    case FIELD_POINTS:
        if (expect(reader, field, value, JSON_ARRAY))
            *(const Json **)slot = value;
        break;
    case FIELD_UNUSED:
        break;
    }
}

static void set_default(const Field *field, void *slot)
{
    if (field->kind == FIELD_TEXT)
        ((Name *)slot)->text = field->required ? "" : field->text;
    else if (field->kind == FIELD_NUMBER)
        *(double *)slot = field->number;
    else if (field->kind == FIELD_BOOL)
        *(bool *)slot = field->number != 0;
}

static Blank blank_of(Reader *reader, const Schema *schema)
{
    for (size_t i = 0; i < reader->blanks.count; i++)
        if (reader->blanks.items[i].schema == schema)
            return reader->blanks.items[i];
    char *defaults = arena_alloc(reader->arena, 1, schema->size);
    Blank blank = {schema, defaults};
    for (size_t i = 0; i < schema->field_count; i++) {
        const Field *field = &schema->fields[i];
        set_default(field, defaults + field->offset);
        if (field->required && field->kind == FIELD_TEXT)
            APPEND(reader->arena, &blank.required, i);
    }
    APPEND(reader->arena, &reader->blanks, blank);
    return blank;
}

static void report_unknown_key(Reader *reader, const Schema *schema, const Json *member)
{
    const char *keys[MOST_FIELDS];
    bool differs_in_case = false;
    for (size_t i = 0; i < schema->field_count; i++) {
        keys[i] = schema->fields[i].key;
        differs_in_case |= strcasecmp(keys[i], member->key) == 0;
    }
    REPORT_WARNING(reader->diagnostics, "unknown-key", json_key_span(reader->source, member),
                   "\"%s\" is not a key of this %s, and has no effect%s", member->key, schema->noun,
                   differs_in_case ? ": upper and lower case matter" : "")
        ->hint = diagnostics_suggest(reader->diagnostics, member->key,
                                     (Strings){.items = keys, .count = schema->field_count},
                                     "remove it, or move it to where it belongs");
}

static void report_repeated_key(Reader *reader, const Field *field, const Json *first,
                                const Json *member)
{
    Span span = json_key_span(reader->source, member);
    REPORT_ERROR(reader->diagnostics, "duplicate-key", span,
                 "\"%s\" is given twice: here and at %s", field->key,
                 span_describe(reader->arena, json_key_span(reader->source, first), span))
        ->hint = "join the two, or remove one";
}

static void check_required(Reader *reader, const Schema *schema, const Field *field,
                           const char *entry)
{
    Origin origin = *(const Origin *)entry;
    const Name *name = (const Name *)(entry + field->offset);
    bool misread = !name->node && spec_has_key(origin, field->key);
    if (!*name->text && !misread)
        REPORT_ERROR(reader->diagnostics, "bad-value", name_span(origin, *name),
                     "this %s has no \"%s\"", schema->noun, field->key)
            ->hint = text_format(reader->arena, "add \"%s\": \"...\"", field->key);
}

static void read_entry(Reader *reader, const Schema *schema, const Json *object, char *entry)
{
    Blank blank = blank_of(reader, schema);
    memcpy(entry, blank.defaults, schema->size);
    *(Origin *)entry = (Origin){reader->source, object};

    const Json *first[MOST_FIELDS] = {0};
    JSON_EACH (member, object) {
        const Field *field = schema_field(schema, member->key);
        if (!field) {
            report_unknown_key(reader, schema, member);
            continue;
        }
        const Json **earlier = &first[field - schema->fields];
        if (*earlier)
            report_repeated_key(reader, field, *earlier, member);
        else
            read_field(reader, field, *earlier = member, entry + field->offset);
    }
    for (size_t i = 0; i < blank.required.count; i++)
        check_required(reader, schema, &schema->fields[blank.required.items[i]], entry);
}

static void report_guess(Reader *reader)
{
    const Source *source = reader->source;
    uint32_t at = 0;
    while (at < source->text.length && (unsigned char)source->text.data[at] < 0x80)
        at++;
    Arena *arena = reader->diagnostics->arena;
    const char *name =
        text_equal(source->guessed_encoding, "CP932") ? "Shift-JIS" : source->guessed_encoding;
    REPORT_WARNING(reader->diagnostics, "encoding", (Span){source, at, at + 1},
                   "the file is not UTF-8, and is read as %s; that is a guess", name)
        ->hint = text_format(
        arena, "settle it with --encoding %s, or another encoding if the names look wrong",
        text_lower(arena, name));
}

FileSpec spec_read(Arena *arena, const Source *source, Diagnostics *diagnostics)
{
    static const char example[] =
        "a config looks like { \"toggles\": [ { \"name\": \"Shirt\" } ] }";
    Reader reader = {arena, diagnostics, source};
    JsonFile json = json_parse(arena, source, diagnostics);
    const Json *root = json.root;
    if (source->guessed_encoding)
        report_guess(&reader);
    if (root && root->kind != JSON_OBJECT) {
        REPORT_ERROR(diagnostics, "bad-value", (Span){source, root->start, root->start + 1},
                     "the file holds %s, not an object", describe(root))
            ->hint = example;
        json.broken = true;
        json.root = root = NULL;
    } else if (!root && !json.broken) {
        REPORT_WARNING(diagnostics, "empty-file", (Span){source, 0, 0}, "the file is empty")->hint =
            example;
    }
    FileSpec file;
    read_entry(&reader, &file_schema, root, (char *)&file);
    file.json = json;
    file.spaced = reader.spaced;
    if (file.api_version.node && !text_equal(file.api_version.text, "1.0"))
        REPORT_WARNING(diagnostics, "bad-value", name_span(file.origin, file.api_version),
                       "api_version \"%s\" is unknown, and is read as 1.0", file.api_version.text)
            ->hint = "write \"1.0\", or update yots-tui";
    return file;
}

static Span opening_brace(Origin origin)
{
    uint32_t start = origin.object ? origin.object->start : 0;
    return (Span){origin.source, start, start + 1};
}

Span name_span(Origin origin, Name name)
{
    return name.node ? json_span(origin.source, name.node) : opening_brace(origin);
}

Span key_span(Origin origin, const char *key)
{
    return name_span(origin, (Name){.node = json_member(origin.object, key)});
}
