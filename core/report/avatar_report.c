#include "report/avatar_report.h"

#include "avatar/descriptor.h"
#include "avatar/material.h"
#include "report/avatar_outline.h"
#include "report/json_reports.h"

const char *object_summary(Arena *arena, const AvatarObject *object)
{
    Strings parts = {0};
    if (object->drawn != NOT_DRAWN)
        APPEND(arena, &parts, avatar_renderer_name(object->drawn));
    for (size_t i = 0; i < object->components.count; i++)
        APPEND(arena, &parts, object->components.items[i]);
    if (object->renderer_is_disabled)
        APPEND(arena, &parts, "renderer disabled");
    if (object->humanoid_bone)
        APPEND(arena, &parts, text_format(arena, "humanoid %s", object->humanoid_bone));
    if (object->contents_are_unknown || object->shapes_are_unknown)
        APPEND(arena, &parts, object->contents_are_unknown ? "not read in full" : "mesh not read");
    if (object->is_hidden)
        APPEND(arena, &parts, "hidden");
    return text_join(arena, parts, ", ");
}

/* From 0 to 100, without the noise of having been a float. */
static double shape_weight(const Shape *shape)
{
    return strtod(float_text(100 * shape->rest).text, NULL);
}

const char *shape_summary(Arena *arena, const Shape *shape)
{
    Strings parts = {0};
    if (shape->rest != 0)
        APPEND(arena, &parts, text_format(arena, "%g", shape_weight(shape)));
    if (shape->driver)
        APPEND(arena, &parts, shape->driver);
    return text_join(arena, parts, ", ");
}

Strings shape_summaries(Arena *arena, const AvatarObject *object)
{
    Strings texts = {0};
    for (size_t i = 0; i < object->shapes.count; i++) {
        const Shape *shape = &object->shapes.items[i];
        const char *summary = shape_summary(arena, shape);
        APPEND(arena, &texts,
               *summary ? text_format(arena, "%s (%s)", shape->name, summary) : shape->name);
    }
    return texts;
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

static void add_renderer(JsonNode row, const Avatar *avatar, const AvatarObject *object)
{
    json_add_bool(row, "rendererEnabled", !object->renderer_is_disabled);
    JsonNode weights = json_add_object(row, "blendShapeWeights"),
             drivers = json_add_object(row, "blendShapeDrivers");
    Map seen = {.arena = row.arena};
    for (size_t i = 0; i < object->shapes.count; i++) {
        const Shape *shape = &object->shapes.items[i];
        if (!map_add(&seen, shape->name))
            continue;
        json_add_number(weights, shape->name, shape_weight(shape));
        if (shape->driver)
            json_add_string(drivers, shape->name, shape->driver);
    }
    JsonNode assets = json_add_array(row, "materialAssets");
    for (size_t i = 0; i < object->materials.count; i++) {
        size_t material = object->materials.items[i];
        json_add_string(assets, NULL,
                        material == NONE ? NULL : avatar->materials.items[material].asset);
    }
}

static void add_attached(JsonNode list, const AvatarObject *object)
{
    for (size_t i = 0; i < object->attached.count; i++) {
        const Component *component = &object->attached.items[i];
        JsonNode item = json_add_object(list, NULL);
        json_add_string(item, "name", component->name);
        json_add_bool(item, "enabled", !component->is_disabled);
        if (component->parameter)
            json_add_string(item, "parameter", component->parameter);
    }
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
    if (object->drawn != NOT_DRAWN)
        add_renderer(row, avatar, object);
    if (object->attached.count)
        add_attached(json_add_array(row, "attached"), object);
    if (object->humanoid_bone)
        json_add_string(row, "humanoidBone", object->humanoid_bone);
    if (object->contents_are_unknown || object->shapes_are_unknown)
        json_add_bool(row, "incomplete", true);
    if (avatar->has_transforms && !object->rest_is_unknown) {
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

static void add_material(JsonNode row, const Material *material)
{
    json_add_string(row, "name", material->name);
    json_add_strings(row, "properties", material->properties);
    json_add_string(row, "asset", material->asset);
    JsonNode kinds = json_add_array(row, "propertyKinds");
    for (size_t i = 0; i < material->properties.count; i++)
        json_add_string(kinds, NULL, outline_kind_names[material_holds(material, i)]);
}

static void add_page(JsonNode row, const Page *page)
{
    JsonNode controls = json_add_array(row, "controls");
    for (size_t i = 0; i < page->controls.count; i++) {
        const Control *control = &page->controls.items[i];
        JsonNode item = json_add_object(controls, NULL);
        json_add_string(item, "name", control->name);
        json_add_string(item, "type", control_type_name(control->type));
        json_add_string(item, "parameter", control->parameter);
        json_add_number(item, "value", control->value);
        json_add_strings(item, "subParameters", control->sub_parameters);
        if (control->submenu)
            json_add_count(item, "submenu", control->submenu->index);
    }
}

static void add_descriptor(JsonNode root, const Descriptor *descriptor)
{
    json_add_string(root, "name", descriptor->name);
    JsonTable *layers = json_add_table(root, "fxLayers");
    for (size_t i = 0; i < descriptor->own.fx->layers.count; i++) {
        const Layer *layer = &descriptor->own.fx->layers.items[i];
        JsonNode row = json_add_row(layers);
        json_add_string(row, "name", layer->name);
        json_add_number(row, "weight", layer->weight);
        json_add_count(row, "states", layer->states.count);
        json_add_strings(row, "reads", outline_layer_inputs(row.arena, descriptor->own.fx, layer));
    }
    JsonTable *pages = json_add_table(root, "menus");
    for (size_t i = 0; i < descriptor->own.menu.count; i++)
        add_page(json_add_row(pages), descriptor->own.menu.items[i]);
    JsonTable *parameters = json_add_table(root, "parameters");
    for (size_t i = 0; i < descriptor->own.parameters.all.count; i++) {
        const ExpressionParameter *parameter = &descriptor->own.parameters.all.items[i];
        if (!*parameter->name)
            continue;
        JsonNode row = json_add_row(parameters);
        json_add_string(row, "name", parameter->name);
        json_add_string(row, "type", outline_parameter_type(parameter));
        json_add_number(row, "default", parameter->default_value);
        json_add_bool(row, "saved", parameter->saved);
        json_add_bool(row, "synced", parameter->synced);
    }
    json_add_strings(root, "uncounted", descriptor->uncounted);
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
    for (size_t i = 0; i < avatar->materials.count && !avatar->is_broken; i++)
        add_material(json_add_row(materials), &avatar->materials.items[i]);
    JsonTable *presets = json_add_table(root, "presets");
    for (size_t i = 0; i < avatar->expressions.count && !avatar->is_broken; i++)
        add_expression(json_add_row(presets), avatar, &avatar->expressions.items[i]);
    if (avatar->descriptor && !avatar->is_broken)
        add_descriptor(root, avatar->descriptor);
    json_add_diagnostics(root, &avatar->diagnostics, NULL);
    return json_print(root);
}
