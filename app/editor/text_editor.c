/* Hands the file to the user's text editor. */
#include "editor/actions.h"

#include "base/path.h"
#include "base/system/system.h"

/* Its name in small letters, and perhaps more after that. */
static const char *program_name(Arena *arena, const char *command)
{
    char *program = text_lower(arena, path_with_slashes(arena, command));
    for (char *space = program; (space = strchr(space, ' ')); space++)
        if (space[1] == '-' || space[1] == '/') {
            *space = '\0';
            break;
        }
    const char *name = path_name(program);
    return name + strspn(name, "\"'");
}

static Strings arguments_for(Arena *arena, const char *name, const char *path, size_t line)
{
    Strings arguments = {0};
    if (text_starts_with(name, "code")) {
        APPEND(arena, &arguments, "--wait");
        APPEND(arena, &arguments, "--goto");
        path = text_format(arena, "%s:%zu", path, line);
    } else if (text_starts_with(name, "notepad++")) {
        APPEND(arena, &arguments, text_format(arena, "-n%zu", line));
    } else if (!text_starts_with(name, "notepad")) {
        APPEND(arena, &arguments, text_format(arena, "+%zu", line));
    }
    APPEND(arena, &arguments, path);
    return arguments;
}

/* Returns whether it succeeded. `program` may hold options. */
static bool run_text_editor(Editor *editor, const char *program, size_t line)
{
    Arena *arena = editor->scratch;
    const char *path =
        system_native_path(arena, path_absolute(arena, document_path(editor->document)));
    Strings arguments = arguments_for(arena, program_name(arena, program), path, line);
    terminal_leave(editor->terminal);
    bool succeeded = system_run(arena, program, arguments);
    terminal_return(editor->terminal);
    return succeeded;
}

static const char *chosen_text_editor(void)
{
    const char *program = system_variable("EDITOR");
    program = program ? program : system_variable("VISUAL");
    return program ? program : system_text_editor();
}

static Span place_of_interest(Editor *editor)
{
    const Plan *plan = editor->plan;
    Target target = editor_target(editor);
    if (target.kind == ROW_PROBLEM)
        return ((const Diagnostic *)editor_item(editor)->subject)->span;
    Contents contents =
        target.part.name ? part_contents(editor->scratch, plan, target.part) : (Contents){0};
    if (contents.presets.count && !contents.toggles.count) {
        const PresetSpec *spec = plan->presets.items[contents.presets.items[0]].spec;
        return name_span(spec->origin, spec->name);
    }
    size_t toggle = contents.toggles.count ? contents.toggles.items[0] : target.toggle;
    return toggle == NONE ? (Span){0} : toggle_span(plan, toggle);
}

void text_editor_open(Editor *editor)
{
    static const Answer answers[] = {{'s', "Save, then open it"}, {0}};
    safeguard_notice_loss(editor);
    bool is_unsaved = editor->screen.modified || document_is_new(editor->document);
    if (is_unsaved && dialog_ask(editor->terminal, "Unsaved edits",
                                 "Your text editor can only see what is saved.", answers))
        editor_save(editor);
    if (editor->screen.modified || document_is_new(editor->document))
        return;

    const char *program = chosen_text_editor();
    Span span = place_of_interest(editor);
    bool succeeded = run_text_editor(
        editor, program,
        span.source == editor->plan->files.items[0].origin.source ? span_position(span).line : 1);
    if (!safeguard_follow_disk(editor) && !succeeded)
        editor_say(editor, STYLE_WARNING, "%s failed. Set EDITOR to the text editor that you use.",
                   program);
}
