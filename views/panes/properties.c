/* Each property with its writers, the top one first. The contested ones lead. */
#include "views/pane.h"

static void add_property(Arena *arena, const Plan *plan, size_t index, Items *items)
{
    const Property *property = &plan->properties.items[index];
    const Indices *writers = &plan->stacks.items[property->stack].writers;
    APPEND(arena, items,
           (Item){.toggle = NONE, .toggles = writers, .index = index, .kind = ITEM_HEADING});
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
                add_property(arena, plan, i, &items);
    return items;
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    const Plan *plan = scene->plan;
    const Property *property = &plan->properties.items[item->index];
    const Write *write = item->subject;
    if (!write) {
        row_add(row, STYLE_STRONG, "%s", binding_label(row->arena, property->binding));
        row_set_tail(row, STYLE_PLAIN, "= %s",
                     outcome_text(row->arena, plan, item->index,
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
};
