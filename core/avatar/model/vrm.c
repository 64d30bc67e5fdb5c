/* What VRM adds to glTF: expressions, the humanoid, and in 0.x the shaders' properties. */
#include "avatar/model/readers.h"

#include <math.h>

/* What moves the shapes of this preset, in the names of either version. NULL if nothing does. */
static const char *driver_of(Arena *arena, const char *preset)
{
    static const char *const visemes[] = {"a",  "i",  "u",  "e",  "o", "aa",
                                          "ih", "ou", "ee", "oh", NULL};
    static const char *const blinks[] = {"blink",     "blink_l",    "blink_r",
                                         "blinkleft", "blinkright", NULL};
    static const char *const looks[] = {"lookup", "lookdown", "lookleft", "lookright", NULL};
    const char *name = text_lower(arena, preset);
    return text_index(visemes, name) != NONE  ? "lip sync"
           : text_index(blinks, name) != NONE ? "blinking"
           : text_index(looks, name) != NONE  ? "gaze"
                                              : NULL;
}

static Expression *add_expression(Reading *reading, const char *name)
{
    Avatar *avatar = reading->avatar;
    APPEND(avatar->arena, &avatar->expressions, (Expression){text_copy(avatar->arena, name)});
    return &LAST(&avatar->expressions);
}

static void set_preset(Reading *reading, Expression *expression, const char *preset)
{
    const char *driver = driver_of(reading->scratch, preset);
    expression->is_automatic = driver != NULL;
    for (size_t i = 0; driver && i < expression->binds.count; i++) {
        ShapeBind bind = expression->binds.items[i];
        Shape *shape = &reading->avatar->objects.items[bind.object].shapes.items[bind.shape];
        if (!shape->driver && bind.weight != 0)
            shape->driver = driver;
    }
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
        reading_warn(
            reading, "that bind is left out; export the model again to mend it",
            "the expression \"%s\" binds a blend shape by an index that the model does not have",
            expression->name);
}

static void read_old_expressions(Reading *reading, const cJSON *groups, JsonItems nodes,
                                 size_t mesh_count)
{
    size_t *node_of_mesh = no_indices(reading->scratch, mesh_count);
    for (size_t i = nodes.count; i-- > 0;) {
        size_t mesh = reading_index_in(tree_member(nodes.items[i], "mesh"), mesh_count);
        if (mesh != NONE && reading->avatar->objects.items[i].drawn != NOT_DRAWN)
            node_of_mesh[mesh] = i;
    }
    const cJSON *group;
    cJSON_ArrayForEach (group, groups) {
        const char *preset = tree_string(tree_member(group, "presetName"), ""),
                   *name = tree_string(tree_member(group, "name"), "");
        Expression *expression = add_expression(reading, *name ? name : preset);
        const cJSON *bind;
        cJSON_ArrayForEach (bind, tree_member(group, "binds")) {
            size_t mesh = reading_index_in(tree_member(bind, "mesh"), mesh_count);
            add_bind(reading, expression, mesh == NONE ? NONE : node_of_mesh[mesh], bind, 100);
        }
        /* Without a preset, UniVRM goes by the name. */
        set_preset(reading, expression, *preset && !text_equal(preset, "unknown") ? preset : name);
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

/* A list in 0.x, and an object by bone in 1.0. */
static void read_humanoid(Avatar *avatar, const cJSON *bones, bool is_vrm_1)
{
    const cJSON *bone;
    cJSON_ArrayForEach (bone, bones) {
        size_t node = reading_index_in(tree_member(bone, "node"), avatar->objects.count);
        if (node != NONE)
            avatar->objects.items[node].humanoid_bone = humanoid_bone_named(
                bone->string ? bone->string : tree_string(tree_member(bone, "bone"), ""), is_vrm_1);
    }
}

void read_vrm(Reading *reading, const cJSON *extensions, JsonItems nodes, size_t mesh_count)
{
    if (!tree_member(extensions, "VRMC_vrm")) {
        read_old_expressions(reading,
                             tree_path(extensions, "VRM/blendShapeMaster/blendShapeGroups"), nodes,
                             mesh_count);
        read_properties(reading, tree_path(extensions, "VRM/materialProperties"));
        read_humanoid(reading->avatar, tree_path(extensions, "VRM/humanoid/humanBones"), false);
    }
    read_humanoid(reading->avatar, tree_path(extensions, "VRMC_vrm/humanoid/humanBones"), true);
    const cJSON *expressions = tree_path(extensions, "VRMC_vrm/expressions");
    for (int is_custom = 0; is_custom < 2; is_custom++) {
        const cJSON *entry;
        cJSON_ArrayForEach (entry, tree_member(expressions, is_custom ? "custom" : "preset")) {
            const char *name = entry->string ? entry->string : "";
            Expression *expression = add_expression(reading, name);
            const cJSON *bind;
            cJSON_ArrayForEach (bind, tree_member(entry, "morphTargetBinds"))
                add_bind(reading, expression,
                         reading_index_in(tree_member(bind, "node"), nodes.count), bind, 1);
            set_preset(reading, expression, is_custom ? "" : name);
        }
    }
}
