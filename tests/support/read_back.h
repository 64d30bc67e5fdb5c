/* Unity's YAML files as the tests read them: with libyaml, and none of the product's readers. */
#ifndef YOTS_TESTS_SUPPORT_READ_BACK_H
#define YOTS_TESTS_SUPPORT_READ_BACK_H

#include "base/map.h"
#include "support/shell.h"

/* A Unity YAML file, as an object of its documents by file ID. Every scalar is text. */
const cJSON *load_unity_file(const char *text);

typedef struct ReadFile ReadFile;

/* Files that refer to each other. A zeroed one is empty. */
typedef struct {
    const char *folder; /* NULL if they are only in memory */
    Map index_of;       /* by name, and by GUID */
    LIST(ReadFile *) all;
} ReadFiles;

typedef struct {
    ReadFile *file;
    const cJSON *fields; /* its key is the object's type, as "BlendTree" */
} ReadObject;

ReadFiles read_files_in(const char *folder);
/* Copies the texts. `meta` may be NULL. */
void read_files_add(ReadFiles *files, const char *name, const char *text, const char *meta);
/* NULL if there is none. */
ReadFile *read_files_find(const ReadFiles *files, const char *name_or_guid);
/* As load_unity_file gives them. */
const cJSON *read_file_objects(ReadFile *file);
/* Fails the test if there is none. */
ReadObject read_file_object(ReadFile *file, const char *id);
/* True of {fileID: 0}, and of a field that is absent. */
bool is_null_reference(const cJSON *reference);

/* NULL if it is absent. */
const cJSON *any_field(const cJSON *object, const char *key);
const char *text_field(const cJSON *object, const char *key);
/* Rounded to a float, as Unity keeps it. `usual` if it is absent. */
double number_field(const cJSON *object, const char *key, double usual);
bool flag_field(const cJSON *object, const char *key);

#endif
