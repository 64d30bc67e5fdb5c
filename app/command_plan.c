#include "commands.h"

#include "build/plan_json.h"
#include "lower/outline.h"
#include "plan/explain.h"
#include "plan/rules/wording.h"

static void say_layers(Arena *arena, const Plan *plan, const Controller *fx)
{
    Outline outline = controller_outline(arena, fx);
    for (size_t i = 0; i < outline.count; i++) {
        const OutlineLine *line = &outline.items[i];
        if (line->kind == LINE_LAYER)
            console_say_heading(arena, outline_text(arena, plan, line));
        else
            console_say(arena, "%*s%s", console_indent(line->depth), "",
                        outline_text(arena, plan, line));
    }
}

static void say_parameters(Arena *arena, const Plan *plan)
{
    console_say_heading(arena, text_format(arena, "Parameters (%zu of %d synced bits)",
                                           plan->synced_bits, SYNCED_BIT_BUDGET));
    for (size_t i = 0; i < plan->parameters.count; i++)
        console_say(arena, "  %s: %s", plan->parameters.items[i].name,
                    parameter_summary(arena, &plan->parameters.items[i]));
}

static void say_conditions(Arena *arena, const Plan *plan)
{
    if (plan->ruled.count)
        console_say_heading(arena, "Conditions");
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        if (!toggle->rule)
            continue;
        console_say(arena, "  %s: %s", toggle_reference(plan, i), rule_text(arena, toggle));
        if (toggle->rule->relay)
            console_say(arena, "    read a frame late, through %s", toggle->rule->relay);
    }
}

static void say_menu(Arena *arena, Menu menu)
{
    console_say_heading(arena, "Menu");
    MenuOutline outline = menu_outline(arena, menu);
    for (size_t i = 0; i < outline.count; i++) {
        const Control *control = outline.items[i].control;
        console_say(arena, "%*s%s (%s)", console_indent(outline.items[i].depth + 1), "",
                    control->name,
                    control->is_more ? "next page" : control_type_name(control->type));
    }
}

int command_plan(Arena *arena, const Arguments *arguments)
{
    int status;
    const Plan *plan = plan_load_sound(arena, arguments, &status);
    if (!plan)
        return status;
    Setup ours = lower(arena, plan, (Adaptation){0});
    if (option_value(arguments, OPTION_JSON)) {
        console_say_bytes(plan_as_json(arena, plan, &ours));
        return status;
    }
    console_say(arena, "%s", explain_layer_summary(arena, plan));
    console_say(arena, "%s", explain_layers(arena, plan));
    say_layers(arena, plan, ours.fx);
    say_parameters(arena, plan);
    say_conditions(arena, plan);
    say_menu(arena, ours.menu);
    Strings neighbours = explain_neighbours(arena, plan);
    if (neighbours.count)
        console_say_heading(arena, "Material neighbours");
    for (size_t i = 0; i < neighbours.count; i++)
        console_say(arena, "  %s", neighbours.items[i]);
    return status;
}
