#include "change/starter.h"

#include "base/json_document.h"

#include <ctype.h>

enum { MOST_IN_GROUP = 255 };

typedef struct {
    Arena *arena;
    const Avatar *avatar;
    JsonTable *toggles;
    Map names;
    Starter starter;
} Maker;

/* "Body", "Face (baked)" and "LeftEye.001" are; "FaceMask" and "Headphones" are not. */
static bool is_named_as_body(Arena *arena, const char *name)
{
    static const char *const parts[] = {"body",   "face",    "head",      "skin",    "eye",
                                        "eyes",   "brow",    "brows",     "eyebrow", "eyebrows",
                                        "lashes", "eyelash", "eyelashes", "mouth",   "teeth",
                                        "tongue", "素体",    "体",        "顔",      NULL};
    static const char *const fillers[] = {"base", "main", "mesh", "geo",   "baked", "merged",
                                          "l",    "r",    "left", "right", NULL};
    Buffer spaced = {.arena = arena};
    for (const unsigned char *at = (const unsigned char *)name; *at; at++) {
        if (isupper(*at) && islower(at[1]))
            buffer_add_char(&spaced, ' ');
        buffer_add_char(&spaced, (char)(isalpha(*at) || *at > 0x7F ? tolower(*at) : ' '));
    }
    Strings words = text_split(arena, buffer_text(&spaced), ' ');
    bool has_part = false;
    for (size_t i = 0; i < words.count; i++) {
        if (text_index(parts, words.items[i]) != NONE)
            has_part = true;
        else if (text_index(fillers, words.items[i]) == NONE)
            return false;
    }
    return has_part;
}

static bool *find_garments(Arena *arena, const Avatar *avatar)
{
    bool *is_garment = NEW_ARRAY(arena, bool, avatar->objects.count);
    for (size_t i = 0; i < avatar->objects.count; i++) {
        const AvatarObject *object = &avatar->objects.items[i];
        is_garment[i] = object->drawn != NOT_DRAWN && *object->path &&
                        !is_named_as_body(arena, object->name) &&
                        avatar_find_shape(object, "vrc.v_aa") == NONE;
    }
    for (size_t i = 0; i < avatar->expressions.count; i++) /* what speaks or blinks is a face */
        for (size_t j = 0; avatar->expressions.items[i].is_automatic &&
                           j < avatar->expressions.items[i].binds.count;
             j++)
            is_garment[avatar->expressions.items[i].binds.items[j].object] = false;
    return is_garment;
}

static JsonNode new_toggle_add(Maker *maker, const char *wanted, const char *menu, bool starts_off)
{
    wanted = text_trim(maker->arena, wanted);
    const char *name = *wanted ? wanted : "Unnamed";
    for (size_t number = maker->names.count; !map_add(&maker->names, name); number++)
        name = text_format(maker->arena, "%s (%zu)", *wanted ? wanted : "Unnamed", number);
    JsonNode toggle = json_add_row(maker->toggles);
    json_add_string(toggle, "name", name);
    json_add_string(toggle, "menuPath", menu);
    if (starts_off)
        json_add_number(toggle, "defaultValue", 0);
    return toggle;
}

/* Renderers of one name share a toggle, since that name stands for them all. */
static void add_garments(Maker *maker)
{
    const Avatar *avatar = maker->avatar;
    const bool *is_garment = find_garments(maker->arena, avatar);
    Map index_of = {.arena = maker->arena};
    LIST(struct Garment {
        const AvatarObject *first;
        Strings paths;
    }) garments = {0};
    for (size_t i = 0; i < avatar->order.count; i++) {
        const AvatarObject *object = &avatar->objects.items[avatar->order.items[i]];
        if (!is_garment[avatar->order.items[i]])
            continue;
        size_t index = map_claim(&index_of, object->name, garments.count);
        if (index == garments.count)
            APPEND(maker->arena, &garments, (struct Garment){.first = object});
        APPEND(maker->arena, &garments.items[index].paths, object->path);
    }
    for (size_t i = 0; i < garments.count; i++) {
        const AvatarObject *first = garments.items[i].first;
        JsonNode toggle =
            new_toggle_add(maker, first->name,
                           first->drawn == DRAWN_SKINNED ? "/Clothes" : "/Props", first->is_hidden);
        json_add_strings(toggle, "meshToggles", garments.items[i].paths);
    }
    maker->starter.garments = garments.count;
}

static void add_expression(Maker *maker, const Expression *expression)
{
    JsonNode toggle = new_toggle_add(maker, expression->name, "/Expressions", false);
    size_t batch = maker->starter.expressions / MOST_IN_GROUP;
    json_add_string(toggle, "group",
                    batch ? text_format(maker->arena, "Expression %zu", batch + 1) : "Expression");
    json_add_bool(toggle, "leaveWhenOff", true); /* gestures move the same shapes */
    if (batch)
        json_add_strings(toggle, "orderAgnosticDependencies",
                         (Strings){.items = &(const char *){"*"}, .count = 1});
    JsonNode shapes = json_add_array(toggle, "blendShapes");
    for (size_t i = 0; i < expression->binds.count; i++) {
        ShapeBind bind = expression->binds.items[i];
        const AvatarObject *object = &maker->avatar->objects.items[bind.object];
        JsonNode shape = json_add_object(shapes, NULL);
        json_add_string(shape, "path", object->path);
        json_add_string(shape, "blendShape", object->shapes.items[bind.shape].name);
        if (bind.weight != 100)
            json_add_number(shape, "onValue", strtod(float_text(bind.weight).text, NULL));
    }
    maker->starter.expressions++;
}

Starter starter_make(Arena *arena, const Avatar *avatar, const char *model_path)
{
    JsonNode root = json_document(arena);
    json_add_string(root, "api_version", "1.0");
    json_add_string(root, "avatar", model_path);
    Maker maker = {arena, avatar, json_add_table(root, "toggles"), {.arena = arena}};
    add_garments(&maker);
    for (size_t i = 0; i < avatar->expressions.count; i++) {
        const Expression *expression = &avatar->expressions.items[i];
        if (!expression->is_automatic && expression->binds.count)
            add_expression(&maker, expression);
        else if (!expression->is_automatic)
            APPEND(arena, &maker.starter.left_out, expression->name);
    }
    maker.starter.text = json_print_spread(root, 3); /* a line for each key of a toggle */
    return maker.starter;
}
