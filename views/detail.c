#include "views/detail.h"

#include "plan/rules/uses.h"
#include "plan/rules/wording.h"
#include "views/uploaded/rows.h"

#include <math.h>

static void add_decider(const Plan *plan, Outcome outcome, Row *row)
{
    if (outcome.is_left)
        return;
    row_pad(row, OUTCOME_COLUMN);
    row_add(row, STYLE_FAINT, "decided by %s", plan->toggles.items[outcome.toggle].name);
}

/* The four channels of a colour, if they start at this write and end before `end`. */
static Numbers color_at(const Scene *scene, size_t write, size_t end)
{
    const Plan *plan = scene->plan;
    Numbers color = {.is_given = write + 4 <= end};
    for (size_t i = 0; i < 4 && color.is_given; i++) {
        size_t property = plan->writes.items[write + i].property;
        color.is_given =
            plan->writes.items[write + i].grid == plan->writes.items[write].grid &&
            text_ends_with(plan->properties.items[property].binding.attribute,
                           (char[]){'.', "rgba"[i], '\0'}) &&
            text_starts_with(plan->properties.items[property].binding.attribute, "material.");
        color.at[i] = evaluate_property(plan, scene->settings, property).value;
        color.is_given &= !isnan(color.at[i]);
    }
    return color;
}

static void add_color(Numbers color, Row *row)
{
    long bytes[4];
    bool fits = true;
    for (size_t i = 0; i < 4; i++) {
        fits &= color.at[i] >= 0 && color.at[i] <= 1;
        bytes[i] = fits ? lround(255 * color.at[i]) : 0;
    }
    if (fits)
        row_add(row, STYLE_STRONG, "#%02lX%02lX%02lX%02lX", bytes[0], bytes[1], bytes[2], bytes[3]);
    else
        row_add(row, STYLE_STRONG, "%s", numbers_text(row->arena, color.at, 4, 2));
    row_add_swatch(row, theme_swatch(color));
}

/* Returns how many writes the row shows. */
static size_t add_outcome(const Scene *scene, size_t write, size_t end, Row *row)
{
    const Plan *plan = scene->plan;
    size_t property = plan->writes.items[write].property;
    const char *label = binding_label(row->arena, plan->properties.items[property].binding);
    Outcome outcome = evaluate_property(plan, scene->settings, property);
    Numbers color = color_at(scene, write, end);
    row_add(row, STYLE_PLAIN, "%.*s = ", (int)strlen(label) - (color.is_given ? 2 : 0), label);
    if (color.is_given)
        add_color(color, row);
    else
        row_add(row, STYLE_STRONG, "%s", outcome_text(row->arena, plan, property, outcome));
    add_decider(plan, outcome, row);
    return color.is_given ? 4 : 1;
}

/* `count` writes from this one on make up a value: four for a colour. */
static void add_points(const Plan *plan, const Write *write, size_t count, Row *row)
{
    const Axis *axis = write->grid->axes.items;
    for (size_t i = 0; i < axis->stops.count; i++) {
        row_add(row, STYLE_FAINT, "%s", i ? ", " : write->grid->holds ? "  steps: " : "  points: ");
        Numbers color = {.is_given = true};
        for (size_t j = 0; j < count; j++)
            color.at[j] = write[j].values[i];
        if (count > 1)
            add_color(color, row);
        else
            row_add(row, STYLE_PLAIN, "%s",
                    property_value_text(row->arena, plan, &plan->properties.items[write->property],
                                        write->values[i]));
        row_add(row, STYLE_FAINT, " at %g%%", 100 * axis->stops.items[i]);
    }
}

static void add_condition(const Scene *scene, size_t toggle, int width, Rows *rows)
{
    Arena *arena = rows->arena;
    const Toggle *shown = &scene->plan->toggles.items[toggle];
    const char *hold = settings_hold_text(arena, scene->plan, scene->settings, toggle);
    if (hold)
        rows_add_wrapped(rows, STYLE_ACCENT, hold, width);
    rows_add_wrapped(rows, STYLE_PLAIN,
                     text_format(arena, "It %s%s.", shown->parameter == NONE ? "is " : "",
                                 rule_text(arena, shown)),
                     width);
}

static void add_fields(const Plan *plan, const Toggle *toggle, Row *row)
{
    const Parameter *parameter = toggle_parameter(plan, (size_t)(toggle - plan->toggles.items));
    if (toggle->parameter == NONE)
        row_add(row, STYLE_FAINT, "A rule, with no control and no parameter");
    else
        row_add(row, STYLE_FAINT, "%s: %s", parameter->name,
                parameter_summary(row->arena, parameter));
    if (toggle->rule && toggle->rule->relay)
        row_add(row, STYLE_FAINT, "; read a frame late");
    if (parameter->is_group)
        row_add(row, STYLE_FAINT, "; number %g", toggle->member_value);
    if (parameter->bools)
        row_add(row, STYLE_FAINT, "; one of %s", parameter->bools->spec->name.text);
    Range thresholds = toggle->spec->thresholds;
    if (thresholds.off != 0 || thresholds.on != 1)
        row_add(row, STYLE_FAINT, "; off at %g, on at %g", thresholds.off, thresholds.on);
    if (toggle->spec->easing == EASING_SMOOTH)
        row_add(row, STYLE_FAINT, "; eased");
    if (toggle->fade)
        row_add(row, STYLE_FAINT, "; fades over %g s, in a layer of its own",
                toggle->spec->fade_seconds);
    if (toggle->spec->leaves_when_off)
        row_add(row, STYLE_FAINT, "; writes nothing while off");
    for (size_t i = 0; i < LESSER(toggle->spec->dependencies.count, 20); i++)
        row_add(row, STYLE_FAINT, "%s%s", i ? ", " : "; on top of ",
                toggle->spec->dependencies.items[i].text);
}

const char *detail_of_toggle(const Scene *scene, size_t toggle, int width, int height, Rows *rows)
{
    const Plan *plan = scene->plan;
    const Toggle *shown = &plan->toggles.items[toggle];
    if (!toggle_is_enabled(shown)) {
        row_add(rows_add(rows), STYLE_FAINT,
                "Disabled: it is left out, as if it were not in the file.");
        return shown->full_name;
    }
    if (shown->rule)
        add_condition(scene, toggle, width, rows);
    add_fields(plan, shown, rows_add(rows));
    if (!shown->write_count)
        row_add(rows_add(rows), STYLE_FAINT, "It animates nothing yet.");
    size_t end = shown->first_write + shown->write_count;
    for (size_t write = shown->first_write; write < end && rows->all.count < (size_t)height;) {
        size_t count = add_outcome(scene, write, end, rows_add(rows));
        if (plan->writes.items[write].grid && !shown->track)
            add_points(plan, &plan->writes.items[write], count, rows_add(rows));
        write += count;
    }
    uploaded_add_contested(scene, shown, height, rows);
    return text_format(rows->arena, "%s: %zu propert%s", shown->full_name, shown->write_count,
                       shown->write_count == 1 ? "y" : "ies");
}

/* Names each toggle whose condition has just failed, or whose control moved while it fails. */
static void add_new_holds(const Scene *scene, int width, int height, Rows *rows)
{
    const Plan *plan = scene->plan;
    const double *before = scene->earlier_settings, *now = scene->settings;
    for (size_t i = 0; i < plan->toggles.count && rows->all.count < (size_t)height; i++)
        if (!settings_meet_condition(plan, now, i) &&
            (settings_meet_condition(plan, before, i) ||
             settings_of_toggle(plan, before, i) != settings_of_toggle(plan, now, i)))
            rows_add_wrapped(rows, STYLE_ACCENT, settings_hold_text(rows->arena, plan, now, i),
                             width);
}

const char *detail_of_changes(const Scene *scene, int width, int height, Rows *rows)
{
    const Plan *plan = scene->plan;
    size_t count = 0;
    add_new_holds(scene, width, height, rows);
    for (size_t i = 0; i < plan->properties.count; i++) {
        const Property *property = &plan->properties.items[i];
        if (scene->added && additions_touched(scene->added, property->binding) != NONE)
            continue;
        Outcome before = evaluate_property(plan, scene->earlier_settings, i),
                after = evaluate_property(plan, scene->settings, i);
        if ((values_are_same(before.value, after.value) && before.is_left == after.is_left) ||
            count++ >= (size_t)height)
            continue;
        Row *row = rows_add(rows);
        row_add(row, STYLE_PLAIN, "%s: %s -> ", binding_label(rows->arena, property->binding),
                outcome_text(rows->arena, plan, i, before));
        row_add(row, STYLE_STRONG, "%s", outcome_text(rows->arena, plan, i, after));
        add_decider(plan, after, row);
    }
    count += uploaded_add_changes(scene, height, rows);
    if (!rows->all.count)
        row_add(rows_add(rows), STYLE_FAINT,
                "No value changed: it is overridden, or was there already.%s",
                scene->added ? " Only FX is played." : "");
    return text_format(rows->arena, "Preview: %zu value%s changed", count, plural(count));
}

void detail_add_tests_of(const Scene *scene, size_t parameter, int width, Rows *rows)
{
    Arena *arena = rows->arena;
    TestUses uses = plan_tested(arena, scene->plan).of_parameter[parameter];
    for (size_t i = 0; i < uses.count; i++) {
        bool passes = settings_pass(scene->plan, scene->settings, uses.items[i].test);
        rows_add_wrapped(rows, passes ? STYLE_GOOD : STYLE_PLAIN,
                         text_format(arena, "%s tests whether it is %s: it is%s.",
                                     toggle_reference(scene->plan, uses.items[i].toggle),
                                     test_demand_text(arena, uses.items[i].test),
                                     passes ? "" : " not"),
                         width);
    }
}

const char *detail_of_part(const Scene *scene, Part part, int width, Rows *rows)
{
    const Plan *plan = scene->plan;
    Arena *arena = rows->arena;
    if (part.kind != PART_PRESET) {
        Contents contents = part_contents(arena, plan, part);
        rows_add_wrapped(
            rows, STYLE_PLAIN,
            text_format(arena, "It holds %s.", contents_describe(arena, plan, contents)), width);
        return part_describe(arena, part);
    }
    const Preset *preset = &plan->presets.items[part.preset];
    for (size_t i = 0; i < preset->settings.count; i++)
        row_add(rows_add(rows), STYLE_PLAIN, "%s = %g",
                toggle_reference(plan, preset->settings.items[i].toggle),
                preset->settings.items[i].value);
    return part_describe(arena, part);
}
