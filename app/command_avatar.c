#include "commands.h"

#include "export/avatar_report.h"

static void say_object(Arena *arena, const Avatar *avatar, const AvatarObject *object)
{
    int indent = indent_for(object->depth);
    const char *summary = object_summary(arena, object);
    say(arena, "%*s%s%s%s%s%s", indent, "", object->name,
        *object->path ? "" : " (the root; its path is \"\")", *summary ? "  [" : "", summary,
        *summary ? "]" : "");
    if (object->materials.count)
        say(arena, "%*s  materials: %s", indent, "",
            text_join(arena, material_names(arena, avatar, object), ", "));
    if (object->shapes.count)
        say(arena, "%*s  blend shapes: %s", indent, "",
            text_join(arena, shape_names(arena, object), ", "));
}

static void say_avatar(Arena *arena, const Avatar *avatar)
{
    say(arena, "%s: %s, %zu object%s", avatar->source->path, avatar->format, avatar->objects.count,
        plural(avatar->objects.count));
    for (size_t i = 0; i < avatar->order.count; i++)
        say_object(arena, avatar, &avatar->objects.items[avatar->order.items[i]]);
    if (avatar->expressions.count)
        say_heading(arena, "Presets");
    for (size_t i = 0; i < avatar->expressions.count; i++) {
        const Expression *expression = &avatar->expressions.items[i];
        Strings binds = {0};
        for (size_t j = 0; j < expression->binds.count; j++) {
            ShapeBind bind = expression->binds.items[j];
            const AvatarObject *object = &avatar->objects.items[bind.object];
            APPEND(arena, &binds,
                   text_format(arena, "%s/%s = %g", object->path,
                               object->shapes.items[bind.shape].name, bind.weight));
        }
        say(arena, "  %s: %s", expression->name,
            binds.count ? text_join(arena, binds, ", ") : "no blend shapes");
    }
}

int command_avatar(Arena *arena, const Arguments *arguments)
{
    const void *loaded;
    Failure failure = load_avatar(arena, arguments->words.items[0], &loaded);
    if (failure)
        return give_up(arena, "%s", failure);
    const Avatar *avatar = loaded;
    if (option_value(arguments, OPTION_JSON))
        say_bytes(avatar_as_json(arena, avatar));
    else if (!avatar->is_broken)
        say_avatar(arena, avatar);
    return report_all(arena, &avatar->diagnostics);
}
