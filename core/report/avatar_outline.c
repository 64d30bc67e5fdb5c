/* A section for each of the avatar's assets, headed by its file. */
#include "report/avatar_outline.h"

#include "avatar/material.h"
#include "base/path.h"

typedef struct {
    Arena *arena;
    const Descriptor *descriptor;
    AvatarOutline lines;
} Outliner;

const char *const outline_kind_names[] = {[HOLDS_UNKNOWN] = "unknown",
                                          [HOLDS_NUMBER] = "number",
                                          [HOLDS_COLOR] = "color",
                                          [HOLDS_TEXTURE] = "texture"};

const char *outline_control_type(const ExpressionControl *control)
{
    switch (control->type) {
    case EXPRESSION_BUTTON:
        return "button";
    case EXPRESSION_TOGGLE:
        return "toggle";
    case EXPRESSION_SUBMENU:
        return "submenu";
    case EXPRESSION_TWO_AXES:
        return "two-axis";
    case EXPRESSION_FOUR_AXES:
        return "four-axis";
    case EXPRESSION_RADIAL:
        return "radial";
    default:
        return "unknown";
    }
}

const char *outline_parameter_type(const ExpressionParameter *parameter)
{
    return parameter->type == EXPRESSION_INT     ? "int"
           : parameter->type == EXPRESSION_FLOAT ? "float"
                                                 : "bool";
}

Strings outline_layer_inputs(Arena *arena, const UnityController *fx, const UnityLayer *layer)
{
    Strings names = {0};
    for (size_t i = 0; i < layer->reads.count; i++)
        APPEND(arena, &names, fx->parameters.items[layer->reads.items[i]].name);
    return names;
}

static void add_line(Outliner *outliner, size_t depth, const char *text, const char *note)
{
    APPEND(outliner->arena, &outliner->lines, (AvatarLine){depth, text, note});
}

static void add_heading(Outliner *outliner, const char *text, NamedAsset asset)
{
    add_line(outliner, 0, text,
             asset.failure ? "cannot be read"
             : asset.path
                 ? path_relative(outliner->arena, asset.path, outliner->descriptor->project)
                 : "none");
}

static void add_material(Outliner *outliner, const Material *material)
{
    Arena *arena = outliner->arena;
    add_line(outliner, 1, material->name,
             material->asset ? material->asset : "no .mat in the project");
    Strings of_kind[COUNT_OF(outline_kind_names)] = {0};
    for (size_t i = 0; i < material->properties.count; i++)
        APPEND(arena, &of_kind[material_holds(material, i)], material->properties.items[i]);
    for (size_t i = 0; i < COUNT_OF(of_kind); i++)
        if (of_kind[i].count)
            APPEND(arena, &outliner->lines,
                   (AvatarLine){2, text_format(arena, "%s properties", outline_kind_names[i]),
                                text_format(arena, "%zu", of_kind[i].count), of_kind[i]});
}

static void add_layers(Outliner *outliner)
{
    enum { MOST_INPUTS = 4 };
    Arena *arena = outliner->arena;
    const UnityController *fx = outliner->descriptor->fx;
    add_heading(outliner, "FX layers", outliner->descriptor->fx_asset);
    for (size_t i = 0; fx && i < fx->layers.count; i++) {
        const UnityLayer *layer = &fx->layers.items[i];
        Buffer note = {.arena = arena};
        buffer_format(&note, "%zu state%s", layer->states.count, plural(layer->states.count));
        if (layer->weight != 1)
            buffer_format(&note, ", weight %g", layer->weight);
        if (layer->reads.count)
            buffer_format(
                &note, ", reads %s",
                text_enumerate(arena, outline_layer_inputs(arena, fx, layer), MOST_INPUTS));
        add_line(outliner, 1, layer->name, buffer_text(&note));
    }
}

static const char *control_note(Arena *arena, const ExpressionControl *control, bool is_repeat)
{
    Buffer note = {.arena = arena};
    buffer_add(&note, outline_control_type(control));
    if (*control->parameter)
        buffer_format(&note, ", %s = %g", control->parameter, control->value);
    for (size_t i = 0; i < control->sub_parameters.count; i++)
        if (*control->sub_parameters.items[i])
            buffer_format(&note, ", %s", control->sub_parameters.items[i]);
    if (control->target.failure || is_repeat)
        buffer_add(&note, is_repeat ? ", as above" : ", cannot be read");
    return buffer_text(&note);
}

/* A page that is shared, or leads back to itself, is listed once. */
static void add_menu(Outliner *outliner)
{
    Arena *arena = outliner->arena;
    ExpressionMenu menu = outliner->descriptor->menu;
    add_heading(outliner, "Menu", outliner->descriptor->menu_asset);
    if (!menu.count)
        return;
    size_t *listed = no_indices(arena, menu.count); /* how many of each page's controls */
    Indices open = {0};
    APPEND(arena, &open, 0);
    for (listed[0] = 0; open.count;) {
        const ExpressionPage *page = menu.items[LAST(&open)];
        if (listed[page->index] == page->controls.count) {
            open.count--;
            continue;
        }
        const ExpressionControl *control = &page->controls.items[listed[page->index]++];
        bool is_repeat = control->submenu && listed[control->submenu->index] != NONE;
        add_line(outliner, open.count, control->name, control_note(arena, control, is_repeat));
        if (control->submenu && !is_repeat) {
            listed[control->submenu->index] = 0;
            APPEND(arena, &open, control->submenu->index);
        }
    }
}

static void add_parameters(Outliner *outliner)
{
    const Descriptor *descriptor = outliner->descriptor;
    add_heading(outliner, "Parameters", descriptor->parameters_asset);
    for (size_t i = 0; i < descriptor->parameters.all.count; i++) {
        const ExpressionParameter *parameter = &descriptor->parameters.all.items[i];
        if (*parameter->name)
            add_line(outliner, 1, parameter->name,
                     text_format(outliner->arena, "%s, starts at %g%s%s",
                                 outline_parameter_type(parameter), parameter->default_value,
                                 parameter->saved ? ", saved" : "",
                                 parameter->synced ? ", synced" : ""));
    }
}

AvatarOutline avatar_outline(Arena *arena, const Avatar *avatar)
{
    Outliner outliner = {arena, avatar->descriptor};
    if (!avatar->descriptor)
        return outliner.lines;
    if (avatar->materials.count)
        add_line(&outliner, 0, "Materials", "");
    for (size_t i = 0; i < avatar->materials.count; i++)
        add_material(&outliner, &avatar->materials.items[i]);
    add_layers(&outliner);
    add_menu(&outliner);
    add_parameters(&outliner);
    if (avatar->descriptor->uncounted.count)
        add_line(&outliner, 0, "Added at upload, and not shown",
                 text_join(arena, avatar->descriptor->uncounted, ", "));
    return outliner.lines;
}
