/* The parameters, in the order that VRChat syncs them. */
#include "views/pane.h"

static Items collect(Arena *arena, const Scene *scene, int width)
{
    (void)width;
    Items items = {0};
    for (size_t i = 0; i < scene->plan->parameters.count; i++) {
        const Parameter *parameter = &scene->plan->parameters.items[i];
        APPEND(arena, &items,
               (Item){.toggle = parameter->toggles.count ? parameter->toggles.items[0] : NONE,
                      .toggles = &parameter->toggles,
                      .subject = parameter});
    }
    return items;
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    (void)scene;
    const Parameter *parameter = item->subject;
    size_t bits = parameter_bits(parameter);
    row_add(row, STYLE_PLAIN, "%s", parameter->name);
    row_set_tail(row, bits > 1 ? STYLE_STRONG : STYLE_FAINT, "%s %zu bit%s",
                 parameter_type_name(parameter->type), bits, bits == 1 ? " " : "s");
}

static const char *describe(const Scene *scene, const Item *item, int width, Rows *rows)
{
    const Parameter *parameter = item->subject;
    row_add(rows_add(rows), STYLE_PLAIN, "%s", parameter_summary(rows->arena, parameter));
    if (parameter->toggles.count)
        rows_add_wrapped(
            rows, STYLE_FAINT,
            text_format(rows->arena, "It drives %s.",
                        toggles_describe(rows->arena, scene->plan, parameter->toggles)),
            width);
    return parameter->name;
}

const PaneOps parameters_pane = {
    .title = "Parameters",
    .summary = "each parameter with its synced bits",
    .when_empty = "No parameters yet.",
    .collect = collect,
    .format = format,
    .describe = describe,
};
