/* Components that are switched, and transforms that are moved. */
#include "support/configs.h"
#include "support/prefabs.h"

static const Plan *plan_with(const char *members)
{
    return plan_of_json(quoted(FORMAT("{'toggles': [{'name': 'a', %s}]}", members)));
}

static const Plan *plan_on_lamp(const char *members)
{
    MadePrefab *made = made_prefab("Fox");
    made_component(made, "Lamp", 108, NULL);
    made_mesh(made, "Outfit/Lamp", "", "Skin");
    made_object(made, "Hat");
    made_descriptor(made, NULL, NULL, NULL, NULL);
    put_prefab(made);
    return plan_of_json(
        quoted(FORMAT("{'avatar': 'Assets/Fox.prefab', 'toggles': [{'name': 'a', %s}]}", members)));
}

TEST(a_component_is_off_in_the_opposite_of_its_on_state)
{
    const Plan *plan = plan_on_lamp("'componentToggles': [{'path': 'Lamp', 'component': 'Light'}]");
    CHECK_TEXT(codes_of(plan), "");
    CHECK(plan->writes.items[0].off == 0 && plan->writes.items[0].on == 1);
    plan = plan_with("'componentToggles': [{'path': 'A', 'component': 'PhysBone', 'onValue': 0}]");
    CHECK(plan->writes.items[0].off == 1 && plan->writes.items[0].on == 0);
    CHECK_CONTAINS(plan->properties.items[0].binding.script, "1661641543");
}

TEST(a_missing_component_gets_a_hint)
{
    const Plan *plan = plan_on_lamp("'componentToggles': [{'path': 'Hat', 'component': 'Light'}]");
    CHECK_CONTAINS(problem_of(plan, "unknown-component")->hint, "Lamp");
    plan = plan_with("'componentToggles': [{'path': 'A', 'component': 'VRCPhysBone'}]");
    CHECK_CONTAINS(problem_of(plan, "unknown-component")->hint, "PhysBone");
}

TEST(a_parent_constraint_may_be_vrchats)
{
    const Plan *plan = plan_with("'parentConstraintWeights': [{'path': 'A', 'vrchat': true}]");
    CHECK_TEXT(plan->properties.items[0].binding.attribute, "GlobalWeight");
    CHECK_CONTAINS(plan->properties.items[0].binding.script, "575728033");
}

TEST(a_transform_needs_an_off_value_from_somewhere)
{
    const char *scale = "'transforms': [{'path': 'Hat', 'onScale': [2, 3, 4]}]";
    const Plan *plan = plan_on_lamp(scale);
    CHECK_TEXT(codes_of(plan), "");
    CHECK(plan->writes.count == 3 && plan->writes.items[1].off == 1 &&
          plan->writes.items[1].on == 3);
    CHECK_CONTAINS(problem_of(plan_with(scale), "bad-value")->message, "offScale");
    plan = plan_with(FORMAT("%s, 'leaveWhenOff': true", scale));
    CHECK(!diagnostics_have_errors(&plan->diagnostics));
}

TEST(an_exact_path_in_a_prefab_beats_a_renderers_name)
{
    CHECK_TEXT(plan_on_lamp("'meshToggles': ['Lamp']")->properties.items[0].binding.path, "Lamp");
}

TEST(a_transform_above_another_writer_needs_no_off_value)
{
    const Plan *plan =
        plan_with("'transforms': [{'path': 'Hat', 'offScale': [1, 1, 1], 'onScale': [2, 2, 2]}]}, "
                  "{'name': 'b', "
                  "'dependencies': ['a'], 'transforms': [{'path': 'Hat', 'onScale': [3, 3, 3]}]");
    CHECK_TEXT(codes_of(plan), "");
}
