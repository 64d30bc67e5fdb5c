/* Each system call of a save or a build fails in turn. */
#include "build/build.h"
#include "build/stopped_build.h"
#include "config/document.h"
#include "support/configs.h"
#include "unit/failing_calls.h"

TEST(a_save_that_fails_at_any_step_keeps_the_file_and_the_edits)
{
    Document *document;
    put_file("d/a.json", "old");
    CHECK_SUCCEEDS(document_open(arena, "d/a.json", &(Opening){0}, &document));
    document_replace(document, text_bytes("new"), "edit");
    long step = 0;
    for (;; step++) {
        fail_after(step);
        Failure failure = document_save(arena, document, "d/a.json");
        if (!disarm())
            break;
        CHECK_FAILS(failure, "No space left");
        CHECK_TEXT(output_of("ls -A d; cat d/a.json"), "a.json\nold");
        CHECK(document_is_modified(document));
    }
    CHECK_EQUAL(step, 5);
    CHECK_TEXT(get_file("d/a.json"), "new");
}

static void check_failing_builds(const char *output)
{
    Plan *plan = plan_of("a{x=2}; b|'menuPath': '/M'");
    BuildRequest request = {.output = FORMAT("out/%s", output), .name = "N"};
    const Source *source = plan->files.items[0].origin.source;
    put_file(source->path, config("a{x=1}; gone"));
    output_of("yots-tui build %s --name N -o old/%s", source->path, output);
    put_file(source->path, source->text.data);
    output_of("yots-tui build %s --name N -o new/%s", source->path, output);
    size_t failures = 0;
    for (long step = 0;; step++) {
        set_context("step %ld of %s", step, output);
        output_of("rm -rf out && cp -R old out");
        fail_after(step);
        BuildResult result = unity_build(arena, plan, &request);
        if (!disarm())
            break;
        failures += result.failure != NULL;
        /* Staged files may stay only for a journal. */
        bool is_unfinished = stopped_build_is_in(arena, request.output);
        output_of("cd out && for f in $(find . -type f ! -name '%s'); do cmp -s $f ../old/$f || "
                  "cmp -s $f ../new/$f || { echo $f; exit 1; }; done",
                  is_unfinished ? ".*" : ".yots-lock");
        if (result.failure && !is_unfinished)
            output_of("cd old && for f in $(find . -type f); do test -f ../out/$f || { echo $f; "
                      "exit 1; }; done");
        CHECK_SUCCEEDS(stopped_build_finish(arena, request.output, &(Diagnostics){arena}));
        CHECK_SUCCEEDS(unity_build(arena, plan, &request).failure);
        CHECK_TEXT(run("diff -r out new").out, "");
    }
    CHECK(failures >= 5);
}

TEST(a_build_that_fails_at_any_step_leaves_whole_files_and_can_be_repeated)
{
    check_failing_builds("folder");
}

TEST(so_does_a_package)
{
    check_failing_builds("a.unitypackage");
}

TEST(an_edit_outlasts_a_build_that_fails_at_any_step)
{
    put_file("a.json", config("a; gone"));
    output_of("yots-tui build a.json -o old && echo first >>old/YOTS.prefab && "
              "echo second >>$(ls old/YOTS_Clips/gone_On*.anim)");
    bool has_failed = true;
    for (long step = 0; has_failed; step++) {
        set_context("step %ld", step);
        output_of("rm -rf out && cp -R old out");
        Plan *plan = plan_of("a");
        fail_after(step);
        unity_build(arena, plan, &(BuildRequest){.output = "out", .name = "old"});
        has_failed = disarm();
        CHECK_TEXT(output_of("grep -rhx -e first -e second out | sort -u"), "first\nsecond\n");
    }
}
