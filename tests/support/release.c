/* Reads the stored release, and compares JSON with it. */
#include "support/release.h"

#include <math.h>

void copy_release_project(void)
{
    output_of("cp -R '%s/tests/release/project/.' .", PROJECT_ROOT);
}

const char *release_text(const char *path)
{
    return get_file(FORMAT("%s/tests/release/%s", PROJECT_ROOT, path));
}

Strings release_lines(const char *path)
{
    return text_split(arena, release_text(path), '\n');
}

static bool is_named(const cJSON *json, const char *key)
{
    return json->string && text_equal(json->string, key);
}

static const char *first_loss(const cJSON *now, const cJSON *released, const char *place);

static const char *first_lost_item(const cJSON *now, const cJSON *released, const char *place)
{
    bool may_grow = is_named(released, "diagnostics");
    if (!may_grow && cJSON_GetArraySize(now) != cJSON_GetArraySize(released))
        return FORMAT("%s has another length", place);
    const cJSON *candidate = now->child, *item;
    int index = 0;
    cJSON_ArrayForEach (item, released) {
        const char *item_place = FORMAT("%s/%d", place, index++);
        while (may_grow && candidate && first_loss(candidate, item, item_place))
            candidate = candidate->next;
        if (!candidate)
            return FORMAT("%s is gone or has changed", item_place);
        const char *loss = first_loss(candidate, item, item_place);
        if (loss)
            return loss;
        candidate = candidate->next;
    }
    return NULL;
}

static const char *first_lost_member(const cJSON *now, const cJSON *released, const char *place)
{
    const cJSON *member;
    cJSON_ArrayForEach (member, released) {
        const char *loss = first_loss(cJSON_GetObjectItemCaseSensitive(now, member->string), member,
                                      FORMAT("%s/%s", place, member->string));
        if (loss)
            return loss;
    }
    return NULL;
}

/* NULL if nothing is lost. */
static const char *first_loss(const cJSON *now, const cJSON *released, const char *place)
{
    if (!now)
        return FORMAT("%s is gone", place);
    if (is_named(released, "message") || is_named(released, "hint"))
        return NULL;
    if (cJSON_IsArray(released) && cJSON_IsArray(now))
        return first_lost_item(now, released, place);
    if (cJSON_IsObject(released) && cJSON_IsObject(now))
        return first_lost_member(now, released, place);
    bool is_same = cJSON_IsNumber(released) && cJSON_IsNumber(now)
                       ? fabs(now->valuedouble - released->valuedouble) < 1e-6
                       : cJSON_Compare(now, released, true);
    return is_same ? NULL : FORMAT("%s has another value", place);
}

void check_json_kept(const cJSON *now, const cJSON *released, const char *place)
{
    CHECK(released);
    CHECK_TEXT(first_loss(now, released, place), NULL);
}
