#include "editor/file_chooser.h"

#include "base/path.h"
#include "base/typed_path.h"
#include "editor/editor.h"
#include "starter/browsing.h"
#include "views/picker.h"

typedef struct {
    Arena *arena;
    const char *folder;
    Failure trouble; /* with the last choice, or NULL */
    bool is_first;
} Chooser;

static const struct {
    const char *note, *help;
} kinds[BROWSED_KIND_COUNT] = {
    [BROWSED_RECENT] = {"opened lately"},
    [BROWSED_CONFIG] = {"config", "Edit its toggles."},
    [BROWSED_PREFAB] = {"prefab or scene", "Audit the avatar, or import its toggles."},
    [BROWSED_MODEL] = {"model", "Start a config from its objects."},
    [BROWSED_PROJECT] = {"Unity project"},
    [BROWSED_FOLDER] = {"folder"},
    [BROWSED_PARENT] = {"up"},
    [BROWSED_PLACE] = {"place"},
};

/* What was typed, if it can only be a path; else it only filters. */
static const char *typed_path(Chooser *chooser, Picker *picker)
{
    const char *typed = buffer_text(&picker->filter.text), *path;
    if (picker->cursor != NONE && !strpbrk(typed, "/\\"))
        return NULL;
    chooser->trouble = typed_path_read(chooser->arena, typed, &path);
    path = path_absolute(chooser->arena, path_join(chooser->arena, chooser->folder, path));
    if (!chooser->trouble && !file_exists(path) && !text_equal(path_extension(path), ".json"))
        chooser->trouble = fail(chooser->arena, "to start a new config, end its name with .json",
                                "there is no %s", path);
    return chooser->trouble ? chooser->folder : path;
}

/* A file or a folder; NULL if the user leaves. */
static const char *choose_once(Chooser *chooser, Terminal *terminal)
{
    Arena *arena = chooser->arena;
    Listing listing = {0};
    if (chooser->is_first)
        browse_recent(arena, &listing);
    Failure failure = browse_folder(arena, chooser->folder, &listing);
    failure = chooser->trouble ? chooser->trouble : failure;
    const char *intro =
        failure
            ? editor_refusal_text(arena, failure)
            : text_format(
                  arena,
                  "In %s. Choose, type a path, or drop a file here. A new NAME.json starts afresh.",
                  chooser->folder);
    Picker picker = {arena,           "Open a config, a prefab or a scene",
                     intro,           "Enter open  Esc quit",
                     .filters = true, .takes_any_text = true};
    for (size_t i = 0; i < listing.count; i++) {
        const Browsed *entry = &listing.items[i];
        const char *help = kinds[entry->kind].help;
        APPEND(arena, &picker.choices,
               (Choice){entry->label, .note = kinds[entry->kind].note,
                        .help = help ? help : entry->path});
    }
    chooser->trouble = NULL;
    chooser->is_first = false;
    picker_open(terminal, &picker);
    Key key;
    do
        key = picker_wait(terminal, &picker);
    while (key && key != PRESS_ENTER);
    picker_close(terminal);
    const char *typed = key ? typed_path(chooser, &picker) : NULL;
    return typed || !key ? typed : listing.items[picker.cursor].path;
}

const char *file_chooser_run(Arena *arena, Terminal *terminal)
{
    Chooser chooser = {arena, path_absolute(arena, "."), .is_first = true};
    const char *path;
    while ((path = choose_once(&chooser, terminal)) && file_is_directory(path))
        chooser.folder = path;
    return path;
}
