#include "plan/extra_objects.h"

Map extra_objects_collect(Arena *arena, const Plan *plan)
{
    Map extra_objects = {.arena = arena};
    for (size_t i = 0; i < plan->files.count; i++)
        for (size_t j = 0; j < plan->files.items[i].extra_objects.count; j++)
            map_add(&extra_objects, plan->files.items[i].extra_objects.items[j].text);
    return extra_objects;
}

bool extra_objects_cover(const Map *extra_objects, const char *path)
{
    for (size_t end = strlen(path); end > 0; end--)
        if ((!path[end] || path[end] == '/') &&
            map_get_bytes(extra_objects, (Bytes){path, end}) != NONE)
            return true;
    return false;
}
