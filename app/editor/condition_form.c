/* A toggle's condition as a list of its tests. Each change is one step of undo. */
#include "editor/actions.h"
#include "editor/field_form.h"
#include "editor/field_list.h"
#include "editor/test_form.h"
#include "plan/rules/wording.h"

typedef struct {
    Editor *editor;
    size_t toggle;
    Picker picker;
    LIST(TestPlace) places; /* one for each row */
} TestList;

static void add_row(TestList *list, TestPlace place, Choice choice)
{
    APPEND(list->editor->scratch, &list->places, place);
    APPEND(list->editor->scratch, &list->picker.choices, choice);
}

static void list_clause(TestList *list, const Json *toggle, const Json *clause)
{
    Editor *editor = list->editor;
    const char *link = list->places.count ? "or " : "   ";
    TESTS_EACH (test, clause) {
        add_row(list, (TestPlace){toggle, clause, test},
                (Choice){text_format(editor->scratch, "%s %s", link, test->key),
                         test_demand_with_names(editor->scratch, editor->plan, test),
                         .help = "Enter changes the value, and n picks another name.",
                         .problem = field_list_problem(editor, test, false)});
        link = "and";
    }
    add_row(list, (TestPlace){toggle, clause},
            (Choice){text_format(editor->scratch, "%s (add a test)", link),
                     .help = "It must hold as well as those just above it.",
                     .problem = clause_has_tests(clause)
                                    ? NULL
                                    : field_list_problem(editor, clause, false)});
}

static void list_tests(TestList *list)
{
    Editor *editor = list->editor;
    const Toggle *toggle = &editor->plan->toggles.items[list->toggle];
    const Json *object = toggle_object(editor->plan, list->toggle),
               *when = json_member(object, "when");
    list->places.count = list->picker.choices.count = 0;
    CLAUSES_EACH (clause, when)
        list_clause(list, object, clause);
    add_row(list, (TestPlace){object},
            list->places.count ? (Choice){"or  (add an alternative)",
                                          .help = "It is enough that one alternative holds."}
                               : (Choice){"    (add a test)", .help = "It has no condition yet."});
    list->picker.title = text_format(
        editor->scratch, toggle->spec->type == TYPE_RULE ? "%s is on while" : "%s counts while",
        toggle->name);
    list->picker.intro = field_list_problem(editor, when, true);
}

static void remove_test(Editor *editor, TestPlace place)
{
    if (!place.clause || (!place.test && clause_has_tests(place.clause)))
        return;
    Change change = editor_begin(editor);
    condition_remove_test(&change, place);
    editor_commit(editor, &change, NULL, "Remove a test");
}

/* A new test takes the place of the row that adds it, and the cursor goes there. */
static void ask(TestList *list, size_t row, bool asks_name)
{
    if (test_form_ask((TestEdit){list->editor, {&list->toggle, 1}, list->places.items[row]},
                      asks_name))
        list->picker.cursor = row;
}

static void handle(TestList *list, Key key)
{
    size_t row = list->picker.cursor;
    while (key == 'a' && list->places.items[row].test)
        row++;
    if (key == 'u')
        editor_undo(list->editor);
    else if (key == 'x' || key == PRESS_DELETE)
        remove_test(list->editor, list->places.items[row]);
    else if (key == 'o')
        ask(list, list->places.count - 1, true);
    else if (key == PRESS_ENTER || key == 'a' || key == 'n')
        ask(list, row, key == 'n');
}

void condition_form_open(Editor *editor, size_t toggle)
{
    TestList list = {
        editor,
        toggle,
        {editor->scratch, .hints = "Enter change  a and  o or  x remove  u undo  Esc back"}};
    const Json *object = toggle_object(editor->plan, toggle);
    if (!json_member(object, "when") &&
        !test_form_ask((TestEdit){editor, {&toggle, 1}, {object}}, true))
        return;
    const char *name = text_copy(editor->scratch, editor->plan->toggles.items[toggle].full_name);
    picker_open(editor->terminal, &list.picker);
    /* An undo from here may take the toggle away. */
    while (toggle < editor->plan->toggles.count &&
           text_equal(editor->plan->toggles.items[toggle].full_name, name)) {
        list_tests(&list);
        Key key = picker_wait(editor->terminal, &list.picker);
        if (!key || key == 'q')
            break;
        handle(&list, key);
    }
    picker_close(editor->terminal);
}
