/* The avatar's objects with their blend shapes, and then what else a prefab or scene gives. An
 * object's item has it as its subject, and as its index a shape of it, or NONE. The other items
 * have a text, and their line of the outline as their subject. */
#include "views/pane.h"

#include "report/avatar_outline.h"
#include "report/avatar_report.h"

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

/* A filter lists what matches, without the tree. */
static void collect_outline(Arena *arena, const Scene *scene, Items *items)
{
    AvatarOutline outline = avatar_outline(arena, scene->plan->avatar);
    for (size_t i = 0; i < outline.count; i++) {
        const AvatarLine *line = &outline.items[i];
        bool has_more = line->members.count ||
                        (i + 1 < outline.count && outline.items[i + 1].depth > line->depth);
        Item item = {.toggle = NONE,
                     .subject = line,
                     .text = line->text,
                     .index = NONE,
                     .depth = scene->matches ? 0 : line->depth,
                     .is_folded = true};
        if (has_more && !scene->matches)
            item.branch = text_format(arena, "outline:%zu", i);
        if (text_contains_folded(line->text, scene->filter))
            APPEND(arena, items, item);
        if (item.branch && line->members.count && !scene_is_turned(scene, item.branch))
            continue; /* thousands of properties, which folding would only take out again */
        for (size_t j = 0; j < line->members.count; j++)
            if (text_contains_folded(line->members.items[j], scene->filter))
                APPEND(arena, items,
                       (Item){.toggle = NONE,
                              .subject = line,
                              .text = line->members.items[j],
                              .index = j,
                              .depth = scene->matches ? 0 : line->depth + 1});
    }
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
    collect_outline(arena, scene, &items);
    pane_fold_items(scene, &items);
    return items;
}

static void format_line(const Item *item, Row *row)
{
    const AvatarLine *line = item->subject;
    row_add(row, line->depth ? STYLE_PLAIN : STYLE_ACCENT, "%s", item->text);
    if (item->index == NONE)
        row_add(row, STYLE_FAINT, "  %s", line->note);
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    pane_add_indent(scene, item, row);
    if (item->text) {
        format_line(item, row);
        return;
    }
    const AvatarObject *object = item->subject;
    if (item->index != NONE) {
        const char *summary = shape_summary(row->arena, &object->shapes.items[item->index]);
        row_add(row, STYLE_PLAIN, "%s", object->shapes.items[item->index].name);
        row_set_tail(row, STYLE_FAINT, "%s", *summary ? summary : "shape");
        return;
    }
    row_add(row, object->drawn == NOT_DRAWN ? STYLE_FAINT : STYLE_STRONG, "%s", object->name);
    if (object->is_hidden)
        row_set_tail(row, STYLE_FAINT, "hidden");
    else if (object->shapes.count)
        row_set_tail(row, STYLE_FAINT, "%zu shape%s", object->shapes.count,
                     plural(object->shapes.count));
    else if (object->drawn != NOT_DRAWN)
        row_set_tail(row, STYLE_FAINT, "mesh");
}

static const char *describe(const Scene *scene, const Item *item, int width, Rows *rows)
{
    if (item->text) {
        const AvatarLine *line = item->subject;
        rows_add_wrapped(rows, STYLE_PLAIN, item->index == NONE ? line->note : line->text, width);
        return item->text;
    }
    const AvatarObject *object = item->subject;
    Arena *arena = rows->arena;
    if (item->index != NONE || *object->path)
        row_add(rows_add(rows), STYLE_ACCENT, "a: make %s   m, *: mark several first",
                scene->marked_pieces.count ? "toggles of all that are marked"
                : item->index == NONE      ? "a toggle that shows it"
                                           : "a radial for this blend shape");
    rows_add_wrapped(rows, STYLE_PLAIN, object_summary(arena, object), width);
    for (size_t i = 0; i < object->materials.count; i++) {
        const Avatar *avatar = scene->plan->avatar;
        size_t material = object->materials.items[i];
        const char *asset = material == NONE ? NULL : avatar->materials.items[material].asset;
        row_add(rows_add(rows), STYLE_FAINT, "Slot %zu: %s", i,
                asset ? asset : material_name(avatar, material));
    }
    return *object->path ? object->path : "the root";
}

static void identify(const Scene *scene, const Item *item, Target *target)
{
    const AvatarObject *object = item->text ? NULL : item->subject;
    if (!object || (item->index == NONE && !*object->path)) {
        target->kind = ROW_AVATAR_FACT;
        return;
    }
    target->kind = item->index == NONE ? ROW_OBJECT : ROW_SHAPE;
    target->piece = (Piece){(size_t)(object - scene->plan->avatar->objects.items), item->index};
}

const PaneOps avatar_pane = {
    .title = "Avatar",
    .summary = "the avatar's objects, shapes, layers and menu",
    .when_empty =
        "No avatar yet. Press o and set avatar to your .prefab, .unity, .fbx, .vrm or .vgo file.",
    .collect = collect,
    .format = format,
    .identify = identify,
    .describe = describe,
};
