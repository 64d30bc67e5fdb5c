/* What a build made, import turns back into a file that plays the same. */
#include "support/configs.h"
#include "support/prefabs.h"
#include "support/random_config.h"
#include "support/side_by_side.h"

enum { SEEDS = 16 };

/* With what the file animates. Its model is not at hand, so any shape may be there. */
static void put_avatar_for(const Plan *plan)
{
    MadePrefab *fox = made_prefab("Fox");
    Map made = {.arena = arena};
    for (size_t i = 0; i < plan->properties.count; i++) {
        const Property *property = &plan->properties.items[i];
        made_object(fox, property->binding.path);
        if (property->binding.class_id == CLASS_GAME_OBJECT ||
            property->binding.class_id == CLASS_TRANSFORM ||
            !map_add(&made,
                     FORMAT("%d %s", (int)property->binding.class_id, property->binding.path)))
            continue;
        made_component(fox, property->binding.path, (int)property->binding.class_id,
                       FORMAT("m_Enabled: 1\nm_Mesh: {fileID: 1, guid: %s, type: 3}\nm_Script: %s",
                              made_guid("Fox.fbx"),
                              property->binding.script ? property->binding.script : "{fileID: 0}"));
    }
    made_descriptor(fox, NULL, NULL, NULL, NULL);
    put_prefab(fox);
}

static Stage stage_for(const Plan *plan)
{
    Stage stage = {0};
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *parameter = &plan->parameters.items[i];
        StageInput input = {parameter->name, WORKED_BY_TOGGLES, 1};
        for (size_t j = 0; j < parameter->toggles.count && parameter->is_group; j++)
            APPEND(arena, &input.values,
                   plan->toggles.items[parameter->toggles.items[j]].member_value);
        if (!parameter->toggles.count)
            input = (StageInput){parameter->name, WORKED_BY_BUTTONS, plan->presets.count};
        else if (parameter->type == PARAMETER_FLOAT)
            input.by = WORKED_BY_RADIAL;
        if (!parameter->built_in)
            APPEND(arena, &stage.inputs, input);
    }
    return stage;
}

/* Returns whether every layer was converted. */
static bool check_round_trip(const char *json)
{
    set_context("%s", json);
    output_of("rm -rf Assets/First Assets/Second back.json");
    put_file("c.json", json);
    const Plan *plan = plan_of_file("c.json");
    put_avatar_for(plan);
    output_of("yots-tui build c.json --avatar Assets/Fox.prefab --merge-avatar -o Assets/First");
    const cJSON *report = parse_json(
        output_of("yots-tui import Assets/First/YOTS_Avatar.prefab -o back.json --json"));
    output_of("yots-tui build back.json --merge-avatar -o Assets/Second");
    const cJSON *built = at(load_unity_file(get_file("Assets/Second/YOTS_Merged_FX.controller")),
                            "9100000/AnimatorController/m_AnimatorLayers");
    CHECK_EQUAL(number_at(report, "layersAfter"), cJSON_GetArraySize(built));
    Stage stage = stage_for(plan);
    play_side_by_side(
        &stage,
        (StagedFiles){"First/YOTS_Merged_FX.controller", "First/YOTS_Merged_Parameters.asset"},
        (StagedFiles){"Second/YOTS_Merged_FX.controller", "Second/YOTS_Merged_Parameters.asset"});
    return !item_with(at(report, "layers"), "result", "kept") &&
           !item_with(at(report, "layers"), "result", "split");
}

static const char *const strategies[] = {"", "\"strategy\": \"flat\","};

/* A toggle that never gets fully on lets what is below it show through, which import cannot tell
 * from any other blend. */
static void check_plain_config(void)
{
    RandomConfig made = random_config();
    bool is_partial = false;
    for (size_t i = 0; i < made.count; i++)
        is_partial |= made.toggles[i].on_threshold > 1;
    for (size_t i = 0; i < COUNT_OF(strategies); i++)
        CHECK(check_round_trip(random_config_json(&made, true, strategies[i])) || is_partial);
}

/* The layers of fades and of groups of Bools are kept. */
static void check_config_with_every_key(void)
{
    RandomConfig made = random_config();
    randomize_keys(&made);
    check_round_trip(random_config_json(&made, true, RANDOM_OF(strategies)));
}

TEST(plain_builds_come_back_whole)
{
    for_each_seed(SEEDS / 2, check_plain_config);
}

TEST(builds_with_every_key_play_the_same)
{
    for_each_seed(SEEDS, check_config_with_every_key);
}

TEST(the_examples_come_back)
{
    output_of("mkdir Assets && cp %s/*.mat* %s/*.png* Assets", EXAMPLE("Assets"),
              EXAMPLE("Assets"));
    CHECK(check_round_trip(get_file(EXAMPLE("animator.json"))));
    CHECK(check_round_trip(get_file(EXAMPLE("wardrobe.json"))));
    check_round_trip(get_file(EXAMPLE("props.json")));
    check_round_trip(get_file(EXAMPLE("timing.json")));
}
