#include "plan/swapped_materials.h"

#include "avatar/descriptor.h"
#include "avatar/material.h"
#include "plan/scene.h"
#include "unity/project.h"

#include <math.h>

/* A clip names a material by its GUID alone, which only a prefab's project is indexed for. */
static const char *path_of(const SwappedMaterials *swapped, SwapAsset asset)
{
    static const char key[] = "guid: ";
    const Plan *plan = swapped->plan;
    if (!text_equal(asset.label, asset.reference) && plan->project)
        return project_file(swapped->arena, plan->project, asset.label);
    const char *guid = strstr(asset.reference, key);
    if (!guid || !plan->avatar || !plan->avatar->descriptor || !plan->avatar->descriptor->index)
        return NULL;
    return guid_index_path(plan->avatar->descriptor->index,
                           text_slice(swapped->arena, guid + strlen(key), GUID_LENGTH));
}

static void add_swap(SwappedMaterials *swapped, Binding slot, SwapAsset asset)
{
    static const Material unreadable = {.name = ""};
    Arena *arena = swapped->arena;
    if (!text_starts_with(slot.attribute, SLOT_PREFIX) ||
        !map_add(&swapped->seen,
                 text_format(arena, "%s\n%s%s", slot.path, slot.attribute, asset.reference)))
        return;
    const char *path = path_of(swapped, asset);
    const void *material = NULL;
    if (!path || !text_ends_with(text_lower(arena, path), ".mat") ||
        file_cache_load(swapped->inputs->cache, path, material_load, &material))
        material = &unreadable;
    size_t index = map_claim(&swapped->list_of_path, slot.path, swapped->lists.count);
    if (index == swapped->lists.count)
        APPEND(arena, &swapped->lists, (WornList){0});
    APPEND(arena, &swapped->lists.items[index],
           (Worn){material, strtoul(slot.attribute + strlen(SLOT_PREFIX), NULL, 10)});
}

static void add_swaps_of_clip(SwappedMaterials *swapped, const Clip *clip)
{
    for (size_t i = 0; i < clip->curves.count; i++) {
        const Curve *curve = &clip->curves.items[i];
        for (size_t j = 0; curve->binding.is_swap && j < curve->keys.count; j++)
            add_swap(swapped, curve->binding,
                     (SwapAsset){curve->keys.items[j].reference, curve->keys.items[j].reference});
    }
}

static void read_swaps(SwappedMaterials *swapped)
{
    const Plan *plan = swapped->plan;
    swapped->is_read = true;
    swapped->list_of_path.arena = swapped->seen.arena = swapped->arena;
    for (size_t i = 0; plan->assets.count && i < plan->writes.count; i++) {
        const Write *write = &plan->writes.items[i];
        const Property *property = &plan->properties.items[write->property];
        const double ends[] = {write->off, write->on};
        const double *values = write->grid ? write->values : ends;
        for (size_t j = 0;
             property->binding.is_swap &&
             j < (write->grid ? write->grid->axes.items->stops.count : COUNT_OF(ends));
             j++)
            if (!isnan(values[j]))
                add_swap(swapped, property->binding, plan->assets.items[(size_t)values[j]]);
    }
    const Controller *fx = plan_avatar_fx(plan);
    for (size_t i = 0; i < fx->motions.count; i++)
        add_swaps_of_clip(swapped, &fx->motions.items[i]->clip);
}

WornList swapped_materials_at(SwappedMaterials *swapped, const char *path)
{
    if (!swapped->is_read)
        read_swaps(swapped);
    size_t index = map_get(&swapped->list_of_path, path);
    return index == NONE ? (WornList){0} : swapped->lists.items[index];
}
