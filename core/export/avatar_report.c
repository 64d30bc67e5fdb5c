#include "export/avatar_report.h"

#include "export/json_reports.h"

const char *object_summary(Arena *arena, const AvatarObject *object)
{
    Strings parts = {0};
    if (object->drawn != NOT_DRAWN)
        APPEND(arena, &parts, renderer_name(object->drawn));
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

static void write_object(Arena *arena, JsonWriter *writer, const Avatar *avatar, size_t index,
                         const Transform *pose)
{
    const AvatarObject *object = &avatar->objects.items[index];
    if (!*object->path && object->drawn == NOT_DRAWN && !object->components.count)
        return; /* a bare root is no path in Unity's sense */
    json_open_row(writer, NULL);
    json_write_string(writer, "path", object->path);
    json_write_string(writer, "name", object->name);
    json_write_count(writer, "node", index);
    json_write_bool(writer, "active", !object->is_hidden);
    json_write_string(writer, "renderer", renderer_name(object->drawn));
    json_write_strings(writer, "blendShapes", shape_names(arena, object));
    json_write_strings(writer, "materials", material_names(arena, avatar, object));
    json_write_strings(writer, "components", object->components);
    if (avatar->has_transforms) {
        const Transform *local = pose ? &pose[index] : &object->rest;
        json_write_numbers(writer, "translation", local->position.at, 3);
        json_write_numbers(writer, "rotation", local->rotation.at, 4);
        json_write_numbers(writer, "scale", local->scale.at, 3);
    }
    json_close(writer);
}

static void write_expression(JsonWriter *writer, const Avatar *avatar, const Expression *expression)
{
    json_open_row(writer, NULL);
    json_write_string(writer, "name", expression->name);
    json_open_array(writer, "binds");
    for (size_t i = 0; i < expression->binds.count; i++) {
        ShapeBind bind = expression->binds.items[i];
        json_open_row(writer, NULL);
        json_write_string(writer, "path", avatar->objects.items[bind.object].path);
        json_write_string(writer, "blendShape",
                          avatar->objects.items[bind.object].shapes.items[bind.shape].name);
        json_write_number(writer, "weight", bind.weight);
        json_close(writer);
    }
    json_close(writer);
    json_close(writer);
}

static void write_constraint(JsonWriter *writer, const Avatar *avatar, const Constraint *constraint)
{
    json_open_row(writer, NULL);
    json_write_string(writer, "path", avatar->objects.items[constraint->destination].path);
    json_write_string(writer, "kind", constraint_kinds[constraint->kind]);
    json_write_string(writer, "source", avatar->objects.items[constraint->source].path);
    json_write_number(writer, "weight", constraint->weight);
    json_write_string(writer, "specification", constraint->is_draft ? "draft" : "released");
    json_write_string(writer, "sourceSpace", constraint->source_in_model ? "model" : "local");
    json_write_string(writer, "destinationSpace",
                      constraint->destination_in_model ? "model" : "local");
    json_close(writer);
}

Bytes avatar_as_json(Arena *arena, const Avatar *avatar, const Transform *pose)
{
    Buffer out = {.arena = arena};
    JsonWriter writer = {.out = &out};
    json_open_object(&writer, NULL);
    json_write_string(&writer, "format", avatar->format);
    json_open_array(&writer, "objects");
    for (size_t i = 0; i < avatar->order.count && !avatar->is_broken; i++)
        write_object(arena, &writer, avatar, avatar->order.items[i], pose);
    json_close(&writer);
    json_open_array(&writer, "constraints");
    for (size_t i = 0; i < avatar->constraints.count; i++)
        write_constraint(&writer, avatar, &avatar->constraints.items[i]);
    json_close(&writer);
    json_open_array(&writer, "materials");
    for (size_t i = 0; i < avatar->materials.count && !avatar->is_broken; i++) {
        json_open_row(&writer, NULL);
        json_write_string(&writer, "name", avatar->materials.items[i].name);
        json_write_strings(&writer, "properties", avatar->materials.items[i].properties);
        json_close(&writer);
    }
    json_close(&writer);
    json_open_array(&writer, "presets");
    for (size_t i = 0; i < avatar->expressions.count && !avatar->is_broken; i++)
        write_expression(&writer, avatar, &avatar->expressions.items[i]);
    json_close(&writer);
    json_write_diagnostics(&writer, &avatar->diagnostics, NULL);
    json_close(&writer);
    return buffer_bytes(&out);
}
