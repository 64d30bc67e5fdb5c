/* Adds conditions, rules and points to a RandomConfig. */
#include "support/random_config.h"

#include <math.h>

const char *const random_outside_names[RANDOM_OUTSIDE] = {"AFK", "GestureLeft", "VelocityX"};

double random_outside_value(size_t outside)
{
    return outside == OUTSIDE_BOOL  ? (double)random_below(2)
           : outside == OUTSIDE_INT ? (double)random_below(8)
                                    : (double)random_below(13) / 4 - 1;
}

bool random_config_tests(const RandomConfig *config, size_t outside)
{
    for (const RandomToggle *each = config->toggles; each < config->toggles + config->count; each++)
        for (const RandomClause *clause = each->when; clause < each->when + each->clauses; clause++)
            for (size_t i = 0; i < clause->count; i++)
                if (clause->tests[i].subject == OF_OUTSIDE && clause->tests[i].index == outside)
                    return true;
    return false;
}

/* With numbers from `least` up, in `count` steps. */
static void choose_bounds(RandomTest *test, double least, double step, size_t count)
{
    size_t ends = random_below(3);
    double low = least + step * (double)random_below(count);
    test->form = BY_BOUNDS;
    test->above = ends == 0 ? -INFINITY : low;
    test->below = ends == 1 ? INFINITY : low + step * (double)(1 + random_below(count));
}

static void choose_numbers(RandomTest *test, size_t limit)
{
    test->form = random_below(2) ? BY_NUMBER : BY_LIST;
    test->count = test->form == BY_NUMBER ? 1 : 1 + random_below(COUNT_OF(test->numbers));
    for (size_t i = 0; i < test->count; i++)
        test->numbers[i] = (double)random_below(limit);
}

/* A toggle may test only those of a lower rank, so there is no circle. */
static RandomTest random_test(const RandomConfig *config, const size_t *rank, size_t owner)
{
    RandomTest test = {OF_TOGGLE, random_below(config->count), .wanted = random_below(2)};
    const RandomToggle *other = &config->toggles[test.index];
    bool is_float = other->is_radial, is_int = false;
    test.name = random_below(4) ? other->name : random_full_name(other);
    if ((other->storage == INT_GROUP || other->names_parameter) && !random_below(3)) {
        test.subject = OF_PARAMETER;
        test.index = other->node;
        test.name = other->parameter;
        is_int = other->storage == INT_GROUP;
    } else if (rank[test.index] >= rank[owner] || !random_below(8)) {
        test.subject = OF_OUTSIDE;
        test.index = random_below(RANDOM_OUTSIDE);
        test.name = random_outside_names[test.index];
        is_float = test.index == OUTSIDE_FLOAT;
        is_int = test.index == OUTSIDE_INT;
    }
    if (is_float && random_below(4))
        choose_bounds(&test, test.subject == OF_OUTSIDE ? -0.5 : 0, 0.25, 4);
    else if (is_int && !random_below(3))
        choose_bounds(&test, 0, random_below(2) ? 1 : 1.5, 4);
    else if (!is_float && (is_int ? random_below(4) : !random_below(4)))
        choose_numbers(&test, !is_int ? 2 : test.subject == OF_OUTSIDE ? 8 : 4);
    return test;
}

/* A JSON object has each key once. */
static void add_test(RandomClause *clause, RandomTest test)
{
    size_t place = 0;
    while (place < clause->count && !text_equal(clause->tests[place].name, test.name))
        place++;
    clause->tests[place] = test;
    clause->count += place == clause->count;
}

static void choose_condition(RandomConfig *config, const size_t *rank, size_t index)
{
    static const double otherwises[] = {0, 0, 0, 1, 1, 0.5, 0.3125};
    RandomToggle *toggle = &config->toggles[index];
    toggle->clauses = random_below(2) ? 1 : 1 + random_below(COUNT_OF(toggle->when));
    for (size_t i = 0; i < toggle->clauses; i++)
        for (size_t left = 1 + random_below(MOST_RANDOM_TESTS - 1); left > 0; left--)
            add_test(&toggle->when[i], random_test(config, rank, index));
    toggle->otherwise = toggle->is_rule ? 0 : RANDOM_OF(otherwises);
}

static RandomPoints random_points(void)
{
    RandomPoints points = {0};
    for (size_t eighth = random_below(2) * random_below(8);
         eighth <= 8 && points.count < COUNT_OF(points.at); eighth += 1 + random_below(4)) {
        points.at[points.count] = (double)eighth / 8;
        points.values[points.count++] = (double)random_below(240) / 2 - 10;
    }
    return points;
}

static bool stands_alone(const RandomConfig *config, size_t index)
{
    return !config->toggles[index].storage && config->toggles[index].node == index &&
           random_node_size(config, index) == 1;
}

static void make_rule(RandomConfig *config, size_t index)
{
    RandomToggle *toggle = &config->toggles[index];
    toggle->is_rule = true;
    toggle->is_radial = false;
    toggle->parameter = NULL;
    toggle->default_value = NAN;
    for (size_t i = 0; i < config->preset_count; i++)
        config->presets[i].values[index] = NAN;
}

/* Neither is the lower one, so they agree on all that the lowest writer decides. */
static void keep_apart(RandomToggle *pair)
{
    pair[1].is_apart_from_previous = true;
    pair[1].leaves_when_off = pair[0].leaves_when_off;
    for (size_t shape = 0; shape < RANDOM_SHAPES; shape++) {
        pair[1].writes[shape] = pair[0].writes[shape];
        pair[1].off[shape] = pair[0].off[shape];
        pair[1].entry_leaves[shape] = pair[0].entry_leaves[shape];
        pair[0].points[shape].count = pair[1].points[shape].count = 0;
    }
    for (RandomToggle *each = pair; each < pair + 2; each++) {
        each->otherwise = each->fade_seconds = each->off_threshold = 0;
        each->on_threshold = 1;
        each->clauses = GREATER(each->clauses, 1);
        for (size_t i = 0; i < each->clauses; i++)
            add_test(&each->when[i],
                     (RandomTest){OF_OUTSIDE, OUTSIDE_BOOL, random_outside_names[OUTSIDE_BOOL],
                                  .wanted = each == pair});
    }
}

static void choose_entries(RandomToggle *toggle, bool has_points)
{
    toggle->object_form = (ObjectForm)random_below(OBJECT_FORM_COUNT);
    for (size_t shape = 0; shape < RANDOM_SHAPES; shape++) {
        if (has_points && !random_below(4))
            toggle->points[shape] = random_points();
        else if (!random_below(3))
            toggle->entry_leaves[shape] = random_below(2) ? ENTRY_LEAVES : ENTRY_STAYS;
    }
}

void randomize_rules(RandomConfig *config)
{
    size_t rank[MOST_RANDOM_TOGGLES] = {0};
    bool has_points = random_below(3), has_conditions = random_below(6);
    config->has_swaps = random_below(2);
    config->has_objects = random_below(2);
    for (size_t i = 0; i < config->count; i++) {
        RandomToggle *toggle = &config->toggles[i];
        size_t place = random_below(i + 1);
        rank[i] = rank[place];
        rank[place] = i;
        choose_entries(toggle, has_points);
        if (has_conditions && stands_alone(config, i) && !random_below(4)) {
            make_rule(config, i);
        } else if (stands_alone(config, i) && !random_below(3)) {
            toggle->names_parameter = true;
            toggle->parameter = FORMAT("%s parameter", toggle->name);
        }
    }
    for (size_t i = 0; i < config->count && has_conditions; i++)
        if (config->toggles[i].is_rule || random_below(2))
            choose_condition(config, rank, i);
    for (size_t i = 1; i < config->count && has_conditions; i++)
        if (stands_alone(config, i - 1) && stands_alone(config, i) && !random_below(4))
            keep_apart(&config->toggles[i++ - 1]);
}
