/* Files and programs, in the test's own folder. */
#ifndef YOTS_TESTS_SUPPORT_SHELL_H
#define YOTS_TESTS_SUPPORT_SHELL_H

#include "support/test.h"

/* Makes the folders above it too. */
void put_file(const char *path, const char *text);
void put_bytes(const char *path, Bytes bytes);
const char *get_file(const char *path);
Bytes get_bytes(const char *path);

typedef struct {
    int status;
    const char *out, *err;
} Run;

/* Whether the program under test is the one for Windows. The tests themselves never are. */
bool is_under_wine(void);
/* What that program puts before a path from the root: a drive, or nothing. */
const char *root_drive(void);
/* A shell command, in which `yots-tui` is the program under test. */
Run run(const char *format, ...) PRINTF_LIKE(1, 2);
/* Its stdout. Fails the test unless it exits with 0. */
const char *output_of(const char *format, ...) PRINTF_LIKE(1, 2);

/* Fails the test on text that is not JSON. */
cJSON *parse_json(const char *text);
/* Follows a path such as "layers/0/name". NULL if it leads nowhere. */
const cJSON *at(const cJSON *json, const char *path);
/* These fail the test if there is no such value. A number may be written as text. */
const char *text_at(const cJSON *json, const char *path);
double number_at(const cJSON *json, const char *path);
/* The item of the list that has this text under `key`, or NULL. */
const cJSON *item_with(const cJSON *list, const char *key, const char *text);

#endif
