/* What the main job costs in keys, names included. */
#include "support/prefabs.h"
#include "support/tmux.h"

enum { MOST_KEYS = 120 };

static size_t press_counted(const char *keys)
{
    press(keys);
    return text_split(arena, keys, ' ').count;
}

static void open_on_fox(void)
{
    static const char *const meshes[] = {"Shirt", "Jacket", "Trousers", "Boots",
                                         "Scarf", "Bob",    "Bun",      "Ponytail"};
    MadePrefab *fox = made_prefab("Fox");
    made_mesh(fox, "Body", "Muscle Waist Smile", "Skin");
    for (size_t i = 0; i < COUNT_OF(meshes); i++)
        made_mesh(fox, meshes[i], "", "Cloth");
    made_inactive(fox, "Bob");
    made_descriptor(fox, NULL, NULL, NULL, NULL);
    open_editor(quoted(FORMAT("{'avatar': '%s'}", put_prefab(fox))));
}

TEST(a_wardrobe_takes_few_keys)
{
    open_on_fox();
    size_t keys = press_counted("8 j j m m m m m a C l o t h e s Enter");
    SEE("> [x] Shirt");
    keys += press_counted("8 m m m a H a i r Enter");
    SEE("> [ ] Bob");
    keys += press_counted("m m m G S t y l e Enter c");
    SEE("(*) Bun");
    keys += press_counted("8 Home j l j m m a B o d y Enter");
    SEE("> (0%) Muscle");
    keys += press_counted("a R e d Tab Tab Tab Tab Tab Enter e c o l o u Enter S h i Enter Enter "
                          "Enter F 0 0 Enter Escape");
    SEE("Shirt/_Color = #FF0000FF");
    keys += press_counted("Home j Space P W a r m Enter s");
    SEE("Saved a.json");
    set_context("%zu keys", keys);
    CHECK(keys <= MOST_KEYS);

    const Plan *plan = plan_of_file("a.json");
    CHECK_EQUAL(
        plan->diagnostics.counts[SEVERITY_ERROR] + plan->diagnostics.counts[SEVERITY_WARNING], 0);
    CHECK_EQUAL(plan->toggles.count, 11);
    CHECK_EQUAL(toggle_parameter(plan, plan_find_toggle(plan, "Bun"))->toggles.count, 3);
    CHECK_EQUAL(plan->toggles.items[plan_find_toggle(plan, "/Body/Waist")].spec->type, TYPE_RADIAL);
    CHECK(plan_find_preset(plan, "Warm"));
}

TEST(all_shown_meshes_are_marked_with_one_key)
{
    open_on_fox();
    press("8 *");
    SEE("9 marked");
    press("j m a Enter");
    SEE("> [x] Shirt");
    CHECK_EQUAL(plan_of_json(save_and_read())->toggles.count, 8);
    press("8 / W a i s t Enter Home * a Enter");
    SEE("> (0%) Waist");
}
