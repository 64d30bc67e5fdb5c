/* An edit does all that belongs to it, says so, and breaks nothing else. */
#include "base/random.h"
#include "change/everywhere.h"
#include "change/order.h"
#include "change/toggle_change.h"
#include "plan/explain.h"
#include "support/configs.h"

static const char *unasked(const Change *change)
{
    return text_join(arena, change->unasked, ", ");
}

static size_t count_of(const Plan *plan, const char *code)
{
    size_t count = 0;
    for (size_t i = 0; i < plan->diagnostics.all.count; i++)
        count += text_equal(plan->diagnostics.all.items[i]->code, code);
    return count;
}

TEST(resolving_a_conflict_tells_of_the_other_orders)
{
    Change change = change_begin(arena, plan_of("a{x}; b{x}; c{x}"));
    CHECK_SUCCEEDS(order_put_on_top(&change, problem_of(change.plan, "conflict")->toggles, 0));
    CHECK_TEXT(unasked(&change), "\"c\" on \"b\"");
}

TEST(a_copy_goes_under_what_was_above_its_original)
{
    Change change = change_begin(arena, plan_of("a{x}; b{x}>a"));
    CHECK_SUCCEEDS(change_duplicate_toggles(&change, (bool[]){true, false}));
    CHECK_TEXT(unasked(&change), "\"b\" on \"a copy\"");
    const Plan *after = plan_of_json(text_after(&change));
    CHECK_TEXT(codes_of(after), "");
    CHECK_EQUAL(after->layer_count, 3);
}

/* Seven toggles on four shapes, each on top of some earlier ones. */
static const char *tangle(Random *random)
{
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < 7; i++) {
        buffer_format(&out, "%st%zu{s%zu}", i ? "; " : "", i, random_next_below(random, 4));
        const char *mark = ">";
        for (size_t j = 0; j < i; j++) {
            if (random_next_below(random, 3))
                continue;
            buffer_format(&out, "%st%zu", mark, j);
            mark = ",";
        }
    }
    return buffer_text(&out);
}

TEST(neither_a_copy_nor_a_resolved_conflict_makes_a_new_one)
{
    size_t resolved = 0, pinned = 0;
    for (Random random = {1}; resolved < 300;) {
        const char *shorthand = tangle(&random);
        const Plan *plan = plan_of(shorthand);
        size_t before = count_of(plan, "conflict");
        bool chosen[7] = {0};
        chosen[random_next_below(&random, 7)] = chosen[random_next_below(&random, 7)] = true;
        set_context("%s", shorthand);
        Change change = change_begin(arena, plan);
        CHECK_SUCCEEDS(change_duplicate_toggles(&change, chosen));
        const Plan *after = plan_of_json(text_after(&change));
        CHECK(count_of(after, "conflict") <= before && !count_of(after, "cycle"));

        Indices rivals = before ? problem_of(plan, "conflict")->toggles : (Indices){0};
        change = change_begin(arena, plan);
        if (rivals.count != 2 || order_put_on_top(&change, rivals, rivals.items[0]))
            continue;
        after = plan_of_json(text_after(&change));
        CHECK(count_of(after, "conflict") < before && !count_of(after, "cycle"));
        resolved++;
        pinned += change.unasked.count;
    }
    CHECK(pinned > 0);
}

static const char *after_chore(const char *json, size_t chore, const char *old, const char *name)
{
    output_of("cp " PROJECT_ROOT "/assets/examples/mannequin.gltf .");
    Change change = change_begin(arena, plan_of_json(quoted(json)));
    chores[chore].run(&change, old, name);
    return text_after(&change);
}

#define RIG(channel) "{'avatar': 'mannequin.gltf', 'rig': {'face': 'f', 'channels': [" channel "]}}"
#define MOUTH(object, shape)                                                                       \
    RIG("{'channel': 'm', 'shapeKey': '" object "', 'tracks': [{'track': '" shape "'}]}")

TEST(the_rig_follows_a_renamed_object_or_shape)
{
    CHECK_TEXT(after_chore(MOUTH("Body", "Smile"), CHORE_RENAME_OBJECT, "Body", "Meshes/Skin"),
               quoted(MOUTH("Skin", "Smile")));
    CHECK_TEXT(after_chore(MOUTH("Body", "Smile"), CHORE_RENAME_OBJECT, "Doll/Body", "Skin"),
               quoted(MOUTH("Body", "Smile")));
    CHECK_TEXT(after_chore(MOUTH("Old", "Smile"), CHORE_RENAME_OBJECT, "Old", "Body"),
               quoted(MOUTH("Body", "Smile")));
    CHECK_TEXT(after_chore(MOUTH("Body", "Smile"), CHORE_RENAME_SHAPE, "Smile", "Grin"),
               quoted(MOUTH("Body", "Grin")));
    CHECK_TEXT(after_chore(MOUTH("Body", "scale"), CHORE_RENAME_SHAPE, "scale", "Size"),
               quoted(MOUTH("Body", "scale")));
    CHECK_TEXT(after_chore(MOUTH("Body", "Smile"), CHORE_REMOVE_OBJECT, "Body", NULL),
               quoted(RIG("")));
}

TEST(the_explanation_names_what_is_shared_and_what_flat_saves)
{
    const Plan *plan = plan_of("a{x}; b{x}>a; c>b");
    CHECK_CONTAINS(explain_layers(arena, plan), "a and b share Body/x. b and c share no property.");
    CHECK_CONTAINS(explain_other_strategy(arena, plan), "flat, which saves 2 layers");
}
