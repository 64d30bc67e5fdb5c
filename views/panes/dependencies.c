/* Each toggle, with those that go on top of it indented below, and then those that test it.
 * The parameters that are tested come last. A test's item has what it asks for as its text. A
 * parameter's item has no toggle. */
#include "views/pane.h"

#include "plan/rules/uses.h"
#include "plan/rules/wording.h"
#include "views/detail.h"
#include "views/uploaded/rows.h"

typedef struct {
    Arena *arena;
    const Scene *scene;
    Indices *above; /* for each toggle, the dependencies on it */
    size_t *home;   /* for each toggle, the dependency under which it is drawn in full */
    bool *drawn;
    Tested tested;
    Items items, pending;
} Tree;

static Item test_item(Arena *arena, const Item *parent, TestUses uses, size_t index)
{
    return (Item){.kind = ITEM_REPEATED,
                  .toggle = uses.items[index].toggle,
                  .depth = parent->depth + 1,
                  .text = test_demand_text(arena, uses.items[index].test),
                  .rails = pane_rails_below(parent, index + 1 < uses.count)};
}

static bool has_children(const Tree *tree, size_t toggle)
{
    return tree->above[toggle].count || tree->tested.of_toggle[toggle].count;
}

static void push_dependents(Tree *tree, const Item *parent)
{
    Indices above = tree->above[parent->toggle];
    size_t depth = parent->depth + 1;
    TestUses uses = tree->tested.of_toggle[parent->toggle];
    for (size_t i = uses.count; i-- > 0;)
        APPEND(tree->arena, &tree->pending, test_item(tree->arena, parent, uses, i));
    for (size_t i = above.count; i-- > 0;) {
        const Dependency *link = &tree->scene->plan->dependencies.items[above.items[i]];

        APPEND(tree->arena, &tree->pending,
               (Item){.kind = tree->home[link->toggle] == above.items[i] ? ITEM_ORDINARY
                                                                         : ITEM_REPEATED,
                      .toggle = link->toggle,
                      .depth = depth,
                      .subject = link,
                      .rails = pane_rails_below(parent, i + 1 < above.count + uses.count)});
    }
}

/* What is folded away is still walked, so that it does not turn up as a root of its own. */
static void draw_from(Tree *tree, size_t root)
{
    size_t folded_depth = NONE;
    APPEND(tree->arena, &tree->pending, (Item){.toggle = root});
    while (tree->pending.count) {
        Item item = tree->pending.items[--tree->pending.count];
        if (tree->drawn[item.toggle])
            item.kind = ITEM_REPEATED;
        if (item.kind == ITEM_ORDINARY) {
            tree->drawn[item.toggle] = true;
            push_dependents(tree, &item);
            item.branch = has_children(tree, item.toggle)
                              ? tree->scene->plan->toggles.items[item.toggle].full_name
                              : NULL;
            item.is_folded =
                item.branch && !tree->scene->matches && scene_is_turned(tree->scene, item.branch);
        }
        if (item.depth > folded_depth)
            continue;
        folded_depth = item.is_folded ? item.depth : NONE;
        APPEND(tree->arena, &tree->items, item);
    }
}

static void draw_parameter(Tree *tree, size_t parameter)
{
    TestUses uses = tree->tested.of_parameter[parameter];
    Indices *testers = NEW(tree->arena, Indices);
    Item root = {.toggle = NONE, .toggles = testers, .index = parameter};
    APPEND(tree->arena, &tree->items, root);
    for (size_t i = 0; i < uses.count; i++) {
        APPEND(tree->arena, testers, uses.items[i].toggle);
        APPEND(tree->arena, &tree->items, test_item(tree->arena, &root, uses, i));
    }
}

static Items collect(Arena *arena, const Scene *scene, int width)
{
    (void)width;
    const Plan *plan = scene->plan;
    size_t count = plan->toggles.count;
    Tree tree = {arena,
                 scene,
                 NEW_ARRAY(arena, Indices, count),
                 no_indices(arena, count),
                 NEW_ARRAY(arena, bool, count),
                 plan_tested(arena, plan)};
    for (size_t i = 0; i < plan->dependencies.count; i++) {
        const Dependency *link = &plan->dependencies.items[i];
        size_t *home = &tree.home[link->toggle];
        APPEND(arena, &tree.above[link->on], i);
        if (*home == NONE ||
            toggle_depth(plan, link->on) > toggle_depth(plan, plan->dependencies.items[*home].on))
            *home = i;
    }
    /* First the roots that carry something, then cycles, which have no root, then the loners. */
    for (int pass = 0; pass < 3; pass++) {
        for (size_t i = 0; i < count; i++) {
            if (tree.drawn[i] || !toggle_is_enabled(&plan->toggles.items[i]))
                continue;
            bool is_due[] = {tree.home[i] == NONE && has_children(&tree, i),
                             plan->graph.on_cycle[toggle_node(plan, i)],
                             !plan->toggles.items[i].track};
            if (is_due[pass])
                draw_from(&tree, i);
        }
    }
    for (size_t i = 0; i < plan->parameters.count; i++)
        if (tree.tested.of_parameter[i].count &&
            (scene->matches || !uploaded_lists_toggle_of(scene, plan->parameters.items[i].name)))
            draw_parameter(&tree, i);
    uploaded_add_dependencies(arena, scene, &tree.items);
    return tree.items;
}

static void format(const Scene *scene, const Item *item, Row *row)
{
    const Plan *plan = scene->plan;
    if (item->toggle == NONE) {
        pane_add_input(scene, item->index, row);
        return;
    }
    const Dependency *link = item->subject;
    const Toggle *toggle = &plan->toggles.items[item->toggle];
    pane_add_tree_prefix(scene, item, row);
    if (item->text) {
        row_add(row, STYLE_ACCENT, "if %s: ", item->text);
        pane_add_toggle_name(scene, item->toggle, row);
        return;
    }
    if (item->kind == ITEM_REPEATED)
        row_add(row, STYLE_FAINT, "%s (%s)", toggle->name,
                plan->graph.on_cycle[toggle_node(plan, (size_t)(toggle - plan->toggles.items))]
                    ? "cycle"
                    : "also");
    else
        pane_add_toggle_name(scene, item->toggle, row);
    row_set_tail(row, STYLE_FAINT, "%sL%zu", link && !link->node ? "auto " : "",
                 toggle_depth(plan, item->toggle));
}

static void identify(const Scene *scene, const Item *item, Target *target)
{
    if (item->toggle == NONE)
        *target = (Target){
            ROW_INPUT, NONE, {PART_PARAMETER, scene->plan->parameters.items[item->index].name}};
}

static const char *describe(const Scene *scene, const Item *item, int width, Rows *rows)
{
    if (item->toggle != NONE)
        return NULL;
    detail_add_tests_of(scene, item->index, width, rows);
    return scene->plan->parameters.items[item->index].name;
}

const PaneOps dependencies_pane = {
    .title = "Dependencies",
    .summary = "what goes on top of what, and what tests what",
    .when_empty = "A toggle that overrides another is drawn below it here.",
    .collect = collect,
    .format = format,
    .identify = identify,
    .describe = describe,
};
