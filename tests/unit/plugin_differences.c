#include "plan/checks/plugin.h"
#include "support/configs.h"

static const char *findings(const char *json, Severity severity)
{
    Plan *plan = plan_of_json(json);
    plugin_report_differences(plan);
    Strings messages = {0};
    for (size_t i = 0; i < plan->diagnostics.all.count; i++) {
        const Diagnostic *diagnostic = plan->diagnostics.all.items[i];
        if (text_equal(diagnostic->code, "plugin-differs") && diagnostic->severity == severity &&
            *diagnostic->hint)
            APPEND(arena, &messages, diagnostic->message);
    }
    return text_join(arena, messages, "\n");
}

static const char *differences(const char *json)
{
    return findings(json, SEVERITY_WARNING);
}

TEST(each_known_difference_is_reported)
{
    static const char *const cases[][2] = {
        {"a{x}; b{x}", "the values add up"},
        {"v{x,y}; Coat{x}>v; Coat long{y}>v", "gives \"/Coat long\" the wrong clip"},
        {"a{x}; b{x}>a|'onThreshold': 0.5", "loses the thresholds"},
        {"v{x}; L{x}>v|'parameterName': 'G'; R|'parameterName': 'G'",
         "a parameter that does not exist"},
        {"a; b{x}>a; c{x}>b", "never writes the off value of Body/x"},
        {"L|'parameterName': 'G'; R|'parameterName': 'G'; c>L,R", "a cycle that is not there"},
        {"a{x=100}|'onValue': 40", "uses the toggle's 40"},
        {"a{x=0:50}|'offValue': 10", "uses the toggle's 10"},
        {"", "throws"},
        {"a{x}; b{x}>a|'type': 'radial'", "with the scene's value"},
        {"a|/* note */ 'saved': true", "comments"},
        {"a|'saved': true,", "trailing commas"},
        {"a;b;c;d;e;f;g;h;i", "into pages"},
        {"a{x}; b{x}>/a", "by name alone"},
        {"a # 'strategy': 'flat'", "ignores \"strategy\""},
        {"a{x}; b{x}|'orderAgnosticDependencies': ['a']", "unordered"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        CHECK_CONTAINS(differences(config(cases[i][0])), cases[i][1]);
    CHECK_CONTAINS(differences(quoted("{'toggleSpecs': [{'name': 'a'}]}")), "old key");
}

TEST(a_file_that_both_build_alike_has_none)
{
    CHECK_TEXT(differences(config("a{x}; b{x}>a; r{y=10:90}|'type': 'radial', 'onThreshold': 0.5")),
               "");
}

TEST(what_depends_on_the_avatar_is_a_note)
{
    const char *json = config("a{x}|'menuPath': '/Clothes/Top'");
    const char *notes = findings(json, SEVERITY_NOTE);
    CHECK_CONTAINS(notes, "before the avatar's own");
    CHECK_CONTAINS(notes, "looks for \"a\" and \"Body\" at any depth");
    CHECK_CONTAINS(notes, "joins \"Clothes\" with");
    CHECK_TEXT(differences(json), "");
    put_file("a.json", json);
    CHECK_EQUAL(run("yots-tui check a.json --plugin --strict").status, 0);
}

TEST(only_the_first_place_is_the_plugins_order)
{
    const char *json =
        quoted("{'beforeLayer': '*', 'toggles': [{'name': 'a', 'meshToggles': ['A/B']}]}");
    CHECK_TEXT(findings(json, SEVERITY_NOTE), "");
    CHECK_TEXT(differences(json), "");
    CHECK_CONTAINS(differences(config("a{x} # 'beforeLayer': 'Face'")), "ignores \"beforeLayer\"");
}
