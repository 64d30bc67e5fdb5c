#include "views/uploaded/rows.h"

#include "report/upload_report.h"
#include "upload/shares.h"
#include "views/detail.h"
#include "views/uploaded/worn.h"

enum { MOST_NAMED = 6 };

void uploaded_add_names(Rows *rows, const char *verb, Strings names, int width)
{
    if (names.count)
        rows_add_wrapped(rows, STYLE_PLAIN,
                         text_format(rows->arena, "%s %s.", verb,
                                     text_enumerate(rows->arena, names, MOST_NAMED)),
                         width);
}

void uploaded_add_layer_contents(const Controller *fx, const Layer *layer, int width, Rows *rows)
{
    Arena *arena = rows->arena;
    Strings reads = {0}, paths = {0};
    Map seen = {.arena = arena};
    for (size_t i = 0; i < layer->reads.count; i++)
        APPEND(arena, &reads, fx->parameters.items[layer->reads.items[i]].name);
    for (size_t i = 0; i < layer->properties.count; i++) {
        const char *path = fx->properties.items[layer->properties.items[i]].path;
        if (map_add(&seen, path))
            APPEND(arena, &paths, *path ? path : "the avatar's root");
    }
    uploaded_add_names(rows, "Reads", reads, width);
    uploaded_add_names(rows, "Animates", paths, width);
}

static void add_source(const Scene *scene, UnityPart part, int width, Rows *rows)
{
    rows_add_wrapped(rows, STYLE_FAINT,
                     text_format(rows->arena, "Set in Unity: %s.",
                                 source_text(rows->arena, scene->added->uploaded, part)),
                     width);
}

static const char *listed_summary(Arena *arena, const ExpressionParameter *listed)
{
    return listed ? parameter_summary(arena, &(Parameter){listed->name, listed->type,
                                                          listed->default_value, listed->synced,
                                                          listed->saved})
                  : "not in the parameter list";
}

void uploaded_add_parameter_source(const Scene *scene, const char *name, int width, Rows *rows)
{
    const ExpressionParameter *listed =
        scene->added ? parameter_list_find(&scene->added->uploaded->setup.parameters, name) : NULL;
    if (!listed || provenance_is_ours(listed->from))
        return;
    row_add(rows_add(rows), STYLE_PLAIN, "%s", listed_summary(rows->arena, listed));
    add_source(scene, (UnityPart){name, ROLE_PARAMETER, listed->from}, width, rows);
    if (map_get(&scene->added->uploaded->guessed_names, name) != NONE)
        rows_add_wrapped(rows, STYLE_FAINT,
                         "Its real name is chosen at upload, so a condition cannot test it.",
                         width);
}

/* The components that set the property, the top one first. */
static void add_setters(const Scene *scene, size_t property, Row *row)
{
    const Upload *uploaded = scene->added->uploaded;
    Indices effects = scene->added->effects_on[property];
    Strings labels = {0};
    Map seen = {.arena = row->arena};
    for (size_t i = effects.count; i-- > 0;) {
        const char *label = addon_label(row->arena, &uploaded->avatar->descriptor->addons,
                                        uploaded->effects.items[effects.items[i]].addon);
        if (map_add(&seen, label))
            APPEND(row->arena, &labels, label);
    }
    if (!labels.count)
        return;
    row_add(row, STYLE_PLAIN, "  ");
    row_pad(row, OUTCOME_COLUMN);
    row_add(row, STYLE_FAINT, "%s", text_enumerate(row->arena, labels, 2));
}

static void add_values(const Scene *scene, const char *prefix, Indices properties, int height,
                       Rows *rows)
{
    properties.count = LESSER(properties.count, (size_t)height);
    worn_prepare(scene, properties);
    for (size_t i = 0; i < properties.count; i++) {
        size_t property = properties.items[i];
        WornValue value = worn_value(scene, property);
        Row *row = rows_add(rows);
        row_add(row, STYLE_PLAIN, "%s%s = ", prefix,
                uploaded_property_label(rows->arena, scene, property));
        row_add(row, STYLE_STRONG, "%s", uploaded_value_text(rows->arena, scene, property, value));
        if (value.shown.doubt && value.is_written)
            row_add(row, STYLE_FAINT, ": it %s", value.shown.doubt);
        add_setters(scene, property, row);
    }
}

void uploaded_add_contested(const Scene *scene, const Toggle *toggle, int height, Rows *rows)
{
    const Plan *plan = scene->plan;
    Indices contested = {0};
    for (size_t i = 0; scene->added && i < toggle->write_count; i++) {
        size_t planned = plan->writes.items[toggle->first_write + i].property;
        size_t property = additions_touched(scene->added, plan->properties.items[planned].binding);
        if (property != NONE)
            APPEND(rows->arena, &contested, property);
    }
    if (contested.count && rows->all.count < (size_t)height)
        add_values(scene, "As uploaded, ", contested, height - (int)rows->all.count, rows);
}

size_t uploaded_add_changes(const Scene *scene, int height, Rows *rows)
{
    WornChanges changes = scene->added ? worn_changes(scene) : (WornChanges){0};
    size_t count = 0;
    for (size_t i = 0; i < changes.count; i++) {
        size_t property = changes.items[i].property;
        Binding binding = scene->added->uploaded->setup.fx->properties.items[property];
        if ((!scene->added->is_touched[property] &&
             bindings_find(&scene->plan->bindings, binding) != NONE) ||
            count++ >= (size_t)height)
            continue;
        Row *row = rows_add(rows);
        row_add(row, STYLE_PLAIN, "%s: %s -> ",
                uploaded_property_label(rows->arena, scene, property),
                uploaded_value_text(rows->arena, scene, property, changes.items[i].before));
        row_add(row, STYLE_STRONG, "%s",
                uploaded_value_text(rows->arena, scene, property, changes.items[i].after));
        add_setters(scene, property, row);
    }
    return count;
}

static const char *describe_total(const Upload *uploaded, int width, Rows *rows)
{
    Shares shares = upload_shares(rows->arena, uploaded);
    for (size_t i = 0; i < shares.count; i++) {
        Share share = shares.items[i];
        Row *row = rows_add(rows);
        row_add(row, STYLE_PLAIN, "%3zu layer%-1s %3zu bit%-1s %3zu control%-1s  ", share.layers,
                plural(share.layers), share.synced_bits, plural(share.synced_bits), share.controls,
                plural(share.controls));
        row_add(row, STYLE_STRONG, "%s", upload_owner_name(uploaded, share.owner));
    }
    for (size_t i = 0; i < uploaded->not_understood.count; i++)
        rows_add_wrapped(
            rows, STYLE_FAINT,
            text_format(rows->arena, "Not counted: %s.", uploaded->not_understood.items[i]), width);
    return text_format(rows->arena, "As uploaded: %s", upload_total_text(rows->arena, uploaded));
}

static const char *describe_toggle(const Scene *scene, const UnityRow *shown, int width, int height,
                                   Rows *rows)
{
    Arena *arena = rows->arena;
    const AddedToggle *toggle = shown->toggle;
    const ExpressionParameter *listed =
        parameter_list_find(&scene->added->uploaded->setup.parameters, toggle->parameter);
    Indices properties = additions_properties_of(arena, scene->added, toggle);
    Row *row = rows_add(rows);
    row_add(row, STYLE_FAINT, "%s: %s", toggle->parameter, listed_summary(arena, listed));
    if (toggle->control->type != CONTROL_RADIAL && (!listed || listed->type != PARAMETER_BOOL))
        row_add(row, STYLE_FAINT, "; number %g", toggle->control->value);
    add_values(scene, "", properties, height, rows);
    if (!properties.count)
        row_add(rows_add(rows), STYLE_FAINT, "It animates nothing in FX by itself.");
    size_t planned = map_get(&scene->plan->parameter_of_name, toggle->parameter);
    if (planned != NONE)
        detail_add_tests_of(scene, planned, width, rows);
    return text_format(arena, "%s%s/%s: %zu propert%s", toggle->menu.count ? "/" : "",
                       text_join(arena, toggle->menu, "/"), toggle->control->name, properties.count,
                       properties.count == 1 ? "y" : "ies");
}

static void add_parameter_users(const Scene *scene, const char *name, int width, Rows *rows)
{
    const Controller *fx = scene->added->uploaded->setup.fx;
    Strings controls = {0}, layers = {0};
    for (size_t i = 0; i < scene->added->toggles.count; i++)
        if (text_equal(scene->added->toggles.items[i].parameter, name))
            APPEND(rows->arena, &controls, scene->added->toggles.items[i].control->name);
    size_t parameter = map_get(&fx->parameter_of_name, name);
    for (size_t i = 0; i < fx->layers.count; i++)
        if (indices_contain(fx->layers.items[i].reads, parameter))
            APPEND(rows->arena, &layers, fx->layers.items[i].name);
    uploaded_add_names(rows, "In the menu:", controls, width);
    uploaded_add_names(rows, "FX layers that read it:", layers, width);
}

static Indices properties_of_addon(Arena *arena, const Upload *uploaded, const Addon *addon)
{
    Indices properties = {0};
    for (size_t i = 0; i < uploaded->effects.count; i++)
        if (uploaded->effects.items[i].addon == addon &&
            !indices_contain(properties, uploaded->effects.items[i].property))
            APPEND(arena, &properties, uploaded->effects.items[i].property);
    return properties;
}

const char *uploaded_describe(const Scene *scene, const Item *item, int width, int height,
                              Rows *rows)
{
    const UnityRow *shown = item->unity;
    const Upload *uploaded = scene->added->uploaded;
    if (shown->shows == SHOWS_TOTAL || shown->shows == SHOWS_PROPERTY)
        return describe_total(uploaded, width, rows);
    if (shown->shows == SHOWS_PARAMETER) {
        uploaded_add_parameter_source(scene, shown->part.name, width, rows);
        add_parameter_users(scene, shown->part.name, width, rows);
        return shown->part.name;
    }
    add_source(scene, shown->part, width, rows);
    if (shown->shows == SHOWS_LAYER) {
        uploaded_add_layer_contents(uploaded->setup.fx, shown->layer, width, rows);
    } else if (shown->shows == SHOWS_EFFECT || shown->shows == SHOWS_REACTION) {
        add_values(scene, "", properties_of_addon(rows->arena, uploaded, shown->effect->addon),
                   height, rows);
    } else if (shown->toggle) {
        return describe_toggle(scene, shown, width, height, rows);
    } else {
        const Page *page = shown->control->submenu;
        if (page)
            row_add(rows_add(rows), STYLE_PLAIN, "It has %zu of %d controls.", page->controls.count,
                    CONTROLS_PER_PAGE);
        uploaded_add_names(rows, "It sets", control_parameters(rows->arena, shown->control), width);
        return text_format(rows->arena, "%s: %s", shown->part.name,
                           control_type_name(shown->control->type));
    }
    return shown->part.name;
}
