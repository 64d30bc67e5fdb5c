/* Look-ups in a cJSON tree, with a fallback for what is missing or of another type. */
#include "avatar/model/json_tree.h"

#include <float.h>
#include <math.h>

const cJSON *tree_first(const cJSON *container)
{
    return container ? container->child : NULL;
}

const cJSON *tree_member(const cJSON *object, const char *key)
{
    return cJSON_GetObjectItemCaseSensitive(object, key);
}

const cJSON *tree_path(const cJSON *object, const char *path)
{
    size_t length = strcspn(path, "/");
    const cJSON *member;
    cJSON_ArrayForEach (member, object)
        if (member->string && strncmp(member->string, path, length) == 0 && !member->string[length])
            return path[length] ? tree_path(member, path + length + 1) : member;
    return NULL;
}

size_t tree_count(const cJSON *container)
{
    return (size_t)cJSON_GetArraySize(container);
}

const char *tree_string(const cJSON *node, const char *otherwise)
{
    return cJSON_IsString(node) ? node->valuestring : otherwise;
}

double tree_number(const cJSON *node, double otherwise)
{
    return cJSON_IsNumber(node) ? node->valuedouble : otherwise;
}

bool tree_numbers(const cJSON *list, double *numbers, size_t count)
{
    if (!cJSON_IsArray(list) || tree_count(list) != count)
        return false;
    const cJSON *item;
    cJSON_ArrayForEach (item, list)
        if (!cJSON_IsNumber(item) || !(fabs(item->valuedouble) <= FLT_MAX))
            return false;
    cJSON_ArrayForEach (item, list)
        *numbers++ = item->valuedouble;
    return true;
}
