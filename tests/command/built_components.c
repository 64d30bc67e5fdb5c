/* A merged build leaves the avatar's components working, in a variant and in a copy of a scene. */
#include "support/hand_made.h"
#include "support/one_count.h"
#include "support/prefabs.h"

#define BUILD "yots-tui build c.json -o Assets/T --merge-avatar"
#define RAINY "Assets/Raincoat/Rainy Day.unity"
#define COPY "Assets/T/YOTS_Scene.unity"
#define PROPS_GUID "d6bb08dc665f4d9914199bfb3e2180c8"

static void put_config(const char *avatar, const char *menu, const char *more)
{
    put_file("c.json", quoted(FORMAT("{'api_version': '1.0', 'avatar': '%s', 'toggles': [{'name': "
                                     "'Ball', 'menuPath': '%s'}]%s}",
                                     avatar, menu, more)));
}

static void put_rainy_day(const char *menu, const char *more)
{
    output_of("cp -r '%s' . && chmod -R u+w Assets", EXAMPLE("Assets"));
    put_config(RAINY, menu, more);
}

/* The layers, the parameters and the paths of the controls at upload, a line for each. A More
 * is left out, since only a forecast knows it from any other submenu. */
static const char *uploaded_by(const char *command)
{
    const cJSON *uploaded = at(parse_json(run("yots-tui %s --json", command).out), "uploaded"),
                *row, *step;
    Buffer text = {.arena = arena};
    CHECK(uploaded);
    cJSON_ArrayForEach (row, at(uploaded, "layers"))
        buffer_format(&text, "layer %s\n", text_at(row, "name"));
    cJSON_ArrayForEach (row, at(uploaded, "parameters"))
        buffer_format(&text, "parameter %s\n", text_at(row, "name"));
    cJSON_ArrayForEach (row, at(uploaded, "controls")) {
        Buffer path = {.arena = arena};
        const char *name = "";
        cJSON_ArrayForEach (step, at(row, "path"))
            if (!text_equal(name = step->valuestring, "More"))
                buffer_format(&path, "/%s", name);
        if (!text_equal(name, "More"))
            buffer_format(&text, "control %s\n", buffer_text(&path));
    }
    return buffer_text(&text);
}

/* Builds, and gives what the written avatar uploads, which `check` must have foretold. */
static const char *build_as_foretold(const char *written)
{
    const char *foretold = uploaded_by("check c.json");
    output_of(BUILD);
    CHECK_TEXT(uploaded_by(FORMAT("audit %s", written)), foretold);
    return foretold;
}

static const char *guid_of(const char *path)
{
    return text_slice(arena, strstr(get_file(FORMAT("%s.meta", path)), "guid: ") + 6, GUID_LENGTH);
}

TEST(an_installer_follows_its_menu_into_the_copy_of_the_scene)
{
    put_rainy_day("/Props", "");
    const char *before = get_file(RAINY), *uploaded = build_as_foretold(COPY);
    CHECK_CONTAINS(uploaded, "control /Props/Ball\ncontrol /Props/Rainwear\n");
    CHECK_TEXT(get_file(RAINY), before);
    CHECK_TEXT(output_of("diff '" RAINY "' " COPY " | grep -c '^>'"), "13\n");
    CHECK_CONTAINS(get_file(COPY ".meta"), "DefaultImporter:");
    CHECK_CONTAINS(get_file("Assets/T/.yots-manifest"),
                   FORMAT("%s YOTS_Scene.unity", guid_of(COPY)));

    const char *said = output_of(BUILD);
    CHECK_CONTAINS(said, " 0 assets written");
    CHECK_CONTAINS(said, "Open YOTS_Scene.unity");
    CHECK_CONTAINS(said, "To stay in Rainy Day.unity");
    CHECK_CONTAINS(said, "\"Raincoat/Rainwear\", set the menu that it installs to: "
                         "YOTS_Merged_Menu_Props-");
    CHECK(!strstr(said, ".prefab"));
    CHECK_CONTAINS(output_of(BUILD " --avatar " COPY), " 0 assets written");
    output_of("yots-tui build c.json -o Assets/T");
    CHECK(file_exists(COPY));
}

TEST(an_installer_whose_menu_is_not_copied_stays_as_it_is)
{
    put_rainy_day("/", "");
    CHECK_CONTAINS(build_as_foretold(COPY), "control /Props/Rainwear\n");
    CHECK_CONTAINS(get_file(COPY), PROPS_GUID);
    CHECK(!strstr(output_of(BUILD), "Menu Installer"));
}

TEST(edits_of_the_scene_copy_carry_over_or_are_kept)
{
    put_rainy_day("/Props", "");
    output_of(BUILD " && sed -i 's/m_Name: Lantern/m_Name: Lamp/' " COPY);
    CHECK(!strstr(run(BUILD " --avatar " COPY).err, "edited-file"));
    CHECK_CONTAINS(get_file(COPY), "m_Name: Lamp");
    CHECK_CONTAINS(run(BUILD).err, "YOTS_Scene.unity may hold edits");
    CHECK_CONTAINS(get_file("Assets/T/YOTS_Kept~/1/YOTS_Scene.unity"), "m_Name: Lamp");
}

TEST(the_scene_copy_keeps_line_ends_and_the_byte_order_mark)
{
    put_rainy_day("/Props", "");
    output_of(BUILD " && cp " COPY " plain && rm -r Assets/T");
    const char *windows = "sed -i 's/$/\\r/; 1s/^/\\xef\\xbb\\xbf/'";
    output_of("%s plain '" RAINY "' && " BUILD, windows);
    CHECK_TEXT(get_file(COPY), get_file("plain"));
}

TEST(a_replacement_keeps_an_emptied_menu_that_an_installer_names)
{
    put_rainy_day("/", ", 'replaces': ['Held']");
    const char *uploaded = build_as_foretold(COPY);
    CHECK(!strstr(uploaded, "Berry"));
    CHECK_CONTAINS(uploaded, "control /Props/Rainwear\n");
}

TEST(a_submenu_of_ours_outlasts_its_toggles_while_an_installer_names_it)
{
    put_rainy_day("/Toys", "");
    output_of(BUILD " && cp Assets/T/YOTS_Menus/*.meta toys.meta");
    output_of("sed -i s/" PROPS_GUID "/%s/ " COPY, guid_of("toys"));
    put_config(COPY, "/", "");
    CHECK_CONTAINS(build_as_foretold(COPY), "control /Next/Toys/Rainwear\n");
}

TEST(the_prefab_of_the_same_build_is_taken_off)
{
    put_rainy_day("/", "");
    output_of("yots-tui build c.json -o Assets/T");
    put_file(RAINY, FORMAT("%s--- !u!1001 &77\nPrefabInstance:\n  m_Modification:\n"
                           "    m_TransformParent: {fileID: 412000002}\n    m_Modifications: []\n"
                           "  m_SourcePrefab: {fileID: 100100000, guid: %s, type: 3}\n",
                           get_file(RAINY), guid_of("Assets/T/YOTS.prefab")));
    CHECK_CONTAINS(uploaded_by("audit '" RAINY "'"), "control /Ball\n");
    CHECK_EQUAL(count_in_text(build_as_foretold(COPY), "/Ball\n"), 2);
    CHECK_CONTAINS(get_file(COPY), "    m_Modifications:\n    - target: {fileID: 1000001, ");
    CHECK_CONTAINS(output_of(BUILD), "Delete the object \"YOTS\"");
}

static void add_component(MadePrefab *fox, const char *path, AddonKind kind, const char *fields)
{
    made_component(
        fox, path, CLASS_SCRIPT,
        FORMAT("m_Script: {fileID: 11500000, guid: %s, type: 3}\n%s", addon_script(kind), fields));
}

/* A Menu Item that sets the parameter, and an installer that names the root menu. */
static void add_item(MadePrefab *fox, const char *parameter)
{
    add_component(fox, "Coat", MODULAR_INSTALLER,
                  FORMAT("installTargetMenu: {fileID: 11400000, guid: %s, type: 2}",
                         made_guid("Menu.asset")));
    add_component(
        fox, "Coat", MODULAR_ITEM,
        FORMAT("Control:\n  type: 102\n  parameter:\n    name: %s\n  value: 1", parameter));
}

TEST(an_installer_follows_the_root_menu_in_a_variant_and_in_place)
{
    MadePrefab *fox = made_prefab("Fox");
    made_descriptor(fox, NULL, "Ears|102|Ears|1", "Ears|2|0", NULL);
    add_item(fox, "Coat");
    put_config(put_prefab(fox), "/", "");
    const char *uploaded = build_as_foretold("Assets/T/YOTS_Avatar.prefab");
    CHECK_CONTAINS(uploaded, "control /Ears\ncontrol /Ball\ncontrol /Coat\n");
    CHECK(!strstr(output_of(BUILD), "YOTS.prefab"));
    output_of("rm -r Assets/T && cp Assets/Fox.prefab Assets/Fox.unity");
    put_config("Assets/Fox.unity", "/", "");
    CHECK_TEXT(build_as_foretold(COPY), uploaded);
}

TEST(a_descriptor_in_a_scene_gets_the_fields_that_it_lacks)
{
    static const char *const lists[] = {
        "", "  baseAnimationLayers: []\n",
        "  baseAnimationLayers:\n  - type: 0\n    animatorController: {fileID: 0}\n"};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        set_context("list %zu", i);
        put_text_asset("Bare.unity",
                       FORMAT("%%YAML 1.1\n--- !u!1 &1\nGameObject:\n  m_Name: Bare\n"
                              "--- !u!4 &2\nTransform:\n  m_GameObject: {fileID: 1}\n"
                              "--- !u!114 &3\nMonoBehaviour:\n  m_GameObject: {fileID: 1}\n"
                              "  m_Script: {fileID: 542108242, guid: " GUID_OF_ONES
                              ", type: 3}\n%s",
                              lists[i]));
        put_config("Assets/Bare.unity", "/", "");
        output_of(BUILD);
        const Setup *own = &open_avatar(COPY, NULL)->descriptor->own;
        CHECK_EQUAL(own->fx->layers.count, 1);
        CHECK_EQUAL(own->menu.count, 1);
        CHECK_EQUAL(own->parameters.all.count, 1);
    }
}

TEST(a_parameter_that_a_component_declares_is_not_undeclared)
{
    MadePrefab *fox = made_prefab("Fox");
    made_descriptor(fox, NULL, "Ears|102|Ears|1;Wings|102|Wings|1", "Tail|2|0", NULL);
    add_component(fox, "Coat", MODULAR_PARAMETERS,
                  "parameters:\n- nameOrPrefix: Ears\n  syncType: 3");
    put_config(put_prefab(fox), "/", "");
    CHECK_CONTAINS(run(BUILD).err, "uses \"Wings\", which");
}

TEST(a_replacement_frees_no_parameter_that_a_component_uses)
{
    put_rainy_day("/", ", 'replaces': ['Hat', 'Wet Fur']");
    output_of("sed -i 's/^      name: Raincoat/      name: Hat/' Assets/Raincoat/Raincoat.prefab");
    build_as_foretold(COPY);
    const ParameterList *list = &open_avatar(COPY, NULL)->descriptor->own.parameters;
    CHECK(parameter_list_find(list, "Hat"));
    CHECK(!parameter_list_find(list, "Wet"));
}
