#include "commands.h"

#include "avatar/pose.h"
#include "avatar_argument.h"
#include "report/avatar_outline.h"
#include "report/avatar_report.h"

static void say_object(Arena *arena, const Avatar *avatar, const AvatarObject *object)
{
    int indent = console_indent(object->depth);
    const char *summary = object_summary(arena, object);
    console_say(arena, "%*s%s%s%s%s%s", indent, "", object->name,
                *object->path ? "" : " (the root; its path is \"\")", *summary ? "  [" : "",
                summary, *summary ? "]" : "");
    if (object->materials.count)
        console_say(arena, "%*s  materials: %s", indent, "",
                    text_join(arena, material_names(arena, avatar, object), ", "));
    if (object->shapes.count)
        console_say(arena, "%*s  blend shapes: %s", indent, "",
                    text_join(arena, shape_summaries(arena, object), ", "));
}

static void say_outline(Arena *arena, AvatarOutline outline)
{
    enum { MOST_MEMBERS = 6 }; /* a shader may have thousands of properties; --json has all */
    for (size_t i = 0; i < outline.count; i++) {
        const AvatarLine *line = &outline.items[i];
        const char *note =
            line->members.count ? text_enumerate(arena, line->members, MOST_MEMBERS) : line->note;
        if (!line->depth)
            console_say(arena, "%s", "");
        console_say(arena, "%*s%s%s%s", console_indent(line->depth), "", line->text,
                    *note ? ": " : "", note);
    }
}

static void say_avatar(Arena *arena, const Avatar *avatar)
{
    console_say(arena, "%s: %s, %zu object%s", avatar->source->path, avatar->format,
                avatar->objects.count, plural(avatar->objects.count));
    for (size_t i = 0; i < avatar->order.count; i++)
        say_object(arena, avatar, &avatar->objects.items[avatar->order.items[i]]);
    say_outline(arena, avatar_outline(arena, avatar));
    if (avatar->constraints.count)
        console_say_heading(arena, "Constraints");
    for (size_t i = 0; i < avatar->constraints.count; i++) {
        const Constraint *constraint = &avatar->constraints.items[i];
        console_say(arena, "  %s -> %s: %s, weight %g",
                    avatar->objects.items[constraint->source].name,
                    avatar->objects.items[constraint->destination].name,
                    constraint_kinds[constraint->kind], constraint->weight);
    }
    if (avatar->expressions.count)
        console_say_heading(arena, "Presets");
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
        console_say(arena, "  %s: %s", expression->name,
                    binds.count ? text_join(arena, binds, ", ") : "no blend shapes");
    }
}

static const char *transform_text(Arena *arena, const Transform *local)
{
    return text_format(arena, "translation %s, rotation %s, scale %s",
                       numbers_text(arena, local->position.at, 3, 6),
                       numbers_text(arena, local->rotation.at, 4, 6),
                       numbers_text(arena, local->scale.at, 3, 6));
}

/* The objects that are constrained, or are not at rest. */
static void say_pose(Arena *arena, const Avatar *avatar, const Transform *pose)
{
    for (size_t i = 0; i < avatar->order.count; i++) {
        const AvatarObject *object = &avatar->objects.items[avatar->order.items[i]];
        const Transform *local = &pose[avatar->order.items[i]];
        const char *text = transform_text(arena, local);
        if (object->constraint != NONE || !text_equal(text, transform_text(arena, &object->rest)))
            console_say(arena, "%s: %s", object->path, text);
    }
}

static int load_pose(Arena *arena, const Avatar *avatar, const char *path, const Transform **pose)
{
    Document *document;
    Failure failure = document_open(arena, path, &(Opening){0}, &document);
    if (failure)
        return console_fail(arena, failure);
    if (!avatar->has_transforms)
        return console_give_up(
            arena,
            "no transforms can be read from this %s file; a pose needs glTF, VRM or an "
            "unencrypted VGO",
            avatar->format);
    Diagnostics faults = {.arena = arena};
    *pose = pose_constrain(
        arena, avatar, pose_read(arena, avatar, document_source(arena, document), &faults), NULL);
    return console_report(arena, &faults);
}

int command_avatar(Arena *arena, const Arguments *arguments)
{
    const Avatar *avatar;
    Failure failure = avatar_argument_open(arena, arguments, arguments->words.items[0], &avatar);
    if (failure)
        return console_fail(arena, failure);
    const char *pose_path = option_value(arguments, OPTION_POSE);
    const Transform *pose = NULL;
    int status =
        pose_path && !avatar->is_broken ? load_pose(arena, avatar, pose_path, &pose) : STATUS_FINE;
    if (status != STATUS_FINE)
        return status;
    if (option_value(arguments, OPTION_JSON))
        console_say_bytes(avatar_as_json(arena, avatar, pose));
    else if (pose)
        say_pose(arena, avatar, pose);
    else if (!avatar->is_broken)
        say_avatar(arena, avatar);
    return console_report(arena, &avatar->diagnostics);
}
