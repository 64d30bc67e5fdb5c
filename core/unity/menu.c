#include "unity/menu.h"

Page *menu_add_page(Arena *arena, Menu *menu, Page page)
{
    page.index = menu->count;
    APPEND(arena, menu, NEW(arena, Page));
    *LAST(menu) = page;
    return LAST(menu);
}

static const Page *gather_page(Arena *arena, Menu *menu, Map *index_of, const Page *page)
{

    size_t index = map_claim_bytes(index_of, map_address_key(arena, page), menu->count);
    if (index < menu->count)
        return menu->items[index];
    Page *copy = menu_add_page(arena, menu, *page);
    copy->controls.items = NEW_ARRAY(arena, Control, page->controls.count);
    copy->controls.capacity = page->controls.count;
    for (size_t i = 0; i < page->controls.count; i++)
        copy->controls.items[i] = page->controls.items[i];
    return copy;
}

Menu menu_gather(Arena *arena, const Page *root)
{
    Menu menu = {0};
    Map index_of = {.arena = arena};
    gather_page(arena, &menu, &index_of, root);
    for (size_t i = 0; i < menu.count; i++)
        for (size_t k = 0; k < menu.items[i]->controls.count; k++) {
            Control *control = &menu.items[i]->controls.items[k];
            if (control->submenu)
                control->submenu = gather_page(arena, &menu, &index_of, control->submenu);
        }
    return menu;
}

static void push_page(Arena *arena, MenuOutline *pending, const Page *page, MenuLine place)
{
    for (size_t i = page->controls.count; i-- > 0;)
        APPEND(arena, pending, (MenuLine){&page->controls.items[i], place.depth, place.clicks});
}

MenuOutline menu_outline(Arena *arena, Menu menu)
{
    MenuOutline outline = {0}, pending = {0};
    if (!menu.count)
        return outline;
    bool *is_listed = NEW_ARRAY(arena, bool, menu.count);
    is_listed[0] = true;
    push_page(arena, &pending, menu.items[0], (MenuLine){0});
    while (pending.count) {
        MenuLine line = pending.items[--pending.count];
        const Page *below = line.control->submenu;
        line.is_repeat = below && is_listed[below->index];
        APPEND(arena, &outline, line);
        if (below && !line.is_repeat) {
            is_listed[below->index] = true;
            push_page(arena, &pending, below,
                      (MenuLine){.depth = line.depth + !line.control->is_more, line.clicks + 1});
        }
    }
    return outline;
}

Strings *menu_outline_paths(Arena *arena, MenuOutline outline, bool as_clicked)
{
    enum { DEEPEST_NAMED = 64 }; /* so that a chain of pages does not cost its square */
    Strings *paths = NEW_ARRAY(arena, Strings, outline.count), open = {0};
    for (size_t i = 0; i < outline.count; i++) {
        size_t depth = as_clicked ? outline.items[i].clicks : outline.items[i].depth;
        open.count = LESSER(open.count, depth);
        for (size_t j = 0; j < open.count && j < DEEPEST_NAMED; j++)
            APPEND(arena, &paths[i], open.items[j]);
        APPEND(arena, &open, outline.items[i].control->name);
    }
    return paths;
}

const char *control_main_parameter(const Control *control)
{
    return control->type == CONTROL_RADIAL && control->sub_parameters.count
               ? control->sub_parameters.items[0]
               : control->parameter;
}

bool control_has_position(const Control *control)
{
    return (control->type == CONTROL_TOGGLE || control->type == CONTROL_BUTTON ||
            control->type == CONTROL_RADIAL) &&
           *control_main_parameter(control);
}

double control_position_at(const Control *control, double value)
{
    return control->type == CONTROL_RADIAL ? value : (float)value == (float)control->value;
}

double control_value_at(const Control *control, double position)
{
    return control->type == CONTROL_RADIAL || position == 0 ? position : control->value;
}

Control control_for_submenu(const char *name, const Page *page)
{
    return (Control){
        CONTROL_SUBMENU,         name,          .parameter = "", .value = 1, .submenu = page,
        .from.owner = our_owner, .toggle = NONE};
}

Strings control_parameters(Arena *arena, const Control *control)
{
    Strings names = {0};
    if (*control->parameter)
        APPEND(arena, &names, control->parameter);
    for (size_t i = 0; (int)control->type >= CONTROL_TWO_AXES && i < control->sub_parameters.count;
         i++)
        if (*control->sub_parameters.items[i])
            APPEND(arena, &names, control->sub_parameters.items[i]);
    return names;
}

const char *control_type_name(ControlType type)
{
    switch (type) {
    case CONTROL_BUTTON:
        return "button";
    case CONTROL_TOGGLE:
        return "toggle";
    case CONTROL_SUBMENU:
        return "submenu";
    case CONTROL_TWO_AXES:
        return "two-axis";
    case CONTROL_FOUR_AXES:
        return "four-axis";
    case CONTROL_RADIAL:
        return "radial";
    default:
        return "unknown";
    }
}
