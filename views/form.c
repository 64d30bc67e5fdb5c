#include "views/form.h"

#include "base/completion.h"
#include "views/dialog.h"

enum { NOTE_ROWS = 2, MATCH_ROWS = 5, SWATCH_WIDTH = 5 };

typedef struct {
    Form *form;
    const Glyphs *glyphs;
    size_t focus;
    Arena *scratch;
    Verdict verdict;
    Completion completion;
    size_t match; /* the one last taken, or NONE */
} FormState;

const char *form_text(Form *form, size_t field)
{
    FormField *asked = &form->fields[field];
    bool completes = asked->offer && asked->completing == COMPLETE_ALWAYS;
    const char *text =
        text_trim(form->arena, completes ? asked->offer : buffer_text(&asked->input.text));
    return *text || !asked->placeholder ? text : asked->placeholder;
}

void form_suggest(Form *form, size_t field, const char *text)
{
    if (!form->fields[field].is_edited)
        input_prefill(&form->fields[field].input, text);
}

static FormField *focused(const FormState *state)
{
    return &state->form->fields[state->focus];
}

static const char *text_with_match(const FormState *state, size_t match)
{
    return text_format(state->form->arena, "%.*s%s", (int)state->completion.start,
                       buffer_text(&focused(state)->input.text),
                       state->completion.matches.items[match]);
}

static void find_matches(FormState *state)
{
    FormField *field = focused(state);
    const char *text = field->input.is_selected ? "" : buffer_text(&field->input.text);
    state->completion =
        completion_find(state->form->arena, text, field->completions, field->is_list);
    state->match = NONE;
}

static void make_offer(FormState *state)
{
    FormField *field = focused(state);
    const Completion *found = &state->completion;
    size_t count = found->matches.count;
    bool is_clear = field->completing == COMPLETE_ON_TAB ? count == 1 : count > 0;
    field->offer = is_clear && !found->is_known && found->start < field->input.text.length
                       ? text_with_match(state, 0)
                       : NULL;
}

static void judge(FormState *state)
{
    arena_destroy(state->scratch);
    state->scratch = arena_child(state->form->arena);
    if (state->form->judge)
        state->verdict = state->form->judge(state->form, state->scratch);
}

static void take_match(FormState *state, bool forward)
{
    size_t count = state->completion.matches.count;
    if (!count)
        return;
    if (state->match == NONE)
        state->match = forward ? 0 : count - 1;
    else
        state->match = (state->match + (forward ? 1 : count - 1)) % count;
    FormField *field = focused(state);
    input_set(&field->input, text_with_match(state, state->match));
    field->is_edited = true;
    field->offer = NULL;
    judge(state);
}

/* True if this character is the next of some name, as the comma of "Hat, big" is. */
static bool continues_name(const FormState *state, Key key)
{
    FormField *field = focused(state);
    Arena *arena = state->scratch;
    const char *typed = text_format(
        arena, "%s%c", buffer_text(&field->input.text) + state->completion.start, (char)key);
    return completion_find(arena, typed, field->completions, false).matches.count > 0;
}

static bool takes_offer(const FormState *state, Key key)
{
    const FormField *field = focused(state);
    if (!field->offer || field->completing == COMPLETE_ON_REQUEST)
        return false;
    if (field->completing == COMPLETE_ON_TAB)
        return key == PRESS_TAB;
    bool ends_item = field->is_list && (key == ',' || key == '=') &&
                     field->input.cursor == field->input.text.length && !continues_name(state, key);
    return ends_item || key == PRESS_TAB || key == PRESS_BACK_TAB || key == PRESS_ENTER ||
           key == CONTROL('S');
}

static bool enter_accepts(const FormState *state)
{
    return state->verdict.is_enough || state->focus + 1 == state->form->field_count;
}

static void add_note(Rows *rows, Style style, const char *text)
{
    size_t end = rows->all.count + NOTE_ROWS;
    rows_add_wrapped(rows, style, text ? text : "", dialog_width());
    while (rows->all.count < end)
        rows_add(rows);
}

static void add_matches(const FormState *state, Rows *rows)
{
    Strings matches = state->completion.matches;
    size_t marked = focused(state)->offer ? 0 : state->match;
    size_t first = marked != NONE && marked >= MATCH_ROWS ? marked - MATCH_ROWS + 1 : 0;
    for (size_t i = first; i < first + MATCH_ROWS; i++) {
        Row *row = rows_add(rows);
        if (i < matches.count)
            row_add(row, i == marked ? STYLE_ACCENT : STYLE_FAINT, "%c %s", i == marked ? '>' : ' ',
                    matches.items[i]);
        if (i + 1 == first + MATCH_ROWS && i + 1 < matches.count)
            row_set_tail(row, STYLE_FAINT, "%zu more", matches.count - i - 1);
    }
}

static const char *hints_of(const FormState *state, Arena *frame)
{
    const FormField *field = focused(state);
    bool is_alone = state->form->field_count == 1;
    const char *completing = !state->completion.matches.count            ? ""
                             : is_alone || takes_offer(state, PRESS_TAB) ? "  Tab complete"
                             : field->offer                              ? "  Right complete"
                                                                         : "  Ctrl-N complete";
    return text_format(frame, "Enter %s%s%s%s  Esc back", enter_accepts(state) ? "accept" : "next",
                       state->verdict.is_enough && !takes_offer(state, PRESS_TAB) ? "  Tab next"
                                                                                  : "",
                       completing, takes_offer(state, PRESS_TAB) ? "  Del as typed" : "");
}

static void draw(void *self, Arena *frame)
{
    const FormState *state = self;
    Form *form = state->form;
    Rows rows = {.arena = frame};
    size_t label_width = 0, swatch_room = 0;
    bool completes = false;
    for (size_t i = 0; i < form->field_count; i++) {
        row_add(rows_add(&rows), i == state->focus ? STYLE_ACCENT : STYLE_PLAIN, "%c %s",
                i == state->focus ? '>' : ' ', form->fields[i].label);
        label_width = GREATER(label_width, row_width(&LAST(&rows.all)) + 2);
        if (form->fields[i].swatch)
            swatch_room = SWATCH_WIDTH;
        completes |= form->fields[i].completions.count > 0;
    }
    for (size_t i = 0; swatch_room && i < form->field_count; i++) {
        row_pad(&rows.all.items[i], label_width - 1);
        row_add_swatch(&rows.all.items[i], form->fields[i].swatch);
    }
    add_note(&rows, state->verdict.style, state->verdict.text);
    add_note(&rows, STYLE_FAINT, form->fields[state->focus].help);
    if (completes)
        add_matches(state, &rows);

    Box box =
        dialog_frame(state->glyphs, frame, form->title, hints_of(state, frame), rows.all.count);
    canvas_rows(state->glyphs, box, &rows);
    int indent = LESSER((int)(label_width + swatch_room), box.width / 2);
    for (size_t turn = 1; turn <= form->field_count; turn++) {
        size_t i =
            (state->focus + turn) % form->field_count; /* the focus last, as it sets the cursor */
        Box line = {box.y + (int)i, box.x + indent, 1, box.width - indent};
        if ((int)i < box.height)
            input_draw(&form->fields[i].input, state->glyphs, frame, line,
                       form->fields[i].placeholder, i == state->focus);
    }
}

static void move_focus(FormState *state, bool forward)
{
    size_t count = state->form->field_count;
    focused(state)->offer = NULL;
    state->focus = (state->focus + (forward ? 1 : count - 1)) % count;
    judge(state);
    find_matches(state);
}

static void edit_text(FormState *state, Event event)
{
    FormField *field = focused(state);
    bool at_end = field->input.cursor == field->input.text.length && !field->input.is_selected;
    if (at_end && event.key == PRESS_RIGHT && !state->completion.is_known) {
        take_match(state, true);
    } else if (at_end && event.key == PRESS_DELETE) {
        field->offer = NULL;
        judge(state);
    } else {
        const char *before = text_copy(state->scratch, buffer_text(&field->input.text));
        if (!input_handle(&field->input, event))
            return;
        field->is_edited = true;
        find_matches(state);
        if (!text_equal(before, buffer_text(&field->input.text)))
            make_offer(state);
        judge(state);
    }
}

/* True if the form is accepted. */
static bool handle(FormState *state, Event event)
{
    Key key = event.key;
    bool is_alone = state->form->field_count == 1;
    bool forward = key == PRESS_TAB || key == PRESS_DOWN || key == PRESS_ENTER;
    bool backward = key == PRESS_BACK_TAB || key == PRESS_UP;
    bool steps = is_alone && key != PRESS_ENTER && (forward || backward);
    bool accepts = key == CONTROL('S') || (key == PRESS_ENTER && enter_accepts(state));
    if (!steps && takes_offer(state, key))
        take_match(state, true);
    if (accepts)
        return !state->verdict.blocks;
    if (steps || key == CONTROL('N') || key == CONTROL('P'))
        take_match(state, forward || key == CONTROL('N'));
    else if (forward || backward)
        move_focus(state, forward);
    else
        edit_text(state, event);
    return false;
}

bool form_run(Terminal *terminal, Form *form)
{
    for (size_t i = 0; i < form->field_count; i++) {
        FormField *field = &form->fields[i];
        field->input = (TextInput){.text.arena = form->arena, .is_list = field->is_list};
        field->is_edited = false;
        field->offer = NULL;
        input_prefill(&field->input, field->initial ? field->initial : "");
    }
    FormState state = {.form = form, .glyphs = terminal_glyphs(terminal)};
    judge(&state);
    find_matches(&state);
    terminal_push(terminal, (Drawable){draw, &state});
    bool accepted = false;
    for (Event event; !accepted && !dialog_is_dismissed(event = terminal_next(terminal));)
        accepted = handle(&state, event);
    terminal_pop(terminal);
    arena_destroy(state.scratch);
    return accepted;
}
