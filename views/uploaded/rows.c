#include "views/uploaded/rows.h"

#include "report/upload_report.h"
#include "report/worn_report.h"
#include "views/uploaded/worn.h"

static Binding binding_of(const Scene *scene, size_t property)
{
    return scene->added->uploaded->setup.fx->properties.items[property];
}

const char *uploaded_property_label(Arena *arena, const Scene *scene, size_t property)
{
    Binding binding = binding_of(scene, property);
    return text_starts_with(binding.attribute, DELETED_PREFIX)
               ? text_format(arena, "%s/%s (cut away)", binding.path,
                             binding.attribute + strlen(DELETED_PREFIX))
               : binding_label(arena, binding);
}

const char *uploaded_value_text(Arena *arena, const Scene *scene, size_t property, WornValue value)
{
    if (value.shown.doubt && !value.is_written)
        return "as in the scene";
    return worn_value_text(arena, scene->added->uploaded, binding_of(scene, property), value,
                           MATERIAL_BY_NAME);
}

static void add_state(const Scene *scene, const AddedToggle *toggle, Row *row)
{
    const ExpressionParameter *listed =
        parameter_list_find(&scene->added->uploaded->setup.parameters, toggle->parameter);
    double value = worn_toggle(scene, toggle);
    Style style = value > 0 ? STYLE_GOOD : STYLE_PLAIN;
    if (toggle->control->type == CONTROL_RADIAL)
        row_add(row, style, "(%.0f%%) ", 100 * value);
    else if (listed && listed->type != PARAMETER_BOOL)
        row_add(row, style, "(%c) ", value > 0 ? '*' : ' ');
    else
        row_add(row, style, "[%c] ", value > 0 ? 'x' : ' ');
}

/* A tail takes its room before the name does, so a long one is cut. */
static const char *short_tag(Arena *arena, const Scene *scene, Provenance from)
{
    enum { LONGEST_TAG = 12 };
    const char *tag = source_tag(scene->added->uploaded, from);
    Strings lines = row_wrap_text(arena, tag, LONGEST_TAG);
    return lines.count > 1 ? text_format(arena, "%s%s", lines.items[0], scene->glyphs->cut) : tag;
}

static void format_control(const Scene *scene, const Item *item, const char *tag, Row *row)
{
    const Control *control = item->unity->control;
    pane_add_indent(scene, item, row);
    if (item->unity->toggle)
        add_state(scene, item->unity->toggle, row);
    row_add(row, control->submenu ? STYLE_STRONG : STYLE_PLAIN, "%s%s", control->name,
            control->submenu ? "/" : "");
    row_set_tail(row, STYLE_FAINT, "%s", tag);
}

static void format_effect(const Scene *scene, const Item *item, Row *row)
{
    const UnityRow *shown = item->unity;
    pane_add_tree_prefix(scene, item, row);
    if (shown->shows == SHOWS_REACTION) {
        row_add(row, STYLE_PLAIN, "%s",
                uploaded_property_label(row->arena, scene, shown->effect->property));
        if (item->index)
            row_add(row, STYLE_PLAIN, " and %zu more", item->index);
    } else if (shown->toggle) {
        add_state(scene, shown->toggle, row);
        row_add(row, STYLE_PLAIN, "%s", shown->toggle->control->name);
    } else {
        row_add(row, STYLE_PLAIN, "%s", source_tag(scene->added->uploaded, shown->part.from));
    }
    row_add(row, STYLE_FAINT, "  %s", shown->effect->addon->name);
}

void uploaded_format(const Scene *scene, const Item *item, Row *row)
{
    const UnityRow *shown = item->unity;
    const char *tag = short_tag(row->arena, scene, shown->part.from);
    if (shown->shows == SHOWS_TOTAL) {
        row_add(row, STYLE_STRONG, "%s", upload_total_text(row->arena, scene->added->uploaded));
    } else if (shown->shows == SHOWS_CONTROL) {
        format_control(scene, item, tag, row);
    } else if (shown->shows == SHOWS_PROPERTY) {
        row_add(row, STYLE_STRONG, "%s",
                uploaded_property_label(row->arena, scene, shown->property));
        row_set_tail(row, STYLE_PLAIN, "= %s",
                     uploaded_value_text(row->arena, scene, shown->property,
                                         worn_value(scene, shown->property)));
    } else if (shown->shows == SHOWS_PARAMETER) {
        size_t bits = synced_bits_of(shown->parameter->type, shown->parameter->synced);
        row_add(row, STYLE_PLAIN, "%s", shown->part.name);
        row_add(row, STYLE_ACCENT, " = %g", worn_parameter(scene, shown->part.name));
        row_add(row, STYLE_FAINT, "  %s", tag);
        row_set_tail(row, bits > 1 ? STYLE_STRONG : STYLE_FAINT, "%s %zu bit%s",
                     parameter_type_name(shown->parameter->type), bits, bits == 1 ? " " : "s");
    } else if (shown->shows == SHOWS_EFFECT || shown->shows == SHOWS_REACTION) {
        format_effect(scene, item, row);
    } else {
        const char *source = source_tag(scene->added->uploaded, shown->part.from);
        if (shown->toggle) {
            row_add(row, STYLE_PLAIN, " "); /* where one of ours has its mark */
            add_state(scene, shown->toggle, row);
        }
        row_add(row, STYLE_PLAIN, "%s", shown->part.name);
        if (!text_equal(source, shown->part.name))
            row_add(row, STYLE_FAINT, "  %s", source);
    }
}

Target uploaded_target(const Item *item)
{
    const UnityRow *shown = item->unity;
    if (shown->shows == SHOWS_TOTAL || shown->shows == SHOWS_PROPERTY)
        return (Target){ROW_HEADING, NONE};
    bool can_move = shown->toggle || shown->shows == SHOWS_PARAMETER;
    return (Target){can_move ? ROW_UNITY_SWITCH : ROW_UNITY_PART, NONE, .unity = shown};
}
