#include "change/change.h"

Change change_begin(Arena *arena, const Plan *plan)
{
    return (Change){arena, plan, edit_begin(arena, &plan->files.items[0].json)};
}

Splices change_finish(Change *change)
{
    return edit_finish(change->edit);
}

Inputs change_inputs_after(Arena *arena, const Inputs *inputs, Splices splices)
{
    Inputs changed = *inputs;
    const Source *first = inputs->sources.items[0];
    changed.sources.count = changed.sources.capacity = 0;
    APPEND(arena, &changed.sources,
           source_create(arena, first->path, splices_apply(arena, first->text, splices)));
    for (size_t i = 1; i < inputs->sources.count; i++)
        APPEND(arena, &changed.sources, inputs->sources.items[i]);
    return changed;
}

Plan *change_plan_after(Arena *arena, const Inputs *inputs, Splices splices)
{
    Inputs changed = change_inputs_after(arena, inputs, splices);
    return plan_compile(arena, &changed);
}

Failure change_why_read_only(Arena *arena, const Plan *plan, size_t toggle)
{
    const Toggle *asked = &plan->toggles.items[toggle];
    const Source *source = asked->spec->origin.source;
    if (asked->track)
        return fail(arena, "0 shows it", "%s is a track of the rig, which lies below every toggle",
                    asked->name);
    if (source == plan->files.items[0].origin.source)
        return NULL;
    return fail(arena, NO_HINT, "\"%s\" is in %s, which is read-only here", asked->name,
                source->path);
}
