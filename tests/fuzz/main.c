/* libFuzzer's entry point. FUZZ_TARGET is the index of the target. */
#include "fuzz/targets.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    jmp_buf out_of_memory;
    Arena *volatile arena = arena_create((size_t)256 << 20, &out_of_memory);
    if (arena && !setjmp(out_of_memory))
        fuzz_targets[FUZZ_TARGET].run(arena,
                                      (Bytes){text_slice(arena, (const char *)data, size), size});
    arena_destroy(arena);
    return 0;
}
