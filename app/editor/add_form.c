/* Makes a new toggle, from a short form or from the model. */
#include "editor/actions.h"

#include "change/new_toggle.h"
#include "change/vocabulary.h"
#include "plan/menu.h"

enum { NAME_FIELD, MENU_FIELD, MESHES_FIELD, SHAPES_FIELD };

static Failure add_from(Change *change, Form *form)
{
    NewToggle toggle = {.name = form_text(form, NAME_FIELD),
                        .menu = menu_normalize(change->arena, form_text(form, MENU_FIELD))};
    if (!*toggle.name)
        return "it needs a name";
    Failure failure = new_toggle_parse(change->arena, &toggle, form_text(form, MESHES_FIELD),
                                       form_text(form, SHAPES_FIELD));
    if (!failure)
        new_toggle_add(change, &toggle);
    return failure;
}

static Verdict judge(Form *form, Arena *scratch)
{
    const Editor *editor = form->self;
    Change change = change_begin(scratch, editor->plan);
    return editor_verdict(editor, &change, add_from(&change, form));
}

void add_form_open(Editor *editor)
{
    Arena *arena = editor->scratch;
    const Plan *plan = editor->plan;
    const char *menu = editor->scene.selected == NONE ? "/" : editor_toggle(editor)->menu;
    FormField fields[] = {
        [NAME_FIELD] = {"Name", "The label in the menu."},
        [MENU_FIELD] = {"Menu", "The submenu, such as /Clothes/Top.",
                        .initial = text_equal(menu, "/") ? NULL : menu, .placeholder = "/",
                        .completions = vocabulary_names(arena, plan, TOPIC_MENU)},
        [MESHES_FIELD] = {"Meshes",
                          "Objects that are shown when it is on, with commas between them.",
                          .completions = vocabulary_names(arena, plan, TOPIC_OBJECT),
                          .is_list = true},
        [SHAPES_FIELD] =
            {"Blend shapes",
             "As Object/Shape, with commas between them. Body/Waist=40 stops at 40 instead of 100.",
             .completions = vocabulary_shapes(arena, plan), .is_list = true},
    };
    Form form = {arena, "Add a toggle", fields, COUNT_OF(fields), judge, editor};
    if (!form_run(editor->terminal, &form))
        return;
    size_t place = plan->files.items[0].toggles.count;
    Change change = editor_begin(editor);
    if (editor_commit(editor, &change, add_from(&change, &form), "Add \"%s\"",
                      form_text(&form, NAME_FIELD)))
        editor_select(editor, place);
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
                        editor->scene.selected == NONE ? "/" : editor_toggle(editor)->menu,
                        is_shape, is_shape || object->is_hidden};
    if (is_shape)
        APPEND(editor->scratch, &toggle.shapes, (NewShape){object->path, toggle.name, 100});
    else
        APPEND(editor->scratch, &toggle.meshes, object->path);
    Failure failure = !is_shape && !*object->path ? "this is the whole avatar"
                      : plan_find_toggle(editor->plan, menu_join(editor->scratch, toggle.menu,
                                                                 toggle.name)) != NONE
                          ? "this menu has a toggle of that name already"
                          : NULL;
    size_t place = editor->plan->files.items[0].toggles.count;
    Change change = editor_begin(editor);
    new_toggle_add(&change, &toggle);
    if (editor_commit(editor, &change, failure, "Add \"%s\" to %s", toggle.name, toggle.menu))
        editor_select(editor, place);
}
