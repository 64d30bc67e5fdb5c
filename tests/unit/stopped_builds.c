/* Stops a build at each call that changes the disk, by a failure and by a kill, and builds again.
 * The oracle is what builds that nothing disturbed leave behind. */
#include "base/path.h"
#include "build/build.h"
#include "build/stopped_build.h"
#include "support/configs.h"
#include "unit/failing_calls.h"

#include <sys/wait.h>
#include <unistd.h>

#define PLACE "Assets/Built"
#define FOLDER PLACE "/T"
#define JOURNAL FOLDER "/.yots-journal"

/* All that lies in PLACE, with each folder before what it holds. */
typedef struct {
    const char *path;
    Bytes contents; /* without data for a folder */
} Item;
typedef LIST(Item) Snapshot;

static void add_items(Snapshot *snapshot, const char *folder)
{
    FileEntries entries = {0};
    file_list(arena, folder, &entries);
    for (size_t i = 0; i < entries.count; i++) {
        Item item = {path_join(arena, folder, entries.items[i].name)};
        if (entries.items[i].kind != FILE_DIRECTORY)
            item.contents = get_bytes(item.path);
        APPEND(arena, snapshot, item);
        if (!item.contents.data)
            add_items(snapshot, item.path);
    }
}

static Snapshot take_snapshot(void)
{
    Snapshot snapshot = {0};
    add_items(&snapshot, PLACE);
    return snapshot;
}

static bool is_among(Snapshot snapshot, Item item)
{
    for (size_t i = 0; i < snapshot.count; i++)
        if (text_equal(snapshot.items[i].path, item.path))
            return !item.contents.data || bytes_equal(snapshot.items[i].contents, item.contents);
    return false;
}

static void restore(Snapshot snapshot)
{
    Snapshot now = take_snapshot();
    for (size_t i = now.count; i-- > 0;)
        if (!is_among(snapshot, now.items[i]) && !file_remove(now.items[i].path))
            file_remove_directory(now.items[i].path);
    for (size_t i = 0; i < snapshot.count; i++) {
        Item item = snapshot.items[i];
        if (!item.contents.data)
            CHECK_SUCCEEDS(file_make_directories(arena, item.path, 0777));
        else if (!is_among(now, item))
            put_bytes(item.path, item.contents);
    }
}

/* The paths of what `a` has and `b` lacks, or has with other contents. */
static const char *only_in(Snapshot a, Snapshot b)
{
    Strings paths = {0};
    for (size_t i = 0; i < a.count; i++)
        if (!is_among(b, a.items[i]))
            APPEND(arena, &paths, a.items[i].path);
    return text_join(arena, paths, "\n");
}

static const char *differences(Snapshot a, Snapshot b)
{
    const char *more = only_in(a, b);
    return *more ? more : only_in(b, a);
}

static bool holds(Snapshot snapshot, const char *text)
{
    for (size_t i = 0; i < snapshot.count; i++)
        if (snapshot.items[i].contents.data && !text_ends_with(snapshot.items[i].path, ".tmp") &&
            strstr(snapshot.items[i].contents.data, text))
            return true;
    return false;
}

typedef struct {
    const char *output;
    const char *stopped, *next; /* the configs of the build that stops, and of the one after it */
    const char *warning;        /* the code of one that the user must get, or NULL */
} Story;

typedef struct {
    Failure failure;
    const char *codes;
} Outcome;

/* As the command does it. */
static Outcome build(const char *output)
{
    Diagnostics earlier = {.arena = arena};
    Failure failure = stopped_build_finish(arena, output, &earlier);
    if (failure)
        return (Outcome){failure, ""};
    Plan *plan = plan_of_file("c.json");
    BuildResult result = unity_build(arena, plan, &(BuildRequest){.output = output});
    CHECK(result.failure || result.report.count);
    return (Outcome){result.failure,
                     FORMAT("%s %s", codes_of(&(Plan){.diagnostics = earlier}), codes_of(plan))};
}

/* Returns the codes of what it reports. */
static const char *build_whole(const char *output, const char *text)
{
    put_file("c.json", text);
    Outcome outcome = build(output);
    CHECK_SUCCEEDS(outcome.failure);
    return outcome.codes;
}

/* Returns the codes of what it reported, or NULL if it ended before that call. */
static const char *build_until(const char *output, const char *text, long call, bool is_killed)
{
    set_context("%s at call %ld", is_killed ? "killed" : "failing", call);
    put_file("c.json", text);
    if (!is_killed) {
        fail_after(call);
        Outcome outcome = build(output);
        return disarm() ? outcome.codes : NULL;
    }
    pid_t child = fork();
    if (!child) {
        die_after(call);
        build(output);
        _exit(0);
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status));
    CHECK(WEXITSTATUS(status) == STATUS_KILLED || WEXITSTATUS(status) == 0);
    return WEXITSTATUS(status) ? "" : NULL;
}

/* Runs `check` after each stop, in an arena of its own, starting from what PLACE holds now. */
typedef void Check(const Story *story, const char *codes, const void *context);

static void for_each_stop(const Story *story, Check *check, const void *context)
{
    Snapshot start = take_snapshot();
    Arena *outer = arena;
    for (int is_killed = 0; is_killed <= 1; is_killed++) {
        long call = 0;
        for (bool has_stopped = true; has_stopped; call++) {
            arena = arena_child(outer);
            const char *codes = build_until(story->output, story->stopped, call, is_killed);
            has_stopped = codes != NULL;
            if (has_stopped)
                check(story, codes, context);
            restore(start);
            arena_destroy(arena);
            arena = outer;
        }
        CHECK(call > 4);
    }
}

/* The end of the story if the stopped build never ran, and if it ran undisturbed. */
typedef struct {
    Snapshot start, without, with;
    bool keeps_files;
} Endings;

static bool has_changed_an_asset(Snapshot start)
{
    Snapshot now = take_snapshot();
    for (size_t i = 0; i < now.count; i++)
        if (now.items[i].contents.data && *path_name(now.items[i].path) != '.' &&
            !is_among(start, now.items[i]))
            return true;
    return false;
}

static void check_ending(const Story *story, const char *codes, const void *context)
{
    const Endings *endings = context;
    bool is_unfinished = file_exists(JOURNAL),
         counts = is_unfinished || has_changed_an_asset(endings->start);
    codes = FORMAT("%s %s", codes, build_whole(story->output, story->next));
    CHECK_TEXT(differences(take_snapshot(), counts ? endings->with : endings->without), "");
    CHECK(endings->keeps_files || !strstr(codes, "edited-file"));
    if (story->warning && is_unfinished)
        CHECK_CONTAINS(codes, story->warning);
}

static void check_healing(Story story)
{
    Endings endings = {take_snapshot()};
    build_whole(story.output, story.next);
    endings.without = take_snapshot();
    restore(endings.start);
    endings.keeps_files = strstr(build_whole(story.output, story.stopped), "edited-file") != NULL;
    build_whole(story.output, story.next);
    endings.with = take_snapshot();
    restore(endings.start);
    for_each_stop(&story, check_ending, &endings);
}

TEST(a_first_build_is_healed)
{
    check_healing((Story){FOLDER, config("a|'menuPath': '/M'"), config("b")});
}

TEST(a_rebuild_is_healed_and_its_warnings_are_given)
{
    build_whole(FOLDER, config("gone|'menuPath': '/M'; a{x=1}"));
    check_healing((Story){FOLDER, config("a{x=2}"), config("a{x=2}"), "changed-position"});
}

TEST(a_rebuild_is_healed_by_one_of_the_former_config)
{
    build_whole(FOLDER, config("a"));
    check_healing((Story){FOLDER, config("b|'menuPath': '/M'"), config("a")});
}

TEST(edited_files_are_kept_once)
{
    build_whole(FOLDER, config("a; gone"));
    output_of("cd " FOLDER " && echo first >>YOTS.prefab && "
              "echo second >>$(ls YOTS_Clips/gone_On*.anim)");
    check_healing((Story){FOLDER, config("a"), config("a"), "edited-file"});
}

TEST(a_package_is_healed)
{
    const char *package = PLACE "/a.unitypackage";
    put_file(PLACE "/.b.unitypackage.0.tmp", "of another package");
    build_whole(package, config("a"));
    CHECK(file_exists(PLACE "/.b.unitypackage.0.tmp"));
    check_healing((Story){package, config("b"), config("c")});
}

static const char *fox_with(const char *toggles)
{
    return quoted(FORMAT(
        "{'avatar': 'Assets/Fox/Fox.prefab', 'replaces': ['Hat'], 'toggles': [%s]}", toggles));
}

#define WEARS(name, menu, mesh)                                                                    \
    "{'name': '" name "', 'menuPath': '" menu "', 'meshToggles': ['" mesh "']}"

/* From then on, the build's inputs are its own earlier outputs. */
static void point_fox_at_copies(void)
{
    output_of("mkdir Assets && cp -R '%s' Assets && chmod -R u+w Assets", EXAMPLE("Assets/Fox"));
    build_whole(FOLDER, fox_with(WEARS("Cap", "/", "Head/Hat") "," WEARS("Paw", "/Props", "Paw")));
    output_of("for name in FX.controller Menu.asset Parameters.asset; do sed -i \"s/"
              "$(sed -n 's/^guid: //p' \"Assets/Fox/Fox $name.meta\")/"
              "$(sed -n 's/^guid: //p' " FOLDER "/YOTS_Merged_$name.meta)/\" "
              "Assets/Fox/Fox.prefab; done");
}

TEST(a_merge_into_its_own_copies_is_healed)
{
    point_fox_at_copies();
    check_healing((Story){FOLDER, fox_with(WEARS("Beret", "/", "Head/Hat")),
                          fox_with(WEARS("Bonnet", "/", "Head/Hat"))});
    const char *built = output_of("yots-tui build c.json -o " FOLDER " >/dev/null && "
                                  "cat " FOLDER "/YOTS_Merged_*");
    CHECK(strstr(built, "Beret") && !strstr(built, "Cap"));
}

/* Returns the line that it added to each. */
static Strings edit_every_asset(void)
{
    Snapshot now = take_snapshot();
    Strings edits = {0};
    for (size_t i = 0; i < now.count; i++) {
        Item item = now.items[i];
        if (!item.contents.data || *path_name(item.path) == '.' || strchr(item.path, '~'))
            continue;
        APPEND(arena, &edits, FORMAT("# edit of %s\n", item.path));
        put_file(item.path, FORMAT("%s%s", item.contents.data, LAST(&edits)));
    }
    return edits;
}

static void check_edits_are_there(Strings edits)
{
    Snapshot now = take_snapshot();
    for (size_t i = 0; i < edits.count; i++)
        if (!holds(now, edits.items[i]))
            FAIL("lost: %s", edits.items[i]);
}

static void check_later_edits(const Story *story, const char *codes, const void *context)
{
    (void)codes, (void)context;
    Strings edits = edit_every_asset();
    build_whole(story->output, story->next);
    check_edits_are_there(edits);
}

TEST(edits_made_after_the_stop_are_not_lost)
{
    build_whole(FOLDER, config("gone"));
    for_each_stop(&(Story){FOLDER, config("a"), config("b")}, check_later_edits, NULL);
}

/* Kills the build as soon as its journal is there, before it has replaced anything. */
static void leave_journal(const char *text)
{
    Snapshot start = take_snapshot();
    for (long call = 0; !file_exists(JOURNAL); call++) {
        restore(start);
        CHECK(build_until(FOLDER, text, call, true));
    }
}

TEST(the_healing_build_may_stop_too)
{
    build_whole(FOLDER, config("gone"));
    leave_journal(config("a"));
    output_of("cd " FOLDER " && echo first >>YOTS.prefab && "
              "echo second >>$(ls YOTS_Clips/gone_On*.anim)");
    check_healing((Story){FOLDER, config("a"), config("a"), "edited-file"});
    CHECK_CONTAINS(run("yots-tui build c.json -o " FOLDER).err, "edited-file");
    CHECK_TEXT(output_of("grep -rhx -e first -e second " FOLDER " | sort"), "first\nsecond\n");
}

TEST(staged_files_that_were_deleted_or_damaged_lose_no_edit)
{
    static const char *const harms[] = {"find . -name '*.tmp' -delete", "rm -r YOTS_Kept~",
                                        "find . -name '*.tmp' -exec truncate -s 9 {} +",
                                        "truncate -s 99 .yots-journal", ": >.yots-journal"};
    build_whole(FOLDER, config("gone"));
    output_of("echo mine >>$(ls " FOLDER "/YOTS_Clips/gone_On*.anim)");
    Snapshot start = take_snapshot();
    leave_journal(config("a"));
    Snapshot stopped = take_snapshot();
    restore(start);
    build_whole(FOLDER, config("a"));
    Snapshot wanted = take_snapshot();
    for (size_t i = 0; i < COUNT_OF(harms); i++) {
        set_context("%s", harms[i]);
        restore(stopped);
        output_of("cd " FOLDER " && %s", harms[i]);
        build_whole(FOLDER, config("a"));
        CHECK_TEXT(differences(take_snapshot(), wanted), "");
    }
}

TEST(a_journal_reaches_only_what_a_build_makes)
{
    put_file(FOLDER "/mine", "text");
    put_file(JOURNAL, "remove mine 0\nend\n");
    build_whole(FOLDER, config("a"));
    CHECK(file_exists(FOLDER "/mine") && !file_exists(JOURNAL));
}

TEST(only_our_temporary_files_are_removed_also_behind_links)
{
    build_whole(FOLDER, config("a"));
    output_of("mkdir far && mv " FOLDER "/YOTS.prefab far/p && ln -s \"$PWD/far/p\" " FOLDER
              "/YOTS.prefab && touch far/.p.0.tmp far/.q.0.tmp && cd " FOLDER " && "
              "touch .notes.0.tmp .YOTS.prefab.x.tmp .YOTS.prefab.3.tmp YOTS_Clips/.b.anim.0.tmp");
    build_whole(FOLDER, config("a"));
    CHECK_TEXT(output_of("find . -name '*.tmp' | sed 's|.*/||' | LC_ALL=C sort"),
               ".YOTS.prefab.x.tmp\n.notes.0.tmp\n.q.0.tmp\n");
}

TEST(a_running_build_is_not_taken_for_a_stopped_one)
{
    leave_journal(config("a"));
    FileHandle lock;
    CHECK_EQUAL(system_lock(FOLDER "/.yots-lock", &lock), 0);
    CHECK_CONTAINS(run("yots-tui build c.json -o " FOLDER).err, "another build is writing");
    system_unlock(FOLDER "/.yots-lock", lock);
    CHECK_FAILS(unity_build(arena, plan_of("a"), &(BuildRequest){.output = FOLDER}).failure,
                "stopped partway");
    CHECK_CONTAINS(output_of("yots-tui build c.json -o " FOLDER), " 0 assets written");
}
