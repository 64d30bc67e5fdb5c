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
static void add_bind(Reading *reading, Expression *expression, size_t object, const cJSON *bind,
                     double full)
{
    Avatar *avatar = reading->avatar;
    size_t shape = object == NONE ? NONE
                                  : reading_index_in(tree_member(bind, "index"),
                                                     avatar->objects.items[object].shapes.count);
    double weight = tree_number(tree_member(bind, "weight"), 0) * 100 / full;
    if (!reading_count_part(reading))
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

static void read_old_expressions(Reading *reading, const cJSON *groups, JsonItems nodes,
                                 size_t mesh_count)
{
    size_t *node_of_mesh = no_indices(reading->scratch, mesh_count);
    for (size_t i = nodes.count; i-- > 0;) {
        size_t mesh = reading_index_in(tree_member(nodes.items[i], "mesh"), mesh_count);
        if (mesh != NONE)
            node_of_mesh[mesh] = i;
    }
    const cJSON *group;
    cJSON_ArrayForEach (group, groups) {
        const char *preset = tree_string(tree_member(group, "presetName"), ""),
                   *name = tree_string(tree_member(group, "name"), "");
        Expression *expression = add_expression(reading, *name ? name : preset, preset);
        const cJSON *bind;
        cJSON_ArrayForEach (bind, tree_member(group, "binds")) {
            size_t mesh = reading_index_in(tree_member(bind, "mesh"), mesh_count);
            add_bind(reading, expression, mesh == NONE ? NONE : node_of_mesh[mesh], bind, 100);
        }
    }
}

static void read_properties(Reading *reading, const cJSON *list)
{
    static const char *const kinds[] = {"floatProperties", "vectorProperties", "textureProperties"};
    Avatar *avatar = reading->avatar;
    const cJSON *entry = tree_first(list);
    for (size_t i = 0; i < avatar->materials.count && entry; i++, entry = entry->next)
        for (size_t kind = 0; kind < COUNT_OF(kinds); kind++)
            reading_property_names(reading, tree_member(entry, kinds[kind]),
                                   &avatar->materials.items[i]);
}

void read_vrm(Reading *reading, const cJSON *extensions, JsonItems nodes, size_t mesh_count)
{
    if (!tree_member(extensions, "VRMC_vrm")) {
        read_old_expressions(reading,
                             tree_path(extensions, "VRM/blendShapeMaster/blendShapeGroups"), nodes,
                             mesh_count);
        read_properties(reading, tree_path(extensions, "VRM/materialProperties"));
    }
    const cJSON *expressions = tree_path(extensions, "VRMC_vrm/expressions");
    for (int is_custom = 0; is_custom < 2; is_custom++) {
        const cJSON *entry;
        cJSON_ArrayForEach (entry, tree_member(expressions, is_custom ? "custom" : "preset")) {
            const char *name = entry->string ? entry->string : "";
            Expression *expression = add_expression(reading, name, is_custom ? "" : name);
            const cJSON *bind;
            cJSON_ArrayForEach (bind, tree_member(entry, "morphTargetBinds"))
                add_bind(reading, expression,
                         reading_index_in(tree_member(bind, "node"), nodes.count), bind, 1);
        }
    }
}
