/* A form's field that holds a path. */
#ifndef YOTS_APP_EDITOR_PATH_FIELD_H
#define YOTS_APP_EDITOR_PATH_FIELD_H

#include "views/form.h"

/* The path that the form's first field means, in `arena`; "" if it means none. */
const char *path_field_read(Form *form, Arena *arena);
/* A judge: it blocks what means no path, and shows one that is not as it was typed. */
Verdict path_field_judge(Form *form, Arena *scratch);

#endif
