#include "upload/uploading.h"

#include <math.h>

AddonList uploading_addons(const Uploading *uploading, AddonKind first, AddonKind last)
{
    AddonList found = {0};
    for (size_t i = 0; i < uploading->addons->all.count; i++) {
        const Addon *addon = &uploading->addons->all.items[i];
        if (addon->kind >= first && addon->kind <= last && !uploading->is_left_out[addon->holder])
            APPEND(uploading->arena, &found, addon);
    }
    return found;
}

Pile *uploading_pile(Uploading *uploading, double type)
{
    if (!(type >= 0 && type < PLAYABLE_COUNT) || !playable_names[(size_t)type])
        return NULL;
    Pile **pile = &uploading->piles[(size_t)type];
    if (!*pile)
        *pile = pile_create(uploading->arena, (size_t)type == PLAYABLE_FX);
    return *pile;
}

void uploading_doubt(Uploading *uploading, const Addon *addon, const char *why)
{

    const char *label = addon_label(uploading->arena, uploading->addons, addon);
    const char *text = why ? text_format(uploading->arena, "%s (%s)", label, why) : label;
    if (!map_add(&uploading->said, text))
        return;
    APPEND(uploading->arena, &uploading->result->not_understood, text);
    if (addon->tool != TOOL_OTHER)
        APPEND(uploading->arena, &uploading->result->hidden_readers, text);
}

const AddonAsset *uploading_asset(Uploading *uploading, const Addon *addon, const Json *field)
{
    const AddonAsset *asset = addons_asset(uploading->addons, field);
    if (!asset || !asset->referent.failure)
        return asset;
    uploading_doubt(uploading, addon, "an asset that it names cannot be read");
    return NULL;
}

Diagnostic *uploading_warn(Uploading *uploading, const Addon *addon, const char *code,
                           const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *rest = text_vformat(uploading->arena, format, arguments);
    va_end(arguments);
    return REPORT_WARNING(&uploading->result->findings, code,
                          (Span){uploading->result->avatar->source}, "%s %s",
                          addon_label(uploading->arena, uploading->addons, addon), rest);
}

void uploading_bake(Uploading *uploading, Curve curve)
{
    Upload *result = uploading->result;
    size_t index = bindings_add(&result->baked, curve.binding);
    if (index == result->baked_values.count)
        APPEND(uploading->arena, &result->baked_values, (SceneValue){0});
    result->baked_values.items[index] =
        (SceneValue){true, curve.keys.items[0].value, curve.keys.items[0].reference};
}

bool uploading_is_active(const Uploading *uploading, size_t holder)
{
    const Holder *object = &uploading->addons->holders.items[holder];
    size_t baked = bindings_find(&uploading->result->baked, binding_of_active(object->path));
    return baked == NONE ? !object->is_hidden
                         : uploading->result->baked_values.items[baked].number > 0;
}

ExpressionParameter *uploading_list(Uploading *uploading, const Addon *addon,
                                    ExpressionParameter parameter, bool *is_new)
{
    Upload *result = uploading->result;
    ParameterList *list = &result->setup.parameters;
    const ExpressionParameter *given =
        parameter_list_find(&uploading->given->parameters, parameter.name);
    if (given)
        APPEND(uploading->arena, &result->shared, (SharedParameter){addon, given, parameter.type});
    parameter.from = (Provenance){.owner = holder_of(uploading, addon)->path};
    parameter.planned = NONE;
    *is_new = !parameter_list_find(list, parameter.name);
    if (*is_new)
        parameter_list_add(uploading->arena, list, parameter);
    return &list->all.items[map_get(&list->index_of_name, parameter.name)];
}

/* A clash with the config is told at its place in the config. */
void uploading_warn_of_types(Uploading *uploading, const Addon *addon,
                             const ExpressionParameter *listed, ParameterType wanted)
{
    if (listed->type != wanted && !provenance_is_ours(listed->from))
        uploading_warn(uploading, addon, "component-clash",
                       "declares \"%s\" as %s, but it is %s already, so %s will stop the upload",
                       listed->name, parameter_type_name(wanted), parameter_type_name(listed->type),
                       tool_names[addon->tool])
            ->hint = "in Unity, give both the same type, or rename one";
}

void uploading_note_motion(Uploading *uploading, AddedEffect effect, const Motion *motion)
{
    ChildContents contents =
        controller_child_contents(uploading->arena, &(Child){motion, .weight = NONE});
    if (!effect.reads.count)
        effect.reads = contents.reads;
    for (size_t i = 0; i < contents.properties.count; i++) {
        effect.property = contents.properties.items[i];
        APPEND(uploading->arena, &uploading->result->effects, effect);
    }
}

static void note_part(Uploading *uploading, AddedEffect effect, const Graft *graft,
                      ChildContents part)
{
    for (size_t i = 0; i < part.reads.count; i++)
        APPEND(uploading->arena, &effect.reads, graft->parameters[part.reads.items[i]]);
    for (size_t i = 0; i < part.properties.count; i++) {
        effect.property = graft->properties[part.properties.items[i]];
        APPEND(uploading->arena, &uploading->result->effects, effect);
    }
}

void uploading_note_layers(Uploading *uploading, const Addon *addon)
{
    const PiledController *source = &LAST(&uploading->fx->sources);
    for (size_t i = 0; i < source->graft.from->layers.count; i++) {
        const Layer *layer = &source->graft.from->layers.items[i];
        const Motion *tree = layer_direct_tree(layer);
        AddedEffect effect = {addon, layer->name, .layer = source->first_layer + i, .at = NAN};
        if (!tree)
            note_part(uploading, effect, &source->graft,
                      (ChildContents){layer->properties, layer->reads});
        for (size_t j = 0; tree && j < tree->children.count; j++)
            note_part(uploading, effect, &source->graft,
                      controller_child_contents(uploading->arena, &tree->children.items[j]));
    }
}

const char *path_below(Arena *arena, const char *above, const char *path)
{
    return !*above ? path : !*path ? above : text_format(arena, "%s/%s", above, path);
}
