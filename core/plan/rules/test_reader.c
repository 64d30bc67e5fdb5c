#include "plan/rules/test_reader.h"

#include <math.h>

#define ALL_TESTS "write true, false, a whole number, a list of those, or {\"above\": 0.5}"

typedef struct {
    Plan *plan;
    const Source *source;
    const Json *member;
    Domain domain;
} TestReader;

static void refuse_type(const TestReader *reader, const Json *node)
{
    static const char *const kinds[] = {[PARAMETER_INT] = "a whole number",
                                        [PARAMETER_FLOAT] = "a slider",
                                        [PARAMETER_BOOL] = "either on or off"};
    REPORT_ERROR(&reader->plan->diagnostics, "bad-test", json_span(reader->source, node),
                 "this test does not suit \"%s\", which is %s", reader->member->key,
                 kinds[reader->domain.type])
        ->hint = reader->domain.type == PARAMETER_BOOL ? "write true or false"
                 : reader->domain.type == PARAMETER_INT
                     ? "write a whole number, a list of those, or {\"above\": 2}"
                     : "a slider seldom stands on one number; write {\"above\": 0.5}, {\"below\": "
                       "0.5} or both";
}

static Interval around(double number)
{
    return (Interval){number - TEST_MARGIN, number + TEST_MARGIN};
}

static int compare_intervals(const void *a, const void *b)
{
    return COMPARE(((const Interval *)a)->low, ((const Interval *)b)->low);
}

static void add_number(const TestReader *reader, const Json *node, Intervals *passing)
{
    double number = json_number(node, NAN);
    ParameterType type = reader->domain.type;
    if (isnan(number))
        REPORT_ERROR(&reader->plan->diagnostics, "bad-test", json_span(reader->source, node),
                     "this is no test for \"%s\"", reader->member->key)
            ->hint = ALL_TESTS;
    else if (type == PARAMETER_FLOAT || number != floor(number) ||
             (type == PARAMETER_BOOL && number != 0 && number != 1))
        refuse_type(reader, node);
    else if (!intervals_contain(*passing, number) && passing->count <= UINT8_MAX)
        APPEND(reader->plan->arena, passing, around(number));
}

/* A bound a little past a slider's end is a way to include that end. One far past it is a slip. */
static void check_bound(const TestReader *reader, const Json *bound)
{
    Diagnostics *diagnostics = &reader->plan->diagnostics;
    Span span = json_span(reader->source, bound);
    if (json_member(reader->member, bound->key) != bound)
        REPORT_ERROR(diagnostics, "duplicate-key", json_key_span(reader->source, bound),
                     "\"%s\" is given twice", bound->key)
            ->hint = "remove one; for two ranges, write a list of conditions";
    else if (fabs(bound->number) > LARGEST_NUMBER)
        REPORT_ERROR(diagnostics, "bad-test", span, "this number is too large for an animator")
            ->hint = "write a smaller one, or leave this bound out";
    else if (reader->domain.type == PARAMETER_FLOAT &&
             bound->number > reader->domain.values.high + 1)
        REPORT_ERROR(diagnostics, "bad-test", span,
                     "\"%s\" goes from 0 to 1, so it is never near %g", reader->member->key,
                     bound->number)
            ->hint = "for 50%, write 0.5";
}

static Interval read_bounds(const TestReader *reader)
{
    Interval bounds = {-INFINITY, INFINITY};
    JSON_EACH (bound, reader->member) {
        bool is_above = text_equal(bound->key, "above"),
             is_key = is_above || text_equal(bound->key, "below");
        if (!is_key || bound->kind != JSON_NUMBER) {
            REPORT_ERROR(
                &reader->plan->diagnostics, "bad-test", json_key_span(reader->source, bound),
                is_key ? "\"%s\" must be a number" : "\"%s\" is no part of a test", bound->key)
                ->hint = "write {\"above\": 0.5}, {\"below\": 0.5}, or both";
            continue;
        }
        check_bound(reader, bound);
        if (is_above)
            bounds.low = around(bound->number).high;
        else
            bounds.high = around(bound->number).low;
    }
    if (reader->domain.type == PARAMETER_BOOL)
        refuse_type(reader, reader->member);
    return bounds;
}

Intervals test_read(Plan *plan, const Source *source, const Json *member, Domain domain)
{
    TestReader reader = {plan, source, member, domain};
    Intervals passing = {0};
    if (member->kind == JSON_BOOL) {
        APPEND(plan->arena, &passing, around(0));
        return member->boolean ? intervals_complement(plan->arena, passing) : passing;
    }
    if (!json_first(member)) {
        add_number(&reader, member, &passing);
    } else if (member->kind == JSON_OBJECT) {
        APPEND(plan->arena, &passing, read_bounds(&reader));
        passing.count = !interval_is_empty(passing.items[0]);
    } else {
        JSON_EACH (item, member)
            add_number(&reader, item, &passing);
    }
    SORT(&passing, compare_intervals);
    return passing;
}
