/* A Float can only be compared by greater and less. So "equal" becomes two conditions, and "not
 * equal" two transitions, one after the other. */
#include "merge/merge_rewrite.h"

#include "unity/write/state_writer.h"
#include "unity/yaml_lines.h"

#include <inttypes.h>
#include <math.h>

enum { MOST_ALTERNATIVES = 512 };

typedef LIST(UnityCondition) Conditions;
typedef LIST(Conditions) Alternatives;

const char *merge_set_field(Arena *arena, const char *text, const char *key, const char *value)
{
    const char *field = strstr(text, text_format(arena, " %s: ", key));
    if (!field)
        return text;
    const char *old = field + strlen(key) + strlen(" : ");
    const char *end =
        old + (*old == '{' ? strcspn(old, "}") + (strchr(old, '}') != NULL) : strcspn(old, "\r\n"));
    return text_format(arena, "%.*s%s%s", (int)(old - text), text, value, end);
}

const char *merge_name_file(Arena *arena, const char *text, const char *guid)
{
    static const char opening[] = ": {fileID: ";
    Buffer out = {.arena = arena};
    for (const char *id; (id = strstr(text, opening));) {
        id += strlen(opening);
        const char *end = id + strspn(id, "-0123456789");
        buffer_add_bytes(&out, text, (size_t)(end - text));
        if (*end == '}' && *id != '0')
            buffer_format(&out, ", guid: %s, type: 2", guid);
        text = end;
    }
    buffer_add(&out, text);
    return buffer_text(&out);
}

static bool contradicts(Conditions conditions, UnityCondition added)
{
    for (size_t i = 0; i < conditions.count; i++) {
        UnityCondition other = conditions.items[i];
        if (other.parameter == added.parameter &&
            ((other.mode == WHEN_LESS && added.mode == WHEN_GREATER &&
              other.threshold <= added.threshold) ||
             (other.mode == WHEN_GREATER && added.mode == WHEN_LESS &&
              other.threshold >= added.threshold)))
            return true;
    }
    return false;
}

static void require(Arena *arena, Alternatives *all, UnityCondition condition)
{
    for (size_t i = 0; i < all->count; i++)
        APPEND(arena, &all->items[i], condition);
}

static void require_either(Arena *arena, Alternatives *all, UnityCondition a, UnityCondition b)
{
    Alternatives split = {0};
    for (size_t i = 0; i < 2 * all->count && split.count <= MOST_ALTERNATIVES; i++) {
        Conditions old = all->items[i / 2], copy = {0};
        if (contradicts(old, i % 2 ? b : a) && (i % 2 == 0 || !contradicts(old, a)))
            continue;
        for (size_t j = 0; j < old.count; j++)
            APPEND(arena, &copy, old.items[j]);
        APPEND(arena, &copy, i % 2 ? b : a);
        APPEND(arena, &split, copy);
    }
    *all = split;
}

/* VRChat rounds a Float to make an Int of it. */
static void convert(Arena *arena, Alternatives *all, UnityCondition old, double least_true)
{
    double whole = trunc(old.threshold);
    UnityCondition below = {WHEN_LESS, old.parameter, whole - 0.5},
                   above = {WHEN_GREATER, old.parameter, whole + 0.5};
    if (old.mode == WHEN_TRUE || old.mode == WHEN_FALSE) {
        require(arena, all,
                (UnityCondition){old.mode == WHEN_TRUE ? WHEN_GREATER : WHEN_LESS, old.parameter,
                                 least_true});
    } else if (old.mode == WHEN_EQUAL) {
        require(arena, all, (UnityCondition){WHEN_GREATER, old.parameter, below.threshold});
        require(arena, all, (UnityCondition){WHEN_LESS, old.parameter, above.threshold});
    } else if (old.mode == WHEN_NOT_EQUAL) {
        require_either(arena, all, below, above);
    } else {
        require(arena, all, old.mode == WHEN_LESS ? below : above);
    }
}

/* Empty if none of its conditions needs to change. */
static Alternatives convert_conditions(const Rewrite *rewrite, const Json *list)
{
    Alternatives all = {0};
    APPEND(rewrite->arena, &all, (Conditions){0});
    bool changes = false;
    JSON_EACH (item, list) {
        UnityCondition old = {
            (int)strtol(unity_text(item, "m_ConditionMode"), NULL, 10),
            map_get(&rewrite->controller->parameter_of_name, unity_text(item, "m_ConditionEvent")),
            unity_number(item, "m_EventTreshold")};
        if (old.parameter == NONE)
            return (Alternatives){0}; /* no layer leads to this transition */
        changes |= rewrite->least_true[old.parameter] > 0;
        if (rewrite->least_true[old.parameter] > 0)
            convert(rewrite->arena, &all, old, rewrite->least_true[old.parameter]);
        else
            require(rewrite->arena, &all, old);
    }
    return changes ? all : (Alternatives){0};
}

static int64_t alternative_id(Arena *arena, int64_t transition, size_t number)
{
    return number ? file_id_for("alternative",
                                text_format(arena, "%" PRId64 " %zu", transition, number))
                  : transition;
}

static void add_transitions(const Rewrite *rewrite, const UnityObject *object, const char *text,
                            Alternatives all, LazyTexts *objects)
{
    const char *body = unity_line_after(text), *key = strstr(text, "\n  m_Conditions:");
    const char *start = key ? unity_line_after(key + 1) : text + strlen(text), *end = start;
    while (text_starts_with(end, "  - ") || text_starts_with(end, "   "))
        end = unity_line_after(end);
    for (size_t i = 0; i < all.count; i++) {
        int64_t id = alternative_id(rewrite->arena, object->id, i);
        Buffer out = {.arena = rewrite->arena};
        buffer_format(&out, "--- !u!%d &%" PRId64 "\n%.*s", object->class_id, id,
                      (int)(start - body), body);
        for (size_t j = 0; j < all.items[i].count; j++) {
            UnityCondition condition = all.items[i].items[j];
            states_write_condition(&out, condition.mode,
                                   rewrite->controller->parameters.items[condition.parameter].name,
                                   condition.threshold);
        }
        buffer_add(&out, end);
        APPEND(rewrite->arena, objects, (LazyText){id, buffer_bytes(&out)});
    }
}

/* Wherever a transition is listed, its alternatives follow. */
static const char *list_alternatives(const Rewrite *rewrite, const char *text,
                                     const Alternatives *of_object)
{
    static const char item[] = "- {fileID: ";
    const UnityFile *file = rewrite->controller->file;
    Buffer out = {.arena = rewrite->arena};
    for (const char *line = text, *next; *line; line = next) {
        next = unity_line_after(line);
        buffer_add_bytes(&out, line, (size_t)(next - line));
        int indent = (int)strspn(line, " ");
        const UnityObject *listed =
            text_starts_with(line + indent, item)
                ? unity_object(file, strtoll(line + indent + strlen(item), NULL, 10))
                : NULL;
        for (size_t i = 1; listed && i < of_object[listed - file->objects.items].count; i++)
            buffer_format(&out, "%*s%s%" PRId64 "}\n", indent, "", item,
                          alternative_id(rewrite->arena, listed->id, i));
    }
    return buffer_text(&out);
}

static const char *follow_layer(const Rewrite *rewrite, const UnityObject *object, const char *text)
{
    size_t layer = controller_layer_controlled(object);
    if (layer >= rewrite->controller->layers.count || rewrite->new_index[layer] == NONE)
        return text;
    return merge_set_field(rewrite->arena, text, "layer",
                           text_format(rewrite->arena, "%zu", rewrite->new_index[layer]));
}

Failure merge_rewrite_objects(const Rewrite *rewrite, const bool *is_kept, LazyTexts *objects)
{
    Arena *arena = rewrite->arena;
    const UnityFile *file = rewrite->controller->file;
    Alternatives *of_object = NEW_ARRAY(arena, Alternatives, file->objects.count);
    bool splits = false;
    for (size_t i = 0; i < file->objects.count; i++) {
        const Json *conditions = json_member(file->objects.items[i].fields, "m_Conditions");
        if (is_kept[i] && conditions)
            of_object[i] = convert_conditions(rewrite, conditions);
        splits |= of_object[i].count > 1;
        if (of_object[i].count > MOST_ALTERNATIVES)
            return fail(
                arena, "give the toggles other parameterNames",
                "%s:%zu: this transition has too many NotEqual conditions to be turned to Floats",
                file->source->path, span_position(unity_span(file, &file->objects.items[i])).line);
    }
    for (size_t i = 0; i < file->objects.count; i++) {
        const UnityObject *object = &file->objects.items[i];
        if (!is_kept[i])
            continue;
        const char *text = text_slice(arena, object->text.data, object->text.length);
        if (of_object[i].count) {
            add_transitions(rewrite, object, text, of_object[i], objects);
            continue;
        }
        text = follow_layer(rewrite, object,
                            splits ? list_alternatives(rewrite, text, of_object) : text);
        APPEND(arena, objects, (LazyText){object->id, text_bytes(text)});
    }
    return NULL;
}
