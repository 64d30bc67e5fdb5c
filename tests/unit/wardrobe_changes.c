#include "change/everywhere.h"
#include "change/toggle_change.h"
#include "support/configs.h"

TEST(a_rename_onto_a_taken_name_keeps_every_dependency)
{
    Change change = change_begin(arena, plan_of("a; b|'menuPath': '/M'; p>a; q>b"));
    CHECK_SUCCEEDS(change_rename_toggle(&change, 0, "b", true));
    const Plan *after = plan_of_json(text_after(&change));
    CHECK_EQUAL(after->dependencies.items[0].on, 0);
    CHECK_EQUAL(after->dependencies.items[1].on, 1);
    CHECK_TEXT(after->parameters.items[0].name, "/a");
}

TEST(deleting_the_middle_of_a_chain_keeps_its_order)
{
    Change change = change_begin(arena, plan_of("a{x}; b{x}>a; c{x}>b; d{x}>c"));
    CHECK_SUCCEEDS(change_delete_toggles(&change, (bool[]){false, true, true, false}));
    CHECK_TEXT(text_after(&change), config("a{x}; d{x}>a"));
}

static const char *after_chore(size_t chore, const char *first, const char *second)
{
    Change change = change_begin(
        arena, plan_of_json(quoted(
                   "{'toggles': [{'name': 't', 'meshToggles': ['A', 'A/x', 'AB'], 'blendShapes': "
                   "[{'path': 'A', 'blendShape': 'A'}, {'paths': ['A', 'B'], 'blendShapes': "
                   "['A']}]}], 'objectSets': [{'name': 'A', 'objects': ['A']}]}")));
    chores[chore].run(&change, first, second);
    return text_after(&change);
}

TEST(each_chore_reaches_its_uses_and_no_others)
{
    CHECK_TEXT(
        after_chore(CHORE_ADD_GARMENT, "A", "N"),
        quoted("{'toggles': [{'name': 't', 'meshToggles': ['A', 'A/x', 'AB'], 'blendShapes': "
               "[{'path': 'A', 'blendShape': 'A'}, {'paths': ['A', 'B', 'N'], 'blendShapes': "
               "['A']}]}], 'objectSets': [{'name': 'A', 'objects': ['A', 'N']}]}"));
    CHECK_TEXT(
        after_chore(CHORE_REMOVE_OBJECT, "A", NULL),
        quoted("{'toggles': [{'name': 't', 'meshToggles': ['AB'], 'blendShapes': [{'paths': ['B'], "
               "'blendShapes': ['A']}]}], 'objectSets': [{'name': 'A', 'objects': []}]}"));
    CHECK_TEXT(
        after_chore(CHORE_RENAME_OBJECT, "A", "N"),
        quoted("{'toggles': [{'name': 't', 'meshToggles': ['N', 'N/x', 'AB'], 'blendShapes': "
               "[{'path': 'N', 'blendShape': 'A'}, {'paths': ['N', 'B'], 'blendShapes': ['A']}]}], "
               "'objectSets': [{'name': 'A', 'objects': ['N']}]}"));
    CHECK_TEXT(
        after_chore(CHORE_RENAME_SHAPE, "A", "N"),
        quoted("{'toggles': [{'name': 't', 'meshToggles': ['A', 'A/x', 'AB'], 'blendShapes': "
               "[{'path': 'A', 'blendShape': 'N'}, {'paths': ['A', 'B'], 'blendShapes': ['N']}]}], "
               "'objectSets': [{'name': 'A', 'objects': ['A']}]}"));
}
