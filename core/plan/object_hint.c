#include "plan/object_hint.h"

#include "base/path.h"
#include "base/suggest.h"

const char *object_hint(Plan *plan, const char *wanted)
{
    static const char otherwise[] = "if you added it in Unity, list it under \"extraObjects\"";
    const Avatar *avatar = plan->avatar;
    if (!diagnostics_may_search(&plan->diagnostics, 2 * avatar->objects.count))
        return otherwise;
    Suggestion by_path = suggestion_for(text_trim(plan->arena, wanted)),
               by_name = suggestion_for(path_name(wanted));
    const char *path_of_name = NULL;
    for (size_t i = 0; i < avatar->objects.count; i++) {
        const AvatarObject *object = &avatar->objects.items[i];
        suggestion_offer(&by_path, object->path);
        suggestion_offer(&by_name, object->name);
        path_of_name = by_name.best == object->name ? object->path : path_of_name;
    }
    if (!by_path.best)
        by_path.best = path_of_name;
    return suggestion_hint(plan->arena, &by_path, otherwise);
}
