#include "change/menu_icons.h"

#include "base/json_writer.h"
#include "base/path.h"
#include "change/field_change.h"
#include "plan/menu.h"

static const Json *find_icon(Arena *arena, const Plan *plan, const char *menu)
{
    JSON_EACH (icon, plan->files.items[0].menu_icons)
        if (text_equal(menu_normalize(arena, icon->key), menu))
            return icon;
    return NULL;
}

static Strings menus_of(const Change *change, Contents contents)
{
    Strings menus = {0};
    for (size_t i = 0; i < contents.toggles.count; i++)
        APPEND(change->arena, &menus, change->plan->toggles.items[contents.toggles.items[i]].menu);
    for (size_t i = 0; i < contents.presets.count; i++)
        APPEND(change->arena, &menus, change->plan->presets.items[contents.presets.items[i]].menu);
    return menus;
}

static size_t count_held(const Change *change, const char *menu)
{
    Contents held = part_contents(change->arena, change->plan, (Part){PART_SUBMENU, menu});
    return held.toggles.count + held.presets.count;
}

static bool is_emptied(const Change *change, const char *menu, Strings left)
{
    size_t count = 0;
    for (size_t i = 0; i < left.count; i++)
        count += path_is_within(left.items[i], menu);
    return count && count == count_held(change, menu);
}

void menu_icons_follow(Change *change, Contents leaving, const char *from, const char *to)
{
    Arena *arena = change->arena;
    const Json *icons = change->plan->files.items[0].menu_icons;
    Strings left = menus_of(change, leaving);
    size_t removed = 0;
    JSON_EACH (icon, icons) {
        const char *menu = menu_normalize(arena, icon->key);
        if ((to && path_is_within(to, menu)) || !is_emptied(change, menu, left))
            continue;
        const char *heir =
            from && path_is_within(menu, from)
                ? menu_normalize(arena, text_format(arena, "%s%s", to, menu + strlen(from)))
                : "/";
        if (!text_equal(heir, "/") && !find_icon(arena, change->plan, heir)) {
            edit_rename(change->edit, icon, json_quote(arena, heir));
        } else {
            edit_remove(change->edit, icons, icon);
            removed++;
        }
    }
    if (removed && removed == json_count(icons))
        edit_remove(change->edit, file_object(change->plan), icons);
}

void menu_icons_follow_move(Change *change, Contents leaving, const char *to)
{
    Strings left = menus_of(change, leaving);
    const char *from = left.count && !count_held(change, to) ? left.items[0] : NULL;
    for (size_t i = 0; i < left.count && from; i++)
        from = text_equal(left.items[i], from) ? from : NULL;
    menu_icons_follow(change, leaving, from, to);
}

const char *menu_icon_of(Arena *arena, const Plan *plan, const char *menu)
{
    return json_string(find_icon(arena, plan, menu), "");
}

void menu_icon_set(Change *change, const char *menu, const char *icon)
{
    Arena *arena = change->arena;
    const Json *file = file_object(change->plan), *icons = change->plan->files.items[0].menu_icons,
               *old = find_icon(arena, change->plan, menu);
    if (*icon && icons)
        edit_set(change->edit, icons, old ? old->key : menu, json_quote(arena, icon));
    else if (*icon)
        edit_set(change->edit, file, "menuIcons",
                 text_format(arena, "{%s: %s}", json_quote(arena, menu), json_quote(arena, icon)));
    else if (old)
        field_remove_item(change, file, icons, old);
}
