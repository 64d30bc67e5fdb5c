/* The pages of the menu while the tools add to it. */
#include "upload/uploading.h"

Page *pages_add(Uploading *uploading)
{
    return menu_add_page(uploading->arena, &uploading->pages, (Page){.guid = "", .note = ""});
}

Control pages_renamed(Arena *arena, Control control, Translation translation)
{
    Strings axes = control.sub_parameters;
    if (!translation.rename)
        return control;
    if (*control.parameter)
        control.parameter = translation.rename(translation.self, control.parameter);
    control.sub_parameters = (Strings){0};
    for (size_t i = 0; i < axes.count; i++)
        APPEND(arena, &control.sub_parameters,
               *axes.items[i] ? translation.rename(translation.self, axes.items[i]) : "");
    return control;
}

Page *pages_copy(Uploading *uploading, Menu menu, Translation translation, const char *owner)
{
    Arena *arena = uploading->arena;
    size_t first = uploading->pages.count;
    if (!menu.count)
        return pages_add(uploading);
    for (size_t i = 0; i < menu.count; i++) {
        Page *copy = menu_add_page(arena, &uploading->pages, *menu.items[i]);
        memset(&copy->controls, 0, sizeof copy->controls);
    }
    for (size_t i = 0; i < menu.count; i++)
        for (size_t j = 0; j < menu.items[i]->controls.count; j++) {
            Control control = pages_renamed(arena, menu.items[i]->controls.items[j], translation);
            control.from.owner = owner ? owner : control.from.owner;
            if (control.submenu)
                control.submenu = uploading->pages.items[first + control.submenu->index];
            APPEND(arena, &uploading->pages.items[first + i]->controls, control);
            uploading->control_count++;
        }
    return uploading->pages.items[first];
}

Control pages_submenu(const char *name, const Page *page, const char *owner)
{
    Control control = control_for_submenu(name, page);
    control.from.owner = owner;
    return control;
}

Control pages_control(Arena *arena, ControlType type, const char *name, const char *parameter,
                      const char *owner)
{
    Control control = {type,
                       name,
                       .parameter = type == CONTROL_RADIAL ? "" : parameter,
                       .value = 1,
                       .from.owner = owner,
                       .toggle = NONE};
    if (type == CONTROL_RADIAL)
        APPEND(arena, &control.sub_parameters, parameter);
    return control;
}

Page *pages_below(Uploading *uploading, Page *page, const char *name)
{
    for (size_t i = 0; i < page->controls.count; i++) {
        Control *control = &page->controls.items[i];
        if (control->type != CONTROL_SUBMENU || !text_equal(control->name, name))
            continue;
        if (!control->submenu)
            control->submenu = pages_add(uploading);
        return uploading->pages.items[control->submenu->index];
    }
    return NULL;
}

Page *pages_at(Uploading *uploading, Page *page, Strings path, const char *owner)
{
    for (size_t i = 0; i < path.count; i++) {
        Page *below = pages_below(uploading, page, path.items[i]);
        if (!below) {
            below = pages_add(uploading);
            APPEND(uploading->arena, &page->controls, pages_submenu(path.items[i], below, owner));
        }
        page = below;
    }
    return page;
}

static void split_page(Uploading *uploading, Page *page, const char *more)
{
    Page whole = *page;
    memset(&page->controls, 0, sizeof page->controls);
    for (size_t i = 0; i < whole.controls.count; i++) {
        if (page->controls.count == CONTROLS_PER_PAGE - 1 && i + 1 < whole.controls.count) {
            Page *next = pages_add(uploading);
            APPEND(uploading->arena, &page->controls,
                   pages_submenu(more, next, LAST(&whole.controls).from.owner));
            LAST(&page->controls).is_more = true;
            page = next;
        }
        APPEND(uploading->arena, &page->controls, whole.controls.items[i]);
    }
}

void pages_split(Uploading *uploading, const char *more)
{
    for (size_t i = 0; i < uploading->pages.count; i++)
        if (uploading->pages.items[i]->controls.count > CONTROLS_PER_PAGE)
            split_page(uploading, uploading->pages.items[i], more);
}
