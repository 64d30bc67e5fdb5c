/* Changes to the tests of a toggle's "when". The nodes are those of the change's plan. */
#ifndef YOTS_CHANGE_CONDITION_CHANGE_H
#define YOTS_CHANGE_CONDITION_CHANGE_H

#include "change/change.h"

/* The alternatives of a condition, which may be NULL: a list's items, or the object itself. */
#define CLAUSES_EACH(clause, when)                                                                 \
    for (const Json *clause = (when) && (when)->kind == JSON_ARRAY ? (when)->first : (when);       \
         clause; clause = clause == (when) ? NULL : clause->next)

/* The members of an alternative. One that is no object has none. */
#define TESTS_EACH(test, clause) JSON_EACH (test, (clause)->kind == JSON_OBJECT ? (clause) : NULL)

bool clause_has_tests(const Json *clause);
/* The tests with nothing but their nodes, for wording. Unlike a Rule, this also serves a disabled
 * toggle and an unknown name. The result belongs to the arena. */
When condition_as_written(Arena *arena, const Json *when);

typedef struct {
    const Json *toggle;
    const Json *clause; /* NULL for a new alternative */
    const Json *test;   /* NULL for a new test */
} TestPlace;

/* `value` is JSON. */
Failure condition_put_test(Change *change, TestPlace place, const char *name, const char *value);
/* Every alternative of each toggle gets the test, in place of one of the same name. */
Failure condition_require(Change *change, Indices toggles, const char *name, const char *value);
/* Removes the test, or the whole alternative if the place has no test. An alternative or a
 * condition that is left empty is removed too. */
void condition_remove_test(Change *change, TestPlace place);
/* Removes "when" and "otherwise". */
void condition_remove(Change *change, const Json *toggle);

/* These give the JSON of a test from what was typed: "1, 3"; or two bounds, of which one may be
 * empty. */
Failure test_of_numbers(Arena *arena, const char *typed, const char **value);
Failure test_of_bounds(Arena *arena, const char *above, const char *below, const char **value);

#endif
