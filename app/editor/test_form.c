#include "editor/test_form.h"

#include "change/field_change.h"
#include "change/testable.h"

#include <math.h>

/* The rows that follow a subject's named numbers. */
typedef enum { WAY_ON, WAY_OFF, WAY_BOUNDS, WAY_NUMBERS } Way;

typedef struct {
    Testing testing;
    Testable subject;
    NamedNumbers named;
    bool *ticked; /* for each named number */
    Picker picker;
} Asking;

static Failure apply(Change *change, const Asking *asking, const char *value)
{
    const Testing *testing = &asking->testing;
    return testing->place.toggle
               ? condition_put_test(change, testing->place, asking->subject.name, value)
               : condition_require(change, testing->toggles, asking->subject.name, value);
}

/* The test as it stands, if it is of this subject. */
static const Json *present_test(const Asking *asking)
{
    const Json *test = asking->testing.place.test;
    return test && text_equal(test->key, asking->subject.name) ? test : NULL;
}

static Failure read_form(Arena *arena, Form *form, const char **value)
{
    return form->field_count == 1
               ? test_of_numbers(arena, form_text(form, 0), value)
               : test_of_bounds(arena, form_text(form, 0), form_text(form, 1), value);
}

static Verdict judge(Form *form, Arena *scratch)
{
    const Asking *asking = form->self;
    Change change = change_begin(scratch, asking->testing.editor->plan);
    const char *value = NULL;
    Failure failure = read_form(scratch, form, &value);
    Verdict verdict = editor_verdict(asking->testing.editor, &change,
                                     failure ? failure : apply(&change, asking, value));
    verdict.is_enough = !verdict.blocks;
    return verdict;
}

/* NULL if the user backs out. */
static const char *type_value(Asking *asking, Way way)
{
    Editor *editor = asking->testing.editor;
    Arena *arena = editor->scratch;
    const Json *test = present_test(asking);
    bool has_numbers = test && (test->kind == JSON_NUMBER || test->kind == JSON_ARRAY);
    FormField numbers = {"Numbers", "It holds at any of these, such as 1, 3.",
                         has_numbers ? field_node_text(arena, test) : NULL};
    FormField bounds[] = {
        {"Above", "It holds only above this number. Leave it empty for no lower limit.",
         field_node_text(arena, json_member(test, "above"))},
        {"Below", "It holds only below this number. Leave it empty for no upper limit.",
         field_node_text(arena, json_member(test, "below"))}};
    Form form = {arena, asking->picker.title, bounds, COUNT_OF(bounds), judge, asking};
    if (way == WAY_NUMBERS) {
        form.fields = &numbers;
        form.field_count = 1;
    }
    const char *value = NULL;
    return form_run(editor->terminal, &form) && !read_form(arena, &form, &value) ? value : NULL;
}

static void list_values(Asking *asking)
{
    static const Choice ways[] = {
        [WAY_ON] = {"on", "anything but 0", .is_default = true},
        [WAY_OFF] = {"off", "exactly 0", .is_default = true},
        [WAY_BOUNDS] = {"(above or below)", .help = "Type a lower limit, an upper one, or both."},
        [WAY_NUMBERS] = {"(numbers)", .help = "Type one whole number, or several."}};
    static const size_t counts[] = {[PARAMETER_BOOL] = WAY_OFF + 1,
                                    [PARAMETER_FLOAT] = WAY_BOUNDS + 1,
                                    [PARAMETER_INT] = WAY_NUMBERS + 1};
    Arena *arena = asking->picker.arena;
    Choices *choices = &asking->picker.choices;
    choices->count = 0;
    for (size_t i = 0; i < asking->named.count; i++)
        APPEND(arena, choices,
               (Choice){text_format(arena, "[%c] %g %s", asking->ticked[i] ? 'x' : ' ',
                                    asking->named.items[i].number, asking->named.items[i].name)});
    for (size_t i = 0; i < counts[asking->subject.type]; i++)
        APPEND(arena, choices,
               asking->subject.type == PARAMETER_BOOL ? (Choice){ways[i].label} : ways[i]);
}

static bool has_number(const Json *test, double number)
{
    JSON_EACH (item, test)
        if (!item->key && json_number(item, NAN) == number)
            return true;
    return json_number(test, NAN) == number;
}

static void start_at_present_value(Asking *asking)
{
    const Json *test = present_test(asking);
    Way way = !test                       ? WAY_ON
              : test->kind == JSON_BOOL   ? (test->boolean ? WAY_ON : WAY_OFF)
              : test->kind == JSON_OBJECT ? WAY_BOUNDS
                                          : WAY_NUMBERS;
    asking->picker.cursor = test ? asking->named.count + way : 0;
    for (size_t i = asking->named.count; i-- > 0;) {
        asking->ticked[i] = has_number(test, asking->named.items[i].number);
        if (asking->ticked[i])
            asking->picker.cursor = i;
    }
}

/* The ticked numbers; without any, the one at the cursor. */
static const char *chosen_numbers(const Asking *asking, bool takes_ticks)
{
    Arena *arena = asking->picker.arena;
    Buffer typed = {.arena = arena};
    for (size_t i = 0; takes_ticks && i < asking->named.count; i++)
        if (asking->ticked[i])
            buffer_format(&typed, "%g ", asking->named.items[i].number);
    if (!typed.length)
        buffer_format(&typed, "%g", asking->named.items[asking->picker.cursor].number);
    const char *value = NULL;
    test_of_numbers(arena, buffer_text(&typed), &value);
    return value;
}

/* Its JSON, or NULL if the user backs out. */
static const char *choose_value(Testing testing, Testable subject)
{
    Editor *editor = testing.editor;
    Arena *arena = editor->scratch;
    Asking asking = {testing, subject, testable_numbers(arena, editor->plan, subject.name),
                     .picker = {arena, text_format(arena, "While %s is", subject.name)}};
    Picker *picker = &asking.picker;
    asking.ticked = NEW_ARRAY(arena, bool, asking.named.count + 1);
    start_at_present_value(&asking);
    if (asking.named.count)
        picker->hints = "Enter this one  Space tick several  Esc back";
    picker_open(editor->terminal, picker);
    const char *value = NULL;
    bool has_ticked = false;
    for (Key key = ' '; key && !value;) {
        list_values(&asking);
        key = picker_wait(editor->terminal, picker);
        size_t row = picker->cursor, way = row - asking.named.count;
        if (key == ' ' && row < asking.named.count) {
            asking.ticked[row] = !asking.ticked[row];
            has_ticked = true;
            picker->hints = "Enter the ticked ones  Space tick  Esc back";
        } else if (key == PRESS_ENTER) {
            value = row < asking.named.count ? chosen_numbers(&asking, has_ticked)
                    : way == WAY_ON          ? "true"
                    : way == WAY_OFF         ? "false"
                                             : type_value(&asking, (Way)way);
        }
    }
    picker_close(editor->terminal);
    return value;
}

static Choice choice_for(const Testing *testing, const Testable *subject)
{
    static const char *const kinds[] = {[PARAMETER_BOOL] = "on or off",
                                        [PARAMETER_FLOAT] = "a slider",
                                        [PARAMETER_INT] = "a whole number"};
    const Json *namesake = json_member(testing->place.clause, subject->name);
    return (Choice){subject->name, .note = subject->source,
                    .help =
                        text_format(testing->editor->scratch, "It is %s.", kinds[subject->type]),
                    .why_not = subject->makes_circle ? "the conditions would go round in a circle."
                               : namesake && namesake != testing->place.test
                                   ? "it is tested here already; change that test."
                                   : NULL};
}

static bool commit(Testing testing, Testable subject, const char *value)
{
    Editor *editor = testing.editor;
    Change change = editor_begin(editor);
    return editor_commit(
        editor, &change, apply(&change, &(Asking){testing, subject}, value), "Make %s test \"%s\"",
        toggles_describe(editor->scratch, editor->plan, testing.toggles), subject.name);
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

bool test_form_ask(Testing testing, bool asks_name)
{
    Editor *editor = testing.editor;
    Testables all = testable_names(editor->scratch, editor->plan, testing.toggles);
    size_t chosen = find_subject(editor->plan, all, testing.place.test);
    if (chosen != NONE && !asks_name) {
        Testable subject = all.items[chosen];
        subject.name = testing.place.test->key;
        const char *value = choose_value(testing, subject);
        return value && commit(testing, subject, value);
    }
    Picker picker = {editor->scratch, "What is tested?", .cursor = chosen == NONE ? 0 : chosen,
                     .filters = true};
    for (size_t i = 0; i < all.count; i++)
        APPEND(editor->scratch, &picker.choices, choice_for(&testing, &all.items[i]));
    while ((chosen = picker_run(editor->terminal, &picker)) != NONE) {
        const char *value = choose_value(testing, all.items[chosen]);
        if (value)
            return commit(testing, all.items[chosen], value);
        picker_clear_filter(&picker);
    }
    return false;
}
