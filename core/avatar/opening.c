#include "avatar/opening.h"

Failure avatar_open(FileCache *cache, AvatarChoice choice, const Avatar **avatar)
{
    const void *loaded = NULL;
    Failure failure = file_cache_load(cache, choice.path, avatar_load, &loaded);
    *avatar = loaded;
    return failure;
}
