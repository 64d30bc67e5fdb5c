/* What VRM adds to glTF: expressions, and in 0.x the shaders' properties. */
#include "avatar/readers.h"

#include <math.h>

static bool is_automatic(Arena *arena, const char *preset)
{
    static const char *const visemes[] = {"a",  "i",  "u",  "e",  "o", "aa",
                                          "ih", "ou", "ee", "oh", NULL};
    const char *name = text_lower(arena, preset);
    return text_index(visemes, name) != NONE || text_starts_with(name, "blink") ||
           text_starts_with(name, "look");
}

static Expression *add_expression(Reading *reading, const char *name, const char *preset)
{
    Avatar *avatar = reading->avatar;
    APPEND(avatar->arena, &avatar->expressions,
           (Expression){text_copy(avatar->arena, name), is_automatic(reading->scratch, preset)});
    return &LAST(&avatar->expressions);
}

/* Exporters leave binds to shapes that were deleted, and UniVRM skips those. */
static void add_bind(Reading *reading, Expression *expression, size_t object, const Json *bind,
                     double full)
{
    Avatar *avatar = reading->avatar;
    size_t shape = object == NONE ? NONE
                                  : index_in(json_member(bind, "index"),
                                             avatar->objects.items[object].shapes.count);
    double weight = json_number(json_member(bind, "weight"), 0) * 100 / full;
    if (!count_part(reading))
        return;
    if (shape != NONE && fabs(weight) < 1e9)
        APPEND(avatar->arena, &expression->binds, (ShapeBind){object, shape, weight});
    else
        REPORT_WARNING(
            &avatar->diagnostics, "bad-model", (Span){avatar->source, 0, 0},
            "the expression \"%s\" binds a blend shape by an index that the model does not have",
            expression->name)
            ->hint = "that bind is left out; export the model again to mend it";
}

static void read_old_expressions(Reading *reading, const Json *groups, JsonItems nodes,
                                 size_t mesh_count)
{
    size_t *node_of_mesh = no_indices(reading->scratch, mesh_count);
    for (size_t i = nodes.count; i-- > 0;) {
        size_t mesh = index_in(json_member(nodes.items[i], "mesh"), mesh_count);
        if (mesh != NONE)
            node_of_mesh[mesh] = i;
    }
    JSON_EACH (group, groups) {
        const char *preset = json_string(json_member(group, "presetName"), ""),
                   *name = json_string(json_member(group, "name"), "");
        Expression *expression = add_expression(reading, *name ? name : preset, preset);
        JSON_EACH (bind, json_member(group, "binds")) {
            size_t mesh = index_in(json_member(bind, "mesh"), mesh_count);
            add_bind(reading, expression, mesh == NONE ? NONE : node_of_mesh[mesh], bind, 100);
        }
    }
}

static void read_properties(Reading *reading, const Json *list)
{
    static const char *const kinds[] = {"floatProperties", "vectorProperties", "textureProperties"};
    Avatar *avatar = reading->avatar;
    const Json *entry = json_first(list);
    for (size_t i = 0; i < avatar->materials.count && entry; i++, entry = entry->next)
        for (size_t kind = 0; kind < COUNT_OF(kinds); kind++)
            add_property_names(reading, json_member(entry, kinds[kind]),
                               &avatar->materials.items[i]);
}

void read_vrm(Reading *reading, const Json *extensions, JsonItems nodes, size_t mesh_count)
{
    if (!json_member(extensions, "VRMC_vrm")) {
        read_old_expressions(reading,
                             json_path(extensions, "VRM/blendShapeMaster/blendShapeGroups"), nodes,
                             mesh_count);
        read_properties(reading, json_path(extensions, "VRM/materialProperties"));
    }
    for (int is_custom = 0; is_custom < 2; is_custom++) {
        JSON_EACH (entry, json_path(extensions, is_custom ? "VRMC_vrm/expressions/custom"
                                                          : "VRMC_vrm/expressions/preset")) {
            const char *name = entry->key ? entry->key : "";
            Expression *expression = add_expression(reading, name, is_custom ? "" : name);
            JSON_EACH (bind, json_member(entry, "morphTargetBinds"))
                add_bind(reading, expression, index_in(json_member(bind, "node"), nodes.count),
                         bind, 1);
        }
    }
}
