#include "rig/animatables.h"

const char *const transform_words[TRACK_SCALAR] = {"rotation", "translation", "scale"};

static const char *three_js_name(Arena *arena, const char *given, Map *first_of, Indices *repeats)
{
    Buffer out = {.arena = arena};
    for (; *given; given++)
        if (!strchr("[].:/", *given))
            buffer_add_char(&out, (char)(strchr(" \t\r\n", *given) ? '_' : *given));
    const char *name = buffer_text(&out);
    size_t first = map_claim(first_of, name, repeats->count);
    APPEND(arena, repeats, 0);
    return first + 1 == repeats->count
               ? name
               : text_format(arena, "%s_%zu", name, ++repeats->items[first]);
}

static void add(Animatables *found, const char *owner, const char *word, Animatable animatable)
{
    Arena *arena = found->index_of.arena;
    animatable.name = text_format(arena, "%s %s", owner, word);
    map_claim(&found->index_of, animatable.name, found->all.count);
    APPEND(arena, &found->all, animatable);
    APPEND(arena, &found->names, animatable.name);
}

static void add_transform(Animatables *found, const char *owner, size_t object, Transform rest)
{
    const Vec3 parts[] = {quat_to_xyz(rest.rotation), rest.position, rest.scale};
    for (TrackKind kind = 0; kind < TRACK_SCALAR; kind++)
        add(found, owner, transform_words[kind],
            (Animatable){NULL, kind, object, NONE, parts[kind]});
}

Animatables rig_find_animatables(Arena *arena, const Avatar *avatar)
{
    Animatables found = {.index_of.arena = arena};
    Map first_of = {.arena = arena};
    Indices repeats = {0};
    for (size_t i = 0; i < avatar->order.count; i++) {
        size_t index = avatar->order.items[i];
        const AvatarObject *object = &avatar->objects.items[index];
        const char *name = three_js_name(
            arena, *object->given_name ? object->given_name : object->name, &first_of, &repeats);
        if (avatar->has_transforms && !object->rest_is_unknown)
            add_transform(&found, name, index, object->rest);
        for (size_t j = 0; j < object->shapes.count; j++)
            add(&found, name, object->shapes.items[j].given_name,
                (Animatable){NULL, TRACK_SCALAR, index, j,
                             VEC3(object->shapes.items[j].rest, 0, 0)});
    }
    for (size_t i = 0; i < found.all.count; i++) {
        const Animatable *each = &found.all.items[i];
        const AvatarObject *object = &avatar->objects.items[each->object];
        const char *word = each->shape == NONE ? transform_words[each->kind]
                                               : object->shapes.items[each->shape].name;
        map_claim(&found.index_of, text_format(arena, "%s %s", object->path, word), i);
        map_claim(&found.index_of, text_format(arena, "%s %s", object->name, word), i);
    }
    if (avatar->has_transforms)
        add_transform(&found, "Scene", NONE, NO_TRANSFORM);
    for (size_t i = 0; i < avatar->materials.count; i++)
        add(&found, avatar->materials.items[i].name, "opacity",
            (Animatable){NULL, TRACK_SCALAR, NONE, NONE,
                         VEC3(1 - avatar->materials.items[i].transparency, 0, 0)});
    return found;
}
