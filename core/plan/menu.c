#include "plan/menu.h"

const char *menu_normalize(Arena *arena, const char *path)
{
    if (path[0] == '/' && (!path[1] || (!strstr(path, "//") && !text_ends_with(path, "/"))))
        return path;
    return text_format(arena, "/%s", text_join(arena, text_split(arena, path, '/'), "/"));
}

const char *menu_join(Arena *arena, const char *menu, const char *name)
{
    size_t length = strlen(menu), name_size = strlen(name) + 1;
    while (length && menu[length - 1] == '/')
        length--;
    char *joined = NEW_ARRAY(arena, char, length + 1 + name_size);
    memcpy(joined, menu, length + 1);
    joined[length] = '/';
    memcpy(joined + length + 1, name, name_size);
    return joined;
}

typedef struct {
    Arena *arena;
    Menu menu;
    Map page_of;
    const Plan *plan;
    Map icon_of;
} Builder;

/* Makes the menus along `path` that do not exist yet. */
static size_t page_for(Builder *builder, const char *path)
{
    size_t page = 0;
    for (size_t start = 1, end; path[start - 1] && path[start]; start = end + 1) {
        end = start + strcspn(path + start, "/");
        size_t parent = page;
        page = map_claim_bytes(&builder->page_of, (Bytes){path, end}, builder->menu.count);
        if (page < builder->menu.count)
            continue;
        const char *own_path = text_slice(builder->arena, path, end);
        Control link = control_for_submenu(
            own_path + start,
            menu_add_page(builder->arena, &builder->menu, (Page){.path = own_path, .number = 1}));
        size_t icon = map_get(&builder->icon_of, own_path);
        link.icon = icon == NONE ? NULL : builder->plan->menu_icons.items[icon].icon;
        APPEND(builder->arena, &builder->menu.items[parent]->controls, link);
    }
    return page;
}

static void add_control(Builder *builder, const char *menu, Control control)
{
    size_t page = page_for(builder, menu);
    APPEND(builder->arena, &builder->menu.items[page]->controls, control);
}

static Control control_for(Arena *arena, const Plan *plan, size_t index)
{
    const Toggle *toggle = &plan->toggles.items[index];
    static const ControlType types[] = {[TYPE_TOGGLE] = CONTROL_TOGGLE,
                                        [TYPE_RADIAL] = CONTROL_RADIAL,
                                        [TYPE_BUTTON] = CONTROL_BUTTON};
    const Parameter *parameter = toggle_parameter(plan, index);
    Control control = {.type = types[toggle->spec->type],
                       .name = toggle->name,
                       .icon = toggle->icon,
                       .parameter = parameter->name,
                       .value = parameter->is_group ? toggle->member_value : 1,
                       .from.owner = our_owner,
                       .toggle = index};
    if (control.type == CONTROL_RADIAL) {
        control.parameter = "";
        APPEND(arena, &control.sub_parameters, parameter->name);
    }
    return control;
}

/* Moves what does not fit to a new last page, whose turn comes later. */
static void split_page(Arena *arena, Menu *menu, Page *page)
{
    Page *next = menu_add_page(arena, menu, (Page){.path = page->path, .number = page->number + 1});
    next->controls.items = page->controls.items + CONTROLS_PER_PAGE - 1;
    next->controls.count = page->controls.count - (CONTROLS_PER_PAGE - 1);
    Control *kept = NEW_ARRAY(arena, Control, CONTROLS_PER_PAGE);
    page->controls.items = memcpy(kept, page->controls.items, CONTROLS_PER_PAGE * sizeof *kept);
    page->controls.count = page->controls.capacity = CONTROLS_PER_PAGE;
    LAST(&page->controls) = control_for_submenu("More", next);
    LAST(&page->controls).is_more = true;
}

Menu menu_build(Arena *arena, const Plan *plan)
{
    Builder builder = {
        .arena = arena, .page_of.arena = arena, .plan = plan, .icon_of.arena = arena};
    for (size_t i = 0; i < plan->menu_icons.count; i++)
        map_claim(&builder.icon_of, plan->menu_icons.items[i].menu, i);
    menu_add_page(arena, &builder.menu, (Page){.path = "/", .number = 1});
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (toggle_is_enabled(toggle) && !toggle->spec->hidden &&
            !toggle_parameter(plan, i)->is_foreign)
            add_control(&builder, toggle->menu, control_for(arena, plan, i));
    }
    for (size_t i = 0; i < plan->presets.count; i++) {
        const Preset *preset = &plan->presets.items[i];
        add_control(&builder, preset->menu,
                    (Control){CONTROL_BUTTON, preset->spec->name.text, preset->icon,
                              plan->parameters.items[preset->button].name, preset->number,
                              .from.owner = our_owner, .toggle = NONE});
    }
    for (size_t i = 0; i < builder.menu.count; i++)
        if (builder.menu.items[i]->controls.count > CONTROLS_PER_PAGE)
            split_page(arena, &builder.menu, builder.menu.items[i]);
    return builder.menu;
}
