/* From a prefab or a scene to a config, and what the editor then knows of the avatar's layers. */
#include "support/prefabs.h"
#include "support/tmux.h"

#define FOX "Assets/Fox/Fox.prefab"
#define IMPORT_FOX "yots-tui import " FOX " -o a.json"

static void copy_fox(void)
{
    output_of("mkdir Assets && cp -R '%s' '%s'* Assets", EXAMPLE("Assets/Fox"),
              EXAMPLE("Assets/Star.png"));
}

static void open_fox(void)
{
    open_terminal(80, 24, "yots-tui " FOX "; echo status $?");
    SEE("10 FX layers, 28 of 256 synced bits");
}

static void check_order(const char *text, const char *names)
{
    Strings each = text_split(arena, names, ',');
    for (size_t i = 0; i < each.count; i++) {
        CHECK_CONTAINS(text, each.items[i]);
        text = strstr(text, each.items[i]);
    }
}

TEST(a_prefab_is_audited_imported_and_built_in_the_editor)
{
    copy_fox();
    open_fox();
    press("Enter");
    SEE("Audit: 1 warning");
    SEE("\"OldHairstyle\"");
    SEE("Assets/Fox/Fox Parameters.asset:");
    press("Enter Down Enter");
    SEE("10 layers before, 5 after");
    SEE("Left Hand: it follows hand gestures");
    SEE("without its cross-fade of 0.1 s");
    CHECK(!file_exists("Fox.json"));
    press("Enter");
    SEE("Where to write");
    press("Enter");
    SEE("Wrote Fox.json");
    output_of(IMPORT_FOX " && cmp a.json Fox.json");

    press("b");
    SEE("merge with the avatar's own");
    press("Enter");
    SEE("Drag YOTS_Avatar.prefab");
    CHECK(file_exists("Assets/YOTS/Fox/YOTS_Avatar.prefab"));
    press("Enter q");
    SEE("status 0");
    output_of("diff -r '%s' Assets/Fox", EXAMPLE("Assets/Fox"));
}

TEST(an_import_in_the_editor_overwrites_nothing_and_may_go_elsewhere)
{
    copy_fox();
    put_file("Fox.json", "notes");
    open_fox();
    press("Down Down Enter");
    SEE("10 layers before, 6 after");
    press("Enter");
    SEE("Fox-2.json");
    press("C-u");
    type_text("Fox.json");
    press("Enter");
    SEE("never overwritten");
    press("C-u");
    type_text("Fox.json/a.json");
    press("Enter");
    SEE("Not written");
    press("Enter C-u");
    type_text("deep/er/a.json");
    press("Enter");
    SEE("Wrote deep/er/a.json");
    CHECK_TEXT(get_file("Fox.json"), "notes");
    output_of("yots-tui verify deep/er/a.json");
}

TEST(a_prefab_offers_the_config_that_it_has)
{
    copy_fox();
    output_of(IMPORT_FOX);
    put_file("other.json", config("x{y}"));
    open_fox();
    SEE("a.json is a config for this avatar");
    SEE_NO("other.json");
    press("Enter");
    SEE("Gilded Scarf");
}

TEST(leaving_the_import_writes_nothing)
{
    copy_fox();
    open_fox();
    press("Down Enter");
    SEE("nothing is written yet");
    press("q");
    SEE("Esc quit");
    press("q");
    SEE("status 0");
    CHECK(!run("ls *.json").out[0]);
}

TEST(a_scene_with_several_avatars_asks_which)
{
    copy_fox();
    const char *guid = text_trim(arena, output_of("sed -n 's/^guid://p' " FOX ".meta")),
               *root = text_trim(arena, output_of("sed -n '3s/.*&//p' " FOX)),
               *scene = "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n";
    static const char *const names[] = {"Fox PC", "Fox \"Quest\", small"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        scene = FORMAT("%s--- !u!1001 &%zu\nPrefabInstance:\n  m_Modification:\n"
                       "    m_TransformParent: {fileID: 0}\n    m_Modifications:\n"
                       "    - target: {fileID: %s, guid: %s, type: 3}\n"
                       "      propertyPath: m_Name\n      value: '%s'\n"
                       "  m_SourcePrefab: {fileID: 100100000, guid: %s, type: 3}\n",
                       scene, i + 1, root, guid, names[i], guid);
    put_file("Assets/Main.unity", scene);
    open_terminal(80, 24, "yots-tui Assets/Main.unity");
    SEE("Which avatar?");
    SEE("Fox PC");
    press("Down Enter Down Enter Enter Enter");
    SEE("Wrote Main.json");
    CHECK_TEXT(text_at(parse_json(get_file("Main.json")), "avatarObject"), names[1]);
    press("b");
    SEE("Assets/YOTS/Main-Fox _Quest_, small");
}

TEST(a_prefab_without_layers_starts_from_its_objects)
{
    MadePrefab *made = made_prefab("Cat");
    made_mesh(made, "Body", "", "Skin");
    made_mesh(made, "Jacket", "", "Cloth");
    made_descriptor(made, NULL, NULL, NULL, NULL);
    open_terminal(80, 24, FORMAT("yots-tui %s", put_prefab(made)));
    SEE("Start afresh");
    press("Down Enter");
    SEE("it has no FX controller");
    press("End Enter");
    SEE("Found 1 garment");
    press("Enter Enter");
    SEE("Wrote Cat.json");
    output_of("yots-tui init Assets/Cat.prefab -o a.json && cmp a.json Cat.json");
}

TEST(a_prefab_that_cannot_be_read_is_not_edited)
{
    put_file("Assets/Bad.prefab", "{}");
    open_terminal(80, 24, "yots-tui Assets/Bad.prefab; echo status $?");
    SEE("error:");
    SEE("status 1");
    Run missing = run("yots-tui Missing.prefab");
    CHECK_EQUAL(missing.status, 2);
    CHECK_CONTAINS(missing.err, "Missing.prefab");
}

TEST(the_layers_pane_has_the_order_of_the_merged_controller)
{
    copy_fox();
    output_of(IMPORT_FOX " && sed -i '1a \"beforeLayer\": \"Right Hand\",' a.json && "
                         "yots-tui build a.json -o out");
    const char *built = output_of("grep -A1 '^  - serializedVersion: 5' out/YOTS_Merged_FX.*r");
    const char *order = "AllParts,Left Hand,BaseLayer,Presets,Right Hand";
    check_order(built, order);
    open_terminal(80, 40, "yots-tui a.json");
    SEE("q quit");
    press("3 z End");
    SEE("Right Hand: the avatar's own layer");
    SEE("It comes after the toggles");
    SEE("Reads GestureRight.");
    SEE("Animates Head/Tongue.");
    check_order(screen_text(), order);
    CHECK_TEXT(output_of("grep -c 'kept *$' <<'END'\n%s\nEND", screen_text()), "3\n");
}

TEST(verify_in_the_editor_shows_what_an_unsaved_edit_changed)
{
    copy_fox();
    output_of(IMPORT_FOX);
    open_terminal(80, 24, "yots-tui a.json");
    SEE("q quit");
    press("V");
    SEE("The build shows what the avatar's own FX shows.");
    press("Enter D");
    SEE("a.json *");
    press("V");
    SEE("The build differs");
    SEE("Head/Hat");
}

TEST(verify_in_the_editor_needs_an_avatar)
{
    open_editor(config("a{x}"));
    press("V");
    SEE("set \"avatar\" to a prefab or a scene");
}
