/* Reads the value of one test of a condition. For core/plan only. */
#ifndef YOTS_PLAN_RULES_TEST_READER_H
#define YOTS_PLAN_RULES_TEST_READER_H

#include "plan/rules/domain.h"

/* The values that pass it. A value that is no test, or does not suit the domain, is reported. */
Intervals test_read(Plan *plan, const Source *source, const Json *member, Domain domain);

#endif
