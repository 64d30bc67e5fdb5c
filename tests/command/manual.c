/* The commands that the manual shows. */
#include "support/shell.h"

/* Prints a page's blocks of shell that start a line with the program, without their indentation. */
#define BLOCKS                                                                                     \
    "awk '{ sub(/^ +/, \"\") } /^```sh/ { block = \"\"; inside = 1; next } "                       \
    "/^```/ { if (inside && block ~ /(^|\\n)yots-tui /) printf \"%%s\", block; inside = 0 } "      \
    "inside { block = block $0 \"\\n\" }'"
/* These need Graphviz for Windows, which Debian lacks. */
#define WITHOUT_GRAPHVIZ " | sed -E '/ -o [^ ]*[.](png|pdf)/d'"

TEST(each_page_runs_as_written_in_a_copy_of_the_examples)
{
    Strings pages = text_split(
        arena,
        output_of("cd '%s' && grep -l '^ *yots-tui ' README.md assets/docs/*.md", PROJECT_ROOT),
        '\n');
    CHECK(pages.count > 10);
    for (size_t i = 0; i < pages.count; i++) {
        set_context("%s", pages.items[i]);
        const char *script = output_of(BLOCKS " '%s/%s'%s", PROJECT_ROOT, pages.items[i],
                                       is_under_wine() ? WITHOUT_GRAPHVIZ : "");
        CHECK_CONTAINS(script, "yots-tui ");
        output_of("cp -r '%s' %zu && chmod -R u+w %zu", EXAMPLE(""), i, i);
        output_of("set -e; cd %zu\n%s", i, script);
    }
}
