#include "change/part_change.h"

#include "base/json_writer.h"
#include "base/path.h"
#include "change/group_change.h"
#include "change/menu_icons.h"
#include "change/tested_names.h"
#include "change/toggle_change.h"
#include "plan/menu.h"

static const Json *preset_object(const Plan *plan, size_t preset)
{
    return plan->presets.items[preset].spec->origin.object;
}

static void set_text(Change *change, const Json *object, const char *key, const char *text)
{
    edit_set(change->edit, object, key, json_quote(change->arena, text));
}

static const char *rebase(Arena *arena, const char *menu, const char *from, const char *to)
{
    return menu_normalize(arena, text_format(arena, "%s%s", to, menu + strlen(from)));
}

static Failure relocate_submenu(Change *change, Part *part, const char *path, bool pin)
{
    Arena *arena = change->arena;
    const Plan *plan = change->plan;
    const char *from = part->name, *to = menu_normalize(arena, path);
    if (text_equal(from, to))
        return NULL;
    if (path_is_within(to, from))
        return fail(change->arena, NO_HINT, "a submenu cannot go inside itself");
    Contents contents = part_contents(arena, plan, *part);
    const char **menus = NEW_ARRAY(arena, const char *, plan->toggles.count);
    for (size_t i = 0; i < contents.toggles.count; i++) {
        size_t toggle = contents.toggles.items[i];
        menus[toggle] = rebase(arena, plan->toggles.items[toggle].menu, from, to);
    }
    change_set_menus(change, menus, pin);
    for (size_t i = 0; i < contents.presets.count; i++) {
        size_t preset = contents.presets.items[i];
        set_text(change, preset_object(plan, preset), "menuPath",
                 rebase(arena, plan->presets.items[preset].menu, from, to));
    }
    menu_icons_follow(change, contents, from, to);
    part->name = to;
    return NULL;
}

static Failure rename_parameter(Change *change, Part part, const char *name)
{
    const Plan *plan = change->plan;
    if (text_equal(part.name, PRESET_PARAMETER))
        return fail(change->arena, "e gives a preset a parameterName of its own",
                    "the build names this one");
    if (map_get(&plan->parameter_of_name, name) != NONE)
        return fail(change->arena, NO_HINT, "there is a parameter of that name");
    Contents contents = part_contents(change->arena, plan, part);
    for (size_t i = 0; i < contents.toggles.count; i++)
        set_text(change, toggle_object(plan, contents.toggles.items[i]), "parameterName", name);
    for (size_t i = 0; i < contents.presets.count; i++)
        set_text(change, preset_object(plan, contents.presets.items[i]), "parameterName", name);
    return tests_follow_parameter(change, part.name, name);
}

Failure part_rename(Change *change, Part *part, const char *name, bool pin)
{
    Arena *arena = change->arena;
    Part old = *part;
    Failure failure = *name ? part_why_read_only(arena, change->plan, old)
                            : fail(change->arena, NO_HINT, "it needs a name");
    if (failure)
        return failure;
    if (old.kind == PART_SUBMENU)
        return relocate_submenu(change, part,
                                menu_join(arena, path_directory(arena, old.name), name), pin);
    if (text_equal(name, old.name))
        return NULL;
    part->name = name;
    if (old.kind == PART_GROUP)
        return group_rename(change, old.name, name, pin);
    if (old.kind == PART_PARAMETER)
        return rename_parameter(change, old, name);
    set_text(change, preset_object(change->plan, old.preset), "name", name);
    return NULL;
}

Failure part_move(Change *change, Part *part, const char *menu, bool pin)
{
    Arena *arena = change->arena;
    const Plan *plan = change->plan;
    Failure failure = part_why_read_only(arena, plan, *part);
    if (failure)
        return failure;
    menu = menu_normalize(arena, menu);
    if (part->kind == PART_SUBMENU)
        return relocate_submenu(change, part, menu_join(arena, menu, path_name(part->name)), pin);
    Contents contents = part_contents(arena, plan, *part);
    if (contents.toggles.count)
        return change_move_toggles(change, contents_flags(arena, plan, contents), menu, pin);
    for (size_t i = 0; i < contents.presets.count; i++)
        if (!text_equal(plan->presets.items[contents.presets.items[i]].menu, menu))
            set_text(change, preset_object(plan, contents.presets.items[i]), "menuPath", menu);
    menu_icons_follow_move(change, contents, menu);
    return NULL;
}

Failure part_delete(Change *change, Part part)
{
    const Plan *plan = change->plan;
    Failure failure = part_why_read_only(change->arena, plan, part);
    if (failure)
        return failure;
    Contents contents = part_contents(change->arena, plan, part);
    const Json *presets = json_member(file_object(plan), "presets");
    for (size_t i = 0; i < contents.presets.count; i++)
        edit_remove(change->edit, presets, preset_object(plan, contents.presets.items[i]));
    if (contents.presets.count && contents.presets.count == json_count(presets))
        edit_remove(change->edit, file_object(plan), presets);
    menu_icons_follow(change, contents, NULL, NULL);
    return change_delete_toggles(change, contents_flags(change->arena, plan, contents));
}
