#include "export/avatar_report.h"

#include "export/json_reports.h"

const char *object_summary(Arena *arena, const AvatarObject *object)
{
    Strings parts = {0};
    if (object->drawn != NOT_DRAWN)
        APPEND(arena, &parts, avatar_renderer_name(object->drawn));
    for (size_t i = 0; i < object->components.count; i++)
        APPEND(arena, &parts, object->components.items[i]);
    if (object->is_hidden)
        APPEND(arena, &parts, "hidden");
    return text_join(arena, parts, ", ");
}

Strings shape_names(Arena *arena, const AvatarObject *object)
{
    Strings names = {0};
    for (size_t i = 0; i < object->shapes.count; i++)
        APPEND(arena, &names, object->shapes.items[i].name);
    return names;
}

Strings material_names(Arena *arena, const Avatar *avatar, const AvatarObject *object)
{
    Strings names = {0};
    for (size_t i = 0; i < object->materials.count; i++)
        APPEND(arena, &names, material_name(avatar, object->materials.items[i]));
    return names;
}

static void add_object(Arena *arena, JsonTable *objects, const Avatar *avatar, size_t index,
                       const Transform *pose)
{
    const AvatarObject *object = &avatar->objects.items[index];
    if (!*object->path && object->drawn == NOT_DRAWN && !object->components.count)
        return; /* a bare root is no path in Unity's sense */
    JsonNode row = json_add_row(objects);
    json_add_string(row, "path", object->path);
    json_add_string(row, "name", object->name);
    json_add_count(row, "node", index);
    json_add_bool(row, "active", !object->is_hidden);
    json_add_string(row, "renderer", avatar_renderer_name(object->drawn));
    json_add_strings(row, "blendShapes", shape_names(arena, object));
    json_add_strings(row, "materials", material_names(arena, avatar, object));
    json_add_strings(row, "components", object->components);
    if (avatar->has_transforms) {
        const Transform *local = pose ? &pose[index] : &object->rest;
        json_add_numbers(row, "translation", local->position.at, 3);
        json_add_numbers(row, "rotation", local->rotation.at, 4);
        json_add_numbers(row, "scale", local->scale.at, 3);
    }
}

static void add_expression(JsonNode row, const Avatar *avatar, const Expression *expression)
{
    json_add_string(row, "name", expression->name);
    JsonNode binds = json_add_array(row, "binds");
    for (size_t i = 0; i < expression->binds.count; i++) {
        ShapeBind bind = expression->binds.items[i];
        JsonNode item = json_add_object(binds, NULL);
        json_add_string(item, "path", avatar->objects.items[bind.object].path);
        json_add_string(item, "blendShape",
                        avatar->objects.items[bind.object].shapes.items[bind.shape].name);
        json_add_number(item, "weight", bind.weight);
    }
}

static void add_constraint(JsonNode row, const Avatar *avatar, const Constraint *constraint)
{
    json_add_string(row, "path", avatar->objects.items[constraint->destination].path);
    json_add_string(row, "kind", constraint_kinds[constraint->kind]);
    json_add_string(row, "source", avatar->objects.items[constraint->source].path);
    json_add_number(row, "weight", constraint->weight);
    json_add_string(row, "specification", constraint->is_draft ? "draft" : "released");
    json_add_string(row, "sourceSpace", constraint->source_in_model ? "model" : "local");
    json_add_string(row, "destinationSpace", constraint->destination_in_model ? "model" : "local");
}

Bytes avatar_as_json(Arena *arena, const Avatar *avatar, const Transform *pose)
{
    JsonNode root = json_document(arena);
    json_add_string(root, "format", avatar->format);
    JsonTable *objects = json_add_table(root, "objects");
    for (size_t i = 0; i < avatar->order.count && !avatar->is_broken; i++)
        add_object(arena, objects, avatar, avatar->order.items[i], pose);
    JsonTable *constraints = json_add_table(root, "constraints");
    for (size_t i = 0; i < avatar->constraints.count; i++)
        add_constraint(json_add_row(constraints), avatar, &avatar->constraints.items[i]);
    JsonTable *materials = json_add_table(root, "materials");
    for (size_t i = 0; i < avatar->materials.count && !avatar->is_broken; i++) {
        JsonNode row = json_add_row(materials);
        json_add_string(row, "name", avatar->materials.items[i].name);
        json_add_strings(row, "properties", avatar->materials.items[i].properties);
    }
    JsonTable *presets = json_add_table(root, "presets");
    for (size_t i = 0; i < avatar->expressions.count && !avatar->is_broken; i++)
        add_expression(json_add_row(presets), avatar, &avatar->expressions.items[i]);
    json_add_diagnostics(root, &avatar->diagnostics, NULL);
    return json_print(root);
}
