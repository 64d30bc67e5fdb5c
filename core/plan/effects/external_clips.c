/* Lowers the user's own clips to writes, like any other effect. */
#include "plan/asset_lookup.h"
#include "plan/effects/lowering.h"
#include "unity/clip.h"

#include <math.h>

static const Clip *read_clip(Lowering *lowering, const ExternalSpec *entry, Name name)
{
    const char *path = asset_find(lowering->plan, lowering->inputs, entry->origin, name);
    const void *clip = NULL;
    Failure failure =
        path ? file_cache_load(lowering->inputs->cache, path, clip_load, &clip) : NULL;
    if (failure)
        report_failure(
            &lowering->plan->diagnostics, SEVERITY_ERROR, "bad-clip",
            name_span(entry->origin, name),
            failure_advised(lowering->plan->arena, failure, "mend the clip, or name another"));
    return failure ? NULL : clip;
}

static double number_of(Lowering *lowering, const ClipValue *value)
{
    return value->reference ? lowering_intern_asset(lowering, value->reference, NULL)
                            : value->value;
}

static ClipValue as_played(Lowering *lowering, const ExternalSpec *entry, ClipValue value)
{
    return entry->mirror ? clip_mirror_value(lowering->scratch, value) : value;
}

static void write_pair(Lowering *lowering, const ExternalSpec *entry, ClipValue off, ClipValue on)
{
    off = as_played(lowering, entry, off);
    on = as_played(lowering, entry, on);
    Range values = {number_of(lowering, &off), 0};
    values.on = number_of(lowering, &on);
    lowering_add_write(lowering, on.binding, values, entry->on_clip.node);
}

/* Fills the gap as Unity would. False if the scene's value is not known. */
static bool write_against_scene(Lowering *lowering, const ExternalSpec *entry, ClipValue given,
                                bool is_on)
{
    given = as_played(lowering, entry, given);
    double scene = lowering_scene_value(lowering, given.binding);
    if (isnan(scene))
        return false;
    double value = number_of(lowering, &given);
    lowering_add_write(lowering, given.binding,
                       is_on ? (Range){scene, value} : (Range){value, scene}, entry->on_clip.node);
    return true;
}

static void write_unpaired(Lowering *lowering, const ExternalSpec *entry, ClipValue given,
                           bool is_on)
{
    bool is_played = is_on || !lowering_leaves_when_off(lowering);
    if (!is_played || write_against_scene(lowering, entry, given, is_on))
        return;
    Plan *plan = lowering->plan;
    Name lacking = is_on ? entry->off_clip : entry->on_clip;
    bool is_switch = binding_is_switch(given.binding);
    bool can_guess = !given.reference && (is_switch || binding_is_shape(given.binding));
    ClipValue guess = given;
    guess.reference = NULL;
    guess.value = can_guess ? (double)(is_switch && given.value == 0) : NAN;
    if (lowering_leaves_when_off(lowering)) {
        write_pair(lowering, entry, guess, given);
        return;
    }
    report(&plan->diagnostics, can_guess ? SEVERITY_WARNING : SEVERITY_ERROR, "unpaired-curve",
           name_span(entry->origin, lacking), "%s does not animate %s, but the other clip does%s",
           lacking.text, binding_label(plan->arena, given.binding),
           can_guess ? text_format(plan->arena, "; it is taken as %g", guess.value) : "")
        ->hint = "give both clips the same properties";
    if (can_guess)
        write_pair(lowering, entry, is_on ? guess : given, is_on ? given : guess);
}

void lower_external(Lowering *lowering, const ExternalSpec *entry)
{
    static const Clip no_clip;
    lowering_require_off(lowering, entry->origin, "external animation", "offClipPath",
                         entry->off_clip);
    const Clip *on = read_clip(lowering, entry, entry->on_clip),
               *off = read_clip(lowering, entry, entry->off_clip);
    if (!off && lowering_leaves_when_off(lowering))
        off = &no_clip;
    if (!on || !off)
        return;
    Arena *arena = lowering->scratch;
    Bindings in_off = {.index_of.arena = arena}, in_on = {.index_of.arena = arena};
    Indices places = {0}; /* in the off clip, of each of `in_off` */
    for (size_t i = 0; i < off->count; i++)
        if (bindings_add(&in_off, off->items[i].binding) == places.count)
            APPEND(arena, &places, i);
    for (size_t i = 0; i < on->count; i++) {
        size_t known = in_on.count, partner = bindings_find(&in_off, on->items[i].binding);
        if (bindings_add(&in_on, on->items[i].binding) < known)
            continue;
        if (partner >= places.count)
            write_unpaired(lowering, entry, on->items[i], true);
        else
            write_pair(lowering, entry, off->items[places.items[partner]], on->items[i]);
    }
    for (size_t i = 0; i < off->count; i++)
        if (bindings_find(&in_on, off->items[i].binding) == NONE)
            write_unpaired(lowering, entry, off->items[i], false);
}
