/* What the detail pane says of a toggle, a preview or a part. */
#ifndef YOTS_VIEWS_DETAIL_H
#define YOTS_VIEWS_DETAIL_H

#include "views/scene.h"

/* Where a row starts to say who decides a value. */
enum { OUTCOME_COLUMN = 40 };

/* Adds at most about `height` rows, and returns the title. Both belong to the rows' arena. */
const char *detail_of_toggle(const Scene *scene, size_t toggle, int width, int height, Rows *rows);
/* The same for the last change of the preview. */
const char *detail_of_changes(const Scene *scene, int width, int height, Rows *rows);
/* What a submenu or group holds, or what a preset sets. */
const char *detail_of_part(const Scene *scene, Part part, int width, Rows *rows);
/* For each test of the parameter, whose it is, and whether it passes. */
void detail_add_tests_of(const Scene *scene, size_t parameter, int width, Rows *rows);

#endif
