/* Every toggle under its menu. */
#include "views/pane.h"

#include "plan/rules/wording.h"
#include "views/uploaded/rows.h"

static Items collect(Arena *arena, const Scene *scene, int width)
{
    (void)width;
    const Plan *plan = scene->plan;
    Map menu_of = {.arena = arena};
    LIST(Indices) menus = {0};
    for (size_t i = 0; i < plan->toggles.count && !plan->toggles.items[i].track; i++) {
        size_t menu = map_claim(&menu_of, plan->toggles.items[i].menu, menus.count);
        if (menu == menus.count)
            APPEND(arena, &menus, (Indices){0});
        APPEND(arena, &menus.items[menu], i);
    }
    Items items = {0};
    for (size_t i = 0; i < menus.count; i++) {
        Indices toggles = menus.items[i];
        const char *menu = plan->toggles.items[toggles.items[0]].menu;
        APPEND(arena, &items, (Item){.kind = ITEM_HEADING, .toggle = NONE, .text = menu});
        for (size_t j = 0; j < toggles.count; j++)
            APPEND(arena, &items, (Item){.toggle = toggles.items[j]});
    }
    uploaded_add_toggles(arena, scene, &items);
    return items;
}

/* The first test that fails; NULL while the condition holds. */
static const Test *held_by(const Scene *scene, size_t toggle)
{
    if (settings_meet_condition(scene->plan, scene->settings, toggle))
        return NULL;
    Clause first = scene->plan->toggles.items[toggle].rule->when.items[0];
    return settings_first_failing(scene->plan, scene->settings, first);
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    if (item->kind == ITEM_HEADING) {
        row_add(row, STYLE_STRONG, "%s", item->text);
        return;
    }
    const ToggleSpec *spec = scene->plan->toggles.items[item->toggle].spec;
    if (!scene->marked[item->toggle])
        row_add(row, STYLE_PLAIN, " "); /* the place of the mark */
    pane_add_toggle_state(scene, item->toggle, row);
    pane_add_toggle_name(scene, item->toggle, row);
    const Test *holder = held_by(scene, item->toggle);
    if (holder)
        row_add(row, STYLE_FAINT, " needs %s %s", holder->node->key,
                test_demand_text(row->arena, holder));
    if (spec->origin.source != scene->plan->files.items[0].origin.source)
        row_set_tail(row, STYLE_FAINT, "read-only");
    else if (spec->disabled || spec->hidden)
        row_set_tail(row, STYLE_FAINT, "%s", spec->disabled ? "disabled" : "hidden");
    else if (spec->type == TYPE_RULE && !holder)
        row_set_tail(row, STYLE_FAINT, "rule");
    else if (text_is_set(spec->group.text) || spec->type == TYPE_BUTTON)
        row_set_tail(row, STYLE_FAINT, "%s",
                     spec->type == TYPE_BUTTON ? "button" : spec->group.text);
}

const PaneOps toggles_pane = {
    .title = "Toggles",
    .summary = "every toggle, under its menu",
    .when_empty = "No toggles yet. Press a to add the first, or ? to see all keys.",
    .collect = collect,
    .format = format,
};
