/* Finds the properties that no toggle needs to write. Generators fill their empty states with a
 * placeholder curve, and without the avatar's model nobody can tell that its object is not there.
 */
#include "import/survey.h"

/* For each property, whether its curves do not all hold the same one value. */
static bool *find_varying(Arena *arena, const Controller *fx)
{
    bool *varies = NEW_ARRAY(arena, bool, fx->properties.count);
    const Keyframe **first = NEW_ARRAY(arena, const Keyframe *, fx->properties.count);
    for (size_t i = 0; i < fx->motions.count; i++) {
        const Motion *motion = fx->motions.items[i];
        for (size_t j = 0; j < motion->clip.curves.count; j++) {
            const Curve *curve = &motion->clip.curves.items[j];
            size_t property = motion->properties[j];
            first[property] = first[property] ? first[property] : curve->keys.items;
            varies[property] |= !curve->is_constant || curve->keys.items->reference ||
                                curve->keys.items->value != first[property]->value;
        }
    }
    return varies;
}

bool survey_is_always_written(const Survey *survey, size_t layer, size_t property)
{
    Indices writes = survey->sure_writes[layer];
    return writes.count &&
           bsearch(&property, writes.items, writes.count, sizeof property, compare_indices);
}

/* A dead curve that varies is no placeholder: it may be for another variant of the avatar. */
static void tell_of_dead_curves(Survey *survey, LayerPart *part, const bool *varies)
{
    size_t count = 0, first = NONE;
    bool has_living = false;
    for (size_t i = 0; i < part->properties.count; i++) {
        size_t property = part->properties.items[i];
        has_living |= !survey->original->is_dead[property];
        if (survey->original->is_dead[property] && varies[property] && !count++)
            first = property;
    }
    if (!count)
        return;
    const char *label = survey_property_label(survey, first);
    if (count > 1)
        label = text_format(survey->arena, "%s and %zu more", label, count - 1);
    if (has_living)
        APPEND(
            survey->arena, &part->differences,
            text_format(survey->arena, "it no longer animates what the avatar lacks: %s", label));
    else
        part->reason =
            text_format(survey->arena, "the avatar lacks all that it animates: %s", label);
}

void survey_find_settled(Survey *survey)
{
    const Original *original = survey->original;
    const Controller *fx = original->fx;
    const bool *varies = find_varying(survey->arena, fx);
    for (size_t i = 0; i < survey->parts.count; i++)
        if (!survey->parts.items[i].reason)
            tell_of_dead_curves(survey, &survey->parts.items[i], varies);
    survey->sure_writes = setup_sure_writes(survey->arena, &original->setup);
    for (size_t i = 0; i < fx->layers.count; i++)
        SORT(&survey->sure_writes[i], compare_indices);
    survey->is_settled = NEW_ARRAY(survey->arena, bool, fx->properties.count);
    for (size_t i = 0; i < fx->properties.count; i++) {
        survey->is_settled[i] = original->is_dead[i];
        for (size_t j = 0; j < survey->parts_of[i].count && !varies[i]; j++) {
            const LayerPart *part = &survey->parts.items[survey->parts_of[i].items[j]];
            survey->is_settled[i] |=
                part->reason && survey_is_always_written(survey, part->layer, i);
        }
    }
}
