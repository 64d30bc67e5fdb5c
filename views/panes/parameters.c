/* The parameters, in the order that VRChat syncs them. A group's item has its name as its text: an
 * Int's own, or one above the first of its Bools. */
#include "views/pane.h"

#include "views/detail.h"
#include "views/uploaded/rows.h"

static Items collect(Arena *arena, const Scene *scene, int width)
{
    (void)width;
    Items items = {0};
    uploaded_add_total(arena, scene, &items);
    for (size_t i = 0; i < scene->plan->parameters.count; i++) {
        const Parameter *parameter = &scene->plan->parameters.items[i];
        Item item = {.toggle = parameter->toggles.count ? parameter->toggles.items[0] : NONE,
                     .toggles = &parameter->toggles,
                     .index = i,
                     .subject = parameter};
        if (parameter->is_group)
            item.text = scene->plan->toggles.items[item.toggle].spec->group.text;
        if (parameter->bools && parameter->bools->parameters.items[0] == i)
            APPEND(arena, &items,
                   (Item){.kind = ITEM_REPEATED,
                          .toggle = item.toggle,
                          .text = parameter->bools->spec->name.text});
        APPEND(arena, &items, item);
    }
    uploaded_add_parameters(arena, scene, &items);
    return items;
}

/* The uploaded avatar's entry for a parameter that the file uses, but does not make; or NULL. */
static const ExpressionParameter *listed_by_others(const Scene *scene, const Parameter *parameter)
{
    return scene->added && parameter && parameter->is_foreign
               ? parameter_list_find(&scene->added->uploaded->setup.parameters, parameter->name)
               : NULL;
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    const Parameter *parameter = item->subject;
    if (!parameter) {
        row_add(row, STYLE_STRONG, "%s", item->text);
        row_set_tail(row, STYLE_FAINT, "group of Bools");
        return;
    }
    const ExpressionParameter *listed = listed_by_others(scene, parameter);
    size_t bits = listed ? synced_bits_of(listed->type, listed->synced) : parameter_bits(parameter);
    if (parameter->toggles.count)
        row_add(row, STYLE_PLAIN, "%s%s", parameter->bools ? "  " : "", parameter->name);
    else
        pane_add_input(scene, item->index, row);
    if (listed)
        row_add(row, STYLE_FAINT, "  %s", source_tag(scene->added->uploaded, listed->from));
    if (item->text)
        row_add(row, STYLE_FAINT, " group%s%s", text_equal(item->text, parameter->name) ? "" : " ",
                text_equal(item->text, parameter->name) ? "" : item->text);
    row_set_tail(row, bits > 1 ? STYLE_STRONG : STYLE_FAINT, "%s %zu bit%s",
                 parameter_type_name(parameter->type), bits, bits == 1 ? " " : "s");
}

static const char *describe(const Scene *scene, const Item *item, int width, Rows *rows)
{
    const Parameter *parameter = item->subject;
    if (listed_by_others(scene, parameter))
        uploaded_add_parameter_source(scene, parameter->name, width, rows);
    else if (parameter)
        row_add(rows_add(rows), STYLE_PLAIN, "%s", parameter_summary(rows->arena, parameter));
    if (parameter)
        detail_add_tests_of(scene, item->index, width, rows);
    if (item->text || !parameter)
        return detail_of_part(scene, (Part){PART_GROUP, item->text}, width, rows);
    if (parameter->toggles.count)
        rows_add_wrapped(
            rows, STYLE_FAINT,
            text_format(rows->arena, "It drives %s.",
                        toggles_describe(rows->arena, scene->plan, parameter->toggles)),
            width);
    return parameter->name;
}

static void identify(const Scene *scene, const Item *item, Target *target)
{
    if (item->text) {
        target->kind = ROW_GROUP;
        target->part = (Part){PART_GROUP, item->text};
    } else if (!target->track) {
        const char *name = ((const Parameter *)item->subject)->name;
        target->kind = plan_own_parameter(scene->plan, name) == NONE ? ROW_INPUT : ROW_PARAMETER;
        target->part = (Part){PART_PARAMETER, name};
    }
}

const PaneOps parameters_pane = {
    .title = "Parameters",
    .summary = "each parameter with its synced bits",
    .when_empty = "No parameters yet.",
    .collect = collect,
    .format = format,
    .identify = identify,
    .describe = describe,
};
