#include "upload/added_uses.h"

static void add_of_controller(Arena *arena, Strings *names, const Controller *controller,
                              bool of_writes)
{
    for (size_t i = 0; controller && i < controller->layers.count; i++) {
        const Layer *layer = &controller->layers.items[i];
        Indices used = of_writes ? layer->writes : layer->reads;
        for (size_t j = 0; provenance_is_added(layer->from) && j < used.count; j++)
            APPEND(arena, names, controller->parameters.items[used.items[j]].name);
    }
}

static Strings of_layers(Arena *arena, const Setup *setup, bool of_writes)
{
    Strings names = {0};
    add_of_controller(arena, &names, setup->fx, of_writes);
    for (size_t i = 0; i < setup->others.count; i++)
        add_of_controller(arena, &names, setup->others.items[i].controller, of_writes);
    return names;
}

Strings upload_added_reads(Arena *arena, const Upload *uploaded)
{
    return of_layers(arena, &uploaded->setup, false);
}

Strings upload_added_writes(Arena *arena, const Upload *uploaded)
{
    Strings names = of_layers(arena, &uploaded->setup, true);
    MenuOutline outline = menu_outline(arena, uploaded->setup.menu);
    for (size_t i = 0; i < outline.count; i++) {
        const Control *control = outline.items[i].control;
        Strings set = control_parameters(arena, control);
        for (size_t j = 0; provenance_is_added(control->from) && j < set.count; j++)
            APPEND(arena, &names, set.items[j]);
    }
    return names;
}
