/* Drawing a diagram in another process: see system_job_start. */
#ifndef YOTS_DIAGRAM_DRAWING_JOB_H
#define YOTS_DIAGRAM_DRAWING_JOB_H

#include "diagram/diagram.h"

/* Only this very program can read the result. */
Bytes drawing_job_input(Arena *arena, const Diagram *diagram, const char *format);
/* The output is a warning, which may be empty, a NUL and the picture; or why there is none. */
bool drawing_job_work(Arena *arena, Bytes input, Bytes *output);

#endif
