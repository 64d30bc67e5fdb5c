/* Edits must leave every other byte alone, so these compare whole texts. */
#include "change/new_toggle.h"
#include "change/order.h"
#include "config/document.h"
#include "support/configs.h"

static Change changing(const char *json)
{
    return change_begin(arena, plan_of_json(quoted(json)));
}

TEST(a_new_toggle_follows_the_files_style)
{
    Change change =
        changing("{\r\n\t'toggles': [\r\n\t\t{'name': 'a', 'onValue': 1.50} // first\r\n\t]\r\n}");
    NewToggle toggle = {.name = "\"b\"", .menu = "/M"};
    CHECK_SUCCEEDS(new_toggle_parse(arena, change.plan, &toggle, "Hat, Pin", "Hair/Tuck=40"));
    new_toggle_add(&change, &toggle);
    CHECK_TEXT(text_after(&change),
               quoted("{\r\n\t'toggles': [\r\n\t\t{'name': 'a', 'onValue': 1.50}, // "
                      "first\r\n\t\t{\r\n\t\t\t'name': '\\'b\\'',\r\n"
                      "\t\t\t'menuPath': '/M',\r\n\t\t\t'meshToggles': ['Hat', "
                      "'Pin'],\r\n\t\t\t'blendShapes': [\r\n"
                      "\t\t\t\t{'path': 'Hair', 'blendShape': 'Tuck', 'onValue': "
                      "40}\r\n\t\t\t]\r\n\t\t}\r\n\t]\r\n}"));
}

TEST(the_first_toggle_opens_up_the_empty_list)
{
    Change change = changing(document_template);
    new_toggle_add(&change, &(NewToggle){.name = "a"});
    CHECK_TEXT(text_after(&change), quoted("{\n  'api_version': '1.0',\n  'toggles': [\n    {\n    "
                                           "  'name': 'a'\n    }\n  ]\n}\n"));
}

TEST(commas_are_right_whichever_item_goes)
{
    static const char *const left[] = {"['b', 'c']", "['a', 'c']", "['a', 'b']"};
    for (size_t i = 0; i < 3; i++) {
        Change change = changing("{'toggles': [{'name': 't', 'dependencies': ['a', 'b', 'c']}]}");
        const Json *node = change.plan->toggles.items[0].spec->dependencies.items[i].node;
        CHECK_SUCCEEDS(order_remove_dependencies(&change, 0, &node, 1));
        CHECK_TEXT(text_after(&change),
                   quoted(FORMAT("{'toggles': [{'name': 't', 'dependencies': %s}]}", left[i])));
    }
}

TEST(adding_and_removing_a_dependency_restores_the_text)
{
    const char *before = "{'toggles': [{'name': 'a'}, {\n  'name': 'b' // kept\n}]}";
    Change add = changing(before);
    CHECK_SUCCEEDS(order_add_dependency(&add, 1, 0));
    Change remove = changing(text_after(&add));
    CHECK_EQUAL(remove.plan->layer_count, 2);
    CHECK_SUCCEEDS(
        order_remove_dependencies(&remove, 1, &remove.plan->dependencies.items[0].node, 1));
    CHECK_TEXT(text_after(&remove), quoted(before));
}

TEST(putting_one_on_top_settles_the_whole_conflict)
{
    Change change = changing(config("a{x}; b{x}; c{x}"));
    CHECK_SUCCEEDS(order_put_on_top(&change, problem_of(change.plan, "conflict")->toggles, 0));
    const Plan *after = plan_of_json(text_after(&change));
    CHECK_TEXT(codes_of(after), "");
    CHECK_TEXT(names_of(after, stack_of_write(after, 1)->writers), "b c a");

    change = changing(config("a{x}; b{x}>a; c{x}"));
    CHECK_FAILS(order_put_on_top(&change, problem_of(change.plan, "conflict")->toggles, 0),
                "cycle");
}

TEST(a_document_undoes_redoes_and_saves)
{
    put_file("a.json", "{}");
    Document *document;
    CHECK_SUCCEEDS(document_open(arena, "a.json", &(Opening){0}, &document));
    Splices splices = {0};
    APPEND(arena, &splices, (Splice){1, 1, text_bytes(" ")});
    CHECK(document_apply(document, splices, "space"));
    CHECK_TEXT(document_undo(document), "space");
    CHECK(!document_is_modified(document) && !document_undo(document));
    CHECK_TEXT(document_redo(document), "space");
    CHECK_TEXT(get_file("a.json"), "{}");
    CHECK_SUCCEEDS(document_save(arena, document, "a.json"));
    CHECK_TEXT(get_file("a.json"), "{ }");
    CHECK(!document_is_modified(document));
}
