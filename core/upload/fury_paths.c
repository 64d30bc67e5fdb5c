/* How VRCFury reads the paths of menus and objects, and names parameters. */
#include "upload/fury.h"

Strings fury_menu_path(Arena *arena, const char *path)
{
    Strings steps = {0};
    Buffer step = {.arena = arena};
    for (const char *at = path;; at++) {
        if (*at && *at != '/') {
            at += at[0] == '\\' && at[1] == '/';
            buffer_add_char(&step, *at);
            continue;
        }
        if (step.length)
            APPEND(arena, &steps, buffer_text(&step));
        step = (Buffer){.arena = arena};
        if (!*at)
            return steps;
    }
}

const char *fury_object_path(const Uploading *uploading, size_t holder, Binding binding)
{
    const Holder *holders = uploading->addons->holders.items;
    const char *given = binding.path;
    if (*given == '/')
        return given + 1;
    for (size_t i = holder; i != NONE; i = holders[i].parent) {
        binding.path = path_below(uploading->arena, holders[i].path, given);
        if (map_get(&uploading->addons->holder_of_path, binding.path) != NONE &&
            avatar_verdict(uploading->result->avatar, binding) != VERDICT_NO_COMPONENT)
            return binding.path;
    }
    return path_below(uploading->arena, holders[holder].path, given);
}

const char *fury_private_name(const Fury *fury, const char *name)
{
    const char *made = text_format(fury->uploading->arena, "VF%zu_%s", fury->feature_count, name);
    map_add(&fury->uploading->result->guessed_names, made);
    return made;
}
