/* What `import` and `verify` say, for the commands and the editor alike. */
#ifndef YOTS_REPORT_IMPORT_REPORT_H
#define YOTS_REPORT_IMPORT_REPORT_H

#include "import/import.h"

/* Lines, the last of which has the layers before and after. */
Strings import_as_text(Arena *arena, const Import *import);
/* The command that builds the file. */
const char *import_next_command(Arena *arena, const Import *import, const char *output);
Bytes import_as_json(Arena *arena, const Import *import);
Bytes verify_as_json(Arena *arena, const Plan *plan, const Proof *proof);

#endif
