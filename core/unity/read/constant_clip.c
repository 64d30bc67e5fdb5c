/* Reads a clip that a toggle plays, which must not change over time. */
#include "unity/clip.h"

#include "unity/read/damage.h"

/* Slopes do not count: equal keys were always taken for one value. */
static const char *why_not_constant(const Curve *curve)
{
    const Keyframe *first = &curve->keys.items[0];
    for (size_t i = 1; i < curve->keys.count && !curve->flaw; i++)
        if (!keyframes_agree(first, &curve->keys.items[i]))
            return "changes over time, and a direct blend tree can only hold constant clips; give "
                   "every key one value, or play it from a layer of your own";
    return curve->flaw;
}

Failure clip_read_constant(Arena *arena, const UnityFile *file, Clip *clip)
{
    *clip = (Clip){0};
    const char *path = file->source->path;
    const UnityObject *object = unity_find(file, CLASS_CLIP, "m_FloatCurves");
    if (!object)
        return failure_advised(arena, damage_of_other_kind(arena, file, "an animation clip"),
                               "name an .anim file");

    *clip = clip_read(arena, object);
    for (size_t i = 0; i < clip->curves.count; i++) {
        const Curve *curve = &clip->curves.items[i];
        Binding binding = curve->binding;
        TransformPart part = binding_part(binding);
        const char *why = why_not_constant(curve);
        if (why)
            return fail(arena, NO_HINT, "in %s, %s%s of \"%s\" %s", path,
                        part < PART_COUNT ? "the " : "",
                        part < PART_COUNT ? transform_curves[part].noun : binding.attribute,
                        binding.path, why);
    }
    return NULL;
}

Failure clip_load_constant(Arena *arena, const char *path, const void **result)
{
    UnityFile file;
    Clip *clip = NEW(arena, Clip);
    *result = clip;
    Failure failure = unity_read(arena, path, &file);
    return failure ? failure : clip_read_constant(arena, &file, clip);
}
