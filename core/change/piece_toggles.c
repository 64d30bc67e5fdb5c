#include "change/piece_toggles.h"

#include "change/new_toggle.h"
#include "plan/menu.h"

size_t pieces_find(Pieces pieces, Piece piece)
{
    for (size_t i = 0; i < pieces.count; i++)
        if (pieces.items[i].object == piece.object && pieces.items[i].shape == piece.shape)
            return i;
    return NONE;
}

const char *piece_name(const Avatar *avatar, Piece piece)
{
    const AvatarObject *object = &avatar->objects.items[piece.object];
    return piece.shape == NONE ? object->name : object->shapes.items[piece.shape].name;
}

static const char *free_name(Arena *arena, Map *taken, const char *menu, const char *wanted)
{
    const char *name = wanted;
    for (size_t number = 2; !map_add(taken, menu_join(arena, menu, name)); number++)
        name = text_format(arena, "%s %zu", wanted, number);
    return name;
}

void piece_toggles_add(Change *change, Pieces pieces, const char *menu)
{
    Arena *arena = change->arena;
    const Plan *plan = change->plan;
    menu = menu_normalize(arena, menu);
    Map taken = {.arena = arena}, radial_of = {.arena = arena};
    for (size_t i = 0; i < plan->toggles.count; i++)
        map_add(&taken, plan->toggles.items[i].full_name);
    LIST(NewToggle) made = {0};
    for (size_t i = 0; i < pieces.count; i++) {
        const AvatarObject *object = &plan->avatar->objects.items[pieces.items[i].object];
        const char *name = piece_name(plan->avatar, pieces.items[i]);
        bool is_shape = pieces.items[i].shape != NONE;
        size_t place = is_shape ? map_claim(&radial_of, name, made.count) : made.count;
        if (place == made.count)
            APPEND(arena, &made,
                   (NewToggle){.name = free_name(arena, &taken, menu, name),
                               .menu = menu,
                               .is_radial = is_shape,
                               .starts_off = is_shape || object->is_hidden});
        if (is_shape)
            APPEND(arena, &made.items[place].shapes, (NewShape){object->path, name, FULL_SHAPE});
        else
            APPEND(arena, &made.items[place].meshes, object->path);
    }
    for (size_t i = 0; i < made.count; i++)
        new_toggle_add(change, &made.items[i]);
}
