/* Reads a stored release, and compares JSON with it. */
#include "support/release.h"

#include <math.h>

static const char *chosen_version;

void start_with_release(const char *version)
{
    chosen_version = version;
    output_of("cp -R '%s/.' .", release_path("project"));
}

const char *release_path(const char *path)
{
    return FORMAT("%s/tests/release/%s/%s", PROJECT_ROOT, chosen_version, path);
}

const char *release_text(const char *path)
{
    return get_file(release_path(path));
}

Strings release_lines(const char *path)
{
    return text_split(arena, release_text(path), '\n');
}

static bool is_named(const cJSON *json, const char *key)
{
    return json->string && text_equal(json->string, key);
}

/* A diagnostic's message and hint, and what an import says of a layer. */
static bool is_wording(const cJSON *json)
{
    return cJSON_IsString(json) &&
           (is_named(json, "message") || is_named(json, "hint") || is_named(json, "reason"));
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
        bool is_reworded =
            is_named(released, "differences") && cJSON_IsString(item) && cJSON_IsString(candidate);
        const char *loss = is_reworded ? NULL : first_loss(candidate, item, item_place);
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
    if (is_wording(released) && cJSON_IsString(now))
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
    const char *loss = first_loss(now, released, place);
    if (loss)
        FAIL("%s", loss);
}
