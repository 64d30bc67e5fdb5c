/* A Unity project that holds a build of a released version survives the next build. */
#include "support/release.h"
#include "support/unity_player.h"

#define PARAMETERS "11400000/MonoBehaviour/parameters"
#define CONTROLS "11400000/MonoBehaviour/controls"
#define LAYERS "9100000/AnimatorController/m_AnimatorLayers"

static const cJSON *asset_at(const char *path)
{
    return load_unity_file(get_file(path));
}

static const char *guid_of(const char *path)
{
    return text_at(asset_at(FORMAT("%s.meta", path)), "meta/guid");
}

static const char *names_in(const char *path, const char *list, const char *key)
{
    Strings names = {0};
    const cJSON *items = at(asset_at(path), list), *item;
    cJSON_ArrayForEach (item, items)
        APPEND(arena, &names, text_at(item, key));
    return text_join(arena, names, ", ");
}

/* A line each for the layers, the top menu and the parameters of the folder's merged copies. */
static const char *outline_of_copies(const char *folder)
{
    return FORMAT("%s\n%s\n%s\n",
                  names_in(FORMAT("%s/YOTS_Merged_FX.controller", folder), LAYERS, "m_Name"),
                  names_in(FORMAT("%s/YOTS_Merged_Menu.asset", folder), CONTROLS, "name"),
                  names_in(FORMAT("%s/YOTS_Merged_Parameters.asset", folder), PARAMETERS, "name"));
}

/* Diagnostics may be added, but each of these would mean that a released file was misread. */
static Run run_without_alarm(const char *arguments)
{
    static const char *const codes[] = {
        "unknown-key",  "replaced-changed", "unknown-layer", "copied-build",     "renamed-build",
        "other-config", "changed-number",   "changed-type",  "changed-position", "parameter-moved"};
    Run result = run("yots-tui %s", arguments);
    bool is_alarmed = result.status != 0;
    for (size_t i = 0; i < COUNT_OF(codes); i++)
        is_alarmed |= strstr(result.err, FORMAT("[%s]", codes[i])) != NULL;
    if (is_alarmed)
        FAIL("`yots-tui %s` exited with %d:\n%s", arguments, result.status, result.err);
    return result;
}

/* Each build is at Assets/EXAMPLE-STRATEGY, and `build` is that last part. */
static void for_each_build(void (*check)(const char *example, const char *build))
{
    static const char *const strategies[] = {"layered", "flat"};
    Strings lines = release_lines("examples.txt"); /* a config's name, and then any options */
    CHECK(lines.count > 0);
    for (size_t e = 0; e < lines.count; e++)
        for (size_t s = 0; s < COUNT_OF(strategies); s++) {
            size_t length = strcspn(lines.items[e], " ");
            const char *example = text_slice(arena, lines.items[e], length);
            const char *build = FORMAT("%s-%s", example, strategies[s]);
            set_context("%s", build);
            run_without_alarm(FORMAT("build %s.json%s --strategy %s -o Assets/%s", example,
                                     lines.items[e] + length, strategies[s], build));
            check(example, build);
        }
}

static void check_identities(const char *example, const char *build)
{
    Strings lines = release_lines(FORMAT("assets/%s.txt", build));
    for (size_t i = 0; i < lines.count; i++) {
        Strings columns = text_split(arena, lines.items[i], ' '); /* GUID, checksum, path */
        const char *path = FORMAT("Assets/%s/%s", build, columns.items[2]);
        set_context("%s", path);
        CHECK(file_exists(path));
        CHECK_TEXT(guid_of(path), columns.items[0]);
    }
    const char *stored = FORMAT("assets/%s-parameters.asset", example);
    set_context("%s", build);
    check_json_kept(at(asset_at(FORMAT("Assets/%s/YOTS_Parameters.asset", build)), PARAMETERS),
                    at(load_unity_file(release_text(stored)), PARAMETERS), stored);
    const char *outline = release_path(FORMAT("assets/%s-merged.txt", build));
    if (file_exists(outline))
        CHECK_TEXT(outline_of_copies(FORMAT("Assets/%s", build)), get_file(outline));
}

TEST_SINCE_1_0_0(examples_keep_their_file_names_guids_and_parameters)
{
    for_each_build(check_identities);
}

static const cJSON *stored_at(const cJSON *property, int column)
{
    return at(property, FORMAT("values/%d", column));
}

/* What is left to the avatar is stored as null. */
static double stored_value(const cJSON *property, int column)
{
    const cJSON *value = stored_at(property, column);
    return cJSON_IsNull(value) ? SCENE_VALUE : value->valuedouble;
}

/* A swap is stored as its material's path. A rotation is stored as three properties, and blends as
 * one: it is checked at the first. */
static void check_property(Player *player, const cJSON *property, int column)
{
    const char *path = text_at(property, "path"), *attribute = text_at(property, "attribute");
    const char *material = cJSON_GetStringValue(stored_at(property, column));
    if (material) {
        CHECK_CONTAINS(player_reference(player, path, attribute), guid_of(material));
    } else if (!text_starts_with(attribute, "localEulerAnglesRaw.")) {
        CHECK_NEAR(player_value(player, path, attribute), stored_value(property, column), 1e-3);
    } else if (text_ends_with(attribute, ".x")) {
        Quat stored = quat_from_unity_degrees(VEC3(stored_value(property, column),
                                                   stored_value(property->next, column),
                                                   stored_value(property->next->next, column)));
        Quat gap = quat_multiply(quat_inverse(stored), player_rotation(player, path));
        CHECK_NEAR(gap.w * gap.w, 1, 1e-8);
    }
}

/* `controller` is a path from Assets. */
static void check_controller_plays(const char *example, const char *controller)
{
    const cJSON *played = parse_json(release_text(FORMAT("played/%s.json", example)));
    const cJSON *setting, *item;
    int column = 0;
    cJSON_ArrayForEach (setting, at(played, "settings")) {
        Player *player = player_for_folder("Assets", controller);
        cJSON_ArrayForEach (item, at(setting, "set"))
            player_set(player, item->string, item->valuedouble);
        cJSON_ArrayForEach (item, at(setting, "press"))
            player_press(player, item->string, item->valuedouble);
        cJSON_ArrayForEach (item, at(played, "properties")) {
            set_context("%s, setting %d: %s of %s", controller, column, text_at(item, "attribute"),
                        text_at(item, "path"));
            check_property(player, item, column);
        }
        column++;
    }
}

static void check_plays(const char *example, const char *build)
{
    check_controller_plays(example, FORMAT("%s/YOTS_FX.controller", build));
}

TEST_SINCE_1_0_0(examples_play_the_same_values)
{
    for_each_build(check_plays);
}

static void copy_released_builds(void)
{
    output_of("cp -R '%s/.' Assets", release_path("built"));
}

static const char *guids_in(const char *folder)
{
    return output_of("grep -r --include='*.meta' '^guid:' %s | sort", folder);
}

/* Runs the build, after which the folder must still have every file, under the same GUID. */
static void rebuild(const char *folder, const char *arguments)
{
    Strings before = text_split(arena, guids_in(folder), '\n');
    CHECK(before.count > 0);
    run_without_alarm(FORMAT("build %s -o %s", arguments, folder));
    const char *after = guids_in(folder);
    for (size_t i = 0; i < before.count; i++)
        CHECK_CONTAINS(after, before.items[i]);
}

/* Only the first release has a folder without merged copies. */
TEST(a_released_folder_is_rebuilt_in_place_1_0_0)
{
    start_with_release("1.0.0");
    copy_released_builds();
    rebuild("Assets/Plain", "animator.json");
    check_plays("animator", "Plain");
    CHECK_CONTAINS(output_of("yots-tui build animator.json -o Assets/Plain"), " 0 assets written");
}

TEST_SINCE_1_0_0(a_released_manifest_tells_leftovers_from_the_users_files)
{
    copy_released_builds();
    Strings folders = text_split(arena, output_of("ls '%s'", release_path("built")), '\n');
    CHECK(folders.count > 0);
    for (size_t i = 0; i < folders.count; i++) {
        const char *folder = FORMAT("Assets/%s", folders.items[i]);
        set_context("%s", folder);
        put_file(FORMAT("%s/YOTS_Clips/mine.anim", folder), "mine");
        output_of("yots-tui build coat.json -o %s", folder);
        CHECK_TEXT(output_of("ls %s/YOTS_Clips | grep -v '^Coat_'", folder), "mine.anim\n");
    }
}

TEST_SINCE_1_1_0(a_released_manifest_tells_edited_files_and_another_config)
{
    copy_released_builds();
    output_of("echo '# mine' >>Assets/Imported/YOTS_Menu.asset");
    Run result = run("yots-tui build coat.json -o Assets/Imported");
    CHECK_EQUAL(result.status, 0);
    CHECK_CONTAINS(result.err, "[edited-file]");
    CHECK_CONTAINS(result.err, "[other-config]");
    CHECK_TEXT(output_of("cd Assets/Imported/YOTS_Kept~ && find . -type f ! -name '*.meta'"),
               "./1/YOTS_Menu.asset\n");
}

/* The copies hold what the user had, and then this toggle alone. */
static void check_merged(const char *toggle)
{
    CHECK_TEXT(outline_of_copies("Assets/Merged"),
               FORMAT("Base, Left Hand, Right Hand, YOTS_BaseLayer\nClothes, %s\nEars, /%s\n",
                      toggle, toggle));
    Player *player = player_for_folder("Assets/Merged", "YOTS_Merged_FX.controller");
    for (int value = 0; value <= 1; value++) {
        player_set(player, FORMAT("/%s", toggle), value);
        CHECK_EQUAL(player_value(player, toggle, "m_IsActive"), value);
    }
}

TEST_SINCE_1_0_0(released_copies_are_merged_again_from_the_originals)
{
    copy_released_builds();
    rebuild("Assets/Merged", "hat.json --merge Assets/FX.controller --merge-menu Assets/Menu.asset "
                             "--merge-parameters Assets/Parameters.asset");
    check_merged("Hat");
}

TEST_SINCE_1_0_0(a_merge_into_released_copies_replaces_their_toggles)
{
    copy_released_builds();
    const char *guids = guids_in("Assets/Merged/YOTS_Merged_*");
    output_of("yots-tui build coat.json -o Assets/Merged "
              "--merge Assets/Merged/YOTS_Merged_FX.controller "
              "--merge-menu Assets/Merged/YOTS_Merged_Menu.asset "
              "--merge-parameters Assets/Merged/YOTS_Merged_Parameters.asset");
    check_merged("Coat");
    CHECK_TEXT(guids_in("Assets/Merged/YOTS_Merged_*"), guids);
}

/* Every control of the copied menus and every parameter is as the release left it. */
static void check_imported_lists(const char *folder)
{
    Strings files = text_split(
        arena, output_of("cd '%s' && ls YOTS_Merged_*.asset", release_path("built/Imported")),
        '\n');
    for (size_t i = 0; i < files.count; i++) {
        const char *stored = FORMAT("built/Imported/%s", files.items[i]);
        const char *list = strstr(files.items[i], "_Menu") ? CONTROLS : PARAMETERS;
        check_json_kept(at(asset_at(FORMAT("%s/%s", folder, files.items[i])), list),
                        at(asset_at(release_path(stored)), list), stored);
    }
}

/* A scene refers to the variant's objects through the ID of its instance of the avatar. */
static void check_imported_variant(const char *folder)
{
    const char *stored = "built/Imported/YOTS_Avatar.prefab";
    const cJSON *released = asset_at(release_path(stored));
    const cJSON *now = asset_at(FORMAT("%s/YOTS_Avatar.prefab", folder));
    const char *instance = FORMAT("%s/PrefabInstance", released->child->string);
    const char *source = FORMAT("%s/m_SourcePrefab", instance);
    check_json_kept(at(now, source), at(released, source), stored);
    const char *changes = FORMAT("%s/m_Modification/m_Modifications", instance);
    const cJSON *list = at(released, changes), *change;
    cJSON_ArrayForEach (change, list)
        check_json_kept(
            item_with(at(now, changes), "propertyPath", text_at(change, "propertyPath")), change,
            stored);
}

/* `build` is where below Assets the released build of the imported fox now is. */
static void rebuild_imported(const char *build)
{
    const char *folder = FORMAT("Assets/%s", build);
    rebuild(folder, "fox.json");
    CHECK(!file_exists(FORMAT("%s/YOTS_Kept~", folder)));
    CHECK_TEXT(outline_of_copies(folder), outline_of_copies(release_path("built/Imported")));
    check_imported_lists(folder);
    check_imported_variant(folder);
    check_controller_plays("fox", FORMAT("%s/YOTS_Merged_FX.controller", build));
    CHECK_CONTAINS(output_of("yots-tui build fox.json -o %s", folder), " 0 assets written");
}

static void point_the_descriptor_at_the_copies(void)
{
    static const char *const files[] = {"FX.controller", "Menu.asset", "Parameters.asset"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const char *copy = guid_of(FORMAT("Assets/Imported/YOTS_Merged_%s", files[i]));
        output_of("sed -i s/%s/%s/ Assets/Fox/Fox.prefab",
                  guid_of(FORMAT("Assets/Fox/Fox %s", files[i])), copy);
        CHECK_CONTAINS(get_file("Assets/Fox/Fox.prefab"), copy);
    }
}

TEST_SINCE_1_1_0(an_imported_file_still_agrees_with_its_avatar)
{
    run_without_alarm("verify fox.json");
}

TEST_SINCE_1_1_0(an_imported_build_is_rebuilt_in_place)
{
    copy_released_builds();
    rebuild_imported("Imported");
}

TEST_SINCE_1_1_0(an_imported_build_is_rebuilt_where_it_was_moved)
{
    copy_released_builds();
    output_of("mv Assets/Imported Assets/Moved");
    rebuild_imported("Moved");
}

TEST_SINCE_1_1_0(an_imported_build_is_rebuilt_when_the_descriptor_names_its_copies)
{
    copy_released_builds();
    point_the_descriptor_at_the_copies();
    rebuild_imported("Imported");
}

TEST_SINCE_1_1_0(copies_that_the_descriptor_names_follow_a_renamed_and_a_deleted_toggle)
{
    copy_released_builds();
    point_the_descriptor_at_the_copies();
    const char *guids = guids_in("Assets/Imported/YOTS_Merged_*");
    output_of("yots-tui build fewer.json -o Assets/Imported");
    CHECK_TEXT(outline_of_copies("Assets/Imported"), release_text("assets/fewer-merged.txt"));
    CHECK_TEXT(guids_in("Assets/Imported/YOTS_Merged_*"), guids);
}

TEST_SINCE_1_1_0(a_change_to_a_members_released_number_gets_a_warning)
{
    copy_released_builds();
    output_of("sed -i 's/\"groupValue\": 2/\"groupValue\": 5/' fox.json");
    CHECK_CONTAINS(run("yots-tui build fox.json -o Assets/Imported").err, "[changed-number]");
}
