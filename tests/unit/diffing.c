#include "base/diff.h"
#include "support/test.h"

static Strings random_lines(void)
{
    Strings lines = {0};
    for (size_t i = random_below(random_below(20) ? 30 : 3000); i > 0; i--)
        APPEND(arena, &lines, FORMAT("%zu\n", random_below(4)));
    return lines;
}

static void check_diff_applies(void)
{
    Strings old = random_lines();
    const char *new = text_join(arena, random_lines(), "");
    Diff diff = diff_texts(arena, text_bytes(text_join(arena, old, "")), text_bytes(new));
    Buffer out = {.arena = arena};
    size_t at = 0;
    for (size_t i = 0; i < diff.count; i++) {
        DiffLine line = diff.items[i];
        while (line.mark == '@' && at + 1 < strtoul(line.text + 3, NULL, 10) && at < old.count)
            buffer_add(&out, old.items[at++]);
        if (line.mark == ' ' || line.mark == '+')
            buffer_format(&out, "%s\n", line.text);
        at += line.mark == ' ' || line.mark == '-';
    }
    while (at < old.count)
        buffer_add(&out, old.items[at++]);
    CHECK_TEXT(buffer_text(&out), new);
}

TEST(a_diff_turns_the_old_text_into_the_new)
{
    for_each_seed(500, check_diff_applies);
}
