#include "change/material_change.h"

#include "avatar/material.h"
#include "base/json_writer.h"

#include <math.h>

enum { CHANNELS = 4, FULL_BYTE = 255 };

static const AvatarObject *find_object(const Plan *plan, const char *path)
{
    size_t index = plan->avatar && path ? map_get(&plan->avatar->object_of_path, path) : NONE;
    return index == NONE ? NULL : &plan->avatar->objects.items[index];
}

static void note_worn(const Plan *plan, const char *path, bool *worn)
{
    const AvatarObject *object = find_object(plan, path);
    for (size_t i = 0; object && i < object->materials.count; i++)
        if (object->materials.items[i] != NONE)
            worn[object->materials.items[i]] = true;
}

/* With none worn, those of all materials. */
static Strings list_properties(Arena *arena, const Avatar *avatar, const bool *worn, Holds wanted)
{
    Strings names = {0};
    Map seen = {.arena = arena};
    bool takes_all = !memchr(worn, true, avatar->materials.count);
    for (size_t i = 0; i < avatar->materials.count; i++) {
        const Material *material = &avatar->materials.items[i];
        for (size_t j = 0; (takes_all || worn[i]) && j < material->properties.count; j++) {
            Holds holds = material_holds(material, j);
            bool fits = holds == HOLDS_UNKNOWN ||
                        (wanted == HOLDS_UNKNOWN ? holds != HOLDS_TEXTURE : holds == wanted);
            if (fits && map_add(&seen, material->properties.items[j]))
                APPEND(arena, &names, material->properties.items[j]);
        }
    }
    SORT(&names, compare_texts);
    return names;
}

Strings material_properties_of(Arena *arena, const Plan *plan, const char *path, Holds wanted)
{
    if (!plan->avatar)
        return (Strings){0};
    bool *worn = NEW_ARRAY(arena, bool, plan->avatar->materials.count + 1);
    note_worn(plan, path, worn);
    return list_properties(arena, plan->avatar, worn, wanted);
}

static void note_sets(const Plan *plan, const Json *sets, bool *worn)
{
    for (size_t i = 0; i < plan->files.count; i++) {
        for (size_t j = 0; j < plan->files.items[i].object_sets.count; j++) {
            const ObjectSetSpec *set = &plan->files.items[i].object_sets.items[j];
            JSON_EACH (name, sets)
                if (text_equal(json_string(name, ""), set->name.text))
                    for (size_t k = 0; k < set->objects.count; k++)
                        note_worn(plan, set->objects.items[k].text, worn);
        }
    }
}

Strings material_properties_for(Arena *arena, const Plan *plan, const Json *entry)
{
    const Avatar *avatar = plan->avatar;
    if (!avatar)
        return (Strings){0};
    bool *worn = NEW_ARRAY(arena, bool, avatar->materials.count + 1);
    const char *material = json_string(json_member(entry, "material"), NULL);
    for (size_t i = 0; material && i < avatar->materials.count; i++)
        worn[i] = text_equal(avatar->materials.items[i].name, material);
    note_worn(plan, json_string(json_member(entry, "path"), NULL), worn);
    JSON_EACH (path, json_member(entry, "paths"))
        note_worn(plan, json_string(path, NULL), worn);
    note_sets(plan, json_member(entry, "sets"), worn);
    const Json *point = json_item(json_first(json_member(entry, "points")), 1);
    Holds wanted = json_member(entry, "onColor") || json_member(entry, "offColor") ||
                           spec_parse_color(point).is_given
                       ? HOLDS_COLOR
                   : point || json_member(entry, "onValue") || json_member(entry, "offValue")
                       ? HOLDS_NUMBER
                       : HOLDS_UNKNOWN;
    return list_properties(arena, avatar, worn, wanted);
}

Numbers material_color_of(const Plan *plan, const char *path, const char *property)
{
    const AvatarObject *object = find_object(plan, path);
    Numbers color = {0};
    for (size_t i = 0; object && i < object->materials.count; i++) {
        if (object->materials.items[i] == NONE)
            continue;
        const Material *material = &plan->avatar->materials.items[object->materials.items[i]];
        size_t index = material_find(material, property).property;
        if (index == NONE || material_holds(material, index) != HOLDS_COLOR)
            continue;
        const MaterialValue *value = &material->values.items[index];
        for (size_t channel = 0; channel < CHANNELS; channel++) {
            if (!value->has_value || (color.is_given && color.at[channel] != value->value[channel]))
                return (Numbers){0};
            color.at[channel] = value->value[channel];
        }
        color.is_given = true;
    }
    return color;
}

static bool is_numbers(const char *typed)
{
    return strpbrk(typed, ", ");
}

Numbers color_from_typed(Arena *arena, const char *typed)
{
    if (is_numbers(typed)) {
        Strings parts = text_split(arena, text_replace(arena, typed, ',', ' '), ' ');
        Numbers color = {.is_given = parts.count == CHANNELS};
        for (size_t i = 0; color.is_given && i < CHANNELS; i++)
            color.is_given = number_parse(parts.items[i], &color.at[i]) && color.at[i] >= 0;
        return color;
    }
    const char *hex = typed + (*typed == '#');
    if (strlen(hex) == 3)
        hex = text_format(arena, "%c%c%c%c%c%c", hex[0], hex[0], hex[1], hex[1], hex[2], hex[2]);
    return spec_parse_color(&(Json){.kind = JSON_STRING, .string = text_format(arena, "#%s", hex)});
}

static const char *channels_text(Arena *arena, Numbers color)
{
    Strings parts = {0};
    for (size_t i = 0; i < CHANNELS; i++)
        APPEND(arena, &parts, text_copy(arena, number_text(color.at[i]).text));
    return text_join(arena, parts, ", ");
}

const char *color_text(Arena *arena, Numbers color)
{
    Buffer hex = {.arena = arena};
    buffer_add_char(&hex, '#');
    for (size_t i = 0; i < CHANNELS; i++) {
        if (!(color.at[i] >= 0 && color.at[i] <= 1))
            return channels_text(arena, color);
        if (i < 3 || color.at[i] < 1)
            buffer_format(&hex, "%02X", (unsigned)lround(color.at[i] * FULL_BYTE));
    }
    return buffer_text(&hex);
}

const char *color_json(Arena *arena, const char *typed)
{
    Numbers color = color_from_typed(arena, typed);
    if (!color.is_given)
        return NULL;
    return is_numbers(typed) ? text_format(arena, "[%s]", channels_text(arena, color))
                             : json_quote(arena, color_text(arena, color));
}

static Failure why_not_color(Arena *arena, TypedColor color)
{
    if (!*color.path || !*color.property)
        return *color.path ? fail(arena, NO_HINT, "it needs a property")
                           : fail(arena, NO_HINT, "it needs an object");
    if (!*color.on)
        return fail(arena, NO_HINT, "it needs a colour for on");
    return color_json(arena, color.on) && (!*color.off || color_json(arena, color.off))
               ? NULL
               : fail(arena, NO_HINT, HOW_TO_TYPE_A_COLOR);
}

/* The plugin takes an entry for a skinned mesh unless it says otherwise. */
static bool needs_renderer_type(const Plan *plan, const char *path)
{
    const AvatarObject *object = find_object(plan, path);
    return object && object->drawn == DRAWN_PLAIN;
}

Failure change_add_color(Change *change, const Json *toggle, TypedColor color)
{
    Arena *arena = change->arena;
    Failure failure = why_not_color(arena, color);
    if (failure)
        return failure;
    const char *off =
        *color.off ? text_format(arena, "\"offColor\": %s, ", color_json(arena, color.off)) : "";
    const char *renderer =
        needs_renderer_type(change->plan, color.path) ? ", \"rendererType\": \"MeshRenderer\"" : "";
    edit_append(change->edit, toggle, "shaderToggles",
                text_format(arena, "{\"path\": %s, \"materialProperty\": %s, %s\"onColor\": %s%s}",
                            json_quote(arena, color.path), json_quote(arena, color.property), off,
                            color_json(arena, color.on), renderer));
    return NULL;
}

/* What means the same keeps its spelling. */
static void set_color(Change *change, const Json *entry, const char *key, const char *typed)
{
    const Json *member = json_member(entry, key);
    Numbers before = spec_parse_color(member), after = color_from_typed(change->arena, typed);
    bool is_same = before.is_given;
    for (size_t i = 0; i < CHANNELS; i++)
        is_same &= before.at[i] == after.at[i];
    if (!*typed && member)
        edit_remove(change->edit, entry, member);
    else if (*typed && !is_same)
        edit_set(change->edit, entry, key, color_json(change->arena, typed));
}

static void set_text(Change *change, const Json *entry, const char *key, const char *text)
{
    if (!text_equal(json_string(json_member(entry, key), ""), text))
        edit_set(change->edit, entry, key, json_quote(change->arena, text));
}

Failure change_set_color(Change *change, const Json *entry, TypedColor color)
{
    Failure failure = why_not_color(change->arena, color);
    if (failure)
        return failure;
    set_text(change, entry, "path", color.path);
    set_text(change, entry, "materialProperty", color.property);
    set_color(change, entry, "offColor", color.off);
    set_color(change, entry, "onColor", color.on);
    const AvatarObject *object = find_object(change->plan, color.path);
    if (object && object->drawn != NOT_DRAWN &&
        (needs_renderer_type(change->plan, color.path) || json_member(entry, "rendererType")))
        set_text(change, entry, "rendererType", avatar_renderer_name(object->drawn));
    return NULL;
}
