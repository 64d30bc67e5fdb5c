/* A Unity project that holds a build of version 1.0.0 survives the next build. */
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

/* Each build is at Assets/EXAMPLE-STRATEGY, and `build` is that last part. */
static void for_each_build(void (*check)(const char *example, const char *build))
{
    static const char *const examples[] = {"animator", "mannequin", "wardrobe"};
    static const char *const strategies[] = {"layered", "flat"};
    copy_release_project();
    for (size_t e = 0; e < COUNT_OF(examples); e++)
        for (size_t s = 0; s < COUNT_OF(strategies); s++) {
            const char *build = FORMAT("%s-%s", examples[e], strategies[s]);
            set_context("%s", build);
            output_of("yots-tui build %s.json --strategy %s -o Assets/%s", examples[e],
                      strategies[s], build);
            check(examples[e], build);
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
}

TEST(examples_keep_their_file_names_guids_and_parameters)
{
    for_each_build(check_identities);
}

/* A swap is stored as its material's path, and the player shows the first digit of its GUID. */
static double stored_value(const cJSON *property, int column)
{
    const cJSON *value = at(property, FORMAT("values/%d", column));
    return cJSON_IsString(value) ? guid_of(value->valuestring)[0] - '0' : value->valuedouble;
}

/* A rotation is stored as three properties, and blends as one. It is checked at the first. */
static void check_property(Player *player, const cJSON *property, int column)
{
    const char *path = text_at(property, "path"), *attribute = text_at(property, "attribute");
    if (!text_starts_with(attribute, "localEulerAnglesRaw.")) {
        CHECK_NEAR(player_value(player, path, attribute), stored_value(property, column), 1e-3);
    } else if (text_ends_with(attribute, ".x")) {
        Quat stored = quat_from_unity_degrees(VEC3(stored_value(property, column),
                                                   stored_value(property->next, column),
                                                   stored_value(property->next->next, column)));
        Quat gap = quat_multiply(quat_inverse(stored), player_rotation(player, path));
        CHECK_NEAR(gap.w * gap.w, 1, 1e-8);
    }
}

static void check_plays(const char *example, const char *build)
{
    const cJSON *played = parse_json(release_text(FORMAT("played/%s.json", example)));
    const cJSON *setting, *item;
    int column = 0;
    cJSON_ArrayForEach (setting, at(played, "settings")) {
        Player *player = player_for_folder(FORMAT("Assets/%s", build), "YOTS_FX.controller");
        cJSON_ArrayForEach (item, at(setting, "set"))
            player_set(player, item->string, item->valuedouble);
        cJSON_ArrayForEach (item, at(setting, "press"))
            player_press(player, item->string, item->valuedouble);
        cJSON_ArrayForEach (item, at(played, "properties")) {
            set_context("%s, setting %d: %s of %s", build, column, text_at(item, "attribute"),
                        text_at(item, "path"));
            check_property(player, item, column);
        }
        column++;
    }
}

TEST(examples_play_the_same_values)
{
    for_each_build(check_plays);
}

static void copy_released_builds(void)
{
    copy_release_project();
    output_of("cp -R '%s/tests/release/built/.' Assets", PROJECT_ROOT);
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
    output_of("yots-tui build %s -o %s", arguments, folder);
    const char *after = guids_in(folder);
    for (size_t i = 0; i < before.count; i++)
        CHECK_CONTAINS(after, before.items[i]);
}

TEST(a_released_folder_is_rebuilt_in_place)
{
    copy_released_builds();
    rebuild("Assets/Plain", "animator.json");
    check_plays("animator", "Plain");
    CHECK_CONTAINS(output_of("yots-tui build animator.json -o Assets/Plain"), " 0 assets written");
}

TEST(a_released_manifest_tells_leftovers_from_the_users_files)
{
    copy_released_builds();
    put_file("Assets/Plain/YOTS_Clips/mine.anim", "mine");
    output_of("yots-tui build hat.json -o Assets/Plain");
    CHECK_TEXT(output_of("ls Assets/Plain/YOTS_Clips | grep -v '^Hat_'"), "mine.anim\n");
}

static const char *names_in(const char *copy, const char *list, const char *key)
{
    Strings names = {0};
    const cJSON *items = at(asset_at(FORMAT("Assets/Merged/%s", copy)), list), *item;
    cJSON_ArrayForEach (item, items)
        APPEND(arena, &names, text_at(item, key));
    return text_join(arena, names, ", ");
}

/* The copies hold what the user had, and then this toggle alone. */
static void check_merged(const char *toggle)
{
    CHECK_TEXT(names_in("YOTS_Merged_FX.controller", LAYERS, "m_Name"),
               "Base, Left Hand, Right Hand, YOTS_BaseLayer");
    CHECK_TEXT(names_in("YOTS_Merged_Menu.asset", CONTROLS, "name"), FORMAT("Clothes, %s", toggle));
    CHECK_TEXT(names_in("YOTS_Merged_Parameters.asset", PARAMETERS, "name"),
               FORMAT("Ears, /%s", toggle));
    Player *player = player_for_folder("Assets/Merged", "YOTS_Merged_FX.controller");
    for (int value = 0; value <= 1; value++) {
        player_set(player, FORMAT("/%s", toggle), value);
        CHECK_EQUAL(player_value(player, toggle, "m_IsActive"), value);
    }
}

TEST(released_copies_are_merged_again_from_the_originals)
{
    copy_released_builds();
    rebuild("Assets/Merged", "hat.json --merge Assets/FX.controller --merge-menu Assets/Menu.asset "
                             "--merge-parameters Assets/Parameters.asset");
    check_merged("Hat");
}

TEST(a_merge_into_released_copies_replaces_their_toggles)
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
