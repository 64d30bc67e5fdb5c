#include "plan/parameter_names.h"

#include "plan/plan.h"

bool parameter_is_reserved(const char *name)
{
    return text_equal(name, WEIGHT_PARAMETER) || text_equal(name, PRESET_PARAMETER) ||
           parameter_is_built_in(name);
}
