#include "merge/plain_controls.h"

#include "plan/menu.h"

enum { DEEPEST_MENU = 64, HIGHEST_INT = 255 };

typedef struct {
    Arena *arena;
    const ParameterList *parameters;
    Map settings;
    size_t *links; /* for each page, how many controls lead to it */
    PlainControls found;
} Finder;

/* NULL unless the control sets just one listed parameter, as a toggle of the file would. */
static const ExpressionParameter *plain_parameter(const Finder *finder, const Control *control)
{
    Strings names = control_parameters(finder->arena, control);
    const ExpressionParameter *parameter =
        names.count == 1 ? parameter_list_find(finder->parameters, names.items[0]) : NULL;
    if (!parameter)
        return NULL;
    double value = control->value;
    bool fits =
        control->type == CONTROL_RADIAL ? parameter->type == PARAMETER_FLOAT && !*control->parameter
        : control->type != CONTROL_TOGGLE && control->type != CONTROL_BUTTON ? false
        : parameter->type == PARAMETER_BOOL                                  ? value == 1
                                            : parameter->type == PARAMETER_INT && value >= 0 &&
                                                  value <= HIGHEST_INT && value == (int)value;
    return fits ? parameter : NULL;
}

const char *submenu_path_name(Arena *arena, const char *name)
{
    if (!strchr(name, '/'))
        return name;
    Buffer out = {.arena = arena};
    for (const char *at = name; *at; at++) {
        const char *tag_end = *at == '<' ? strpbrk(at + 1, "<>") : NULL;
        if (tag_end && *tag_end == '>')
            at = tag_end;
        else
            buffer_add_char(&out, *at);
    }
    return text_replace(arena, out.length ? buffer_text(&out) : name, '/', '-');
}

static void add_page(Finder *finder, const Page *page, const char *menu, size_t depth)
{
    Map names = {.arena = finder->arena}, submenus = {.arena = finder->arena};
    for (size_t i = 0; i < page->controls.count; i++) {
        const Control *control = &page->controls.items[i];
        if (!*control->name)
            continue;
        if (control->type == CONTROL_SUBMENU) {
            const char *name = submenu_path_name(finder->arena, control->name);
            if (map_add(&submenus, name) && control->submenu && depth < DEEPEST_MENU &&
                finder->links[control->submenu->index] == 1)
                add_page(finder, control->submenu, menu_join(finder->arena, menu, name), depth + 1);
            continue;
        }
        const ExpressionParameter *parameter = plain_parameter(finder, control);
        if (parameter && map_add(&names, control->name) &&
            map_add(&finder->settings,
                    text_format(finder->arena, "%g %s",
                                parameter->type == PARAMETER_INT ? control->value : 1,
                                parameter->name)))
            APPEND(finder->arena, &finder->found, (PlainControl){control, parameter, menu});
    }
}

PlainControls plain_controls_find(Arena *arena, Menu menu, const ParameterList *parameters)
{
    Finder finder = {arena, parameters, {.arena = arena}, NEW_ARRAY(arena, size_t, menu.count + 1)};
    finder.links[0] = 1;
    for (size_t i = 0; i < menu.count; i++)
        for (size_t j = 0; j < menu.items[i]->controls.count; j++)
            if (menu.items[i]->controls.items[j].submenu)
                finder.links[menu.items[i]->controls.items[j].submenu->index]++;
    if (menu.count)
        add_page(&finder, menu.items[0], "/", 0);
    return finder.found;
}
