/* Writes a toggle for each garment, so that the avatar starts out looking as it does now. */
#include "starter/starter.h"

#include "avatar/descriptor.h"
#include "base/json_document.h"
#include "starter/starter_names.h"
#include "starter/starter_survey.h"

enum { MOST_IN_GROUP = 255, MOST_NAMED = 8, FULL_WEIGHT = 100 };

typedef struct {
    Arena *arena;
    const Avatar *avatar;
    const Role *roles;
    JsonTable *toggles;
    Map names;
    Map expressed;          /* the names of the shapes that expressions move */
    Strings toggled_shapes; /* by the avatar's FX controller */
    Starter starter;
} Maker;

/* An object, or one of its blend shapes. */
typedef struct {
    const AvatarObject *object;
    const Shape *shape;
    bool hides;
} Piece;

typedef struct {
    const char *name;
    LIST(Piece) pieces;
} Garment;

typedef struct {
    Map index_of_key;
    LIST(Garment) all;
} Garments;

static void gather(Garments *garments, const char *key, const char *name, Piece piece)
{
    Arena *arena = garments->index_of_key.arena;
    size_t index = map_claim(&garments->index_of_key, key, garments->all.count);
    if (index == garments->all.count)
        APPEND(arena, &garments->all, (Garment){.name = name});
    APPEND(arena, &garments->all.items[index].pieces, piece);
}

static JsonNode add_toggle(Maker *maker, const char *wanted, const char *menu, bool starts_off)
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

/* Namesakes share a toggle if they start alike. So do all that a path without a slash stands for.
 */
static Garments gather_objects(const Maker *maker)
{
    const Avatar *avatar = maker->avatar;
    Garments garments = {.index_of_key.arena = maker->arena};
    for (size_t i = 0; i < avatar->order.count; i++) {
        const AvatarObject *object = &avatar->objects.items[avatar->order.items[i]];
        if (maker->roles[avatar->order.items[i]] != ROLE_GARMENT)
            continue;
        const char *name = object->name, *key = name;
        size_t top = map_get(&avatar->object_of_path, name);
        if (top == NONE || maker->roles[top] != ROLE_GARMENT) {
            if (object->parent != NONE && starter_read_name(maker->arena, name).is_generic)
                name = avatar->objects.items[object->parent].name;
            key = text_format(maker->arena, "%s/%d", name, object->is_hidden);
        }
        gather(&garments, key, name, (Piece){object});
    }
    return garments;
}

static void add_objects(Maker *maker)
{
    Garments garments = gather_objects(maker);
    for (size_t i = 0; i < garments.all.count; i++) {
        const Garment *garment = &garments.all.items[i];
        const AvatarObject *first = garment->pieces.items[0].object;
        bool is_clothing =
            first->drawn == DRAWN_SKINNED ||
            (first->drawn == NOT_DRAWN && starter_read_name(maker->arena, first->name).is_worn);
        JsonNode paths = json_add_array(
            add_toggle(maker, garment->name, is_clothing ? "/Clothes" : "/Props", first->is_hidden),
            "meshToggles");
        for (size_t j = 0; j < garment->pieces.count; j++)
            json_add_string(paths, NULL, garment->pieces.items[j].object->path);
    }
    maker->starter.garments += garments.all.count;
}

static const char *subject_key(Arena *arena, const char *name)
{
    return text_lower(arena, starter_read_name(arena, name).subject);
}

/* A shape that is named after a mesh fits the body to that mesh, and is no garment itself. */
static Garments gather_shapes(Maker *maker)
{
    Arena *arena = maker->arena;
    const Avatar *avatar = maker->avatar;
    Map meshes = {.arena = arena};
    for (size_t i = 0; i < avatar->order.count; i++)
        if (avatar->objects.items[avatar->order.items[i]].drawn != NOT_DRAWN)
            map_add(&meshes,
                    subject_key(arena, avatar->objects.items[avatar->order.items[i]].name));
    Garments garments = {.index_of_key.arena = arena};
    for (size_t i = 0; i < avatar->order.count; i++) {
        const AvatarObject *object = &avatar->objects.items[avatar->order.items[i]];
        for (size_t j = 0; object->drawn == DRAWN_SKINNED && j < object->shapes.count; j++) {
            const Shape *shape = &object->shapes.items[j];
            NameMeaning meaning = starter_read_name(arena, shape->name);
            const char *key = text_lower(arena, meaning.subject);
            if (!meaning.is_switch || shape->driver || map_get(&meshes, key) != NONE ||
                map_get(&maker->expressed, shape->name) != NONE)
                continue;
            if (starter_fx_animates(avatar, object, CLASS_SKINNED_RENDERER,
                                    text_format(arena, "blendShape.%s", shape->name)))
                APPEND(arena, &maker->toggled_shapes, shape->name);
            else
                gather(&garments, key, meaning.subject, (Piece){object, shape, meaning.hides});
        }
    }
    return garments;
}

static void add_weight(JsonNode entry, const char *key, double weight, double usual)
{
    double rounded = strtod(float_text(weight).text, NULL);
    if (rounded != usual)
        json_add_number(entry, key, rounded);
}

/* On always means worn. The side that a toggle starts on has the weights that the avatar has. */
static void add_shapes(Maker *maker)
{
    Garments garments = gather_shapes(maker);
    for (size_t i = 0; i < garments.all.count; i++) {
        const Garment *garment = &garments.all.items[i];
        Piece first = garment->pieces.items[0];
        bool starts_on = first.hides != (first.shape->rest > 0);
        JsonNode entries =
            json_add_array(add_toggle(maker, garment->name, "/Clothes", !starts_on), "blendShapes");
        for (size_t j = 0; j < garment->pieces.count; j++) {
            Piece piece = garment->pieces.items[j];
            double now = FULL_WEIGHT * piece.shape->rest,
                   other = piece.hides == starts_on ? FULL_WEIGHT : 0;
            JsonNode entry = json_add_object(entries, NULL);
            json_add_string(entry, "path", piece.object->path);
            json_add_string(entry, "blendShape", piece.shape->name);
            add_weight(entry, "offValue", starts_on ? other : now, 0);
            add_weight(entry, "onValue", starts_on ? now : other, FULL_WEIGHT);
        }
    }
    maker->starter.garments += garments.all.count;
}

static void add_expression(Maker *maker, const Expression *expression)
{
    JsonNode toggle = add_toggle(maker, expression->name, "/Expressions", false);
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
        add_weight(shape, "onValue", bind.weight, FULL_WEIGHT);
    }
    maker->starter.expressions++;
}

static void remark(Maker *maker, const char *why, Strings names)
{
    if (names.count)
        APPEND(maker->arena, &maker->starter.remarks,
               text_format(maker->arena, "%s: %s.", why,
                           text_enumerate(maker->arena, names, MOST_NAMED)));
}

static void add_expressions(Maker *maker)
{
    Strings empty = {0};
    for (size_t i = 0; i < maker->avatar->expressions.count; i++) {
        const Expression *expression = &maker->avatar->expressions.items[i];
        if (!expression->is_automatic && expression->binds.count)
            add_expression(maker, expression);
        else if (!expression->is_automatic)
            APPEND(maker->arena, &empty, expression->name);
    }
    remark(maker, "Left out for moving no blend shape", empty);
}

static void remark_on_objects(Maker *maker)
{
    static const char *const reasons[ROLE_COUNT] = {
        [ROLE_BODY] = "Left out as the body or face",
        [ROLE_ONLY_MESH] = "Left out as the only mesh",
        [ROLE_TOGGLED] = "Left out because the avatar's FX controller already toggles them",
        [ROLE_DISABLED] = "Warning: left out because a toggle cannot show a disabled renderer "
                          "(enable it in Unity, and make its object inactive instead)",
        [ROLE_NAMESAKE] = "Warning: left out because its name stands for a mesh of the same name "
                          "(rename one of them in Unity)",
    };
    const Avatar *avatar = maker->avatar;
    Strings names[ROLE_COUNT] = {[ROLE_TOGGLED] = maker->toggled_shapes}, unread = {0};
    for (size_t i = 0; i < avatar->order.count; i++) {
        const AvatarObject *object = &avatar->objects.items[avatar->order.items[i]];
        APPEND(maker->arena, &names[maker->roles[avatar->order.items[i]]], object->name);
        if (object->contents_are_unknown || object->shapes_are_unknown)
            APPEND(maker->arena, &unread, object->name);
    }
    for (Role role = 0; role < ROLE_COUNT; role++)
        if (reasons[role])
            remark(maker, reasons[role], names[role]);
    remark(maker, "Not read in full, so there may be more to toggle", unread);
    if (avatar->descriptor)
        remark(maker, "These may toggle some of it already", avatar->descriptor->uncounted);
}

static Map find_expressed_shapes(Arena *arena, const Avatar *avatar)
{
    Map names = {.arena = arena};
    for (size_t i = 0; i < avatar->expressions.count; i++)
        for (size_t j = 0; j < avatar->expressions.items[i].binds.count; j++) {
            ShapeBind bind = avatar->expressions.items[i].binds.items[j];
            map_add(&names, avatar->objects.items[bind.object].shapes.items[bind.shape].name);
        }
    return names;
}

Starter starter_make(Arena *arena, const Avatar *avatar, AvatarChoice named)
{
    JsonNode root = json_document(arena);
    json_add_string(root, "api_version", "1.0");
    json_add_string(root, "avatar", named.path);
    if (named.object)
        json_add_string(root, "avatarObject", named.object);
    Maker maker = {arena,
                   avatar,
                   starter_survey(arena, avatar),
                   json_add_table(root, "toggles"),
                   .names.arena = arena,
                   .expressed = find_expressed_shapes(arena, avatar)};
    add_objects(&maker);
    add_shapes(&maker);
    remark_on_objects(&maker);
    add_expressions(&maker);
    maker.starter.text = json_print_spread(root, 3); /* a line for each key of a toggle */
    return maker.starter;
}
