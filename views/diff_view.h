/* A diff in a dialog. */
#ifndef YOTS_VIEWS_DIFF_VIEW_H
#define YOTS_VIEWS_DIFF_VIEW_H

#include "base/diff.h"
#include "views/terminal.h"

/* `intro` may be NULL. With an `action`, returns whether Enter chose it. */
bool diff_view_show(Terminal *terminal, Arena *arena, const char *title, const char *intro,
                    Diff diff, const char *action);

#endif
