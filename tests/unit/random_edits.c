/* Any run of edits leaves valid JSON, and undoes to the bytes that it started from. */
#include "change/everywhere.h"
#include "change/field_change.h"
#include "change/fix.h"
#include "change/new_toggle.h"
#include "change/order.h"
#include "change/toggle_change.h"
#include "config/document.h"
#include "support/configs.h"
#include "support/random_config.h"

static const char *const typed[] = {"",     "0.5",  "true",   "Body",     "Coat",    "a\"b\\",
                                    "/M/N", "眼鏡", "radial", "Coat = 1", "1, 2, 3", "x\ty"};

static Failure edit_some_field(Change *change)
{
    const Schema *schema = &file_schema;
    const Json *entry = file_object(change->plan);
    for (;;) {
        const Field *field = schema == &file_schema && random_below(4)
                                 ? schema_field(schema, "toggles")
                                 : &schema->fields[random_below(schema->field_count)];
        const Json *list = field_member(field, entry),
                   *item = json_item(list, random_below(json_count(list) + 1));
        if (!field->entries && field->kind != FIELD_TEXTS && !field_is_map(field))
            return field_set(change, entry, field, RANDOM_OF(typed));
        if (!item)
            return field_add_item(change, entry, field, RANDOM_OF(typed));
        if (!field->entries || item->kind != JSON_OBJECT || random_below(5) == 0) {
            field_remove_item(change, entry, list, item);
            return NULL;
        }
        schema = field->entries;
        entry = item;
    }
}

static Failure edit_at_random(Change *change)
{
    size_t count = change->plan->toggles.count;
    if (!count || random_below(12) == 0) {
        new_toggle_add(change, &(NewToggle){.name = RANDOM_OF(typed), .menu = "/New"});
        return NULL;
    }
    size_t toggle = random_below(count);
    bool *chosen = NEW_ARRAY(arena, bool, count);
    for (size_t i = 0; i < count; i++)
        chosen[i] = random_below(3) == 0;
    switch (random_below(14)) {
    case 0:
        return change_rename_toggle(change, toggle, RANDOM_OF(typed), random_below(2));
    case 1:
        return change_move_toggles(change, chosen, RANDOM_OF(typed), random_below(2));
    case 2:
        return change_duplicate_toggles(change, chosen);
    case 3:
        return change_delete_toggles(change, chosen);
    case 4:
        return change_disable_toggles(change, chosen, random_below(2));
    case 5:
        return change_shift_toggle(change, &toggle, random_below(2));
    case 6:
        return order_add_dependency(change, toggle, random_below(count));
    case 7:
        return fix_order(change, random_below(2), &(Fix){0});
    case 8:
        RANDOM_OF(chores).run(change, random_below(2) ? "Body" : "chest", RANDOM_OF(typed));
        return NULL;
    default:
        return edit_some_field(change);
    }
}

/* The same JSON, with line breaks, comments and trailing commas scattered through it. */
static const char *untidy(const char *json)
{
    static const char *const gaps[] = {"", "", "", " ", "\r\n\t", "\n  ", " /* , */ ", " // ],\n"};
    Buffer out = {.arena = arena};
    bool in_text = false;
    for (char last = 0; *json; json++) {
        if (!in_text && strchr("]}", *json) && !strchr("[{", last) && random_below(4) == 0)
            buffer_format(&out, "%s,", RANDOM_OF(gaps));
        if (!in_text && (strchr(",]}", *json) || strchr(",[{:", last)))
            buffer_add(&out, RANDOM_OF(gaps));
        buffer_add_char(&out, *json);
        in_text ^= *json == '"';
        if (*json == '\\')
            buffer_add_char(&out, *++json);
        if (!strchr(" \n", *json))
            last = *json;
    }
    return buffer_text(&out);
}

static void check_run_of_edits(void)
{
    RandomConfig config = random_config();
    bool is_strict = random_below(2);
    const char *original = random_config_json(&config, random_below(2), "");
    original = is_strict ? original : untidy(original);
    put_file("a.json", original);
    Document *document;
    CHECK_SUCCEEDS(document_open(arena, "a.json", &(Opening){0}, &document));
    for (int step = 0; step < 20; step++) {
        const Plan *plan = plan_of_json(text_copy(arena, document_text(document).data));
        Change change = change_begin(arena, plan);
        if (!edit_at_random(&change))
            document_apply(document, change_finish(&change), "edit");
        set_context("before:\n%s\nafter:\n%s", plan->files.items[0].origin.source->text.data,
                    document_text(document).data);
        Diagnostics faults = {.arena = arena};
        CHECK(json_parse(arena, document_source(arena, document), &faults).root);
        if (is_strict)
            parse_json(document_text(document).data);
    }
    const char *edited = text_copy(arena, document_text(document).data);
    while (document_undo(document))
        continue;
    CHECK_TEXT(document_text(document).data, original);
    while (document_redo(document))
        continue;
    CHECK_TEXT(document_text(document).data, edited);
}

TEST(any_run_of_edits_is_valid_and_undoes)
{
    for_each_seed(600, check_run_of_edits);
}
