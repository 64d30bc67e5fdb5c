/* The animator's layers with their blend trees, among those that the avatar keeps. Each child of a
 * layer starts folded. */
#include "avatar/descriptor.h"
#include "lower/kept_layers.h"
#include "lower/outline.h"
#include "plan/explain.h"
#include "views/pane.h"

enum { MOST_NAMED = 6 };

/* Only these items have a text. */
static void add_kept_layers(Arena *arena, Items *items, KeptLayers kept, bool later)
{
    for (size_t i = 0; i < kept.count; i++)
        if (kept.items[i].is_later == later)
            APPEND(arena, items,
                   (Item){.toggle = NONE,
                          .subject = &kept.items[i],
                          .text = kept.items[i].layer->name});
}

static Items collect(Arena *arena, const Scene *scene, int width)
{
    (void)width;
    Outline outline = animator_outline(arena, animator_build(arena, scene->plan));
    Items items = {0};
    KeptLayers kept = animator_kept_layers(arena, scene->plan);
    add_kept_layers(arena, &items, kept, false);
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
    add_kept_layers(arena, &items, kept, true);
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
    if (item->text) {
        const KeptLayer *kept = item->subject;
        row_add(row, STYLE_PLAIN, "%s", item->text);
        row_set_tail(row, STYLE_FAINT, "%s", kept->left->children.count ? "split" : "kept");
        return;
    }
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

static void add_names(Rows *rows, const char *verb, Strings names, int width)
{
    if (names.count)
        rows_add_wrapped(rows, STYLE_PLAIN,
                         text_format(rows->arena, "%s %s.", verb,
                                     text_enumerate(rows->arena, names, MOST_NAMED)),
                         width);
}

static const char *describe_kept_layer(const Scene *scene, const KeptLayer *kept, int width,
                                       Rows *rows)
{
    Arena *arena = rows->arena;
    const UnityController *fx = scene->plan->avatar->descriptor->fx;
    const UnityLayer *layer = kept->layer;
    Strings reads = {0}, paths = {0};
    Map seen = {.arena = arena};
    for (size_t i = 0; i < layer->reads.count && !kept->left->children.count; i++)
        APPEND(arena, &reads, fx->parameters.items[layer->reads.items[i]].name);
    for (size_t i = 0; i < kept->left->properties.count; i++) {
        const char *path = fx->properties.items[kept->left->properties.items[i]].path;
        if (map_add(&seen, path))
            APPEND(arena, &paths, *path ? path : "the avatar's root");
    }
    rows_add_wrapped(rows, STYLE_FAINT,
                     kept->is_later ? "It comes after the toggles, and wins where both animate."
                                    : "It comes before the toggles, which win where both animate.",
                     width);
    add_names(rows, "Reads", reads, width);
    add_names(rows, "Animates", paths, width);
    add_names(rows, "This file stands in for", kept->left->children, width);
    return text_format(arena, "%s: the avatar's own layer", layer->name);
}

static const char *describe(const Scene *scene, const Item *item, int width, Rows *rows)
{
    if (item->text)
        return describe_kept_layer(scene, item->subject, width, rows);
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

static void identify(const Scene *scene, const Item *item, Target *target)
{
    (void)scene;
    const OutlineLine *line = item->text ? NULL : item->subject;
    if (!line || line->kind == LINE_LAYER)
        target->kind = ROW_LAYER;
    else if (line->kind == LINE_CURVE)
        target->kind = ROW_CURVE;
}

const PaneOps layers_pane = {
    .title = "Layers",
    .summary = "the blend trees and clips of each layer",
    .when_empty = "No layers yet.",
    .collect = collect,
    .format = format,
    .identify = identify,
    .describe = describe,
};
