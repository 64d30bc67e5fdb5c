#include "player/worn_changes.h"

bool worn_values_differ(WornValue a, WornValue b)
{
    return !a.shown.doubt != !b.shown.doubt || (float)a.shown.number != (float)b.shown.number;
}

static bool reads_any(const Layer *layer, const bool *has_moved)
{
    for (size_t i = 0; i < layer->reads.count; i++)
        if (has_moved[layer->reads.items[i]])
            return true;
    return false;
}

Indices worn_properties_in_reach(Arena *arena, const Controller *fx, bool *has_moved)
{
    bool *is_reached = NEW_ARRAY(arena, bool, fx->layers.count);
    bool *is_listed = NEW_ARRAY(arena, bool, fx->properties.count);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = 0; i < fx->layers.count; i++) {
            const Layer *layer = &fx->layers.items[i];
            if (is_reached[i] || !reads_any(layer, has_moved))
                continue;
            is_reached[i] = has_grown = true;
            for (size_t j = 0; j < layer->writes.count; j++)
                has_moved[layer->writes.items[j]] = true;
            for (size_t j = 0; j < layer->properties.count; j++)
                is_listed[layer->properties.items[j]] = true;
        }
    }
    Indices properties = {0};
    for (size_t i = 0; i < fx->properties.count; i++)
        if (is_listed[i] && !binding_is_on_animator(fx->properties.items[i]))
            APPEND(arena, &properties, i);
    return properties;
}
