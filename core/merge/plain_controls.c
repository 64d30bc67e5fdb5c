#include "merge/plain_controls.h"

#include "plan/menu.h"

enum { DEEPEST_MENU = 64, HIGHEST_INT = 255 };

typedef struct {
    Arena *arena;
    const ExpressionParameters *parameters;
    Map parameter_of_name, settings;
    size_t *links; /* for each page, how many controls lead to it */
    PlainControls found;
} Finder;

/* NULL unless the control sets just one listed parameter, as a toggle of the file would. */
static const ExpressionParameter *plain_parameter(const Finder *finder,
                                                  const ExpressionControl *control)
{
    Strings names = expression_control_parameters(finder->arena, control);
    size_t index = names.count == 1 ? map_get(&finder->parameter_of_name, names.items[0]) : NONE;
    if (index == NONE)
        return NULL;
    const ExpressionParameter *parameter = &finder->parameters->all.items[index];
    double value = control->value;
    bool fits = control->type == EXPRESSION_RADIAL
                    ? parameter->type == EXPRESSION_FLOAT && !*control->parameter
                : control->type != EXPRESSION_TOGGLE && control->type != EXPRESSION_BUTTON ? false
                : parameter->type == EXPRESSION_BOOL
                    ? value == 1
                    : parameter->type == EXPRESSION_INT && value >= 0 && value <= HIGHEST_INT &&
                          value == (int)value;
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

static void add_page(Finder *finder, const ExpressionPage *page, const char *menu, size_t depth)
{
    Map names = {.arena = finder->arena}, submenus = {.arena = finder->arena};
    for (size_t i = 0; i < page->controls.count; i++) {
        const ExpressionControl *control = &page->controls.items[i];
        if (!*control->name)
            continue;
        if (control->type == EXPRESSION_SUBMENU) {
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
                                parameter->type == EXPRESSION_INT ? control->value : 1,
                                parameter->name)))
            APPEND(finder->arena, &finder->found, (PlainControl){control, parameter, menu});
    }
}

PlainControls plain_controls_find(Arena *arena, ExpressionMenu menu,
                                  const ExpressionParameters *parameters)
{
    Finder finder = {arena,
                     parameters,
                     {.arena = arena},
                     {.arena = arena},
                     NEW_ARRAY(arena, size_t, menu.count + 1)};
    for (size_t i = 0; i < parameters->all.count; i++)
        map_claim(&finder.parameter_of_name, parameters->all.items[i].name, i);
    finder.links[0] = 1;
    for (size_t i = 0; i < menu.count; i++)
        for (size_t j = 0; j < menu.items[i]->controls.count; j++)
            if (menu.items[i]->controls.items[j].submenu)
                finder.links[menu.items[i]->controls.items[j].submenu->index]++;
    if (menu.count)
        add_page(&finder, menu.items[0], "/", 0);
    return finder.found;
}
