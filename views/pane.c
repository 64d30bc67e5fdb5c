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
    bool is_on = evaluate_weight(scene->plan, scene->settings, toggle) > 0;
    Style style = is_on ? STYLE_GOOD : STYLE_PLAIN;
    if (toggle_parameter(scene->plan, toggle)->type == PARAMETER_FLOAT)
        row_add(row, style, "(%.0f%%) ", 100 * scene->settings[shown->parameter]);
    else if (toggle_parameter(scene->plan, toggle)->is_group ||
             toggle_parameter(scene->plan, toggle)->bools)
        row_add(row, style, "(%c) ", is_on ? '*' : ' ');
    else
        row_add(row, style, "[%c] ", is_on ? 'x' : ' ');
}
