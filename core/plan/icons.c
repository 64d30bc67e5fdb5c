/* Finds the textures of the toggles' and the menus' icons. */
#include "plan/asset_lookup.h"
#include "plan/menu.h"
#include "plan/stages.h"

static void add_menu_icon(Plan *plan, const Inputs *inputs, Origin file, const Json *member,
                          Strings menus)
{
    const char *menu = menu_normalize(plan->arena, member->key);
    if (member->kind != JSON_STRING)
        REPORT_ERROR(&plan->diagnostics, "bad-value", json_span(file.source, member),
                     "the icon of %s must be text", menu)
            ->hint = "write its path, as \"Assets/...png\"";
    else if (!diagnostics_may_search(&plan->diagnostics, menus.count) ||
             strings_contain(menus, menu))
        APPEND(
            plan->arena, &plan->menu_icons,
            (MenuIcon){menu, asset_find_icon(plan, inputs, file, (Name){member->string, member})});
    else
        REPORT_WARNING(&plan->diagnostics, "unknown-menu", json_key_span(file.source, member),
                       "there is no submenu %s", menu)
            ->hint = diagnostics_suggest(&plan->diagnostics, menu, menus,
                                         "write it as the toggles' menuPath has it");
}

void stage_resolve_icons(Plan *plan, const Inputs *inputs)
{
    for (size_t i = 0; i < plan->toggles.count; i++) {
        Toggle *toggle = &plan->toggles.items[i];
        if (toggle_is_enabled(toggle))
            toggle->icon = asset_find_icon(plan, inputs, toggle->spec->origin, toggle->spec->icon);
    }
    for (size_t i = 0; i < plan->files.count; i++) {
        const FileSpec *file = &plan->files.items[i];
        Menu pages = file->menu_icons ? menu_build(plan->arena, plan) : (Menu){0};
        Strings menus = {0};
        for (size_t j = 1; j < pages.count; j++)
            APPEND(plan->arena, &menus, pages.items[j]->path);
        JSON_EACH (member, file->menu_icons)
            add_menu_icon(plan, inputs, file->origin, member, menus);
    }
}
