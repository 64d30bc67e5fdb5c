#include "base/progress.h"
#include "starter/starter_names.h"
#include "support/configs.h"
#include "support/faults.h"
#include "support/large_project.h"
#include "unity/read/guid_index.h"

static const char *said;

/* The toggles that init writes, which must pass check. */
static const cJSON *toggles_for(const char *arguments)
{
    said = output_of("rm -f a.json && yots-tui init %s -o a.json", arguments);
    output_of("yots-tui check --strict a.json");
    return at(parse_json(get_file("a.json")), "toggles");
}

static const char *listed(const cJSON *toggles)
{
    Strings names = {0};
    for (const cJSON *toggle = toggles->child; toggle; toggle = toggle->next)
        APPEND(arena, &names,
               FORMAT("%s%s", text_at(toggle, "name"), at(toggle, "defaultValue") ? " (off)" : ""));
    return text_join(arena, names, ", ");
}

TEST(init_never_offers_the_body)
{
    copy_fault("models");
    CHECK_TEXT(listed(toggles_for("init-bodies.fbx")), "Shirt");
    CHECK_TEXT(listed(toggles_for("--avatar vgo-face.json")), "");
    CHECK_CONTAINS(said, "body or face: Kao");
    CHECK_CONTAINS(said, "with no toggles");
    toggles_for("vrm0-preset-by-name.gltf");
    CHECK(!strstr(get_file("a.json"), "meshToggles"));
    CHECK_EQUAL(run("yots-tui init hidden.fbx --avatar hidden.fbx -o b.json").status, 2);
}

TEST(init_offers_only_what_can_be_shown)
{
    copy_fault("models");
    CHECK_TEXT(listed(toggles_for("hidden.fbx")), "");
    CHECK_CONTAINS(said, "disabled renderer");
    CHECK_TEXT(listed(toggles_for("vgo-disabled.json")), "");
    CHECK_CONTAINS(said, "disabled renderer");
    CHECK_TEXT(listed(toggles_for("gltf-two-scenes.gltf")), "");
    CHECK_CONTAINS(said, "only mesh: Hat.");
}

TEST(names_tell_the_body_in_four_languages)
{
    static const char *const bodies[] = {"Face (baked)", "LeftEye.001", "Body_Quest", "mainbody",
                                         "EYELASHES",    "Wolf3D_Head", "素体",       "顔_まつげ",
                                         "몸통",         "얼굴2",       "身体",       "牙齿"};
    static const char *const others[] = {
        "FaceMask", "Headphones",   "bodysuit", "Body Armor", "Head_Flower", "Necklace", "eyepatch",
        "Sword",    "ボディスーツ", "体操服",   "眼鏡",       "바디슈트",    "口罩",     "手套"};
    for (size_t i = 0; i < COUNT_OF(bodies) + COUNT_OF(others); i++) {
        const char *name = i < COUNT_OF(bodies) ? bodies[i] : others[i - COUNT_OF(bodies)];
        set_context("%s", name);
        CHECK_EQUAL(starter_read_name(arena, name).is_body, i < COUNT_OF(bodies));
    }
}

TEST(init_finds_clothes_that_are_blend_shapes)
{
    put_file(
        "m.gltf",
        quoted("{'asset': {}, 'nodes': [{'name': 'Fox', 'mesh': 0}, {'name': 'Coat', 'mesh': "
               "1}], 'meshes': [{'primitives': [{'targets': [{}, {}, {}, {}, {}, {}, {}, {}]}],"
               "'weights': [0, 0.8, 0, 1, 0, 0, 0, 0], 'extras': {'targetNames': ['Hide_Hat', "
               "'Hoodie', '치마', '靴下OFF', 'Shrink_Coat', 'Skirt_Up', 'Ear', 'Blink']}}, "
               "{'primitives': [{}]}]}"));
    const cJSON *toggles = toggles_for("m.gltf");
    CHECK_TEXT(listed(toggles), "Coat, Hat, Hoodie, 치마 (off), 靴下 (off)");
    CHECK_EQUAL(number_at(toggles, "1/blendShapes/0/onValue"), 0);
    CHECK_EQUAL(number_at(toggles, "1/blendShapes/0/offValue"), 100);
    CHECK_EQUAL(number_at(toggles, "2/blendShapes/0/onValue"), 80);
}

TEST(init_switches_the_inactive_object_that_holds_a_mesh)
{
    put_file("m.json",
             quoted("{'nodes': [{'name': 'R', 'isRoot': true, 'children': [1, 2, 5]}, {'name': "
                    "'Body', 'mesh': 0}, {'name': 'Kit', 'isActive': false, 'children': [3, 4]}, "
                    "{'name': 'Axe', 'mesh': 0}, {'name': 'Saw', 'mesh': 0, 'isActive': false}, "
                    "{'name': 'Cup', 'isActive': false, 'children': [6]}, {'name': 'Cup', 'mesh': "
                    "0}], 'meshes': [{'name': 'm', 'attributes': {}}]}"));
    CHECK_TEXT(listed(toggles_for("m.json")), "Kit (off), Saw (off)");
    CHECK_CONTAINS(said, "(rename one of them in Unity): Cup.");
}

TEST(init_leaves_what_the_avatar_toggles_already)
{
    CHECK_SUCCEEDS(large_project_write(arena, ".", (ProjectSize){.garments = 4, .toggled = 2}));
    CHECK_TEXT(listed(toggles_for(LARGE_SCENE " --object Avatar")), "Garment 2, Garment 3 (off)");
    CHECK_CONTAINS(said, "already toggles them: Garment 0 and Garment 1.");
    CHECK_CONTAINS(get_file("a.json"), "\"avatarObject\": \"Avatar\"");
}

static size_t most_reported;

static void note_progress(Progress progress)
{
    most_reported = GREATER(most_reported, progress.count);
}

TEST(listing_a_project_reports_its_progress)
{
    CHECK_SUCCEEDS(large_project_write(arena, ".", (ProjectSize){.other_assets = 150}));
    progress_listen(note_progress);
    CHECK(!guid_index_path(guid_index_create(arena, ".", "."), "none"));
    progress_listen(NULL);
    CHECK_EQUAL(most_reported, 154);
}
