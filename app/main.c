/* Gives the command its memory, and ends cleanly when that runs out. */
#include "base/system/system.h"
#include "command_line.h"
#include "console.h"
#include "diagram/drawing_job.h"

#include <stdio.h>

#define MOST_MEMORY ((size_t)2 << 30)

int main(int count, char **words)
{
    system_start(&count, &words);
    jmp_buf out_of_memory;
    Arena *volatile arena = arena_create(MOST_MEMORY, &out_of_memory);
    if (arena && !setjmp(out_of_memory)) {
        system_job_serve(arena, drawing_job_work);
        int status = command_line_run(arena, count, words);
        if (fflush(stdout) != 0 || ferror(stdout))
            status = console_give_up(arena, "cannot write the results to standard output");
        arena_destroy(arena);
        return status;
    }
    arena_destroy(arena);
    fputs("yots-tui: out of memory (the limit is 2 GiB); try a smaller file\n", stderr);
    return STATUS_CANNOT_RUN;
}
