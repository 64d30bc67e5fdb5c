/* The JSON that we write: exact, readable, safe on a terminal, and within the memory limit. */
#include "base/json_document.h"
#include "support/shell.h"

#include <float.h>
#include <math.h>

TEST(printed_numbers_read_back_exactly)
{
    const double numbers[] = {0.1 + 0.2, 9007199254740991, 1e-7, -3e9,
                              DBL_MAX,   DBL_TRUE_MIN,     NAN,  -INFINITY};
    JsonNode root = json_document(arena);
    json_add_numbers(root, "n", numbers, COUNT_OF(numbers));
    const cJSON *json = parse_json(json_print(root).data);
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        const cJSON *read = at(json, FORMAT("n/%zu", i));
        CHECK(isfinite(numbers[i]) ? read->valuedouble == numbers[i] : cJSON_IsNull(read));
    }
}

TEST(printed_text_is_safe_on_a_terminal)
{
    JsonNode root = json_document(arena);
    json_add_string(root, "\x1b\x7f", "\xc2\x9b \xe2\x80\xa8 \xff 髪 \"{[,:\\");
    json_add_string(root, "cut", "\xe9\xab");
    CHECK_TEXT(json_print(root).data,
               "{\n  \"\\u001b\\u007f\": \"\\u009b \\u2028 \\ufffd 髪 \\\"{[,:\\\\\",\n"
               "  \"cut\": \"\\ufffd\\ufffd\"\n}\n");
}

TEST(a_plain_row_takes_one_line)
{
    JsonNode root = json_document(arena);
    json_add_table(root, "none");
    JsonTable *rows = json_add_table(root, "rows");
    JsonNode row = json_add_row(rows);
    json_add_string(row, "a", "{");
    json_add_numbers(row, "b", (double[]){1, 2}, 2);
    json_add_bool(json_add_object(json_add_row(rows), "c"), "d", true);
    json_add_string(root, "last", NULL);
    CHECK_TEXT(json_print(root).data, "{\n"
                                      "  \"none\": [],\n"
                                      "  \"rows\": [\n"
                                      "    {\"a\": \"{\", \"b\": [1, 2]},\n"
                                      "    {\n"
                                      "      \"c\": {\"d\": true}\n"
                                      "    }\n"
                                      "  ],\n"
                                      "  \"last\": null\n"
                                      "}\n");
}

/* The numbers below `count`, each in an object. NULL if that takes more than two megabytes. */
static const char *print_within_limit(size_t count, bool as_table)
{
    jmp_buf out_of_memory;
    Arena *limited = arena_create((size_t)2 << 20, &out_of_memory);
    const char *volatile text = NULL;
    if (!setjmp(out_of_memory)) {
        JsonNode root = json_document(limited), array = json_add_array(root, "array");
        JsonTable *table = json_add_table(root, "table");
        for (size_t i = 0; i < count; i++)
            json_add_count(as_table ? json_add_row(table) : json_add_object(array, NULL), "n", i);
        text = text_copy(arena, json_print(root).data);
    }
    arena_destroy(limited);
    return text;
}

TEST(a_table_fits_where_its_tree_would_pass_the_memory_limit)
{
    CHECK(print_within_limit(5000, false));
    CHECK(!print_within_limit(20000, false));
    const char *text = print_within_limit(20000, true);
    CHECK(text);
    size_t count = 0;
    const cJSON *row, *table = at(parse_json(text), "table");
    cJSON_ArrayForEach (row, table)
        CHECK_EQUAL(number_at(row, "n"), count++);
    CHECK_EQUAL(count, 20000);
}
