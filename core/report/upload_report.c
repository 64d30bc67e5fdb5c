#include "report/upload_report.h"

#include "upload/shares.h"

static void add_owner(JsonNode row, const char *owner)
{
    json_add_string(row, "from", !owner ? "avatar" : owner == our_owner ? "yots" : owner);
}

static void add_parameters(JsonNode parent, const ParameterList *list)
{
    JsonTable *table = json_add_table(parent, "parameters");
    for (size_t i = 0; i < list->all.count; i++) {
        const ExpressionParameter *parameter = &list->all.items[i];
        if (!*parameter->name)
            continue;
        JsonNode row = json_add_row(table);
        json_add_string(row, "name", parameter->name);
        json_add_string(row, "type", parameter_type_name(parameter->type));
        json_add_number(row, "default", parameter->default_value);
        json_add_bool(row, "saved", parameter->saved);
        json_add_bool(row, "synced", parameter->synced);
        add_owner(row, parameter->from.owner);
    }
}

/* A control that only leads to the next page of its menu is no part of any path. */
static void add_controls(Arena *arena, JsonNode parent, Menu menu)
{
    JsonTable *table = json_add_table(parent, "controls");
    MenuOutline outline = menu_outline(arena, menu);
    Strings *paths = menu_outline_paths(arena, outline);
    for (size_t i = 0; i < outline.count; i++) {
        const Control *control = outline.items[i].control;
        if (control->is_more)
            continue;
        JsonNode row = json_add_row(table);
        APPEND(arena, &paths[i], control->name);
        json_add_strings(row, "path", paths[i]);
        json_add_string(row, "type", control_type_name(control->type));
        json_add_string(row, "parameter", control_main_parameter(control));
        json_add_number(row, "value", control->value);
        add_owner(row, control->from.owner);
    }
}

static void add_shares(JsonNode parent, Shares shares)
{
    JsonTable *table = json_add_table(parent, "shares");
    for (size_t i = 0; i < shares.count; i++) {
        JsonNode row = json_add_row(table);
        add_owner(row, shares.items[i].owner);
        json_add_count(row, "layers", shares.items[i].layers);
        json_add_count(row, "syncedBits", shares.items[i].synced_bits);
        json_add_count(row, "controls", shares.items[i].controls);
    }
}

void json_add_uploaded(Arena *arena, JsonNode parent, const Upload *uploaded)
{
    const Setup *setup = &uploaded->setup;
    JsonNode root = json_add_object(parent, "uploaded");
    JsonTable *layers = json_add_table(root, "layers");
    for (size_t i = 0; i < setup->fx->layers.count; i++) {
        JsonNode row = json_add_row(layers);
        json_add_string(row, "name", setup->fx->layers.items[i].name);
        add_owner(row, setup->fx->layers.items[i].from.owner);
    }
    add_parameters(root, &setup->parameters);
    add_controls(arena, root, setup->menu);
    json_add_count(root, "syncedBits", uploaded->synced_bits);
    json_add_bool(root, "isExact", upload_is_exact(uploaded));
    json_add_strings(root, "notUnderstood", uploaded->not_understood);
    add_shares(root, upload_shares(arena, uploaded));
}
