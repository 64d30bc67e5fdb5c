/* Small inputs that are easy to get wrong, kept in tests/faults. */
#ifndef YOTS_TESTS_SUPPORT_FAULTS_H
#define YOTS_TESTS_SUPPORT_FAULTS_H

#include "support/shell.h"

/* Copies what a folder such as "building/edited-copy" or "models" holds into the test's folder. */
void copy_fault(const char *folder);

#endif
