/* Records writes, and gives each distinct property one index. */
#include "plan/effects/lowering.h"

#include <math.h>

const char *lowering_attribute(Lowering *lowering, const char *prefix, const char *name)
{
    lowering->key.length = 0;
    buffer_add(&lowering->key, prefix);
    buffer_add(&lowering->key, name);
    return buffer_text(&lowering->key);
}

static size_t intern_property(Lowering *lowering, Binding binding)
{
    Plan *plan = lowering->plan;
    size_t index = bindings_add(&plan->bindings, binding);
    if (index == plan->properties.count) {
        APPEND(plan->arena, &plan->properties, (Property){plan->bindings.items[index]});
        APPEND(lowering->scratch, &lowering->latest_write, NONE);
    }
    return index;
}

double lowering_intern_asset(Lowering *lowering, const char *reference, const char *label)
{
    Plan *plan = lowering->plan;
    size_t index = map_claim(&lowering->asset_of, reference, plan->assets.count);
    if (index == plan->assets.count)
        APPEND(plan->arena, &plan->assets, (SwapAsset){reference, reference});
    if (label)
        plan->assets.items[index].label = label;
    return (double)index;
}

double lowering_scene_value(Lowering *lowering, Binding binding)
{
    const Avatar *avatar = lowering->plan->avatar;
    SceneValue scene = avatar_scene_value(avatar, binding);
    if (!scene.reference)
        return scene.is_known ? scene.number : NAN;
    const char *label = NULL;
    for (size_t i = 0; i < avatar->materials.count; i++)
        if (avatar->materials.items[i].reference == scene.reference)
            label = avatar->materials.items[i].asset;
    return lowering_intern_asset(lowering, scene.reference, label);
}

static void rewrite(Lowering *lowering, Write *earlier, Write later)
{
    Plan *plan = lowering->plan;
    if (!values_are_same(earlier->off, later.off) || earlier->on != later.on ||
        earlier->values != later.values)
        REPORT_WARNING(&plan->diagnostics, "duplicate-property",
                       json_span(lowering->source, later.cause),
                       "\"%s\" animates %s twice, with different values; this one counts",
                       plan->toggles.items[later.toggle].name,
                       binding_label(plan->arena, plan->properties.items[later.property].binding))
            ->hint = "remove one of the two";
    *earlier = later;
}

void lowering_begin_entry(Lowering *lowering, Origin entry, const EntryKeys *common)
{
    bool toggle_leaves = lowering->plan->toggles.items[lowering->toggle].spec->leaves_when_off;
    lowering->leaves =
        common && spec_has_key(entry, "leaveWhenOff") ? common->leaves_when_off : toggle_leaves;
    lowering->grid = NULL;
}

void lowering_require_off(Lowering *lowering, Origin entry, const char *noun, const char *key,
                          Name given)
{
    bool was_misread = !given.node && spec_has_key(entry, key);
    if (!text_is_set(given.text) && !was_misread && !lowering->leaves)
        REPORT_ERROR(&lowering->plan->diagnostics, "bad-value", name_span(entry, given),
                     "this %s has no \"%s\"", noun, key)
            ->hint =
            text_format(lowering->plan->arena, "add \"%s\": \"...\", or set leaveWhenOff", key);
}

void lowering_count_attempts(Lowering *lowering, size_t count)
{
    Plan *plan = lowering->plan;
    bool was_full = lowering_is_full(lowering);
    lowering->attempts += count;
    if (!was_full && lowering_is_full(lowering))
        REPORT_ERROR(&plan->diagnostics, "limit", toggle_span(plan, lowering->toggle),
                     "with sets and paths expanded, there are more than %d property writes",
                     MOST_WRITES)
            ->hint = "every shape is animated on every path: split the largest entries";
}

void lowering_add_write(Lowering *lowering, Binding binding, Range values, const Json *cause)
{
    Plan *plan = lowering->plan;
    lowering_count_attempts(lowering, 1);
    if (lowering_is_full(lowering))
        return;

    Write write = {intern_property(lowering, binding),
                   lowering->toggle,
                   values.off,
                   values.on,
                   cause,
                   lowering->leaves};
    const Grid *grid = lowering->grid;
    if (grid) {
        bool has_points = grid->axes.count && grid->axes.items->parameter == NONE;
        write.grid = grid;
        write.values = lowering->values;
        write.leaves = false;
        write.off = has_points ? write.values[0] : write.off;
        write.on = has_points ? write.values[grid->axes.items->stops.count - 1] : write.on;
    }
    size_t *latest = &lowering->latest_write.items[write.property];
    if (*latest != NONE && plan->writes.items[*latest].toggle == write.toggle) {
        rewrite(lowering, &plan->writes.items[*latest], write);
        return;
    }
    *latest = plan->writes.count;
    APPEND(plan->arena, &plan->writes, write);
    plan->toggles.items[write.toggle].write_count++;
}
