/* The manual, the schema and the completions against the tables that they describe. With
 * YOTS_UPDATE set, the generated files are rewritten instead. */
#include "config/fields.h"
#include "options.h"
#include "report/json_schema.h"
#include "support/configs.h"

static void check_current(const char *name, const char *wanted)
{
    const char *path = FORMAT(PROJECT_ROOT "/assets/%s", name);
    if (getenv("YOTS_UPDATE"))
        put_file(path, wanted);
    set_context("%s is out of date: run the tests with YOTS_UPDATE=1", name);
    CHECK(text_equal(get_file(path), wanted));
}

static const char *kind_text(const Field *field)
{
    static const char *const kinds[] = {[FIELD_TEXT] = "text",
                                        [FIELD_TEXTS] = "list of texts",
                                        [FIELD_NUMBER] = "number",
                                        [FIELD_BOOL] = "true or false",
                                        [FIELD_VECTOR] = "3 numbers",
                                        [FIELD_COLOR] = "colour",
                                        [FIELD_NUMBER_MAP] = "object of numbers",
                                        [FIELD_TEXT_MAP] = "object of texts",
                                        [FIELD_CONDITION] = "[condition](conditions.md#tests)",
                                        [FIELD_POINTS] = "[points](conditions.md#points)",
                                        [FIELD_UNUSED] = "anything"};
    Strings choices = {0};
    for (const char *const *choice = field->choices; choice && *choice; choice++)
        APPEND(arena, &choices, FORMAT("`%s`", *choice));
    if (field->entries)
        return FORMAT("%s[%s](#%s)", field->kind == FIELD_ENTRIES ? "list of " : "",
                      field->entries->noun,
                      text_join(arena, text_split(arena, field->entries->noun, ' '), "-"));
    return choices.count ? text_join(arena, choices, ", ") : kinds[field->kind];
}

static void describe(Buffer *out, const Schema *schema)
{
    buffer_format(out, "\n## %c%s\n\n| Key | Kind | Default | Meaning |\n|---|---|---|---|\n",
                  schema->noun[0] - 'a' + 'A', schema->noun + 1);
    for (const Field *field = schema->fields; field < schema->fields + schema->field_count; field++)
        buffer_format(out, "| `%s`%s | %s | %s | %s%s |\n", field->key, field->addition ? " †" : "",
                      kind_text(field), field->required ? "required" : field_default(arena, field),
                      field->help,
                      field->old_key ? FORMAT(" Older files say `%s`.", field->old_key) : "");
    for (size_t i = 0; i < schema->field_count; i++)
        if (schema->fields[i].entries)
            describe(out, schema->fields[i].entries);
}

TEST(the_generated_files_are_current)
{
    Buffer page = {.arena = arena};
    buffer_add(&page,
               "<!-- Generated from core/config/fields.c by tests/unit/documentation.c. -->\n# The "
               "file's keys\n\n† marks an addition, which [the YOTS plugin](plugin.md) ignores.\n");
    describe(&page, &file_schema);
    check_current("docs/file.md", buffer_text(&page));
    check_current("yots.schema.json", config_json_schema(arena).data);
    CHECK_TEXT(text_at(parse_json(output_of("yots-tui schema")), "definitions/toggle/required/0"),
               "name");
}

TEST(every_option_and_command_is_in_the_man_page_and_the_completions)
{
    static const char *const files[] = {"yots-tui.1", "completions/_yots-tui",
                                        "completions/yots-tui.fish", "docs/commands.md"};
    Strings commands = text_split(
        arena, output_of("yots-tui --help | sed -n '/^Commands/,/^$/s/^  \\([a-z]*\\) .*/\\1/p'"),
        '\n');
    CHECK(commands.count > 10);
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        set_context("%s", files[i]);
        const char *text = get_file(FORMAT(PROJECT_ROOT "/assets/%s", files[i]));
        for (size_t j = 0; j < OPTION_COUNT; j++)
            CHECK_CONTAINS(text, text_ends_with(files[i], ".fish")
                                     ? FORMAT("-l %s ", options[j].name + 2)
                                     : options[j].name);
        for (size_t j = 0; j < commands.count; j++)
            CHECK_CONTAINS(text, commands.items[j]);
    }
    CHECK_TEXT(output_of("bash -c '. %s/assets/completions/yots-tui.bash; COMP_WORDS=(yots-tui fix "
                         "--pru); COMP_CWORD=2; _yots_tui; echo ${COMPREPLY[@]}'",
                         PROJECT_ROOT),
               "--prune\n");
}

TEST(every_diagnostic_code_is_in_the_manual)
{
    const char *page = get_file(PROJECT_ROOT "/assets/docs/commands.md");
    Strings codes =
        text_split(arena,
                   output_of("cat '%s'/core/*/*.c '%s'/core/*/*/*.c | tr -d ' \\n' | grep -oE "
                             "'(REPORT_[A-Z]+\\([^,]*|SEVERITY_(WARNING|ERROR)),\"[a-z-]+\"' | cut "
                             "-d'\"' -f2 | sort -u",
                             PROJECT_ROOT, PROJECT_ROOT),
                   '\n');
    CHECK(codes.count > 30);
    for (size_t i = 0; i < codes.count; i++)
        CHECK_CONTAINS(page, FORMAT("`%s`", codes.items[i]));
}
