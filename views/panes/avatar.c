/* The model's objects, with their blend shapes. An item's subject is its object, and its index a
 * shape of it, or NONE. */
#include "views/pane.h"

#include "export/avatar_report.h"

/* Bones with no mesh below them start folded. */
static bool *find_meshes_below(Arena *arena, const Avatar *avatar)
{
    bool *has_mesh = NEW_ARRAY(arena, bool, avatar->objects.count);
    for (size_t i = avatar->order.count; i-- > 0;) {
        const AvatarObject *object = &avatar->objects.items[avatar->order.items[i]];
        if (object->parent != NONE)
            has_mesh[object->parent] |=
                has_mesh[avatar->order.items[i]] || object->drawn != NOT_DRAWN;
    }
    return has_mesh;
}

static Items collect(Arena *arena, const Scene *scene, int width)
{
    (void)width;
    const Avatar *avatar = scene->plan->avatar;
    Items items = {0};
    if (!avatar)
        return items;
    const bool *has_mesh = find_meshes_below(arena, avatar);
    for (size_t i = 0; i < avatar->order.count; i++) {
        const AvatarObject *object = &avatar->objects.items[avatar->order.items[i]];
        size_t before = items.count, depth = scene->matches ? 0 : object->depth;
        APPEND(arena, &items,
               (Item){.toggle = NONE,
                      .subject = object,
                      .index = NONE,
                      .depth = depth,
                      .is_folded = !has_mesh[avatar->order.items[i]],
                      .branch = object->children.count || object->shapes.count
                                    ? text_format(arena, "avatar:%s", object->path)
                                    : NULL});
        bool matches = text_contains_folded(object->name, scene->filter);
        for (size_t j = 0; j < object->shapes.count; j++)
            if (matches || text_contains_folded(object->shapes.items[j].name, scene->filter))
                APPEND(arena, &items,
                       (Item){.toggle = NONE, .subject = object, .index = j, .depth = depth + 1});
        if (!matches && items.count == before + 1)
            items.count--;
    }
    pane_fold_items(scene, &items);
    return items;
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    const AvatarObject *object = item->subject;
    pane_add_indent(scene, item, row);
    if (item->index != NONE) {
        row_add(row, STYLE_PLAIN, "%s", object->shapes.items[item->index].name);
        row_set_tail(row, STYLE_FAINT, "shape");
        return;
    }
    row_add(row, object->drawn == NOT_DRAWN ? STYLE_FAINT : STYLE_STRONG, "%s", object->name);
    if (object->shapes.count)
        row_set_tail(row, STYLE_FAINT, "%zu shape%s", object->shapes.count,
                     plural(object->shapes.count));
    else if (object->drawn != NOT_DRAWN)
        row_set_tail(row, STYLE_FAINT, "mesh");
}

static const char *describe(const Scene *scene, const Item *item, int width, Rows *rows)
{
    const AvatarObject *object = item->subject;
    Arena *arena = rows->arena;
    row_add(rows_add(rows), STYLE_ACCENT,
            item->index == NONE ? "a: make a toggle that shows it"
                                : "a: make a radial for this blend shape");
    rows_add_wrapped(rows, STYLE_PLAIN, object_summary(arena, object), width);
    if (object->materials.count)
        rows_add_wrapped(
            rows, STYLE_FAINT,
            text_format(arena, "Materials: %s",
                        text_join(arena, material_names(arena, scene->plan->avatar, object), ", ")),
            width);
    return *object->path ? object->path : "the root";
}

const PaneOps avatar_pane = {
    .title = "Avatar",
    .summary = "the model's objects and blend shapes",
    .when_empty = "No model yet. Press o and set avatar to your .fbx, .vrm or .vgo file.",
    .collect = collect,
    .format = format,
    .describe = describe,
};
