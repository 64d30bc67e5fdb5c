#include "player/wearing.h"

void wearing_set(Arena *arena, const Upload *uploaded, MenuSettings *settings, MenuSetting setting)
{
    for (size_t i = 0; setting.value != 0 && i < uploaded->exclusive.count; i++) {
        Strings group = uploaded->exclusive.items[i];
        if (strings_contain(group, setting.parameter))
            for (size_t j = 0; j < group.count; j++)
                APPEND(arena, settings, (MenuSetting){group.items[j], 0});
    }
    APPEND(arena, settings, setting);
}

static double value_as_set(const Upload *uploaded, MenuSettings settings, const char *parameter)
{
    for (size_t i = settings.count; i-- > 0;)
        if (text_equal(settings.items[i].parameter, parameter))
            return settings.items[i].value;
    const ExpressionParameter *listed = parameter_list_find(&uploaded->setup.parameters, parameter);
    size_t declared = map_get(&uploaded->setup.fx->parameter_of_name, parameter);
    return listed                             ? listed->default_value
           : text_equal(parameter, "IsLocal") ? 1
           : declared != NONE ? uploaded->setup.fx->parameters.items[declared].default_value
                              : 0;
}

static bool are_all_rivals_off(const Upload *uploaded, MenuSettings settings, const char *parameter)
{
    for (size_t i = 0; i < uploaded->exclusive.count; i++) {
        Strings group = uploaded->exclusive.items[i];
        if (!strings_contain(group, parameter))
            continue;
        for (size_t j = 0; j < group.count; j++)
            if (value_as_set(uploaded, settings, group.items[j]) != 0)
                return false;
    }
    return true;
}

double wearing_parameter(const Upload *uploaded, MenuSettings settings, const char *parameter)
{
    return strings_contain(uploaded->off_states, parameter) &&
                   are_all_rivals_off(uploaded, settings, parameter)
               ? 1
               : value_as_set(uploaded, settings, parameter);
}

static void set_scene(Playback *playback, const Upload *uploaded)
{
    const Slice *slice = playback->slice;
    for (size_t i = 0; i < slice->properties.count; i++) {
        SceneValue rest = upload_scene_value(
            uploaded, slice->controller->properties.items[slice->properties.items[i]]);
        if (rest.is_known)
            playback->scene[i] =
                (Shown){rest.reference ? playback_token(rest.reference) : rest.number};
    }
}

WornValue *wearing_values(Arena *arena, const Upload *uploaded, MenuSettings settings,
                          Indices properties)
{
    Arena *scratch = arena_child(arena);
    const Controller *fx = uploaded->setup.fx;
    bool *all = NEW_ARRAY(scratch, bool, fx->layers.count);
    memset(all, true, fx->layers.count * sizeof *all);
    Slice slice = slicer_cut(scratch, slicer_create(scratch, fx),
                             (SliceRequest){properties, .only_layer = NONE, all, all});
    Playback *playback = playback_create(scratch, &slice);
    set_scene(playback, uploaded);
    for (size_t i = 0; i < slice.parameters.count; i++) {
        size_t parameter = slice.parameters.items[i];
        playback_set(playback, parameter,
                     wearing_parameter(uploaded, settings, fx->parameters.items[parameter].name));
    }
    playback_load(playback);
    WornValue *values = NEW_ARRAY(arena, WornValue, properties.count);
    for (size_t i = 0; i < properties.count; i++) {
        Binding binding = fx->properties.items[properties.items[i]];
        values[i] = (WornValue){playback->shown[i], .is_written = playback->is_written[i]};
        if (binding.is_swap && !values[i].shown.doubt)
            values[i].reference = values[i].is_written
                                      ? playback->references[i]
                                      : upload_scene_value(uploaded, binding).reference;
        else if (!values[i].shown.doubt)
            values[i].shown.number = binding_value_shown(binding, values[i].shown.number);
    }
    arena_destroy(scratch);
    return values;
}
