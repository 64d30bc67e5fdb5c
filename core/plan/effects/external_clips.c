/* Lowers the user's own clips to writes, like any other effect. */
#include "plan/asset_lookup.h"
#include "plan/effects/lowering.h"
#include "unity/clip.h"

#include <math.h>

/* As the entry plays it. False, after saying why, if it is named and cannot be had. */
static bool read_clip(Lowering *lowering, const ExternalSpec *entry, Name name, Clip *clip)
{
    const char *path = asset_find(lowering->plan, lowering->inputs, entry->origin, name);
    const void *loaded = NULL;
    Failure failure =
        path ? file_cache_load(lowering->inputs->cache, path, clip_load_constant, &loaded) : NULL;
    if (failure)
        report_failure(
            &lowering->plan->diagnostics, SEVERITY_ERROR, "bad-clip",
            name_span(entry->origin, name),
            failure_advised(lowering->plan->arena, failure, "mend the clip, or name another"));
    if (failure || !loaded)
        return false;
    *clip = entry->mirror ? clip_mirror(lowering->scratch, loaded) : *(const Clip *)loaded;
    return true;
}

static double value_of(Lowering *lowering, const Curve *curve)
{
    Keyframe key = curve->keys.items[0];
    return key.reference ? lowering_intern_asset(lowering, key.reference, NULL) : key.value;
}

/* The value of a curve in the clip that lacks it: the scene's, as in Unity, or else a guess. NAN if
 * there is none. */
static double fill_gap(Lowering *lowering, const ExternalSpec *entry, const Curve *given,
                       Name lacking)
{
    Plan *plan = lowering->plan;
    double scene = lowering_scene_value(lowering, given->binding);
    if (!isnan(scene))
        return scene;
    bool is_switch = binding_is_switch(given->binding);
    bool can_guess = !given->binding.is_swap && (is_switch || binding_is_shape(given->binding));
    double guess = can_guess ? (double)(is_switch && given->keys.items[0].value == 0) : NAN;
    if (!lowering->leaves)
        report(&plan->diagnostics, can_guess ? SEVERITY_WARNING : SEVERITY_ERROR, "unpaired-curve",
               name_span(entry->origin, lacking),
               "%s does not animate %s, but the other clip does%s", lacking.text,
               binding_label(plan->arena, given->binding),
               can_guess ? text_format(plan->arena, "; it is taken as %g", guess) : "")
            ->hint = "give both clips the same properties";
    return guess;
}

void lower_external(Lowering *lowering, const ExternalSpec *entry)
{
    lowering_begin_entry(lowering, entry->origin, &entry->common);
    lowering_require_off(lowering, entry->origin, "external animation", "offClipPath",
                         entry->off_clip);
    Clip on, off = {0};
    bool leaves = lowering->leaves, has_on = read_clip(lowering, entry, entry->on_clip, &on);
    if (!(read_clip(lowering, entry, entry->off_clip, &off) || leaves) || !has_on)
        return;
    Arena *arena = lowering->scratch;
    Bindings in_off = {.index_of.arena = arena}, in_on = {.index_of.arena = arena};
    Indices places = {0}; /* in the off clip, of each of `in_off` */
    for (size_t i = 0; i < off.curves.count; i++)
        if (bindings_add(&in_off, off.curves.items[i].binding) == places.count)
            APPEND(arena, &places, i);
    for (size_t i = 0; i < on.curves.count; i++) {
        const Curve *curve = &on.curves.items[i];
        size_t known = in_on.count, partner = bindings_find(&in_off, curve->binding);
        if (bindings_add(&in_on, curve->binding) < known)
            continue;
        double value = partner < places.count
                           ? value_of(lowering, &off.curves.items[places.items[partner]])
                           : fill_gap(lowering, entry, curve, entry->off_clip);
        if (!isnan(value) || leaves)
            lowering_add_write(lowering, curve->binding, (Range){value, value_of(lowering, curve)},
                               entry->on_clip.node);
    }
    for (size_t i = 0; i < off.curves.count && !leaves; i++) {
        const Curve *curve = &off.curves.items[i];
        double value = bindings_find(&in_on, curve->binding) == NONE
                           ? fill_gap(lowering, entry, curve, entry->on_clip)
                           : NAN;
        if (!isnan(value))
            lowering_add_write(lowering, curve->binding, (Range){value_of(lowering, curve), value},
                               entry->on_clip.node);
    }
}
