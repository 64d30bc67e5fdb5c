#include "editor/test_form.h"

#include "change/field_change.h"
#include "change/testable.h"
#include "plan/rules/wording.h"

#include <math.h>

/* The forms that a test's value can take. Their rows follow the subject's named numbers. */
typedef enum { WAY_ON, WAY_OFF, WAY_BOUNDS, WAY_NUMBERS } Way;

typedef struct {
    TestEdit edit;
    Testable subject;
    NamedNumbers named;
    bool *ticked; /* for each named number */
    Picker picker;
} ValueQuestion;

static Failure apply(Change *change, const ValueQuestion *question, const char *value)
{
    const TestEdit *edit = &question->edit;
    return edit->place.toggle
               ? condition_put_test(change, edit->place, question->subject.name, value)
               : condition_require(change, edit->toggles, question->subject.name, value);
}

/* The test as it stands, if it is of this subject. */
static const Json *present_test(const ValueQuestion *question)
{
    const Json *test = question->edit.place.test;
    return test && text_equal(test->key, question->subject.name) ? test : NULL;
}

static Failure read_form(Arena *arena, Form *form, const char **value)
{
    return form->field_count == 1
               ? test_of_numbers(arena, form_text(form, 0), value)
               : test_of_bounds(arena, form_text(form, 0), form_text(form, 1), value);
}

static Verdict judge(Form *form, Arena *scratch)
{
    const ValueQuestion *question = form->self;
    Change change = change_begin(scratch, question->edit.editor->plan);
    const char *value = NULL;
    Failure failure = read_form(scratch, form, &value);
    Verdict verdict = editor_verdict(question->edit.editor, &change,
                                     failure ? failure : apply(&change, question, value));
    verdict.is_enough = !verdict.blocks;
    return verdict;
}

/* NULL if the user backs out. */
static const char *type_value(ValueQuestion *question, Way way)
{
    Editor *editor = question->edit.editor;
    Arena *arena = editor->scratch;
    const Json *test = present_test(question);
    bool has_numbers = test && (test->kind == JSON_NUMBER || test->kind == JSON_ARRAY);
    FormField numbers = {"Numbers", "It holds at any of these, such as 1, 3.",
                         has_numbers ? field_node_text(arena, test) : NULL};
    FormField bounds[] = {
        {"Above", "It holds only above this number. Leave it empty for no lower limit.",
         field_node_text(arena, json_member(test, "above"))},
        {"Below", "It holds only below this number. Leave it empty for no upper limit.",
         field_node_text(arena, json_member(test, "below"))}};
    Form form = {arena, question->picker.title, bounds, COUNT_OF(bounds), judge, question};
    if (way == WAY_NUMBERS) {
        form.fields = &numbers;
        form.field_count = 1;
    }
    const char *value = NULL;
    return form_run(editor->terminal, &form) && !read_form(arena, &form, &value) ? value : NULL;
}

static void list_values(ValueQuestion *question)
{
    static const Choice ways[] = {
        [WAY_ON] = {"on", "anything but 0", .is_default = true},
        [WAY_OFF] = {"off", "exactly 0", .is_default = true},
        [WAY_BOUNDS] = {"(above or below)", .help = "Type a lower limit, an upper one, or both."},
        [WAY_NUMBERS] = {"(numbers)", .help = "Type one whole number, or several."}};
    static const size_t counts[] = {[PARAMETER_BOOL] = WAY_OFF + 1,
                                    [PARAMETER_FLOAT] = WAY_BOUNDS + 1,
                                    [PARAMETER_INT] = WAY_NUMBERS + 1};
    Arena *arena = question->picker.arena;
    Choices *choices = &question->picker.choices;
    choices->count = 0;
    for (size_t i = 0; i < question->named.count; i++)
        APPEND(
            arena, choices,
            (Choice){text_format(arena, "[%c] %g %s", question->ticked[i] ? 'x' : ' ',
                                 question->named.items[i].number, question->named.items[i].name)});
    for (size_t i = 0; i < counts[question->subject.type]; i++)
        APPEND(arena, choices,
               question->subject.type == PARAMETER_BOOL ? (Choice){ways[i].label} : ways[i]);
}

static bool has_number(const Json *test, double number)
{
    JSON_EACH (item, test)
        if (!item->key && json_number(item, NAN) == number)
            return true;
    return json_number(test, NAN) == number;
}

static void start_at_present_value(ValueQuestion *question)
{
    const Json *test = present_test(question);
    Way way = !test                       ? WAY_ON
              : test->kind == JSON_BOOL   ? (test->boolean ? WAY_ON : WAY_OFF)
              : test->kind == JSON_OBJECT ? WAY_BOUNDS
                                          : WAY_NUMBERS;
    question->picker.cursor = test ? question->named.count + way : 0;
    for (size_t i = question->named.count; i-- > 0;) {
        question->ticked[i] = has_number(test, question->named.items[i].number);
        if (question->ticked[i])
            question->picker.cursor = i;
    }
}

/* The JSON of the ticked numbers, or of the one at the cursor if none is ticked. */
static const char *chosen_numbers(const ValueQuestion *question, bool takes_ticks)
{
    Arena *arena = question->picker.arena;
    Buffer typed = {.arena = arena};
    for (size_t i = 0; takes_ticks && i < question->named.count; i++)
        if (question->ticked[i])
            buffer_format(&typed, "%g ", question->named.items[i].number);
    if (!typed.length)
        buffer_format(&typed, "%g", question->named.items[question->picker.cursor].number);
    const char *value = NULL;
    test_of_numbers(arena, buffer_text(&typed), &value);
    return value;
}

/* The JSON of the chosen value, or NULL if the user backs out. */
static const char *choose_value(TestEdit edit, Testable subject)
{
    Editor *editor = edit.editor;
    Arena *arena = editor->scratch;
    ValueQuestion question = {edit, subject, named_numbers(arena, editor->plan, subject.name),
                              .picker = {arena, text_format(arena, "While %s is", subject.name)}};
    Picker *picker = &question.picker;
    question.ticked = NEW_ARRAY(arena, bool, question.named.count + 1);
    start_at_present_value(&question);
    if (question.named.count)
        picker->hints = "Enter this one  Space tick several  Esc back";
    picker_open(editor->terminal, picker);
    const char *value = NULL;
    bool has_ticked = false;
    for (Key key = ' '; key && !value;) {
        list_values(&question);
        key = picker_wait(editor->terminal, picker);
        size_t row = picker->cursor, way = row - question.named.count;
        if (key == ' ' && row < question.named.count) {
            question.ticked[row] = !question.ticked[row];
            has_ticked = true;
            picker->hints = "Enter the ticked ones  Space tick  Esc back";
        } else if (key == PRESS_ENTER) {
            value = row < question.named.count ? chosen_numbers(&question, has_ticked)
                    : way == WAY_ON            ? "true"
                    : way == WAY_OFF           ? "false"
                                               : type_value(&question, (Way)way);
        }
    }
    picker_close(editor->terminal);
    return value;
}

static Choice choice_for(const TestEdit *edit, const Testable *subject)
{
    static const char *const kinds[] = {[PARAMETER_BOOL] = "on or off",
                                        [PARAMETER_FLOAT] = "a slider",
                                        [PARAMETER_INT] = "a whole number"};
    const Json *namesake = json_member(edit->place.clause, subject->name);
    return (Choice){subject->name, .note = subject->source,
                    .help = text_format(edit->editor->scratch, "It is %s.", kinds[subject->type]),
                    .why_not = subject->makes_circle ? "the conditions would go round in a circle."
                               : namesake && namesake != edit->place.test
                                   ? "it is tested here already; change that test."
                                   : NULL};
}

static bool commit(TestEdit edit, Testable subject, const char *value)
{
    Editor *editor = edit.editor;
    Change change = editor_begin(editor);
    return editor_commit(editor, &change, apply(&change, &(ValueQuestion){edit, subject}, value),
                         "Make %s test \"%s\"",
                         toggles_describe(editor->scratch, editor->plan, edit.toggles),
                         subject.name);
}

/* NONE if there is no test yet, or nothing has its name. */
static size_t find_subject(const Plan *plan, Testables all, const Json *test)
{
    size_t toggle = test ? plan_find_toggle(plan, test->key) : NONE;
    for (size_t i = 0; test && i < all.count; i++)
        if (text_equal(all.items[i].name, test->key) ||
            (toggle != NONE && text_equal(all.items[i].name, toggle_reference(plan, toggle))))
            return i;
    return NONE;
}

bool test_form_ask(TestEdit edit, bool asks_name)
{
    Editor *editor = edit.editor;
    Testables all = testable_names(editor->scratch, editor->plan, edit.toggles);
    size_t chosen = find_subject(editor->plan, all, edit.place.test);
    if (chosen != NONE && !asks_name) {
        Testable subject = all.items[chosen];
        subject.name = edit.place.test->key;
        const char *value = choose_value(edit, subject);
        return value && commit(edit, subject, value);
    }
    Picker picker = {editor->scratch, "What is tested?", .cursor = chosen == NONE ? 0 : chosen,
                     .filters = true};
    for (size_t i = 0; i < all.count; i++)
        APPEND(editor->scratch, &picker.choices, choice_for(&edit, &all.items[i]));
    while ((chosen = picker_run(editor->terminal, &picker)) != NONE) {
        const char *value = choose_value(edit, all.items[chosen]);
        if (value)
            return commit(edit, all.items[chosen], value);
        picker_clear_filter(&picker);
    }
    return false;
}
