/* Tests on CUnit that register themselves, and checks that print the values they saw.
 * Each test runs in an empty folder of its own. */
#ifndef YOTS_TESTS_SUPPORT_TEST_H
#define YOTS_TESTS_SUPPORT_TEST_H

#include "base/failure.h"
#include "base/files.h"

#include <cJSON.h>

/* Lasts for one test. Every helper allocates here. */
extern Arena *arena;

void register_test(const char *file, const char *name, void (*run)(void));

#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        register_test(__FILE__, #name, name);                                                      \
    }                                                                                              \
    static void name(void)

/* A failed check ends its test. */
_Noreturn void fail_at(const char *file, int line, const char *format, ...) PRINTF_LIKE(3, 4);
#define FAIL(...) fail_at(__FILE__, __LINE__, __VA_ARGS__)

void check_text(const char *file, int line, const char *got, const char *wanted, bool whole);
void check_near(const char *file, int line, const char *what, double got, double wanted,
                double tolerance);
void count_check(void);

#define CHECK(condition) ((condition) ? count_check() : FAIL("%s", #condition))
#define CHECK_TEXT(got, wanted) check_text(__FILE__, __LINE__, got, wanted, true)
#define CHECK_CONTAINS(got, part) check_text(__FILE__, __LINE__, got, part, false)
#define CHECK_NEAR(got, wanted, tolerance)                                                         \
    check_near(__FILE__, __LINE__, #got, (double)(got), (double)(wanted), tolerance)
#define CHECK_EQUAL(got, wanted) CHECK_NEAR(got, wanted, 0)
#define CHECK_SUCCEEDS(failure) CHECK_TEXT(failure_words(failure), NULL)
/* Looks in the message and the hint. */
#define CHECK_FAILS(failure, part) CHECK_CONTAINS(failure_words(failure), part)
/* The failure as the user reads it; NULL for success. */
const char *failure_words(Failure failure);

/* Said with any later failure: the seed, or the case of a table. */
void set_context(const char *format, ...) PRINTF_LIKE(1, 2);

/* The path of a file in the `shared` folder beside the project. Skips the test if it is absent. */
const char *shared_file(const char *path);
#define EXAMPLE(name) PROJECT_ROOT "/assets/examples/" name

#define FORMAT(...) text_format(arena, __VA_ARGS__)

/* A small generator with the same sequence everywhere. */
void seed_random(uint64_t seed);
size_t random_below(size_t limit);
/* Runs the check once for each seed, in an arena of its own. A failure names the seed. */
void for_each_seed(uint64_t count, void (*check)(void));
#define RANDOM_OF(array) ((array)[random_below(COUNT_OF(array))])

#endif
