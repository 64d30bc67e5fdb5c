/* The editor: on a config, or on an avatar, which leads to one; without either, it asks. */
#include "commands.h"

#include "avatar_argument.h"
#include "config/recovery.h"
#include "editor/editor.h"
#include "editor/file_chooser.h"
#include "editor/welcome.h"
#include "starter/browsing.h"
#include "starter/first_steps.h"
#include "views/progress_line.h"

/* A file that cannot be opened may be one that an editor lost, and kept. */
static Failure mention_backup(Arena *arena, const char *path, Failure failure)
{
    Document *document;
    if (!document_open(arena, path, &(Opening){.may_be_new = true}, &document))
        return failure;
    RecoveredList found = recovery_find(arena, document);
    if (!found.count)
        return failure;
    return fail(arena,
                text_format(arena, "mend it or move it away, and its backup is offered (%s)",
                            found.items[0].path),
                "%s", failure_text(arena, failure));
}

typedef struct {
    Arena *arena; /* the terminal is given back when it goes */
    Arguments arguments;
    EditorStart start;
    FileCache *cache;
    bool is_chosen; /* in the chooser, which will offer the config again */
    const Avatar *broken;
} Editing;

static void set_file(Editing *editing, const char *path)
{
    editing->arguments.words = (Strings){0};
    APPEND(editing->arena, &editing->arguments.words, path);
}

static Failure edit_config(Editing *editing)
{
    Arena *arena = editing->arena;
    const char *path = editing->arguments.words.items[0];
    Document *document;
    Inputs inputs;
    if (!editing->start.terminal)
        progress_line_start();
    Failure failure = inputs_load(arena, &editing->arguments, true, &inputs, &document);
    progress_line_stop();
    if (failure)
        return mention_backup(arena, path, failure);
    inputs.cache = editing->cache;
    if ((failure = editor_run(arena, document, &inputs, editing->start)))
        return fail(
            arena,
            "for scripts there are check, layers, plan, eval, fix, graph and build (see --help)",
            "%s", failure_text(arena, failure));
    if (editing->is_chosen)
        browse_remember(arena, document_path(document));
    return NULL;
}

static Failure check_avatar_arguments(Arena *arena, const Arguments *arguments, AvatarChoice choice)
{
    if (arguments->words.count > 1 || option_value(arguments, OPTION_AVATAR))
        return fail(arena, NO_HINT,
                    "%s is an avatar: give it alone, or give a config first and add --avatar",
                    choice.path);
    LargeFile file;
    Failure failure = project_argument_check(arena, choice.project);
    return failure ? failure : file_open(arena, choice.path, &file);
}

static Failure edit_avatar(Editing *editing)
{
    Arena *arena = editing->arena;
    const Arguments *arguments = &editing->arguments;
    AvatarChoice choice = {arguments->words.items[0], option_value(arguments, OPTION_OBJECT),
                           option_value(arguments, OPTION_PROJECT)};
    Arena *checking = arena_child(arena);
    Failure failure = check_avatar_arguments(checking, arguments, choice);
    if (failure)
        return failure;
    arena_destroy(checking); /* which closes the file */
    if (!editing->start.terminal && (failure = terminal_open(arena, &editing->start.terminal)))
        return fail(
            arena,
            text_format(arena, "for scripts there are %s and init (see --help)",
                        names_prefab_or_scene(arena, choice.path) ? "audit, import" : "avatar"),
            "%s", failure_text(arena, failure));

    Welcomed welcomed;
    failure = welcome_run(arena, editing->start.terminal, editing->cache, choice, &welcomed);
    editing->broken = welcomed.broken;
    if (failure || !welcomed.config)
        return failure;
    editing->start.greeting = welcomed.greeting;
    set_file(editing, welcomed.config);
    return edit_config(editing);
}

static Failure edit(Editing *editing)
{
    Arena *arena = editing->arena;
    if (!editing->arguments.words.count) {
        Failure failure = terminal_open(arena, &editing->start.terminal);
        if (failure)
            return fail(arena, "usage: yots-tui [COMMAND] FILE...; see yots-tui --help", "%s",
                        failure_text(arena, failure));
        const char *chosen = file_chooser_run(arena, editing->start.terminal);
        if (!chosen)
            return NULL;
        editing->is_chosen = true;
        set_file(editing, build_choice_shorten(arena, chosen));
    }
    const char *path = editing->arguments.words.items[0];
    return names_avatar(arena, path) || glance_at_json(arena, path).is_model ? edit_avatar(editing)
                                                                             : edit_config(editing);
}

int command_edit(Arena *arena, const Arguments *arguments)
{
    Editing editing = {arena_child(arena), *arguments, .cache = file_cache_create(arena)};
    Failure failure = edit(&editing);
    failure = failure_copy(arena, failure);
    arena_destroy(editing.arena);
    terminal_pass_on_end();
    if (failure)
        return console_fail(arena, failure);
    return editing.broken ? console_report(arena, &editing.broken->diagnostics) : STATUS_FINE;
}
