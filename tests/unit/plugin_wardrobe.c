/* The example wardrobe against what the YOTS plugin's planner builds from it. */
#include "support/configs.h"
#include "support/unity_player.h"

/* The order of curves, and of a direct tree's children, means nothing. */
static const char *in_any_order(Strings parts)
{
    SORT(&parts, compare_texts);
    return FORMAT("(%s)", text_join(arena, parts, "\n"));
}

/* The plugin's record nests its motions; the plan refers to them by name. */
static const char *describe(const cJSON *motion, const cJSON *plan)
{
    if (plan && at(motion, "tree"))
        motion = item_with(at(plan, "trees"), "name", text_at(motion, "tree"));
    else if (plan)
        motion = item_with(at(plan, "clips"), "name", text_at(motion, "clip"));
    Strings parts = {0};
    const cJSON *part;
    cJSON_ArrayForEach (part, at(motion, "curves"))
        APPEND(arena, &parts,
               FORMAT("%s %s %g", text_at(part, "path"), text_at(part, "attribute"),
                      number_at(part, "value")));
    cJSON_ArrayForEach (part, at(motion, "children"))
        APPEND(arena, &parts,
               FORMAT("%s %s",
                      at(part, "weight") ? text_at(part, "weight")
                                         : FORMAT("%g", number_at(part, "threshold")),
                      describe(plan ? part : at(part, "motion"), plan)));
    const char *key = at(motion, "curves")      ? (plan ? "name" : "clip")
                      : at(motion, "parameter") ? "parameter"
                                                : "type";
    return FORMAT("%s %s", text_at(motion, key), in_any_order(parts));
}

TEST(layers_trees_and_clips_are_the_plugins)
{
    const cJSON *theirs = parse_json(get_file(shared_file("cases/wardrobe.plugin.json")));
    output_of("yots-tui build '%s' -o out", shared_file("cases/wardrobe.json"));
    const cJSON *ours = parse_json(get_file("out/YOTS_Plan.json"));
    CHECK_EQUAL(cJSON_GetArraySize(at(ours, "layers")), cJSON_GetArraySize(at(theirs, "layers")));
    for (const cJSON *a = at(ours, "layers/0"), *b = at(theirs, "layers/0"); a;
         a = a->next, b = b->next) {
        CHECK_TEXT(text_at(a, "name"), text_at(b, "name"));
        CHECK_TEXT(describe(a, ours), describe(at(b, "tree"), NULL));
    }
}

TEST(expression_parameters_are_the_plugins)
{
    static const char *const types[] = {"Int", "Float", "Bool"};
    const cJSON *theirs =
        at(parse_json(get_file(shared_file("cases/wardrobe.plugin.json"))), "parameters");
    Player *player = player_for_plan(plan_of_file(shared_file("cases/wardrobe.json")));
    const cJSON *ours =
        at(player_file(player, "YOTS_Parameters.asset"), "11400000/MonoBehaviour/parameters");
    CHECK_EQUAL(cJSON_GetArraySize(ours), cJSON_GetArraySize(theirs));
    for (const cJSON *a = ours->child, *b = theirs->child; a; a = a->next, b = b->next) {
        CHECK_TEXT(text_at(a, "name"), text_at(b, "name"));
        CHECK_TEXT(types[(int)number_at(a, "valueType")], text_at(b, "type"));
        CHECK_EQUAL(number_at(a, "defaultValue"), number_at(b, "defaultValue"));
        CHECK_EQUAL(number_at(a, "saved"), number_at(b, "saved"));
        CHECK_EQUAL(number_at(a, "networkSynced"), number_at(b, "networkSynced"));
    }
}
