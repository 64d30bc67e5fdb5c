/* Values out of a cJSON tree that may have any shape. Each function accepts NULL, and nodes of any
 * type. Results are borrowed from the tree. */
#ifndef YOTS_AVATAR_MODEL_JSON_TREE_H
#define YOTS_AVATAR_MODEL_JSON_TREE_H

#include "base/text.h"

#include <cJSON.h>

const cJSON *tree_first(const cJSON *container);
const cJSON *tree_member(const cJSON *object, const char *key);
/* Follows keys with slashes between them. */
const cJSON *tree_path(const cJSON *object, const char *path);
/* Walks the whole container. */
size_t tree_count(const cJSON *container);
const char *tree_string(const cJSON *node, const char *otherwise);
double tree_number(const cJSON *node, double otherwise);
/* True for a list of exactly `count` numbers that fit a float. */
bool tree_numbers(const cJSON *list, double *numbers, size_t count);

#endif
