/* The animator's layers with their blend trees. Each child of a layer starts folded. */
#include "animator/outline.h"
#include "plan/explain.h"
#include "views/pane.h"

static Items collect(Arena *arena, const Scene *scene, int width)
{
    (void)width;
    Outline outline = animator_outline(arena, animator_build(arena, scene->plan));
    Items items = {0};
    bool hiding = false;
    for (size_t i = 0; i < outline.count; i++) {
        const OutlineLine *line = &outline.items[i];
        Item item = {.toggle = line->toggle, .depth = line->depth, .subject = line};
        while (line->depth == 1 && i + item.index + 1 < outline.count &&
               line[item.index + 1].depth > 1)
            item.index++; /* the lines below it */
        if (line->depth == 1) {
            item.branch = text_format(arena, "layers:%s", line->child->motion->name);
            hiding = item.is_folded = !scene_is_turned(scene, item.branch);
        }
        if (line->depth <= 1 || !hiding)
            APPEND(arena, &items, item);
    }
    return items;
}

/* The toggle's own name in place of the long parameter name that motions start with. */
static void add_short_name(const Scene *scene, const Motion *motion, Row *row)
{
    const Plan *plan = scene->plan;
    const Toggle *toggle = &plan->toggles.items[motion->toggle];
    const Parameter *parameter = toggle_parameter(plan, motion->toggle);
    const char *rest = motion->name + strlen(toggle->track ? toggle->name : parameter->name);
    if (parameter->is_group)
        row_add(row, STYLE_PLAIN, "%s", motion->name);
    else if (parameter->toggles.count > 1)
        row_add(row, STYLE_PLAIN, "%s", *rest ? rest + 1 : motion->name);
    else
        row_add(row, STYLE_PLAIN, "%s%s", toggle->name, rest);
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    const OutlineLine *line = item->subject;
    const char *text = outline_text(row->arena, scene->plan, line);
    if (line->kind == LINE_LAYER) {
        row_add(row, STYLE_STRONG, "%s", text + strlen("YOTS_"));
        return;
    }
    row_add(row, STYLE_ACCENT, "%*s%s ", (int)LESSER(item->depth, 12) - 1, "",
            item->is_folded ? scene->glyphs->folded : " ");
    if (line->kind == LINE_CURVE) {
        row_add(row, STYLE_FAINT, "%s", text);
        return;
    }
    if (!line->child->weight)
        row_add(row, STYLE_FAINT, "%g: ", line->child->threshold);
    add_short_name(scene, line->child->motion, row);
}

static const char *describe(const Scene *scene, const Item *item, int width, Rows *rows)
{
    const OutlineLine *line = item->subject;
    if (line->kind == LINE_LAYER) {
        rows_add_wrapped(rows, STYLE_PLAIN, explain_layers(rows->arena, scene->plan), width);
        return explain_layer_summary(rows->arena, scene->plan);
    }
    if (line->depth != 1)
        return NULL;
    for (size_t i = 1; i <= LESSER(item->index, 100); i++)
        row_add(rows_add(rows), line[i].kind == LINE_CURVE ? STYLE_FAINT : STYLE_PLAIN, "%*s%s",
                2 * (int)line[i].depth - 4, "", outline_text(rows->arena, scene->plan, &line[i]));
    return outline_text(rows->arena, scene->plan, line);
}

const PaneOps layers_pane = {
    .title = "Layers",
    .summary = "the blend trees and clips of each layer",
    .when_empty = "No layers yet.",
    .collect = collect,
    .format = format,
    .describe = describe,
};
