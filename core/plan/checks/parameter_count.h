/* VRChat's limit on the length of a parameter list, synced or not. */
#ifndef YOTS_PLAN_CHECKS_PARAMETER_COUNT_H
#define YOTS_PLAN_CHECKS_PARAMETER_COUNT_H

#include "base/diagnostics.h"

enum { MOST_PARAMETERS = 8192 };

void parameter_count_check(Diagnostics *diagnostics, Span span, size_t count);

#endif
