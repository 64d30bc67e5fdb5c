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

const char *outline_parameter_type(const ExpressionParameter *parameter)
{
    return parameter->type == PARAMETER_INT     ? "int"
           : parameter->type == PARAMETER_FLOAT ? "float"
                                                : "bool";
}

Strings outline_layer_inputs(Arena *arena, const Controller *fx, const Layer *layer)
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
    const Controller *fx = outliner->descriptor->own.fx;
    add_heading(outliner, "FX layers", outliner->descriptor->fx_asset);
    for (size_t i = 0; i < fx->layers.count; i++) {
        const Layer *layer = &fx->layers.items[i];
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

static const char *control_note(Arena *arena, const Control *control, bool is_repeat)
{
    Buffer note = {.arena = arena};
    buffer_add(&note, control_type_name(control->type));
    if (*control->parameter)
        buffer_format(&note, ", %s = %g", control->parameter, control->value);
    for (size_t i = 0; i < control->sub_parameters.count; i++)
        if (*control->sub_parameters.items[i])
            buffer_format(&note, ", %s", control->sub_parameters.items[i]);
    if (control->target.failure || is_repeat)
        buffer_add(&note, is_repeat ? ", as above" : ", cannot be read");
    return buffer_text(&note);
}

static void add_menu(Outliner *outliner)
{
    Arena *arena = outliner->arena;
    add_heading(outliner, "Menu", outliner->descriptor->menu_asset);
    MenuOutline outline = menu_outline(arena, outliner->descriptor->own.menu);
    for (size_t i = 0; i < outline.count; i++) {
        MenuLine line = outline.items[i];
        add_line(outliner, line.depth + 1, line.control->name,
                 control_note(arena, line.control, line.is_repeat));
    }
}

static void add_parameters(Outliner *outliner)
{
    const Descriptor *descriptor = outliner->descriptor;
    add_heading(outliner, "Parameters", descriptor->parameters_asset);
    for (size_t i = 0; i < descriptor->own.parameters.all.count; i++) {
        const ExpressionParameter *parameter = &descriptor->own.parameters.all.items[i];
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
