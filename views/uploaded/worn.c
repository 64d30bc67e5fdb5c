#include "views/uploaded/worn.h"

#include "player/worn_changes.h"

struct Worn {
    Arena *arena;
    MenuSettings settings, earlier; /* of the parameters that the plan lacks; each comes once */

    Arena *played; /* holds the rest; NULL while nothing is known */
    WornValue *values;
    bool *is_known, knows_changes;
    WornChanges changes;
};

Worn *worn_create(Arena *arena)
{
    Worn *worn = NEW(arena, Worn);
    worn->arena = arena;
    return worn;
}

static void store(Scene *scene, const char *name, double value)
{
    Worn *worn = scene->worn;
    size_t planned = map_get(&scene->plan->parameter_of_name, name);
    if (planned != NONE) {
        settings_set_parameter(scene->plan, scene->settings, planned, value);
        return;
    }
    for (size_t i = 0; i < worn->settings.count; i++) {
        if (text_equal(worn->settings.items[i].parameter, name)) {
            worn->settings.items[i].value = value;
            return;
        }
    }
    APPEND(worn->arena, &worn->settings, (MenuSetting){text_copy(worn->arena, name), value});
}

void worn_carry_over(const Scene *old, Scene *scene)
{
    for (size_t i = 0; i < old->worn->settings.count; i++)
        store(scene, old->worn->settings.items[i].parameter, old->worn->settings.items[i].value);
    for (size_t i = 0; i < old->plan->parameters.count; i++) {
        const Parameter *parameter = &old->plan->parameters.items[i];
        if (parameter->is_foreign && old->settings[i] != parameter->default_value)
            store(scene, parameter->name, old->settings[i]);
    }
}

void worn_begin_change(Worn *worn)
{
    worn->earlier.count = 0;
    for (size_t i = 0; i < worn->settings.count; i++)
        APPEND(worn->arena, &worn->earlier, worn->settings.items[i]);
    arena_destroy(worn->played);
    *worn = (Worn){worn->arena, worn->settings, worn->earlier};
}

void worn_reset(Worn *worn)
{
    worn->settings.count = 0;
}

double worn_parameter(const Scene *scene, const char *name)
{
    size_t planned = map_get(&scene->plan->parameter_of_name, name);
    return planned != NONE ? scene->settings[planned]
                           : wearing_parameter(scene->added->uploaded, scene->worn->settings, name);
}

void worn_set(Scene *scene, const char *name, double value)
{
    Arena *scratch = arena_child(scene->worn->arena);
    MenuSettings steps = {0};
    wearing_set(scratch, scene->added->uploaded, &steps, (MenuSetting){name, value});
    for (size_t i = 0; i < steps.count; i++)
        store(scene, steps.items[i].parameter, steps.items[i].value);
    arena_destroy(scratch);
}

double worn_toggle(const Scene *scene, const AddedToggle *toggle)
{
    return control_position_at(toggle->control, worn_parameter(scene, toggle->parameter));
}

static Arena *played_arena(const Scene *scene)
{
    Worn *worn = scene->worn;
    size_t count = scene->added->uploaded->setup.fx->properties.count;
    if (!worn->played) {
        worn->played = arena_child(worn->arena);
        worn->values = NEW_ARRAY(worn->played, WornValue, count);
        worn->is_known = NEW_ARRAY(worn->played, bool, count);
    }
    return worn->played;
}

/* `others`, and those of the plan's that differ from what the avatar loads with. */
static MenuSettings all_settings(const Scene *scene, MenuSettings others, const double *planned)
{
    Arena *arena = played_arena(scene);
    MenuSettings all = {0};
    for (size_t i = 0; i < others.count; i++)
        APPEND(arena, &all, others.items[i]);
    for (size_t i = 0; i < scene->plan->parameters.count; i++) {
        const char *name = scene->plan->parameters.items[i].name;
        if (planned[i] != wearing_parameter(scene->added->uploaded, (MenuSettings){0}, name))
            APPEND(arena, &all, (MenuSetting){name, planned[i]});
    }
    return all;
}

void worn_prepare(const Scene *scene, Indices properties)
{
    Worn *worn = scene->worn;
    Arena *arena = played_arena(scene);
    Indices unknown = {0};
    for (size_t i = 0; i < properties.count; i++) {
        if (!worn->is_known[properties.items[i]])
            APPEND(arena, &unknown, properties.items[i]);
        worn->is_known[properties.items[i]] = true;
    }
    if (!unknown.count)
        return;
    const WornValue *values =
        wearing_values(arena, scene->added->uploaded,
                       all_settings(scene, worn->settings, scene->settings), unknown);
    for (size_t i = 0; i < unknown.count; i++)
        worn->values[unknown.items[i]] = values[i];
}

WornValue worn_value(const Scene *scene, size_t property)
{
    worn_prepare(scene, (Indices){&property, 1});
    return scene->worn->values[property];
}

WornChanges worn_changes(const Scene *scene)
{
    Worn *worn = scene->worn;
    if (worn->knows_changes)
        return worn->changes;
    Arena *arena = played_arena(scene);
    const Upload *uploaded = scene->added->uploaded;
    const Controller *fx = uploaded->setup.fx;
    MenuSettings earlier = all_settings(scene, worn->earlier, scene->earlier_settings);
    bool *has_moved = NEW_ARRAY(arena, bool, fx->parameters.count);
    for (size_t i = 0; i < fx->parameters.count; i++) {
        const char *name = fx->parameters.items[i].name;
        has_moved[i] = wearing_parameter(uploaded, earlier, name) != worn_parameter(scene, name);
    }
    Indices properties = worn_properties_in_reach(arena, fx, has_moved);
    worn_prepare(scene, properties);
    const WornValue *before = wearing_values(arena, uploaded, earlier, properties);
    for (size_t i = 0; i < properties.count; i++) {
        WornValue after = worn->values[properties.items[i]];
        if (worn_values_differ(before[i], after))
            APPEND(arena, &worn->changes, (WornChange){properties.items[i], before[i], after});
    }
    worn->knows_changes = true;
    return worn->changes;
}
