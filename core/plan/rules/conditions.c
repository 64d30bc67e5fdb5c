/* Reads each toggle's "when", finds what its tests name, and orders the toggles by that. */
#include "plan/parameter_names.h"
#include "plan/rules/test_reader.h"
#include "plan/stages.h"
#include "upload/upload.h"

#define EXAMPLE "write it like {\"Socks\": true, \"Boots\": true}"

enum { MOST_TESTS = 256 };

typedef struct {
    Plan *plan;
    Arena *scratch;
    bool knows_avatar; /* the next two are filled when first needed */
    AvatarParameters of_avatar;
    Map place_of_name;
    Edges edges; /* from a toggle to each that it tests */
} Reader;

static const AvatarParameter *find_on_avatar(Reader *reader, const char *name)
{
    if (!reader->knows_avatar) {
        reader->of_avatar = upload_parameters(reader->plan->arena, reader->plan->avatar);
        for (size_t i = 0; i < reader->of_avatar.count; i++)
            map_claim(&reader->place_of_name, reader->of_avatar.items[i].name, i);
    }
    reader->knows_avatar = true;
    size_t place = map_get(&reader->place_of_name, name);
    return place < reader->of_avatar.count ? &reader->of_avatar.items[place] : NULL;
}

/* One of VRChat's or of the avatar's is added to the plan. NONE if nobody has it. */
static size_t find_parameter(Reader *reader, const char *name)
{
    Plan *plan = reader->plan;
    size_t index = map_get(&plan->parameter_of_name, name);
    if (index != NONE)
        return index;
    const BuiltIn *built_in = parameter_built_in(name);
    const AvatarParameter *own =
        built_in || parameter_is_reserved(name) ? NULL : find_on_avatar(reader, name);
    if (!built_in && !own)
        return NONE;
    APPEND(plan->arena, &plan->parameters,
           built_in ? (Parameter){name, built_in->type, .synced = true, .built_in = true,
                                  .is_foreign = true}
                    : (Parameter){name, own->type, own->default_value, !own->is_local,
                                  .is_foreign = true});
    return map_claim(&plan->parameter_of_name, name, plan->parameters.count - 1);
}

static bool is_bool_group(const Plan *plan, const char *name)
{
    for (size_t i = 0; i < plan->bool_groups.count; i++)
        if (text_equal(plan->bool_groups.items[i]->spec->name.text, name))
            return true;
    return false;
}

static void report_unknown(Reader *reader, const Toggle *toggle, const Json *member)
{
    Plan *plan = reader->plan;
    Strings names = {0};
    bool is_disabled = false;
    for (size_t i = 0; i < plan->toggles.count && diagnostics_may_search(&plan->diagnostics, 1);
         i++) {
        const Toggle *other = &plan->toggles.items[i];
        if (toggle_is_enabled(other))
            APPEND(reader->scratch, &names, toggle_reference(plan, i));
        else
            is_disabled |=
                text_equal(other->name, member->key) || text_equal(other->full_name, member->key);
    }
    for (size_t i = 0; i < plan->parameters.count && diagnostics_may_search(&plan->diagnostics, 1);
         i++)
        if (plan_find_toggle(plan, plan->parameters.items[i].name) == NONE)
            APPEND(reader->scratch, &names, plan->parameters.items[i].name);
    for (const BuiltIn *each = built_in_parameters; each->name; each++)
        APPEND(reader->scratch, &names, each->name);
    for (size_t i = 0; i < reader->of_avatar.count && diagnostics_may_search(&plan->diagnostics, 1);
         i++)
        APPEND(reader->scratch, &names, reader->of_avatar.items[i].name);
    REPORT_ERROR(&plan->diagnostics, "unknown-name",
                 json_key_span(toggle->spec->origin.source, member),
                 "\"%s\" tests \"%s\", which is %s", toggle->name, member->key,
                 is_disabled ? "disabled" : "neither a toggle nor a parameter")
        ->hint = is_disabled ? "enable it again, or remove this test"
                 : is_bool_group(plan, member->key)
                     ? "a group of Bools has no Int, so test its members instead"
                     : diagnostics_suggest(
                           &plan->diagnostics, member->key, names,
                           plan->avatar && plan->avatar->descriptor
                               ? "name a toggle, or a parameter of VRChat's or of the avatar's"
                               : "name a toggle or a parameter of VRChat's; for one of the "
                                 "avatar's, set \"avatar\" to its prefab or scene");
}

/* Other players see the default of such a parameter, whatever the wearer sets. */
static void check_syncing(Plan *plan, size_t index, const Test *test, const Parameter *tested)
{
    const Parameter *own = toggle_parameter(plan, index);
    if (tested->synced || tested->built_in || tested == &no_parameter ||
        (!own->synced && !own->is_foreign))
        return;
    const Toggle *toggle = &plan->toggles.items[index];
    REPORT_WARNING(
        &plan->diagnostics, "unsynced-condition",
        json_key_span(toggle->spec->origin.source, test->node),
        "\"%s\" tests \"%s\", which is not synced, so other players may see something else",
        toggle->name, test->node->key)
        ->hint = "sync that parameter; or, if only you should see the change, test \"IsLocal\": "
                 "true as well";
}

/* A merge makes a Float of each parameter that it tests. Once the avatar has the merged controller,
 * only its list of parameters can still tell that one was an Int or a Bool. */
static bool may_be_converted(const Plan *plan, const Parameter *tested)
{
    if (!tested->is_foreign || tested->built_in || tested->type != PARAMETER_FLOAT)
        return false;
    const Setup *own = &plan->avatar->descriptor->own;
    return map_get(&own->fx->parameter_of_name, WEIGHT_PARAMETER) != NONE &&
           !parameter_list_find(&own->parameters, tested->name);
}

static void add_test(Reader *reader, size_t index, const Json *member, const Json *clause,
                     Clause *tests)
{
    Plan *plan = reader->plan;
    const Toggle *toggle = &plan->toggles.items[index];
    const Source *source = toggle->spec->origin.source;
    Test test = {plan_find_toggle(plan, member->key), NONE, .node = member};
    if (test.toggle == NONE || plan->toggles.items[test.toggle].track)
        test = (Test){NONE, find_parameter(reader, member->key), .node = member};
    if (test.toggle == NONE && test.parameter == NONE) {
        report_unknown(reader, toggle, member);
        return;
    }
    if (json_member(clause, member->key) != member)
        REPORT_ERROR(&plan->diagnostics, "duplicate-key", json_key_span(source, member),
                     "\"%s\" is tested twice", member->key)
            ->hint = "join the two, or remove one";
    const Parameter *tested = test.toggle == NONE ? &plan->parameters.items[test.parameter]
                                                  : toggle_parameter(plan, test.toggle);
    Domain domain =
        test.toggle == NONE ? parameter_domain(tested) : toggle_domain(plan, test.toggle);
    if (may_be_converted(plan, tested))
        domain.type = PARAMETER_INT;
    test.passing = test_read(plan, source, member, domain);
    const Json *local = json_member(clause, "IsLocal");
    if (!(local && local->kind == JSON_BOOL && local->boolean))
        check_syncing(plan, index, &test, tested);
    if (test.toggle != NONE) {
        dependency_check_namesakes(plan, json_key_span(source, member), member->key, test.toggle);
        APPEND(reader->scratch, &reader->edges, (Edge){index, test.toggle});
    }
    APPEND(plan->arena, tests, test);
}

static When read_when(Reader *reader, size_t index)
{
    Plan *plan = reader->plan;
    const ToggleSpec *spec = plan->toggles.items[index].spec;
    const Json *first =
        spec->when->kind == JSON_ARRAY && spec->when->first ? spec->when->first : spec->when;
    When when = {0};
    size_t count = 0;
    for (const Json *clause = first; clause; clause = clause == spec->when ? NULL : clause->next) {
        APPEND(plan->arena, &when, (Clause){0});
        if ((count += GREATER(json_count(clause), 1)) > MOST_TESTS) {
            REPORT_ERROR(&plan->diagnostics, "limit", key_span(spec->origin, "when"),
                         "the condition of \"%s\" has more than %d tests", spec->name.text,
                         MOST_TESTS)
                ->hint = "move a part of it to a toggle of the type \"rule\", and test that";
            break;
        }
        if (clause->kind != JSON_OBJECT || !clause->first)
            REPORT_ERROR(&plan->diagnostics, "bad-value", json_span(spec->origin.source, clause),
                         "this part of the condition of \"%s\" has no tests", spec->name.text)
                ->hint = EXAMPLE;
        JSON_EACH (member, clause->kind == JSON_OBJECT ? clause : NULL)
            add_test(reader, index, member, clause, &LAST(&when));
    }
    return when;
}

static void check_without_condition(Plan *plan, const ToggleSpec *spec)
{
    if (spec_has_key(spec->origin, "when"))
        return; /* the reader has said what is wrong with it */
    if (spec->type == TYPE_RULE)
        REPORT_ERROR(&plan->diagnostics, "bad-value", key_span(spec->origin, "type"),
                     "the rule \"%s\" has no \"when\"", spec->name.text)
            ->hint = "add its condition; " EXAMPLE;
    else if (spec_has_key(spec->origin, "otherwise"))
        REPORT_WARNING(&plan->diagnostics, "bad-value", key_span(spec->origin, "otherwise"),
                       "this otherwise has no effect: \"%s\" has no condition", spec->name.text)
            ->hint = "add \"when\", or remove this key";
}

/* A rule is often named after the parameter that it was meant to test. */
static const char *circle_hint(Reader *reader, Indices circle)
{
    const Plan *plan = reader->plan;
    const char *name = plan->toggles.items[circle.items[0]].name;
    if (circle.count == 1 && (map_get(&plan->parameter_of_name, name) != NONE ||
                              parameter_built_in(name) || find_on_avatar(reader, name)))
        return text_format(plan->arena,
                           "\"%s\" means the toggle here; to test the parameter of that name, "
                           "call the toggle something else",
                           name);
    return "remove one of these tests; to ask only what a control is set to, give it a "
           "parameterName and test that";
}

static void report_circle(Reader *reader, Indices circle)
{
    Plan *plan = reader->plan;
    Strings names = {0};
    for (size_t i = 0; i <= circle.count; i++)
        APPEND(plan->arena, &names, toggle_reference(plan, circle.items[i < circle.count ? i : 0]));
    Diagnostic *problem = REPORT_ERROR(
        &plan->diagnostics, "condition-cycle",
        key_span(plan->toggles.items[circle.items[0]].spec->origin, "when"),
        "the conditions go round in a circle: %s", text_join(plan->arena, names, " -> "));
    problem->hint = circle_hint(reader, circle);
    for (size_t i = 0; i < circle.count; i++)
        plan_about(plan, circle.items[i], problem);
}

/* A toggle on a circle loses its tests, so that later stages need not look out for one. */
static void order_rules(Reader *reader)
{
    Plan *plan = reader->plan;
    Digraph graph = digraph_build(reader->scratch, plan->toggles.count, reader->edges);
    Cycles circles = digraph_cycles(reader->scratch, &graph);
    for (size_t i = 0; i < circles.count; i++)
        report_circle(reader, circles.items[i]);
    for (size_t i = 0; i < plan->toggles.count; i++) {
        Rule *rule = plan->toggles.items[graph.order[i]].rule;
        if (!rule)
            continue;
        for (size_t j = 0; graph.on_cycle[graph.order[i]] && j < rule->when.count; j++)
            rule->when.items[j].count = 0;
        rule->place = plan->ruled.count;
        APPEND(plan->arena, &plan->ruled, graph.order[i]);
    }
}

void stage_read_conditions(Plan *plan)
{
    Arena *scratch = arena_child(plan->arena);
    Reader reader = {plan, scratch, .place_of_name.arena = scratch};
    bool is_any = false;
    for (size_t i = 0; i < plan->toggles.count; i++) {
        Toggle *toggle = &plan->toggles.items[i];
        if (!toggle_is_enabled(toggle))
            continue;
        if (!toggle->spec->when) {
            check_without_condition(plan, toggle->spec);
            continue;
        }
        toggle->rule = NEW(plan->arena, Rule);
        toggle->rule->when = read_when(&reader, i);
        is_any = true;
    }
    if (is_any)
        order_rules(&reader);
    arena_destroy(scratch);
}
