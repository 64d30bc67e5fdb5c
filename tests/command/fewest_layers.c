#include "support/configs.h"

TEST(eval_gives_values_and_who_decides)
{
    put_file("a.json", config("Vest{x=80}; Puff{x}>Vest|'type': 'radial'"));
    CHECK_CONTAINS(output_of("yots-tui eval a.json --set Puff=off"), "Body/x = 80  (Vest)\n");
    const cJSON *all =
        at(parse_json(output_of("yots-tui eval a.json --set /Puff=50%% --json")), "properties");
    CHECK_EQUAL(number_at(item_with(all, "attribute", "blendShape.x"), "value"), 90);
    CHECK_TEXT(text_at(item_with(all, "attribute", "blendShape.x"), "toggle"), "Puff");
    CHECK_CONTAINS(run("yots-tui eval a.json --set Vets=1").err, "did you mean \"Vest\"?");
    CHECK_EQUAL(run("yots-tui eval a.json --set Vest=0.5").status, 2);
}

TEST(the_flag_overrides_the_files_strategy)
{
    put_file("a.json", config("a{x}; b{x}>a # 'strategy': 'flat'"));
    CHECK_TEXT(output_of("yots-tui layers a.json; yots-tui layers a.json --strategy layered"),
               "1\n2\n");
    CHECK_CONTAINS(output_of("yots-tui plan a.json"), "1 layer (2 layered)");
    CHECK_EQUAL(run("yots-tui layers a.json --strategy tall").status, 2);
}

TEST(check_is_a_gate)
{
    put_file("a.json", config("a{x}; b{x}>a|'type': 'radial'"));
    output_of("yots-tui check a.json --strict --max-layers 2 && yots-tui check a.json --plugin");
    CHECK_EQUAL(run("yots-tui check a.json --plugin --strict").status, 1);
    Run result = run("yots-tui check a.json --max-layers 1");
    CHECK_EQUAL(result.status, 1);
    CHECK_CONTAINS(result.err, "a < b");
    CHECK_EQUAL(run("yots-tui check a.json --max-layers few").status, 2);
}

TEST(a_dry_run_shows_the_diff_and_writes_nothing)
{
    put_file("a.json", config("a{x=40}; b{x}"));
    const char *shown = output_of("yots-tui fix a.json --dry-run");
    CHECK_CONTAINS(shown, "--- a.json\n+++ a.json\n@@ -1,6 +1,6 @@\n");
    CHECK_CONTAINS(shown, "\"dependencies\": [\"a\"]}\n   ]\n");
    CHECK_CONTAINS(shown, "\"b\" wins over \"a\"");
    CHECK_TEXT(get_file("a.json"), config("a{x=40}; b{x}"));
    CHECK_CONTAINS(output_of("yots-tui fix a.json"), "2 layers (1 flat), proven minimal");
    CHECK_CONTAINS(output_of("yots-tui fix a.json"), "Nothing to change");
}

TEST(idle_dependencies_are_listed_and_pruned_on_request)
{
    put_file("a.json", config("a{x}; m>a; b{x}>m"));
    CHECK_CONTAINS(output_of("yots-tui fix a.json"), "\"m\" depends on \"a\", which costs a layer");
    output_of("yots-tui fix a.json --prune");
    CHECK_TEXT(get_file("a.json"), config("a{x}; m; b{x}>a"));
}

TEST(fix_leaves_a_cycle_to_the_user)
{
    put_file("a.json", config("a>b; b>a; c{x}; d{x}"));
    CHECK_EQUAL(run("yots-tui fix a.json").status, 1);
    CHECK_TEXT(get_file("a.json"), config("a>b; b>a; c{x}; d{x}"));
}
