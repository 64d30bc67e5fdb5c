/* The editor: on a config, or on an avatar, which leads to one. */
#include "commands.h"

#include "avatar_argument.h"
#include "change/first_steps.h"
#include "config/recovery.h"
#include "editor/editor.h"
#include "editor/welcome.h"
#include "views/progress_line.h"

/* A file that cannot be opened may be one that an editor lost, and kept. */
static const char *mention_backup(Arena *arena, const char *path)
{
    Document *document;
    if (!document_open(arena, path, &(Opening){.may_be_new = true}, &document))
        return "";
    RecoveredList found = recovery_find(arena, document);
    return found.count
               ? text_format(arena, "; mend it or move it away, and its backup is offered (%s)",
                             found.items[0].path)
               : "";
}

static int edit_config(Arena *arena, const Arguments *arguments)
{
    Document *document;
    Inputs inputs;
    progress_line_start();
    Failure failure = inputs_load(arena, arguments, true, &inputs, &document);
    progress_line_stop();
    if (failure)
        return console_give_up(arena, "%s%s", failure,
                               mention_backup(arena, arguments->words.items[0]));

    Arena *editing = arena_child(arena);
    failure = editor_run(editing, document, &inputs, (EditorStart){0});
    if (failure)
        return console_give_up(
            arena,
            "%s; for scripts there are check, layers, plan, eval, fix, graph and build "
            "(see --help)",
            failure);
    arena_destroy(editing);
    terminal_pass_on_end();
    return STATUS_FINE;
}

static Failure check_avatar_arguments(Arena *arena, const Arguments *arguments, AvatarChoice choice)
{
    if (arguments->words.count > 1 || option_value(arguments, OPTION_AVATAR))
        return text_format(arena,
                           "%s is an avatar: give it alone, or give a config first and add "
                           "--avatar",
                           choice.path);
    OpenFile file;
    Failure failure = project_argument_check(arena, choice.project);
    return failure ? failure : file_open(arena, choice.path, &file);
}

static Failure edit_welcomed(Arena *arena, Arguments arguments, FileCache *cache,
                             Terminal *terminal, Welcomed welcomed)
{
    Document *document;
    Inputs inputs;
    arguments.words = (Strings){.items = &welcomed.config, .count = 1};
    Failure failure = inputs_load(arena, &arguments, false, &inputs, &document);
    inputs.cache = cache;
    return failure
               ? failure
               : editor_run(arena, document, &inputs, (EditorStart){terminal, welcomed.greeting});
}

static int edit_avatar(Arena *arena, const Arguments *arguments)
{
    AvatarChoice choice = {arguments->words.items[0], option_value(arguments, OPTION_OBJECT),
                           option_value(arguments, OPTION_PROJECT)};
    Arena *editing = arena_child(arena);
    Terminal *terminal;
    Failure failure = check_avatar_arguments(arena_child(arena), arguments, choice);
    if (failure)
        return console_give_up(arena, "%s", failure);
    if ((failure = terminal_open(editing, &terminal)))
        return console_give_up(arena, "%s; for scripts there are %s and init (see --help)", failure,
                               names_prefab_or_scene(arena, choice.path) ? "audit, import"
                                                                         : "avatar");

    FileCache *cache = NEW(arena, FileCache);
    cache->entry_of.arena = arena;
    Welcomed welcomed;
    failure = welcome_run(editing, terminal, cache, choice, &welcomed);
    if (!failure && welcomed.config)
        failure = edit_welcomed(editing, *arguments, cache, terminal, welcomed);
    failure = failure ? text_copy(arena, failure) : NULL;
    arena_destroy(editing);
    terminal_pass_on_end();
    if (failure)
        return console_give_up(arena, "%s", failure);
    return welcomed.broken ? console_report(arena, &welcomed.broken->diagnostics) : STATUS_FINE;
}

int command_edit(Arena *arena, const Arguments *arguments)
{
    const char *path = arguments->words.items[0];
    return names_avatar(arena, path) || glance_at_json(arena, path).is_model
               ? edit_avatar(arena, arguments)
               : edit_config(arena, arguments);
}
