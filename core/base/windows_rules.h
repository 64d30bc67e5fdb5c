/* How Windows writes paths, names, command lines and encodings. This is only text, so it is built
 * and tested on every system. Paths here have slashes. */
#ifndef YOTS_BASE_WINDOWS_RULES_H
#define YOTS_BASE_WINDOWS_RULES_H

#include "base/text.h"

/* The length of "C:/", "//host/share/" or "/" at the start; 0 if there is none. */
size_t windows_root_length(const char *path);
/* With slashes for backslashes, and without the \\?\ of a long path. */
const char *windows_plain_path(Arena *arena, const char *path);
/* Whether a file may have this name: not a device's, such as CON or nul.txt, without <>:"|?*\/ and
 * control characters, and without a dot or a space at its end. */
bool windows_allows_name(const char *name);
/* The nearest name that it allows, with underscores. */
const char *windows_fit_name(Arena *arena, const char *name);

/* The words of a command line, by the C library's rules. But in "C:\My Avatars\" the last quote
 * closes the word, as whoever typed it meant. */
Strings windows_split_command(Arena *arena, const char *line);
/* As one word of a command line. */
const char *windows_quote(Arena *arena, const char *word);

enum { PAGE_UTF16LE = 1200, PAGE_UTF16BE, PAGE_UTF32LE = 12000, PAGE_UTF32BE, PAGE_UTF8 = 65001 };

/* The number of the code page that has this name in iconv, or 0. */
unsigned windows_code_page(Arena *arena, const char *name);

#endif
