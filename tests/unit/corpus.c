#include "fuzz/targets.h"
#include "support/shell.h"

TEST(the_fuzz_corpus_replays_cleanly)
{
    for (size_t i = 0; i < FUZZ_TARGET_COUNT; i++) {
        Strings paths = text_split(
            arena,
            output_of("find '%s/tests/fuzz/corpus/%s' -type f", PROJECT_ROOT, fuzz_targets[i].name),
            '\n');
        CHECK(paths.count > 0);
        for (size_t j = 0; j < paths.count; j++)
            fuzz_targets[i].run(arena, get_bytes(paths.items[j]));
    }
}
