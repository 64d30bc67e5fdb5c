#include "change/condition_change.h"

#include "base/json_writer.h"

#include <math.h>

When condition_as_written(Arena *arena, const Json *when)
{
    When written = {0};
    CLAUSES_EACH (clause, when) {
        APPEND(arena, &written, (Clause){0});
        TESTS_EACH (test, clause)
            APPEND(arena, &LAST(&written), (Test){NONE, NONE, .node = test});
    }
    return written;
}

bool clause_has_tests(const Json *clause)
{
    return clause->kind == JSON_OBJECT && clause->first;
}

static const char *clause_json(Arena *arena, const char *name, const char *value)
{
    return text_format(arena, "{%s: %s}", json_quote(arena, name), value);
}

static void add_alternative(Change *change, const Json *toggle, const char *name, const char *value)
{
    Arena *arena = change->arena;
    const Json *when = json_member(toggle, "when");
    const char *clause = clause_json(arena, name, value);
    if (!json_first(when)) {
        edit_set(change->edit, toggle, "when", clause);
    } else if (when->kind == JSON_ARRAY) {
        edit_insert(change->edit, when, NULL, NULL, clause);
    } else {
        edit_splice(change->edit, when->start, when->start, text_bytes("["));
        edit_splice(change->edit, when->end, when->end,
                    text_bytes(text_format(arena, ", %s]", clause)));
    }
}

Failure condition_put_test(Change *change, TestPlace place, const char *name, const char *value)
{
    Arena *arena = change->arena;
    const Json *namesake = json_member(place.clause, name);
    bool keeps_name = place.test && text_equal(place.test->key, name);
    if (namesake && !keeps_name)
        return fail(arena, "change that test, or add an alternative with o",
                    "\"%s\" is tested here already", name);
    if (place.test && !keeps_name)
        edit_rename(change->edit, place.test, json_quote(arena, name));
    if (place.test)
        edit_replace(change->edit, place.test, value);
    else if (!place.clause)
        add_alternative(change, place.toggle, name, value);
    else if (clause_has_tests(place.clause))
        edit_insert(change->edit, place.clause, NULL, name, value);
    else
        edit_replace(change->edit, place.clause, clause_json(arena, name, value));
    return NULL;
}

Failure condition_require(Change *change, Indices toggles, const char *name, const char *value)
{
    for (size_t i = 0; i < toggles.count; i++) {
        Failure failure = change_why_read_only(change->arena, change->plan, toggles.items[i]);
        if (failure)
            return failure;
        const Json *toggle = toggle_object(change->plan, toggles.items[i]),
                   *when = json_member(toggle, "when");
        if (!json_first(when)) {
            add_alternative(change, toggle, name, value);
            continue;
        }
        CLAUSES_EACH (clause, when)
            condition_put_test(change, (TestPlace){toggle, clause, json_member(clause, name)}, name,
                               value);
    }
    return NULL;
}

void condition_remove(Change *change, const Json *toggle)
{
    JSON_EACH (member, toggle)
        if (text_equal(member->key, "when") || text_equal(member->key, "otherwise"))
            edit_remove(change->edit, toggle, member);
}

void condition_remove_test(Change *change, TestPlace place)
{
    const Json *when = json_member(place.toggle, "when");
    if (place.test && json_count(place.clause) > 1)
        edit_remove(change->edit, place.clause, place.test);
    else if (place.clause != when && json_count(when) > 1)
        edit_remove(change->edit, when, place.clause);
    else
        condition_remove(change, place.toggle);
}

Failure test_of_numbers(Arena *arena, const char *typed, const char **value)
{
    Strings parts = text_split(arena, text_replace(arena, typed, ',', ' '), ' ');
    bool is_valid = parts.count > 0;
    for (size_t i = 0; is_valid && i < parts.count; i++) {
        double number = 0;
        is_valid = number_parse(parts.items[i], &number) && number == floor(number);
        parts.items[i] = text_copy(arena, number_text(number).text);
    }
    if (!is_valid)
        return fail(arena, NO_HINT, "write whole numbers with commas between them, such as 1, 3");
    *value = parts.count == 1 ? parts.items[0]
                              : text_format(arena, "[%s]", text_join(arena, parts, ", "));
    return NULL;
}

Failure test_of_bounds(Arena *arena, const char *above, const char *below, const char **value)
{
    const char *const keys[] = {"above", "below"}, *const typed[] = {above, below};
    double bounds[] = {-INFINITY, INFINITY};
    Strings members = {0};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (!*typed[i])
            continue;
        if (!number_parse(typed[i], &bounds[i]))
            return fail(arena, NO_HINT, "\"%s\" must be a number, such as 0.5", keys[i]);
        APPEND(arena, &members,
               text_format(arena, "\"%s\": %s", keys[i], number_text(bounds[i]).text));
    }
    if (!members.count)
        return fail(arena, NO_HINT, "it needs one of the two numbers, or both");
    if (bounds[0] >= bounds[1])
        return fail(arena, "for either of the two, add an alternative with o",
                    "nothing is both above %s and below %s", above, below);
    *value = text_format(arena, "{%s}", text_join(arena, members, ", "));
    return NULL;
}
