/* What version 1.0.0 read and wrote, kept in tests/release. */
#ifndef YOTS_TESTS_SUPPORT_RELEASE_H
#define YOTS_TESTS_SUPPORT_RELEASE_H

#include "support/shell.h"

/* Copies its inputs into the test's folder. */
void copy_release_project(void);
/* The text of a file below tests/release. */
const char *release_text(const char *path);
Strings release_lines(const char *path);
/* Fails the test unless `now` has every key and value of `released`. Objects may gain keys, and
 * diagnostics may be added or reworded. `place` names the value in a failure. */
void check_json_kept(const cJSON *now, const cJSON *released, const char *place);

#endif
