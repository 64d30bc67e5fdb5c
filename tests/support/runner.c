/* yots-tests [--list | PREFIX] */
#include "support/test.h"

#include "base/path.h"

#include <CUnit/Basic.h>
#include <ftw.h>
#include <locale.h>
#include <math.h>
#include <unistd.h>

enum { MOST_TESTS = 1000, STATUS_SKIPPED = 77 };

Arena *arena;

static struct {
    char name[160];
    void (*run)(void);
} tests[MOST_TESTS];
static Arena *root; /* a test may point `arena` at a child for a while */
static size_t test_count, current, skipped;
static char context[8192], seed_note[32];
static jmp_buf test_end, out_of_memory;
static uint64_t random_state;

void register_test(const char *file, const char *name, void (*run)(void))
{
    const char *topic = path_name(file);
    snprintf(tests[test_count].name, sizeof tests->name, "%.*s.%s",
             (int)(path_extension(topic) - topic), topic, name);
    tests[test_count++].run = run;
}

void set_context(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(context, sizeof context, format, arguments);
    va_end(arguments);
}

void count_check(void)
{
    CU_PASS("checked");
}

void fail_at(const char *file, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = text_vformat(arena, format, arguments);
    va_end(arguments);
    CU_assertImplementation(
        CU_FALSE, (unsigned)line,
        FORMAT("%s: %s\n%s%s", tests[current].name, message, seed_note, context), file, "",
        CU_FALSE);
    longjmp(test_end, 1);
}

void check_text(const char *file, int line, const char *got, const char *wanted, bool whole)
{
    if (!got || !wanted ? got != wanted : whole ? !text_equal(got, wanted) : !strstr(got, wanted))
        fail_at(file, line, "got\n%s\nwanted%s\n%s", got ? got : "NULL", whole ? "" : " to find",
                wanted ? wanted : "NULL");
    count_check();
}

void check_near(const char *file, int line, const char *what, double got, double wanted,
                double tolerance)
{
    if (!(fabs(got - wanted) <= tolerance))
        fail_at(file, line, "%s is %.9g, not %.9g", what, got, wanted);
    count_check();
}

const char *shared_file(const char *path)
{
    const char *whole = FORMAT("%s/../shared/%s", PROJECT_ROOT, path);
    if (file_exists(whole))
        return whole;
    printf("%s skipped: ../shared/%s is absent\n", tests[current].name, path);
    skipped++;
    longjmp(test_end, 1);
}

void seed_random(uint64_t seed)
{
    random_state = seed;
}

size_t random_below(size_t limit)
{
    random_state = random_state * 6364136223846793005U + 1442695040888963407U;
    uint64_t bits = (random_state ^ random_state >> 29) * 0xBF58476D1CE4E5B9U;
    return (size_t)(bits >> 33) % limit;
}

void for_each_seed(uint64_t count, void (*check)(void))
{
    for (uint64_t seed = 0; seed < count; seed++) {
        arena = arena_child(root);
        seed_random(seed);
        snprintf(seed_note, sizeof seed_note, "seed %d\n", (int)seed);
        context[0] = '\0';
        check();
        arena_destroy(arena);
    }
    arena = root;
    seed_note[0] = '\0';
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

static void run_current(void)
{
    char folder[] = "/tmp/yots-test-XXXXXX";
    if (!mkdtemp(folder) || chdir(folder) != 0 || setjmp(out_of_memory))
        abort();
    setenv("XDG_STATE_HOME", folder, 1);
    root = arena = arena_create(SIZE_MAX, &out_of_memory);
    context[0] = seed_note[0] = '\0';

    if (!setjmp(test_end)) {
        tests[current].run();
        if (CU_get_number_of_asserts() == 0)
            FAIL("it checks nothing");
    }
    arena_destroy(root);
    nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

int main(int count, char **words)
{
    const char *wanted = count > 1 ? words[1] : "";
    if (text_equal(wanted, "--list")) {
        for (size_t i = 0; i < test_count; i++)
            puts(tests[i].name);
        return 0;
    }
    setlocale(LC_CTYPE, "C.UTF-8");
    setenv("LSAN_OPTIONS",
           "print_suppressions=0:suppressions=" PROJECT_ROOT "/tests/support/leaks.supp", 1);
    setenv("ASAN_OPTIONS", "exitcode=99", 1);
    setenv("UBSAN_OPTIONS", "exitcode=99", 1);
    bool is_exact = false;
    for (size_t i = 0; i < test_count; i++)
        is_exact |= text_equal(tests[i].name, wanted);

    CU_initialize_registry();
    CU_pSuite suite = CU_add_suite("yots", NULL, NULL);
    size_t ran = 0, failed = 0;
    for (current = 0; current < test_count; current++) {
        if (is_exact ? !text_equal(tests[current].name, wanted)
                     : !text_starts_with(tests[current].name, wanted))
            continue;
        ran++;
        if (CU_run_test(suite, CU_add_test(suite, tests[current].name, run_current)) !=
                CUE_SUCCESS ||
            CU_get_number_of_failure_records()) {
            CU_basic_show_failures(CU_get_failure_list());
            failed++;
        }
    }
    CU_cleanup_registry();
    printf("\n%zu run, %zu failed, %zu skipped\n", ran, failed, skipped);
    return failed || !ran ? 1 : skipped == ran ? STATUS_SKIPPED : 0;
}

const char *failure_words(Failure failure)
{
    return failure ? failure_text(arena, failure) : NULL;
}
