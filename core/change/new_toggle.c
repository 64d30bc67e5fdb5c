#include "change/new_toggle.h"

#include "base/completion.h"
#include "base/json_writer.h"
#include "base/name_list.h"
#include "config/fields.h"

/* Those whose label is `text`; failing that, those whose name is. Returns whether there are any. */
static bool add_known_shapes(Arena *arena, NewToggle *toggle, KnownShapes known, const char *text,
                             double on)
{
    size_t before = toggle->shapes.count;
    for (int by_name = 0; by_name < 2 && toggle->shapes.count == before; by_name++)
        for (const KnownShape *shape = known.items; shape && shape < known.items + known.count;
             shape++)
            if (text_equal(by_name ? shape->name : shape->label, text))
                APPEND(arena, &toggle->shapes, (NewShape){shape->path, shape->name, on});
    return toggle->shapes.count > before;
}

static Failure add_shape(Arena *arena, NewToggle *toggle, KnownShapes known, const char *text)
{
    NewShape shape = {.path = "Body", .on = FULL_SHAPE};
    if (add_known_shapes(arena, toggle, known, text, shape.on))
        return NULL;
    const char *equals = strrchr(text, '=');
    if (equals && !number_parse(text_trim(arena, equals + 1), &shape.on))
        return fail(arena, NO_HINT, "in \"%s\", a number must follow the =", text);
    text = text_trim(arena, equals ? text_slice(arena, text, (size_t)(equals - text)) : text);
    if (add_known_shapes(arena, toggle, known, text, shape.on))
        return NULL;
    const char *slash = strrchr(text, '/');
    if (slash)
        shape.path = text_slice(arena, text, (size_t)(slash - text));
    shape.shape = slash ? slash + 1 : text;
    APPEND(arena, &toggle->shapes, shape);
    return *shape.shape ? NULL : fail(arena, NO_HINT, "write a blend shape as Object/Shape");
}

Failure new_toggle_parse(Arena *arena, const Plan *plan, NewToggle *toggle, const char *meshes,
                         const char *shapes)
{
    toggle->meshes = name_list_split(arena, meshes, vocabulary_names(arena, plan, TOPIC_OBJECT));
    KnownShapes known = vocabulary_known_shapes(arena, plan);
    Strings names = {0};
    for (size_t i = 0; i < known.count; i++) {
        APPEND(arena, &names, known.items[i].label);
        APPEND(arena, &names, known.items[i].name);
    }
    Strings parts = name_list_split(arena, shapes, names);
    Failure failure = NULL;
    for (size_t i = 0; !failure && i < parts.count; i++)
        failure = add_shape(arena, toggle, known, parts.items[i]);
    return failure;
}

static bool is_mesh(const AvatarObject *object)
{
    return object->drawn != NOT_DRAWN && *object->path;
}

NewToggle new_toggle_guess(Arena *arena, const Plan *plan, const char *name)
{
    NewToggle toggle = {.name = name};
    for (size_t i = 0; *name && plan->avatar && i < plan->avatar->objects.count; i++) {
        const AvatarObject *object = &plan->avatar->objects.items[i];
        if (is_mesh(object) && completion_fit(arena, object->name, name) == FIT_WHOLE)
            APPEND(arena, &toggle.meshes, object->path);
        for (size_t j = 0; j < object->shapes.count; j++)
            if (completion_fit(arena, object->shapes.items[j].name, name) == FIT_WHOLE)
                APPEND(arena, &toggle.shapes,
                       (NewShape){object->path, object->shapes.items[j].name, FULL_SHAPE});
    }
    if (toggle.meshes.count)
        toggle.shapes.count = 0;
    toggle.is_radial = toggle.shapes.count > 0;
    return toggle;
}

static bool group_has_members(const Plan *plan, const char *group)
{
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const char *own = plan->toggles.items[i].spec->group.text;
        if (own && text_equal(own, group))
            return true;
    }
    return false;
}

void new_toggle_match_avatar(const Plan *plan, NewToggle *toggle)
{
    size_t object = plan->avatar && toggle->meshes.count
                        ? map_get(&plan->avatar->object_of_path, toggle->meshes.items[0])
                        : NONE;
    bool is_hidden = object != NONE && plan->avatar->objects.items[object].is_hidden;
    if (toggle->is_button || toggle->is_rule)
        return;
    if (text_is_set(toggle->group))
        toggle->starts_on = object != NONE && !is_hidden && !group_has_members(plan, toggle->group);
    else
        toggle->starts_off = is_hidden || (toggle->is_radial && !toggle->meshes.count);
}

Strings new_toggle_names(Arena *arena, const Plan *plan)
{
    Strings names = {0};
    Map taken = {.arena = arena};
    for (size_t i = 0; i < plan->toggles.count; i++)
        map_add(&taken, plan->toggles.items[i].name);
    const Avatar *avatar = plan->avatar;
    for (size_t i = 0; avatar && i < avatar->objects.count; i++)
        if (is_mesh(&avatar->objects.items[i]) && map_add(&taken, avatar->objects.items[i].name))
            APPEND(arena, &names, avatar->objects.items[i].name);
    for (size_t i = 0; avatar && i < avatar->objects.count; i++) {
        const AvatarObject *object = &avatar->objects.items[i];
        for (size_t j = 0; j < object->shapes.count; j++)
            if (!object->shapes.items[j].driver && map_add(&taken, object->shapes.items[j].name))
                APPEND(arena, &names, object->shapes.items[j].name);
    }
    return names;
}

static const char *new_toggle_text(Arena *arena, const NewToggle *toggle)
{
    Buffer out = {.arena = arena};
    buffer_format(&out, "{\n\t\"name\": %s", json_quote(arena, toggle->name));
    if (toggle->is_radial || toggle->is_button || toggle->is_rule)
        buffer_format(&out, ",\n\t\"type\": \"%s\"",
                      toggle->is_radial ? "radial"
                      : toggle->is_rule ? "rule"
                                        : "button");
    if (text_is_set(toggle->menu) && !text_equal(toggle->menu, "/"))
        buffer_format(&out, ",\n\t\"menuPath\": %s", json_quote(arena, toggle->menu));
    if (text_is_set(toggle->group))
        buffer_format(&out, ",\n\t\"group\": %s", json_quote(arena, toggle->group));
    if (toggle->starts_off || toggle->starts_on)
        buffer_format(&out, ",\n\t\"defaultValue\": %d", toggle->starts_on);
    for (size_t i = 0; i < toggle->meshes.count; i++)
        buffer_format(&out, "%s%s%s", i ? ", " : ",\n\t\"meshToggles\": [",
                      json_quote(arena, toggle->meshes.items[i]),
                      i + 1 == toggle->meshes.count ? "]" : "");
    for (size_t i = 0; i < toggle->shapes.count; i++) {
        const NewShape *shape = &toggle->shapes.items[i];
        buffer_format(&out, "%s\n\t\t{\"path\": %s, \"blendShape\": %s",
                      i ? "," : ",\n\t\"blendShapes\": [", json_quote(arena, shape->path),
                      json_quote(arena, shape->shape));
        if (shape->on != 100)
            buffer_format(&out, ", \"onValue\": %s", number_text(shape->on).text);
        buffer_add(&out, i + 1 == toggle->shapes.count ? "}\n\t]" : "}");
    }
    buffer_add(&out, "\n}");
    return buffer_text(&out);
}

void new_toggle_add(Change *change, const NewToggle *toggle)
{
    const Json *root = file_object(change->plan);
    const Json *list = field_member(schema_field(&file_schema, "toggles"), root);
    edit_append(change->edit, root, list ? list->key : "toggles",
                new_toggle_text(change->arena, toggle));
}
