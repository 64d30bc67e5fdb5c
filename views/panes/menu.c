/* The in-game menu, with its pages. */
#include "views/pane.h"

#include "plan/menu.h"
#include "views/detail.h"
#include "views/uploaded/rows.h"

#define BRANCH_PREFIX "menu:"

/* The file's path for the submenu that a control opens, which a merge may have joined with the
 * avatar's own of that name. NULL if the file has no such submenu. */
static const char *planned_path(Arena *arena, const Map *planned, const Control *control,
                                Strings above)
{
    if (!control->submenu || provenance_is_added(control->from))
        return NULL;
    if (control->submenu->path)
        return control->submenu->path;
    const char *path = menu_normalize(
        arena, text_format(arena, "/%s/%s", text_join(arena, above, "/"), control->name));
    return map_get(planned, path) != NONE ? path : NULL;
}

static Items collect(Arena *arena, const Scene *scene, int width)
{
    (void)width;
    Menu ours = menu_build(arena, scene->plan);
    Map planned = {.arena = arena};
    for (size_t i = 0; i < ours.count; i++)
        map_add(&planned, ours.items[i]->path);
    MenuOutline outline =
        menu_outline(arena, scene->added ? scene->added->uploaded->setup.menu : ours);
    const Strings *above = menu_outline_paths(arena, outline, false);
    Items items = {0};
    for (size_t i = 0; i < outline.count; i++) {
        const Control *control = outline.items[i].control;
        const Page *page = control->submenu;
        const char *path = planned_path(arena, &planned, control, above[i]);
        if (scene->added && !path && !provenance_is_ours(control->from)) {
            uploaded_add_control(arena, scene, outline.items[i],
                                 page ? text_format(arena, "uploaded:%s/%s",
                                                    text_join(arena, above[i], "/"), control->name)
                                      : NULL,
                                 &items);
            continue;
        }
        APPEND(arena, &items,
               (Item){.toggle = page ? NONE : control->toggle,
                      .depth = outline.items[i].depth,
                      .subject = control,
                      .index = page ? page->controls.count : 0,
                      .text = page && control->is_more
                                  ? text_format(arena, "page %zu", page->number)
                                  : control_type_name(control->type),
                      .branch = path && !control->is_more
                                    ? text_format(arena, BRANCH_PREFIX "%s", path)
                                    : NULL});
    }
    pane_fold_items(scene, &items);
    return items;
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    const Control *control = item->subject;
    pane_add_indent(scene, item, row);
    if (item->toggle != NONE)
        pane_add_toggle_state(scene, item->toggle, row);
    row_add(row, item->branch ? STYLE_STRONG : STYLE_PLAIN, "%s%s", control->name,
            item->branch ? "/" : "");
    if (!control->submenu)
        row_set_tail(row, STYLE_FAINT, "%s", item->text);
    else
        row_set_tail(row, STYLE_FAINT, "%s, %zu/%d", item->text, item->index, CONTROLS_PER_PAGE);
}

static void identify(const Scene *scene, const Item *item, Target *target)
{
    const Control *control = item->subject;
    if (control->is_more) {
        target->kind = ROW_PAGE;
    } else if (item->branch) {
        target->kind = ROW_SUBMENU;
        target->part = (Part){PART_SUBMENU, item->branch + strlen(BRANCH_PREFIX)};
    }
    /* A button borrows its preset's name, which tells even namesakes apart. */
    for (size_t i = 0; i < scene->plan->presets.count; i++) {
        if (scene->plan->presets.items[i].spec->name.text == control->name) {
            target->kind = ROW_PRESET;
            target->part = (Part){PART_PRESET, control->name, i};
        }
    }
}

static const char *describe(const Scene *scene, const Item *item, int width, Rows *rows)
{
    Target target = {ROW_HEADING};
    identify(scene, item, &target);
    return target.part.name ? detail_of_part(scene, target.part, width, rows) : NULL;
}

const PaneOps menu_pane = {
    .title = "Menu",
    .summary = "the in-game menu with its pages",
    .when_empty = "The menu has no controls yet.",
    .collect = collect,
    .format = format,
    .identify = identify,
    .describe = describe,
};
