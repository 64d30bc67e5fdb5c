/* Reads a .mat. Unity keeps there what earlier shaders of the material had too, so a property that
 * is listed may do nothing; but one that is not listed does nothing for sure. */
#include "avatar/material.h"

#include "unity/read/damage.h"

#include <ctype.h>

static const char mark[] = "Animated";

typedef struct {
    Arena *arena;
    Material *material;
    Map place_of_name;
} MaterialReader;

static void add_property(MaterialReader *reader, const char *name, MaterialValue value)
{
    Material *material = reader->material;
    name = text_copy(reader->arena, name);
    size_t place = map_claim(&reader->place_of_name, name, material->properties.count);
    if (place == material->properties.count) {
        APPEND(reader->arena, &material->properties, name);
        APPEND(reader->arena, &material->values, value);
    } else if (material->values.items[place].holds != value.holds) {
        /* One of the two is left from another shader. */
        material->values.items[place] = (MaterialValue){HOLDS_UNKNOWN};
    }
}

static MaterialValue read_value(const Json *saved, Holds holds)
{
    const Json *scale = json_member(saved, "m_Scale"), *offset = json_member(saved, "m_Offset");
    const char *texts[][4] = {
        [HOLDS_NUMBER] = {json_string(saved, ""), "0", "0", "0"},
        [HOLDS_COLOR] = {unity_text(saved, "r"), unity_text(saved, "g"), unity_text(saved, "b"),
                         unity_text(saved, "a")},
        [HOLDS_TEXTURE] = {unity_text(scale, "x"), unity_text(scale, "y"), unity_text(offset, "x"),
                           unity_text(offset, "y")},
    };
    MaterialValue value = {holds, .has_value = true};
    for (size_t i = 0; i < COUNT_OF(value.value); i++)
        value.has_value &= number_parse(texts[holds][i], &value.value[i]);
    return value;
}

static void read_list(MaterialReader *reader, const Json *list, Holds holds)
{
    JSON_EACH (item, list) {
        /* Before Unity 2017, each was a pair. */
        const Json *second = json_member(item, "second"), *only = json_first(item);
        if (second)
            add_property(reader, unity_text(json_member(item, "first"), "name"),
                         read_value(second, holds));
        else if (only && only->key)
            add_property(reader, only->key, read_value(only, holds));
    }
}

static const char *clean_suffix(Arena *arena, const char *name)
{
    Buffer suffix = {.arena = arena};
    for (const char *at = name; *at; at++) {
        unsigned char byte = (unsigned char)*at;
        if ((byte < 0x80 && isalnum(byte)) || byte == '_')
            buffer_add_char(&suffix, *at);
        else if (byte != ' ')
            buffer_format(&suffix, "%02X", byte);
    }
    return buffer_text(&suffix);
}

/* `key` is PROPERTYAnimated, and `how` is 1 for animated or 2 for renamed. */
static void read_mark(Arena *arena, ShaderLock *lock, const char *key, double how)
{
    if (!text_ends_with(key, mark) || how < 1)
        return;
    const char *property = text_slice(arena, key, strlen(key) - strlen(mark));
    bool is_renamed =
        how >= 2 && !text_ends_with(property, "UV") && !text_ends_with(property, "Pan");
    Strings *list = is_renamed ? &lock->renamed : &lock->animated;
    APPEND(arena, list, property);
}

static void read_lock(MaterialReader *reader, const Json *tags)
{
    Arena *arena = reader->arena;
    Material *material = reader->material;
    const char *suffix = unity_text(tags, "thry_rename_suffix");
    ShaderLock *lock = NEW(arena, ShaderLock);
    lock->suffix = clean_suffix(arena, *suffix ? suffix : material->name);
    JSON_EACH (tag, tags)
        if (tag->key)
            read_mark(arena, lock, tag->key, unity_number(tags, tag->key));
    /* Older versions keep the marks among the numbers. */
    for (size_t i = 0; i < material->properties.count; i++)
        read_mark(arena, lock, material->properties.items[i], material->values.items[i].value[0]);

    /* One that is not locked yet will be at upload, so the new names are good either way. */
    for (size_t i = 0; i < lock->renamed.count; i++) {
        size_t old = map_get(&reader->place_of_name, lock->renamed.items[i]);
        if (old != NONE)
            add_property(reader, text_format(arena, "%s_%s", lock->renamed.items[i], lock->suffix),
                         material->values.items[old]);
    }
    size_t enabled = map_get(&reader->place_of_name, "_ShaderOptimizerEnabled");
    if (enabled != NONE && material->values.items[enabled].value[0] > 0)
        material->lock = lock;
}

void material_read(Arena *arena, const UnityFile *file, Material *material)
{
    const UnityObject *object = unity_find(file, CLASS_MATERIAL, "m_Name");
    if (!object) {
        material->name = material->name ? material->name : "";
        return;
    }
    material->name = text_copy(arena, unity_text(object->fields, "m_Name"));
    if (unity_file_id(json_member(object->fields, "m_Parent")))
        return;
    Arena *scratch = arena_child(arena);
    MaterialReader reader = {arena, material, {.arena = scratch}};
    const Json *saved = json_member(object->fields, "m_SavedProperties");
    read_list(&reader, json_member(saved, "m_TexEnvs"), HOLDS_TEXTURE);
    read_list(&reader, json_member(saved, "m_Ints"), HOLDS_NUMBER);
    read_list(&reader, json_member(saved, "m_Floats"), HOLDS_NUMBER);
    read_list(&reader, json_member(saved, "m_Colors"), HOLDS_COLOR);
    read_lock(&reader, json_member(object->fields, "stringTagMap"));
    material_index(arena, material);
    arena_destroy(scratch);
}

Failure material_read_file(Arena *arena, const char *path, Material *material)
{
    Arena *scratch = arena_child(arena);
    UnityFile file;
    Failure failure = unity_read(scratch, path, &file);
    if (!failure && !unity_find(&file, CLASS_MATERIAL, NULL))
        failure = damage_of_other_kind(scratch, &file, "a material");
    if (!failure)
        material_read(arena, &file, material);
    failure = failure_copy(arena, failure);
    arena_destroy(scratch);
    return failure;
}

Failure material_load(Arena *arena, const char *path, const void **result)
{
    Material *material = NEW(arena, Material);
    *result = material;
    return material_read_file(arena, path, material);
}

/* The last counts, where a model lists one twice. */
void material_index(Arena *arena, Material *material)
{
    material->property_of_name = (Map){.arena = arena};
    map_reserve(&material->property_of_name, material->properties.count);
    for (size_t i = material->properties.count; i-- > 0;)
        map_claim(&material->property_of_name, material->properties.items[i], i);
}

static size_t find_property(const Material *material, const char *name, size_t length)
{
    return map_get_bytes(&material->property_of_name, (Bytes){name, length});
}

MaterialPart material_find(const Material *material, const char *attribute)
{
    static const char parts[] = "rgbaxyzw", tiling[] = "_ST";
    size_t length = strlen(attribute);
    const char *part =
        length > 2 && attribute[length - 2] == '.' ? strchr(parts, attribute[length - 1]) : NULL;
    if (!part)
        return (MaterialPart){find_property(material, attribute, length), HOLDS_NUMBER, 0};
    length -= 2;
    MaterialPart found = {find_property(material, attribute, length), HOLDS_COLOR,
                          (size_t)(part - parts) % 4};
    size_t stem = length - strlen(tiling);
    if (found.property == NONE && length > strlen(tiling) &&
        text_starts_with(attribute + stem, tiling))
        return (MaterialPart){find_property(material, attribute, stem), HOLDS_TEXTURE, found.part};
    return found;
}

Holds material_holds(const Material *material, size_t property)
{
    return property < material->values.count ? material->values.items[property].holds
                                             : HOLDS_UNKNOWN;
}

const char *material_animated_name(Arena *arena, const Material *material, const char *property)
{
    const ShaderLock *lock = material->lock;
    if (!lock || strings_contain(lock->animated, property))
        return property;
    for (size_t i = 0; i < lock->renamed.count; i++) {
        const char *renamed = text_format(arena, "%s_%s", lock->renamed.items[i], lock->suffix);
        if (text_equal(property, lock->renamed.items[i]) || text_equal(property, renamed))
            return renamed;
    }
    return NULL;
}
