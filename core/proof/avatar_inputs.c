#include "proof/avatar_inputs.h"

#include "avatar/parameters.h"
#include "avatar/scene_values.h"
#include "plan/parameter_names.h"

static int compare_values(const void *a, const void *b)
{
    return COMPARE(*(const double *)a, *(const double *)b);
}

void values_sort(Values *values)
{
    SORT(values, compare_values);
    size_t kept = 0;
    for (size_t i = 0; i < values->count; i++)
        if (!kept || values->items[i] != values->items[kept - 1])
            values->items[kept++] = values->items[i];
    values->count = kept;
}

static Usage *usage_for(Original *original, const char *name)
{
    size_t index = map_claim(&original->usage_of_name, name, original->usages.count);
    if (index == original->usages.count)
        APPEND(original->usage_of_name.arena, &original->usages, (Usage){0});
    return &original->usages.items[index];
}

/* A puppet or a submenu may have a parameter that says that it is open: a button, in effect. */
static void add_control(Arena *arena, Original *original, const Control *control)
{
    if (!original->unread_menu)
        original->unread_menu = control->target.failure;
    original->is_menu_damaged |= control->target.is_damaged;
    if (*control->parameter) {
        Usage *usage = usage_for(original, control->parameter);
        *(control->type == CONTROL_BUTTON ? &usage->has_button : &usage->has_toggle) = true;
        APPEND(arena, &usage->menu_values, control->value);
    }
    for (size_t i = 0; i < control->sub_parameters.count && control->type > CONTROL_SUBMENU; i++) {
        Usage *usage = usage_for(original, control->sub_parameters.items[i]);
        if (control->type != CONTROL_RADIAL)
            usage->has_puppet = true;
        else if (i == 0)
            usage->has_radial = true;
    }
}

static Failure why_not_usable(Arena *arena, const Avatar *avatar)
{
    const Descriptor *descriptor = avatar->descriptor;
    if (!descriptor)
        return fail(arena, "give the avatar's .prefab or .unity",
                    "%s has no avatar descriptor, and so no FX controller", avatar->source->path);
    if (descriptor->fx_asset.failure)
        return failure_of(arena, descriptor->fx_asset.failure,
                          "the avatar's FX controller cannot be read");
    if (!descriptor->own.fx->file)
        return fail(arena, "yots-tui init starts a file from its objects",
                    "%s has no FX controller of its own", descriptor->name);
    return NULL;
}

Failure original_open(Arena *arena, const Avatar *avatar, const Setup *setup, Original *original)
{
    Failure failure = why_not_usable(arena, avatar);
    if (failure)
        return failure;
    const Descriptor *descriptor = avatar->descriptor;
    const Controller *fx = setup->fx;
    *original = (Original){avatar,
                           descriptor,
                           *setup,
                           fx,
                           slicer_create(arena, fx),
                           NEW_ARRAY(arena, bool, fx->properties.count),
                           {.arena = arena}};
    original->unread_menu = descriptor->menu_asset.failure;
    original->is_menu_damaged = original->unread_menu != NULL;
    for (size_t i = 0; i < fx->properties.count; i++)
        original->is_dead[i] = original_is_dead(original, fx->properties.items[i]);
    for (size_t i = setup->parameters.all.count; i-- > 0;)
        usage_for(original, setup->parameters.all.items[i].name)->listed =
            &setup->parameters.all.items[i];
    for (size_t i = 0; i < setup->menu.count; i++)
        for (size_t j = 0; j < setup->menu.items[i]->controls.count; j++)
            add_control(arena, original, &setup->menu.items[i]->controls.items[j]);
    AvatarParameters sensed = avatar_sensed_parameters(arena, avatar);
    for (size_t i = 0; i < sensed.count; i++)
        usage_for(original, sensed.items[i].name)->sensor = sensed.items[i].sensor;
    return NULL;
}

Usage original_usage(const Original *original, const char *parameter)
{
    size_t index = map_get(&original->usage_of_name, parameter);
    Usage usage = index == NONE ? (Usage){0} : original->usages.items[index];
    if (parameter_is_built_in(parameter))
        usage.sensor = "VRChat";
    return usage;
}

Values original_int_values(Arena *arena, const Original *original, const char *name)
{
    Usage usage = original_usage(original, name);
    Values values = {0};
    APPEND(arena, &values, 0);
    APPEND(arena, &values, usage.listed ? usage.listed->default_value : 0);
    for (size_t i = 0; i < usage.menu_values.count; i++)
        APPEND(arena, &values, usage.menu_values.items[i]);
    size_t parameter = map_get(&original->fx->parameter_of_name, name);
    StatesAt drivers =
        parameter == NONE ? (StatesAt){0} : slicer_drivers(original->slicer, parameter);
    for (size_t i = 0; i < drivers.count; i++) {
        StateAt at = drivers.items[i];
        Behaviours actions = original->fx->layers.items[at.layer].states.items[at.state].actions;
        for (size_t j = 0; j < actions.count; j++)
            if (actions.items[j].does == DOES_SET && actions.items[j].target == parameter)
                APPEND(arena, &values, actions.items[j].value);
    }
    for (size_t i = 0; i < values.count; i++)
        values.items[i] = values.items[i] >= 1 ? (int)LESSER(values.items[i], 255) : 0;
    values_sort(&values);
    return values;
}

Shown original_scene_value(const Original *original, Binding binding)
{
    SceneValue value = avatar_scene_value(original->avatar, binding);
    if (!value.is_known)
        return (Shown){-12345, "has a value in the scene that is not known"};
    return (Shown){value.reference ? playback_token(value.reference) : value.number};
}

/* A material that is swapped in may have a property that those in the scene lack. */
bool original_is_dead(const Original *original, Binding binding)
{
    AvatarVerdict verdict = avatar_verdict(original->avatar, binding);
    return binding.class_id != CLASS_ANIMATOR && verdict_is_fault(verdict) &&
           verdict < VERDICT_NO_PROPERTY;
}
