#include "lower/expressions.h"

#include "plan/menu.h"

static const char *suffixed(Arena *arena, const char *parameter, const char *suffix)
{
    return suffix && text_equal(parameter, PRESET_PARAMETER)
               ? text_format(arena, PRESET_PARAMETER "%s", suffix)
               : parameter;
}

Menu lower_menu(Arena *arena, const Plan *plan, const char *suffix)
{
    Menu menu = menu_build(arena, plan);
    for (size_t i = 0; suffix && i < menu.count; i++)
        for (size_t k = 0; k < menu.items[i]->controls.count; k++) {
            Control *control = &menu.items[i]->controls.items[k];
            control->parameter = suffixed(arena, control->parameter, suffix);
        }
    return menu;
}

ParameterList lower_parameters(Arena *arena, const Plan *plan, const char *suffix)
{
    ParameterList list = {.guid = "", .note = ""};
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *parameter = &plan->parameters.items[i];
        if (!parameter->is_foreign)
            parameter_list_add(arena, &list,
                               (ExpressionParameter){suffixed(arena, parameter->name, suffix),
                                                     parameter->type,
                                                     parameter->default_value,
                                                     parameter->saved,
                                                     parameter->synced,
                                                     {.owner = our_owner},
                                                     i});
    }
    return list;
}
