/* Look-ups in parsed JSON, with a fallback for what is missing or of another kind. */
#include "config/json.h"

#include <float.h>
#include <math.h>

const Json *json_first(const Json *container)
{
    return container && container->kind >= JSON_ARRAY ? container->first : NULL;
}

const Json *json_member(const Json *object, const char *key)
{
    JSON_EACH (member, object)
        if (member->key && text_equal(member->key, key))
            return member;
    return NULL;
}

const Json *json_item(const Json *container, size_t index)
{
    JSON_EACH (item, container)
        if (index-- == 0)
            return item;
    return NULL;
}

size_t json_count(const Json *container)
{
    size_t count = 0;
    JSON_EACH (item, container)
        count++;
    return count;
}

const char *json_string(const Json *node, const char *otherwise)
{
    return node && node->kind == JSON_STRING ? node->string : otherwise;
}

double json_number(const Json *node, double otherwise)
{
    return node && node->kind == JSON_NUMBER ? node->number : otherwise;
}

bool json_numbers(const Json *list, double *numbers, size_t count)
{
    bool valid = list && list->kind == JSON_ARRAY && json_count(list) == count;
    JSON_EACH (item, list)
        valid &= fabs(json_number(item, NAN)) <= FLT_MAX;
    JSON_EACH (item, valid ? list : NULL)
        *numbers++ = item->number;
    return valid;
}
