/* Projects as people leave them: with backups, links, leftovers and files that were cut. */
#include "support/faults.h"
#include "support/shell.h"

#define FOX "Assets/Fox/Fox.prefab"
#define BUILD "yots-tui build fox.json -o Assets/YOTS/Fox"
#define FX "'Assets/Fox/Fox FX.controller'"

static void import_fox(void)
{
    output_of("mkdir Assets && cp -R '%s' Assets && yots-tui import " FOX " -o fox.json",
              EXAMPLE("Assets/Fox"));
}

static const char *findings(const char *command)
{
    Buffer all = {.arena = arena};
    const cJSON *finding;
    cJSON_ArrayForEach (finding,
                        at(parse_json(run("yots-tui %s --json", command).out), "diagnostics"))
        buffer_format(&all, "%s: %s; %s\n", text_at(finding, "code"), text_at(finding, "message"),
                      text_at(finding, "hint"));
    return buffer_text(&all);
}

static size_t times_said(const char *said, const char *words)
{
    size_t count = 0;
    for (; (said = strstr(said, words)); said++)
        count++;
    return count;
}

TEST(a_prefab_without_a_descriptor_is_no_avatar)
{
    import_fox();
    output_of(BUILD);
    CHECK_CONTAINS(output_of("yots-tui audit Assets/YOTS/Fox/YOTS.prefab"),
                   "YOTS.prefab is no avatar");
}

TEST(a_deleted_asset_whose_meta_stays_is_one_finding)
{
    static const char *const names[] = {"Fox Menu.asset", "Fox Parameters.asset",
                                        "Fox FX.controller"};
    import_fox();
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        output_of("mv 'Assets/Fox/%s' aside", names[i]);
        const char *said = findings("check fox.json");
        CHECK_CONTAINS(
            said, FORMAT("%s is missing, though its .meta is there; put the file back", names[i]));
        CHECK(!strstr(strstr(said, "unreadable-asset") + 1, "unreadable-asset"));
        CHECK_EQUAL(run(BUILD).status, 2);
        output_of("mv aside 'Assets/Fox/%s'", names[i]);
    }
}

TEST(the_asset_nearest_the_avatar_wins_over_its_copy)
{
    import_fox();
    output_of("cp -R Assets/Fox 'Assets/Fox - Copy' && sed -i 's/name: Props$/name: Things/' "
              "'Assets/Fox/Fox Menu.asset'");
    CHECK_CONTAINS(output_of("yots-tui avatar " FOX), "Things: submenu");
    CHECK_CONTAINS(output_of("yots-tui avatar 'Assets/Fox - Copy/Fox.prefab'"), "Props: submenu");
    const char *said = findings("check fox.json");
    CHECK_CONTAINS(said, "Assets/Fox/Fox Menu.asset and ");
    CHECK_CONTAINS(said, "Assets/Fox - Copy/Fox Menu.asset have the same GUID but differ");
    CHECK_EQUAL(text_split(arena, said, '\n').count, 1);
    output_of(BUILD " && rm -r 'Assets/Fox - Copy'");
    CHECK_CONTAINS(output_of(BUILD), " 0 assets written");
}

TEST(merging_a_menu_warns_once_of_a_copied_submenu_with_or_without_an_avatar)
{
    static const char *const avatars[] = {"", " --avatar " FOX};
    import_fox();
    output_of("cp -R Assets/Fox 'Assets/Fox - Copy' && echo '{\"toggles\": [{\"name\": \"A\", "
              "\"meshToggles\": [\"Body\"]}]}' > own.json");
    for (size_t i = 0; i < COUNT_OF(avatars); i++) {
        const char *said =
            run("yots-tui build own.json -o Assets/Own --merge-menu 'Assets/Fox/Fox Menu.asset'%s",
                avatars[i])
                .err;
        CHECK_CONTAINS(said, "have the same GUID");
        CHECK(!strstr(strstr(said, "have the same GUID") + 1, "have the same GUID"));
    }
}

TEST(a_swap_in_a_slot_that_does_not_exist_is_not_asked_for_its_off_material)
{
    import_fox();
    output_of("echo '{\"toggles\": [{\"name\": \"A\", \"materialSwaps\": [{\"path\": \"Body\", "
              "\"slot\": 3, \"onMaterial\": \"Assets/Fox/Materials/Red.mat\"}]}]}' > own.json");
    CHECK_TEXT(findings("check own.json --avatar " FOX),
               "bad-value: \"Body\" has no material slot 3; it has 1, counted from 0\n");
}

TEST(unity_is_not_the_first_remedy_for_a_meta_that_is_lost_or_unreadable)
{
    import_fox();
    output_of("rm " FOX ".meta");
    CHECK_CONTAINS(run(BUILD).err, "first restore the .meta");
    output_of("echo '{\"toggles\": [{\"name\": \"A\", \"icon\": \"Assets/a.png\"}]}' > own.json && "
              "touch Assets/a.png");
    CHECK_CONTAINS(findings("check own.json"), "first restore the .meta");
    output_of("mkdir Assets/a.png.meta");
    CHECK_CONTAINS(findings("check own.json"), "make that file readable");
}

TEST(an_orphan_meta_loses_to_the_asset_that_exists)
{
    import_fox();
    output_of("cp " FX ".meta Assets/Fox/A.controller.meta");
    CHECK_TEXT(findings("check fox.json"), "");
}

TEST(links_to_folders_are_followed_once_each)
{
    import_fox();
    output_of(
        "mv Assets/Fox elsewhere && ln -s ../elsewhere Assets/Fox && ln -s Fox Assets/Same && "
        "ln -s . elsewhere/Loop && ln -s / Assets/Disk");
    CHECK_TEXT(findings("check fox.json"), "");
    output_of("rm Assets/Fox/Loop Assets/Disk && " BUILD " && yots-tui verify fox.json");
}

TEST(a_folder_that_cannot_be_listed_is_named)
{
    import_fox();
    output_of("rm -r Assets/Fox/Clips && ln -s /no/such/drive Assets/Fox/Clips");
    const char *said = findings("audit " FOX);
    CHECK_CONTAINS(said, "cannot list the folder");
    CHECK_CONTAINS(said, "Assets/Fox/Clips");
    CHECK_CONTAINS(said,
                   "if it is in Clips, make the folder readable, or connect its drive; if not");
    CHECK(!strstr(said, "restore that file"));
}

TEST(a_controller_is_damaged_wherever_it_is_cut)
{
    import_fox();
    const char *whole = get_file("Assets/Fox/Fox FX.controller");
    for (size_t length = 60; length < strlen(whole) - 40; length += strlen(whole) / 37) {
        set_context("at byte %zu", length);
        put_bytes("Assets/Fox/Fox FX.controller",
                  (Bytes){whole, length + strcspn(whole + length, "\n") + 1});
        const char *said = findings("audit " FOX);
        CHECK_CONTAINS(said, "Fox FX.controller is damaged");
        CHECK(!strstr(said, "empty-layers"));
        CHECK_EQUAL(run(BUILD).status, 2);
    }
}

TEST(a_layer_that_lost_a_state_is_damaged_and_kept)
{
    import_fox();
    output_of("sed -i '0,/^--- !u!1102 &.*/s//--- !u!1102 \\&5/' " FX);
    const char *said = findings("audit " FOX);
    CHECK_CONTAINS(said, "Fox FX.controller is damaged: line ");
    CHECK(!strstr(said, "empty-layers"));
    CHECK_CONTAINS(output_of("yots-tui import " FOX " --dry-run"), "is damaged");
}

TEST(a_clip_cut_inside_its_first_curve_is_damaged)
{
    import_fox();
    output_of("sed -i '26,$d' 'Assets/Fox/Clips/Hat On.anim'");
    CHECK_CONTAINS(run(BUILD).err, "Hat On.anim is damaged: it is cut short at line 25");
    CHECK(run("yots-tui verify fox.json").status != 0);
}

TEST(a_clip_in_a_model_is_no_damage_until_the_model_is_deleted)
{
    import_fox();
    output_of("cd Assets/Fox/Clips && rm Wink.anim && mv Wink.anim.meta Wink.blend.meta && "
              "echo BLENDER >Wink.blend");
    const char *said = findings("audit " FOX);
    CHECK_CONTAINS(said, "Wink.blend, whose clips and masks only Unity can read");
    CHECK(!strstr(said, "restore it"));
    output_of("cd Assets/Fox/Clips && rm Wink.blend && mv Wink.blend.meta Wink.fbx.meta");
    CHECK_CONTAINS(findings("audit " FOX), "Wink.fbx is missing, though its .meta is there");
}

TEST(a_meta_whose_guid_is_too_short_is_named)
{
    import_fox();
    output_of("sed -i 's/^guid: ..../guid: /' Assets/Fox/Clips/Wink.anim.meta");
    CHECK_CONTAINS(findings("audit " FOX), "Wink.anim.meta holds no GUID");
}

TEST(an_override_controller_is_called_one)
{
    copy_fault("audit/override-controller");
    CHECK_CONTAINS(findings("audit Assets/Avatar.prefab"), "is an override controller");
}

TEST(a_menu_that_cannot_be_read_is_the_reason_for_keeping_its_layers)
{
    import_fox();
    output_of("sed -i '12i <<<<<<< HEAD' 'Assets/Fox/Props Menu.asset'");
    const cJSON *layers =
        at(parse_json(output_of("yots-tui import " FOX " --dry-run --json")), "layers");
    CHECK_CONTAINS(text_at(item_with(layers, "name", "Held"), "reason"),
                   "Props Menu.asset:12: here is a merge conflict");
}

TEST(a_variant_of_the_built_variant_cannot_be_built_into_its_folder)
{
    import_fox();
    output_of(
        BUILD
        " && yots-tui build fox.json --avatar Assets/YOTS/Fox/YOTS_Avatar.prefab -o Assets/Second");
    const char *before = get_file("Assets/YOTS/Fox/YOTS_Avatar.prefab");
    Run refused = run(BUILD " --avatar Assets/Second/YOTS_Avatar.prefab");
    CHECK_EQUAL(refused.status, 2);
    CHECK_CONTAINS(refused.err, "cannot be a variant of itself");
    CHECK_TEXT(get_file("Assets/YOTS/Fox/YOTS_Avatar.prefab"), before);
}

TEST(a_damaged_submenu_stops_a_build_that_needs_it)
{
    static const struct {
        const char *edit, *said;
    } cases[] = {{"true", "\"Props\" cannot be read"},
                 {"sed -i s,/Props,/Things, fox.json", "and may hold the control of"},
                 {"echo '{\"toggles\": [{\"name\": \"A\", \"menuPath\": \"/Props\", "
                  "\"meshToggles\": [\"Body\"]}]}' > fox.json",
                  "the toggles cannot join it"}};
    import_fox();
    output_of("sed -i '12i <<<<<<< HEAD' 'Assets/Fox/Props Menu.asset'");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        output_of("%s", cases[i].edit);
        Run refused = run(BUILD " --merge-menu 'Assets/Fox/Fox Menu.asset'");
        CHECK_EQUAL(refused.status, 1);
        CHECK_CONTAINS(refused.err, cases[i].said);
        CHECK(!strstr(strstr(refused.err, "[submenu-missing]") + 1, "[submenu-missing]"));
    }
    output_of("sed -i s,/Props,/Things, fox.json && " BUILD
              " --merge-menu 'Assets/Fox/Fox Menu.asset'");
}

TEST(a_guid_on_either_side_of_a_conflict_in_a_meta_is_traced_to_it)
{
    import_fox();
    const char *meta = "Assets/Fox/Clips/Wink.anim.meta",
               *other = "guid: 0123456789abcdef0123456789abcdef\n";
    const char *own = output_of("grep ^guid: %s", meta);
    const char *form = "fileFormatVersion: 2\n<<<<<<< HEAD\n";
    put_file(meta, FORMAT("%s%s=======\n%s>>>>>>> theirs\n", form, other, own));
    const char *said = findings("audit " FOX);
    CHECK_CONTAINS(said,
                   "Wink.anim.meta:2: here is a merge conflict that was not resolved; resolve");
    CHECK(!strstr(said, "import the package"));
    put_file(meta, FORMAT("%s%s=======\n%s>>>>>>> theirs\n", form, own, other));
    CHECK_TEXT(findings("check fox.json"), "");
}

TEST(the_avatars_own_file_wins_over_its_twin_in_the_same_folder)
{
    import_fox();
    output_of("cd Assets/Fox && cp Fox.prefab 'Fox - Copy.prefab' && "
              "cp Fox.prefab.meta 'Fox - Copy.prefab.meta'");
    CHECK_CONTAINS(findings("check fox.json --avatar 'Assets/Fox/Fox - Copy.prefab'"),
                   "/Fox.prefab have the same GUID. The first is used");
    CHECK_CONTAINS(findings("check fox.json"), "/Fox - Copy.prefab have the same GUID");
}

TEST(the_audit_tells_once_of_a_missing_clip_or_submenu)
{
    import_fox();
    output_of("rm 'Assets/Fox/Clips/Hat On.anim' 'Assets/Fox/Props Menu.asset'");
    const char *said = findings("audit " FOX);
    CHECK_CONTAINS(said, "a motion of the FX layer \"Hat\" cannot be checked");
    CHECK_EQUAL(times_said(said, "Hat On.anim is missing"), 1);
    CHECK_EQUAL(times_said(said, "Props Menu.asset is missing"), 1);
}

TEST(a_missing_clip_of_another_controller_is_told_with_its_layer)
{
    import_fox();
    output_of("rm 'Assets/Fox/Clips/Hat On.anim' && "
              "sed -i 's/^    type: 4$/    type: 1/; s/^    type: 5$/    type: 4/' " FOX);
    CHECK_CONTAINS(findings("audit " FOX),
                   "a motion of the layer \"Hat\" of the Action controller cannot be checked");
}

TEST(a_file_without_a_meta_is_only_suspected_of_being_a_lost_clip)
{
    import_fox();
    output_of("cp Assets/Fox/Clips/Wink.anim Assets/New.anim && "
              "rm Assets/Fox/Clips/Wink.anim* Assets/Fox/Clips/Hat\\ On.anim*");
    const char *said = findings("audit " FOX);
    CHECK_CONTAINS(said, "; if it is New.anim, restore the .meta");
    CHECK_CONTAINS(said, "; if not, import the package that has it, or put it back");
    CHECK_EQUAL(times_said(said, "New.anim.meta is missing"), 1);
    put_file("own.json", "{\"toggles\": [{\"name\": \"A\", \"meshToggles\": [\"Body\"]}]}");
    const cJSON *checked =
        at(parse_json(output_of("yots-tui check own.json --json --avatar " FOX)), "diagnostics");
    CHECK_TEXT(text_at(item_with(checked, "code", "unreadable-asset"), "severity"), "note");
}

TEST(a_pipe_is_refused_as_an_asset_but_read_as_a_config)
{
    static const char *const names[] = {"Fox FX.controller", "Clips/Wink.anim",
                                        "Clips/Wink.anim.meta", "Fox Menu.asset",
                                        "Materials/Red.mat"};
    import_fox();
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        output_of("f='Assets/Fox/%s'; mv \"$f\" aside && mkfifo \"$f\"", names[i]);
        CHECK_CONTAINS(findings("audit " FOX), FORMAT("%s: it is not an ordinary file", names[i]));
        output_of("mv aside 'Assets/Fox/%s'", names[i]);
    }
    output_of("echo '{\"toggles\": [{\"name\": \"A\", \"meshToggles\": [\"Body\"]}]}' | "
              "yots-tui check /dev/stdin");
}

TEST(a_controller_out_of_order_that_lost_a_state_is_not_called_cut)
{
    import_fox();
    output_of("sed -i 's/^--- !u!1102 &7435393524641004294/--- !u!1102 \\&5/; "
              "s/8009799919727972927/6/' " FX);
    const char *said = findings("audit " FOX);
    CHECK_CONTAINS(said, "refers to the object 7435393524641004294");
    CHECK(!strstr(said, "cut short"));
}

TEST(a_last_line_may_have_neither_a_value_nor_an_end)
{
    static const char *const endings[] = {"  m_TimeParameter: ", "  m_TimeParameter:"};
    import_fox();
    const char *whole = get_file("Assets/Fox/Fox FX.controller");
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        put_file("Assets/Fox/Fox FX.controller", FORMAT("%s%s", whole, endings[i]));
        CHECK(!strstr(findings("audit " FOX), "is damaged"));
        output_of(BUILD);
    }
}

TEST(a_cut_prefab_is_named_once)
{
    import_fox();
    output_of("truncate -s 300 " FOX);
    const char *said = findings("check fox.json");
    CHECK_CONTAINS(said, "Fox.prefab is damaged");
    CHECK_EQUAL(times_said(said, "Fox.prefab"), 1);
}
