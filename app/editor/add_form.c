/* Makes a new toggle, from a short form or from the model. */
#include "editor/actions.h"

#include "base/name_list.h"
#include "change/new_toggle.h"
#include "change/tested_names.h"
#include "change/vocabulary.h"
#include "editor/field_form.h"
#include "plan/menu.h"

enum { NAME_FIELD, MENU_FIELD, MESHES_FIELD, SHAPES_FIELD, TYPE_FIELD, GROUP_FIELD };

static const char *const *type_names(void)
{
    return schema_field(&toggle_schema, "type")->choices;
}

static Failure read_form(Arena *arena, Form *form, NewToggle *toggle)
{
    const Plan *plan = ((const Editor *)form->self)->plan;
    size_t type = text_index(type_names(), form_text(form, TYPE_FIELD));
    *toggle = (NewToggle){.name = form_text(form, NAME_FIELD),
                          .menu = menu_normalize(arena, form_text(form, MENU_FIELD)),
                          .is_radial = type == TYPE_RADIAL,
                          .is_button = type == TYPE_BUTTON,
                          .is_rule = type == TYPE_RULE,
                          .group = form_text(form, GROUP_FIELD)};
    Failure failure = new_toggle_parse(arena, plan, toggle, form_text(form, MESHES_FIELD),
                                       form_text(form, SHAPES_FIELD));
    new_toggle_match_avatar(plan, toggle);
    return failure          ? failure
           : type == NONE   ? fail(arena, NO_HINT, "the type is toggle, radial, button or rule")
           : !*toggle->name ? fail(arena, NO_HINT, "it needs a name")
           : toggle->is_rule && *toggle->group ? fail(arena, NO_HINT, "a rule cannot be in a group")
                                               : tests_why_name_is_taken(arena, plan, toggle->name);
}

/* A name gives the meshes or the shapes; without one, they give the name. */
static void suggest_the_rest(Form *form, Arena *scratch)
{
    const Plan *plan = ((const Editor *)form->self)->plan;
    FormField *fields = form->fields;
    fields[NAME_FIELD].placeholder = NULL;
    NewToggle guess = new_toggle_guess(scratch, plan, form_text(form, NAME_FIELD));
    form_suggest(form, MESHES_FIELD, name_list_join(scratch, guess.meshes));
    bool has_meshes = *form_text(form, MESHES_FIELD);
    Strings shapes = {0};
    for (size_t i = 0; !has_meshes && i < guess.shapes.count; i++)
        APPEND(
            scratch, &shapes,
            text_format(scratch, "%s/%s", guess.shapes.items[i].path, guess.shapes.items[i].shape));
    form_suggest(form, SHAPES_FIELD, name_list_join(scratch, shapes));
    bool is_radial = shapes.count && !*form_text(form, GROUP_FIELD);
    fields[TYPE_FIELD].placeholder = type_names()[is_radial ? TYPE_RADIAL : TYPE_TOGGLE];

    NewToggle typed;
    read_form(scratch, form, &typed);
    const char *first = typed.meshes.count   ? typed.meshes.items[0]
                        : typed.shapes.count ? typed.shapes.items[0].shape
                                             : "";
    const char *slash = typed.meshes.count ? strrchr(first, '/') : NULL;
    fields[NAME_FIELD].placeholder = text_copy(form->arena, slash ? slash + 1 : first);
}

static Verdict judge(Form *form, Arena *scratch)
{
    const Editor *editor = form->self;
    suggest_the_rest(form, scratch);
    NewToggle toggle;
    Failure failure = read_form(scratch, form, &toggle);
    Change change = change_begin(scratch, editor->plan);
    new_toggle_add(&change, &toggle);
    Verdict verdict = toggle.is_rule && !failure ? (Verdict){"Its condition is asked for next."}
                                                 : editor_verdict(editor, &change, failure);
    verdict.is_enough = !failure && toggle.meshes.count + toggle.shapes.count > 0;
    if (!verdict.text && *toggle.group &&
        !strings_contain(form->fields[GROUP_FIELD].completions, toggle.group))
        verdict.text = text_format(scratch, "This makes the group \"%s\".", toggle.group);
    return verdict;
}

/* A new toggle is selected, so the next one goes beside it. */
static const char *menu_at_cursor(Editor *editor)
{
    Target target = editor_target(editor);
    if (target.kind == ROW_SUBMENU)
        return target.part.name;
    bool has_menu = editor->scene.selected != NONE && !editor_toggle(editor)->track;
    return has_menu ? editor_toggle(editor)->menu : "/";
}

void add_form_open(Editor *editor)
{
    Arena *arena = editor->scratch;
    const Plan *plan = editor->plan;
    const char *menu = menu_at_cursor(editor);
    Completing from_avatar = plan->avatar ? COMPLETE_ALWAYS : COMPLETE_ON_TAB;
    FormField fields[] = {
        [NAME_FIELD] =
            {"Name",
             plan->avatar
                 ? "The label in the menu. The name of a mesh or a blend shape fills in the rest."
                 : "The label in the menu.",
             .completions = new_toggle_names(arena, plan), .completing = COMPLETE_ON_REQUEST},
        [MENU_FIELD] = {"Menu", "The submenu, such as /Clothes/Top.",
                        .initial = text_equal(menu, "/") ? NULL : menu, .placeholder = "/",
                        .completions = vocabulary_names(arena, plan, TOPIC_MENU)},
        [MESHES_FIELD] = {"Meshes",
                          "Objects that are shown when it is on, with commas between them.",
                          .completions = vocabulary_names(arena, plan, TOPIC_OBJECT),
                          .is_list = true, .completing = from_avatar},
        [SHAPES_FIELD] =
            {"Blend shapes",
             "As Object/Shape, with commas between them. Body/Waist=40 stops at 40 instead of 100.",
             .completions = vocabulary_shapes(arena, plan), .is_list = true,
             .completing = from_avatar},
        [TYPE_FIELD] = {"Type", schema_field(&toggle_schema, "type")->help,
                        .completing = COMPLETE_ALWAYS},
        [GROUP_FIELD] = {"Group",
                         "Toggles of one group are never on together. A new name makes one.",
                         .completions = vocabulary_names(arena, plan, TOPIC_GROUP)},
    };
    for (const char *const *type = type_names(); *type; type++)
        APPEND(arena, &fields[TYPE_FIELD].completions, *type);
    Form form = {arena, "Add a toggle", fields, COUNT_OF(fields), judge, editor};
    if (!form_run(editor->terminal, &form))
        return;
    size_t place = plan->files.items[0].toggles.count;
    NewToggle toggle;
    Failure failure = read_form(arena, &form, &toggle);
    Change change = editor_begin(editor);
    new_toggle_add(&change, &toggle);
    if (!editor_commit(editor, &change, failure, "Add \"%s\"", toggle.name))
        return;
    editor_select(editor, place);
    if (toggle.is_rule && place < editor->plan->toggles.count)
        condition_form_open(editor, place);
}

void add_form_from_avatar(Editor *editor)
{
    const Item *item = editor_item(editor);
    if (!item || item->text) { /* not on an object or a shape */
        add_form_open(editor);
        return;
    }
    const AvatarObject *object = item->subject;
    bool is_shape = item->index != NONE;
    NewToggle toggle = {is_shape ? object->shapes.items[item->index].name : object->name,
                        menu_at_cursor(editor), is_shape, is_shape || object->is_hidden};
    if (is_shape)
        APPEND(editor->scratch, &toggle.shapes, (NewShape){object->path, toggle.name, 100});
    else
        APPEND(editor->scratch, &toggle.meshes, object->path);
    Failure failure =
        !is_shape && !*object->path ? fail(editor->scratch, NO_HINT, "this is the whole avatar")
        : plan_find_toggle(editor->plan, menu_join(editor->scratch, toggle.menu, toggle.name)) !=
                NONE
            ? fail(editor->scratch, NO_HINT, "this menu has a toggle of that name already")
            : tests_why_name_is_taken(editor->scratch, editor->plan, toggle.name);
    size_t place = editor->plan->files.items[0].toggles.count;
    Change change = editor_begin(editor);
    new_toggle_add(&change, &toggle);
    if (editor_commit(editor, &change, failure, "Add \"%s\" to %s", toggle.name, toggle.menu))
        editor_select(editor, place);
}
