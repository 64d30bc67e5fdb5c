/* Joins the objects into a tree, and gives each its path. */
#include "avatar/model/readers.h"

#include "base/utf8.h"

enum { MOST_PATH_BYTES = 32 << 20 };

AvatarObject *hierarchy_add_object(Reading *reading, const char *given_name)
{
    Avatar *avatar = reading->avatar;
    const char *name = utf8_mended(avatar->arena, given_name);
    APPEND(avatar->arena, &avatar->objects,
           (AvatarObject){name, name, .parent = NONE, .rest = NO_TRANSFORM, .drawn = NOT_DRAWN,
                          .constraint = NONE});
    return &LAST(&avatar->objects);
}

void hierarchy_add_child(Reading *reading, size_t parent, size_t child)
{
    AvatarObject *objects = reading->avatar->objects.items;
    if (objects[child].parent != NONE) {
        reading_refuse(reading, DAMAGED,
                       "nodes[%zu] (\"%s\") is a child of both nodes[%zu] and nodes[%zu]", child,
                       objects[child].name, objects[child].parent, parent);
        return;
    }
    objects[child].parent = parent;
    APPEND(reading->avatar->arena, &objects[parent].children, child);
}

/* An object that no root leads to lies on a loop or below one. */
static void report_loop(Reading *reading)
{
    const Avatar *avatar = reading->avatar;
    size_t node = 0;
    while (avatar->objects.items[node].path)
        node++;
    for (size_t i = 0; i < avatar->objects.count; i++)
        node = avatar->objects.items[node].parent;
    reading_refuse(reading, DAMAGED,
                   "the nodes form a loop: nodes[%zu] (\"%s\") is its own ancestor", node,
                   avatar->objects.items[node].name);
}

void hierarchy_settle(Reading *reading, size_t root)
{
    Avatar *avatar = reading->avatar;
    Indices pending = {0};
    for (size_t i = avatar->objects.count; i-- > 0;)
        if (avatar->objects.items[i].parent == NONE)
            APPEND(reading->scratch, &pending, i);
    for (size_t bytes = 0; pending.count && !avatar->is_broken;) {
        size_t index = pending.items[--pending.count];
        AvatarObject *object = &avatar->objects.items[index];
        const AvatarObject *parent =
            object->parent == NONE ? NULL : &avatar->objects.items[object->parent];
        object->depth = parent ? parent->depth + 1 : 0;
        object->path = index == root ? ""
                       : !parent || object->parent == root
                           ? object->name
                           : text_format(avatar->arena, "%s/%s", parent->path, object->name);
        if ((bytes += strlen(object->path)) > MOST_PATH_BYTES)
            reading_refuse(reading, DAMAGED, "its objects' paths add up to over %d MiB",
                           MOST_PATH_BYTES >> 20);
        map_claim(&avatar->object_of_path, object->path, index);
        APPEND(avatar->arena, &avatar->order, index);
        for (size_t i = object->children.count; i-- > 0;)
            APPEND(reading->scratch, &pending, object->children.items[i]);
    }
    if (!avatar->is_broken && avatar->order.count < avatar->objects.count)
        report_loop(reading);
}

void hierarchy_keep(Reading *reading, const bool *is_kept_top)
{
    Avatar *avatar = reading->avatar;
    Indices all = avatar->order;
    avatar->order.count = 0;
    avatar->object_of_path = (Map){.arena = avatar->arena};
    bool is_kept = false;
    for (size_t i = 0; i < all.count; i++) {
        size_t index = all.items[i];
        AvatarObject *object = &avatar->objects.items[index];
        is_kept = object->parent == NONE ? is_kept_top[index] : is_kept;
        if (is_kept) {
            avatar->order.items[avatar->order.count++] = index;
            map_claim(&avatar->object_of_path, object->path, index);
        } else {
            object->name = object->path = "";
            object->drawn = NOT_DRAWN;
            object->shapes.count = object->materials.count = 0;
        }
    }
}
