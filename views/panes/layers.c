/* The animator's layers with their blend trees, among those that the avatar keeps. Each child of a
 * layer starts folded. */
#include "avatar/descriptor.h"
#include "lower/outline.h"
#include "plan/explain.h"
#include "views/pane.h"
#include "views/uploaded/rows.h"

static const Merged *merged_of(const Scene *scene)
{
    return scene->forecast->merged;
}

static bool is_own_layer(const OutlineLine *line)
{
    return line->kind == LINE_LAYER && !provenance_is_ours(line->layer->from);
}

/* The place among the merged layers of one that is the avatar's. */
static size_t place_of(const Scene *scene, const Layer *layer)
{
    return (size_t)(layer - merged_of(scene)->setup.fx->layers.items);
}

/* Those children of its tree that the file replaces. */
static Strings replaced_in(const Scene *scene, const Layer *layer)
{
    const Merged *merged = merged_of(scene);
    return merged->fates[merged->own_layers[place_of(scene, layer)]].replaced.children;
}

static Items collect_merged(Arena *arena, const Scene *scene)
{
    Outline outline =
        controller_outline(arena, merged_of(scene) ? merged_of(scene)->setup.fx
                                                   : lower_fx(arena, scene->plan, (Adaptation){0}));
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

/* In the order of the upload, whose other layers stand between the merged ones. */
static Items collect(Arena *arena, const Scene *scene, int width)
{
    (void)width;
    if (!scene->added)
        return collect_merged(arena, scene);
    const Upload *uploaded = scene->added->uploaded;
    Items merged = merged_of(scene) ? collect_merged(arena, scene) : (Items){0}, items = {0};
    Indices starts = {0};
    for (size_t i = 0; i <= merged.count; i++)
        if (i == merged.count || !merged.items[i].depth)
            APPEND(arena, &starts, i);
    uploaded_add_total(arena, scene, &items);
    for (size_t i = 0; i < uploaded->setup.fx->layers.count; i++) {
        size_t given = uploaded->given_layers[i];
        if (given >= starts.count - 1)
            APPEND(arena, &items, uploaded_layer_item(arena, &uploaded->setup.fx->layers.items[i]));
        else
            for (size_t j = starts.items[given]; j < starts.items[given + 1]; j++)
                APPEND(arena, &items, merged.items[j]);
    }
    return items;
}

/* The toggle's own name in place of the long parameter name that motions start with. */
static void add_short_name(const Scene *scene, const Motion *motion, Row *row)
{
    const Plan *plan = scene->plan;
    const Toggle *toggle = &plan->toggles.items[motion->toggle];
    const Parameter *parameter = toggle_parameter(plan, motion->toggle);
    const char *stem = toggle->track                ? toggle->name
                       : parameter == &no_parameter ? toggle->full_name
                                                    : parameter->name;
    const char *rest = text_starts_with(motion->name, stem) ? motion->name + strlen(stem) : NULL;
    if (parameter->is_group || !rest)
        row_add(row, STYLE_PLAIN, "%s", motion->name);
    else if (parameter->toggles.count > 1)
        row_add(row, STYLE_PLAIN, "%s", *rest ? rest + 1 : motion->name);
    else
        row_add(row, STYLE_PLAIN, "%s%s", toggle->name, rest);
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    const OutlineLine *line = item->subject;
    if (is_own_layer(line)) {
        row_add(row, STYLE_PLAIN, "%s", line->layer->name);
        row_set_tail(row, STYLE_FAINT, "%s",
                     replaced_in(scene, line->layer).count ? "split" : "kept");
        return;
    }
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
    if (line->child->weight == NONE)
        row_add(row, STYLE_FAINT, "%g: ", line->child->threshold);
    add_short_name(scene, line->child->motion, row);
}

static const char *describe_kept_layer(const Scene *scene, const Layer *layer, int width,
                                       Rows *rows)
{
    Arena *arena = rows->arena;
    rows_add_wrapped(rows, STYLE_FAINT,
                     place_of(scene, layer) >= merged_of(scene)->first_ours
                         ? "It comes after the toggles, and wins where both animate."
                         : "It comes before the toggles, which win where both animate.",
                     width);
    uploaded_add_layer_contents(merged_of(scene)->setup.fx, layer, width, rows);
    uploaded_add_names(rows, "This file stands in for", replaced_in(scene, layer), width);
    return text_format(arena, "%s: the avatar's own layer", layer->name);
}

static const char *describe(const Scene *scene, const Item *item, int width, Rows *rows)
{
    const OutlineLine *line = item->subject;
    if (is_own_layer(line))
        return describe_kept_layer(scene, line->layer, width, rows);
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
    const OutlineLine *line = item->subject;
    if (line->kind == LINE_LAYER)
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
