/* An entry's points as a table of settings and values. Each change is one step of undo. */
#include "change/material_change.h"
#include "change/point_change.h"
#include "change/vocabulary.h"
#include "editor/actions.h"
#include "editor/field_form.h"
#include "editor/field_list.h"

enum { AT_FIELD, VALUE_FIELD };

typedef struct {
    Editor *editor;
    const Place *entry;
    const Json *point; /* NULL for a new one */
    size_t row;        /* where it ends up */
} PointEdit;

static Failure apply(Change *change, Form *form)
{
    PointEdit *edit = form->self;
    return points_put(change, edit->entry, edit->point,
                      (TypedPoint){form_text(form, AT_FIELD), form_text(form, VALUE_FIELD)},
                      &edit->row);
}

static Verdict judge(Form *form, Arena *scratch)
{
    const PointEdit *edit = form->self;
    const Plan *plan = edit->editor->plan;
    if (points_kind(plan, edit->entry, edit->point) == POINTS_COLORS)
        form->fields[VALUE_FIELD].swatch =
            theme_swatch(color_from_typed(scratch, form_text(form, VALUE_FIELD)));
    Change change = change_begin(scratch, plan);
    return editor_verdict(edit->editor, &change, apply(&change, form));
}

static FormField value_field(const PointEdit *edit)
{
    static const char *const helps[] = {
        [POINTS_NUMBERS] = "A number. The value blends from one point to the next.",
        [POINTS_COLORS] = "A colour, as F80, #FF8800, #FF880080, or four numbers.",
        [POINTS_NUMBERS_OR_COLORS] = "A number, or a colour such as #FF8800.",
        [POINTS_SWITCHES] = "on or off. It stays until the next point.",
        [POINTS_MATERIALS] = "A material, as Assets/....mat. It stays until the next point."};
    Arena *arena = edit->editor->scratch;
    const Plan *plan = edit->editor->plan;
    PointValues kind = points_kind(plan, edit->entry, edit->point);
    FormField field = {"Value", helps[kind],
                       point_value_text(arena, place_schema(edit->entry), edit->point)};
    if (kind == POINTS_SWITCHES) {
        APPEND(arena, &field.completions, "on");
        APPEND(arena, &field.completions, "off");
    }
    Strings assets =
        kind == POINTS_MATERIALS ? vocabulary_names(arena, plan, TOPIC_ASSET) : (Strings){0};
    for (size_t i = 0; i < assets.count; i++)
        if (text_ends_with(assets.items[i], ".mat"))
            APPEND(arena, &field.completions, assets.items[i]);
    return field;
}

static void ask(PointEdit edit, Picker *table)
{
    Editor *editor = edit.editor;
    FormField fields[] = {[AT_FIELD] = {"At",
                                        "The toggle's setting, from 0 to 1, such as 0.5 or 50%.",
                                        field_node_text(editor->scratch, json_first(edit.point))},
                          [VALUE_FIELD] = value_field(&edit)};
    Form form = {editor->scratch, edit.point ? "Change this point" : "Add a point",
                 fields,          COUNT_OF(fields),
                 judge,           &edit};
    Change change = editor_begin(editor);
    if (form_run(editor->terminal, &form) &&
        editor_commit(editor, &change, apply(&change, &form), "Set the point at %s to %s",
                      form_text(&form, AT_FIELD), form_text(&form, VALUE_FIELD)))
        table->cursor = edit.row;
}

static void list_points(Editor *editor, const Schema *schema, const Json *points, Picker *table)
{
    Arena *arena = editor->scratch;
    table->choices.count = 0;
    JSON_EACH (point, points)
        APPEND(arena, &table->choices,
               (Choice){text_format(arena, "at %s", field_node_text(arena, json_first(point))),
                        text_copy(arena, point_value_text(arena, schema, point)),
                        .help = "A point with a new setting moves to its place in the order.",
                        .problem = field_list_problem(editor, point, false),
                        .swatch = theme_swatch(spec_parse_color(json_item(point, 1)))});
    APPEND(arena, &table->choices,
           (Choice){"(add a point)", .help = "Outside the points, the nearest value holds."});
    table->intro = editor->shows_draft
                       ? "With your first change, points take the place of the off and on values."
                       : field_list_problem(editor, points, true);
}

void points_form_open(Editor *editor, const Place *place)
{
    if (!json_member(place_object(editor->plan, place), "points")) {
        Change change = editor_begin(editor);
        points_begin(&change, place);
        editor_draft(editor, &change);
    }
    Picker table = {editor->scratch, "Points",
                    .hints = "Enter change  a add  x remove  u undo  Esc back"};
    picker_open(editor->terminal, &table);
    for (const Json *points; (points = json_member(place_object(editor->plan, place), "points"));) {
        list_points(editor, place_schema(place), points, &table);
        Key key = picker_wait(editor->terminal, &table);
        const Json *point = key == 'a' ? NULL : json_item(points, table.cursor);
        if (!key || key == 'q')
            break;
        if (key == 'u') {
            editor_undo(editor);
        } else if ((key == 'x' || key == PRESS_DELETE) && point) {
            Change change = editor_begin(editor);
            field_remove_item(&change, place_object(editor->plan, place), points, point);
            editor_commit(editor, &change, NULL, "Remove a point");
        } else if (key == PRESS_ENTER || key == 'a') {
            ask((PointEdit){editor, place, point}, &table);
        }
    }
    picker_close(editor->terminal);
    if (editor->shows_draft)
        editor_recompile(editor);
}
