/* A colour of a material in one form: the object, the property, and the colour when off and on. */
#include "change/material_change.h"
#include "change/vocabulary.h"
#include "editor/field_form.h"

enum { OBJECT_FIELD, PROPERTY_FIELD, OFF_FIELD, ON_FIELD };

#define USUAL_PROPERTY "_Color"

typedef struct {
    Editor *editor;
    const Json *toggle, *entry; /* one of the two: to add to, or to change */
} Coloring;

static Numbers saved_color(Form *form)
{
    const Coloring *coloring = form->self;
    return material_color_of(coloring->editor->plan, form_text(form, OBJECT_FIELD),
                             form_text(form, PROPERTY_FIELD));
}

static Failure apply(Change *change, Form *form)
{
    const Coloring *coloring = form->self;
    bool follows_avatar = saved_color(form).is_given && !form->fields[OFF_FIELD].input.text.length;
    TypedColor color = {form_text(form, OBJECT_FIELD), form_text(form, PROPERTY_FIELD),
                        follows_avatar ? "" : form_text(form, OFF_FIELD),
                        form_text(form, ON_FIELD)};
    return coloring->entry ? change_set_color(change, coloring->entry, color)
                           : change_add_color(change, coloring->toggle, color);
}

static void follow_object(Form *form)
{
    const Coloring *coloring = form->self;
    const Plan *plan = coloring->editor->plan;
    FormField *property = &form->fields[PROPERTY_FIELD];
    Strings names =
        material_properties_of(form->arena, plan, form_text(form, OBJECT_FIELD), HOLDS_COLOR);
    property->completing = names.count ? COMPLETE_ALWAYS : COMPLETE_ON_TAB;
    property->completions =
        names.count ? names : vocabulary_names(form->arena, plan, TOPIC_MATERIAL_PROPERTY);
    if (!coloring->entry)
        form_suggest(form, PROPERTY_FIELD,
                     !names.count || strings_contain(names, USUAL_PROPERTY) ? USUAL_PROPERTY
                                                                            : names.items[0]);
}

static Verdict judge(Form *form, Arena *scratch)
{
    const Editor *editor = ((const Coloring *)form->self)->editor;
    follow_object(form);
    Numbers saved = saved_color(form);
    form->fields[OFF_FIELD].placeholder =
        saved.is_given ? color_text(form->arena, saved) : "#FFFFFF";
    form->fields[OFF_FIELD].help = saved.is_given
                                       ? "Left empty, it is the colour that the avatar has."
                                       : "White leaves a texture as it is.";
    for (size_t i = OFF_FIELD; i <= ON_FIELD; i++)
        form->fields[i].swatch = theme_swatch(color_from_typed(scratch, form_text(form, i)));
    Change change = change_begin(scratch, editor->plan);
    return editor_verdict(editor, &change, apply(&change, form));
}

static Strings colorable_objects(Arena *arena, const Plan *plan)
{
    if (!plan->avatar)
        return vocabulary_names(arena, plan, TOPIC_OBJECT);
    Strings paths = {0};
    for (size_t i = 0; i < plan->avatar->objects.count; i++) {
        const AvatarObject *object = &plan->avatar->objects.items[i];
        if (object->drawn != NOT_DRAWN && *object->path)
            APPEND(arena, &paths, object->path);
    }
    return paths;
}

static void run(Coloring coloring, const char *path)
{
    Editor *editor = coloring.editor;
    Arena *arena = editor->scratch;
    const Json *entry = coloring.entry;
    FormField fields[] = {
        [OBJECT_FIELD] = {"Object", "The object whose materials change.", path,
                          .completions = colorable_objects(arena, editor->plan),
                          .completing = editor->plan->avatar ? COMPLETE_ALWAYS : COMPLETE_ON_TAB},
        [PROPERTY_FIELD] = {"Property", "The shader's name for the colour.",
                            field_node_text(arena, json_member(entry, "materialProperty"))},
        [OFF_FIELD] = {"Off colour", NULL, field_node_text(arena, json_member(entry, "offColor"))},
        [ON_FIELD] = {"On colour", "As F80, #FF8800, #FF880080, or four numbers.",
                      field_node_text(arena, json_member(entry, "onColor"))},
    };
    Form form = {arena,  entry ? "Change this colour" : "Add a colour",
                 fields, COUNT_OF(fields),
                 judge,  &coloring};
    if (!form_run(editor->terminal, &form))
        return;
    Change change = editor_begin(editor);
    editor_commit(editor, &change, apply(&change, &form), "Set the colour %s of %s",
                  form_text(&form, PROPERTY_FIELD), form_text(&form, OBJECT_FIELD));
}

void color_form_add(Editor *editor, const Json *toggle)
{
    const Json *mesh = json_first(json_member(toggle, "meshToggles"));
    run((Coloring){editor, .toggle = toggle}, json_string(mesh, NULL));
}

bool color_form_fits(const Json *entry)
{
    static const char *const others[] = {"paths",    "sets",    "material",
                                         "offValue", "onValue", "points"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (json_member(entry, others[i]))
            return false;
    const char *path = json_string(json_member(entry, "path"), NULL);
    return !path || *path; /* the form cannot name the root */
}

void color_form_change(Editor *editor, const Json *entry)
{
    run((Coloring){editor, .entry = entry}, json_string(json_member(entry, "path"), NULL));
}
