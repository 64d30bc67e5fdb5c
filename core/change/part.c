#include "change/part.h"

#include "base/path.h"

enum { MOST_NAMED = 4 };

static bool names(Name name, const char *text)
{
    return text_is_set(name.text) && text_equal(name.text, text);
}

static bool holds_toggle(const Plan *plan, Part part, size_t index)
{
    const Toggle *toggle = &plan->toggles.items[index];
    switch (part.kind) {
    case PART_SUBMENU:
        return !toggle->track && path_is_within(toggle->menu, part.name);
    case PART_GROUP:
        return names(toggle->spec->group, part.name);
    case PART_PARAMETER:
        return toggle->parameter != NONE
                   ? text_equal(toggle_parameter(plan, index)->name, part.name)
                   : names(toggle->spec->parameter_name, part.name);
    default:
        return false;
    }
}

static bool holds_preset(const Plan *plan, Part part, size_t index)
{
    const Preset *preset = &plan->presets.items[index];
    switch (part.kind) {
    case PART_SUBMENU:
        return path_is_within(preset->menu, part.name);
    case PART_PRESET:
        return index == part.preset;
    case PART_PARAMETER:
        return text_equal(plan->parameters.items[preset->button].name, part.name);
    default:
        return false;
    }
}

Contents part_contents(Arena *arena, const Plan *plan, Part part)
{
    Contents contents = {0};
    for (size_t i = 0; i < plan->toggles.count; i++)
        if (holds_toggle(plan, part, i))
            APPEND(arena, &contents.toggles, i);
    for (size_t i = 0; i < plan->presets.count; i++)
        if (holds_preset(plan, part, i))
            APPEND(arena, &contents.presets, i);
    return contents;
}

bool *contents_flags(Arena *arena, const Plan *plan, Contents contents)
{
    bool *flags = NEW_ARRAY(arena, bool, plan->toggles.count);
    for (size_t i = 0; i < contents.toggles.count; i++)
        flags[contents.toggles.items[i]] = true;
    return flags;
}

Contents contents_of_flags(Arena *arena, const Plan *plan, const bool *chosen)
{
    Contents contents = {0};
    for (size_t i = 0; i < plan->toggles.count; i++)
        if (chosen[i])
            APPEND(arena, &contents.toggles, i);
    return contents;
}

const char *contents_describe(Arena *arena, const Plan *plan, Contents contents)
{
    Strings both = {0}, presets = {0};
    for (size_t i = 0; i < contents.presets.count; i++)
        APPEND(arena, &presets,
               text_format(arena, "\"%s\"",
                           plan->presets.items[contents.presets.items[i]].spec->name.text));
    if (contents.toggles.count)
        APPEND(arena, &both, toggles_describe(arena, plan, contents.toggles));
    if (presets.count)
        APPEND(arena, &both,
               text_format(arena, "the preset%s %s", plural(presets.count),
                           text_enumerate(arena, presets, MOST_NAMED)));
    return text_join(arena, both, ", and ");
}

const char *part_describe(Arena *arena, Part part)
{
    static const char *const nouns[] = {[PART_SUBMENU] = "submenu",
                                        [PART_PRESET] = "preset",
                                        [PART_GROUP] = "group",
                                        [PART_PARAMETER] = "parameter"};
    return text_format(arena, "the %s \"%s\"", nouns[part.kind], part.name);
}

static Failure why_foreign(Arena *arena, const Plan *plan, Origin origin, Name name)
{
    return origin.source == plan->files.items[0].origin.source
               ? NULL
               : fail(arena, NO_HINT, "\"%s\" is in %s, which is read-only here", name.text,
                      origin.source->path);
}

Failure part_why_read_only(Arena *arena, const Plan *plan, Part part)
{
    Contents contents = part_contents(arena, plan, part);
    if (part.kind == PART_PARAMETER && !contents.toggles.count && !contents.presets.count)
        return fail(arena, NO_HINT, "no toggle or preset of this file sets \"%s\"", part.name);
    const GroupSpec *group = part.kind == PART_GROUP ? part_group_entry(plan, part.name) : NULL;
    Failure failure = group ? why_foreign(arena, plan, group->origin, group->name) : NULL;
    for (size_t i = 0; i < contents.toggles.count && !failure; i++)
        failure = change_why_read_only(arena, plan, contents.toggles.items[i]);
    for (size_t i = 0; i < contents.presets.count && !failure; i++) {
        const PresetSpec *spec = plan->presets.items[contents.presets.items[i]].spec;
        failure = why_foreign(arena, plan, spec->origin, spec->name);
    }
    return failure;
}

const GroupSpec *part_group_entry(const Plan *plan, const char *name)
{
    for (size_t i = 0; i < plan->files.count; i++)
        for (size_t j = 0; j < plan->files.items[i].groups.count; j++)
            if (names(plan->files.items[i].groups.items[j].name, name))
                return &plan->files.items[i].groups.items[j];
    return NULL;
}
