/* Hashes texts and files with xxHash. */
#include "build/fingerprint.h"

#define XXH_STATIC_LINKING_ONLY /* for a state on the stack */
#include <xxhash.h>

enum { READ_STEP = 64 * 1024 };

static void add_text(XXH64_state_t *state, Bytes text)
{
    for (const char *skipped; (skipped = memchr(text.data, '\r', text.length));) {
        size_t length = (size_t)(skipped - text.data);
        XXH64_update(state, text.data, length);
        text = (Bytes){skipped + 1, text.length - length - 1};
    }
    XXH64_update(state, text.data, text.length);
}

Fingerprint fingerprint_of(Bytes text)
{
    XXH64_state_t state;
    XXH64_reset(&state, 0);
    add_text(&state, text);
    return XXH64_digest(&state);
}

Failure fingerprint_file(Arena *arena, const char *path, Fingerprint *fingerprint)
{
    Arena *open = arena_child(arena);
    XXH64_state_t state;
    XXH64_reset(&state, 0);
    LargeFile file;
    char piece[READ_STEP];
    Failure failure = file_open(open, path, &file);
    for (uint64_t done = 0; !failure && done < file.size; done += sizeof piece) {
        size_t length = (size_t)LESSER(sizeof piece, file.size - done);
        if (file_read_at(file, done, piece, length))
            add_text(&state, (Bytes){piece, length});
        else
            failure = fail(open, NO_HINT, "cannot read %s to its end", path);
    }
    *fingerprint = XXH64_digest(&state);
    failure = failure_copy(arena, failure);
    arena_destroy(open);
    return failure;
}
