#include "plan/rules/uses.h"

Tested plan_tested(Arena *arena, const Plan *plan)
{
    Tested tested = {NEW_ARRAY(arena, TestUses, plan->toggles.count),
                     NEW_ARRAY(arena, TestUses, plan->parameters.count)};
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Rule *rule = plan->toggles.items[i].rule;
        for (size_t j = 0; rule && j < rule->when.count; j++) {
            for (size_t k = 0; k < rule->when.items[j].count; k++) {
                const Test *test = &rule->when.items[j].items[k];
                TestUses *uses = test->toggle == NONE ? &tested.of_parameter[test->parameter]
                                                      : &tested.of_toggle[test->toggle];
                APPEND(arena, uses, (TestUse){i, test});
            }
        }
    }
    return tested;
}
