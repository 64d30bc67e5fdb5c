/* A build into a place that holds an earlier one. */
#include "build/fingerprint.h"
#include "support/configs.h"
#include "support/faults.h"
#include "unity/write/identity.h"

#define MERGE_THEIRS "c.json -o Assets/T --merge Assets/FX.controller"
#define COPY "Assets/T/YOTS_Merged_FX.controller"
#define EDIT_COPY "sed -i 's/m_Speed: 1$/m_Speed: 7/' " COPY " && grep -q 'm_Speed: 7' " COPY

/* What it says on stderr. It must succeed. */
static const char *build(const char *arguments)
{
    Run result = run("yots-tui build %s", arguments);
    CHECK_EQUAL(result.status, 0);
    return result.err;
}

static const char *build_toggles(const char *shorthand, const char *arguments)
{
    put_file("a.json", config(shorthand));
    return build(FORMAT("a.json %s", arguments));
}

static const char *guids_in(const char *folder)
{
    return output_of("cd %s && grep -r --include='*.meta' '^guid:' . | sort", folder);
}

static void check_no_guid_is_shared(void)
{
    CHECK_TEXT(output_of("grep -rh --exclude-dir='*~' '^guid:' Assets | sort | uniq -d"), "");
}

/* Version 1.0.0 wrote the same lines, without the remarks. */
static void make_manifest_old(const char *folder)
{
    output_of("sed -i '/^#/d' %s/.yots-manifest", folder);
}

TEST(an_edited_copy_is_kept_aside_each_time)
{
    copy_fault("building/edited-copy");
    build(MERGE_THEIRS);
    const char *written = get_file(COPY);
    for (int round = 1; round <= 2; round++) {
        output_of(EDIT_COPY);
        const char *edited = get_file(COPY), *kept = FORMAT("Assets/T/YOTS_Kept~/%d", round);
        CHECK_CONTAINS(build(MERGE_THEIRS), kept);
        CHECK_TEXT(get_file(FORMAT("%s/YOTS_Merged_FX.controller", kept)), edited);
        CHECK_TEXT(get_file(COPY), written);
    }
    CHECK(!strstr(build(MERGE_THEIRS), "edited-file"));
}

TEST(edits_that_a_merge_carries_over_are_kept_only_when_they_would_go)
{
    copy_fault("building/edited-copy");
    build(MERGE_THEIRS);
    output_of(EDIT_COPY);
    build("c.json -o Assets/T --merge ./" COPY);
    build("c.json -o Assets/T --merge ./" COPY);
    build("c.json -o Assets/T");
    CHECK(!file_exists("Assets/T/YOTS_Kept~"));
    CHECK_CONTAINS(build(MERGE_THEIRS), "edited-file");
    CHECK_CONTAINS(get_file("Assets/T/YOTS_Kept~/1/YOTS_Merged_FX.controller"), "m_Speed: 7");
}

TEST(an_edited_file_is_kept_before_it_is_removed)
{
    build_toggles("a; gone", "-o out");
    output_of("echo mine >>$(ls out/YOTS_Clips/gone_On*.anim)");
    CHECK_CONTAINS(build_toggles("a", "-o out"), "edited-file");
    CHECK_TEXT(output_of("find out -name 'gone*' -exec tail -n 1 {} +"), "mine\n");
}

TEST(line_ends_and_labels_are_no_reason_to_keep_or_replace)
{
    build_toggles("a{x=1}", "-o out");
    output_of("echo 'labels: [Mine]' >>out/YOTS.prefab.meta && "
              "find out -type f -exec sed -i 's/$/\\r/' {} +");
    CHECK_CONTAINS(output_of("yots-tui build a.json -o out"), " 0 assets written");
    CHECK_TEXT(build_toggles("a{x=2}", "-o out"), "");
    CHECK_CONTAINS(get_file("out/YOTS.prefab.meta"), "Mine");
}

TEST(without_fingerprints_whatever_changes_is_kept_once)
{
    build_toggles("a", "-o out");
    make_manifest_old("out");
    output_of("echo mine >>out/YOTS.prefab");
    CHECK_CONTAINS(build("a.json -o out"), "did not record");
    CHECK_TEXT(output_of("ls out/YOTS_Kept~/1"), "YOTS.prefab\n");
    CHECK_TEXT(build_toggles("a; b", "-o out"), "");
}

TEST(a_moved_folder_keeps_its_guids_whatever_its_manifest)
{
    static const char *const changes[] = {"true", "sed -i '/^#/d'", "rm"};
    copy_fault("building/moved-folder");
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        set_context("%s", changes[i]);
        build("c.json -o Assets/T");
        const char *guids = guids_in("Assets/T");
        output_of("mv Assets/T Assets/Fox && %s Assets/Fox/.yots-manifest", changes[i]);
        for (int round = 0; round < 2; round++)
            CHECK_TEXT(build("c.json -o Assets/Fox"), "");
        CHECK_TEXT(guids_in("Assets/Fox"), guids);
        build("c.json -o Assets/T");
        check_no_guid_is_shared();
        output_of("rm -r Assets/T Assets/Fox");
    }
}

TEST(a_copied_folder_gets_guids_of_its_own_and_the_original_keeps_its)
{
    for (int is_old = 0; is_old <= 1; is_old++) {
        build_toggles("a|'menuPath': '/M'", "-o Assets/T");
        if (is_old)
            make_manifest_old("Assets/T");
        const char *guids = guids_in("Assets/T");
        output_of("mkdir Assets/A && cp -R Assets/T Assets/A/T");
        CHECK_TEXT(build("a.json -o Assets/T"), "");
        CHECK_CONTAINS(build("a.json -o Assets/A/T"), "is a copy of Assets/T");
        CHECK_TEXT(build("a.json -o Assets/A/T"), "");
        CHECK_TEXT(guids_in("Assets/T"), guids);
        check_no_guid_is_shared();
        output_of("rm -r Assets");
    }
}

TEST(outside_a_project_a_hidden_folder_is_no_other_build)
{
    build_toggles("a", "-o T");
    const char *guids = guids_in("T");
    output_of("cp -R T .T && cp -R T T~ && mv T U");
    CHECK_TEXT(build("a.json -o U"), "");
    CHECK_TEXT(guids_in("U"), guids);
}

TEST(a_given_name_is_remembered_and_another_is_warned_of)
{
    build_toggles("a", "-o Assets/T --name 'My 100% YOTS'");
    const char *guids = guids_in("Assets/T");
    CHECK_TEXT(build("a.json -o Assets/T"), "");
    CHECK_TEXT(guids_in("Assets/T"), guids);
    CHECK_CONTAINS(build("a.json -o Assets/T --name B"), "--name \"My 100% YOTS\"");
    CHECK_CONTAINS(build("a.json -o Assets/U --name B"), "shared-name");
}

TEST(another_config_is_told_so)
{
    build_toggles("a", "-o Assets/T");
    put_file("b.json", config("b"));
    CHECK_TEXT(run("cd Assets && yots-tui build \"$PWD/../a.json\" -o T").err, "");
    CHECK_CONTAINS(get_file("Assets/T/.yots-manifest"), "#config a.json\n");
    CHECK_CONTAINS(build("b.json -o Assets/T"), "last built from a.json");
}

TEST(changed_group_numbers_are_warned_of_with_the_old_ones)
{
    static const char *const outputs[] = {"new", "old", "a.unitypackage"};
    copy_fault("building/group-numbers");
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        set_context("%s", outputs[i]);
        build(FORMAT("c.json -o %s", outputs[i]));
        CHECK_TEXT(build(FORMAT("c.json -o %s", outputs[i])), "");
        if (text_equal(outputs[i], "old"))
            make_manifest_old("old");
        const char *said = build(FORMAT("without-a.json -o %s", outputs[i]));
        CHECK_CONTAINS(said, "\"B\" goes from 2 to 1 and \"C\" goes from 3 to 2");
        CHECK_CONTAINS(said, "\"groupValue\": 2 on \"B\" and \"groupValue\": 3 on \"C\"");
    }
}

TEST(a_new_member_may_not_silently_take_a_number)
{
    build_toggles("a|'group': 'G'", "-o out");
    CHECK_TEXT(build_toggles("a|'group': 'G'; b|'group': 'G'", "-o out"), "");
    CHECK_CONTAINS(build_toggles("a|'group': 'G'; c|'group': 'G'", "-o out"),
                   "\"c\" takes 2 from \"b\"");
}

TEST(changed_types_and_positions_are_warned_of)
{
    static const char *const outputs[] = {"-o out", "-o a.unitypackage"};
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        build_toggles("a; b", outputs[i]);
        CHECK_TEXT(build_toggles("a; b; c", outputs[i]), "");
        CHECK_CONTAINS(build_toggles("b; c", outputs[i]), "\"/b\" from 2 to 1");
        CHECK_CONTAINS(build_toggles("b; c|'type': 'radial'", outputs[i]), "from Bool to Float");
    }
}

TEST(positions_are_those_of_the_merged_list)
{
    const char *merge = "-o out --merge-parameters theirs/YOTS_Parameters.asset";
    build_toggles("x", "-o theirs");
    build_toggles("a", "-o out");
    CHECK(!strstr(build_toggles("a", merge), "changed-position"));
    build_toggles("y; x", "-o theirs");
    CHECK_CONTAINS(build_toggles("a", merge), "changed-position");
}

TEST(a_build_name_is_recovered_from_any_guid)
{
    const char *name = identity_name_behind(arena, "f", guid_for("Ava/T", "file", "f").text);
    CHECK_TEXT(guid_for(name, "clip", "c").text, guid_for("Ava/T", "clip", "c").text);
    CHECK(!identity_is_same(name, "Ava/U"));
}

/* Manifests hold these. The value is XXH64 of "abc". */
TEST(fingerprints_are_frozen)
{
    CHECK(fingerprint_of(text_bytes("a\rbc\r")) == 0x44BC2CF5AD770999U);
}
