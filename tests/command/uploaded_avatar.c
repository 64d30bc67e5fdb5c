/* What the commands say of an avatar with components of Modular Avatar, VRCFury and the like. */
#include "support/configs.h"

#define SCENE "'Assets/Raincoat/Rainy Day.unity'"
#define PLAIN_FOX "Assets/Fox/Fox.prefab"

static void copy_examples(void)
{
    output_of("cp -r '%s' '%s' .", EXAMPLE("Assets"), EXAMPLE("rainy-day.json"));
}

/* Gives the coat's Menu Item another parameter and value. */
static void aim_coat_at(const char *parameter, int value)
{
    output_of("sed -i '/^      name: Raincoat$/{s/Raincoat/%s/;n;s/1/%d/}' "
              "Assets/Raincoat/Raincoat.prefab",
              parameter, value);
}

static double worn(const char *options, const char *path)
{
    const cJSON *all = parse_json(output_of("yots-tui eval " SCENE " --json %s", options));
    return number_at(item_with(at(all, "properties"), "path", path), "value");
}

TEST(check_and_audit_say_who_uses_how_much_only_where_there_are_components)
{
    copy_examples();
    const char *out = output_of("yots-tui audit " SCENE);
    CHECK_CONTAINS(out, "\nAs uploaded: ");
    CHECK_CONTAINS(out, "     1         1  Umbrella\n");
    CHECK(!strstr(out, "at least"));
    CHECK_CONTAINS(output_of("yots-tui check rainy-day.json"), "  the toggles\n");
    CHECK(!strstr(output_of("yots-tui audit " PLAIN_FOX), "As uploaded"));
}

TEST(counts_are_lower_bounds_where_a_part_cannot_be_read)
{
    copy_examples();
    output_of("rm Assets/Raincoat/Raincoat.prefab");
    const char *out = run("yots-tui layers " SCENE).out;
    CHECK_CONTAINS(out, "As uploaded: at least ");
    CHECK_CONTAINS(out, "Not counted: the prefab");
}

TEST(layers_lists_an_avatars_layers_with_their_sources)
{
    copy_examples();
    CHECK_CONTAINS(output_of("yots-tui layers " SCENE " | tr -s ' '"), " Left Hand the avatar\n");
    const cJSON *json = parse_json(output_of("yots-tui layers " SCENE " --json"));
    CHECK(item_with(at(json, "uploaded/layers"), "from", "Umbrella"));
    CHECK(number_at(json, "layers") == cJSON_GetArraySize(at(json, "uploaded/layers")));
    CHECK_TEXT(output_of("yots-tui layers rainy-day.json"), "1\n");
    CHECK_CONTAINS(run("yots-tui layers " SCENE " --strategy flat").err, "applies to a config");
}

TEST(eval_takes_a_parameter_a_control_or_its_path_and_follows_reactions)
{
    static const char *const names[] = {"Raincoat", "Coat", "Props/Rainwear/Coat",
                                        "/Props/Rainwear/Coat"};
    copy_examples();
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        set_context("%s", names[i]);
        CHECK(worn(FORMAT("--set Scarf=on --set %s=on", names[i]), "Scarf") == 0);
        CHECK(worn(FORMAT("--set Scarf=on --set %s=off", names[i]), "Scarf") == 1);
    }
}

TEST(switching_off_a_control_leaves_its_rival_on)
{
    copy_examples();
    const char *stick = output_of("yots-tui eval " SCENE " --set Held=2");
    CHECK_CONTAINS(stick, "Stick (active) = 1, was 0");
    CHECK_TEXT(output_of("yots-tui eval " SCENE " --set Stick=on --set Berry=off"), stick);
}

TEST(eval_refuses_what_the_avatar_cannot_take)
{
    static const char *const cases[][2] = {{"Umbrela=on", "Umbrella"},
                                           {"Coat=2", "on or off"},
                                           {"Held=1.5", "a whole number from 0 to 255"},
                                           {"Coat", "has no value"}};
    copy_examples();
    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        Run refused =
            run("yots-tui eval %s --set %s", i % 2 ? SCENE : "rainy-day.json", cases[i / 2][0]);
        CHECK(refused.status == 2);
        CHECK_CONTAINS(refused.err, cases[i / 2][1]);
    }
}

TEST(with_a_config_their_toggle_reaches_our_condition_and_their_reaction)
{
    copy_examples();
    const char *out = output_of("yots-tui eval rainy-day.json --set Coat=on --set Scarf=on");
    CHECK_CONTAINS(out, "Tail/Brush (active) = 0  (Tuck tail)\n");
    CHECK_CONTAINS(out, "\nScarf (active) = 0");
    const cJSON *json = parse_json(
        output_of("yots-tui eval rainy-day.json --json --set Raincoat=off --set Scarf=on"));
    CHECK(cJSON_GetArraySize(at(json, "properties")) == 1);
    CHECK(number_at(item_with(at(json, "uploaded/properties"), "path", "Scarf"), "value") == 1);
}

TEST(each_view_marks_what_components_bring)
{
    static const char *const views[] = {"dependencies", "layers", "menu"};
    copy_examples();
    for (size_t i = 0; i < 2 * COUNT_OF(views); i++) {
        set_context("%zu", i);
        CHECK_CONTAINS(output_of("yots-tui graph %s --view %s --json -o g.svg",
                                 i % 2 ? SCENE : "rainy-day.json", views[i / 2]),
                       "\"fromComponent\": true");
        CHECK_CONTAINS(get_file("g.svg"), "from Umbrella");
    }
    CHECK_CONTAINS(output_of("yots-tui graph " PLAIN_FOX), "Stick (active)");
    CHECK_CONTAINS(output_of("yots-tui graph " PLAIN_FOX " --view rig"), "needs a config");
}

TEST(an_arrow_leads_from_our_toggle_to_theirs_that_wins_over_it)
{
    copy_examples();
    put_file("c.json", "{\"avatar\": \"Assets/Raincoat/Rainy Day.unity\", "
                       "\"toggles\": [{\"name\": \"Mine\", \"meshToggles\": [\"Umbrella\"]}]}");
    const cJSON *json = parse_json(output_of("yots-tui graph c.json --json"));
    const cJSON *edge =
        item_with(at(json, "edges"), "meaning", "a dependency, and what both write");
    CHECK_TEXT(text_at(json, FORMAT("nodes/%g/name", number_at(edge, "from"))), "Mine");
    CHECK_TEXT(text_at(json, FORMAT("nodes/%g/name", number_at(edge, "to"))), "Umbrella");
}

TEST(import_counts_their_toggles_and_keeps_a_layer_that_they_drive)
{
    copy_examples();
    CHECK_CONTAINS(output_of("yots-tui import " SCENE " --dry-run"), "Components add 4 toggles");
    aim_coat_at("Held", 3);
    const cJSON *json = parse_json(output_of("yots-tui import " SCENE " --dry-run --json"));
    CHECK(number_at(json, "componentToggles") == 4);
    CHECK_CONTAINS(text_at(item_with(at(json, "layers"), "name", "Held"), "reason"),
                   "a component sets");
}

static bool hat_has_its_own_control(void)
{
    const cJSON *json = parse_json(run("yots-tui check c.json --json").out);
    const cJSON *control = item_with(at(json, "uploaded/controls"), "parameter", "Hat");
    return control && text_equal(text_at(control, "from"), "avatar");
}

TEST(a_replaced_layer_does_not_take_along_a_control_that_a_component_follows)
{
    copy_examples();
    put_file("c.json", "{\"avatar\": \"Assets/Raincoat/Rainy Day.unity\", "
                       "\"replaces\": [\"Hat\"], \"toggles\": []}");
    CHECK(!hat_has_its_own_control());
    aim_coat_at("Hat", 1);
    CHECK(hat_has_its_own_control());
}
