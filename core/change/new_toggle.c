#include "change/new_toggle.h"

#include "base/json_writer.h"
#include "config/fields.h"

static Strings comma_list(Arena *arena, const char *text)
{
    Strings parts = text_split(arena, text, ','), list = {0};
    for (size_t i = 0; i < parts.count; i++) {
        const char *part = text_trim(arena, parts.items[i]);
        if (*part)
            APPEND(arena, &list, part);
    }
    return list;
}

static Failure parse_shape(Arena *arena, const char *text, NewShape *shape)
{
    const char *equals = strrchr(text, '=');
    *shape = (NewShape){.path = "Body", .on = 100};
    if (equals && !number_parse(text_trim(arena, equals + 1), &shape->on))
        return text_format(arena, "in \"%s\", a number must follow the =", text);
    text = text_trim(arena, equals ? text_slice(arena, text, (size_t)(equals - text)) : text);
    const char *slash = strrchr(text, '/');
    if (slash)
        shape->path = text_slice(arena, text, (size_t)(slash - text));
    shape->shape = slash ? slash + 1 : text;
    return *shape->shape ? NULL : "write a blend shape as Object/Shape";
}

Failure new_toggle_parse(Arena *arena, NewToggle *toggle, const char *meshes, const char *shapes)
{
    toggle->meshes = comma_list(arena, meshes);
    Strings parts = comma_list(arena, shapes);
    for (size_t i = 0; i < parts.count; i++) {
        NewShape shape;
        Failure failure = parse_shape(arena, parts.items[i], &shape);
        if (failure)
            return failure;
        APPEND(arena, &toggle->shapes, shape);
    }
    return NULL;
}

const char *new_toggle_text(Arena *arena, const NewToggle *toggle)
{
    Buffer out = {.arena = arena};
    buffer_format(&out, "{\n\t\"name\": %s", json_quote(arena, toggle->name));
    if (toggle->is_radial)
        buffer_add(&out, ",\n\t\"type\": \"radial\"");
    if (text_is_set(toggle->menu) && !text_equal(toggle->menu, "/"))
        buffer_format(&out, ",\n\t\"menuPath\": %s", json_quote(arena, toggle->menu));
    if (toggle->starts_off)
        buffer_add(&out, ",\n\t\"defaultValue\": 0");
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
