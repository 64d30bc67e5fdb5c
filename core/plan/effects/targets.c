/* Works out which objects an entry animates. */
#include "plan/effects/avatar_names.h"
#include "plan/effects/lowering.h"

static void add_set(Lowering *lowering, const ObjectSetSpec *set)
{
    size_t index = map_claim(&lowering->set_of, set->name.text, lowering->sets.count);
    if (index < lowering->sets.count) {
        REPORT_ERROR(&lowering->plan->diagnostics, "duplicate-set",
                     name_span(set->origin, set->name),
                     "there is already an object set called \"%s\"", set->name.text)
            ->hint = "join the two, or rename one";
        return;
    }
    APPEND(lowering->scratch, &lowering->sets, set->objects);
    APPEND(lowering->scratch, &lowering->set_names, set->name.text);
}

void targets_collect_sets(Lowering *lowering)
{
    const Plan *plan = lowering->plan;
    for (size_t i = 0; i < plan->files.count; i++)
        for (size_t j = 0; j < plan->files.items[i].object_sets.count; j++)
            add_set(lowering, &plan->files.items[i].object_sets.items[j]);
}

static Names objects_of_set(Lowering *lowering, Name name)
{
    size_t index = map_get(&lowering->set_of, name.text);
    if (index != NONE)
        return lowering->sets.items[index];
    Diagnostics *diagnostics = &lowering->plan->diagnostics;
    REPORT_ERROR(diagnostics, "unknown-set", json_span(lowering->source, name.node),
                 "there is no object set called \"%s\"", name.text)
        ->hint = diagnostics_suggest(diagnostics, name.text, lowering->set_names,
                                     "add it to \"objectSets\"");
    return (Names){0};
}

EntryTargets targets_of_entry(Lowering *lowering, Origin entry, const Targets *targets)
{
    lowering->targets.count = 0;
    bool path_alone =
        !targets->paths.count && !targets->sets.count && !spec_has_key(entry, "material");
    /* Alone, an empty path is the avatar's root. Beside a list it is an unused key. */
    if (targets->path.text && (*targets->path.text || path_alone))
        names_add_targets(lowering, targets->path, MATCH_ONE_RENDERER);
    for (size_t i = 0; i < targets->paths.count; i++)
        names_add_targets(lowering, targets->paths.items[i], MATCH_ALL_RENDERERS);
    for (size_t i = 0; i < targets->sets.count; i++) {
        Names objects = objects_of_set(lowering, targets->sets.items[i]);
        for (size_t j = 0; j < objects.count && lowering->targets.count <= MOST_WRITES &&
                           !lowering_is_full(lowering);
             j++)
            names_add_targets(lowering, (Name){objects.items[j].text, targets->sets.items[i].node},
                              MATCH_ALL_RENDERERS);
    }
    if (!lowering->targets.count && !spec_has_key(entry, "material") &&
        !spec_has_key(entry, "path") && !spec_has_key(entry, "paths") &&
        !spec_has_key(entry, "sets"))
        REPORT_ERROR(&lowering->plan->diagnostics, "bad-value", key_span(entry, "path"),
                     "this entry names no object")
            ->hint = "add \"path\", \"paths\" or \"sets\"";
    return lowering->targets;
}

EntryTargets targets_of_name(Lowering *lowering, Name name, Matching matching)
{
    lowering->targets.count = 0;
    if (name.node)
        names_add_targets(lowering, name, matching);
    return lowering->targets;
}
