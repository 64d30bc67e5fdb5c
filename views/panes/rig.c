/* Each track with its nodes. An item's subject is its track, and its index a node of the rig, or
 * NONE. */
#include "views/pane.h"

#include "plan/tracks.h"

static Items collect(Arena *arena, const Scene *scene, int width)
{
    (void)width;
    const Plan *plan = scene->plan;
    Items items = {0};
    for (size_t i = 0; i < plan->rig.tracks.count; i++) {
        const Track *track = &plan->rig.tracks.items[i];
        size_t toggle =
            track->target ? plan->parameters.items[track_input_parameter(plan, track->first_input)]
                                .toggles.items[0]
                          : NONE;
        APPEND(arena, &items,
               (Item){.toggle = toggle,
                      .subject = track,
                      .index = NONE,
                      .branch = track->target ? text_format(arena, "rig:%s", track->path) : NULL});
        for (size_t j = 0; j < track->node_count; j++)
            APPEND(arena, &items,
                   (Item){.toggle = toggle,
                          .subject = track,
                          .index = track->first_node + j,
                          .depth = 1});
    }
    pane_fold_items(scene, &items);
    return items;
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    const Track *track = item->subject;
    const Rig *rig = &scene->plan->rig;
    pane_add_indent(scene, item, row);
    if (item->index == NONE) {
        row_add(row, track->target ? STYLE_STRONG : STYLE_WARNING, "%s %s%s",
                track->channel->name.text, track->spec->name.text,
                track->target ? "" : " ? skipped");
        return;
    }
    double inputs[3];
    Vec3 values[MOST_TRACK_NODES] = {0};
    track_inputs(scene->plan, scene->settings, track, inputs);
    track_evaluate(rig, track, inputs, values);
    const RigNode *node = &rig->nodes.items[item->index];
    row_add(row,
            node->type == NODE_INPUT    ? STYLE_ACCENT
            : node->type == NODE_OUTPUT ? STYLE_PLAIN
                                        : STYLE_FAINT,
            "%s", node->type == NODE_OUTPUT ? "Output" : node->label);
    row_set_tail(row, STYLE_PLAIN, "%s",
                 numbers_text(row->arena, values[item->index - track->first_node].at,
                              node->is_vector ? 3 : 1, 2));
}

static void identify(const Scene *scene, const Item *item, Target *target)
{
    (void)scene;
    target->kind = ROW_TRACK;
    target->track = item->subject;
}

const PaneOps rig_pane = {
    .title = "Rig",
    .summary = "each track's nodes, with their values",
    .when_empty = "No rig yet. Press a to add a channel.",
    .collect = collect,
    .format = format,
    .identify = identify,
};
