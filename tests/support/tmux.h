/* The real program on a real terminal: keys in, text out. */
#ifndef YOTS_TESTS_SUPPORT_TMUX_H
#define YOTS_TESTS_SUPPORT_TMUX_H

#include "support/configs.h"

/* Starts a shell of this size, and types the command into it. */
void open_terminal(int columns, int rows, const char *command);
/* Writes the config to a.json, and opens it at 80x24. */
void open_editor(const char *json);
/* Opens a.json at 80x24 with an EDITOR that puts `edited` in the file's place, and writes its first
 * argument to the file "line". */
void open_with_text_editor(const char *edited);
/* Keys by tmux's names, with spaces between: "Down Enter C-s". */
void press(const char *keys);
void type_text(const char *text);
/* Any other tmux command; returns what it prints. */
const char *tmux(const char *command);
const char *screen_text(void);

/* Waits until the text is on the screen, or is gone from it. Fails the test if that never happens.
 */
void await_text(const char *file, int line, const char *text, bool present);
#define SEE(text) await_text(__FILE__, __LINE__, text, true)
#define SEE_NO(text) await_text(__FILE__, __LINE__, text, false)

/* Waits for the dialog with this heading, and moves its cursor down until its row starts with
 * `label`. */
void go_to_row(const char *heading, const char *label);
/* Presses s, and returns what a.json then holds. */
const char *save_and_read(void);

#endif
