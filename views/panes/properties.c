/* Each property with its writers, the top one first. The contested ones lead. */
#include "views/pane.h"

#include "views/uploaded/rows.h"
#include "views/uploaded/worn.h"

static void add_property(Arena *arena, const Scene *scene, size_t index, Items *items)
{
    const Plan *plan = scene->plan;
    const Property *property = &plan->properties.items[index];
    const Indices *writers = &plan->stacks.items[property->stack].writers;
    APPEND(arena, items,
           (Item){.toggle = NONE, .toggles = writers, .index = index, .kind = ITEM_HEADING});
    uploaded_add_effects(arena, scene, property->binding, items);
    for (size_t i = writers->count; i-- > 0;)
        APPEND(arena, items,
               (Item){.toggle = writers->items[i],
                      .depth = 1,
                      .index = index,
                      .subject = &plan->writes.items[property->writes[i]],
                      .rails = i ? 2 : 0});
}

static Items collect(Arena *arena, const Scene *scene, int width)
{
    (void)width;
    const Plan *plan = scene->plan;
    Items items = {0};
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < plan->properties.count; i++)
            if ((plan->stacks.items[plan->properties.items[i].stack].writers.count == 1) == pass)
                add_property(arena, scene, i, &items);
    uploaded_add_properties(arena, scene, &items);
    return items;
}

/* The uploaded FX's property, if the item is a heading whose value has to be played; else NONE. */
static size_t played_property(const Scene *scene, const Item *item)
{
    if (!scene->added || item->kind != ITEM_HEADING)
        return NONE;
    return item->unity ? item->unity->property
                       : additions_touched(scene->added,
                                           scene->plan->properties.items[item->index].binding);
}

static void prepare(Arena *frame, const Scene *scene, const Item *first, size_t count)
{
    Indices played = {0};
    for (size_t i = 0; i < count; i++)
        if (played_property(scene, &first[i]) != NONE)
            APPEND(frame, &played, played_property(scene, &first[i]));
    if (played.count)
        worn_prepare(scene, played);
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    const Plan *plan = scene->plan;
    const Property *property = &plan->properties.items[item->index];
    const Write *write = item->subject;
    if (!write) {
        size_t played = played_property(scene, item);
        row_add(row, STYLE_STRONG, "%s", binding_label(row->arena, property->binding));
        row_set_tail(row, STYLE_PLAIN, "= %s",
                     played != NONE
                         ? uploaded_value_text(row->arena, scene, played, worn_value(scene, played))
                         : outcome_text(row->arena, plan, item->index,
                                        evaluate_property(plan, scene->settings, item->index)));
        return;
    }
    pane_add_tree_prefix(scene, item, row);
    pane_add_toggle_state(scene, item->toggle, row);
    pane_add_toggle_name(scene, item->toggle, row);
    if (write->grid && !plan->toggles.items[write->toggle].track) {
        size_t count = write->grid->axes.items->stops.count;
        row_set_tail(row, STYLE_FAINT, "%zu point%s", count, plural(count));
        return;
    }
    const char *on = property_value_text(row->arena, plan, property, write->on);
    if (item->rails)
        row_set_tail(row, STYLE_FAINT, "on %s", on);
    else
        row_set_tail(row, STYLE_FAINT, "off %s, on %s",
                     property_value_text(row->arena, plan, property, write_value_when_off(write)),
                     on);
}

const PaneOps properties_pane = {
    .title = "Properties",
    .summary = "who writes each property, the top one first",
    .when_empty = "Nothing is animated yet.",
    .collect = collect,
    .format = format,
    .prepare = prepare,
};
