#include "support/models.h"

const Avatar *avatar_of(const char *json)
{
    return avatar_from_bytes(arena, "model", text_bytes(quoted(json)));
}

const Avatar *avatar_at(const char *path)
{
    const void *avatar;
    CHECK_SUCCEEDS(avatar_load(arena, path, &avatar));
    return avatar;
}

const AvatarObject *object_at(const Avatar *avatar, const char *path)
{
    size_t index = avatar->is_broken ? NONE : map_get(&avatar->object_of_path, path);
    if (index == NONE)
        FAIL("there is no object \"%s\"\n%s", path, faults_of(avatar));
    count_check();
    return &avatar->objects.items[index];
}

const char *faults_of(const Avatar *avatar)
{
    Strings messages = {0};
    for (size_t i = 0; i < avatar->diagnostics.all.count; i++)
        APPEND(arena, &messages, avatar->diagnostics.all.items[i]->message);
    return text_join(arena, messages, "\n");
}
