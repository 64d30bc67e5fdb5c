/* What a user changes between two commands: in a config, an asset or the descriptor. */
#ifndef YOTS_TESTS_SUPPORT_EDITS_H
#define YOTS_TESTS_SUPPORT_EDITS_H

#include "support/shell.h"

/* The first occurrence. Fails the test if there is none. */
void replace_in(const char *path, const char *old, const char *new);
void put_json(const char *path, const cJSON *json);
/* Also from the presets and dependencies that name it. */
void delete_toggle(const char *config, const char *name);
/* Sets the folder's merged copies in the prefab's descriptor. The originals' paths are `stem` and
 * FX.controller, Menu.asset or Parameters.asset. */
void point_at_copies(const char *prefab, const char *stem, const char *folder);

#endif
