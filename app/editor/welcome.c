#include "editor/welcome.h"

#include "audit/audit.h"
#include "avatar/descriptor.h"
#include "base/path.h"
#include "build/build_choice.h"
#include "editor/editor.h"
#include "editor/path_field.h"
#include "report/upload_report.h"
#include "starter/first_steps.h"
#include "starter/starter.h"
#include "views/dialog.h"
#include "views/form.h"
#include "views/picker.h"
#include "views/report_view.h"

typedef struct {
    Arena *arena;
    Terminal *terminal;
    FileCache *cache;
    AvatarChoice choice;
    const Avatar *avatar;
    Audit audit;
    const char *doing; /* shown while there is no dialog, or NULL */
    Welcomed result;
} Welcome;

typedef enum {
    STEP_AUDIT,
    STEP_IMPORT,
    STEP_IMPORT_EXACTLY,
    STEP_LOOK,
    STEP_START,
    STEP_COUNT
} Step;

static void draw(void *self, Arena *frame)
{
    const Welcome *welcome = self;
    Rows rows = {.arena = frame};
    row_add(rows_add(&rows), STYLE_STRONG, " %s", path_name(welcome->choice.path));
    rows_add(&rows);
    if (welcome->doing)
        row_add(rows_add(&rows), STYLE_PLAIN, " %s...", welcome->doing);
    canvas_rows(terminal_glyphs(welcome->terminal), canvas_size(), &rows);
}

static void announce(Welcome *welcome, const char *doing)
{
    welcome->doing = doing;
    terminal_draw(welcome->terminal);
    welcome->doing = NULL;
}

static void show_failure(Welcome *welcome, const char *title, Failure failure)
{
    Rows rows = {.arena = welcome->arena};
    report_add_paragraph(&rows, STYLE_ERROR, failure_text(rows.arena, failure));
    dialog_show(welcome->terminal, title, &rows, NULL);
}

/* False if the user backs out. */
static bool ask_which_avatar(Welcome *welcome)
{
    const Avatar *any;
    if (avatar_open(welcome->cache, welcome->choice, &any) || any->all_in_file.count < 2)
        return true;
    ListedAvatars all = any->all_in_file;
    Picker picker = {welcome->arena, "Which avatar?", .hints = "Enter choose  Esc quit",
                     .filters = true, .cursor = NONE};
    for (size_t i = 0; i < all.count; i++) {
        APPEND(welcome->arena, &picker.choices,
               (Choice){all.items[i].label, .note = all.items[i].is_active ? NULL : "inactive",
                        .help = "--object NAME chooses one without asking."});
        if (all.items[i].is_active && picker.cursor == NONE)
            picker.cursor = i;
    }
    picker.cursor = picker.cursor == NONE ? 0 : picker.cursor;
    size_t chosen = picker_run(welcome->terminal, &picker);
    welcome->choice.object = chosen == NONE ? NULL : all.items[chosen].label;
    return chosen != NONE;
}

static void show_audit(Welcome *welcome)
{
    const Diagnostics *findings = &welcome->audit.diagnostics;
    Rows rows = {.arena = welcome->arena};
    report_add_findings(&rows, findings, NULL);
    if (!rows.all.count)
        report_add_paragraph(&rows, STYLE_GOOD, "The files show nothing wrong with the avatar.");
    dialog_show(welcome->terminal,
                text_format(rows.arena, "Audit: %s", diagnostics_count_text(rows.arena, findings)),
                &rows, NULL);
}

static Verdict judge_path(Form *form, Arena *scratch)
{
    const char *path = path_field_read(form, scratch), *why_not = NULL;
    if (file_exists(path))
        why_not =
            text_format(scratch, "%s exists, and is never overwritten. Choose another name.", path);
    else if (names_avatar(scratch, path))
        why_not = "A config is JSON: end its name with .json.";
    return why_not ? (Verdict){why_not, STYLE_WARNING, true} : path_field_judge(form, scratch);
}

/* NULL if the user backs out. */
static const char *ask_path(Welcome *welcome, const char *usual)
{
    FormField field = {"File",
                       "A new file, best inside the Unity project. The avatar is only read.",
                       .initial = usual, .placeholder = usual};
    Form form = {welcome->arena, "Where to write the config", &field, 1, judge_path};
    return form_run(welcome->terminal, &form) ? path_field_read(&form, welcome->arena) : NULL;
}

static const char *suggest_path(const Welcome *welcome)
{
    return build_choice_shorten(welcome->arena, usual_config_path(welcome->arena, welcome->avatar));
}

/* Goes on to the editor, or says why not. */
static bool write_config(Welcome *welcome, const char *path, Bytes text, const char *advice)
{
    Arena *arena = welcome->arena;
    Failure failure = import_write(arena, &(Import){.text = text}, path);
    if (failure)
        show_failure(welcome, "Not written", failure);
    else
        welcome->result = (Welcomed){path, text_format(arena, "Wrote %s. %s", path, advice)};
    return !failure;
}

static bool run_import(Welcome *welcome, const ImportRequest *request, Import *import)
{
    announce(welcome, "Playing the avatar's layers");
    Failure failure = import_avatar(welcome->arena, request, import);
    if (!failure && import->avatar->is_broken)
        failure =
            fail(welcome->arena, NO_HINT, "The avatar has changed, and can no longer be read.");
    if (failure)
        show_failure(welcome, "Not imported", failure);
    return !failure;
}

static void offer_import(Welcome *welcome, bool is_exact)
{
    Arena *arena = welcome->arena;
    ImportRequest request = {welcome->cache, welcome->choice, suggest_path(welcome), is_exact};
    Import import;
    if (!run_import(welcome, &request, &import))
        return;
    Rows rows = {.arena = arena};
    report_add_import(&rows, &import);
    if (!dialog_show(welcome->terminal, "Import: nothing is written yet", &rows, "go on"))
        return;
    for (const char *path; (path = ask_path(welcome, request.output));) {
        /* The text's paths start from its folder. */
        bool has_moved =
            !text_equal(path_directory(arena, path), path_directory(arena, request.output));
        request.output = path;
        if ((has_moved && !run_import(welcome, &request, &import)) ||
            write_config(welcome, path, import.text,
                         import.toggle_count ? "V verifies it, and b builds it."
                                             : "8 lists objects and shapes, and a adds a toggle."))
            return;
    }
}

static Starter make_starter(const Welcome *welcome, const char *path)
{
    Arena *arena = welcome->arena;
    const char *named = path_relative(arena, welcome->choice.path, path_directory(arena, path));
    return starter_make(arena, welcome->avatar, (AvatarChoice){named, welcome->choice.object});
}

static void offer_starter(Welcome *welcome)
{
    const char *path = suggest_path(welcome);
    Starter starter = make_starter(welcome, path);
    Rows rows = {.arena = welcome->arena};
    report_add_paragraph(&rows, STYLE_STRONG,
                         text_format(rows.arena, "Found %zu garment%s and %zu expression%s.",
                                     starter.garments, plural(starter.garments),
                                     starter.expressions, plural(starter.expressions)));
    for (size_t i = 0; i < starter.remarks.count; i++)
        report_add_paragraph(&rows, STYLE_PLAIN, starter.remarks.items[i]);
    if (!dialog_show(welcome->terminal, "From its objects: nothing is written yet", &rows, "go on"))
        return;
    while ((path = ask_path(welcome, path)))
        if (write_config(welcome, path, make_starter(welcome, path).text,
                         "8 lists objects and shapes, and a adds a toggle."))
            return;
}

static void show_avatar(Welcome *welcome)
{
    Arena *arena = arena_child(welcome->arena);
    announce(welcome, "Reading the project");
    Failure failure =
        editor_look(arena, welcome->terminal, welcome->cache, welcome->choice, welcome->avatar);
    if (failure)
        show_failure(welcome, "Not shown", failure);
    arena_destroy(arena);
}

static const char *why_no_import(const Descriptor *descriptor)
{
    if (!descriptor)
        return "this prefab has no VRChat avatar descriptor.";
    if (descriptor->fx_asset.failure)
        return "its FX controller cannot be read; the audit says why.";
    return descriptor->own.fx->file ? NULL : "it has no FX controller of its own.";
}

/* A model has no layers to audit or import. */
static Step first_step(const Welcome *welcome)
{
    return names_prefab_or_scene(welcome->arena, welcome->choice.path) ? STEP_AUDIT : STEP_START;
}

/* The configs to open, then a row for each Step from the first. */
static Choices list_steps(const Welcome *welcome, Strings configs)
{
    Arena *arena = welcome->arena;
    const char *why_not = why_no_import(welcome->avatar->descriptor);
    const Choice steps[STEP_COUNT] = {
        [STEP_AUDIT] = {"Audit", diagnostics_count_text(arena, &welcome->audit.diagnostics),
                        .help = "What is wrong with the avatar as it is."},
        [STEP_IMPORT] = {"Import", "its toggle layers become a config", .why_not = why_not,
                         .help = "Converts what it can prove to look the same at rest, and keeps "
                                 "the other layers. You see the report first."},
        [STEP_IMPORT_EXACTLY] = {"Import exactly", "without dropping any cross-fade",
                                 .why_not = why_not,
                                 .help =
                                     "Also keeps a layer that would differ on its way to rest."},
        [STEP_LOOK] = {"Show as it is", "in the four panes, without a config",
                       .why_not = welcome->avatar->descriptor ? NULL : why_not,
                       .help = "Its toggles, layers, menu and parameters as they will be uploaded, "
                               "with a preview. Nothing is written."},
        [STEP_START] = {"Start afresh", "a config from its objects",
                        .help =
                            "A toggle for each garment, as from init. Any layers that the avatar "
                            "has will stay."}};
    Choices rows = {0};
    for (size_t i = 0; i < configs.count; i++)
        APPEND(arena, &rows,
               (Choice){"Open", path_name(configs.items[i]),
                        .help = text_format(arena, "%s is a config for this avatar.",
                                            build_choice_shorten(arena, configs.items[i]))});
    for (size_t i = first_step(welcome); i < STEP_COUNT; i++)
        APPEND(arena, &rows, steps[i]);
    return rows;
}

static const char *introduce(const Welcome *welcome)
{
    const Descriptor *descriptor = welcome->avatar->descriptor;
    const Audit *audit = &welcome->audit;
    if (!descriptor || descriptor->fx_asset.failure || descriptor->parameters_asset.failure)
        return "Its files are only read.";
    if (upload_has_addons(audit->uploaded))
        return text_format(welcome->arena, "As uploaded: %s. Its files are only read.",
                           upload_total_text(welcome->arena, audit->uploaded));
    return text_format(
        welcome->arena, "%zu FX layer%s, %zu of %d synced bits. Its files are only read.",
        audit->layer_count, plural(audit->layer_count), audit->synced_bits, SYNCED_BIT_BUDGET);
}

static void offer_steps(Welcome *welcome)
{
    Arena *arena = welcome->arena;
    const Descriptor *descriptor = welcome->avatar->descriptor;
    if (first_step(welcome) == STEP_AUDIT)
        welcome->audit = audit_avatar(arena, welcome->avatar, AUDIT_FEW_NAMES);
    Strings configs = configs_of_avatar(arena, welcome->avatar, welcome->choice.object);
    for (size_t row = 0; !welcome->result.config;) {
        Picker picker = {arena,
                         descriptor ? descriptor->name : path_name(welcome->choice.path),
                         introduce(welcome),
                         "Enter choose  Esc quit",
                         list_steps(welcome, configs),
                         row};
        picker_open(welcome->terminal, &picker);
        Key key;
        do
            key = picker_wait(welcome->terminal, &picker);
        while (key && key != 'q' &&
               (key != PRESS_ENTER || picker.choices.items[picker.cursor].why_not));
        picker_close(welcome->terminal);
        if (key != PRESS_ENTER)
            return;
        row = picker.cursor;
        size_t step = first_step(welcome) + row - configs.count;
        if (row < configs.count)
            welcome->result.config = build_choice_shorten(arena, configs.items[row]);
        else if (step == STEP_AUDIT)
            show_audit(welcome);
        else if (step == STEP_LOOK)
            show_avatar(welcome);
        else if (step == STEP_START)
            offer_starter(welcome);
        else
            offer_import(welcome, step == STEP_IMPORT_EXACTLY);
    }
}

Failure welcome_run(Arena *arena, Terminal *terminal, FileCache *cache, AvatarChoice choice,
                    Welcomed *result)
{
    Welcome welcome = {arena, terminal, cache, choice};
    Failure failure = NULL;
    terminal_push(terminal, (Drawable){draw, &welcome});
    announce(&welcome, "Reading the project");
    if (choice.object || ask_which_avatar(&welcome)) {
        announce(&welcome, "Reading the project");
        failure = avatar_open(cache, welcome.choice, &welcome.avatar);
        if (!failure && welcome.avatar->is_broken)
            welcome.result.broken = welcome.avatar;
        else if (!failure)
            offer_steps(&welcome);
    }
    announce(&welcome, welcome.result.config ? "Opening the config" : NULL);
    terminal_pop(terminal);
    *result = welcome.result;
    return failure;
}
