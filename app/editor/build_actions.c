/* The build dialog: a row that builds, and below it the settings, as they were the last time. */
#include "editor/actions.h"

#include "base/path.h"
#include "build/assets.h"
#include "build/build.h"
#include "build/package.h"
#include "build/stopped_build.h"
#include "editor/path_field.h"
#include "merge/replacement.h"
#include "plan/compile.h"
#include "starter/first_steps.h"
#include "unity/project.h"
#include "unity/read/asset_search.h"
#include "views/report_view.h"

enum { ROW_BUILD, ROW_ROUTE, ROW_FIRST_PATH };

static const struct {
    const char *label, *help;
    size_t path_count; /* it asks for this many of `paths` */
} routes[ROUTE_COUNT] = {
    [ROUTE_PREFAB] = {"a prefab", "To drag onto the avatar. It needs Modular Avatar.", 1},
    [ROUTE_MERGE] = {"merge with assets that I name",
                     "Writes copies of them with the toggles added. It needs no other package.",
                     BUILD_PATH_COUNT},
    [ROUTE_AVATAR] =
        {"merge with the avatar's own",
         "The same with those of its prefab or scene; a prefab gets a variant to drag in.", 1},
};

static const struct {
    const char *label, *help;
    AssetSearch search;
} paths[BUILD_PATH_COUNT] = {
    [BUILD_OUTPUT] = {"Into",
                      "A folder, best inside your Unity project's Assets; or NAME.unitypackage."},
    [BUILD_CONTROLLER] = {"FX controller", "The avatar's own FX .controller.", SEARCH_CONTROLLERS},
    [BUILD_MENU] = {"Menu", "The .asset of the avatar's top menu.", SEARCH_MENUS},
    [BUILD_PARAMETERS] = {"Parameters", "The .asset of the avatar's expression parameters.",
                          SEARCH_PARAMETERS},
};

static void ask_route(Editor *editor)
{
    Picker picker = {editor->scratch, "How it gets onto the avatar", .cursor = editor->build.route};
    for (size_t i = 0; i < ROUTE_COUNT; i++)
        APPEND(editor->scratch, &picker.choices, (Choice){routes[i].label, .help = routes[i].help});
    if (!editor->forecast.merged)
        picker.choices.items[ROUTE_AVATAR].why_not =
            "Set \"avatar\" to a prefab or a scene first: press o.";
    if (plan_replaces(editor->plan))
        picker.choices.items[ROUTE_PREFAB].why_not =
            "This file replaces layers of the avatar's, and only a merge can take those out.";
    size_t chosen = picker_run(editor->terminal, &picker);
    if (chosen != NONE)
        editor->build.route = (BuildRoute)chosen;
}

/* Of a build's own files, only the merged copies are worth merging with. */
static Strings project_assets(Editor *editor, AssetSearch search)
{
    Arena *arena = editor->scratch;
    const char *project = editor->plan->project
                              ? editor->plan->project
                              : project_above(arena, editor->build.paths[BUILD_OUTPUT]);
    Strings offered = {0}, found = project ? asset_search(arena, project, search) : (Strings){0};
    for (size_t i = 0; i < found.count; i++) {
        const char *name = path_name(found.items[i]);
        if (text_starts_with(name, MERGED_PREFIX) ||
            !(text_starts_with(name, "YOTS_") || strstr(found.items[i], "/YOTS_Menus/")))
            APPEND(arena, &offered, build_choice_shorten(arena, found.items[i]));
    }
    return offered;
}

static const char *why_not_asset(Arena *arena, const char *path)
{
    if (!text_is_set(path) || (file_exists(path) && !file_is_directory(path)))
        return NULL;
    return text_format(arena, "There is no file %s.", path);
}

static Verdict judge_asset(Form *form, Arena *scratch)
{
    const char *why_not = why_not_asset(scratch, path_field_read(form, scratch));
    return why_not ? (Verdict){why_not, STYLE_WARNING, true} : path_field_judge(form, scratch);
}

static void ask_path(Editor *editor, BuildPath which)
{
    const char **path = &editor->build.paths[which];
    FormField field = {paths[which].label, paths[which].help, .initial = *path};
    Form form = {editor->scratch, "Build the Unity assets", &field, 1, path_field_judge};
    if (which == BUILD_OUTPUT) {
        field.placeholder = *path;
    } else {
        field.completions = project_assets(editor, paths[which].search);
        form.judge = judge_asset;
    }
    if (form_run(editor->terminal, &form))
        *path = *form_text(&form, 0) ? path_field_read(&form, editor->arena) : NULL;
}

static Choices list_settings(Arena *arena, const BuildChoice *choice)
{
    Choices rows = {0};
    APPEND(arena, &rows,
           (Choice){"Build", .help = "With the settings below, which are remembered."});
    APPEND(arena, &rows,
           (Choice){"Route", routes[choice->route].label, .help = routes[choice->route].help});
    size_t path_count = routes[choice->route].path_count, asset_count = 0;
    for (size_t i = 0; i < path_count; i++) {
        const char *path = choice->paths[i];
        Choice row = {paths[i].label, path ? path : "none", .help = paths[i].help,
                      .is_default = !path};
        if (path && i != BUILD_OUTPUT) {
            asset_count++;
            row.value = path_name(path);
            row.help = path;
            row.problem = why_not_asset(arena, path);
        }
        if (row.problem)
            rows.items[ROW_BUILD].why_not = row.problem;
        APPEND(arena, &rows, row);
    }
    if (path_count > 1 && !asset_count)
        rows.items[ROW_BUILD].why_not = "Name the avatar's assets below first.";
    return rows;
}

/* False if the user backs out. */
static bool ask_settings(Editor *editor)
{
    for (size_t row = ROW_BUILD;;) {
        Picker picker = {editor->scratch, "Build the Unity assets",
                         .choices = list_settings(editor->scratch, &editor->build), .cursor = row};
        row = picker_run(editor->terminal, &picker);
        if (row == NONE || row == ROW_BUILD)
            return row == ROW_BUILD;
        if (row == ROW_ROUTE)
            ask_route(editor);
        else
            ask_path(editor, (BuildPath)(row - ROW_FIRST_PATH));
    }
}

/* The avatar is read afresh afterwards, since it may use files that were not yet in place. */
static Failure finish_stopped_build(Editor *editor, const char *output, Diagnostics *diagnostics)
{
    if (!stopped_build_is_in(editor->scratch, output))
        return NULL;
    Failure failure = stopped_build_finish(editor->scratch, output, diagnostics);
    editor->inputs.cache = file_cache_create(editor->arena);
    editor_recompile(editor);
    return failure;
}

static void build_and_show(Editor *editor)
{
    Arena *arena = editor->scratch;
    editor_say(editor, STYLE_PLAIN, "Building...");
    terminal_draw(editor->terminal);
    Failure not_kept = build_choice_store(arena, editor->document, &editor->build);
    BuildRequest request = build_choice_request(&editor->build);
    Diagnostics earlier = {.arena = arena};
    BuildResult result = {finish_stopped_build(editor, request.output, &earlier)};
    Plan *plan = plan_compile(arena, &editor->inputs); /* a build may add diagnostics */

    if (!result.failure)
        result = unity_build(arena, plan, &request);

    Rows rows = {.arena = arena};
    if (result.failure)
        report_add_paragraph(&rows, STYLE_ERROR, failure_text(arena, result.failure));
    size_t earlier_warnings = report_add_findings(&rows, &earlier, NULL);
    size_t warnings = report_add_findings(&rows, &plan->diagnostics, &editor->plan->diagnostics);
    for (size_t i = 0; i < result.report.count; i++)
        report_add_paragraph(&rows, STYLE_PLAIN, result.report.items[i]);
    size_t others = plan->diagnostics.counts[SEVERITY_WARNING] - warnings;
    if (others)
        report_add_paragraph(&rows, STYLE_WARNING,
                             text_format(arena,
                                         "The Conflicts pane has %zu warning%s about the file.",
                                         others, plural(others)));
    if (not_kept)
        report_add_paragraph(&rows, STYLE_WARNING,
                             text_format(arena, "The settings last only until you quit: %s",
                                         failure_text(arena, not_kept)));

    warnings += earlier_warnings;
    const char *outcome =
        !result.report.count ? "Not built"
        : warnings ? text_format(arena, "Built, with %zu warning%s", warnings, plural(warnings))
                   : "Built";
    editor_say(editor, result.report.count ? STYLE_GOOD : STYLE_ERROR, "%s.", outcome);
    dialog_show(editor->terminal, outcome, &rows, NULL);
    if (result.report.count && editor->forecast.merged) { /* the project has a new build in it */
        editor->inputs.cache = file_cache_create(editor->arena);
        editor_recompile(editor);
    }
}

/* An imported file's build is of use only inside the avatar's project. */
static const char *first_output(Editor *editor)
{
    const Plan *plan = editor->plan;
    const char *inside = plan_replaces(plan) && editor->forecast.merged
                             ? usual_build_path(editor->scratch, plan->avatar,
                                                plan->files.items[0].avatar_object.text)
                             : NULL;
    return inside ? build_choice_shorten(editor->scratch, inside)
                  : export_beside_config(editor, "-build");
}

/* A package is replaced whole. A folder's build looks after other people's files itself. */
static bool may_write(Editor *editor, const char *output)
{
    Arena *arena = editor->scratch;
    Guid plan = guid_for(identity_build_name(arena, output), "file", "YOTS_Plan.json");
    return !text_equal(text_lower(arena, path_extension(output)), ".unitypackage") ||
           package_read_asset(arena, output, plan).length ||
           safeguard_replacing(editor, output, "This package exists, and is not an earlier build.");
}

void build_assets(Editor *editor)
{
    const char **output = &editor->build.paths[BUILD_OUTPUT];
    if (!*output)
        editor->build = build_choice_load(editor->arena, editor->document);
    /* A stopped build may be the cause of the errors, and only building finishes it. */
    if (diagnostics_have_errors(&editor->plan->diagnostics) &&
        !(*output && stopped_build_is_in(editor->scratch, *output))) {
        screen_show(&editor->screen, PANE_CONFLICTS);
        editor_say(editor, STYLE_WARNING, "Not possible: mend the errors first.");
        return;
    }
    if (!*output)
        *output = text_copy(editor->arena, first_output(editor));
    if (plan_replaces(editor->plan) && editor->build.route == ROUTE_PREFAB)
        editor->build.route = ROUTE_AVATAR;
    while (ask_settings(editor)) {
        if (may_write(editor, *output)) {
            build_and_show(editor);
            return;
        }
    }
}
