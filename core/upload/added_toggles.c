#include "upload/added_toggles.h"

#include <math.h>

typedef struct {
    Arena *arena;
    const Upload *uploaded;
    Indices *readers; /* for each FX parameter, the effects that read it */
    size_t *taken_by; /* for each effect, the last toggle that listed it */
} Tracer;

static void take_readers(Tracer *tracer, AddedToggle *toggle, size_t number, size_t parameter,
                         double value)
{
    for (size_t i = 0; parameter != NONE && i < tracer->readers[parameter].count; i++) {
        size_t effect = tracer->readers[parameter].items[i];
        double at = tracer->uploaded->effects.items[effect].at;
        if (tracer->taken_by[effect] == number || (!isnan(value) && !isnan(at) && at != value))
            continue;
        tracer->taken_by[effect] = number;
        APPEND(tracer->arena, &toggle->effects, effect);
    }
}

static void trace(Tracer *tracer, AddedToggle *toggle, size_t number)
{
    const Upload *uploaded = tracer->uploaded;
    const Controller *fx = uploaded->setup.fx;
    take_readers(tracer, toggle, number, map_get(&fx->parameter_of_name, toggle->parameter),
                 toggle->control->type == CONTROL_RADIAL ? NAN : toggle->control->value);
    for (size_t i = 0; i < toggle->effects.count; i++) {
        size_t property = uploaded->effects.items[toggle->effects.items[i]].property;
        take_readers(tracer, toggle, number,
                     upload_proxy_of(uploaded, fx->properties.items[property]), NAN);
    }
}

AddedToggles upload_added_toggles(Arena *arena, const Upload *uploaded)
{
    Tracer tracer = {arena, uploaded,
                     NEW_ARRAY(arena, Indices, uploaded->setup.fx->parameters.count),
                     no_indices(arena, uploaded->effects.count)};
    for (size_t i = 0; i < uploaded->effects.count; i++)
        for (size_t j = 0; j < uploaded->effects.items[i].reads.count; j++)
            APPEND(arena, &tracer.readers[uploaded->effects.items[i].reads.items[j]], i);
    AddedToggles toggles = {0};
    MenuOutline outline = menu_outline(arena, uploaded->setup.menu);
    const Strings *menus = menu_outline_paths(arena, outline, false);
    for (size_t i = 0; i < outline.count; i++) {
        const Control *control = outline.items[i].control;
        const char *parameter = control_main_parameter(control);
        if (!provenance_is_added(control->from) || !control_has_position(control))
            continue;
        APPEND(arena, &toggles, (AddedToggle){control, menus[i], parameter});
        trace(&tracer, &LAST(&toggles), toggles.count);
    }
    return toggles;
}
