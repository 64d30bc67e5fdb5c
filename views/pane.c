#include "views/pane.h"

/* Deeper items are drawn at this depth, so that their names stay in view. */
enum { DEEPEST_DRAWN = 8 };

void pane_fold_items(const Scene *scene, Items *items)
{
    size_t kept = 0, folded_depth = NONE;
    for (size_t i = 0; i < items->count; i++) {
        Item item = items->items[i];
        if (item.depth > folded_depth)
            continue;
        item.is_folded =
            item.branch && !scene->matches && item.is_folded != scene_is_turned(scene, item.branch);
        folded_depth = item.is_folded ? item.depth : NONE;
        items->items[kept++] = item;
    }
    items->count = kept;
}

void pane_add_indent(const Scene *scene, const Item *item, Row *row)
{
    row_add(row, STYLE_ACCENT, "%*s%s ", 2 * (int)LESSER(item->depth, DEEPEST_DRAWN), "",
            item->is_folded ? scene->glyphs->folded : " ");
}

uint32_t pane_rails_below(const Item *parent, bool has_later_sibling)
{
    return parent->rails |
           (has_later_sibling && parent->depth < DEEPEST_DRAWN ? 2U << parent->depth : 0);
}

void pane_add_tree_prefix(const Scene *scene, const Item *item, Row *row)
{
    const Glyphs *glyphs = scene->glyphs;
    size_t depth = scene->matches ? 0 : LESSER(item->depth, DEEPEST_DRAWN);
    for (size_t level = 1; level <= depth; level++) {
        bool goes_on = item->rails >> level & 1;
        if (level < depth)
            row_add(row, STYLE_FAINT, "%s ", goes_on ? glyphs->down : " ");
        else
            row_add(row, STYLE_FAINT, "%s ",
                    item->depth > depth ? glyphs->cut
                    : goes_on           ? glyphs->branch
                                        : glyphs->last_branch);
    }
    if (item->is_folded)
        row_add(row, STYLE_ACCENT, "%s ", glyphs->folded);
}

Style pane_severity_style(Severity severity)
{
    static const Style styles[] = {STYLE_PLAIN, STYLE_WARNING, STYLE_ERROR};
    return styles[severity];
}

void pane_add_toggle_name(const Scene *scene, size_t toggle, Row *row)
{
    static const char *const marks[] = {"", " ?", " !"};
    const Toggle *named = &scene->plan->toggles.items[toggle];
    Severity worst = scene->worst[toggle];
    Style style = toggle_is_enabled(named) || worst ? pane_severity_style(worst) : STYLE_FAINT;
    row_add(row, style, "%s%s", *named->name ? named->name : "(no name)", marks[worst]);
}

void pane_add_toggle_state(const Scene *scene, size_t toggle, Row *row)
{
    const Toggle *shown = &scene->plan->toggles.items[toggle];
    if (!toggle_is_enabled(shown)) {
        row_add(row, STYLE_FAINT, "[-] ");
        return;
    }
    const Plan *plan = scene->plan;
    const Parameter *parameter = toggle_parameter(plan, toggle);
    double control = settings_of_toggle(plan, scene->settings, toggle);
    bool is_on = evaluate_weight(plan, scene->settings, toggle) > 0;
    bool is_overruled = control != settings_in_effect(plan, scene->settings, toggle);
    Style style = is_on ? STYLE_GOOD : STYLE_PLAIN;
    if (shown->parameter == NONE)
        row_add(row, style, "<%c> ", is_on ? 'x' : ' ');
    else if (parameter->type == PARAMETER_FLOAT)
        row_add(row, style, "(%s%.0f%%) ", is_overruled ? "~" : "", 100 * control);
    else if (parameter->is_group || parameter->bools)
        row_add(row, style, "(%c) ", is_overruled ? '~' : is_on ? '*' : ' ');
    else
        row_add(row, style, "[%c] ", is_overruled ? '~' : is_on ? 'x' : ' ');
}

void pane_add_input(const Scene *scene, size_t parameter, Row *row)
{
    row_add(row, STYLE_PLAIN, "%s", scene->plan->parameters.items[parameter].name);
    row_add(row, STYLE_ACCENT, " = %g", scene->settings[parameter]);
}
