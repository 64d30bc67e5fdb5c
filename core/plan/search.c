#include "plan/search.h"

bool *search_toggles(Arena *arena, const Plan *plan, const char *text)
{
    bool *matches = NEW_ARRAY(arena, bool, plan->toggles.count);
    for (size_t i = 0; i < plan->toggles.count; i++) {
        const Toggle *toggle = &plan->toggles.items[i];
        matches[i] = text_contains_folded(toggle->full_name, text) ||
                     (toggle_is_enabled(toggle) &&
                      text_contains_folded(toggle_parameter(plan, i)->name, text));
    }
    Arena *scratch = arena_child(arena);
    for (size_t i = 0; i < plan->properties.count; i++) {
        const Property *property = &plan->properties.items[i];
        Indices writers = plan->stacks.items[property->stack].writers;
        if (text_contains_folded(binding_label(scratch, property->binding), text))
            for (size_t j = 0; j < writers.count; j++)
                matches[writers.items[j]] = true;
    }
    arena_destroy(scratch);
    return matches;
}
