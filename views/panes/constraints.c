/* Each source, with the objects that follow it indented below. An item's index is its object. */
#include "views/pane.h"

#include "avatar/pose.h"
#include "plan/effects/constraint_weights.h"

typedef struct {
    const double *weights;
    const Transform *pose;
    const Indices *followers; /* for each object */
} Posed;

static void add_tree(Arena *arena, const Posed *posed, size_t root, bool *drawn, Items *items)
{
    Items pending = {0};
    APPEND(arena, &pending, (Item){.toggle = NONE, .index = root, .subject = posed});
    while (pending.count) {
        Item item = pending.items[--pending.count];
        Indices followers = drawn[item.index] ? (Indices){0} : posed->followers[item.index];
        drawn[item.index] = true;
        APPEND(arena, items, item);
        for (size_t i = followers.count; i-- > 0;)
            APPEND(arena, &pending,
                   (Item){.toggle = NONE,
                          .index = followers.items[i],
                          .subject = posed,
                          .depth = item.depth + 1,
                          .rails = pane_rails_below(&item, i + 1 < followers.count)});
    }
}

static Items collect(Arena *arena, const Scene *scene, int width)
{
    (void)width;
    const Avatar *avatar = scene->plan->avatar;
    Items items = {0};
    if (!avatar)
        return items;
    Indices *followers = NEW_ARRAY(arena, Indices, avatar->objects.count);
    for (size_t i = 0; i < avatar->constraints.count; i++)
        APPEND(arena, &followers[avatar->constraints.items[i].source],
               avatar->constraints.items[i].destination);
    Posed *posed = NEW(arena, Posed);
    posed->weights = constraint_weights(arena, scene->plan, scene->settings);
    posed->pose = pose_constrain(arena, avatar, scene->pose, posed->weights);
    posed->followers = followers;
    bool *drawn = NEW_ARRAY(arena, bool, avatar->objects.count);
    for (int pass = 0; pass < 2; pass++) /* a cycle has no root */
        for (size_t i = 0; i < avatar->objects.count; i++)
            if (followers[i].count && !drawn[i] &&
                (pass || avatar->objects.items[i].constraint == NONE))
                add_tree(arena, posed, i, drawn, &items);
    return items;
}

static const char *position_text(Arena *arena, const Transform *local)
{
    return numbers_text(arena, local->position.at, 3, 2);
}

static const char *rotation_text(Arena *arena, const Transform *local)
{
    Vec3 degrees = vec_scale(quat_to_xyz(local->rotation), DEGREES_PER_RADIAN);
    return numbers_text(arena, degrees.at, 3, 0);
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    const Avatar *avatar = scene->plan->avatar;
    const AvatarObject *object = &avatar->objects.items[item->index];
    const Transform *local = &((const Posed *)item->subject)->pose[item->index];
    bool is_circular = avatar->steps.on_cycle[LOCAL_STEP(item->index)];
    pane_add_tree_prefix(scene, item, row);
    row_add(row, is_circular ? STYLE_ERROR : STYLE_PLAIN, "%s%s", object->name,
            is_circular ? " (cycle)" : "");
    if (object->constraint == NONE)
        return;
    ConstraintKind kind = avatar->constraints.items[object->constraint].kind;
    row_add(row, STYLE_FAINT, " %s", constraint_kinds[kind]);
    row_set_tail(row, STYLE_PLAIN, "%s",
                 (kind == CONSTRAINT_POSITION ? position_text : rotation_text)(row->arena, local));
}

static void add_state(const Avatar *avatar, const Posed *posed, size_t index, Rows *rows)
{
    const AvatarObject *object = &avatar->objects.items[index];
    Row *row = rows_add(rows);
    row_add(row, STYLE_PLAIN, "%s: at %s, turned %s", object->name,
            position_text(rows->arena, &posed->pose[index]),
            rotation_text(rows->arena, &posed->pose[index]));
    if (object->constraint != NONE)
        row_add(row, STYLE_FAINT, ", weight %g", posed->weights[object->constraint]);
}

static const char *describe(const Scene *scene, const Item *item, int width, Rows *rows)
{
    (void)width;
    const Posed *posed = item->subject;
    add_state(scene->plan->avatar, posed, item->index, rows);
    for (size_t i = 0; i < LESSER(posed->followers[item->index].count, 20); i++)
        add_state(scene->plan->avatar, posed, posed->followers[item->index].items[i], rows);
    return scene->plan->avatar->objects.items[item->index].path;
}

static void identify(const Scene *scene, const Item *item, Target *target)
{
    (void)item;
    target->kind = ROW_CONSTRAINED;
    target->toggle = scene->selected; /* whose weights the preview's keys try out here */
}

const PaneOps constraints_pane = {
    .title = "Constraints",
    .summary = "which objects of the model follow which",
    .when_empty = "No node constraints. They come from a VRM or glTF model.",
    .collect = collect,
    .format = format,
    .identify = identify,
    .describe = describe,
};
