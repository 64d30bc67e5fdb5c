#include "unity/read/damage.h"

#include <inttypes.h>

#define LOCAL_REFERENCE "{fileID: "

static size_t line_at(const Source *source, const char *at)
{
    uint32_t offset = (uint32_t)(at - source->text.data);
    return span_position((Span){source, offset, offset}).line;
}

Failure damage_of_foreign_text(Arena *arena, const Source *source)
{
    Bytes text = source->text;
    size_t blank = text_starts_with(text.data, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
    while (blank < text.length &&
           strchr(" \r\n", text.data[blank])) /* NULs too, as after a crash */
        blank++;
    if (blank == text.length)
        return fail(arena, RESTORE_HINT, "%s is empty", source->path);
    /* A binary asset starts with a size, whose highest byte is small. */
    if ((unsigned char)text.data[0] < '\t')
        return fail(arena,
                    "in Unity, set Edit > Project Settings > Editor > Asset Serialization > Mode "
                    "to Force Text, and save the project",
                    "%s is not a Unity asset in text form", source->path);
    Failure failure = unity_lfs_failure(arena, source->path, text.data + blank);
    return failure ? failure
                   : fail(arena, RESTORE_HINT, "%s is not a Unity asset, but another kind of file",
                          source->path);
}

Failure damage_of_merge_conflict(Arena *arena, const Source *source)
{
    const char *text = source->text.data;
    for (const char *mark = text; (mark = strstr(mark, CONFLICT_MARK)); mark++)
        if (mark == text || mark[-1] == '\n')
            return fail(arena,
                        "resolve it in your version control tool, or take one side's file whole",
                        "%s:%zu: here is a merge conflict that was not resolved", source->path,
                        line_at(source, mark));
    return NULL;
}

Failure damage_of_cut(Arena *arena, const Source *source)
{
    return fail(arena, RESTORE_HINT, "%s is damaged: it is cut short at line %zu", source->path,
                line_at(source, source->text.data + source->text.length - 1));
}

/* Unity starts each object with it, so an object without it was written by something else. */
#define FIRST_FIELD "\n  m_ObjectHideFlags:"

/* In a whole object of this class, every version of Unity writes `later` somewhere after the last
 * `earlier`. This finds a cut in an object that has no sibling to be compared with. */
static const struct {
    int class_id;
    const char *earlier, *later;
} field_orders[] = {
    {CLASS_CLIP, FIRST_FIELD, "\n  m_FloatCurves:"},
    {CLASS_CLIP, "\n      m_Curve:", "\n    path:"},
    {CLASS_CLIP, "\n  m_UseHighQualityCurve:", "\n  m_AnimationClipSettings:"},
    {CLASS_MATERIAL, FIRST_FIELD, "\n  m_Name:"},
    {CLASS_MATERIAL, "\n  serializedVersion:", "\n    m_Colors:"},
    {CLASS_CONTROLLER, FIRST_FIELD, "\n  m_AnimatorLayers:"},
    {CLASS_BLEND_TREE, FIRST_FIELD, "\n  m_BlendType:"},
    {CLASS_PREFAB_INSTANCE, FIRST_FIELD, "\n  m_Modification:"},
    {CLASS_PREFAB_INSTANCE, "\n  m_Modification:", "Prefab: {fileID: "},
    {CLASS_SCRIPT, FIRST_FIELD, "\n  m_Script:"},
    {CLASS_SCRIPT, "\n  m_Script: {fileID: -340790334,", "\n  controls:"},    /* a menu */
    {CLASS_SCRIPT, "\n  m_Script: {fileID: -1506855854,", "\n  parameters:"}, /* a parameter list */
    {CLASS_SCRIPT, "\n  - name:", "\n    "},
    {CLASS_SCRIPT, "\n    icon:", "\n    value:"},
};

static bool lacks_a_later_field(const UnityObject *object)
{
    for (size_t i = 0; i < COUNT_OF(field_orders); i++) {
        if (field_orders[i].class_id != object->class_id)
            continue;
        const char *last = NULL;
        for (const char *at = object->text.data; (at = strstr(at, field_orders[i].earlier)); at++)
            last = at;
        if (last && !strstr(last, field_orders[i].later))
            return true;
    }
    return false;
}

/* The next of an object's own keys, from `*at` on. Empty at its end. */
static Bytes next_key(const UnityObject *object, const char **at)
{
    const char *end = object->text.data + object->text.length;
    while ((*at = memchr(*at, '\n', (size_t)(end - *at))) && end - ++*at > 2)
        if (text_starts_with(*at, "  ") && !strchr(" -", (*at)[2]))
            return (Bytes){*at, strcspn(*at, ":\n")};
    *at = end;
    return text_bytes("");
}

/* Unity gives all objects of a class the same fields; only scripts have their own. */
static bool is_shorter_than_sibling(const UnityFile *file, const UnityObject *last)
{
    const UnityObject *sibling = file->objects.items;
    while (sibling->class_id != last->class_id || sibling->is_stripped != last->is_stripped)
        sibling++;
    const char *own = last->text.data, *other = sibling->text.data;
    for (Bytes key; (key = next_key(last, &own)).length;)
        if (!bytes_equal(key, next_key(sibling, &other)))
            return false;
    return last->class_id != CLASS_SCRIPT && next_key(sibling, &other).length;
}

/* A text editor may drop the last line's end, and the space before it if the value is empty. */
static bool stops_inside_a_line(const char *object)
{
    const char *newline = strrchr(object, '\n'), *line = newline ? newline + 1 : object;
    const char *value = strchr(line, ':');
    return *line && (!value || (strchr(line, '{') && !strchr(line, '}')));
}

Failure damage_of_ending(Arena *arena, const UnityFile *file)
{
    const UnityObject *last = file->objects.count ? &LAST(&file->objects) : NULL;
    bool is_cut = !last || !strstr(last->text.data, "\n ") || stops_inside_a_line(last->text.data);
    /* A file that was written by hand may leave out any field. */
    if (!is_cut && strstr(last->text.data, FIRST_FIELD))
        is_cut = lacks_a_later_field(last) || is_shorter_than_sibling(file, last);
    return is_cut ? damage_of_cut(arena, file->source) : NULL;
}

/* Unity gives every item of a list the same fields, and writes an empty list as []. */
static bool ends_early(const Json *list)
{
    size_t count = json_count(list);
    if (count < 2)
        return list && list->kind != JSON_ARRAY;
    const Json *last = json_first(json_item(list, count - 1)),
               *model = json_first(json_item(list, count - 2));
    for (; last && model && last->key && model->key && text_equal(last->key, model->key);
         last = last->next)
        model = model->next;
    return !last && model;
}

Failure damage_of_last_list(Arena *arena, const UnityFile *file, const UnityObject *object,
                            const Json *list)
{
    bool is_cut = object == &LAST(&file->objects) && strstr(object->text.data, FIRST_FIELD) &&
                  ends_early(list);
    return is_cut ? damage_of_cut(arena, file->source) : NULL;
}

/* Unity writes objects in the order of their IDs, but other tools do not. */
Failure damage_of_lost_end(Arena *arena, const UnityFile *file, int64_t lost_id)
{
    if (!lost_id || lost_id < LAST(&file->objects).id)
        return NULL;
    for (size_t i = 1; i < file->objects.count; i++)
        if (file->objects.items[i].id < file->objects.items[i - 1].id)
            return NULL;
    return damage_of_cut(arena, file->source);
}

Failure damage_of_reference(Arena *arena, const UnityFile *file, int64_t id)
{
    const char *at =
        strstr(file->source->text.data, text_format(arena, LOCAL_REFERENCE "%" PRId64 "}", id));
    return fail(arena, RESTORE_HINT,
                "%s is damaged: line %zu refers to the object %" PRId64
                ", which is not in the file",
                file->source->path, at ? line_at(file->source, at) : 1, id);
}

Failure damage_of_hierarchy(Arena *arena, const UnityFile *file)
{
    static const char *const links[] = {
        "component: ", "m_GameObject: ", "m_Father: ", "m_TransformParent: "};
    const char *text = file->source->text.data;
    for (const char *at = text; (at = strstr(at, LOCAL_REFERENCE)); at++) {
        char *end;
        int64_t id = strtoll(at + strlen(LOCAL_REFERENCE), &end, 10);
        if (!id || *end != '}' || unity_object(file, id))
            continue;
        for (size_t i = 0; i < COUNT_OF(links); i++)
            if ((size_t)(at - text) > strlen(links[i]) &&
                text_starts_with(at - strlen(links[i]), links[i]))
                return damage_of_reference(arena, file, id);
    }
    return NULL;
}

static const char *kind_of(const UnityFile *file)
{
    static const struct {
        int class_id;
        const char *field, *noun;
    } kinds[] = {{CLASS_CONTROLLER, NULL, "an animator controller"},
                 {CLASS_OVERRIDE_CONTROLLER, NULL, "an override controller"},
                 {CLASS_GAME_OBJECT, NULL, "a prefab or scene"},
                 {CLASS_CLIP, NULL, "an animation clip"},
                 {CLASS_MATERIAL, NULL, "a material"},
                 {CLASS_BLEND_TREE, NULL, "a blend tree"},
                 {CLASS_SCRIPT, "controls", "an expression menu"},
                 {CLASS_SCRIPT, "parameters", "a list of expression parameters"}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (unity_find(file, kinds[i].class_id, kinds[i].field))
            return kinds[i].noun;
    return "another kind of asset";
}

Failure damage_of_other_kind(Arena *arena, const UnityFile *file, const char *wanted)
{
    const char *kind = kind_of(file);
    return text_equal(kind, wanted)
               ? fail(arena, RESTORE_HINT, "%s is damaged: it lacks part of what %s has",
                      file->source->path, wanted)
               : fail(arena, NO_HINT, "%s is not %s: it is %s", file->source->path, wanted, kind);
}
