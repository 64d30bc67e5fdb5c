#include "views/form.h"

#include "base/utf8.h"
#include "views/dialog.h"

enum { NOTE_ROWS = 2, MATCH_ROWS = 5, MOST_MATCHES = 200 };

typedef struct {
    Form *form;
    const Glyphs *glyphs;
    size_t focus;
    Arena *scratch;
    Verdict verdict;
    Strings matches;
    size_t match; /* the one last taken, or NONE */
} FormState;

const char *form_text(Form *form, size_t field)
{
    const FormField *asked = &form->fields[field];
    const char *text = text_trim(form->arena, buffer_text(&form->fields[field].input.text));
    return *text || !asked->placeholder ? text : asked->placeholder;
}

/* Where the part that is being completed starts. */
static size_t stem_start(FormField *field)
{
    const char *text = buffer_text(&field->input.text),
               *comma = field->is_list ? strrchr(text, ',') : NULL;
    return comma ? (size_t)(comma - text) + 1 + strspn(comma + 1, " ") : 0;
}

/* Those that start with the text come before those that only contain it. */
static void find_matches(FormState *state)
{
    FormField *field = &state->form->fields[state->focus];
    const char *stem = buffer_text(&field->input.text) + stem_start(field);
    state->matches.count = 0;
    state->match = NONE;
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < field->completions.count && state->matches.count < MOST_MATCHES;
             i++) {
            const char *candidate = field->completions.items[i];
            if (text_contains_folded(candidate, stem) &&
                text_starts_with(candidate, stem) == (pass == 0) && !text_equal(candidate, stem))
                APPEND(state->form->arena, &state->matches, candidate);
        }
    }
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
    size_t count = state->matches.count;
    if (!count)
        return;
    if (state->match == NONE)
        state->match = forward ? 0 : count - 1;
    else
        state->match = (state->match + (forward ? 1 : count - 1)) % count;
    FormField *field = &state->form->fields[state->focus];
    int kept = (int)stem_start(field);
    input_set(&field->input, text_format(state->form->arena, "%.*s%s", kept, field->input.text.data,
                                         state->matches.items[state->match]));
    judge(state);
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
    size_t first =
        state->match != NONE && state->match >= MATCH_ROWS ? state->match - MATCH_ROWS + 1 : 0;
    for (size_t i = first; i < first + MATCH_ROWS; i++) {
        Row *row = rows_add(rows);
        if (i < state->matches.count)
            row_add(row, i == state->match ? STYLE_ACCENT : STYLE_FAINT, "%c %s",
                    i == state->match ? '>' : ' ', state->matches.items[i]);
    }
}

static void draw(void *self, Arena *frame)
{
    const FormState *state = self;
    Form *form = state->form;
    Rows rows = {.arena = frame};
    size_t label_width = 0;
    bool completes = false;
    for (size_t i = 0; i < form->field_count; i++) {
        row_add(rows_add(&rows), i == state->focus ? STYLE_ACCENT : STYLE_PLAIN, "%c %s",
                i == state->focus ? '>' : ' ', form->fields[i].label);
        label_width = GREATER(label_width, row_width(&LAST(&rows.all)) + 2);
        completes |= form->fields[i].completions.count > 0;
    }
    add_note(&rows, state->verdict.style, state->verdict.text);
    add_note(&rows, STYLE_FAINT, form->fields[state->focus].help);
    if (completes)
        add_matches(state, &rows);

    const char *hints = text_format(frame, "Enter %s%s  Esc back",
                                    state->focus + 1 < form->field_count ? "next" : "accept",
                                    !state->matches.count   ? ""
                                    : form->field_count > 1 ? "  Ctrl-N complete"
                                                            : "  Tab complete");
    Box box = dialog_frame(state->glyphs, frame, form->title, hints, rows.all.count);
    canvas_rows(state->glyphs, box, &rows);
    int indent = LESSER((int)label_width, box.width / 2);
    for (size_t turn = 1; turn <= form->field_count; turn++) {
        size_t i =
            (state->focus + turn) % form->field_count; /* the focus last, as it sets the cursor */
        Box line = {box.y + (int)i, box.x + indent, 1, box.width - indent};
        if ((int)i < box.height)
            input_draw(&form->fields[i].input, state->glyphs, frame, line,
                       form->fields[i].placeholder, i == state->focus);
    }
}

static void handle(FormState *state, Event event)
{
    size_t count = state->form->field_count;
    TextInput *input = &state->form->fields[state->focus].input;
    bool forward = event.key == PRESS_TAB || event.key == PRESS_DOWN || event.key == PRESS_ENTER;
    bool backward = event.key == PRESS_BACK_TAB || event.key == PRESS_UP;
    if (event.key == CONTROL('N') || event.key == CONTROL('P') ||
        (count == 1 && (forward || backward))) {
        take_match(state, forward || event.key == CONTROL('N'));
    } else if (forward || backward) {
        state->focus = (state->focus + (forward ? 1 : count - 1)) % count;
        find_matches(state);
    } else if (input_handle(input, event)) {
        find_matches(state);
        judge(state);
    }
}

bool form_run(Terminal *terminal, Form *form)
{
    for (size_t i = 0; i < form->field_count; i++) {
        FormField *field = &form->fields[i];
        field->input = (TextInput){.text.arena = form->arena};
        input_set(&field->input, field->initial ? field->initial : "");
    }
    FormState state = {.form = form, .glyphs = terminal_glyphs(terminal)};
    find_matches(&state);
    judge(&state);
    terminal_push(terminal, (Drawable){draw, &state});
    bool accepted = false;
    for (Event event; !accepted && !dialog_is_dismissed(event = terminal_next(terminal));) {
        if (event.key == CONTROL('S') ||
            (event.key == PRESS_ENTER && state.focus + 1 == form->field_count))
            accepted = !state.verdict.blocks;
        else
            handle(&state, event);
    }
    terminal_pop(terminal);
    arena_destroy(state.scratch);
    return accepted;
}
