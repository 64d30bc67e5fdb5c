#include "report/upload_report.h"

#include "base/utf8.h"
#include "upload/shares.h"

enum { MOST_SHARES = 12, MOST_UNCOUNTED = 5, WIDEST_NAME = 44 };

const char *owner_in_json(const char *owner)
{
    return !owner                  ? "avatar"
           : owner == our_owner    ? "yots"
           : owner == common_owner ? "tools"
                                   : owner;
}

static void add_owner(JsonNode row, const char *owner)
{
    json_add_string(row, "from", owner_in_json(owner));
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

static void add_controls(Arena *arena, JsonNode parent, Menu menu)
{
    JsonTable *table = json_add_table(parent, "controls");
    MenuOutline outline = menu_outline(arena, menu);
    Strings *paths = menu_outline_paths(arena, outline, true);
    for (size_t i = 0; i < outline.count; i++) {
        const Control *control = outline.items[i].control;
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

Bytes layers_as_json(Arena *arena, size_t count, const Upload *uploaded)
{
    JsonNode root = json_document(arena);
    json_add_count(root, "layers", count);
    if (uploaded)
        json_add_uploaded(arena, root, uploaded);
    return json_print(root);
}

bool upload_has_addons(const Upload *uploaded)
{
    for (size_t i = 0; uploaded && i < TOOL_COUNT; i++)
        if (uploaded->uses[i])
            return true;
    return false;
}

const char *upload_count_prefix(const Upload *uploaded)
{
    return upload_is_exact(uploaded) ? "" : "at least ";
}

const char *upload_own_count_suffix(const Upload *uploaded)
{
    return upload_has_addons(uploaded) ? " before its components" : "";
}

const char *upload_total_text(Arena *arena, const Upload *uploaded)
{
    size_t layers = uploaded->setup.fx->layers.count;
    return text_format(arena, "%s%zu layer%s, %zu/%d bits", upload_count_prefix(uploaded), layers,
                       plural(layers), uploaded->synced_bits, SYNCED_BIT_BUDGET);
}

static const char *share_line(Arena *arena, Share share, const char *name)
{
    return text_format(arena, "%8zu %5zu %9zu  %s", share.layers, share.synced_bits, share.controls,
                       name);
}

static int compare_costs(const void *a, const void *b)
{
    const Share *first = a, *second = b;
    int order = COMPARE(second->layers + second->synced_bits, first->layers + first->synced_bits);
    return order ? order : strcmp(owner_in_json(first->owner), owner_in_json(second->owner));
}

/* The costliest first, and the cheapest in one row. */
static void add_share_lines(Arena *arena, Strings *lines, const Upload *uploaded)
{
    Shares shares = upload_shares(arena, uploaded);
    SORT(&shares, compare_costs);
    size_t named = shares.count > MOST_SHARES ? MOST_SHARES - 1 : shares.count;
    Share rest = {0};
    if (shares.count)
        APPEND(arena, lines, "  Layers  Bits  Controls  From");
    for (size_t i = 0; i < shares.count; i++) {
        Share share = shares.items[i];
        if (i < named) {
            APPEND(arena, lines,
                   share_line(arena, share, upload_owner_name(uploaded, share.owner)));
            continue;
        }
        rest.layers += share.layers;
        rest.synced_bits += share.synced_bits;
        rest.controls += share.controls;
    }
    if (named < shares.count)
        APPEND(
            arena, lines,
            share_line(arena, rest,
                       text_format(arena, "%zu more, which --json lists", shares.count - named)));
}

Strings upload_summary_lines(Arena *arena, const Upload *uploaded)
{
    Strings lines = {0}, unknown = uploaded->not_understood;
    const char *bound = upload_count_prefix(uploaded);
    size_t layers = uploaded->setup.fx->layers.count;
    APPEND(arena, &lines,
           text_format(arena, "As uploaded: %s%zu FX layer%s and %s%zu of %d synced bits", bound,
                       layers, plural(layers), bound, uploaded->synced_bits, SYNCED_BIT_BUDGET));
    if (upload_has_addons(uploaded))
        add_share_lines(arena, &lines, uploaded);
    size_t named = unknown.count > MOST_UNCOUNTED ? MOST_UNCOUNTED - 1 : unknown.count;
    for (size_t i = 0; i < named; i++)
        APPEND(arena, &lines, text_format(arena, "  Not counted: %s", unknown.items[i]));
    if (named < unknown.count)
        APPEND(arena, &lines,
               text_format(arena, "  Not counted: %zu more, which --json lists",
                           unknown.count - named));
    return lines;
}

Strings upload_layer_lines(Arena *arena, const Upload *uploaded)
{
    const Controller *fx = uploaded->setup.fx;
    Strings lines = {0};
    size_t width = 0;
    for (size_t i = 0; i < fx->layers.count; i++)
        width = GREATER(width, LESSER(utf8_width(fx->layers.items[i].name), WIDEST_NAME));
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
        APPEND(arena, &lines,
               text_format(arena, "%4zu  %s%*s  %s", i, layer->name,
                           (int)(width - LESSER(width, utf8_width(layer->name))), "",
                           upload_owner_name(uploaded, layer->from.owner)));
    }
    if (lines.count)
        APPEND(arena, &lines, "");
    return lines;
}
