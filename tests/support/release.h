/* What each released version read and wrote, kept in a folder of tests/release. */
#ifndef YOTS_TESTS_SUPPORT_RELEASE_H
#define YOTS_TESTS_SUPPORT_RELEASE_H

#include "support/shell.h"

/* Makes this the release that the functions below read, and copies its inputs into the test's
 * folder. */
void start_with_release(const char *version);

#define TEST_OF_RELEASE(name, suffix, version)                                                     \
    TEST(name##suffix)                                                                             \
    {                                                                                              \
        start_with_release(version);                                                               \
        name();                                                                                    \
    }

/* These are written like TEST, and make one test for each release from that one on. */
#define TEST_SINCE_1_1_0(name)                                                                     \
    static void name(void);                                                                        \
    TEST_OF_RELEASE(name, _1_1_0, "1.1.0")                                                         \
    static void name(void)
#define TEST_SINCE_1_0_0(name)                                                                     \
    static void name(void);                                                                        \
    TEST_OF_RELEASE(name, _1_0_0, "1.0.0")                                                         \
    TEST_OF_RELEASE(name, _1_1_0, "1.1.0")                                                         \
    static void name(void)

/* These take a path from the release's folder. */
const char *release_path(const char *path);
const char *release_text(const char *path);
Strings release_lines(const char *path);

/* Fails the test unless `now` has every key and value of `released`. Objects may gain keys,
 * diagnostics may be added, and sentences may be reworded. `place` names the value in a failure. */
void check_json_kept(const cJSON *now, const cJSON *released, const char *place);

#endif
