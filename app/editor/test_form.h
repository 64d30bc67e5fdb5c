/* Asks for one test of a condition: a name from a list, then a value that suits its type. */
#ifndef YOTS_EDITOR_TEST_FORM_H
#define YOTS_EDITOR_TEST_FORM_H

#include "change/condition_change.h"
#include "editor/editor.h"

/* Borrowed from the plan, and so gone after the edit. */
typedef struct {
    Editor *editor;
    Indices toggles; /* whose condition it is */
    TestPlace place; /* if this is empty, each of the toggles gets the test */
} TestEdit;

/* A test that exists keeps its name, unless `asks_name`. Returns whether the text changed. */
bool test_form_ask(TestEdit edit, bool asks_name);

#endif
